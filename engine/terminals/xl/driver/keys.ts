/** The function keys and Send are empty until a host loads them. */
import { ASCII, BYTE, type ByteString } from "../../../text/bytes.ts";
import type { KeyCode } from "../../conversation.ts";
import { pagingCodes } from "../../paging.ts";
import type { Piece } from "../../pieces.ts";
import { FUNCTION_KEYS, KEY, LEVEL, ROUTE, STRING } from "../codes.ts";

const { ESC, STX, ETX, NUL } = ASCII;
const DCS = `${ESC}P>`;
const ST = `${ESC}\\`;
const RESTORE_DEFAULTS = 0;
const NEL = `${ESC}E`;
const EA = `${ESC}[O`;

/** A form can name no more of them. */
const SHIFTED_KEYS = 16;
const CONTROL_TO_LETTER = 0x40;

export const REPLY_START: ByteString = STX;
export const REPLY_END: ByteString = ETX;

/** The codes of terminfo's `aaa`, which run on from `ESC O A`; shifted keys take lower case. */
function codes(count: number, prefix: string, first: string): KeyCode[] {
  return Array.from({ length: count }, (_, i) => ({
    key: `${prefix}F${i + 1}`,
    bytes: `${ESC}O${String.fromCharCode(first.charCodeAt(0) + i)}`,
  }));
}

const PLAIN_CODES = codes(FUNCTION_KEYS, "", "A");
const SHIFTED_CODES = codes(SHIFTED_KEYS, "Shift+", "a");
const SEND_CODE: KeyCode = { key: "Enter", bytes: `${ESC}OZ` };

export const KEY_CODES: readonly KeyCode[] = [
  ...PLAIN_CODES,
  SEND_CODE,
  ...SHIFTED_CODES,
  ...pagingCodes(PLAIN_CODES),
];

/** Loads keys whose numbers run on from `first`. */
function load(first: number, level: number, route: number, texts: readonly ByteString[]): string {
  const escaped = texts.map((text) =>
    [...text].map((one) => {
      const code = one.charCodeAt(0);
      return code < BYTE.SP ? `~${String.fromCharCode(code + CONTROL_TO_LETTER)}` : one;
    }).join("")
  );
  return `|${first};${level};${route}|${escaped.join("||")}`;
}

function reporting(level: number, keys: readonly KeyCode[]): string {
  return load(KEY.F1, level, ROUTE.host, keys.map(({ bytes }) => bytes));
}

/** Send is the key after F18. */
export const LOAD_KEYS: Piece = {
  bytes: DCS + RESTORE_DEFAULTS + reporting(LEVEL.plain, [...PLAIN_CODES, SEND_CODE]) +
    reporting(LEVEL.shift, SHIFTED_CODES) + load(KEY.Reset, LEVEL.plain, ROUTE.display, [NUL]) +
    load(KEY.Reset, LEVEL.shift, ROUTE.display, [NUL]) + ST,
  note: "the function keys and Send report to the host, and Reset does nothing",
};

export const LOAD_BLOCK_STRINGS: Piece = {
  bytes: DCS + load(STRING.header, LEVEL.plain, ROUTE.host, [REPLY_START, REPLY_END]) +
    // zKPCM gives the bare keypad its shifted strings.
    load(KEY.Enter, LEVEL.shift, ROUTE.host, [SEND_CODE.bytes]) +
    load(KEY.Enter, LEVEL.plain, ROUTE.host, [SEND_CODE.bytes]) +
    load(KEY.Return, LEVEL.plain, ROUTE.display, [NEL]) +
    load(KEY.Erase, LEVEL.plain, ROUTE.display, [EA]) + ST,
  note: "STX and ETX frame a reply, the keypad's Enter is Send, Return goes to the next line, " +
    "and Erase reaches the end of a field",
};

export const RESTORE_KEYS: Piece = {
  bytes: DCS + RESTORE_DEFAULTS + ST,
  note: "the keys have their default strings",
};
