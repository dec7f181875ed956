/** The keys that move about the canvas. Those with a name in a menu are in `commands/`. */
import { batch } from "@preact/signals";
import { sizeOf } from "../../../engine/form/layout.ts";
import { itemAt, readingOrder, within } from "../editing/geometry.ts";
import { moveItems, type Step } from "../editing/items.ts";
import { resizeItems } from "../editing/resize.ts";
import { focusInspector } from "../inspector/focus.ts";
import type { Editor } from "../state/editor.ts";
import { openInclude } from "../state/includes.ts";
import {
  finishSweep,
  followItem,
  goToItem,
  isArranging,
  isTitling,
  sweep,
  tool,
  typing,
} from "./gestures.ts";
import { leaveLine, startTyping, stopTyping, textBeforeCursor } from "./writing.ts";

/** Further than any screen reaches. */
const FAR = 1000;
/** How many cells an arrow goes with Ctrl or Alt. */
const STRIDE = 5;

const STEPS: Readonly<Record<string, Step>> = {
  ArrowUp: { rows: -1, cols: 0 },
  ArrowDown: { rows: 1, cols: 0 },
  ArrowLeft: { rows: 0, cols: -1 },
  ArrowRight: { rows: 0, cols: 1 },
  Home: { rows: 0, cols: -FAR },
  End: { rows: 0, cols: FAR },
};

export function onCanvasKey(editor: Editor, event: KeyboardEvent): void {
  if (event.isComposing) return;
  // Backspace opens the text before the cursor, and the browser then erases its last character.
  const erasesText = event.key === "Backspace" && editor.selection.value.length === 0;
  if (erasesText && textBeforeCursor(editor) !== undefined) return startTyping(editor);
  const action = typing.value ? typingAction(editor, event) : idleAction(editor, event);
  if (!action) return;
  event.preventDefault();
  batch(action);
}

type Action = (() => void) | undefined;

function typingAction(editor: Editor, { key }: KeyboardEvent): Action {
  if (key === "Enter" || key === "ArrowDown") return () => leaveLine(editor, 1);
  if (key === "ArrowUp") return () => leaveLine(editor, -1);
  return key === "Escape" ? () => stopTyping(editor) : undefined;
}

function idleAction(editor: Editor, event: KeyboardEvent): Action {
  const { key, shiftKey } = event;
  const isModified = event.ctrlKey || event.altKey || event.metaKey;
  if (key in STEPS) {
    const stride = isModified ? STRIDE : 1;
    const step = { rows: STEPS[key].rows * stride, cols: STEPS[key].cols * stride };
    const go = editor.selection.value.length > 0 ? stepSelection : stepCursor;
    return () => go(editor, step, shiftKey);
  }
  if (isModified) return undefined;
  if (key === "Enter") return () => activate(editor);
  if (key === "Escape") return () => escape(editor);
  if (key === "PageDown") return () => walk(editor, 1, shiftKey);
  return key === "PageUp" ? () => walk(editor, -1, shiftKey) : undefined;
}

function stepCursor(editor: Editor, step: Step, sweeps: boolean): void {
  const at = editor.cursor.value;
  const to = within(sizeOf(editor.form.value), {
    row: at.row + step.rows,
    col: at.col + step.cols,
  });
  sweep.value = sweeps ? { from: sweep.value?.from ?? at, to } : undefined;
  editor.cursor.value = to;
}

function stepSelection(editor: Editor, step: Step, resizes: boolean): void {
  const [form, indexes] = [editor.form.value, editor.selection.value];
  editor.edit({
    form: resizes
      ? resizeItems(form, indexes, "se", step, editor.column.value)
      : moveItems(form, indexes, step),
  });
  followItem(editor, indexes[0]);
  isArranging.value = true;
}

/** Goes one step further in: draws the sweep, selects what is under the cursor, or edits it. */
export function activate(editor: Editor): void {
  const cursor = editor.cursor.value;
  if (tool.value !== "select" && tool.value !== "text") {
    sweep.value ??= { from: cursor, to: cursor };
  }
  if (sweep.value) return finishSweep(editor);
  const selected = editor.selected.value;
  const only = selected.length === 1 ? selected[0] : undefined;
  if (only?.kind === "text") return startTyping(editor);
  if (only?.kind === "table") return void (isTitling.value = true);
  if (only?.kind === "include") return openInclude(editor, only);
  if (selected.length > 0) return focusInspector();
  const hit = itemAt(editor.form.value, cursor);
  if (hit === undefined) leaveLine(editor, 1);
  else editor.select([hit]);
}

function escape(editor: Editor): void {
  sweep.value = undefined;
  tool.value = "select";
  editor.select([]);
}

/** Selects the next item in reading order, from the selection or else from the cursor. */
function walk(editor: Editor, direction: 1 | -1, adds: boolean): void {
  const form = editor.form.value;
  const order = readingOrder(form);
  if (order.length === 0) return;
  const before = editor.selection.value;
  const { row, col } = editor.cursor.value;
  const passed = order.filter((at) => (form.items[at].row - row || form.items[at].col - col) < 0);
  const position = before.length > 0
    ? order.indexOf(before[before.length - 1]) + direction
    : passed.length + Math.min(0, direction);
  const next = order.at(position % order.length)!;
  goToItem(editor, next);
  if (adds) editor.select([...before.filter((one) => one !== next), next]);
}
