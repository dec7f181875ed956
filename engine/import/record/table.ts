/** Fits a repeated group's columns to the width of the screen. */
import { quote } from "../../form/problem.ts";
import {
  DEFAULT_GAP,
  MAX_TABLE_ROWS,
  type TableColumn,
  type TableItem,
} from "../../form/schema.ts";
import type { Warn } from "../importer.ts";
import type { FieldEntry, TableEntry } from "./outline.ts";

export type UnplacedTable = Pick<TableItem, "name" | "columns"> & { readonly max: number };

/** A title is cut no shorter than this; the columns move apart instead. */
const SHORTEST_TITLE = 7;
const LONGEST_TITLE = 24;
/** A text too long for any row takes what is left of one, if that is as much as this. */
const SHORTEST_CUT = 30;

/** One table, or where a row is too wide, several that each have some of its columns. */
export function tablesFor(entry: TableEntry, width: number, warn: Warn): UnplacedTable[] {
  const { line, name, count } = entry;
  const parts: FieldEntry[][] = [[]];
  for (const column of entry.columns) {
    const before = parts.at(-1)!;
    const beside = cutTo(column, width - widthOf(before) - DEFAULT_GAP);
    const isTooLong = column.field.length > width && beside.field.length >= SHORTEST_CUT;
    const shown = isTooLong ? beside : cutTo(column, width);
    if (before.length > 0 && widthOf([...before, shown]) > width) parts.push([shown]);
    else before.push(shown);
    if (shown !== column) {
      const loss = `${shown.field.length} of its ${column.field.length} characters`;
      warn(column.line, `${quote(column.field.name, 40)} takes only ${loss} in a table's row`);
    }
  }
  if (count > MAX_TABLE_ROWS) warn(line, `${quote(name, 40)} holds only ${MAX_TABLE_ROWS} rows`);
  const names = parts.map((_, index) => index === 0 ? name : `${name}-PART-${index + 1}`);
  if (parts.length > 1) {
    warn(
      line,
      `${quote(name, 40)} is too wide for one table, so it goes on in ${quote(names[1], 50)}`,
    );
  }
  return parts.map((columns, index) => (
    { name: names[index], max: Math.min(count, MAX_TABLE_ROWS), columns: titled(columns, width) }
  ));
}

function cutTo(column: FieldEntry, length: number): FieldEntry {
  if (column.field.length <= length) return column;
  const { picture: _picture, mask: _mask, initial: _initial, choices: _choices, ...field } =
    column.field;
  return { ...column, field: { ...field, length } };
}

/** The cells that a column takes with its title, which is cut to `longestTitle`. */
function spanOf({ label, field }: FieldEntry, longestTitle: number): number {
  return Math.max(field.length, Math.min(label.length, longestTitle));
}

function widthOf(columns: readonly FieldEntry[], longestTitle = SHORTEST_TITLE): number {
  return columns.reduce((sum, one) => sum + spanOf(one, longestTitle) + DEFAULT_GAP, -DEFAULT_GAP);
}

/** The titles are as long as the width allows. */
function titled(entries: readonly FieldEntry[], width: number): TableColumn[] {
  let longest = LONGEST_TITLE;
  while (longest > SHORTEST_TITLE && widthOf(entries, longest) > width) longest--;
  return entries.map(({ label, field }, index) => {
    const title = shortened(label, spanOf(entries[index], longest));
    const before = entries[index - 1];
    const overhang = before ? spanOf(before, longest) - before.field.length : 0;
    const gap = overhang > 0 ? DEFAULT_GAP + overhang : undefined;
    return { ...field, title, gap, label: title === label ? undefined : label };
  });
}

/** Cuts the longest word first, so that each word leaves a trace. */
export function shortened(label: string, room: number): string {
  const words = label.split(" ");
  while (words.join(" ").length > room) {
    const longest = words.reduce(
      (best, word, index) => word.length > words[best].length ? index : best,
      0,
    );
    if (words[longest].length > 3 || words.length === 1) {
      words[longest] = words[longest].slice(0, -1);
    } else words.shift();
  }
  return words.join(" ");
}
