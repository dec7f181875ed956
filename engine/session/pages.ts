/** Which page of each table shows, and so which cell each slot holds. */
import type { Layout, Slot } from "../form/layout.ts";
import type { Field } from "../form/schema.ts";
import type { Table } from "../form/tables.ts";
import { type Cell, type Member, membersOf } from "./cells.ts";

export type PagedTable = Member & { readonly table: Table };

export class Pages {
  /** By table: the first row that shows, once a page has been turned. */
  #firstRows?: Map<string, number>;

  constructor(private readonly layout: Layout) {}

  /** The tables that have more than one page. */
  get tables(): PagedTable[] {
    return this.layout.tables.filter(({ rows, max }) => max > rows)
      .map(({ name }) => membersOf(this.layout).get(name) as PagedTable);
  }

  /** From 0. */
  pageOf({ name, table }: PagedTable): number {
    return this.#firstRowOf(name) / table.rows;
  }

  /** Undefined for a slot that tells the page, and for one past the end of its table. */
  cellAt({ field, copy }: Slot): Cell | undefined {
    const row = copy + this.#firstRowOf(field.column?.table);
    const hasValue = field.pageOf === undefined && row < (this.#tableOf(field)?.max ?? Infinity);
    return hasValue ? { field, row } : undefined;
  }

  /** The index of the slot that shows the cell, or -1 if it is on another page. */
  indexOf({ field, row }: Cell): number {
    const copy = row - this.#firstRowOf(field.column?.table);
    return this.layout.slots.findIndex((slot) => slot.field === field && slot.copy === copy);
  }

  turnTo({ field, row }: Cell): void {
    const table = this.#tableOf(field);
    if (table) (this.#firstRows ??= new Map()).set(table.name, row - row % table.rows);
  }

  #firstRowOf(table: string | undefined): number {
    return table === undefined ? 0 : this.#firstRows?.get(table) ?? 0;
  }

  #tableOf({ column }: Field): Table | undefined {
    return column && membersOf(this.layout).get(column.table)?.table;
  }
}
