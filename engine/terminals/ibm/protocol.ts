/** The bytes of the 3270 data stream, which the emulator and the driver share. */
import type { Size } from "../../form/schema.ts";
import { BLINK, type Color, type Look, REVERSE, UNDERLINE } from "../../look.ts";
import type { ByteString } from "../../text/bytes.ts";

/** Every model has this screen. Erase/Write selects it, and Erase/Write Alternate the other one. */
export const DEFAULT_SCREEN: Size = { rows: 24, cols: 80 };

/** A record starts with one of these. */
export const COMMAND = {
  write: 0xf1,
  eraseWrite: 0xf5,
  eraseWriteAlternate: 0x7e,
  eraseAllUnprotected: 0x6f,
  readBuffer: 0xf2,
  readModified: 0xf6,
  readModifiedAll: 0x6e,
  writeStructuredField: 0xf3,
} as const;

/** The bits of the write control character, which follows a write command. */
export const WCC = { resetTags: 0x01, restoreKeyboard: 0x02, alarm: 0x04, reset: 0x40 } as const;

export const ORDER = {
  programTab: 0x05,
  graphicEscape: 0x08,
  setBufferAddress: 0x11,
  eraseUnprotectedToAddress: 0x12,
  insertCursor: 0x13,
  startField: 0x1d,
  setAttribute: 0x28,
  startFieldExtended: 0x29,
  modifyField: 0x2c,
  repeatToAddress: 0x3c,
} as const;

/** Control codes that take a cell, as characters do. */
export const FORMAT_CONTROL = {
  null: 0x00,
  formFeed: 0x0c,
  carriageReturn: 0x0d,
  newLine: 0x15,
  endOfMedium: 0x19,
  duplicate: 0x1c,
  fieldMark: 0x1e,
  substitute: 0x3f,
  eightOnes: 0xff,
} as const;

/** What the operator sees for the codes that the keys Dup and Field Mark store. */
export const MARKS: Readonly<Record<number, string>> = {
  [FORMAT_CONTROL.duplicate]: "*",
  [FORMAT_CONTROL.fieldMark]: ";",
};

/** The bits of a field attribute. `detectable` and `intensified` together hide the field. */
export const FIELD = {
  modified: 0x01,
  detectable: 0x04,
  intensified: 0x08,
  hidden: 0x0c,
  numeric: 0x10,
  protected: 0x20,
  /** Protected and numeric: the cursor jumps over the field. */
  skip: 0x30,
  all: 0x3d,
} as const;

/** The types of the type and value pairs in SFE, MF and SA. */
export const ATTRIBUTE = {
  all: 0x00,
  highlighting: 0x41,
  foreground: 0x42,
  characterSet: 0x43,
  background: 0x45,
  field: 0xc0,
} as const;

/** The value of an extended attribute that leaves the choice to the field, or to the terminal. */
export const DEFAULT_VALUE = 0x00;
export const NO_HIGHLIGHT = 0xf0;

/** A cell has one of these at most. */
export const HIGHLIGHTS: ReadonlyMap<number, Look> = new Map([
  [0xf2, REVERSE],
  [0xf4, UNDERLINE],
  [0xf1, BLINK],
]);

/** IBM calls magenta pink, cyan turquoise, and white neutral. */
export const COLOR_CODES: ReadonlyMap<number, Color> = new Map([
  [0xf1, "blue"],
  [0xf2, "red"],
  [0xf3, "magenta"],
  [0xf4, "green"],
  [0xf5, "cyan"],
  [0xf6, "yellow"],
  [0xf7, "white"],
]);

/** The attention identifiers, one of which starts each record from the terminal. */
export const AID = {
  none: 0x60,
  readPartition: 0x61,
  clear: 0x6d,
  enter: 0x7d,
  cursorSelect: 0x7e,
  structuredField: 0x88,
  systemRequest: 0xf0,
} as const;

// deno-fmt-ignore
const FUNCTION_KEY_AIDS = [
  0xf1, 0xf2, 0xf3, 0xf4, 0xf5, 0xf6, 0xf7, 0xf8, 0xf9, 0x7a, 0x7b, 0x7c,
  0xc1, 0xc2, 0xc3, 0xc4, 0xc5, 0xc6, 0xc7, 0xc8, 0xc9, 0x4a, 0x4b, 0x4c,
];

/** The keys that send the cursor and the modified fields. `F1` is IBM's PF1. */
export const DATA_KEYS: ReadonlyMap<number, string> = new Map([
  [AID.enter, "Enter"],
  ...FUNCTION_KEY_AIDS.map((aid, index): [number, string] => [aid, `F${index + 1}`]),
]);

/** The keys that send their identifier and nothing else. */
export const SHORT_READ_KEYS: ReadonlyMap<number, string> = new Map([
  [0x6c, "PA1"],
  [0x6e, "PA2"],
  [0x6b, "PA3"],
  [AID.clear, "Clear"],
]);

/** What System Request sends in place of an identifier and the cursor: SOH % / STX. */
export const TEST_REQUEST: readonly number[] = [0x01, 0x6c, 0x61, 0x02];

export const STRUCTURED_FIELD = {
  readPartition: 0x01,
  eraseReset: 0x03,
  setReplyMode: 0x09,
  outbound3270: 0x40,
  queryReply: 0x81,
} as const;

/** What Read Partition may ask for, besides what the read commands do. */
export const QUERY = { plain: 0x02, list: 0x03, partition: 0xff } as const;

export const QUERY_REPLY = {
  summary: 0x80,
  usableArea: 0x81,
  characterSets: 0x85,
  color: 0x86,
  highlighting: 0x87,
  replyModes: 0x88,
  implicitPartition: 0xa6,
  null: 0xff,
} as const;

const SIX_BITS = 0x3f;
const MOST_IN_12_BITS = 4096;

/** Sets the top two bits so that the byte is an EBCDIC letter or digit if it can be. */
export function printable(sixBits: number): number {
  const digit = sixBits & 0x0f;
  const isLetterOrDigit = digit <= 9 && digit >= [1, 1, 2, 0][sixBits >> 4];
  return sixBits | (isLetterOrDigit ? 0xc0 : 0x40);
}

/** An address has 12 bits in two printable bytes, or 14 plain bits on a screen too large for that. */
export function encodeAddress(address: number, cells: number): [number, number] {
  return cells > MOST_IN_12_BITS
    ? [address >> 8, address & 0xff]
    : [printable(address >> 6), printable(address & SIX_BITS)];
}

export function decodeAddress(first: number, second: number): number {
  return first > SIX_BITS ? (first & SIX_BITS) << 6 | second & SIX_BITS : first << 8 | second;
}

/** Telnet's marks (RFC 885) stay in the bytes: IAC EOR ends a record, and IAC as data is doubled. */
export const IAC = 0xff;
export const EOR = 0xef;
export const END_OF_RECORD: ByteString = String.fromCharCode(IAC, EOR);

/** Part of a record, as it goes on the line. */
export function onLine(bytes: readonly number[]): ByteString {
  let text = "";
  for (const byte of bytes) {
    text += byte === IAC ? String.fromCharCode(IAC, IAC) : String.fromCharCode(byte);
  }
  return text;
}
