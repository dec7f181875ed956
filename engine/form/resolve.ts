/** Turns a form's includes and tables into plain items, each of which knows where it came from. */
import { memoized } from "../memoized.ts";
import { Captions } from "./captions.ts";
import { FORMAT_PROPERTIES } from "./formats/format.ts";
import { type Finding, pinned, type Problem } from "./problem.ts";
import {
  DEFAULT_SIZE,
  type Field,
  type FlatForm,
  type Form,
  type FormItem,
  type IncludeItem,
  type Item,
  MAX_ITEMS,
  type TableItem,
} from "./schema.ts";
import { pageFieldOf, partsOfTable, shownRows, type Table } from "./tables.ts";

export interface Origin {
  /** The index in the author's form of the item itself, or of the include or table that it is in. */
  readonly item: number;
  /** That include or table. */
  readonly within?: IncludeItem | TableItem;
  /** Its column, if `within` is a table. */
  readonly column?: number;
}

export interface ResolvedForm {
  /** Without includes and tables, its items have the indexes that they had. */
  readonly form: FlatForm;
  /** By item of `form`. */
  readonly origins: readonly Origin[];
  readonly tables: readonly Table[];
  /** What could not be resolved, pinned on items of the author's form. */
  readonly problems: readonly Problem[];
}

/** The form must have the schema's shape. */
export const resolveForm: (form: Form) => ResolvedForm = memoized((form) =>
  new FormResolver(form).resolve()
);

/** What an included form takes from the one around it, unless it says otherwise. */
type Settings = Pick<Form, "decimalComma" | "letters">;

/** Where an included form's items land. */
interface Frame extends Settings {
  readonly down: number;
  readonly right: number;
}

/** No screen has room for more. It keeps the search for each one's page field short. */
const MAX_PAGED_TABLES = 32;

/** A typed field's format decides these. */
const OVERRIDDEN = ["type", "chars", "justify", "mustFill", "zeroFill"] as const;

class FormResolver {
  readonly #parts: { item: Item; origin: Origin; settings: Settings }[] = [];
  readonly #tables: Table[] = [];
  readonly #problems: Problem[] = [];
  #messageField: string | undefined;
  /** Includes count too, so that a thousand empty ones in each of a thousand come to an end. */
  #count = 0;

  constructor(private readonly source: Form) {
    this.#messageField = source.messageField;
  }

  resolve(): ResolvedForm {
    const { decimalComma, letters } = this.source;
    const frame = { down: 0, right: 0, decimalComma, letters };
    for (const [index, item] of this.source.items.entries()) {
      const within = item.kind === "include" || item.kind === "table" ? item : undefined;
      this.#add(item, within ? { item: index, within } : { item: index }, frame);
      if (this.#count <= MAX_ITEMS) continue;
      const cause = `takes the form past ${MAX_ITEMS} items`;
      this.#problems.push(pinned({ cause, fix: "split the form" }, item, index));
      break;
    }
    this.#addPageFields();
    const captions = new Captions(this.#parts.map(({ item }) => item));
    const items = this.#parts.map(({ item, settings }) =>
      item.kind === "field" ? resolveField(item, item.label || captions.of(item), settings) : item
    );
    return {
      form: { ...this.source, messageField: this.#messageField, items },
      origins: this.#parts.map(({ origin }) => origin),
      tables: this.#tables,
      problems: this.#problems,
    };
  }

  #add(written: FormItem, origin: Origin, frame: Frame): void {
    if (++this.#count > MAX_ITEMS) return;
    const { down, right } = frame;
    const item = down || right
      ? { ...written, row: written.row + down, col: written.col + right }
      : written;
    if (item.kind === "include") return this.#addInclude(item, origin, frame);
    if (item.kind === "table") return this.#addTable(item, origin, frame);
    this.#parts.push({ item, origin, settings: frame });
  }

  #addInclude(include: IncludeItem, origin: Origin, outer: Frame): void {
    const { form, row, col } = include;
    if (typeof form === "string") {
      const cause = "names a form, which only a form that is loaded from a file can do";
      return this.#report({ cause, fix: "give it the form itself" }, include, origin);
    }
    const { decimalComma = outer.decimalComma, letters = outer.letters } = form;
    const frame = { down: row - 1, right: col - 1, decimalComma, letters };
    this.#messageField ??= form.messageField;
    for (const item of form.items) if (this.#count <= MAX_ITEMS) this.#add(item, origin, frame);
  }

  #addTable(table: TableItem, origin: Origin, frame: Frame): void {
    const { name, rows, max = rows, columns } = table;
    this.#tables.push({ name, rows: shownRows(table), max, source: table, item: origin.item });
    if (table.row === 1 && columns.some(({ title }) => title)) {
      const cause = "has no row above it for its titles";
      this.#report({ cause, fix: "move it to row 2", edit: { row: 2 } }, table, origin);
    }
    partsOfTable(table).forEach((parts, column) => {
      const own = origin.within?.kind === "table" ? { ...origin, column } : origin;
      for (const part of parts) this.#add(part, own, { ...frame, down: 0, right: 0 });
    });
  }

  #addPageFields(): void {
    const paged = this.#tables.filter(({ rows, max }) => max > rows).slice(0, MAX_PAGED_TABLES);
    for (const { source, item } of paged) {
      const others = this.#parts.map((part) => part.item);
      const field = pageFieldOf(source, others, this.source.size ?? DEFAULT_SIZE);
      const within = this.source.items[item] as IncludeItem | TableItem;
      if (field) this.#parts.push({ item: field, origin: { item, within }, settings: {} });
    }
  }

  #report(finding: Finding, item: FormItem, origin: Origin): void {
    const edit = item === origin.within ? finding.edit : undefined;
    this.#problems.push(pinned({ ...finding, edit }, item, origin.item));
  }
}

/** What each item last resolved to. Checks are remembered by object, so it is kept while it holds. */
const lastResolved = new WeakMap<Field, Field>();

function resolveField(item: Field, label: string | undefined, settings: Settings): Field {
  const { decimalComma, letters } = settings;
  const last = lastResolved.get(item);
  if (
    last && last.label === label && last.decimalComma === decimalComma && last.letters === letters
  ) {
    return last;
  }
  const field = { ...item, label, decimalComma, letters };
  if (FORMAT_PROPERTIES.some((name) => item[name] !== undefined)) {
    for (const name of OVERRIDDEN) if (name in field) field[name] = undefined;
  }
  if (item.scan) field.autoTab = false;
  lastResolved.set(item, field);
  return field;
}
