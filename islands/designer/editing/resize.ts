/** Resizing by an edge or a corner. */
import { offsetOf, sizeOf } from "../../../engine/form/layout.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import type {
  BoxItem,
  FieldItem,
  Form,
  FormItem,
  Size,
  TableItem,
} from "../../../engine/form/schema.ts";
import { widthOfTable } from "../../../engine/form/tables.ts";
import { withLength } from "./field_kinds.ts";
import { bottomOf, clamp, rightOf } from "./geometry.ts";
import { changeItems, type Step } from "./items.ts";
import { withColumn } from "./tables.ts";

/** Compass points. */
export type Handle = "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw";

export const HANDLES: Readonly<Record<FormItem["kind"], readonly Handle[]>> = {
  text: [],
  include: [],
  table: ["s"],
  field: ["w", "e", "s"],
  box: ["n", "e", "s", "w", "ne", "se", "sw", "nw"],
};

/** Of a table, only the rows and the column with the index `column` change. */
export function resizeItems(
  form: Form,
  indexes: readonly number[],
  handle: Handle,
  step: Step,
  column = 0,
): Form {
  const size = sizeOf(form);
  return changeItems(form, indexes, (item) => {
    if (item.kind === "text" || item.kind === "include") return {};
    if (item.kind === "table") return resizeTable(item, handle, step, size, column);
    if (item.kind === "box") return resizeBox(item, handle, step, size);
    const isDown = handle === "s" || (handle === "se" && step.rows !== 0);
    return isDown ? repeatField(item, step.rows, size) : stretchField(item, handle, step, size);
  });
}

function resizeBox(box: BoxItem, handle: Handle, step: Step, size: Size): ItemEdit {
  let { row, col } = box;
  let bottom = bottomOf(box);
  let right = rightOf(box);
  if (handle.includes("n")) row = clamp(row + step.rows, 1, Math.min(bottom, size.rows));
  if (handle.includes("w")) col = clamp(col + step.cols, 1, Math.min(right, size.cols));
  if (handle.includes("s")) bottom = clamp(bottom + step.rows, row, size.rows);
  if (handle.includes("e")) right = clamp(right + step.cols, col, size.cols);
  return { row, col, rows: bottom - row + 1, cols: right - col + 1 };
}

function resizeTable(
  table: TableItem,
  handle: Handle,
  step: Step,
  size: Size,
  column: number,
): ItemEdit {
  if (handle !== "e" && step.rows !== 0) {
    const copies = { count: table.rows, rows: table.step };
    return withRows(table, countAfterPull(table.row, copies, step.rows, size));
  }
  const room = Math.max(0, size.cols - table.col + 1 - widthOfTable(table));
  const by = handle === "s" ? 0 : Math.min(step.cols, room);
  return withColumn(
    table,
    column,
    (field) => withLength(field, Math.max(1, field.length + by)) ?? {},
  );
}

/** A table holds at least the rows that it shows. */
export function withRows({ max }: TableItem, rows: number): ItemEdit {
  return { rows, max: max && Math.max(max, rows) };
}

function stretchField(field: FieldItem, handle: Handle, step: Step, size: Size): ItemEdit {
  if (handle === "w") {
    const col = clamp(field.col + step.cols, 1, Math.min(size.cols, field.col + field.length - 1));
    const edit = withLength(field, field.length + field.col - col);
    return edit ? { ...edit, col } : {};
  }
  const room = size.rows * size.cols - offsetOf(field, size.cols);
  return withLength(field, clamp(field.length + step.cols, 1, room)) ?? {};
}

/** Pulling a field down repeats it. */
function repeatField({ row, repeat, initial }: FieldItem, rows: number, size: Size): ItemEdit {
  return withCopies({ repeat, initial }, countAfterPull(row, repeat, rows, size));
}

/** How many copies stand from `row` down, once the last is pulled by `rows`. */
function countAfterPull(
  row: number,
  copies: FieldItem["repeat"],
  rows: number,
  size: Size,
): number {
  const apart = copies?.rows ?? 1;
  const most = Math.max(1, Math.floor((size.rows - row) / apart) + 1);
  const added = Math.sign(rows) * Math.ceil(Math.abs(rows) / apart);
  return clamp((copies?.count ?? 1) + added, 1, most);
}

/** The edit that gives a field this many copies, and no more initial values than copies. */
export function withCopies(
  { repeat, initial }: Pick<FieldItem, "repeat" | "initial">,
  count: number,
): ItemEdit {
  const isList = typeof initial === "object";
  if (count === 1) return { repeat: undefined, initial: isList ? initial[0] : initial };
  return { repeat: { ...repeat, count }, initial: isList ? initial.slice(0, count) : initial };
}
