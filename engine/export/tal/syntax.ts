/** TAL's spelling: identifiers, comments and constant lists. */
import type { Pieces } from "../../terminals/pieces.ts";
import { BYTE, type ByteString, nameOfByte } from "../../text/bytes.ts";
import { plainText, wrapText } from "../comments.ts";
import type { NameStyle } from "../names.ts";

/** The reserved keywords of TAL and pTAL, and the others that a structure or a LITERAL may not use. */
const KEYWORDS = `and assert baddr begin by bytes call callable case cbaddr code cwaddr define do
  downto drop elements else end entry ext extaddr external fieldalign filler fixed for forward goto
  if int interrupt label land literal lor main not of or otherwise priv proc procaddr procptr real
  refaligned resident return rscan scan sgbaddr sgwaddr sgxbaddr sgxwaddr stack store string struct
  subproc then to unsigned until use variable volatile waddr while words xor`.split(/\s+/);

/** Every control code, since any of them may become a LITERAL. */
const CONTROL_NAMES = Array.from({ length: BYTE.SP }, (_, byte) => controlName(byte));

export const IDENTIFIERS: NameStyle = {
  separator: "^",
  letterCase: "lower",
  maxLength: 31,
  reserved: [...KEYWORDS, ...CONTROL_NAMES],
};

/** A line holds 132 characters. With its quotes doubled, a string of this length still fits. */
const MAX_STRING = 56;
/** Text, cut after a space where that can be done, or one byte that is not text. */
const ELEMENT = new RegExp(
  `[ -~]{1,${MAX_STRING}}(?![ -~])|[ -~]{1,${MAX_STRING - 1}} |[ -~]{1,${MAX_STRING}}|[^ -~]`,
  "g",
);
const COMMENT_WIDTH = 72;
const NOTE_COLUMN = 40;
const NOTE_WIDTH = 80;

export function controlName(byte: number): string {
  return nameOfByte(byte).toLowerCase();
}

export function octal(byte: number): string {
  return `%${byte.toString(8).padStart(3, "0")}`;
}

/** Unlike `!`, a `--` comment runs to the end of its line whatever it holds. */
export function comment(text: string): string[] {
  return wrapText(text, COMMENT_WIDTH).map((line) => `-- ${line}`);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** Statements in one, after `head`. */
export function compound(head: string, statements: readonly string[]): string[] {
  return [head, ...indented(["BEGIN", ...statements, "END;"])];
}

interface Procedure {
  readonly purpose: string;
  /** `INT PROC name(a, b)` */
  readonly heading: string;
  readonly parameters?: readonly string[];
  readonly body: readonly string[];
}

export function procedure({ purpose, heading, parameters = [], body }: Procedure): string[] {
  const top = [...comment(purpose), `${heading};`, ...indented(parameters)];
  return [...top, "BEGIN", ...indented(body), "END;", ""];
}

/** `before`, the bytes as a constant list, then `after`; on one line if they are few. */
export function withList(before: string, bytes: ByteString, after: string): string[] {
  const rows = rowsOf(bytes);
  const line = `${before}[${rows[0]}]${after}`;
  if (rows.length === 1 && line.length <= NOTE_WIDTH) return [line];
  return [`${before}[`, ...indented(separated(rows)), `]${after}`];
}

/** The same for a stream, a command a line, each with its explanation. */
export function withStream(before: string, stream: Pieces, after: string): string[] {
  const rows = stream.flatMap(({ bytes, note }) =>
    rowsOf(bytes).map((row, i) => ({ row, note: i === 0 ? note : "" }))
  );
  if (rows.length === 1) return noted(`${before}[${rows[0].row}]${after}`, rows[0].note);
  const lines = separated(rows.map(({ row }) => row)).flatMap((row, i) => noted(row, rows[i].note));
  return [`${before}[`, ...indented(lines), `]${after}`];
}

/** A line with a note at its side, or above it if there is no room. */
export function noted(line: string, note: string): string[] {
  if (!note) return [line];
  const joined = `${line.padEnd(NOTE_COLUMN)} -- ${plainText(note)}`;
  return joined.length <= NOTE_WIDTH + NOTE_COLUMN / 2 ? [joined] : [...comment(note), line];
}

function separated(rows: readonly string[]): string[] {
  return rows.map((row, i) => i < rows.length - 1 ? `${row},` : row);
}

/** The elements of a constant list, in rows that each fit a line. */
function rowsOf(bytes: ByteString): string[] {
  const rows: string[] = [];
  for (const element of elementsOf(bytes)) {
    const last = rows.at(-1);
    if (last === undefined || last.length + element.length > MAX_STRING) rows.push(element);
    else rows[rows.length - 1] = `${last}, ${element}`;
  }
  return rows;
}

function elementsOf(bytes: ByteString): string[] {
  const runs = bytes.match(ELEMENT) ?? [];
  return runs.map((run) => {
    const byte = run.charCodeAt(0);
    if (byte < BYTE.SP) return controlName(byte);
    return byte < BYTE.DEL ? `"${run.replaceAll('"', '""')}"` : octal(byte);
  });
}
