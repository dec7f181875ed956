import type { ItemEdit } from "../../../engine/form/problem.ts";
import { type FormItem, MAX_NAME } from "../../../engine/form/schema.ts";
import { changeItems } from "../editing/items.ts";
import { allPartsOf } from "../editing/parts.ts";
import { withSample } from "../editing/samples.ts";
import type { Editor } from "../state/editor.ts";

export function nameFault(name: string): string | undefined {
  return name.length >= 1 && name.length <= MAX_NAME
    ? undefined
    : `From 1 to ${MAX_NAME} characters`;
}

/**
 * Edits the selection. If that renames a field, a table or a column, its samples and the form's `messageField` follow,
 * unless the old name or the new is another field's too.
 */
export function editKeepingNames(
  editor: Editor,
  edit: (item: FormItem) => ItemEdit,
  group?: string,
): void {
  let form = changeItems(editor.form.value, editor.selection.value, edit);
  let samples = editor.samples.value;
  const [before, after] = [editor.form.value, form].map((one) =>
    allPartsOf(one).flatMap((part) => part.kind === "field" ? part.name : [])
  );
  before.forEach((old, index) => {
    const name = after[index];
    if (name === old || before.includes(name) || after.includes(old)) return;
    samples = withSample(withSample(samples, old, undefined), name, samples.get(old));
    if (form.messageField === old) form = { ...form, messageField: name };
  });
  editor.edit({ form, samples }, group);
}
