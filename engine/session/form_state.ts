/** A form being filled in on one model: its values, pages, cursor and message. */
import { InputError } from "../errors.ts";
import { textOf } from "../form/field_text.ts";
import { isObject } from "../form/json.ts";
import { type Layout, messageSlotOf, offsetOf, type Slot } from "../form/layout.ts";
import { fillMessage, ruleMessage } from "../form/rule_messages.ts";
import type { RuleName } from "../form/rules.ts";
import type { Field } from "../form/schema.ts";
import type { Model } from "../terminals/model.ts";
import { fitText } from "../text/cells.ts";
import { type Cell, cellsOf, columnNamed, memberNamed, membersOf, sharesOf } from "./cells.ts";
import type { FormView } from "./dialogue.ts";
import { keyLegend } from "./legend.ts";
import { MESSAGES, type Messages, pageMessage, unusedKeyMessage } from "./messages.ts";
import { type PagedTable, Pages } from "./pages.ts";
import { marked, restyled } from "./styles.ts";
import type {
  AskOptions,
  FieldCopy,
  FieldStyle,
  ShowOptions,
  SomeValues,
  Values,
  Verdict,
} from "./terminal.ts";
import { FormValues } from "./values.ts";

/** For the slots of a last page that are past the table's end. */
const UNUSED: FieldStyle = { protected: true, video: [] };

/** By field and row. */
type Styles = ReadonlyMap<Field, readonly FieldStyle[]>;

export interface FormStateOptions extends Pick<ShowOptions, "fields"> {
  readonly messages?: Messages;
}

export class FormState {
  message = "";
  readonly #messages: Messages;
  readonly #values: FormValues;
  readonly #pages: Pages;
  readonly #styles?: Styles;
  #cursor?: Cell;
  #faulty?: Cell;

  constructor(
    readonly layout: Layout,
    private readonly model: Model,
    { fields, messages = MESSAGES }: FormStateOptions = {},
  ) {
    this.#messages = messages;
    this.#values = new FormValues(layout, model.driver.carries, (cell) => this.#isInput(cell));
    this.#pages = new Pages(layout);
    this.#styles = fields === undefined ? undefined : stylesOf(layout, fields);
  }

  get values(): Values {
    return this.#values.byName();
  }

  /** The values, with `""` for each input that breaks a rule. */
  get soundValues(): Values {
    const values = this.#values;
    return values.byName((cell) =>
      this.#isInput(cell) && values.brokenRuleAt(cell) ? "" : values.valueAt(cell)
    );
  }

  /** The texts that no log may hold. */
  get secrets(): string[] {
    const fields = this.layout.form.items.filter((item) => item.kind === "field");
    return this.#values.textsOf(fields.filter((field) => this.#isInvisible(field)));
  }

  get view(): FormView {
    const { driver } = this.model;
    const unmarked = this.#pageLayout();
    const faulty = this.#faulty && unmarked.slots[this.#pages.indexOf(this.#faulty)];
    const layout = faulty ? marked(unmarked, faulty) : unmarked;
    const texts = layout.slots.map((slot) => this.#textOf(slot));
    const own = String(this.message);
    const messageSlot = messageSlotOf(layout);
    if (messageSlot && own) {
      texts[messageSlot.index] = fitText(own, driver.carries).slice(0, messageSlot.length)
        .trimEnd();
    }
    const status = (!messageSlot && own) || this.#standingStatus(unmarked);
    const pointed = this.#cursor && layout.slots[this.#pages.indexOf(this.#cursor)];
    return {
      layout,
      unmarked,
      texts,
      cursor: pointed ?? layout.slots.find((slot) => !slot.protected),
      message: fitText(status, driver.carries).slice(0, driver.messageWidth),
    };
  }

  /** Sets the values that are given, and returns their cells. */
  fill(values: SomeValues = {}): Cell[] {
    return this.#values.fill(values);
  }

  /** The indexes of the slots that show these cells. */
  indexesOf(cells: readonly Cell[]): number[] {
    const given = Map.groupBy(cells, ({ field }) => field);
    return this.layout.slots.filter((slot) => {
      const cell = this.#pages.cellAt(slot);
      return given.get(slot.field)?.some(({ row }) => row === cell?.row);
    }).map(({ index }) => index);
  }

  derive(values: SomeValues = {}): void {
    this.#values.derive(values);
  }

  /** Keeps malformed entries of an earlier `ask` of the form, if the application gave them back. */
  recall(earlier: FormState): void {
    this.#values.recall(earlier.#values);
  }

  /** Puts the cursor in a field, unless that is protected. */
  focus(target: AskOptions["cursor"]): void {
    if (target === undefined) return;
    const { field, index = 0, column }: Partial<FieldCopy> = typeof target === "string"
      ? { field: target }
      : target;
    const member = memberNamed(this.layout, field!);
    const fields = column === undefined
      ? member.fields
      : [columnNamed(this.layout, member, column)];
    const isRow = Number.isInteger(index) && index >= 0 && index < member.rows;
    if (isRow) this.#point(cellsOf({ ...member, fields }, [index]));
  }

  /** What an application calls the place of the slot with this index. */
  placeOf(slotIndex: number): FieldCopy | undefined {
    const cell = this.#pages.cellAt(this.layout.slots[slotIndex]);
    if (!cell) return undefined;
    const { field: { name, column }, row: index } = cell;
    return column ? { field: column.table, index, column: column.name } : { field: name, index };
  }

  /** Takes the texts that the operator left, by slot, and the index of the cursor's slot. */
  take(texts: readonly string[], cursor?: number): void {
    for (const slot of this.layout.slots) {
      const cell = this.#pages.cellAt(slot);
      if (!cell || !this.#isInput(cell)) continue;
      this.#values.take(cell, texts[slot.index]);
      if (slot.index === cursor) this.#cursor = cell;
    }
  }

  /** Takes the mark off the faulty field. */
  forgetFault(): void {
    this.#faulty = undefined;
  }

  get hasPages(): boolean {
    return this.#pages.tables.length > 0;
  }

  /** Turns the table that has the cursor, or else the first. At its end, says so and gives false. */
  turnPage(by: 1 | -1): boolean {
    const { tables } = this.#pages;
    const member = tables.find(({ name }) => name === this.#cursor?.field.column?.table) ??
      tables[0];
    const row = (this.#pages.pageOf(member) + by) * member.table.rows;
    const takesInput = cellsOf(member, [row]).some((cell) => this.#isInput(cell));
    if (row < 0 || (by > 0 && row >= (takesInput ? member.rows : this.#values.rowCount(member)))) {
      this.message = by > 0 ? this.#messages.lastPage : this.#messages.firstPage;
      return false;
    }
    if (member.fields.includes(this.#cursor?.field!)) this.#cursor = undefined;
    this.#point(cellsOf(member, [row]));
    return true;
  }

  /** Says whether a value breaks a rule of the form, and if so points the operator to it. */
  faultsOwnRules(): boolean {
    const broken = new Map<Cell, RuleName>();
    for (const member of membersOf(this.layout).values()) {
      for (const cell of cellsOf(member, member.table && this.#values.rowsInUse(member))) {
        const rule = this.#isInput(cell) && this.#values.brokenRuleAt(cell);
        if (rule) broken.set(cell, rule);
      }
    }
    if (broken.size === 0) return false;
    const [cell] = this.#inScreenOrder([...broken.keys()]);
    // The fault may lie in what the screen cut or approximated, which no operator could mend.
    // So warn them once, and take what the screen shows as the value next time.
    this.#values.settle(cell);
    this.#refuse(ruleMessage(cell.field, broken.get(cell)!, this.#messages), [cell]);
    return true;
  }

  /** Says whether the application's `validate` found a fault, and if so points the operator to it. */
  faults(verdict: Verdict): boolean {
    if (!verdict) return false;
    if (typeof verdict === "string") {
      this.message = verdict;
      const members = [...membersOf(this.layout).values()];
      this.#emptyPasswords(members.flatMap((member) => cellsOf(member)));
      return true;
    }
    if (verdict instanceof Error) throw verdict;
    if (!isObject(verdict)) {
      throw new InputError("validate must give nothing, a message, or messages by field");
    }
    const faults = new Map(sharesOf<string>(this.layout, verdict).filter(([, fault]) => fault));
    const cells = this.#inScreenOrder([...faults.keys()]);
    if (cells.length === 0) return false;
    const message = faults.get(cells[0])!;
    this.#emptyPasswords(cells);
    // A message for a whole row or table is given to each cell, and the first input stands for all.
    const { field: { column }, row } = cells[0];
    const isAlike = (cell: Cell): boolean =>
      !!column && cell.row === row && faults.get(cell) === message;
    this.#refuse(message, [cells[0], ...cells.filter(isAlike)]);
    return true;
  }

  /** A key that the form does not use asks for help. */
  explainKey(key: string): void {
    const { layout, model } = this;
    const keys = layout.keys.map(({ key }) => model.keyNames?.[key] ?? key).join(" ");
    const hint = keyLegend(layout, model)
      ? this.#unshownLegend(layout)
      : fillMessage(this.#messages.useKeys, { keys });
    this.message = this.view.cursor?.field.help ||
      [unusedKeyMessage(key, this.#messages), hint].filter(Boolean).join(". ");
  }

  /** Points to the first input among the cells at fault, and marks it. */
  #refuse(message: string, cells: readonly Cell[]): void {
    this.message = message;
    const cell = this.#faulty = this.#point(cells);
    this.#emptyPasswords(cells);
    // A block terminal cannot replace a value at the next scan, so that must find the field empty.
    const isBlock = this.model.driver.mode(this.layout).editing === "terminal";
    if (cell?.field.scan && isBlock) this.#values.empty(cell);
  }

  /** Typing over a refused password would leave the end of it, unseen, in the next try. */
  #emptyPasswords(cells: readonly Cell[]): void {
    for (const cell of cells) {
      if (this.#isInvisible(cell.field) && this.#isInput(cell)) this.#values.empty(cell);
    }
  }

  /** Turns to the cells' page, and gives the first input among them, which gets the cursor. */
  #point(cells: readonly Cell[]): Cell | undefined {
    this.#pages.turnTo(cells[0]);
    const input = cells.find((cell) => this.#isInput(cell));
    this.#cursor = input ?? this.#cursor;
    return input;
  }

  /** A table's rows, on whatever page, stand where the table starts. */
  #inScreenOrder(cells: Cell[]): Cell[] {
    const { layout } = this;
    const startOf = ({ field, row }: Cell): number => {
      const table = field.column && membersOf(layout).get(field.column.table)?.table?.source;
      const place = table || { row: field.row + row * (field.repeat?.rows ?? 1), col: field.col };
      return offsetOf(place, layout.cols);
    };
    return cells.sort((a, b) =>
      startOf(a) - startOf(b) || a.row - b.row || a.field.col - b.field.col
    );
  }

  #isInput({ field, row }: Cell): boolean {
    return !(this.#styles?.get(field)?.[row]?.protected ?? field.protected);
  }

  #isInvisible(field: Field): boolean {
    const hides = (style?: FieldStyle): boolean => !!style?.video?.includes("invisible");
    return hides(field) || !!this.#styles?.get(field)?.some(hides);
  }

  #pageLayout(): Layout {
    if (!this.#styles && this.layout.tables.length === 0) return this.layout;
    const styles = new Map<number, FieldStyle>();
    for (const slot of this.layout.slots) {
      const cell = this.#pages.cellAt(slot);
      const style = cell ? this.#styles?.get(cell.field)?.[cell.row] : slot.field.column && UNUSED;
      if (style) styles.set(slot.index, style);
    }
    return restyled(this.layout, styles);
  }

  #textOf(slot: Slot): string {
    const cell = this.#pages.cellAt(slot);
    if (cell) return this.#values.textAt(cell);
    const paged = this.#pages.tables.find(({ name }) => name === slot.field.pageOf);
    return paged ? textOf(slot.field, this.#pageStatus(paged), this.model.driver.carries) : "";
  }

  #pageStatus(member: PagedTable): string {
    const page = this.#pages.pageOf(member) + 1;
    const hasMore = this.#values.rowCount(member) > page * member.table.rows;
    return pageMessage(page, hasMore, this.#messages);
  }

  /** The status line when there is no message: what has no other place on this form and model. */
  #standingStatus(layout: Layout): string {
    const pages = this.#pages.tables
      .filter(({ name }) => !layout.slots.some(({ field }) => field.pageOf === name))
      .map((member) => this.#pageStatus(member));
    return [...pages, this.#unshownLegend(layout)].filter(Boolean).join("  ");
  }

  /** The legend of the keys, or nothing on a model that has a place of its own for it. */
  #unshownLegend(layout: Layout): string {
    const hasLabels = this.model.driver.features(layout).keyLabel.level === "native";
    return hasLabels ? "" : keyLegend(layout, this.model);
  }
}

function stylesOf(layout: Layout, byName: object): Styles {
  const styles = new Map<Field, FieldStyle[]>();
  for (const [{ field, row }, style] of sharesOf<FieldStyle>(layout, byName)) {
    const rows = styles.get(field) ?? [];
    rows[row] = { ...rows[row], ...style };
    styles.set(field, rows);
  }
  return styles;
}
