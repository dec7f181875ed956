/** Makes room in a crowded row by moving its items sideways. Nothing is shortened or reordered. */
import { lookOf } from "../look.ts";
import { memoized } from "../memoized.ts";
import { widthOf } from "../text/cells.ts";
import { offsetOf, rowsOf, sizeOf } from "./layout.ts";
import { describeItem, type Move, type Remedy } from "./problem.ts";
import type { FlatForm, Item } from "./schema.ts";

/** No screen that people use has more, and a form that does needs more than moves. */
const MAX_STRETCHES = 4000;
/** One sweep settles a row. More are needed only where repeated fields tie rows together. */
const MAX_SWEEPS = 8;

/** The cells of a text, of one copy of a field, or of a box's side in one row. */
interface Stretch {
  readonly item: number;
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

/** The item `right` must move at least `apart` columns further to the right than `left` does. */
interface Constraint {
  readonly left: number;
  readonly right: number;
  readonly apart: number;
}

/**
 * The moves that leave a free cell for every attribute in the rows of item `index`, and crowd no
 * other row. Items go right while there is room, and then left. Undefined if the rows are too full.
 */
export function spreadAround(form: FlatForm, index: number): Remedy | undefined {
  const stretches = stretchesOf(form);
  const own = stretches.filter(({ item }) => item === index);
  const moves = movesFor(form, stretches, new Set(own.map(({ row }) => row)));
  if (!moves?.length) return undefined;
  if (moves.length > 1) {
    return { fix: `spread out row ${form.items[index].row}, moving ${moves.length} items`, moves };
  }
  const [{ item, col }] = moves;
  return item === index
    ? { fix: `move it to column ${col}`, edit: { col } }
    : { fix: `move ${describeItem(form.items[item])} to column ${col}`, moves };
}

function movesFor(
  form: FlatForm,
  stretches: readonly Stretch[],
  rows: ReadonlySet<number>,
): Move[] | undefined {
  if (rows.size === 0) return undefined;
  const limits = form.items.map((item) => limitsOf(item, form));
  // The screen's first cell has none before it for an attribute.
  const [first] = stretches;
  if (form.items[first.item].kind !== "box" && (first.start > 0 || rows.has(1))) {
    limits[first.item].least = Math.max(limits[first.item].least, 1 - first.start);
  }
  const constraints = constraintsOf(form, stretches, rows);
  const shifts = limits.map(({ least }) => Math.max(0, least));
  const isMet = ({ left, right, apart }: Constraint): boolean =>
    shifts[right] - shifts[left] >= apart;

  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    for (const { left, right, apart } of constraints) {
      shifts[right] = Math.min(limits[right].most, Math.max(shifts[right], shifts[left] + apart));
    }
  }
  for (let sweep = 0; sweep < MAX_SWEEPS && !constraints.every(isMet); sweep++) {
    for (const { left, right, apart } of constraints.toReversed()) {
      shifts[left] = Math.min(shifts[left], shifts[right] - apart);
    }
  }
  const fits = shifts.every((by, item) => by >= limits[item].least && by <= limits[item].most);
  if (!fits || !constraints.every(isMet)) return undefined;
  return shifts.flatMap((by, item) => by === 0 ? [] : [{ item, col: form.items[item].col + by }]);
}

/** How far an item may move and stay in its rows. A box stays where it is. */
function limitsOf(item: Item, form: FlatForm): { least: number; most: number } {
  if (item.kind === "box") return { least: 0, most: 0 };
  const { cols } = sizeOf(form);
  const lastCol = (item.col + lengthOf(item) - 2) % cols + 1;
  return { least: 1 - item.col, most: Math.max(0, cols - Math.max(item.col, lastCol)) };
}

/** Neighbours in `rows` get the free cell that they need. Others keep the one that they have. */
function constraintsOf(
  { items }: FlatForm,
  stretches: readonly Stretch[],
  rows: ReadonlySet<number>,
): Constraint[] {
  return stretches.slice(1).map((right, i) => {
    const left = stretches[i];
    const gap = right.start - left.end;
    const [a, b] = [items[left.item], items[right.item]];
    const isCrowded = rows.has(right.row) && a.kind !== "box" && b.kind !== "box" &&
      (gap < 0 || !mayTouch(a, b));
    return { left: left.item, right: right.item, apart: (isCrowded ? 1 : Math.min(1, gap)) - gap };
  });
}

/** An attribute can take a text's outer space, and fixed things that look alike need none. */
function mayTouch(left: Item, right: Item): boolean {
  if (left.kind === "text" && left.text.endsWith(" ")) return true;
  if (right.kind === "text" && right.text.startsWith(" ")) return true;
  return ![left, right].some((item) => item.kind === "field" && !item.protected) &&
    lookOf(left.video, left.color) === lookOf(right.video, right.color);
}

/** In screen order. Empty for a form with too many. */
const stretchesOf = memoized((form: FlatForm): Stretch[] => {
  const { cols } = sizeOf(form);
  const all: Stretch[] = [];
  for (const [item, source] of form.items.entries()) {
    const length = source.kind === "box" ? 1 : lengthOf(source);
    for (const { row, col } of length > 0 ? startsOf(source) : []) {
      const start = offsetOf({ row, col }, cols);
      all.push({ item, row, start, end: start + length });
    }
    if (all.length > MAX_STRETCHES) return [];
  }
  // A title may cover a box's side, which is then no obstacle.
  let covered = 0;
  return all.sort((a, b) => a.start - b.start).filter(({ item, start, end }) => {
    if (form.items[item].kind === "box") return start >= covered;
    covered = Math.max(covered, end);
    return true;
  });
});

function startsOf(item: Item): { row: number; col: number }[] {
  const { row, col } = item;
  if (item.kind === "text") return [item];
  if (item.kind === "field") return rowsOf(item).map((row) => ({ row, col }));
  const sides = [...new Set([col, col + item.cols - 1])];
  return sides.flatMap((col) =>
    Array.from({ length: item.rows }, (_, i) => ({ row: row + i, col }))
  );
}

export function lengthOf(item: Exclude<Item, { kind: "box" }>): number {
  return item.kind === "text" ? widthOf(item.text) : item.length;
}
