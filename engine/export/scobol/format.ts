/** The parts of the ANSI reference format that only SCREEN COBOL's export needs. */
import { type NoteData, writeNote } from "../../cobol/notes.ts";
import { code } from "../cobol/format.ts";

const COMMENT_MARGIN = "      *    ";

/** Nothing for a note that would say nothing. */
export function note(data: NoteData): string[] {
  const saysSomething = Object.values(data).some((value) => value !== undefined);
  return saysSomething ? writeNote(data).map((line) => COMMENT_MARGIN + line) : [];
}

/** An entry or a sentence, with a clause a line. */
export function entry(depth: number, head: string, clauses: readonly string[]): string[] {
  return [head, ...clauses].flatMap((text, i) =>
    code(i > 0 ? depth + 1 : depth, i < clauses.length ? text : `${text}.`)
  );
}
