/** The parts of the ANSI reference format that only SCREEN COBOL's export needs. */
import { type NoteData, writeNote } from "../../cobol/notes.ts";
import { code, quoted } from "../cobol/format.ts";

const LAST_COLUMN = 72;
const COMMENT_MARGIN = "      *    ";
const CONTINUATION = '      -    "';
/** What fits a line of area B, period and all. */
const LONGEST_LITERAL = 60;
/** A last line has a character of the literal, as well as its quote and the period. */
const LEAST_REST = 3;

/** Nothing for a note that would say nothing. */
export function note(data: NoteData): string[] {
  const saysSomething = Object.values(data).some((value) => value !== undefined);
  return saysSomething ? writeNote(data).map((line) => COMMENT_MARGIN + line) : [];
}

export function fitsOneLine(text: string): boolean {
  return quoted(text).length <= LONGEST_LITERAL;
}

/** An entry that ends in a VALUE, whose literal goes over continuation lines if it must. */
export function valued(depth: number, head: string, text: string): string[] {
  if (fitsOneLine(text)) return code(depth, `${head} VALUE ${quoted(text)}.`);
  const lines = code(depth, `${head} VALUE`);
  let margin = CONTINUATION.replace("-", " ");
  let rest = `${quoted(text).slice(1)}.`;
  while (margin.length + rest.length > LAST_COLUMN) {
    // The literal takes in every column, so a line is moved right rather than end within quotes.
    let length = Math.min(LAST_COLUMN - margin.length, rest.length - LEAST_REST);
    if (rest.slice(0, length).split('"').length % 2 === 0) length--;
    lines.push(margin.slice(0, -1).padEnd(LAST_COLUMN - length - 1) + `"${rest.slice(0, length)}`);
    [margin, rest] = [CONTINUATION, rest.slice(length)];
  }
  return [...lines, margin + rest];
}

/** An entry or a sentence, with a clause a line. */
export function entry(depth: number, head: string, clauses: readonly string[]): string[] {
  return [head, ...clauses].flatMap((text, i) =>
    code(i > 0 ? depth + 1 : depth, i < clauses.length ? text : `${text}.`)
  );
}
