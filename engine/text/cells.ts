/** Text as a terminal can hold it: one character a cell, so that no column ever shifts. */

/** Says whether a terminal has a character. */
export type Repertoire = (character: string) => boolean;

const UNKNOWN = "?";
const PRINTABLE_ASCII = /^[ -~]*$/;
const CONTROL = /[\p{Cc}\u2028\u2029]/u;
const ZERO_WIDTH = /[\p{M}\p{Cf}]/gu;

/** Scripts and symbols that every Unicode terminal draws one cell wide, left to right. */
const NARROW =
  /^(?!\p{Emoji_Presentation})[ -~\u00a0-\u058f\u1e00-\u2328\u232b-\u25fc\u2600-\u262f\u2638-\u2689\u2690-\u27ff]$/u;

const LOOKALIKES: Readonly<Record<string, string>> = {
  "'": "‘’‚′´",
  '"': "“”„″«»",
  "-": "‐‑‒–—―−─━═╌┄¬",
  "|": "│┃║╎┆¦",
  "+": "┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬╭╮╯╰┏┓┗┛±",
  "*": "•◆●■★",
  ".": "·…",
  "#": "█▓▒░",
  "<": "←‹≤◄",
  ">": "→›≥►",
  "^": "↑▲",
  "v": "↓▼",
  "/": "÷⁄",
  "!": "¡",
  "A": "Æ",
  "D": "ÐĐ",
  "E": "€",
  "L": "£Ł",
  "O": "ØŒ",
  "Y": "¥",
  "a": "æ",
  "c": "¢©",
  "d": "ðđ",
  "i": "ı",
  "l": "ł",
  "o": "øœ°",
  "s": "ß",
  "u": "µ",
  "x": "×",
};

const STAND_INS = new Map(
  Object.entries(LOOKALIKES).flatMap(([ascii, others]) => [...others].map((one) => [one, ascii])),
);

export const isAscii: Repertoire = (character) => character >= " " && character <= "~";
export const isLatin1: Repertoire = (character) =>
  isAscii(character) || (character >= "\u00a0" && character <= "\u00ff");
export const isNarrow: Repertoire = (character) => NARROW.test(character);

export function hasControl(text: string): boolean {
  return CONTROL.test(text);
}

export function withoutControls(text: string): string {
  return hasControl(text) ? text.split(CONTROL).join(" ") : text;
}

/** The characters of `text` that take a cell each, accents joined to their letters. */
export function cellsOf(text: string): string[] {
  return [...(PRINTABLE_ASCII.test(text) ? text : text.normalize("NFC").replace(ZERO_WIDTH, ""))];
}

export function widthOf(text: string): number {
  return PRINTABLE_ASCII.test(text) ? text.length : cellsOf(text).length;
}

/**
 * Gives one UTF-16 unit a cell. A control becomes a space, and a character outside the repertoire
 * its nearest ASCII, so the result is always text and never a command.
 */
export function fitText(text: string, has: Repertoire = isNarrow): string {
  if (PRINTABLE_ASCII.test(text)) return text;
  return cellsOf(text).map((cell) => isNarrow(cell) && has(cell) ? cell : nearestAscii(cell)).join(
    "",
  );
}

function nearestAscii(character: string): string {
  if (hasControl(character)) return " ";
  const base = STAND_INS.get(character) ?? character.normalize("NFKD").replace(ZERO_WIDTH, "");
  return base.length === 1 && isAscii(base) ? base : UNKNOWN;
}
