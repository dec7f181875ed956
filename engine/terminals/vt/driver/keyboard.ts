/** The keys of the two terminals, and the codes that their emulators add for a PC's other keys. */
import { ASCII, CSI } from "../../../text/bytes.ts";
import { COMMON_EDIT_KEYS, editKeys, ENTER_KEYS } from "../../ansi/driver/keys.ts";
import { ESCAPE_DIGITS, type Keyboard } from "../../character_mode.ts";
import type { KeyCode } from "../../conversation.ts";
import { PAGING_STAND_INS, pagingCodes } from "../../paging.ts";
import { escapedKeys, KEY_NUMBERS, PF_FINALS, type Profile } from "../profile.ts";

const SS3 = `${ASCII.ESC}O`;
/** What PuTTY and xterm send for F1 to F5, where a VT220 sends nothing. */
const EMULATED_NUMBERS = [11, 12, 13, 14, 15];
const MINICOM_F5 = `${CSI}16~`;

const KEYS: readonly KeyCode[] = [
  ...ENTER_KEYS,
  { key: "Enter", bytes: `${SS3}M` },
  ...[...PF_FINALS].map((final, i) => ({ key: `F${i + 1}`, bytes: SS3 + final })),
  ...[...EMULATED_NUMBERS, ...KEY_NUMBERS].map((n, i) => ({
    key: `F${i + 1}`,
    bytes: `${CSI}${n}~`,
  })),
  { key: "F5", bytes: MINICOM_F5 },
  ...ESCAPE_DIGITS,
  { key: "PageUp", bytes: `${CSI}5~` },
  { key: "PageDown", bytes: `${CSI}6~` },
];

/** Find and Select are a PC's Home and End. */
const EDIT_KEYS = [
  ...COMMON_EDIT_KEYS,
  ...editKeys({
    up: [`${SS3}A`],
    down: [`${SS3}B`],
    right: [`${SS3}C`],
    left: [`${SS3}D`],
    home: [`${CSI}1~`],
    end: [`${CSI}4~`, `${CSI}F`, `${SS3}F`],
    insert: [`${CSI}2~`],
    delete: [`${CSI}3~`],
    backspace: [ASCII.DEL],
  }),
];

export function keyboardOf({ eightBit }: Profile): Keyboard {
  return {
    encoding: eightBit ? "latin-1" : "ascii",
    keys: [...KEYS, ...pagingCodes(KEYS)],
    editKeys: EDIT_KEYS,
    reportsStatus: true,
  };
}

/** What the operator presses for the keys of a form that the keyboard lacks. */
export function keyNamesOf(profile: Profile): Record<string, string> {
  const names: Record<string, string> = Object.fromEntries([
    ...[...PF_FINALS].map((_, i) => [`F${i + 1}`, `PF${i + 1}`]),
    ...escapedKeys(profile).map((number) => [`F${number}`, `Esc ${number % 10}`]),
  ]);
  if (profile.name === "VT220") return names;
  return {
    ...names,
    PageUp: names[PAGING_STAND_INS.PageUp],
    PageDown: names[PAGING_STAND_INS.PageDown],
  };
}
