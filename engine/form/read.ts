import { examineForm } from "./check.ts";
import { type FormSource, linkIncludes } from "./includes.ts";
import { type Path, readJson } from "./json.ts";
import type { Problem } from "./problem.ts";
import type { Form } from "./schema.ts";
import { checkShape } from "./shape.ts";

export interface FormReading {
  /** There if the data has the shape of a form, even one with errors such as an overlap. */
  readonly form?: Form;
  /** The same, with the forms that it includes in place of their names. */
  readonly linked?: Form;
  /** Every fault at once. */
  readonly problems: Problem[];
  /** Gives a later problem of this form its line in the file. */
  locate(problem: Problem): Problem;
}

/** Reads a form's file. Without `source`, an include by name is among its problems. */
export function readForm(content: string | Uint8Array, source?: FormSource): FormReading {
  const file = readJson(content);
  if ("severity" in file) return { problems: [file], locate: (problem) => problem };
  return parseForm(file.value, source, file.lineOf);
}

/** Reads a form that is data already. */
export function parseForm(
  data: unknown,
  source?: FormSource,
  lineOf?: (path: Path) => number | undefined,
): FormReading {
  const locate = (problem: Problem): Problem =>
    problem.item === undefined ? problem : { ...problem, line: lineOf?.(["items", problem.item]) };
  const { salvaged, faults } = checkShape(data);
  const linking = salvaged && source ? linkIncludes(salvaged, source) : undefined;
  const linked = linking?.form ?? salvaged;
  const problems = [
    ...faults.map(({ path, ...problem }) => ({ ...problem, line: lineOf?.(path) })),
    ...[...linking?.problems ?? [], ...linked ? examineForm(linked).problems : []].map(locate),
  ].sort((a, b) => (a.item ?? -1) - (b.item ?? -1));
  return faults.length === 0 ? { form: salvaged, linked, problems, locate } : { problems, locate };
}
