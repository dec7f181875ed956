/** How the cursor moves on a page. The host's commands and the operator's keys share these. */
import type { Page } from "./page.ts";
import type { TabStops } from "./tab_stops.ts";

export type Move = (page: Page, tabs: TabStops) => void;

/** Puts the cursor on a cell, or on the next input field if the cell is protected. */
export function moveTo(page: Page, cell: number): void {
  page.moveCursor((cell + page.size) % page.size);
  page.settleCursor();
}

export const right: Move = (page) => moveTo(page, page.cursor + 1);
export const down: Move = (page) => moveTo(page, page.cursor + page.cols);
export const lineStart: Move = (page) => moveTo(page, page.rowStart(page.cursor));
export const home: Move = (page) => toOpenCell(page, 0);

export const up: Move = (page) => {
  const cell = (page.cursor - page.cols + page.size) % page.size;
  if (page.em3270 || page.isOpen(cell)) page.moveCursor(cell);
  else toInput(page, cell, -1);
};

export const left: Move = (page) => {
  const cell = (page.cursor - 1 + page.size) % page.size;
  if (page.em3270 || page.isOpen(cell)) return page.moveCursor(cell);
  const first = page.inputFrom(cell, -1);
  if (first !== undefined) page.moveCursor(page.endAt(first) - 1);
};

/** Among fields this goes to the start of one, though a 3270 page will go into its middle. */
export const nextLine: Move = (page) => {
  const below = page.rowStart(page.cursor) + page.cols;
  if (page.protect && !page.em3270) toInput(page, below - 1, 1);
  else toOpenCell(page, below % page.size);
};

export const homeDown: Move = (page) => {
  const last = page.inputFrom(page.size + 1, -1);
  page.moveCursor(last ?? page.size - page.cols);
};

export const tab: Move = (page, tabs) => {
  if (page.protect) return toInput(page, page.cursor, 1);
  const start = page.rowStart(page.cursor);
  moveTo(page, start + tabs.after(page.cursor - start, page.cols));
};

export const backTab: Move = (page, tabs) => {
  if (page.protect) return toInput(page, page.cursor, -1);
  const col = page.cursor % page.cols;
  if (col > 0) moveTo(page, page.cursor - col + tabs.before(col));
  else moveTo(page, page.cursor - page.cols + tabs.before(page.cols));
};

/** To the cell after the last character of the field, or of this row or the next. */
export const endOfLine: Move = (page) => {
  if (!page.formatted) return moveTo(page, endOfRowText(page, page.cursor, page.size));
  const field = page.fieldAt(page.cursor);
  if (field && page.isOpen(page.cursor)) toEndOfText(page, field.at + 1, page.endAt(field.at));
};

/** To the cell after the last character that the operator can change. */
export const endOfPage: Move = (page, tabs) => {
  if (!page.formatted) return toEndOfText(page, 0, page.size);
  const last = page.inputs().findLast(({ at }) => page.endOfText(at + 1, page.endAt(at)) > at + 1);
  if (last) toEndOfText(page, last.at + 1, page.endAt(last.at));
  else home(page, tabs);
};

/** The cell after the text of the cursor's row; of the next row, if the cursor is past that. */
export function endOfRowText(
  memory: Pick<Page, "cols" | "rowStart" | "endOfText">,
  cursor: number,
  limit: number,
): number {
  const { cols } = memory;
  const start = memory.rowStart(cursor);
  const end = memory.endOfText(start, start + cols);
  const goesOn = cursor > end && start + cols < limit;
  return Math.min(goesOn ? memory.endOfText(start + cols, start + 2 * cols) : end, limit - 1);
}

function toEndOfText(page: Page, start: number, end: number): void {
  page.moveCursor(Math.min(page.endOfText(start, end), end - 1) % page.size);
}

function toOpenCell(page: Page, cell: number): void {
  if (page.isOpen(cell)) page.moveCursor(cell);
  else toInput(page, cell, 1);
}

function toInput(page: Page, from: number, direction: 1 | -1): void {
  page.moveCursor(page.inputFrom(from, direction) ?? 0);
}
