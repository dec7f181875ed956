/** The encodings that both ends of the line use: addresses, attribute bytes, key codes, checks. */
import { BLINK, type Color, DIM, INVISIBLE, type Look, REVERSE, UNDERLINE } from "../../look.ts";
import { BYTE, type ByteString } from "../../text/bytes.ts";

export const ROWS = 24;
export const COLS = 80;
export const CELLS = ROWS * COLS;
export const MESSAGE_WIDTH = 64;
/** How many pages a terminal has on entering block mode. */
export const DEFAULT_PAGES = 7;

/** Rows and columns from 0, pages and counts travel with this added, to keep them printable. */
export const BIAS = BYTE.SP;

export function biased(...numbers: number[]): ByteString {
  return String.fromCharCode(...numbers.map((number) => number + BIAS));
}

/** A cell, counted from 0, as its row and column bytes. */
export function addressOf(cell: number, cols: number = COLS): ByteString {
  return String.fromCharCode(BIAS + Math.floor(cell / cols), BIAS + cell % cols);
}

/** The video attribute byte is `BIAS` plus these, from bit 0 up. */
const VIDEO_BITS: readonly Look[] = [DIM, BLINK, REVERSE, INVISIBLE, UNDERLINE];
export const VIDEO_MASK = (1 << VIDEO_BITS.length) - 1;

export function videoBitsOf(look: Look): number {
  return VIDEO_BITS.reduce((bits, video, bit) => look & video ? bits | 1 << bit : bits, 0);
}

export function lookOfVideoBits(bits: number): Look {
  return VIDEO_BITS.reduce((look, video, bit) => bits & 1 << bit ? look | video : look, 0);
}

/** The data attribute byte. */
export const DATA = {
  base: 0x40,
  modified: 0x01,
  typeShift: 1,
  typeMask: 0x0e,
  noAutoTab: 0x10,
  protected: 0x20,
} as const;

/** The extended data attribute byte. */
export const EXTENDED = {
  base: 0x40,
  upshift: 0x01,
  alternateDeviceOnly: 0x02,
  eitherDevice: 0x04,
} as const;

/** The 3270-style pairs of an enhanced colour field: one of these, then `BIAS` plus a register. */
export const FOREGROUND = "B";
export const BACKGROUND = "E";
/** The PC's first eight colour registers. The next eight hold the same colours, brighter. */
export const REGISTER_COLORS: readonly Color[] = [
  "black",
  "blue",
  "green",
  "cyan",
  "red",
  "magenta",
  "yellow",
  "white",
];

/** The characters that the data type table has an entry for, space to DEL. */
export const TYPED_CHARACTERS: string = String.fromCharCode(
  ...Array.from({ length: BYTE.DEL + 1 - BYTE.SP }, (_, i) => BYTE.SP + i),
);

/** What each of the eight data types admits until the host defines its own. */
export const PREDEFINED_TYPES: readonly string[] = [
  /./,
  /[A-Za-z]/,
  /\d/,
  /[A-Za-z\d]/,
  /[\d$+,.-]/,
  /[\d$+,. -]/,
  /[A-Za-z ]/,
  /[A-Za-z\d ]/,
].map((admits) => [...TYPED_CHARACTERS].filter((one) => admits.test(one)).join(""));

/** The data type table: an entry a character, with bit `n` set if type `n` admits it. */
export function typeTableOf(types: readonly string[]): number[] {
  return [...TYPED_CHARACTERS].map((character) =>
    types.reduce((entry, admits, type) => admits.includes(character) ? entry | 1 << type : entry, 0)
  );
}

/** `FS` picks a fixed definition by this plus its index, and a variable one by `BIAS` plus its. */
export const FIXED_TABLE_BASE = 0x40;

/** The fixed field definitions: video, data and extended bytes. */
export const FIXED_FIELDS: readonly ByteString[] = [
  ...[..." !("].flatMap((video) => [..."@AHI`ahi"].map((data) => video + data)),
  ...[..."P`@AQ"].flatMap((data) => [...' !"#0123'].map((video) => video + data)),
].map((pair) => pair + String.fromCharCode(EXTENDED.base | EXTENDED.eitherDevice));

/** `DC4` repeats a zero or a space: the base plus the count. `DC2` repeats any character. */
export const REPEAT = {
  zeros: { base: 0x20, most: 31 },
  spaces: { base: 0x40, most: 63 },
  any: { base: BIAS, most: 94 },
} as const;

const SHIFT_BIT = 0x20;

function withShifted(key: string, code: number): [string, ByteString][] {
  return [[key, String.fromCharCode(code)], [
    `Shift+${key}`,
    String.fromCharCode(code | SHIFT_BIT),
  ]];
}

/** The code of every key that can reach the host in block mode, by the key's name. */
export const KEY_CODES: ReadonlyMap<string, ByteString> = new Map([
  ...[
    ...Array.from({ length: 16 }, (_, i) => `F${i + 1}`),
    ...["RollUp", "RollDown", "NextPage", "PrevPage"],
  ].flatMap((key, i) => withShifted(key, "@".charCodeAt(0) + i)),
  ["InsertLine", "T"],
  ["DeleteLine", "t"],
  ...withShifted("Return", "V".charCodeAt(0)),
]);

/** Starts the answer to `ESC ?`. No key has this code. */
export const CONFIGURATION_REPORT = "!";

/** What a mode switch holds between SOH and ETX. */
export const MODE_CODES = { block: "B", conversational: "C" } as const;
export type Mode = keyof typeof MODE_CODES;

/** The check byte of a block: the exclusive or of its contents and the ETX after them. */
export function lrcOf(contents: ByteString): ByteString {
  let check = BYTE.ETX;
  for (let i = 0; i < contents.length; i++) check ^= contents.charCodeAt(i);
  return String.fromCharCode(check);
}
