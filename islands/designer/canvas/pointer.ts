/** Clicks and drags on the canvas. */
import { batch } from "@preact/signals";
import { type Place, sizeOf } from "../../../engine/form/layout.ts";
import type { Form, Size } from "../../../engine/form/schema.ts";
import { itemAt, within } from "../editing/geometry.ts";
import { moveItems, type Step } from "../editing/items.ts";
import { type Handle, resizeItems } from "../editing/resize.ts";
import { columnAt } from "../editing/tables.ts";
import type { Editor } from "../state/editor.ts";
import {
  finishSweep,
  focusCanvas,
  followItem,
  isArranging,
  placeCursor,
  sweep,
  tool,
} from "./gestures.ts";
import { startTyping, stopTyping } from "./writing.ts";

/** A smaller movement is a click with a shaky hand, not a drag. */
const DRAG_THRESHOLD_PX = 4;
const MAIN_BUTTON = 0;

interface Drag {
  move(cell: Place, step: Step): void;
  end(hasMoved: boolean): void;
}

export function cellAt({ clientX, clientY }: MouseEvent, sheet: Element, size: Size): Place {
  const { left, top, width, height } = sheet.getBoundingClientRect();
  return {
    row: Math.floor((clientY - top) / height * size.rows) + 1,
    col: Math.floor((clientX - left) / width * size.cols) + 1,
  };
}

export function press(editor: Editor, event: PointerEvent, sheet: HTMLElement): void {
  stopTyping(editor);
  focusCanvas();
  const form = editor.form.value;
  const cell = cellAt(event, sheet, sizeOf(form));
  const hit = itemAt(form, cell);
  if (event.button !== MAIN_BUTTON) {
    if (hit === undefined) placeCursor(editor, cell);
    if (!editor.selection.value.includes(hit!)) editor.select(hit === undefined ? [] : [hit]);
    return;
  }
  const drag = batch(() => {
    isArranging.value = false;
    sweep.value = undefined;
    placeCursor(editor, cell);
    const { handle, column } = (event.target as HTMLElement).dataset;
    const item = form.items[hit ?? -1];
    if (column) editor.column.value = Number(column);
    else if (item?.kind === "table" && !handle) editor.column.value = columnAt(item, cell.col);
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    if (handle) {
      return arrange(
        editor,
        (form, at, step) => resizeItems(form, at, handle as Handle, step, editor.column.value),
      );
    }
    if (tool.value === "text") return write(editor);
    return hit === undefined || tool.value !== "select"
      ? sweepFrom(editor, adds)
      : grab(editor, hit, adds);
  });
  if (drag) follow(editor, event, sheet, drag);
}

function write(editor: Editor): undefined {
  editor.select([]);
  startTyping(editor);
}

function sweepFrom(editor: Editor, adds: boolean): Drag {
  const from = editor.cursor.value;
  if (!adds) editor.select([]);
  if (tool.value !== "select") sweep.value = { from, to: from };
  return {
    move: (cell) => sweep.value = { from, to: within(sizeOf(editor.form.value), cell) },
    end: () => finishSweep(editor),
  };
}

function grab(editor: Editor, hit: number, adds: boolean): Drag {
  const before = editor.selection.value;
  const wasSelected = before.includes(hit);
  if (!wasSelected) editor.select(adds ? [...before, hit] : [hit]);
  const moving = arrange(editor, moveItems);
  return {
    move: moving.move,
    end(hasMoved): void {
      moving.end(hasMoved);
      if (hasMoved) followItem(editor, hit);
      else if (wasSelected) editor.select(adds ? before.filter((one) => one !== hit) : [hit]);
    },
  };
}

function arrange(
  editor: Editor,
  change: (form: Form, indexes: readonly number[], step: Step) => Form,
): Drag {
  const [form, indexes] = [editor.form.value, editor.selection.value];
  let last = { rows: 0, cols: 0 };
  let written = form;
  editor.endGroup();
  return {
    move(_, step): void {
      // Dragging on would undo a change that came from the disk or from another tab.
      if (editor.form.value !== written) return;
      if (step.rows === last.rows && step.cols === last.cols) return;
      last = step;
      batch(() => {
        isArranging.value = true;
        editor.edit({ form: change(form, indexes, step), selection: indexes }, "drag");
      });
      written = editor.form.value;
    },
    end(): void {
      if (editor.form.value === form) editor.cancelGroup();
      editor.endGroup();
      isArranging.value = false;
    },
  };
}

/** Feeds a drag until the button comes up. Escape calls it off. */
function follow(editor: Editor, down: PointerEvent, sheet: HTMLElement, drag: Drag): void {
  const size = sizeOf(editor.form.value);
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  const cancel = () => {
    listening.abort();
    editor.cancelGroup();
    sweep.value = undefined;
    isArranging.value = false;
  };
  addEventListener("pointermove", (event) => {
    const [x, y] = [event.clientX - down.clientX, event.clientY - down.clientY];
    hasMoved ||= Math.hypot(x, y) >= DRAG_THRESHOLD_PX;
    if (!hasMoved) return;
    const { width, height } = sheet.getBoundingClientRect();
    const step = {
      rows: Math.round(y / height * size.rows),
      cols: Math.round(x / width * size.cols),
    };
    drag.move(cellAt(event, sheet, size), step);
  }, options);
  addEventListener("pointerup", () => {
    listening.abort();
    drag.end(hasMoved);
  }, options);
  addEventListener("pointercancel", cancel, options);
  addEventListener("keydown", (event) => {
    // No other key may edit the form under a drag that works from its earlier state.
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Escape") cancel();
  }, options);
}
