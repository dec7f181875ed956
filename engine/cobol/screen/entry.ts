/** An entry of the Screen Section: a level, a name and clauses. */
import { type Clauses, isKeyword, readClauses } from "./clauses.ts";
import type { Note } from "../notes.ts";
import { Fault, isName, type Sentence, Words } from "../sentences.ts";

export interface Entry {
  readonly line: number;
  readonly level: number;
  /** Undefined for FILLER. */
  readonly name?: string;
  readonly clauses: Clauses;
  readonly notes: readonly Note[];
}

const DEEPEST_LEVEL = 49;

/** An exported field and its data item have these, which keep both clear of the reserved words. */
export const FIELD_SUFFIX = "-FLD";
export const DATA_SUFFIX = "-WS";

export function readEntry({ tokens, notes, isWhole }: Sentence): Entry {
  const words = new Words(tokens);
  const { line } = words;
  const level = words.integer("a level number", 1, DEEPEST_LEVEL);
  const name = isName(words.word) && !isKeyword(words.word) ? words.take().text : "FILLER";
  const clauses = readClauses(words);
  if (!isWhole) {
    throw new Fault(words.line, "the file ends within an entry", "end it with a period");
  }
  return { line, level, name: name === "FILLER" ? undefined : name, clauses, notes };
}

/** Empty if neither the field nor a data item gives one. */
export function fieldNameOf(
  { name, clauses: { from, to } }: Pick<Entry, "name" | "clauses">,
): string {
  const data = to ?? from ?? "";
  const stem = data.slice(0, -DATA_SUFFIX.length);
  const isPaired = data === stem + DATA_SUFFIX && name === stem + FIELD_SUFFIX;
  return (isPaired ? stem : name ?? data).toLowerCase();
}
