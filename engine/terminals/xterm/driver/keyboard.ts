/** The keys of today's terminals. The same bytes are different keys on some, so the type decides. */
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import { COMMON_EDIT_KEYS, editKeys, ENTER_KEYS } from "../../ansi/driver/keys.ts";
import type { Keyboard } from "../../character_mode.ts";
import type { KeyCode } from "../../conversation.ts";

const { ESC, DEL, HT } = ASCII;
const SS3 = `${ESC}O`;
const SHIFT = 2, CTRL = 5, CTRL_SHIFT = 6;
const KEYS_ON_A_PC = 12;

/** The numbers of F1 to F24 in `ESC [ n ~`. */
// deno-fmt-ignore
const NUMBERS = [
  11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34, 42, 43, 44, 45,
];
const PF_FINALS = "PQRS";

/** Gives the codes to F1, F2 and so on, or to the keys from `first` on. */
function row(codes: readonly ByteString[], prefix = "", first = 1): KeyCode[] {
  return codes.map((bytes, i) => ({ key: `${prefix}F${first + i}`, bytes }));
}

function lettered(lead: ByteString, finals: string): ByteString[] {
  return [...finals].map((final) => lead + final);
}

function numbered(first: number, last: number, tail = "~"): ByteString[] {
  return NUMBERS.slice(first - 1, last).map((number) => `${CSI}${number}${tail}`);
}

/** xterm's codes for the first `count` keys with a modifier held. */
function modified(modifier: number, count: number, prefix: string, first = 1): KeyCode[] {
  return [
    numbered(1, count, `;${modifier}~`),
    lettered(`${CSI}1;${modifier}`, PF_FINALS),
    lettered(`${SS3}${modifier}`, PF_FINALS),
  ].flatMap((codes) => row(codes, prefix, first));
}

function paging(up: ByteString, down: ByteString): KeyCode[] {
  return [{ key: "PageUp", bytes: up }, { key: "PageDown", bytes: down }];
}

const VT220_KEYS = [...row(numbered(1, NUMBERS.length)), ...paging(`${CSI}5~`, `${CSI}6~`)];
const XTERM_KEYS = [
  ...row(lettered(SS3, PF_FINALS)),
  ...modified(SHIFT, 16, "Shift+"),
  // A PC has twelve. Ctrl gives the next twelve, and so does Shift unless the form has a use for it.
  ...[CTRL, SHIFT].flatMap((held) => modified(held, KEYS_ON_A_PC, "", KEYS_ON_A_PC + 1)),
  ...modified(CTRL_SHIFT, 4, "Shift+", KEYS_ON_A_PC + 1),
];
const CONSOLE_KEYS = row(lettered(`${CSI}[`, "ABCDE"));
/** PuTTY's VT100+ mode goes on where the VT100's four keys stop. */
const VT100_PLUS_KEYS = row(lettered(SS3, "TUVWXYZ["), "", PF_FINALS.length + 1);
/** PuTTY and rxvt send Shift+F1 to Shift+F10 as F11 to F20. */
const SHIFTED_BY_TEN = row(numbered(11, 20), "Shift+");
const RXVT_KEYS = [
  ...row(numbered(11, 12, "$"), "Shift+", 11),
  ...row(numbered(1, KEYS_ON_A_PC, "^"), "", KEYS_ON_A_PC + 1),
];
const SCO_SHIFTED = lettered(CSI, "YZabcdefghij");
const SCO_KEYS = [
  ...row(lettered(CSI, "MNOPQRSTUVWX")),
  ...row(SCO_SHIFTED, "Shift+"),
  ...row(SCO_SHIFTED, "", KEYS_ON_A_PC + 1),
  ...paging(`${CSI}I`, `${CSI}G`),
];

const EDIT_KEYS = [
  ...COMMON_EDIT_KEYS,
  ...editKeys({
    up: [`${SS3}A`],
    down: [`${SS3}B`],
    right: [`${SS3}C`],
    left: [`${SS3}D`],
    home: [`${SS3}H`, `${CSI}1~`, `${CSI}7~`],
    end: [`${SS3}F`, `${CSI}F`, `${CSI}4~`, `${CSI}8~`],
    backspace: [DEL],
    insert: [`${CSI}2~`],
    delete: [`${CSI}3~`],
  }),
];

/** An editing key keeps a code that it shares, as Shift+Tab does with SCO's Shift+F2. */
function keyboard(keys: readonly KeyCode[], own: Parameters<typeof editKeys>[0] = {}): Keyboard {
  const edits = new Map([...EDIT_KEYS, ...editKeys(own)].map((edit) => [edit.bytes, edit]));
  return {
    encoding: "utf-8",
    reportsStatus: true,
    keys: [...ENTER_KEYS, { key: "Enter", bytes: `${SS3}M` }, ...keys]
      .filter(({ bytes }) => !edits.has(bytes)),
    editKeys: [...edits.values()],
  };
}

/** PuTTY says that it is an xterm unless told otherwise, so these include most of its modes. */
const USUAL_KEYS = [...VT220_KEYS, ...XTERM_KEYS, ...CONSOLE_KEYS, ...VT100_PLUS_KEYS];
const SCO_INSERT = `${CSI}L`;

const BY_TYPE: readonly (readonly [RegExp, Keyboard])[] = [
  [/^(sco|cons25|putty-sco)/i, keyboard(SCO_KEYS, { insert: [SCO_INSERT], delete: [DEL] })],
  [/^putty/i, keyboard([...USUAL_KEYS, ...SHIFTED_BY_TEN, ...SCO_KEYS], { insert: [SCO_INSERT] })],
  [/^(u?rxvt|eterm)/i, keyboard([...VT220_KEYS, ...SHIFTED_BY_TEN, ...RXVT_KEYS])],
  [/^linux/i, keyboard([...VT220_KEYS, ...CONSOLE_KEYS], { previous: [ESC + HT] })],
  [
    /^st(term)?\b/i,
    keyboard([...VT220_KEYS, ...XTERM_KEYS], { delete: [`${CSI}P`], insert: [`${CSI}4h`] }),
  ],
];

export const KEYBOARD: Keyboard = {
  ...keyboard(USUAL_KEYS),
  ofType: (type) => BY_TYPE.find(([pattern]) => pattern.test(type))?.[1],
};
