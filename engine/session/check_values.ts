/** What is wrong with a file of values for a form. */
import { explainMisfit } from "../form/check_field.ts";
import { MISFIT, withoutPadding } from "../form/field_text.ts";
import { formatOf } from "../form/formats/format.ts";
import { isObject } from "../form/json.ts";
import type { Layout } from "../form/layout.ts";
import { type Finding, type Problem, quote } from "../form/problem.ts";
import { demandOf } from "../form/rule_messages.ts";
import { refusesCharactersOf } from "../form/rules.ts";
import type { Field, Form } from "../form/schema.ts";
import type { Model } from "../terminals/model.ts";
import { fitText, hasControl, widthOf } from "../text/cells.ts";
import { Mismatch, valueSharesOf } from "./cells.ts";
import { layoutOf } from "./layouts.ts";

/** Each problem names its field or table, which has one at most. */
export function checkValues(
  form: Form,
  data: unknown,
  model: Model,
): (Problem & { field?: string })[] {
  if (!isObject(data)) {
    const message = "the values must be a JSON object";
    return [{ severity: "error", message, fix: 'write {"name": "value"}' }];
  }
  return Object.entries(data).flatMap(([field, value]) => {
    const problems = problemsOf(layoutOf(form), { [field]: value }, model);
    const worst = problems.find(({ severity }) => severity === "error") ?? problems[0];
    return worst ? [{ ...worst, field }] : [];
  });
}

function problemsOf(layout: Layout, values: object, model: Model): Problem[] {
  try {
    return valueSharesOf(layout, values).flatMap(([{ field, row }, value]) => {
      const { cause, fix, severity = "error" } = checkText(field, value, model) ?? {};
      const place = `${quote(field.name, Infinity)}${field.column ? ` in row ${row + 1}` : ""}`;
      return cause ? [{ severity, message: `the value of field ${place} ${cause}`, fix }] : [];
    });
  } catch (error) {
    if (error instanceof Mismatch) return [error.problem];
    throw error;
  }
}

function checkText(field: Field, text: unknown, { id, driver }: Model): Finding | undefined {
  const warning = (cause: string): Finding => ({ cause, severity: "warning" });
  if (typeof text !== "string") {
    const fix = "put it in double quotes, so that 007 and 19.90 stay whole";
    return { cause: "is not a string", fix };
  }
  if (formatOf(field)) {
    const misfit = explainMisfit(field, text);
    return misfit && { ...misfit, ...warning(`${misfit.cause}, and shows as ${MISFIT}s`) };
  }
  const width = widthOf(withoutPadding(field, text));
  if (width > field.length) {
    const cause = `has ${width} characters, and the field holds ${field.length}`;
    return { cause, fix: "shorten it" };
  }
  if (hasControl(text)) return warning("has a control character, shown as a space");
  if (fitText(text, driver.carries) !== text) {
    return warning(`has characters that ${id} cannot show, and is approximated`);
  }
  if (!refusesCharactersOf(field, text)) return undefined;
  return warning(`must be changed by the operator, as the field ${demandOf(field, "characters")}`);
}
