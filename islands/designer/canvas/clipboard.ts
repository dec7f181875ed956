/** Copy and paste go through the system's clipboard, so they work between forms, tabs and editors. */
import { sizeOf } from "../../../engine/form/layout.ts";
import { itemsFromText, itemsToText } from "../editing/clipboard.ts";
import { boundsOf, isWithin } from "../editing/geometry.ts";
import { pasteItems, removeItems } from "../editing/items.ts";
import { typeLines } from "../editing/typing.ts";
import { type Editor, HOME } from "../state/editor.ts";
import { reportError } from "../state/overlays.ts";
import { counted } from "../state/wording.ts";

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
    return reportError(error);
  }
  const size = sizeOf(form);
  const outside = editor.form.value.items.slice(form.items.length)
    .filter((item) => !isWithin(size, boundsOf(item, size)));
  if (outside.length === 0) return;
  reportError(
    `The paste put ${counted(outside.length, "item")} past the screen’s edge. ` +
      "Nothing is lost: see Problems, or make the form larger.",
  );
}
