/** How a cell looks. Forms and emulators share this vocabulary and nothing else. */

export const VIDEO = [
  "bold",
  "dim",
  "underline",
  "blink",
  "reverse",
  "invisible",
  "strike",
] as const;
export type Video = typeof VIDEO[number];

/** In the order of the ANSI colour numbers. */
export const COLORS = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
] as const;
export type Color = typeof COLORS[number];

/**
 * Video and colours packed in 16 bits, so that looks compare with `===` and fit a typed array.
 * The video constants combine with `|`; only this module knows where the colours lie.
 */
export type Look = number;

export const PLAIN: Look = 0;
export const BOLD: Look = videoBit("bold");
export const DIM: Look = videoBit("dim");
export const UNDERLINE: Look = videoBit("underline");
export const BLINK: Look = videoBit("blink");
export const REVERSE: Look = videoBit("reverse");
export const INVISIBLE: Look = videoBit("invisible");
export const STRIKE: Look = videoBit("strike");
export const ALL_VIDEO: Look = (1 << VIDEO.length) - 1;

const COLOR_SHIFT = 8;
const BACKGROUND_SHIFT = 12;
const COLOR_MASK = 0xf;

function videoBit(video: Video): Look {
  return 1 << VIDEO.indexOf(video);
}

export function lookOf(video: readonly Video[] = [], color?: Color): Look {
  return withColor(video.reduce((look, name) => look | videoBit(name), PLAIN), color);
}

export function videoOf(look: Look): Video[] {
  return VIDEO.filter((_, bit) => look & (1 << bit));
}

export function colorOf(look: Look): Color | undefined {
  return colorAt(look, COLOR_SHIFT);
}

export function backgroundOf(look: Look): Color | undefined {
  return colorAt(look, BACKGROUND_SHIFT);
}

export function withColor(look: Look, color: Color | undefined): Look {
  return withColorAt(look, color, COLOR_SHIFT);
}

export function withBackground(look: Look, color: Color | undefined): Look {
  return withColorAt(look, color, BACKGROUND_SHIFT);
}

function colorAt(look: Look, shift: number): Color | undefined {
  const number = (look >> shift) & COLOR_MASK;
  return number === 0 ? undefined : COLORS[number - 1];
}

function withColorAt(look: Look, color: Color | undefined, shift: number): Look {
  const number = color === undefined ? 0 : COLORS.indexOf(color) + 1;
  return (look & ~(COLOR_MASK << shift)) | (number << shift);
}
