/** Tab stops and the fields between them. A form's page tab stops suspend the columnar ones. */
import { MODE } from "../codes.ts";
import { isSpace } from "./cells.ts";
import type { Span } from "./memory.ts";
import { moveToCell, unprotectedFrom, wrap } from "./motion.ts";
import { JUSTIFIED } from "./qualifiers.ts";
import type { XlTerminal } from "./terminal.ts";

/** With no columnar stop left, one is implied in column 1. */
function firstColumnStop({ registers, memory }: XlTerminal): number {
  const col = registers.columnTabs.indexOf(true);
  return col < 0 || col >= memory.cols ? 0 : col;
}

export function isColumnStop(terminal: XlTerminal, col: number): boolean {
  return terminal.registers.columnTabs[col] || (col === 0 && firstColumnStop(terminal) === 0);
}

/** It may lie past the cursor's reach. */
function stopAfter(terminal: XlTerminal, cell: number): number {
  if (terminal.qualifiers.active) return terminal.qualifiers.tabStopAfter(cell);
  do cell++; while (!isColumnStop(terminal, cell % terminal.memory.cols));
  return cell;
}

/** It may lie before the cursor's reach. */
function stopBefore(terminal: XlTerminal, cell: number): number {
  if (terminal.qualifiers.active) return terminal.qualifiers.tabStopBefore(cell);
  do cell--; while (cell >= 0 && !isColumnStop(terminal, cell % terminal.memory.cols));
  return cell;
}

export function activeField(terminal: XlTerminal): Span {
  const { cell, reach } = terminal;
  return {
    start: Math.max(stopBefore(terminal, cell + 1), reach.start),
    end: Math.min(stopAfter(terminal, cell), reach.end),
  };
}

/** HT scrolls at the last stop of the Page, and CHT does not. */
export function tab(terminal: XlTerminal, scrolls: boolean): void {
  if (terminal.restricted) return tabInForm(terminal);
  const stop = stopAfter(terminal, terminal.cell);
  const { line, reach, qualifiers } = terminal;
  if (stop < line.end || !terminal.is(MODE.zWFM)) {
    moveToCell(terminal, Math.min(stop, line.end - 1));
  } else if (scrolls && !qualifiers.active) {
    wrap(terminal, firstColumnStop(terminal));
  } else {
    moveToCell(terminal, stop);
    if (scrolls && stop >= reach.end) wrap(terminal);
  }
}

export function backTab(terminal: XlTerminal): void {
  if (terminal.restricted) return backTabInForm(terminal);
  const stop = stopBefore(terminal, terminal.cell);
  moveToCell(terminal, terminal.is(MODE.zWBM) ? stop : Math.max(stop, terminal.line.start));
}

function tabInForm(terminal: XlTerminal): void {
  const area = terminal.areaAt(terminal.cell);
  if (area.attributes & JUSTIFIED) justify(terminal, area);
  const stop = stopAfter(terminal, terminal.cell);
  const reachable = terminal.is(MODE.zWFM) || stop < terminal.line.end;
  if (reachable && unprotectedFrom(terminal, stop) !== undefined) moveToCell(terminal, stop);
  else terminal.bell();
}

function backTabInForm(terminal: XlTerminal): void {
  const { cell } = terminal;
  const { start } = terminal.is(MODE.zWBM) ? terminal.reach : terminal.line;
  for (let stop = stopBefore(terminal, cell); stop >= start; stop = stopBefore(terminal, stop)) {
    if ((unprotectedFrom(terminal, stop) ?? cell) < cell) return moveToCell(terminal, stop);
  }
  terminal.bell();
}

function justify(terminal: XlTerminal, { start, end }: Span): void {
  const { grid } = terminal.memory;
  let filled = end;
  while (filled > start && isSpace(grid.chars[filled - 1])) filled--;
  if (filled > start) grid.shift(start, end, end - filled, terminal.blank);
}
