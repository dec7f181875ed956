/** Lining items up, and the guides that show when they are. */
import { sizeOf } from "../../../engine/form/layout.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import { type Form, type FormItem, MAX_SIDE } from "../../../engine/form/schema.ts";
import { boundsOf, boundsOfAll, clamp, cornerOf, type Rect, union } from "./geometry.ts";
import { changeItems } from "./items.ts";

export type Axis = "row" | "col";
export type Alignment = "start" | "center" | "end";

const EXTENT = { row: "rows", col: "cols" } as const;
const SHARE_BEFORE = { start: 0, center: 0.5, end: 1 };

/** Aligns items with each other, or a single one with the screen. */
export function alignItems(
  form: Form,
  indexes: readonly number[],
  axis: Axis,
  alignment: Alignment,
): Form {
  const size = sizeOf(form);
  const frame = indexes.length > 1 ? boundsOfAll(form, indexes) : { row: 1, col: 1, ...size };
  return changeItems(form, indexes, (item) => {
    const slack = frame[EXTENT[axis]] - boundsOf(item, size)[EXTENT[axis]];
    const place = frame[axis] + Math.floor(slack * SHARE_BEFORE[alignment]);
    return startingAt(form, item, axis, place);
  });
}

function startingAt(form: Form, item: FormItem, axis: Axis, place: number): ItemEdit {
  return { [axis]: clamp(item[axis] + place - cornerOf(item, sizeOf(form))[axis], 1, MAX_SIDE) };
}

interface Band {
  readonly items: FormItem[];
  readonly start: number;
  length: number;
}

/**
 * Evens out the gaps between items. Those that start level move as one, so that a label stays
 * beside its field.
 */
export function distributeItems(form: Form, indexes: readonly number[], axis: Axis): Form {
  const bands = bandsOf(form, indexes, axis);
  if (bands.length < 3) return form;
  const first = bands[0];
  const last = bands[bands.length - 1];
  const filled = bands.reduce((sum, band) => sum + band.length, 0);
  const gap = (last.start + last.length - first.start - filled) / (bands.length - 1);
  const places = new Map<FormItem, number>();
  let next = first.start;
  for (const band of bands) {
    for (const item of band.items) places.set(item, Math.round(next));
    next += band.length + gap;
  }
  return changeItems(form, indexes, (item) => startingAt(form, item, axis, places.get(item)!));
}

function bandsOf(form: Form, indexes: readonly number[], axis: Axis): Band[] {
  const bands = new Map<number, Band>();
  for (const item of indexes.map((index) => form.items[index])) {
    const start = cornerOf(item, sizeOf(form))[axis];
    const band = bands.get(start) ?? { items: [], start, length: 0 };
    band.items.push(item);
    band.length = Math.max(band.length, boundsOf(item, sizeOf(form))[EXTENT[axis]]);
    bands.set(band.start, band);
  }
  return [...bands.values()].sort((a, b) => a.start - b.start);
}

/**
 * Lines, as rectangles with no thickness, along each edge of `moving` that is level with the same
 * edge of another item, and down the middle when it is centred on the screen.
 */
export function guidesFor(form: Form, moving: Rect, except: readonly number[]): Rect[] {
  const size = sizeOf(form);
  const skipped = new Set(except);
  const others = form.items.filter((_, index) => !skipped.has(index))
    .map((item) => boundsOf(item, size));
  const guides = (["col", "row"] as const).flatMap((axis) =>
    [0, 1].flatMap((side) => {
      const edgeOf = (rect: Rect) => rect[axis] + side * rect[EXTENT[axis]];
      const level = others.filter((rect) => edgeOf(rect) === edgeOf(moving));
      if (level.length === 0) return [];
      return [{ ...union([moving, ...level]), [axis]: edgeOf(moving), [EXTENT[axis]]: 0 }];
    })
  );
  const isCentred = moving.col === Math.floor((size.cols - moving.cols) / 2) + 1;
  const middle = { row: 1, col: size.cols / 2 + 1, rows: size.rows, cols: 0 };
  return isCentred ? [...guides, middle] : guides;
}
