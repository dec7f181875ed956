import type { Layout } from "../form/layout.ts";
import { describeItem } from "../form/problem.ts";
import type { Field } from "../form/schema.ts";
import type { Exported } from "./target.ts";

export type Warning = Exported["warnings"][number];

/**
 * `cause` follows the field's name and place: `has a range, which the TAL does not check`. The
 * warning points to the author's item, which may be the table or the include that has the field.
 */
export function layoutWarning(layout: Layout, field: Field, cause: string, fix: string): Warning {
  const { form, origins } = layout;
  const { item } = origins[form.items.indexOf(field)];
  const message = `${describeItem(field)} ${cause}`;
  return { severity: "warning", form: form.name, item, message, fix };
}

/** A warning as a sentence for a comment. */
export function warningText({ message, fix }: Warning): string {
  return `Warning: ${message}; ${fix}.`;
}
