/** Names for new fields and forms. */
import { type Form, MAX_NAME } from "../../../engine/form/schema.ts";
import { allPartsOf } from "./parts.ts";

/** Leaves room for the number that makes a name unique. */
const MAX_STEM = MAX_NAME - 6;

/** The names of the form's values: those of its fields and tables, included ones too. */
export function fieldNames(form: Form): Set<string> {
  const fields = allPartsOf(form).filter((part) => part.kind === "field");
  return new Set(fields.map(({ name, column }) => column?.table ?? name));
}

/** `qty`, else `qty_2`, `qty_3` and so on. Letter case is no difference, as in COBOL or on Windows. */
export function uniqueName(wanted: string, taken: Iterable<string>): string {
  const used = new Set([...taken].map((name) => name.toLowerCase()));
  if (!used.has(wanted.toLowerCase())) return wanted;
  const stem = wanted.replace(/_\d+$/, "").slice(0, MAX_STEM);
  let number = 2;
  while (used.has(`${stem}_${number}`.toLowerCase())) number++;
  return `${stem}_${number}`;
}
