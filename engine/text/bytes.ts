/** Byte strings, the ASCII control codes, and a readable spelling of both. */

/** Bytes held as code points 0 to 255: cheap to join, compare and use as a key. */
export type ByteString = string;

// deno-fmt-ignore
const CONTROL_NAMES = [
  "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US",
  "SP",
] as const;

type ControlName = typeof CONTROL_NAMES[number] | "DEL";

/** The control codes, and space, as numbers: `BYTE.ESC` is 0x1b. */
export const BYTE = Object.fromEntries([
  ...CONTROL_NAMES.map((name, byte) => [name, byte]),
  ["DEL", 0x7f],
]) as Readonly<Record<ControlName, number>>;

/** The same as one-byte strings: `ASCII.ESC` is "\x1b". */
export const ASCII = Object.fromEntries(
  Object.entries(BYTE).map(([name, byte]) => [name, String.fromCharCode(byte)]),
) as Readonly<Record<ControlName, ByteString>>;

export const CSI: ByteString = `${ASCII.ESC}[`;

/** Spreading more arguments than this could overflow the stack. */
const SPREAD_LIMIT = 8192;

export function toBytes(text: ByteString): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function fromBytes(bytes: Uint8Array): ByteString {
  let text = "";
  for (let i = 0; i < bytes.length; i += SPREAD_LIMIT) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + SPREAD_LIMIT));
  }
  return text;
}

const EIGHTH_BIT = 0x80;
const EIGHTH_BITS = 0x80808080 | 0;
const WORD = 4;
/** Below this, making a view of words costs more than it saves. */
const WORTH_WORDS = 64;

/** Where the next byte with its eighth bit set is, or the length if there is none. */
export function nextEightBitByte(bytes: Uint8Array, from: number): number {
  let at = from;
  const near = Math.min(bytes.length, from + WORTH_WORDS);
  while (at < near && bytes[at] < EIGHTH_BIT) at++;
  if (at < near || at === bytes.length) return at;
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (const last = bytes.length - 4 * WORD; at <= last; at += 4 * WORD) {
    const bits = words.getInt32(at, true) | words.getInt32(at + WORD, true) |
      words.getInt32(at + 2 * WORD, true) | words.getInt32(at + 3 * WORD, true);
    if (bits & EIGHTH_BITS) break;
  }
  while (at < bytes.length && bytes[at] < EIGHTH_BIT) at++;
  return at;
}

const utf8 = new TextEncoder();

export function toUtf8(text: string): ByteString {
  return /^[ -~]*$/.test(text) ? text : fromBytes(utf8.encode(text));
}

/** An 8-bit control code is its 7-bit form's second byte plus this (ECMA-48, 5.3). */
const C1_OFFSET = 0x40;

/** Spells each 8-bit control code as ESC and a letter: 0x9B as `ESC [`. */
export function withSevenBitControls(bytes: ByteString): ByteString {
  return bytes.replace(
    /[\x80-\x9f]/g,
    (control) => ASCII.ESC + String.fromCharCode(control.charCodeAt(0) - C1_OFFSET),
  );
}

export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

/** One byte as a manual prints it: `ESC`, `SP`, `W` or `0xE9`. */
export function nameOfByte(byte: number): string {
  if (byte === BYTE.DEL) return "DEL";
  return CONTROL_NAMES[byte] ?? (byte < BYTE.DEL ? String.fromCharCode(byte) : `0x${hex(byte)}`);
}

/** Bytes as a manual prints them, safe to show anywhere: `ESC [4;11H`, `DC1 SP $`. */
export function spell(bytes: ByteString): string {
  return bytes.replace(/[^!-~]/g, (byte) => ` ${nameOfByte(byte.charCodeAt(0))} `)
    .replaceAll("  ", " ").trim();
}
