/** Moving the cursor, and scrolling when it leaves the Page (section 6). */
import { MAX_PARAMETER, MODE } from "../codes.ts";
import { clamp } from "./memory.ts";
import { PROTECTED } from "./qualifiers.ts";
import type { XlTerminal } from "./terminal.ts";

/** A numeric parameter: none and 0 mean 1. */
export function count(parameter: number | undefined): number {
  return Math.min(parameter || 1, MAX_PARAMETER);
}

/** Every move ends here. It stops at the edges, and takes the operator past protected areas. */
export function moveTo(terminal: XlTerminal, row: number, col: number): void {
  const { memory, cursor, usesAlternate } = terminal;
  const { cols } = memory;
  col = clamp(col, 0, cols - 1);
  row = usesAlternate
    ? clamp(row, 0, memory.grid.rows - 1)
    : clamp(row, memory.pageTop, memory.pageEnd - 1);
  if (terminal.restricted) {
    const cell = unprotectedFrom(terminal, row * cols + col) ?? terminal.cell;
    row = Math.floor(cell / cols);
    col = cell % cols;
  }
  cursor.row = row;
  cursor.col = col;
  if (!usesAlternate) memory.reveal(row, col);
}

export function moveToCell(terminal: XlTerminal, cell: number): void {
  const { reach, memory: { cols } } = terminal;
  cell = clamp(cell, reach.start, reach.end - 1);
  moveTo(terminal, Math.floor(cell / cols), cell % cols);
}

/** The first cell of the Page, from this one on, where the operator may type. */
export function unprotectedFrom(terminal: XlTerminal, cell: number): number | undefined {
  while (cell < terminal.memory.page.end) {
    const area = terminal.areaAt(cell);
    if (!(area.attributes & PROTECTED)) return cell;
    cell = area.end;
  }
  return undefined;
}

/** The row that a command calls line 1. */
export function originOf(terminal: XlTerminal): number {
  return terminal.usesAlternate ? 0 : primaryOrigin(terminal);
}

export function primaryOrigin({ settings, registers, memory }: XlTerminal): number {
  return settings.origin && registers.margins ? registers.margins.top : memory.pageTop;
}

/** Takes a line and a column as commands give them, from 1. */
export function address(terminal: XlTerminal, line: number, column: number): void {
  const { margins } = terminal.registers;
  const row = originOf(terminal) + line - 1;
  const confined = margins && terminal.settings.origin && !terminal.usesAlternate;
  moveTo(terminal, confined ? Math.min(row, margins.end - 1) : row, column - 1);
}

/** The rows that scroll: those between the margins, if the cursor is, or else the Page. */
export function regionOf(terminal: XlTerminal): { top: number; end: number } {
  const { registers: { margins }, memory, cursor: { row } } = terminal;
  if (terminal.usesAlternate) return { top: 0, end: memory.grid.rows };
  if (margins && row >= margins.top && row < margins.end) return margins;
  return { top: memory.pageTop, end: memory.pageEnd };
}

export function moveDown(terminal: XlTerminal, rows: number, col = terminal.cursor.col): void {
  const { top, end } = regionOf(terminal);
  moveTo(terminal, clamp(terminal.cursor.row + rows, top, end - 1), col);
}

/** Wraps if zWFM or zWBM allows it. Never scrolls. */
export function moveRight(terminal: XlTerminal, cols: number): void {
  const { row, col } = terminal.cursor;
  const staysInLine = col + cols >= 0 && col + cols < terminal.memory.cols;
  if (staysInLine && !terminal.restricted) return moveTo(terminal, row, col + cols);
  let cell = terminal.cell + cols;
  if (!terminal.is(cols > 0 ? MODE.zWFM : MODE.zWBM)) {
    cell = clamp(cell, terminal.line.start, terminal.line.end - 1);
  }
  if (terminal.restricted && terminal.is(MODE.zHAM)) {
    cell = Math.min(cell, terminal.areaAt(terminal.cell).end - 1);
  }
  moveToCell(terminal, cell);
}

/** Goes a row down (1) or up (-1), scrolling at the edge. Returns false if it could do neither. */
export function index(terminal: XlTerminal, step: 1 | -1, col = terminal.cursor.col): boolean {
  const { row } = terminal.cursor;
  const region = regionOf(terminal);
  const atEdge = row === (step > 0 ? region.end - 1 : region.top);
  if (atEdge) {
    const { margins } = terminal.registers;
    const outsideMargins = margins !== undefined && region !== margins;
    if (terminal.is(MODE.zSPM) || terminal.usesAlternate || outsideMargins) return false;
    const { grid, cols } = terminal.memory;
    grid.shift(region.top * cols, region.end * cols, -step * cols, terminal.blank);
  }
  moveTo(terminal, atEdge ? row : row + step, col);
  return true;
}

/** Goes on from the right margin, as text and HT do. The wrap is at once, not deferred. */
export function wrap(terminal: XlTerminal, col = 0): void {
  if (terminal.is(MODE.zWFM) && index(terminal, 1, col)) terminal.printer.noteWrap();
  else moveTo(terminal, terminal.cursor.row, terminal.memory.cols - 1);
}
