import type { Layout } from "../form/layout.ts";
import { describeItem, quote } from "../form/problem.ts";
import type { Field, FieldItem, Form } from "../form/schema.ts";
import type { FormPlan } from "./plan.ts";
import type { Exported } from "./target.ts";

export type Warning = Exported["warnings"][number];

export function fieldsOf(form: Form): FieldItem[] {
  return form.items.filter((item) => item.kind === "field");
}

/** `cause` follows the field's name and place: `has a range, which the TAL does not check`. */
export function fieldWarning(form: Form, field: FieldItem, cause: string, fix: string): Warning {
  const message = `${describeItem(field)} ${cause}`;
  return { severity: "warning", form: form.name, item: form.items.indexOf(field), message, fix };
}

/** The same for a field of a layout, which may come from a table or an include of the author's. */
export function layoutWarning(layout: Layout, field: Field, cause: string, fix: string): Warning {
  const warning = fieldWarning(layout.form, field, cause, fix);
  return { ...warning, item: layout.origins[warning.item!].item };
}

/** None of the host languages has regular expressions. */
export function patternWarnings(form: Form, language: string): Warning[] {
  return fieldsOf(form).flatMap((field) => {
    if (field.pattern === undefined || field.protected) return [];
    const cause = `has the pattern ${quote(field.pattern, Infinity)}, which the ${language}`;
    return [fieldWarning(form, field, `${cause} does not enforce`, "check it in your program")];
  });
}

/** Help goes by the cursor's field, and exported code does not ask a block terminal for that. */
export function helpWarnings({ form, conversation }: FormPlan, language: string): Warning[] {
  const helped = fieldsOf(form).filter((field) => field.help && !field.protected);
  if (conversation.input.kind !== "block" || helped.length === 0) return [];
  const names = helped.map(({ name }) => quote(name, Infinity)).join(", ");
  const message = `the ${language} does not show the help of ${names}`;
  return [{ severity: "warning", form: form.name, message, fix: "put what matters on the form" }];
}

/** A warning as a sentence for a comment. */
export function warningText({ message, fix }: Warning): string {
  return `Warning: ${message}; ${fix}.`;
}
