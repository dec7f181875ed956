import assert from "node:assert/strict";
import { checkForm } from "../../engine/form/check.ts";
import { layOut } from "../../engine/form/layout.ts";
import { formatProblem, isError } from "../../engine/form/problem.ts";
import { readForm } from "../../engine/form/read.ts";
import type { Form } from "../../engine/form/schema.ts";
import { writeForm } from "../../engine/form/write.ts";
import { type ImportOptions, importScreens } from "../../engine/import/import.ts";

/** The forms as their files would have them, each found sound, and the problems as printed. */
export function imported(
  source: string | Uint8Array,
  options: Partial<ImportOptions> = {},
): { forms: Form[]; problems: string[] } {
  const bytes = typeof source === "string" ? new TextEncoder().encode(source) : source;
  const { forms, problems } = importScreens(bytes, { name: "screen", ...options });
  for (const form of forms) {
    assert.deepEqual(checkForm(form).filter(isError), []);
    assert.deepEqual(readForm(writeForm(form)).problems.filter(isError), []);
  }
  return {
    forms: forms.map((form) => JSON.parse(writeForm(form))),
    problems: problems.map((problem) => formatProblem("f", problem)),
  };
}

/** The screen's rows, with underscores for the fields. */
export function drawn(form: Form): string[] {
  const { rows, cols, labels, slots } = layOut(form);
  const cells = new Array(rows * cols).fill(" ");
  for (const { start, text } of labels) cells.splice(start, text.length, ...text);
  for (const { start, length } of slots) cells.fill("_", start, start + length);
  return Array.from(
    { length: rows },
    (_, row) => cells.slice(row * cols, (row + 1) * cols).join("").trimEnd(),
  );
}
