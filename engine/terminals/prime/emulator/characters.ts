/** What a cell holds: a 7-bit code, and above it the character set that it was written in. */
import { BYTE } from "../../../text/bytes.ts";

export const STANDARD = 0;
/** With the 7-bit code, this makes the character's place in Latin-1. */
export const ALTERNATE = 0x80;
export const LINE_GRAPHICS = 0x100;
export const BLOCK_GRAPHICS = 0x200;
/** A rendition is a look and one of these. No look of this terminal reaches their bits. */
export const GRAPHICS = LINE_GRAPHICS | BLOCK_GRAPHICS;

const CODE_BITS = 0x7f;

/** The manual gives the DUP mark no code. This is the one that 3270 emulators use in ASCII. */
export const DUP_MARK = BYTE.FS;

/** By a code's low three bits: 1 the right edge, 2 the bottom edge, 4 a middle line. */
const LINES = [..." ▕▁🭿─┤═╡"].map((glyph) => glyph.codePointAt(0)!);

/** Unicode's weight for the block that each bit of a code lights. Bit 3 lights none. */
const BLOCK_WEIGHTS = [32, 8, 2, 0, 16, 4, 1];
const BEFORE_SEXTANTS = 0x1faff;
const LEFT_HALF = 21, RIGHT_HALF = 42, FULL = 63;
/** Unicode leaves these out of its sextants, having had them already. */
const OLDER_BLOCKS = new Map([[LEFT_HALF, "▌"], [RIGHT_HALF, "▐"], [FULL, "█"]]);

/** Codes A0 to FF of the IBM PC, which DOS Merge mode loads as the alternate set. */
const PC_ALTERNATES = "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧" +
  "╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ";

export function codeOf(char: number): number {
  return char & CODE_BITS;
}

export function setOf(char: number): number {
  return char & ~CODE_BITS;
}

/** The character as a graphics set draws it, or as text if `graphics` is zero. A null stays one. */
export function withGraphics(char: number, graphics: number): number {
  return graphics && char >= BYTE.SP ? codeOf(char) | graphics : char & ~GRAPHICS;
}

/** Applies `withGraphics` to `chars[start..end)`. */
export function drawIn(graphics: number, chars: Uint16Array, start: number, end: number): void {
  for (let cell = start; cell < end; cell++) {
    if (graphics || chars[cell] >= LINE_GRAPHICS) chars[cell] = withGraphics(chars[cell], graphics);
  }
}

/** The Unicode code point that shows a cell. */
export function glyphOf(char: number, pcCharacters: boolean): number {
  const code = codeOf(char);
  switch (setOf(char)) {
    case LINE_GRAPHICS:
      return LINES[code % LINES.length];
    case BLOCK_GRAPHICS:
      return sextantOf(code);
    case ALTERNATE:
      return pcCharacters ? PC_ALTERNATES.charCodeAt(code - BYTE.SP) : char;
    default:
      return char === DUP_MARK ? "*".charCodeAt(0) : char;
  }
}

function sextantOf(code: number): number {
  const sum = BLOCK_WEIGHTS.reduce((sum, weight, bit) => sum + (code >> bit & 1) * weight, 0);
  return OLDER_BLOCKS.get(sum)?.charCodeAt(0) ??
    BEFORE_SEXTANTS + sum - Number(sum > LEFT_HALF) - Number(sum > RIGHT_HALF);
}
