/** Copy and paste go through the system's clipboard, so they work between forms, tabs and editors. */
import { itemsFromText, itemsToText } from "../editing/clipboard.ts";
import { pasteItems, removeItems } from "../editing/items.ts";
import { typeLines } from "../editing/typing.ts";
import { type Editor, HOME } from "../state/editor.ts";
import { reportError } from "../state/overlays.ts";
import { tellOfOverflow } from "./overflow.ts";

export function copied(editor: Editor): string {
  return itemsToText(editor.selected.value);
}

export function removeSelected(editor: Editor): void {
  editor.edit({ form: removeItems(editor.form.value, editor.selection.value), selection: [] });
}

/** Items go to the cursor if the user has put it somewhere. Any other text is typed there. */
export function paste(editor: Editor, text: string): void {
  const [form, cursor] = [editor.form.value, editor.cursor.value];
  const items = itemsFromText(text);
  const isAimed = cursor !== HOME && editor.selection.value.length === 0;
  try {
    editor.edit(
      items ? pasteItems(form, items, isAimed ? cursor : undefined) : typeLines(form, cursor, text),
    );
  } catch (error) {
    reportError(error);
  }
  tellOfOverflow(form, editor.form.value);
}
