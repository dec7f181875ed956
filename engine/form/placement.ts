/** Finds the items that leave the screen or share a cell, and a place for each. */
import { memoized } from "../memoized.ts";
import { widthOf } from "../text/cells.ts";
import { forEachFrameCell } from "./boxes.ts";
import { offsetOf, placeOf, rowsOf, sizeOf } from "./layout.ts";
import { describeItem, type Finding, type Remedy } from "./problem.ts";
import type { FieldItem, FlatForm, Item, Size, TextItem } from "./schema.ts";
import { lengthOf, spreadAround } from "./spread.ts";

/** Finding a free place is slow, and a form with more overlaps than this needs more than moves. */
const MAX_MOVES = 200;
const FREE = -1;

/** By item. */
export function checkPlacement(form: FlatForm): Map<number, Finding> {
  const { misfits, overlaps } = occupancyOf(form);
  const findings = new Map(misfits);
  overlaps.forEach(([index, other], position) => {
    const cause = `overlaps ${describeItem(form.items[other])}`;
    const remedy = position >= MAX_MOVES
      ? undefined
      : form.items[other].kind === "box"
      ? moveToFreePlace(form, index)
      : makeRoomFor(form, index);
    findings.set(index, { cause, fix: "move or shorten one of them", ...remedy });
  });
  return findings;
}

/** Gives a text or a field a free cell on each side: by spreading its row, or else by leaving it. */
export function makeRoomFor(form: FlatForm, index: number): Remedy | undefined {
  const known = remediesOf(form);
  if (!known.has(index) && known.size < MAX_MOVES) {
    known.set(index, spreadAround(form, index) ?? moveToFreePlace(form, index));
  }
  return known.get(index);
}

/** By item. Several models may ask for the same one. */
const remediesOf = memoized((_form: FlatForm) => new Map<number, Remedy | undefined>());

interface Occupancy {
  /** The items that have no cells, since they leave the screen or overlap themselves. */
  readonly misfits: ReadonlyMap<number, Finding>;
  readonly overlaps: readonly (readonly [index: number, other: number])[];
  /** By cell: the box whose frame is there, and the first text or field that is. */
  readonly frames: Int16Array;
  readonly owners: Int16Array;
}

const occupancyOf = memoized((form: FlatForm): Occupancy => {
  const size = sizeOf(form);
  const misfits = new Map<number, Finding>();
  const frames = new Int16Array(size.rows * size.cols).fill(FREE);
  const owners = frames.slice();

  form.items.forEach((item, index) => {
    const misfit = offScreen(item, size) ?? ownOverlap(item, size);
    if (misfit) misfits.set(index, misfit);
    else if (item.kind === "box") {
      forEachFrameCell(item, (row, col) => frames[offsetOf({ row, col }, size.cols)] = index);
    }
  });

  const overlaps: [index: number, other: number][] = [];
  form.items.forEach((item, index) => {
    if (item.kind === "box" || misfits.has(index)) return;
    let other = FREE;
    for (const cell of cellsOfItem(item, size.cols)) {
      if (other === FREE) other = owners[cell];
      // Text on a frame is its title.
      if (other === FREE && item.kind === "field") other = frames[cell];
      if (owners[cell] === FREE) owners[cell] = index;
      else if (overlaps.length >= MAX_MOVES) break;
    }
    if (other !== FREE) overlaps.push([index, other]);
  });
  return { misfits, overlaps, frames, owners };
});

function* cellsOfItem(item: TextItem | FieldItem, cols: number): Generator<number> {
  const length = lengthOf(item);
  for (const row of item.kind === "field" ? rowsOf(item) : [item.row]) {
    const start = offsetOf({ row, col: item.col }, cols);
    for (let cell = start; cell < start + length; cell++) yield cell;
  }
}

function offScreen(item: Item, { rows, cols }: Size): Finding | undefined {
  const [height, width] = extentOf(item, cols);
  const [row, col] = [Math.min(item.row, rows - height + 1), Math.min(item.col, cols - width + 1)];
  if (row === item.row && col === item.col) return undefined;
  const starts = item.row > rows || item.col > cols;
  const cause = `${starts ? "is" : "runs"} off the screen of ${rows} rows by ${cols} columns`;
  if (row < 1 || col < 1) return { cause, fix: "make it smaller, or give the form a larger size" };
  // A field that spills out of the last row is better moved left than made to wrap.
  const left = item.kind === "field" && !item.repeat ? cols - item.length + 1 : 0;
  const place = !starts && left >= 1 ? { row: item.row, col: left } : { row, col };
  return { cause, fix: `move it to ${place.row},${place.col}`, edit: place };
}

/** The rows that an item reaches over, and the columns that it needs in its first. */
function extentOf(item: Item, cols: number): [height: number, width: number] {
  if (item.kind === "box") return [item.rows, item.cols];
  if (item.kind === "text") return [1, Math.max(1, widthOf(item.text))];
  const lastCopy = { row: rowsOf(item).at(-1)!, col: Math.min(item.col, cols) };
  const end = placeOf(offsetOf(lastCopy, cols) + item.length - 1, cols);
  return [end.row - item.row + 1, item.col > cols ? Math.min(item.length, cols) : 1];
}

function ownOverlap(item: Item, { cols }: Size): Finding | undefined {
  if (item.kind !== "field" || !item.repeat) return undefined;
  const rows = Math.ceil(item.length / cols);
  if (item.repeat.count === 1 || rows <= (item.repeat.rows ?? 1)) return undefined;
  const edit = { repeat: { ...item.repeat, rows } };
  return { cause: "overlaps its own next copy", fix: `put the copies ${rows} rows apart`, edit };
}

/** The nearest place to the right or below with a cell to spare each side, as attributes need. */
function moveToFreePlace(form: FlatForm, index: number): Remedy | undefined {
  const item = form.items[index] as TextItem | FieldItem;
  const { rows, cols } = sizeOf(form);
  const { owners, frames } = occupancyOf(form);
  const isFree = (cell: number): boolean =>
    (owners[cell] === FREE || owners[cell] === index) && frames[cell] === FREE;
  const length = lengthOf(item);
  const fits = (row: number, col: number): boolean => {
    for (const cell of cellsOfItem({ ...item, row, col }, cols)) {
      if (!isFree(cell) || !isFree(Math.max(0, cell - 1)) || !isFree(cell + 1)) return false;
    }
    return true;
  };
  for (let col = item.col + 1; col + length - 1 <= cols; col++) {
    if (fits(item.row, col)) return { fix: `move it to column ${col}`, edit: { col } };
  }
  for (let row = item.row + 1; row <= rows; row++) {
    if (fits(row, item.col)) return { fix: `move it to row ${row}`, edit: { row } };
  }
  return undefined;
}
