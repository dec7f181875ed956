/** A form's values, with all the pages of its tables, and what the operator typed for each. */
import { editedText, entryOf, textOf, trimPadding, valueOf } from "../form/field_text.ts";
import type { Layout, Slot } from "../form/layout.ts";
import { brokenRule, type RuleName } from "../form/rules.ts";
import type { Field } from "../form/schema.ts";
import { type Repertoire, withoutControls } from "../text/cells.ts";
import { type Cell, cellsOf, type Member, membersOf, valueSharesOf } from "./cells.ts";
import type { SomeValues, Values } from "./terminal.ts";

interface Content {
  /** It is whole, even where the screen shows less of it. */
  readonly value: string;
  /** The operator's text, which may not be well formed. Undefined for a value of the host's. */
  readonly typed?: string;
}

export function initialOf({ field: { initial = "" }, copy }: Pick<Slot, "field" | "copy">): string {
  return typeof initial === "string" ? initial : initial[copy] ?? "";
}

/** As the form has it, or as it is once read back: `1` on a picture is `1.00`. */
function isInitial({ field, row }: Cell, value: string): boolean {
  const initial = initialOf({ field, copy: row });
  return initial !== "" && (value === initial || value === valueOf(field, entryOf(field, initial)));
}

export class FormValues {
  /** By row. A cell that is not here has its initial value. */
  readonly #contents = new Map<Field, Content[]>();
  readonly #derived = new Set<Field>();

  constructor(private readonly layout: Layout, private readonly carries: Repertoire) {}

  valueAt({ field, row }: Cell): string {
    return this.#contents.get(field)?.[row]?.value ?? initialOf({ field, copy: row });
  }

  textAt(cell: Cell): string {
    return this.#typedAt(cell) ?? textOf(cell.field, this.valueAt(cell), this.carries);
  }

  /** As an application gets them. `read` may stand in for some. */
  byName(read = (cell: Cell): string => this.valueAt(cell)): Values {
    const valueOfMember = (member: Member): unknown => {
      const { table, fields } = member;
      if (!table) return fields[0].repeat ? cellsOf(member).map(read) : read(cellsOf(member)[0]);
      return Array.from({ length: this.rowCount(member) }, (_, row) => {
        return Object.fromEntries(
          fields.map((field) => [field.column!.name, read({ field, row })]),
        );
      });
    };
    const members = [...membersOf(this.layout).values()];
    return Object.fromEntries(members.map((one) => [one.name, valueOfMember(one)])) as Values;
  }

  /** The rows of a table that hold more than initial values and what its inputs gave rise to. */
  rowsInUse({ fields }: Member): number[] {
    const rows = new Set<number>();
    const takesInput = fields.some((field) => !field.protected);
    for (const field of fields.filter((one) => !(takesInput && this.#derived.has(one)))) {
      this.#contents.get(field)?.forEach(({ value }, row) => {
        if (value.trim() !== "" && !isInitial({ field, row }, value)) rows.add(row);
      });
    }
    return [...rows].sort((a, b) => a - b);
  }

  /** Without the empty rows at the table's end. */
  rowCount(member: Member): number {
    return (this.rowsInUse(member).at(-1) ?? -1) + 1;
  }

  /** Sets the values that are given, and returns their cells. A table's list is all its rows. */
  fill(values: SomeValues): Cell[] {
    const shares = valueSharesOf(this.layout, values);
    const emptied = Object.entries(values).flatMap(([name, list]) => {
      const member = membersOf(this.layout).get(name)!;
      return member.table && Array.isArray(list) ? this.#cut(member, list.length) : [];
    });
    for (const [cell, share] of shares) {
      const value = String(share);
      if (value !== this.valueAt(cell)) this.#set(cell, { value });
    }
    return [...emptied, ...shares.map(([cell]) => cell)];
  }

  /** Sets protected cells from what `derive` gave. What it gave last time is forgotten. */
  derive(values: SomeValues, isProtected: (cell: Cell) => boolean): void {
    const shares = valueSharesOf(this.layout, values).filter(([cell]) => isProtected(cell));
    for (const [cell, share] of shares) {
      // A column that `derive` only passes on, as `{ ...row, amount }` does, is still the host's.
      const { field } = cell;
      if (field.column && field.protected && share !== this.valueAt(cell)) this.#derived.add(field);
    }
    for (const field of this.#derived) this.#contents.delete(field);
    for (const [cell, share] of shares) this.#set(cell, { value: String(share) });
  }

  /** Where a value that was not well formed has come back unchanged, shows it as it was typed. */
  recall(earlier: FormValues): void {
    for (const [field, contents] of earlier.#contents) {
      contents.forEach((content, row) => {
        const isBack = content.typed !== undefined &&
          content.value === this.valueAt({ field, row });
        if (isBack && brokenRule(field, content.typed)) this.#set({ field, row }, content);
      });
    }
  }

  /** Takes what the operator left in an input. A text that they did not touch keeps its value. */
  take(cell: Cell, text: string): void {
    const { field } = cell;
    if (trimPadding(text) !== this.textAt(cell)) {
      const typed = editedText(field, text, this.carries);
      return this.#set(cell, { value: valueOf(field, text), typed });
    }
    const given = withoutControls(this.valueAt(cell));
    const entry = entryOf(field, given);
    const isSound = this.#typedAt(cell) === undefined &&
      !(entry !== given && brokenRule(field, entry));
    if (isSound) this.#set(cell, { value: valueOf(field, entry) });
  }

  /** Takes the padding off a protected value. */
  trim(cell: Cell): void {
    this.#set(cell, { value: trimPadding(this.valueAt(cell)) });
  }

  empty(cell: Cell): void {
    this.#set(cell, { value: "" });
  }

  brokenRuleAt(cell: Cell): RuleName | undefined {
    return brokenRule(cell.field, this.#typedAt(cell) ?? entryOf(cell.field, this.valueAt(cell)));
  }

  /** Makes what the screen shows the value, though the screen may have cut or approximated it. */
  settle(cell: Cell): void {
    const typed = this.textAt(cell);
    this.#set(cell, { value: valueOf(cell.field, typed), typed });
  }

  /** All that these fields hold, as values and as typed. */
  textsOf(fields: readonly Field[]): string[] {
    return fields.flatMap((field) => [
      ...[field.initial ?? []].flat(),
      ...(this.#contents.get(field) ?? []).flatMap(({ value, typed = value }) => [value, typed]),
    ]);
  }

  #typedAt({ field, row }: Cell): string | undefined {
    return this.#contents.get(field)?.[row]?.typed;
  }

  #set({ field, row }: Cell, content: Content): void {
    if (!this.#contents.has(field)) this.#contents.set(field, []);
    this.#contents.get(field)![row] = content;
  }

  /** Gives a table's rows from `length` on their initial values back, and returns their cells. */
  #cut(member: Member, length: number): Cell[] {
    for (const field of member.fields) this.#contents.get(field)?.splice(length);
    return cellsOf(member).slice(length * member.fields.length);
  }
}
