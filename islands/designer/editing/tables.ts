/** Drawing a table, changing its columns, and making one of repeated fields. */
import { InputError } from "../../../engine/errors.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import {
  DEFAULT_GAP,
  type Field,
  type FieldItem,
  type Form,
  MAX_SIDE,
  type TableColumn,
  type TableItem,
  type TextItem,
} from "../../../engine/form/schema.ts";
import { columnStarts } from "../../../engine/form/tables.ts";
import { nameFields } from "../../../engine/import/naming.ts";
import { widthOf } from "../../../engine/text/cells.ts";
import { clamp, type Rect } from "./geometry.ts";
import { addItems, type Edited, patched, removeItems } from "./items.ts";
import { uniqueName } from "./naming.ts";

const USUAL_NAME = "lines";
const USUAL_LENGTH = 10;
/** The name that a new column has until it is given a title. */
const UNNAMED = /^column_\d+$/;

/** A table that fills the rectangle, whose top row takes the titles. */
export function addTable(form: Form, { row, col, rows, cols }: Rect): Edited {
  const count = clamp(Math.floor((cols + DEFAULT_GAP) / (USUAL_LENGTH + DEFAULT_GAP)), 1, 4);
  const cells = cols - (count - 1) * DEFAULT_GAP;
  const columns = Array.from({ length: count }, (_, index) => (
    newColumn(`column_${index + 1}`, Math.floor((cells + index) / count))
  ));
  const place = { row: row + 1, col, rows: Math.max(1, rows - 1) };
  return addItems(form, [{ kind: "table", name: USUAL_NAME, ...place, columns }]);
}

function newColumn(name: string, length: number): TableColumn {
  return {
    name,
    title: name.replace("column_", "Column ").slice(0, length),
    length,
    video: ["underline"],
  };
}

export function columnIndex({ columns }: TableItem, wanted: number): number {
  return clamp(wanted, 0, columns.length - 1);
}

export function columnAt(table: TableItem, col: number): number {
  return Math.max(0, columnStarts(table).findLastIndex((start) => start <= col));
}

/** A column as a field with a copy for each row that the table holds. */
export function columnAsField(table: TableItem, index: number): Field {
  const { row, col, rows, max = rows } = table;
  return {
    ...table.columns[columnIndex(table, index)],
    kind: "field",
    row,
    col,
    repeat: { count: max },
  };
}

export function withColumn(
  table: TableItem,
  index: number,
  edit: (field: Field) => ItemEdit,
): ItemEdit {
  const at = columnIndex(table, index);
  return {
    columns: table.columns.with(at, patched(table.columns[at], edit(columnAsField(table, at)))),
  };
}

/** Titles that are pasted from a spreadsheet have tabs between them, and go to a column each. */
export function withTitle(table: TableItem, index: number, text: string): ItemEdit {
  const titles = new Map(text.split("\t").map((title, offset) => [index + offset, title]));
  for (const [at, title] of titles) {
    if (at === table.columns.length) table = patched(table, withColumnAdded(table, at));
    table = patched(table, withOneTitle(table, at, title));
  }
  return { columns: [...titles.keys()].reduce(withRoomForTitle, table).columns };
}

/** Moves the next column clear of a title that is wider than its own column. */
function withRoomForTitle(table: TableItem, index: number): TableItem {
  const [{ title = "", length }, next] = table.columns.slice(index);
  const gap = widthOf(title) + 1 - length;
  if (!next || gap <= (next.gap ?? table.gap ?? DEFAULT_GAP) || gap > MAX_SIDE) return table;
  return { ...table, columns: table.columns.with(index + 1, { ...next, gap }) };
}

/** A column that has no name of the author's takes one from its title. */
function withOneTitle(table: TableItem, index: number, title: string): ItemEdit {
  return withColumn(table, index, ({ name }) => {
    const [, named] = nameFields([
      { kind: "text", row: 1, col: 1, text: title },
      { kind: "field", name: "", row: 2, col: 1, length: Math.max(1, title.length) },
    ]) as [TextItem, FieldItem];
    const takesName = UNNAMED.test(name) && /\p{L}/u.test(title);
    const others = table.columns.map((one) => one.name).filter((one) => one !== name);
    return { title: title || undefined, name: takesName ? uniqueName(named.name, others) : name };
  });
}

export function withColumnAdded({ columns }: TableItem, index: number): ItemEdit {
  const name = uniqueName(`column_${columns.length + 1}`, columns.map((one) => one.name));
  return { columns: columns.toSpliced(index, 0, newColumn(name, USUAL_LENGTH)) };
}

export function withColumnMoved({ columns }: TableItem, from: number, to: number): ItemEdit {
  return { columns: columns.toSpliced(from, 1).toSpliced(to, 0, columns[from]) };
}

/** One table in place of repeated fields that stand side by side, and of the headings over them. */
export function tableFrom(form: Form, indexes: readonly number[]): Edited {
  const fields = indexes.map((index) => form.items[index])
    .filter((item): item is FieldItem => item.kind === "field" && item.repeat !== undefined)
    .sort((a, b) => a.col - b.col);
  const [{ row, col, repeat }] = fields;
  const step = repeat!.rows ?? 1;
  const isAligned = (field: FieldItem): boolean =>
    field.row === row && field.repeat!.count === repeat!.count &&
    (field.repeat!.rows ?? 1) === step;
  if (!fields.every(isAligned)) {
    throw new InputError(
      "A table’s fields must start on one row, and have as many copies, as far apart.",
    );
  }
  const titles = new Map<FieldItem, string>();
  const headings = form.items.filter((item): item is TextItem =>
    item.kind === "text" && item.row === row - 1 && takeTitles(item, fields, titles)
  );
  const gaps = fields.slice(1).map((field, at) =>
    Math.max(0, field.col - fields[at].col - fields[at].length)
  );
  const [gap = DEFAULT_GAP] = gaps;
  const columns = fields.map((field, at): TableColumn => {
    const { kind: _kind, row: _row, col: _col, repeat: _repeat, ...traits } = field;
    return patched(traits, {
      title: titles.get(field),
      gap: gaps[at - 1] === gap ? undefined : gaps[at - 1],
    });
  });
  const table = patched<TableItem>(
    { kind: "table", name: USUAL_NAME, row, col, rows: repeat!.count, columns },
    {
      step: step === 1 ? undefined : step,
      gap: gap === DEFAULT_GAP ? undefined : gap,
      video: headings[0]?.video,
      color: headings[0]?.color,
    },
  );
  const replaced = [...fields, ...headings].map((item) => form.items.indexOf(item));
  return addItems(removeItems(form, replaced), [table]);
}

/** Gives each phrase of a text to the field under it, if every phrase has a field to itself. */
function takeTitles(
  text: TextItem,
  fields: readonly FieldItem[],
  titles: Map<FieldItem, string>,
): boolean {
  const pairs = [...text.text.matchAll(/\S+(?: \S+)*/g)].map(({ 0: phrase, index }) => {
    const start = text.col + index;
    const under = fields.filter(({ col, length }) =>
      col < start + phrase.length && col + length > start
    );
    return [under.length === 1 && !titles.has(under[0]) ? under[0] : undefined, phrase] as const;
  });
  const owners = new Set(pairs.map(([field]) => field));
  if (pairs.length === 0 || owners.has(undefined) || owners.size < pairs.length) return false;
  for (const [field, phrase] of pairs) titles.set(field!, phrase);
  return true;
}
