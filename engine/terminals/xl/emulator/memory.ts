/** Display Memory, its partition, and the Window on its Page (section 5). Rows count from 0. */
import type { Params } from "../../../screen/commands.ts";
import { Grid } from "../../../screen/grid.ts";
import { MAX_PARAMETER } from "../codes.ts";
import { POWER_ON, type Variant } from "../variant.ts";

/** Cells of Display Memory, without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function clamp(value: number, least: number, most: number): number {
  if (value > most) value = most;
  return value < least ? least : value;
}

export class XlMemory {
  grid: Grid;
  /** The Page's first row, which is also the height of the Upper Host Area. */
  pageTop = 0;
  /** The row after the Page, where the Lower Host Area starts. */
  pageEnd: number = POWER_ON.pageRows;
  lowerRows = 0;
  screenRows: number = POWER_ON.screenRows;
  screenCols: number = POWER_ON.cols;
  windowTop = 0;
  windowLeft = 0;
  /** A Setup or Monitor line takes a row from the Window. */
  statusRows = 0;

  constructor(private readonly variant: Variant) {
    this.grid = this.#blank(POWER_ON.cols);
  }

  get cols(): number {
    return this.grid.cols;
  }

  get page(): Span {
    return { start: this.pageTop * this.cols, end: this.pageEnd * this.cols };
  }

  get windowRows(): number {
    return Math.max(1, this.screenRows - this.pageTop - this.lowerRows - this.statusRows);
  }

  /** zSDP. Values that leave no Page or no Window are cut until they do. */
  partition([rows, upper = 0, lower = 0, screenRows, screenCols, cols]: Params): void {
    if (this.variant.variableWidth && cols && Math.min(cols, MAX_PARAMETER) !== this.cols) {
      this.grid = this.#blank(Math.min(cols, MAX_PARAMETER));
    }
    if (!rows) [upper, lower] = [this.pageTop, this.lowerRows];
    const active = Math.min(rows || this.pageEnd + this.lowerRows, this.grid.rows);
    this.screenRows = Math.min(screenRows || this.screenRows, this.variant.largestScreen.rows);
    const spare = Math.min(active, this.screenRows) - 1;
    this.pageTop = Math.min(upper, spare);
    this.lowerRows = Math.min(lower, spare - this.pageTop);
    this.pageEnd = active - this.lowerRows;
    this.zoom(this.screenRows, this.variant.variableWidth && screenCols || this.screenCols);
    this.moveWindow(0, 0);
  }

  zoom(rows: number, cols: number): void {
    const largest = this.variant.largestScreen;
    this.screenRows = clamp(rows, this.pageTop + this.lowerRows + 1, largest.rows);
    if (this.variant.variableWidth) {
      this.screenCols = clamp(cols, 1, Math.min(largest.cols, this.cols));
    }
    this.moveWindow(this.windowTop, this.windowLeft);
  }

  moveWindow(top: number, left: number): void {
    this.windowTop = clamp(top, this.pageTop, this.pageEnd - this.windowRows);
    this.windowLeft = clamp(left, 0, this.cols - this.screenCols);
  }

  /** Moves the Window as little as will bring a cell into it. */
  reveal(row: number, col: number): void {
    const { windowTop, windowLeft, windowRows, screenCols } = this;
    if (row < windowTop) this.windowTop = row;
    else if (row >= windowTop + windowRows) this.windowTop = row - windowRows + 1;
    if (col < windowLeft) this.windowLeft = col;
    else if (col >= windowLeft + screenCols) this.windowLeft = col - screenCols + 1;
  }

  /** The row of memory on each row of the Screen. A Window past the Page shows Inactive Memory. */
  shownRows(): number[] {
    const run = (first: number, length: number): number[] =>
      Array.from({ length }, (_, i) => first + i);
    const window = run(this.windowTop, this.windowRows)
      .map((row) => row < this.pageEnd ? row : row + this.lowerRows);
    return [...run(0, this.pageTop), ...window, ...run(this.pageEnd, this.lowerRows)];
  }

  #blank(cols: number): Grid {
    return new Grid(Math.min(MAX_PARAMETER, Math.floor(this.variant.capacity / cols)), cols);
  }
}
