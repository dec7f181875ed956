/** A screen in the VT100's manner: delayed wrap, a scrolling region, G0 and G1, double-size rows. */
import type { Size } from "../../../form/schema.ts";
import { type Look, PLAIN } from "../../../look.ts";
import type { EmulatorOptions, Report, ScreenRow, Snapshot } from "../../../screen/emulator.ts";
import { Grid } from "../../../screen/grid.ts";
import { type ByteString, toBytes } from "../../../text/bytes.ts";
import { type Charset, US } from "./charsets.ts";

const TAB_WIDTH = 8;

/** What saving the cursor keeps. */
const FRESH = { row: 0, col: 0, look: PLAIN, origin: false, g0: US, g1: US, shifted: false };

/** Rows and columns count from 0 here. */
export abstract class AnsiDisplay {
  rows = 0;
  cols = 0;
  grid = new Grid(0, 0);
  scales: ScreenRow["scale"][] = [];

  row = 0;
  col = 0;
  /** The last column has been written, and the next character starts a new row. */
  wrapPending = false;
  cursorVisible = true;
  look: Look = PLAIN;
  g0: Charset = US;
  g1: Charset = US;
  shifted = false;
  /** The scrolling region, both rows included. */
  top = 0;
  bottom = 0;
  origin = false;
  inserting = false;
  #saved = FRESH;
  /** Few programs scale a row, and the rest should not pay for it. */
  #hasScales = false;

  constructor(readonly options: EmulatorOptions) {}

  abstract get autowrap(): boolean;
  /** The bytes of the command being obeyed. */
  abstract get sequence(): ByteString;

  get charset(): Charset {
    return this.shifted ? this.g1 : this.g0;
  }

  /** How many characters the cursor's row holds. */
  get width(): number {
    return this.#hasScales && this.scales[this.row] ? this.cols >> 1 : this.cols;
  }

  scaleRow(scale: ScreenRow["scale"]): void {
    this.scales[this.row] = scale;
    this.#hasScales = true;
  }

  /** Starts a blank screen. `extraRows` lie below it, out of the cursor commands' reach. */
  format({ rows, cols }: Size, extraRows = 0): void {
    this.rows = rows;
    this.cols = cols;
    const { grid } = this;
    if (grid.rows === rows + extraRows && grid.cols === cols) grid.fill(0, grid.size);
    else this.grid = new Grid(rows + extraRows, cols);
    this.scales = new Array(rows + extraRows).fill(undefined);
    this.top = 0;
    this.bottom = rows - 1;
    this.inserting = false;
    this.place(0, 0);
  }

  /** Gives the rendition, the character sets and the saved cursor their first values. */
  resetCursor(): void {
    this.#saved = FRESH;
    this.restore();
    this.cursorVisible = true;
  }

  /** Shows printable ASCII. */
  print(bytes: Uint8Array, from: number, to: number): void {
    const { charset } = this;
    if (this.inserting) {
      for (let i = from; i < to; i++) this.put(charset ? charset[bytes[i]] : bytes[i]);
      return;
    }
    while (from < to) {
      if (this.wrapPending) this.#wrap();
      const count = Math.min(to - from, this.width - this.col);
      const cell = this.row * this.cols + this.col;
      this.grid.write(cell, bytes, from, from + count, this.look, charset);
      this.#advance(count);
      from += count;
    }
  }

  /** Shows a code point `times` times. */
  put(char: number, times = 1): void {
    while (times > 0) {
      if (this.wrapPending) this.#wrap();
      const count = Math.min(times, this.width - this.col);
      if (this.inserting) this.shiftChars(count);
      const start = this.row * this.cols + this.col;
      this.grid.fill(start, start + count, this.look, char);
      this.#advance(count);
      times -= count;
    }
  }

  #advance(count: number): void {
    this.col += count;
    if (this.col < this.width) return;
    this.col--;
    this.wrapPending = this.autowrap;
  }

  #wrap(): void {
    if (this.autowrap) this.newLine();
    this.wrapPending = false;
  }

  /** Every move of the cursor ends here. The row must exist; the column stops at the edges. */
  place(row: number, col: number): void {
    this.row = row;
    this.col = Math.max(0, Math.min(col, this.width - 1));
    this.wrapPending = false;
  }

  /** Takes an address as the host gives it: from 1, with 0 for 1, and relative in origin mode. */
  address(row: number, col: number): void {
    const top = this.origin ? this.top : 0;
    const bottom = this.origin ? this.bottom : this.rows - 1;
    this.place(Math.min(top + (row || 1) - 1, bottom), col - 1);
  }

  /** In origin mode, addresses count from the top of the scrolling region. */
  setOrigin(on: boolean): void {
    this.origin = on;
    this.address(1, 1);
  }

  /** Stops at an edge of the region, if it meets one on the way out. */
  moveDown(rows: number): void {
    const top = this.row >= this.top ? this.top : 0;
    const bottom = this.row <= this.bottom ? this.bottom : this.rows - 1;
    this.place(Math.max(top, Math.min(this.row + rows, bottom)), this.col);
  }

  /** The last column is a stop too. */
  tab(count: number): void {
    const stop = count > 0 ? Math.floor(this.col / TAB_WIDTH) : Math.ceil(this.col / TAB_WIDTH);
    this.place(this.row, (stop + count) * TAB_WIDTH);
  }

  /** Moves a row down (1) or up (-1), and scrolls at the region's edge. */
  index(direction: 1 | -1): void {
    if (this.row === (direction > 0 ? this.bottom : this.top)) {
      this.scroll(this.top, -direction);
      this.place(this.row, this.col);
    } else {
      this.moveDown(direction);
    }
  }

  newLine(): void {
    this.col = 0;
    this.index(1);
  }

  save(): void {
    const { row, col, look, origin, g0, g1, shifted } = this;
    this.#saved = { row, col, look, origin, g0, g1, shifted };
  }

  restore(): void {
    const saved = this.#saved;
    this.look = saved.look;
    this.origin = saved.origin;
    this.g0 = saved.g0;
    this.g1 = saved.g1;
    this.shifted = saved.shifted;
    this.place(Math.min(saved.row, this.rows - 1), saved.col);
  }

  /** Moves the region's rows from `first` on down by `by`, or up if that is negative. */
  scroll(first: number, by: number): void {
    const end = this.bottom + 1;
    this.grid.shift(first * this.cols, end * this.cols, by * this.cols);
    if (!this.#hasScales) return;
    const before = [...this.scales];
    for (let row = first; row < end; row++) {
      this.scales[row] = row - by >= first && row - by < end ? before[row - by] : undefined;
    }
  }

  /** Inserts rows at the cursor, or deletes them if `by` is negative. */
  shiftRows(by: number): void {
    if (this.row < this.top || this.row > this.bottom) return;
    this.scroll(this.row, by);
    this.place(this.row, 0);
  }

  /** Inserts plain spaces at the cursor, or deletes characters if `by` is negative. */
  shiftChars(by: number): void {
    const start = this.row * this.cols;
    this.grid.shift(start + this.col, start + this.width, by);
    this.wrapPending = false;
  }

  /** Blanks some of the cursor's row. */
  eraseColumns(from: number, to: number): void {
    const start = this.row * this.cols;
    this.grid.fill(start + from, start + Math.min(to, this.cols));
    this.wrapPending = false;
  }

  /** Blanks whole rows, which go back to single size. */
  eraseRows(from: number, to: number): void {
    this.grid.fill(from * this.cols, to * this.cols);
    if (this.#hasScales) this.scales.fill(undefined, from, to);
    this.wrapPending = false;
  }

  /** Blanks the screen from the cursor on (1) or up to it (-1), the cursor's cell included. */
  eraseFromCursor(direction: 1 | -1): void {
    const { row, col } = this;
    if (direction > 0) {
      this.eraseColumns(col, this.cols);
      this.eraseRows(col === 0 ? row : row + 1, this.rows);
    } else {
      this.eraseColumns(0, col + 1);
      this.eraseRows(0, col === this.width - 1 ? row + 1 : row);
    }
  }

  /** For a terminal with no lines but its rows. */
  snapshot(): Snapshot {
    const { rows, cols, grid } = this;
    return {
      rows,
      cols,
      lines: Array.from({ length: rows }, (_, i) => grid.line(i * cols)),
      footer: [],
      cursor: { row: this.row + 1, col: this.col + 1, visible: this.cursorVisible },
      locked: false,
      message: "",
    };
  }

  send(bytes: ByteString): void {
    if (bytes) this.options.onSend?.(toBytes(bytes));
  }

  /** Tells of a command that was consumed, and not obeyed in full. */
  report(kind: Report["kind"], message: string): void {
    this.options.onReport?.({ kind, bytes: this.sequence, message });
  }
}
