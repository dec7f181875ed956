import { readJson } from "../engine/form/json.ts";
import type { Form } from "../engine/form/schema.ts";
import type { SomeValues } from "../engine/session/terminal.ts";
import { checkValues } from "../engine/session/check_values.ts";
import type { Model } from "../engine/terminals/model.ts";
import { readInput, report } from "../library/files.ts";

/** Reads a file of a form's values, if one is named, and prints its warnings. */
export function loadValues(
  path: string | undefined,
  form: Form,
  model: Model,
): SomeValues | undefined {
  if (path === undefined) return undefined;
  const file = readJson(readInput(path));
  if ("severity" in file) return void report(path, [file]);
  const problems = checkValues(form, file.value, model);
  report(
    path,
    problems.map((problem) => ({ ...problem, line: file.lineOf([problem.field ?? ""]) })),
  );
  return file.value as SomeValues;
}
