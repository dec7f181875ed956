/** What the ready-made dialogs share: room on this terminal, a header, and the caller's own keys. */
import { armsOf, DOWN, UP } from "../form/boxes.ts";
import { type Layout, placeOf } from "../form/layout.ts";
import { DEFAULT_SIZE, type Form, type FormItem, type FormKey, type Size } from "../form/schema.ts";
import { layoutOf } from "../session/layouts.ts";
import { MESSAGES, type Messages } from "../session/messages.ts";
import { FRAME } from "../session/pop_up_frame.ts";
import type { Answer, AskOptions, ShowOptions, SomeValues, Terminal } from "../session/terminal.ts";
import { fitText } from "../text/cells.ts";

export interface DialogOptions<Result = never> extends Pick<ShowOptions, "message" | "over"> {
  /** A form to show around it. The dialog takes the rows that this leaves free. */
  readonly header?: Form;
  /** For the header's fields. */
  readonly values?: SomeValues;
  /** More keys, by name. If `run` gives something, the dialog ends and gives that. */
  readonly keys?: Readonly<Record<string, DialogKey<Result>>>;
}

export interface DialogKey<Result> {
  readonly label?: string;
  run(): Result | void | Promise<Result | void>;
}

/** The part of its form that a dialog may draw in. */
export interface DialogArea extends Size {
  readonly row: number;
  readonly col: number;
  /** It has rows to spare for spacing. */
  readonly isAmple: boolean;
}

/** A scanner's screen. A smaller window says that it is too small. */
const SMALLEST: Size = { rows: 16, cols: 20 };
/** On a screen narrower than this, a pop-up or a margin would leave too little. */
const NARROW = 40;
const MARGIN = 2;
/** A header that leaves fewer rows is left out. */
const MIN_ROWS = 6;
const AMPLE_ROWS = 18;
const MAX_POP_UP_ROWS = 14;
/** Cells to allow for a message, and for each key in the legend. */
const MESSAGE_CELLS = 40, KEY_CELLS = 14;

/** A terminal that an application wrapped for the first release has no messages, and no size. */
export function messagesOf({ messages = MESSAGES }: Partial<Terminal>): Messages {
  return messages;
}

export class DialogFrame<Result> {
  readonly room: DialogArea;
  readonly isPopUp: boolean;
  readonly #screen: Size;
  readonly #keys: readonly FormKey[];
  readonly #header?: Form;

  /** A dialog is 80 columns wide at most, unless `wantedCols` is more and the terminal has them. */
  constructor(
    private readonly terminal: Terminal,
    private readonly options: DialogOptions<Result>,
    keys: readonly FormKey[],
    wantedCols = 0,
  ) {
    const own = Object.entries(options.keys ?? {})
      .map(([key, { label }]) => ({ key, label: label && fitText(label), validate: false }));
    this.#keys = [...keys.filter(({ key }) => !options.keys?.[key]), ...own];
    const { size = DEFAULT_SIZE } = terminal;
    const widest = Math.max(DEFAULT_SIZE.cols, wantedCols + 2 * MARGIN);
    const screen = this.#screen = {
      rows: Math.max(SMALLEST.rows, Math.min(size.rows, DEFAULT_SIZE.rows)),
      cols: Math.max(SMALLEST.cols, Math.min(size.cols, widest)),
    };
    const legendCells = this.#keys.filter(({ label }) => label).length * KEY_CELLS;
    const captionRows = Math.ceil(legendCells / screen.cols) +
      Math.ceil(MESSAGE_CELLS / screen.cols);
    const lastRow = Math.max(MIN_ROWS, screen.rows - captionRows);
    const margin = screen.cols < NARROW ? 0 : MARGIN;
    // A pop-up stands in the middle, so it keeps clear of the captions by as much at the top.
    const popUpRows = Math.min(MAX_POP_UP_ROWS, 2 * lastRow - screen.rows - 2 * FRAME.rows);
    this.isPopUp = !!options.over && margin > 0 && popUpRows >= MIN_ROWS &&
      size.rows >= screen.rows;
    if (this.isPopUp) {
      const cols = Math.min(screen.cols, DEFAULT_SIZE.cols) - 2 * (FRAME.cols + margin);
      this.room = { row: 1, col: 1, rows: popUpRows, cols, isAmple: false };
      return;
    }
    const band = options.header && freeRows(layoutOf(options.header), screen, lastRow, margin);
    this.#header = band && options.header;
    const { row, rows } = band ?? { row: 1, rows: lastRow };
    const isAmple = rows >= AMPLE_ROWS && margin > 0;
    this.room = { row, col: 1 + margin, rows, cols: screen.cols - 2 * margin, isAmple };
  }

  formOf(name: string, items: readonly FormItem[]): Form {
    const form = this.#header;
    const header: FormItem[] = form ? [{ kind: "include", form, row: 1, col: 1 }] : [];
    const size = this.isPopUp ? undefined : this.#screen;
    return { name, size, keys: this.#keys, items: [...header, ...items] };
  }

  ask(form: Form, options: AskOptions): Promise<Answer> {
    return this.terminal.ask(form, {
      ...options,
      values: { ...this.#header && this.options.values, ...options.values },
      over: this.isPopUp && this.options.over,
    });
  }

  /** Runs one of the caller's own keys. Gives undefined for any other key. */
  async runOwnKey(key: string): Promise<{ result: Result | undefined } | undefined> {
    const own = this.options.keys?.[key];
    return own && { result: await own.run() as Result | undefined };
  }
}

/** The longest run of rows that a header leaves free, if it fits the screen and leaves enough. */
function freeRows(
  header: Layout,
  screen: Size,
  lastRow: number,
  margin: number,
): Pick<DialogArea, "row" | "rows"> | undefined {
  const taken = new Set<number>();
  for (const part of [...header.labels, ...header.slots]) {
    const end = placeOf(part.start + part.length - 1, header.cols);
    if (end.row > screen.rows || end.col > screen.cols) return undefined;
    const isSide = "text" in part && armsOf(part.text) === (UP | DOWN) &&
      (part.col < margin || part.col > screen.cols - margin + 1);
    for (let row = part.row; row <= end.row && !isSide; row++) taken.add(row);
  }
  let best = { row: 1, rows: 0 };
  for (let row = 1, first = 1; row <= lastRow; row++) {
    if (taken.has(row)) first = row + 1;
    else if (row - first + 1 > best.rows) best = { row: first, rows: row - first + 1 };
  }
  return best.rows >= MIN_ROWS ? best : undefined;
}
