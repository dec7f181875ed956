/** Rows shown a page at a time, under a title and headings. Both kinds of list are built on it. */
import type { FieldItem, Form, FormItem, FormKey } from "../form/schema.ts";
import { pageMessage } from "../session/messages.ts";
import type { Answer, AskOptions, Terminal } from "../session/terminal.ts";
import { fitText } from "../text/cells.ts";
import { type Column, fitted, GAP, headingsOf, lineOf, widthOfColumns } from "./columns.ts";
import { DialogFrame, type DialogOptions, messagesOf } from "./dialog_frame.ts";

export interface ListOptions<Row, Result = never> extends DialogOptions<Result> {
  readonly title: string;
  /** There are two spaces between each pair. They are narrowed to fit the screen. */
  readonly columns: readonly Column<Row>[];
  /** All the rows, or a function that fetches at most `limit` of them. */
  readonly rows:
    | readonly Row[]
    | ((offset: number, limit: number) => readonly Row[] | Promise<readonly Row[]>);
  /** The label of F4. Default: Back. */
  readonly cancel?: string;
}

export interface Page<Row> {
  readonly rows: readonly Row[];
  readonly hasMore: boolean;
}

/** What sets one kind of list apart. */
export interface ListKind {
  /** The label of Enter. */
  readonly enter: string;
  /** The width of what stands before each row, and its heading. */
  readonly lead: { readonly width: number; readonly title: string };
  /** An input before each row. Without one, the rows are numbered. */
  readonly rowInput?: Partial<FieldItem>;
  /** Lines of text under the rows, given their width. `input` follows the last of them. */
  footer(width: number): readonly string[];
  readonly input?: Partial<FieldItem> & Pick<FieldItem, "length">;
}

/** The names of the fields. They are unlike any that a header would have. */
export const INPUT = "dialog_input";
const LINES = "dialog_lines", PAGE = "dialog_page";

const MAX_PAGE_SIZE = 15;
const PAGE_WIDTH = 16;
const MIN_TITLE_WIDTH = 20;
/** The keys that turn pages, and by how many. */
export const TURNS: Readonly<Record<string, number>> = { F7: -1, F8: 1, PageUp: -1, PageDown: 1 };

export class ListPager<Row, Result> {
  /** From 0. */
  pageNumber = 0;
  #frame!: DialogFrame<Result>;
  #columns: readonly Column<Row>[] = [];
  #pageSize = 0;
  #isPaged = false;
  #form!: Form;
  #message: string | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly options: ListOptions<Row, Result>,
    private readonly kind: ListKind,
  ) {
    this.#message = options.message;
  }

  /** Fits the list to the screen and to its rows, as they now are. Call it before `fetch`. */
  arrange(): void {
    const { terminal, options, options: { rows, columns } } = this;
    const indent = this.kind.lead.width + GAP.length;
    const frameWith = (isPaged: boolean): DialogFrame<Result> =>
      new DialogFrame(terminal, options, this.#keys(isPaged), indent + widthOfColumns(columns));
    this.#isPaged = typeof rows === "function" ||
      rows.length > this.#rowsIn(frameWith(false), false);
    this.#frame = frameWith(this.#isPaged);
    this.#pageSize = this.#isPaged ? this.#rowsIn(this.#frame, true) : Math.max(1, rows.length);
    this.#columns = fitted(columns, Math.max(1, this.#frame.room.cols - indent));
    this.#form = this.#frame.formOf("list", this.#items());
    if (typeof rows === "function") return;
    // A key of the caller's own may have taken rows away.
    const lastPage = Math.max(0, Math.ceil(rows.length / this.#pageSize) - 1);
    this.pageNumber = Math.min(this.pageNumber, lastPage);
  }

  async fetch(): Promise<Page<Row>> {
    const { rows } = this.options;
    // One more than fits tells whether there is another page.
    const [offset, limit] = [this.pageNumber * this.#pageSize, this.#pageSize + 1];
    const fetched = typeof rows === "function"
      ? await rows(offset, limit)
      : rows.slice(offset, offset + limit);
    return { rows: fetched.slice(0, this.#pageSize), hasMore: fetched.length > this.#pageSize };
  }

  ask({ rows, hasMore }: Page<Row>, options: AskOptions): Promise<Answer> {
    const messages = messagesOf(this.terminal);
    const { lead, rowInput } = this.kind;
    const lines = rows.map((row, index) =>
      (rowInput ? "" : String(index + 1).padStart(lead.width) + GAP) + lineOf(this.#columns, row)
    );
    const message = this.#message;
    this.#message = undefined;
    const unused = Array.from(
      { length: this.#pageSize },
      (_, row) => row < rows.length ? undefined : { protected: true, video: [] },
    );
    return this.#frame.ask(this.#form, {
      ...options,
      message,
      fields: rowInput && { [INPUT]: unused },
      values: {
        ...options.values,
        [LINES]: lines.length > 0 ? lines : [messages.nothingToShow],
        ...this.#isPaged && { [PAGE]: pageMessage(this.pageNumber + 1, hasMore, messages) },
      },
    });
  }

  /** Turns the page, or runs a key of the caller's own. Gives the list's result if that ends it. */
  async obey(
    key: string,
    { hasMore }: Page<Row>,
  ): Promise<{ result?: Result } | "chosen" | "goes on"> {
    const own = await this.#frame.runOwnKey(key);
    if (own) return own.result === undefined ? "goes on" : own;
    if (key === "F4") return {};
    const turn = TURNS[key];
    if (!turn) return "chosen";
    const { firstPage, lastPage } = messagesOf(this.terminal);
    if (turn > 0 ? hasMore : this.pageNumber > 0) this.pageNumber += turn;
    else this.#message = turn > 0 ? lastPage : firstPage;
    return "goes on";
  }

  #keys(isPaged: boolean): FormKey[] {
    const { back, previous, next } = messagesOf(this.terminal);
    const labels: Readonly<Record<string, string>> = { F7: previous, F8: next };
    // A code beside a row is checked before its page is turned, or nobody would see the fault.
    const validate = this.kind.rowInput !== undefined;
    return [
      { key: "Enter", label: fitText(this.kind.enter) },
      { key: "F1" },
      { key: "F4", label: fitText(this.options.cancel ?? back), cancel: true },
      ...isPaged ? Object.keys(TURNS).map((key) => ({ key, label: labels[key], validate })) : [],
    ];
  }

  /** The rows of the title, the page number and the first line, and the blank rows between parts. */
  #plan(
    { room }: DialogFrame<Result>,
    isPaged: boolean,
  ): Record<"title" | "page" | "first" | "gap", number> {
    const gap = room.isAmple ? 1 : 0;
    const title = room.row + gap;
    const page = isPaged && room.cols < MIN_TITLE_WIDTH + PAGE_WIDTH ? title + 1 : title;
    const hasHeadings = room.isAmple || this.kind.lead.title !== "" ||
      this.options.columns.some(({ title }) => title);
    return { title, page, first: page + gap + (hasHeadings ? 2 : 1), gap };
  }

  /** The footer's lines, less any that would leave no room for a row of the list. */
  #footerIn(frame: DialogFrame<Result>): readonly string[] {
    const { room } = frame;
    const { first, gap } = this.#plan(frame, true);
    return this.kind.footer(room.cols).slice(0, room.row + room.rows - first - gap - 1);
  }

  #rowsIn(frame: DialogFrame<Result>, isPaged: boolean): number {
    const { room } = frame;
    const { first, gap } = this.#plan(frame, isPaged);
    const free = room.row + room.rows - first - gap - this.#footerIn(frame).length;
    return Math.max(1, Math.min(MAX_PAGE_SIZE, free));
  }

  #items(): FormItem[] {
    const { lead, rowInput, input } = this.kind;
    const messages = messagesOf(this.terminal);
    const { room: { col, cols }, isPopUp } = this.#frame;
    const { title: titleRow, page, first, gap } = this.#plan(this.#frame, this.#isPaged);
    const indent = lead.width + GAP.length;
    const pageWidth = Math.min(PAGE_WIDTH, cols);
    const besideTitle = this.#isPaged && page === titleRow ? pageWidth + GAP.length : 0;
    const title = fitText(this.options.title).slice(0, cols - besideTitle);
    const footer = this.#footerIn(this.#frame);
    const needed = Math.max(
      indent + Math.max(widthOfColumns(this.#columns), messages.nothingToShow.length),
      title.length + besideTitle,
    );
    const width = isPopUp ? Math.min(cols, needed) : cols;
    const headings = (lead.title.padEnd(indent) + headingsOf(this.#columns)).trimEnd().slice(
      0,
      cols,
    );
    const footRow = first + this.#pageSize + gap;
    const shift = rowInput ? indent : 0;
    const lines = { kind: "field", row: first, repeat: { count: this.#pageSize } } as const;
    const typedIn = { kind: "field", name: INPUT, video: ["underline"] } as const;
    const items: (FormItem | false | undefined | "")[] = [
      title && { kind: "text", row: titleRow, col, text: title, video: ["bold"] },
      this.#isPaged && {
        kind: "field",
        name: PAGE,
        row: page,
        col: col + width - pageWidth,
        length: pageWidth,
        protected: true,
        justify: "right",
      },
      headings && { kind: "text", row: first - 1, col, text: headings, video: ["dim"] },
      rowInput && { ...lines, ...typedIn, col, length: lead.width, ...rowInput },
      { ...lines, name: LINES, col: col + shift, length: width - shift, protected: true },
      ...footer.map((text, i) => ({ kind: "text" as const, row: footRow + i, col, text })),
      input && {
        ...typedIn,
        row: footRow + footer.length - 1,
        col: col + footer.at(-1)!.length + GAP.length,
        ...input,
      },
    ];
    return items.filter((item) => !!item);
  }
}
