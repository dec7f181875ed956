/** TAL's spelling: identifiers, comments and constant lists. */
import { CELL_AFTER, CELL_BEFORE, FIRST_CELL, lookGap } from "../../terminals/gaps.ts";
import { ASCII, BYTE, type ByteString, nameOfByte } from "../../text/bytes.ts";
import { plainText, wrapText } from "../comments.ts";
import type { NameStyle } from "../names.ts";

/** The reserved keywords of TAL and pTAL, and the others that a structure or a LITERAL may not use. */
const KEYWORDS = `and assert baddr begin by bytes call callable case cbaddr code cwaddr define do
  downto drop elements else end entry ext extaddr external fieldalign filler fixed for forward goto
  if int interrupt label land literal lor main not of or otherwise priv proc procaddr procptr real
  refaligned resident return rscan scan sgbaddr sgwaddr sgxbaddr sgxwaddr stack store string struct
  subproc then to unsigned until use variable volatile waddr while words xor`.split(/\s+/);

/** No member is named for a control code, though the support code has a LITERAL for only some. */
const CONTROL_NAMES = Array.from({ length: BYTE.SP }, (_, byte) => nameOfByte(byte).toLowerCase());

/** Stands between commands that may not share a write. */
export const NEW_WRITE: ByteString = "\x88";

/** The bytes that the support code has a LITERAL for. */
const BYTE_NAMES: ReadonlyMap<ByteString, string> = new Map([
  ...(["CR", "DC1", "DC3", "ESC", "GS"] as const).map((name) =>
    [ASCII[name], name.toLowerCase()] as const
  ),
  [ASCII.NUL, "bf^nul"],
  [ASCII.HT, "bf^tab"],
  [CELL_BEFORE, "bf^cell^before"],
  [FIRST_CELL, "bf^first^cell"],
  [CELL_AFTER, "bf^cell^after"],
  [lookGap(0), "bf^video"],
  ...[1, 2, 3, 4].map((index) => [lookGap(index), `bf^color^${index}`] as const),
  [NEW_WRITE, "bf^new^write"],
]);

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
const ROW_WIDTH = 68;
const CODE_WIDTH = 96;
const COMMENT_WIDTH = 90;
const NOTE_COLUMN = 40;
const NOTE_WIDTH = 80;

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

/** Part of a constant list: bytes with what they do, or elements that are written out already. */
export type ListPart =
  | { readonly bytes: ByteString; readonly note?: string }
  | { readonly elements: readonly string[]; readonly note?: string };

/** `before`, a constant list, then `after`; on one line if it is short. A noted part starts a line. */
export function withList(before: string, parts: readonly ListPart[], after: string): string[] {
  const rows: { text: string; note: string }[] = [];
  for (const part of parts) {
    ("bytes" in part ? elementsOf(part.bytes) : part.elements).forEach((element, i) => {
      const last = rows.at(-1);
      const note = i === 0 && part.note || "";
      if (last && !note && last.text.length + element.length <= ROW_WIDTH) {
        last.text += `, ${element}`;
      } else rows.push({ text: element, note });
    });
  }
  if (rows.length === 1) return noted(`${before}[${rows[0].text}]${after}`, rows[0].note);
  const lines = rows.flatMap(({ text, note }, i) =>
    noted(i < rows.length - 1 ? `${text},` : text, note)
  );
  return [`${before}[`, ...indented(lines), `]${after}`];
}

/** A call, on as many lines as its arguments need. */
export function call(name: string, ...args: readonly (string | number)[]): string[] {
  const [first, ...rest] = wrapText(`CALL ${name}(${args.join(", ")});`, CODE_WIDTH);
  return [first, ...indented(rest)];
}

/** A line with a note at its side, or above it if there is no room. */
export function noted(line: string, note: string): string[] {
  if (!note) return [line];
  const joined = `${line.padEnd(NOTE_COLUMN)} -- ${plainText(note)}`;
  return joined.length <= NOTE_WIDTH + NOTE_COLUMN / 2 ? [joined] : [...comment(note), line];
}

function elementsOf(bytes: ByteString): string[] {
  const runs = bytes.match(ELEMENT) ?? [];
  return runs.map((run) => {
    const byte = run.charCodeAt(0);
    if (byte >= BYTE.SP && byte < BYTE.DEL) return `"${run.replaceAll('"', '""')}"`;
    return BYTE_NAMES.get(run) ?? `%${byte.toString(8).padStart(3, "0")}`;
  });
}
