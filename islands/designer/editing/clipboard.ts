/** Items on the clipboard are JSON as a form file has it, so they also paste to and from an editor. */
import { afterMoves } from "../../../engine/form/moving.ts";
import { type Form, type FormItem, formSchema } from "../../../engine/form/schema.ts";

export function itemsToText(items: readonly FormItem[]): string {
  return items.map((item) => JSON.stringify(item)).join(",\n");
}

/** The items in a text, carried from one form's path to another's. Undefined for any other text. */
export function itemsFromText(text: string, from = "", to = from): readonly FormItem[] | undefined {
  try {
    const items = formSchema.shape.items.parse(JSON.parse(`[${text.trim().replace(/,$/, "")}]`));
    return items.length > 0
      ? afterMoves({ name: "", items } as Form, from, new Map([[from, to]])).items
      : undefined;
  } catch {
    return undefined;
  }
}
