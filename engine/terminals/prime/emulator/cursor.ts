/** The cursor, and the window on memory that follows it around any locked lines. All count from 0. */
import type { Pt250Memory, Span } from "./memory.ts";

export class Cursor {
  row = 0;
  col = 0;
  /** Whether the window scrolls to keep the cursor in view. */
  followed = true;
  /** A truncated line is full, so text is dropped until the cursor moves. */
  overrun = false;
  /** The rows of memory that are not locked, in order. The cursor is always on one of them. */
  #free: number[];
  /** The row of memory that is locked at each line of the screen. */
  readonly #locked = new Map<number, number>();
  /** The index in `#free` of the first row in the window. */
  #top = 0;

  constructor(private readonly memory: Pt250Memory, private readonly lines: number) {
    this.#free = this.#unlockedRows();
  }

  get cell(): number {
    return this.row * this.memory.cols + this.col;
  }

  get top(): number {
    return this.#top;
  }

  get hasLockedLines(): boolean {
    return this.#locked.size > 0;
  }

  /** How many rows the window shows, locked lines aside. */
  get pageRows(): number {
    return this.lines - this.#locked.size;
  }

  get onLastRow(): boolean {
    return this.row === this.#free[this.#free.length - 1];
  }

  get #index(): number {
    return this.hasLockedLines ? this.#free.indexOf(this.row) : this.row;
  }

  isLocked(row: number): boolean {
    return this.hasLockedLines && !this.#free.includes(row);
  }

  /** The row of memory on each line of the screen. */
  window(): number[] {
    let next = this.#top;
    return Array.from(
      { length: this.lines },
      (_, line) => this.#locked.get(line) ?? this.#free[next++],
    );
  }

  /** The unlocked cells from this one to the end of memory. */
  freeSpans(from = 0): Span[] {
    if (!this.hasLockedLines) return [{ start: from, end: this.memory.size }];
    return this.#free.map((row) => this.memory.rowSpan(row)).filter(({ end }) => end > from)
      .map(({ start, end }) => ({ start: Math.max(start, from), end }));
  }

  moveTo(row: number, col: number): void {
    this.row = row;
    this.moveToColumn(col);
    if (this.memory.rows === this.lines || !this.followed) return;
    const index = this.#index;
    this.#top = clamp(this.#top, index - this.pageRows + 1, index);
  }

  moveToColumn(col: number): void {
    this.col = col;
    this.overrun = false;
  }

  moveToCell(cell: number): void {
    const { cols, rows } = this.memory;
    this.moveTo(Math.floor(cell / cols) % rows, cell % cols);
  }

  /** Moves over unlocked rows, and either stops at memory's ends or goes round. */
  moveRows(by: number, circular: boolean): void {
    this.moveTo(this.#free[confine(this.#index + by, this.#free.length, circular)], this.col);
  }

  moveCells(by: number, circular: boolean): void {
    const { cols } = this.memory;
    const cell = confine(this.#index * cols + this.col + by, this.#free.length * cols, circular);
    this.moveTo(this.#free[Math.floor(cell / cols)], cell % cols);
  }

  home(): void {
    this.#top = 0;
    this.homeInWindow();
  }

  homeInWindow(): void {
    this.moveTo(this.#free[this.#top], 0);
  }

  /** Moves the window, and drags the cursor along if it would be left out. */
  scrollTo(top: number): void {
    this.#top = clamp(top, 0, this.#free.length - this.pageRows);
    if (!this.followed) return;
    this.row = this.#free[clamp(this.#index, this.#top, this.#top + this.pageRows - 1)];
  }

  /** Locks lines of the screen, unless that would leave none free. */
  lock(first: number, count: number): boolean {
    const lines = this.window().map((row, line) => ({ row, line })).slice(first, first + count)
      .filter(({ line }) => !this.#locked.has(line));
    if (lines.length >= this.pageRows) return false;
    for (const { row, line } of lines) this.#locked.set(line, row);
    this.#relist();
    return true;
  }

  unlock(first: number, count: number): void {
    for (const line of this.#locked.keys()) {
      if (line >= first && line < first + count) this.#locked.delete(line);
    }
    this.#relist();
  }

  #relist(): void {
    this.#free = this.#unlockedRows();
    this.row = this.#free.find((row) => row >= this.row) ?? this.#free[this.#free.length - 1];
    this.scrollTo(this.#top);
  }

  #unlockedRows(): number[] {
    const locked = new Set(this.#locked.values());
    return Array.from({ length: this.memory.rows }, (_, row) => row)
      .filter((row) => !locked.has(row));
  }
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

function confine(index: number, count: number, circular: boolean): number {
  return circular ? (index % count + count) % count : clamp(index, 0, count - 1);
}
