/** Items on the clipboard are JSON as a form file has it, so they also paste to and from an editor. */
import { type FormItem, formSchema } from "../../../engine/form/schema.ts";

export function itemsToText(items: readonly FormItem[]): string {
  return items.map((item) => JSON.stringify(item)).join(",\n");
}

/** The items in a text, or undefined if it is anything else. */
export function itemsFromText(text: string): readonly FormItem[] | undefined {
  try {
    const items = formSchema.shape.items.parse(JSON.parse(`[${text.trim().replace(/,$/, "")}]`));
    return items.length > 0 ? items as readonly FormItem[] : undefined;
  } catch {
    return undefined;
  }
}
