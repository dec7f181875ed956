/** Turns typed lines into items: underscores draw a field, and the rest is text. */
import { InputError } from "../../../engine/errors.ts";
import { drawnFields } from "../../../engine/form/formats/drawn_field.ts";
import type { Place } from "../../../engine/form/layout.ts";
import { type Form, type FormItem, MAX_SIDE, type TextItem } from "../../../engine/form/schema.ts";
import { hasControl, widthOf } from "../../../engine/text/cells.ts";
import { itemAt } from "./geometry.ts";
import { addField, addItems, type Edited, removeItems } from "./items.ts";

const TAB_STOP = 8;

/** Writes a line at a place. Given `replacing`, the line takes that text's look and position in the file. */
export function typeLine(form: Form, place: Place, line: string, replacing?: number): Edited {
  const old = replacing === undefined ? undefined : form.items[replacing] as TextItem;
  let result = replacing === undefined ? form : removeItems(form, [replacing]);
  const kept = result.items.length;
  // Outer spaces are visible in reverse or underlined text, and around a frame's title.
  const spacesShow = old?.video?.length ||
    result.items[itemAt(result, place) ?? -1]?.kind === "box";
  const cells = printable(line);
  const placeAt = (index: number): Place => ({
    row: place.row,
    col: place.col + widthOf(cells.slice(0, index)),
  });
  let done = 0;
  const addTextUpTo = (end: number): void => {
    const part = cells.slice(done, end);
    const text = spacesShow ? part : part.trim();
    const start = placeAt(done + part.indexOf(text));
    if (text !== "") result = addItems(result, [{ ...old, kind: "text", ...start, text }]).form;
  };
  for (const { index, field } of drawnFields(cells)) {
    // The one underscore in `a_b` is text.
    if (field.length === 1 && /\S_|_\S/.test(cells.slice(Math.max(0, index - 1), index + 2))) {
      continue;
    }
    addTextUpTo(index);
    result = addField(result, { ...placeAt(index), rows: 1, cols: field.length }, field).form;
    done = index + field.length;
  }
  addTextUpTo(cells.length);
  return movedTo(result, kept, replacing ?? kept);
}

/** Writes several lines, one under another. What passes the screen's edge is kept, as a problem. */
export function typeLines(form: Form, place: Place, text: string): Edited {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const isTooLong = (line: string): boolean => line.trimEnd().length > MAX_SIDE;
  if (place.row + lines.length - 1 > MAX_SIDE || lines.some(isTooLong)) {
    throw new InputError(`Nothing was pasted: no form has more than ${MAX_SIDE} rows or columns.`);
  }
  const typed = lines.reduce(
    (so, line, index) => typeLine(so, { ...place, row: place.row + index }, line).form,
    form,
  );
  return { form: typed, selection: [...typed.items.keys()].slice(form.items.length) };
}

/** Moves the items from `first` on to `index`, and selects them. */
function movedTo(form: Form, first: number, index: number): Edited {
  const added: FormItem[] = form.items.slice(first);
  const items = form.items.slice(0, first).toSpliced(index, 0, ...added);
  return { form: { ...form, items }, selection: added.map((_, offset) => index + offset) };
}

function printable(line: string): string {
  let text = "";
  for (const character of line) {
    if (character === "\t") text += " ".repeat(TAB_STOP - text.length % TAB_STOP);
    else text += hasControl(character) ? " " : character;
  }
  return text;
}
