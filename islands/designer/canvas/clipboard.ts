/** Copy and paste go through the system's clipboard, so they work between forms, tabs and editors. */
import { itemsFromText, itemsToText } from "../editing/clipboard.ts";
import { pasteItems, removeItems } from "../editing/items.ts";
import { typeLines } from "../editing/typing.ts";
import { type Editor, HOME } from "../state/editor.ts";
import { reportError } from "../state/overlays.ts";
import { tellOfOverflow } from "./overflow.ts";

/** An include names its form from its own folder, so a paste must know where it was copied. */
let lastCopy: { readonly text: string; readonly from: string } | undefined;

export function copied(editor: Editor): string {
  lastCopy = { text: itemsToText(editor.selected.value), from: editor.name };
  return lastCopy.text;
}

export function removeSelected(editor: Editor): void {
  editor.edit({ form: removeItems(editor.form.value, editor.selection.value), selection: [] });
}

/** Items go to the cursor if the user has put it somewhere. Any other text is typed there. */
export function paste(editor: Editor, text: string): void {
  const [form, cursor] = [editor.form.value, editor.cursor.value];
  const from = lastCopy?.text === text.replaceAll("\r", "") ? lastCopy.from : editor.name;
  const items = itemsFromText(text, from, editor.name);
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
