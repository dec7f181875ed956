/** A table as plain items: a title and a repeated field for each column. */
import { widthOf } from "../text/cells.ts";
import {
  DEFAULT_GAP,
  type Field,
  type Item,
  type Size,
  type TableItem,
  type TextItem,
} from "./schema.ts";

/** A table of a resolved form. Its columns are the fields whose `column.table` is its name. */
export interface Table {
  readonly name: string;
  /** How many rows show, and how many it holds. */
  readonly rows: number;
  readonly max: number;
  /** As its author wrote it, but at its place on this form. */
  readonly source: TableItem;
  /** The index, in the author's form, of the table or of the include that brings it. */
  readonly item: number;
}

/** Room for `Page 12, more` in most languages. */
const PAGE_FIELD_LENGTH = 16;

export function shownRows({ rows, max = rows }: TableItem): number {
  return Math.min(rows, max);
}

/** Where each column starts. */
export function columnStarts({ col, gap = DEFAULT_GAP, columns }: TableItem): number[] {
  let end = col;
  return columns.map((column, index) => {
    const start = index === 0 ? col : end + (column.gap ?? gap);
    end = start + column.length;
    return start;
  });
}

export function widthOfTable(table: TableItem): number {
  return columnStarts(table).at(-1)! + table.columns.at(-1)!.length - table.col;
}

/** From its first row to its last, without its titles. */
export function heightOfTable(table: TableItem): number {
  return (shownRows(table) - 1) * (table.step ?? 1) + 1;
}

/** By column: its title, if it has one, and its field. */
export function partsOfTable(table: TableItem): (TextItem | Field)[][] {
  const { row, video, color } = table;
  const starts = columnStarts(table);
  return table.columns.map(({ title, name, gap: _gap, ...traits }, index) => {
    const col = starts[index];
    const field: Field = {
      ...traits,
      kind: "field",
      name: `${table.name}.${name}`,
      label: traits.label || title?.trim() || name,
      row,
      col,
      repeat: { count: shownRows(table), ...table.step && { rows: table.step } },
      column: { table: table.name, name },
    };
    if (!title || row === 1) return [field];
    return [{ kind: "text", row: row - 1, col, text: title, video, color }, field];
  });
}

/**
 * The field that tells which page shows, under the table's right or left end or else beside its
 * titles. Undefined if all of those places are taken.
 */
export function pageFieldOf(
  table: TableItem,
  others: readonly Item[],
  size: Size,
): Field | undefined {
  const length = PAGE_FIELD_LENGTH;
  const [below, end] = [table.row + heightOfTable(table), table.col + widthOfTable(table)];
  const places = [[below, end - length], [below, table.col], [table.row - 1, end + DEFAULT_GAP]];
  const free = places.find(([row, col]) =>
    // A terminal may need the last row for messages, and a cell on each side for attributes.
    row >= 1 && row < size.rows && col > 1 && col + length <= size.cols &&
    !others.some((item) => touches(item, row, col - 1, col + length, size.cols))
  );
  if (!free) return undefined;
  const [row, col] = free;
  const name = `${table.name} page`;
  return { kind: "field", name, row, col, length, protected: true, pageOf: table.name };
}

function touches(item: Item, row: number, first: number, last: number, cols: number): boolean {
  const meets = (col: number, length: number): boolean => col <= last && col + length > first;
  if (item.kind === "text") return item.row === row && meets(item.col, widthOf(item.text));
  if (item.kind === "box") {
    const bottom = item.row + item.rows - 1;
    if (row === item.row || row === bottom) return meets(item.col, item.cols);
    return row > item.row && row < bottom &&
      (meets(item.col, 1) || meets(item.col + item.cols - 1, 1));
  }
  const { count = 1, rows = 1 } = item.repeat ?? {};
  // Of the copies that start by this row, only the last can reach into it.
  const copy = Math.min(count - 1, Math.floor((row - item.row) / rows));
  return copy >= 0 && meets(item.col + (item.row + copy * rows - row) * cols, item.length);
}
