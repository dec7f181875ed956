/** A form as a screen: its items in the groups that its includes make, and the names of it all. */
import type { Label, Layout, Place } from "../../form/layout.ts";
import { layOut } from "../../form/layout.ts";
import type { BoxItem, Field, FieldItem, Form, IncludeItem, TextItem } from "../../form/schema.ts";
import { partsOfTable, type Table } from "../../form/tables.ts";
import { type ScreenField, screenFieldOf } from "./field.ts";
import type { ProgramNames } from "./names.ts";

/** The TCP's own messages need this much. */
const LEAST_ADVISORY = 35;

export interface Screen {
  /** As its author wrote it. */
  readonly form: Form;
  readonly layout: Layout;
  /** Starts the names of its record and its paragraphs. */
  readonly stem: string;
  readonly name: string;
  /** One for each of the author's items. */
  readonly groups: readonly Group[];
  /** Made for a base screen whose form has no `messageField`. */
  readonly advisory?: Place & { readonly length: number };
}

/** Where a base screen takes its overlays. */
export type Area = NonNullable<NonNullable<Form["scobol"]>["areas"]>[number];

export interface Group {
  readonly item: number;
  readonly include?: IncludeItem;
  readonly parts: readonly Part[];
}

export type Part = Drawing | FieldPart | ScreenTable;

export interface Drawing {
  readonly kind: "drawing";
  readonly item: TextItem | BoxItem;
  readonly labels: readonly Label[];
}

export interface FieldPart extends ScreenField {
  readonly kind: "field";
  readonly authored: FieldItem;
}

export interface ScreenTable {
  readonly kind: "table";
  readonly table: Table;
  /** Starts the names of its rows, its counts and its paragraphs. */
  readonly stem: string;
  /** Counts the rows on the screen. */
  readonly counter: string;
  readonly titles: readonly Drawing[];
  readonly columns: readonly ScreenField[];
  /** Says that there is another page. */
  readonly more?: Field;
}

export function screenOf(
  form: Form,
  title: Pick<Screen, "stem" | "name">,
  names: ProgramNames,
  isBase: boolean,
): Screen {
  const layout = layOut(form);
  const parts = Map.groupBy(
    partsOf(form, layout, names, isBase),
    ({ index }) => layout.origins[index].item,
  );
  const groups = form.items.map((source, item) => ({
    item,
    include: source.kind === "include" ? source : undefined,
    parts: parts.get(item)?.map(({ part }) => part) ?? [],
  }));
  const needsAdvisory = isBase && layout.form.messageField === undefined;
  return {
    form,
    layout,
    ...title,
    groups,
    advisory: needsAdvisory ? advisoryFor(layout) : undefined,
  };
}

export function partsOfScreen({ groups }: Screen): Part[] {
  return groups.flatMap(({ parts }) => parts);
}

export function isPaged({ table }: ScreenTable): boolean {
  return table.max > table.rows;
}

/** Each with the index of its first item in the resolved form. */
function partsOf(
  form: Form,
  layout: Layout,
  names: ProgramNames,
  isBase: boolean,
): { index: number; part: Part }[] {
  const { items, messageField } = layout.form;
  const labels = Map.groupBy(layout.labels, ({ item }) => item);
  const authored = new Map(authoredFields(form).map((field) => [field.name, field]));
  const drawing = (index: number): Drawing[] => {
    const item = items[index];
    return item.kind === "field"
      ? []
      : [{ kind: "drawing", item, labels: labels.get(index) ?? [] }];
  };
  const tableItems = new Set<number>();
  const tables = layout.tables.map((table) => {
    const last = items.findLastIndex((item) => (item as Field).column?.table === table.name);
    const indexes = partsOfTable(table.source).flat().map((_, i, all) => last - all.length + 1 + i);
    for (const index of indexes) tableItems.add(index);
    const part = tableOf(table, layout, indexes.flatMap(drawing), names);
    return { index: indexes[0], part };
  });
  const others = items.flatMap((item, index): { index: number; part: Part }[] => {
    if (tableItems.has(index)) return [];
    if (item.kind !== "field") return [{ index, part: drawing(index)[0] }];
    if (item.pageOf !== undefined) return [];
    const field = screenFieldOf(item, names, { isAdvisory: isBase && item.name === messageField });
    return [{ index, part: { kind: "field", ...field, authored: authored.get(item.name)! } }];
  });
  return [...tables, ...others].sort((a, b) => a.index - b.index);
}

function tableOf(
  table: Table,
  { form }: Layout,
  titles: readonly Drawing[],
  names: ProgramNames,
): ScreenTable {
  const fields = form.items.filter((item) => item.kind === "field");
  const columns = fields.filter(({ column }) => column?.table === table.name);
  const stem = names.stem(table.name, "-CLEAR-ROW");
  const counter = names.keep(columns[0].scobol?.dependingOn) ??
    `${stem}-${table.max > table.rows ? "SHOWN" : "COUNT"}`;
  return {
    kind: "table",
    table,
    stem,
    counter,
    titles,
    columns: columns.map((field) => screenFieldOf(field, names, { counter })),
    more: fields.find(({ pageOf }) => pageOf === table.name),
  };
}

function authoredFields({ items }: Form): FieldItem[] {
  return items.flatMap((item) => {
    if (item.kind === "include") return authoredFields(item.form as Form);
    return item.kind === "field" ? [item] : [];
  });
}

/** The first cell of each of the area's rows, on a screen of that width. */
export function rowStartsOf({ row, col, rows }: Area, width: number): number[] {
  return Array.from({ length: rows }, (_, i) => (row - 1 + i) * width + col - 1);
}

/** The lowest stretch of a row that is wide enough, less a cell at each end for attributes. */
function advisoryFor({ form, labels, slots, rows, cols }: Layout): Screen["advisory"] {
  const cells = Array<string>(rows * cols).fill(" ");
  for (const { start, length } of [...labels, ...slots]) cells.fill("#", start, start + length);
  for (const area of form.scobol?.areas ?? []) {
    for (const start of rowStartsOf(area, cols)) cells.fill("#", start, start + area.cols);
  }
  for (let row = rows; row >= 1; row--) {
    const gap = new RegExp(` {${LEAST_ADVISORY + 2},}`).exec(
      cells.slice((row - 1) * cols, row * cols).join(""),
    );
    if (gap) return { row, col: gap.index + 2, length: gap[0].length - 2 };
  }
  return undefined;
}
