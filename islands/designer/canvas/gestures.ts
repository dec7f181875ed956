/** What is under way on the canvas, whether by pointer or by keyboard. */
import { batch, signal } from "@preact/signals";
import { type Place, sizeOf } from "../../../engine/form/layout.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { between, cornerOf, itemsIn, type Rect, within } from "../editing/geometry.ts";
import { addBox, addField } from "../editing/items.ts";
import { addTable } from "../editing/tables.ts";
import type { Editor } from "../state/editor.ts";

export type Tool = "select" | "text" | Shape;
/** What a sweep can draw. */
type Shape = "field" | "box" | "table";

/** A line being typed. Each keystroke writes the whole line afresh on the form as it was before. */
export interface Typing {
  readonly form: Form;
  readonly place: Place;
  readonly replacing?: number;
  /** The form as the last keystroke left it. */
  readonly written: Form;
}

export const CARET_ID = "caret";

export const tool = signal<Tool>("select");
/** The cells being swept out, from where the sweep began. */
export const sweep = signal<{ readonly from: Place; readonly to: Place } | undefined>(undefined);
export const typing = signal<Typing | undefined>(undefined);
/** Whether the title of the selected table's current column is being typed in place. */
export const isTitling = signal(false);
/** The cell under the pointer, while that is on an item. */
export const hovered = signal<Place | undefined>(undefined);
/** Whether the selection is being moved or resized, which is when guides show. */
export const isArranging = signal(false);

export function caret(): HTMLInputElement | null {
  return document.getElementById(CARET_ID) as HTMLInputElement | null;
}

export function focusCanvas(): void {
  caret()?.focus({ preventScroll: true });
}

export function placeCursor(editor: Editor, place: Place): void {
  editor.cursor.value = within(sizeOf(editor.form.value), place);
}

export function followItem(editor: Editor, index: number): void {
  const form = editor.form.value;
  placeCursor(editor, cornerOf(form.items[index], sizeOf(form)));
}

/** Selects an item and brings the cursor to it. */
export function goToItem(editor: Editor, index: number): void {
  batch(() => {
    editor.select([index]);
    followItem(editor, index);
  });
}

/** What a sweep will do. Over empty cells even the select tool draws: a field on a row, else a box. */
export function outcomeOf(form: Form, rect: Rect): "select" | Shape {
  if (tool.value !== "select" && tool.value !== "text") return tool.value;
  if (itemsIn(form, rect).length > 0 || (rect.rows === 1 && rect.cols === 1)) return "select";
  return rect.rows === 1 ? "field" : "box";
}

/** Draws what was swept, or adds the items in it to the selection. */
export function finishSweep(editor: Editor): void {
  if (!sweep.value) return;
  const rect = between(sweep.value.from, sweep.value.to);
  const form = editor.form.value;
  const outcome = outcomeOf(form, rect);
  batch(() => {
    if (outcome === "select") {
      editor.select([...new Set([...editor.selection.value, ...itemsIn(form, rect)])]);
    } else {
      const drawn = rect.rows * rect.cols > 1 ? rect : usualRect(form, rect, outcome);
      editor.edit({ field: addField, box: addBox, table: addTable }[outcome](form, drawn));
    }
    sweep.value = undefined;
    tool.value = "select";
  });
}

const USUAL_SIZES = {
  field: { rows: 1, cols: 10 },
  box: { rows: 5, cols: 24 },
  table: { rows: 6, cols: 34 },
};

/** What a click with a drawing tool makes. */
function usualRect(form: Form, from: Place, kind: Shape): Rect {
  const { rows, cols } = USUAL_SIZES[kind];
  return between(
    from,
    within(sizeOf(form), { row: from.row + rows - 1, col: from.col + cols - 1 }),
  );
}
