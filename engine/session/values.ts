/** A form's values, with all the pages of its tables, and what the operator typed for each. */
import { editedText, entryOf, isMisfit, textOf, trimPadding, valueOf } from "../form/field_text.ts";
import { formatOf } from "../form/formats/format.ts";
import type { Layout, Slot } from "../form/layout.ts";
import { brokenRule, characterRule, type RuleName } from "../form/rules.ts";
import type { Field } from "../form/schema.ts";
import { type Repertoire, withoutControls } from "../text/cells.ts";
import { type Cell, cellsOf, type Member, membersOf, valueSharesOf } from "./cells.ts";
import type { SomeValues, Values } from "./terminal.ts";

interface Content {
  /** What the application gets. It is whole, even where the screen shows less of it. */
  readonly value: string;
  /** The host's value as it was given. Undefined once the operator has changed it. */
  readonly given?: string;
  /** The operator's text, which may not be well formed. */
  readonly typed?: string;
}

const EMPTY: Content = { value: "" };

export function initialOf({ field: { initial = "" }, copy }: Pick<Slot, "field" | "copy">): string {
  return typeof initial === "string" ? initial : initial[copy] ?? "";
}

export class FormValues {
  /** By row. A cell that is not here has its initial value. */
  readonly #contents = new Map<Field, Content[]>();
  /** The columns that `derive` has worked out. */
  #derived?: Set<Field>;

  constructor(
    private readonly layout: Layout,
    private readonly carries: Repertoire,
    private readonly isInput: (cell: Cell) => boolean,
  ) {}

  valueAt(cell: Cell): string {
    return this.#contentAt(cell).value;
  }

  textAt(cell: Cell): string {
    const { given = "", typed } = this.#contentAt(cell);
    return typed ?? textOf(cell.field, given, this.carries);
  }

  /** The values as an application gets them, each taken from its cell by `read`. */
  byName(read = (cell: Cell): string => this.valueAt(cell)): Values {
    const valueOfMember = (member: Member): unknown => {
      const { table, fields } = member;
      if (!table) {
        return fields[0].repeat ? cellsOf(member).map(read) : read({ field: fields[0], row: 0 });
      }
      return Array.from({ length: this.rowCount(member) }, (_, row) => {
        return Object.fromEntries(
          fields.map((field) => [field.column!.name, read({ field, row })]),
        );
      });
    };
    const members = [...membersOf(this.layout).values()];
    return Object.fromEntries(members.map((one) => [one.name, valueOfMember(one)])) as Values;
  }

  /** The rows of a table that hold something besides initial and derived values. */
  rowsInUse({ fields }: Member): number[] {
    const rows = new Set<number>();
    const takesInput = fields.some((field) => !field.protected);
    for (const field of fields.filter((one) => !(takesInput && this.#derived?.has(one)))) {
      this.#contents.get(field)?.forEach(({ value }, row) => {
        if (value.trim() !== "" && value !== this.#initialAt({ field, row }).value) rows.add(row);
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
      const given = String(share);
      if (given !== this.valueAt(cell)) this.#set(cell, this.#fromHost(cell, given));
    }
    return [...emptied, ...shares.map(([cell]) => cell)];
  }

  /** Sets protected cells from what `derive` gave. What it gave last time is forgotten. */
  derive(values: SomeValues): void {
    const shares = valueSharesOf(this.layout, values).filter(([cell]) => !this.isInput(cell));
    for (const [cell, share] of shares) {
      // A column that `derive` only passes on, as `{ ...row, amount }` does, is still the host's.
      const { field } = cell;
      if (field.column && field.protected && share !== this.valueAt(cell)) {
        (this.#derived ??= new Set()).add(field);
      }
    }
    for (const field of this.#derived ?? []) this.#contents.delete(field);
    for (const [cell, share] of shares) this.#set(cell, this.#fromHost(cell, String(share)));
  }

  /** Where a value that was not well formed has come back unchanged, shows it as it was typed. */
  recall(earlier: FormValues): void {
    for (const [field, contents] of earlier.#contents) {
      contents.forEach((content, row) => {
        const isBack = content.typed !== undefined &&
          content.value === this.#contentAt({ field, row }).given;
        if (isBack && brokenRule(field, content.typed)) this.#set({ field, row }, content);
      });
    }
  }

  /** Takes what the operator left in an input. A text that they did not touch keeps its value. */
  take(cell: Cell, text: string): void {
    if (trimPadding(text) === this.textAt(cell)) return;
    const { field } = cell;
    this.#set(cell, { value: valueOf(field, text), typed: editedText(field, text, this.carries) });
  }

  empty(cell: Cell): void {
    this.#set(cell, EMPTY);
  }

  brokenRuleAt(cell: Cell): RuleName | undefined {
    const { field } = cell;
    const { value, typed } = this.#contentAt(cell);
    if (typed !== undefined) return brokenRule(field, typed);
    // A misfit shows as `#`s, which a mask of `X`s would take for a value.
    if (isMisfit(field, value)) return characterRule(field);
    return brokenRule(field, entryOf(field, value));
  }

  /** Takes the screen's cut or approximated text as the value. The `#`s of a misfit are no value. */
  settle(cell: Cell): void {
    if (isMisfit(cell.field, this.#contentAt(cell).given ?? "")) return;
    const typed = this.textAt(cell);
    this.#set(cell, { value: valueOf(cell.field, typed), typed });
  }

  /** All that these fields hold, as values and as typed. */
  textsOf(fields: readonly Field[]): string[] {
    return fields.flatMap((field) => [
      ...[field.initial ?? []].flat(),
      ...(this.#contents.get(field) ?? []).flatMap((
        one,
      ) => [one.value, one.typed ?? one.given ?? ""]),
    ]);
  }

  #contentAt(cell: Cell): Content {
    return this.#contents.get(cell.field)?.[cell.row] ?? this.#initialAt(cell);
  }

  #initialAt(cell: Cell): Content {
    return this.#fromHost(cell, initialOf({ field: cell.field, copy: cell.row }));
  }

  /** A host's value comes back as if the operator had typed it: `1` on a picture is `1.00`. */
  #fromHost(cell: Cell, given: string): Content {
    if (given === "") return EMPTY;
    const { field } = cell;
    const isInput = this.isInput(cell);
    const bare = trimPadding(isInput ? withoutControls(given) : given);
    const isReadBack = (isInput || field.zeroFill || formatOf(field)) && !isMisfit(field, bare);
    return { value: isReadBack ? valueOf(field, entryOf(field, bare)) : bare, given };
  }

  #set({ field, row }: Cell, content: Content): void {
    if (!this.#contents.has(field)) this.#contents.set(field, new Array(row + 1));
    this.#contents.get(field)![row] = content;
  }

  /** Gives a table's rows from `length` on their initial values back, and returns their cells. */
  #cut(member: Member, length: number): Cell[] {
    for (const field of member.fields) this.#contents.get(field)?.splice(length);
    return cellsOf(member).slice(length * member.fields.length);
  }
}
