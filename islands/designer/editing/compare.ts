import type { Form, FormItem } from "../../../engine/form/schema.ts";
import { writeForm } from "../../../engine/form/write.ts";

/** Whether two forms would be saved as the same file. It runs at each edit, so it skips shared items. */
export function isSameForm(a: Form, b: Form): boolean {
  const textOf = (form: Form, ...items: FormItem[]) => writeForm({ ...form, items });
  const bare = { name: "", items: [] };
  if (a === b) return true;
  return a.items.length === b.items.length && textOf(a) === textOf(b) &&
    a.items.every((item, at) =>
      item === b.items[at] || textOf(bare, item) === textOf(bare, b.items[at])
    );
}
