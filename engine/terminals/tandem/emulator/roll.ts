import { PLAIN } from "../../../look.ts";
import { CELLS, COLS, ROWS } from "../protocol.ts";
import { VideoMemory } from "./video_memory.ts";

const LINES = 144;
const LAST_TOP = LINES - ROWS;

/** Conversational mode's memory: one long page, of which 24 lines show. */
export class Roll extends VideoMemory {
  /** The line at the top of the screen. */
  top = 0;
  /** The cursor on the screen, from 0. */
  row = 0;
  col = 0;

  constructor() {
    super(LINES, COLS);
  }

  get cursor(): number {
    return (this.top + this.row) * COLS + this.col;
  }

  /** How many characters the cursor's line shows. */
  get width(): number {
    return this.wide[this.top + this.row] ? COLS / 2 : COLS;
  }

  print(bytes: Uint8Array, from: number, to: number): void {
    while (from < to) {
      const count = Math.min(to - from, Math.max(1, this.width - this.col));
      this.write(this.cursor, bytes, from, from + count, PLAIN);
      from += count;
      this.right(count);
    }
  }

  moveTo(cell: number): void {
    this.row = this.rowOf(cell);
    this.col = cell % COLS;
  }

  right(count = 1): void {
    this.col += count;
    if (this.col >= this.width) this.nextLine();
  }

  left(): void {
    if (this.col > 0) this.col--;
    else if (this.cursor > 0) {
      this.up();
      this.col = this.width - 1;
    }
  }

  up(): void {
    if (this.row > 0) this.row--;
    else this.rollBy(-1);
  }

  down(): void {
    if (this.row < ROWS - 1) this.row++;
    else if (this.top < LAST_TOP) this.top++;
    else this.shiftRows(0, -1);
  }

  nextLine(): void {
    this.col = 0;
    this.down();
  }

  rollBy(lines: number): void {
    this.top = Math.min(Math.max(this.top + lines, 0), LAST_TOP);
  }

  home(): void {
    this.top = this.row = this.col = 0;
  }

  homeDown(): void {
    this.top = LAST_TOP;
    this.moveTo(CELLS - COLS);
  }

  /** Moves to the cell after the last character on the screen. */
  toEndOfScreen(): void {
    const first = this.top * COLS;
    const end = this.endOfText(first, first + CELLS) - first;
    this.moveTo(Math.max(end - 1, 0));
    if (end > 0) this.right();
  }

  eraseLine(): void {
    this.fill(this.cursor, this.rowStart(this.cursor) + COLS);
  }

  eraseRest(): void {
    this.fill(this.cursor, this.size);
  }

  clear(): void {
    this.home();
    this.eraseRest();
    this.wide.fill(0);
  }

  setWide(wide: boolean): void {
    this.wide[this.top + this.row] = Number(wide);
    if (this.col >= this.width) this.col = 0;
  }
}
