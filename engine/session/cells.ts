/** From things given by name, as applications give values, faults and styles, to single cells. */
import { InputError } from "../errors.ts";
import { isObject } from "../form/json.ts";
import type { Layout } from "../form/layout.ts";
import { formatProblem, type Problem, quote } from "../form/problem.ts";
import type { Field } from "../form/schema.ts";
import type { Table } from "../form/tables.ts";
import { memoized } from "../memoized.ts";
import { suggest } from "../text/suggest.ts";

/** The place of one value, whether or not it is on the page that shows. */
export interface Cell {
  readonly field: Field;
  /** The copy of a repeated field, or the row of a table, from 0. */
  readonly row: number;
}

/** What has a name in a form's values: a field, or a table with a field for each column. */
export interface Member {
  readonly name: string;
  readonly fields: readonly Field[];
  /** How many values each of its fields holds. */
  readonly rows: number;
  readonly table?: Table;
}

/** Something given by name that the form has no place for. */
export class Mismatch extends InputError {
  constructor({ form }: Layout, readonly problem: Problem) {
    super(formatProblem(`form ${quote(form.name, Infinity)}`, problem));
  }
}

/** By name, in the order of the form's items. */
export const membersOf: (layout: Layout) => ReadonlyMap<string, Member> = memoized((layout) => {
  const fields = layout.form.items.filter((item) => item.kind === "field")
    .filter(({ pageOf }) => pageOf === undefined);
  const groups = Map.groupBy(fields, ({ name, column }) => column?.table ?? name);
  return new Map([...groups].map(([name, fields]) => {
    const table = layout.tables.find((one) => one.name === name);
    return [name, { name, fields, table, rows: table?.max ?? fields[0].repeat?.count ?? 1 }];
  }));
});

export function memberNamed(layout: Layout, name: string): Member {
  const members = membersOf(layout);
  const member = members.get(name);
  if (member) return member;
  const fix = members.size > 0 ? suggest(name, [...members.keys()]) : "the form has no fields";
  throw mismatch(layout, `there is no field ${quote(name, 80)}`, fix);
}

export function columnNamed(layout: Layout, { name: table, fields }: Member, name: string): Field {
  const field = fields.find(({ column }) => column?.name === name);
  if (field) return field;
  const fix = suggest(name, fields.map((one) => one.column?.name ?? one.name));
  throw mismatch(layout, `${quote(table, 80)} has no column ${quote(name, 80)}`, fix);
}

/** A member's cells in these rows, a row at a time. Default: in all of them. */
export function cellsOf({ fields, rows }: Member, only?: readonly number[]): Cell[] {
  const cells: Cell[] = [];
  for (let i = 0; i < (only?.length ?? rows); i++) {
    for (const field of fields) cells.push({ field, row: only?.[i] ?? i });
  }
  return cells;
}

/**
 * Each cell's share of what is given by name. A repeated field takes a list by copy, and a table
 * takes records by row. One thing given for a repeated field, a table, a column or a row goes to
 * all of its cells.
 */
export function sharesOf<T>(layout: Layout, byName: object): [Cell, T][] {
  return Object.entries(byName).flatMap(([name, given]) => {
    const member = memberNamed(layout, name);
    if (member.table) return sharesOfTable(layout, member, given);
    return cellsOf(member).map((cell) => [cell, Array.isArray(given) ? given[cell.row] : given]);
  }).filter(([, share]) => share !== undefined && share !== null) as [Cell, T][];
}

function sharesOfTable(layout: Layout, member: Member, given: unknown): [Cell, unknown][] {
  const spread = (cells: Cell[], share: unknown): [Cell, unknown][] =>
    cells.map((cell) => [cell, share]);
  if (!isObject(given) && !Array.isArray(given)) return spread(cellsOf(member), given);
  const highest = Array.isArray(given) ? given.length : 0;
  requireRows(layout, member, highest);
  return Object.entries(given).flatMap(([key, share]): [Cell, unknown][] => {
    if (!/^\d+$/.test(key)) {
      return spread(cellsOf({ ...member, fields: [columnNamed(layout, member, key)] }), share);
    }
    const row = Number(key);
    requireRows(layout, member, row + 1);
    if (!isObject(share)) return spread(cellsOf(member, [row]), share);
    return Object.entries(share)
      .map(([column, one]) => [{ field: columnNamed(layout, member, column), row }, one]);
  });
}

function requireRows(layout: Layout, { name, rows }: Member, count: number): void {
  if (count <= rows) return;
  const message = `table ${quote(name, 80)} is given ${count} rows, and its max is ${rows}`;
  throw mismatch(layout, message, "raise its max, or give it fewer");
}

/** Each cell's share of some values. It refuses too long a list, or one value for a table. */
export function valueSharesOf(layout: Layout, values: object): [Cell, unknown][] {
  for (const [name, value] of Object.entries(values)) {
    const [cause, fix] = misshapen(memberNamed(layout, name), value) ?? [];
    if (cause) throw mismatch(layout, `the value of field ${quote(name, Infinity)} ${cause}`, fix);
  }
  return sharesOf(layout, values);
}

function misshapen({ table, fields, rows }: Member, value: unknown): [string, string] | undefined {
  if (table) {
    const isRecords = typeof (value ?? []) === "object" &&
      Object.values(value ?? []).every((record) => isObject(record ?? {}));
    const example = `write [{${quote(fields[0].column!.name, Infinity)}: "…"}]`;
    return isRecords ? undefined : ["is not a list of records", example];
  }
  if (!Array.isArray(value)) return undefined;
  if (!fields[0].repeat) return ["is a list, but the field does not repeat", "give it one string"];
  if (value.length > rows) return [`has ${value.length} entries for ${rows} copies`, "drop some"];
}

function mismatch(layout: Layout, message: string, fix?: string): Mismatch {
  return new Mismatch(layout, { severity: "error", message, fix });
}
