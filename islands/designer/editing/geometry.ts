/** Where items lie, in cells counted from 1. These work on forms with problems too. */
import { type Place, rowsOf, sizeOf } from "../../../engine/form/layout.ts";
import type { FieldItem, Form, FormItem, Size } from "../../../engine/form/schema.ts";
import { widthOf } from "../../../engine/text/cells.ts";
import { partsOf } from "./parts.ts";

export interface Rect extends Place, Size {}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function within(size: Size, { row, col }: Place): Place {
  return { row: clamp(row, 1, size.rows), col: clamp(col, 1, size.cols) };
}

export function bottomOf(rect: Rect): number {
  return rect.row + rect.rows - 1;
}

export function rightOf(rect: Rect): number {
  return rect.col + rect.cols - 1;
}

export function isWithin(size: Size, rect: Rect): boolean {
  return bottomOf(rect) <= size.rows && rightOf(rect) <= size.cols;
}

export function between(a: Place, b: Place): Rect {
  return {
    row: Math.min(a.row, b.row),
    col: Math.min(a.col, b.col),
    rows: Math.abs(a.row - b.row) + 1,
    cols: Math.abs(a.col - b.col) + 1,
  };
}

export function union(rects: readonly Rect[]): Rect {
  return rects.reduce((a, b) =>
    between(
      { row: Math.min(a.row, b.row), col: Math.min(a.col, b.col) },
      { row: Math.max(bottomOf(a), bottomOf(b)), col: Math.max(rightOf(a), rightOf(b)) },
    )
  );
}

function meets(a: Rect, b: Rect): boolean {
  return a.row <= bottomOf(b) && b.row <= bottomOf(a) && a.col <= rightOf(b) && b.col <= rightOf(a);
}

export interface Span extends Rect {
  /** Which copy of a repeated field it belongs to, and how far into that copy it starts. */
  readonly copy: number;
  readonly offset: number;
}

/** A field's cells, a row at a time. Of the rows below the screen, only the first is given. */
export function spansOf(field: FieldItem, size: Size): Span[] {
  const lastRow = Math.max(size.rows + 1, field.row);
  return rowsOf(field).flatMap((firstRow, copy) => {
    const spans: Span[] = [];
    let { col } = field;
    for (let row = firstRow, offset = 0; offset < field.length && row <= lastRow; row++) {
      const room = col > size.cols ? field.length : size.cols - col + 1;
      const cols = Math.min(room, field.length - offset);
      spans.push({ row, col, rows: 1, cols, copy, offset });
      offset += cols;
      col = 1;
    }
    return spans;
  });
}

/** The cells that an item takes. A box is hollow, and a table solid. */
export function rectsOf(item: FormItem, size: Size): Rect[] {
  if (item.kind === "include" || item.kind === "table") {
    const rects = partsOf(item).flatMap((part) => rectsOf(part, size));
    return item.kind === "table" ? [union(rects)] : rects;
  }
  if (item.kind === "field") return spansOf(item, size);
  const { row, col } = item;
  if (item.kind === "text") return [{ row, col, rows: 1, cols: Math.max(1, widthOf(item.text)) }];
  const { rows, cols } = item;
  return [
    { row, col, rows: 1, cols },
    { row: bottomOf(item), col, rows: 1, cols },
    { row, col, rows, cols: 1 },
    { row, col: rightOf(item), rows, cols: 1 },
  ];
}

export function boundsOf(item: FormItem, size: Size): Rect {
  const isPlainField = item.kind === "field" && !item.repeat &&
    item.col + item.length - 1 <= size.cols;
  return isPlainField
    ? { row: item.row, col: item.col, rows: 1, cols: item.length }
    : union(rectsOf(item, size));
}

/** Where an item starts to show. For an include or a table, that is not its own row and column. */
export function cornerOf(item: FormItem, size: Size): Place {
  return item.kind === "include" || item.kind === "table" ? boundsOf(item, size) : item;
}

export function boundsOfAll(form: Form, indexes: readonly number[]): Rect {
  return union(indexes.map((index) => boundsOf(form.items[index], sizeOf(form))));
}

export function itemsIn(form: Form, rect: Rect): number[] {
  const size = sizeOf(form);
  return form.items.flatMap((item, index) =>
    rectsOf(item, size).some((part) => meets(part, rect)) ? [index] : []
  );
}

/** The item on top at a cell. A title is on top of its frame. */
export function itemAt(form: Form, place: Place): number | undefined {
  const found = itemsIn(form, between(place, place));
  return found.findLast((index) => form.items[index].kind !== "box") ?? found.at(-1);
}

export function readingOrder({ items }: Form): number[] {
  return [...items.keys()].sort((a, b) =>
    items[a].row - items[b].row || items[a].col - items[b].col
  );
}
