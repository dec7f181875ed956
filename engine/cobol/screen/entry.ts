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

type Named = Pick<Entry, "name" | "clauses">;

/** Whether the field and its data item are named as an export names them. */
export function isPaired({ name, clauses: { from, to } }: Named): boolean {
  const stem = name?.slice(0, -FIELD_SUFFIX.length);
  return name === stem + FIELD_SUFFIX && (to ?? from) === stem + DATA_SUFFIX;
}

/** Empty if neither the field nor a data item gives one. */
export function fieldNameOf(entry: Named): string {
  const { name, clauses: { from, to } } = entry;
  return (isPaired(entry) ? name!.slice(0, -FIELD_SUFFIX.length) : name ?? to ?? from ?? "")
    .toLowerCase();
}

/** The form that a section of a copy library draws. An export gives its sections this suffix. */
export const SECTION_SUFFIX = "-PART";

export function formNameOf(section: string): string {
  return section.replace(new RegExp(`(?<=.)${SECTION_SUFFIX}$`), "").toLowerCase();
}
