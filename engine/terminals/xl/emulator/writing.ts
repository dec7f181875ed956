/** Writing, erasing and shifting text, by the host and by the operator. */
import { EXTENT, MAX_PARAMETER, MODE, NUMERIC_CHARACTERS } from "../codes.ts";
import { ASCII_SET, type Cell, type CharacterSet, conceal } from "./cells.ts";
import { activeField } from "./fields.ts";
import type { Span } from "./memory.ts";
import { moveTo, moveToCell, unprotectedFrom, wrap } from "./motion.ts";
import { type Area, CONCEALING, GUARDED, NUMERIC, PROTECTED } from "./qualifiers.ts";
import type { XlTerminal } from "./terminal.ts";

const ZEROS = new Uint8Array(MAX_PARAMETER);
const ONE_CELL_SET = new Uint16Array(1);

export function writeText(
  terminal: XlTerminal,
  bytes: Uint8Array,
  from: number,
  to: number,
  cells: CharacterSet = terminal.characterSet,
): void {
  if (terminal.restricted || terminal.is(MODE.IRM)) {
    for (let i = from; i < to; i++) writeCell(terminal, cells[bytes[i]]);
  } else {
    overwrite(terminal, bytes, from, to, cells);
  }
  terminal.registers.lastCell = cells[bytes[to - 1]];
}

/** REP. The last cell may be a symbol that no character set holds, so it is given one of its own. */
export function repeatLastCell(terminal: XlTerminal, times: number): void {
  const { lastCell } = terminal.registers;
  if (lastCell === undefined) return;
  ONE_CELL_SET[0] = lastCell;
  writeText(terminal, ZEROS, 0, times, ONE_CELL_SET);
}

/** The usual case, a row at a time. */
function overwrite(
  terminal: XlTerminal,
  bytes: Uint8Array,
  from: number,
  to: number,
  cells: CharacterSet,
): void {
  const { cursor, memory, memory: { grid, cols }, usesAlternate } = terminal;
  const charset = cells === ASCII_SET ? undefined : cells;
  if (!usesAlternate) memory.reveal(cursor.row, cursor.col);
  while (from < to) {
    const length = Math.min(to - from, cols - cursor.col);
    const start = cursor.row * cols + cursor.col;
    grid.write(start, bytes, from, from + length, cursor.look, charset);
    from += length;
    if (cursor.col + length < cols) cursor.col += length;
    else wrap(terminal);
  }
  if (!usesAlternate && memory.screenCols < cols) memory.reveal(cursor.row, cursor.col);
}

export function writeCell(terminal: XlTerminal, content: Cell): void {
  terminal.registers.lastCell = content;
  if (terminal.restricted) return enterInForm(terminal, content);
  moveTo(terminal, terminal.cursor.row, terminal.cursor.col);
  store(terminal, content);
  advance(terminal);
}

function enterInForm(terminal: XlTerminal, content: Cell): void {
  const { cell } = terminal;
  const area = terminal.areaAt(cell);
  const isNumeric = NUMERIC_CHARACTERS.includes(String.fromCharCode(content));
  if (area.attributes & PROTECTED || (area.attributes & NUMERIC && !isNumeric)) {
    return terminal.bell();
  }
  moveToCell(terminal, cell);
  unguard(terminal, area);
  store(terminal, area.attributes & CONCEALING ? conceal(content) : content);
  if (cell + 1 < area.end) return advance(terminal);
  if (terminal.is(MODE.zHAM)) return;
  if (area.end === terminal.reach.end) advance(terminal);
  else moveToCell(terminal, unprotectedFrom(terminal, area.end) ?? cell);
}

function store(terminal: XlTerminal, content: Cell): void {
  if (terminal.is(MODE.IRM)) shiftCharacters(terminal, 1);
  terminal.memory.grid.set(terminal.cell, content, terminal.cursor.look);
}

function advance(terminal: XlTerminal): void {
  const { row, col } = terminal.cursor;
  if (col + 1 < terminal.memory.cols) moveTo(terminal, row, col + 1);
  else wrap(terminal);
}

/** Opens (positive) or closes a gap at the cursor, as far as the editing extent. */
export function shiftCharacters(terminal: XlTerminal, by: number): void {
  const { cell, restricted } = terminal;
  if (restricted) {
    const area = terminal.areaAt(cell);
    if (area.attributes & PROTECTED) return terminal.bell();
    unguard(terminal, area);
  }
  const extent = restricted ? EXTENT.area : terminal.settings.extent;
  if (terminal.usesAlternate && extent === EXTENT.page) {
    return terminal.report("refused", "The alternate cursor may not edit to the end of the Page");
  }
  terminal.memory.grid.shift(cell, extentOf(terminal, extent).end, by, terminal.blank);
}

/** The Page, or the cursor's line, field or area. In a form the operator has no more than the area. */
export function extentOf(terminal: XlTerminal, extent: number): Span {
  const span = wholeExtentOf(terminal, extent);
  if (!terminal.restricted) return span;
  const area = terminal.areaAt(terminal.cell);
  return { start: Math.max(span.start, area.start), end: Math.min(span.end, area.end) };
}

function wholeExtentOf(terminal: XlTerminal, extent: number): Span {
  if (extent === EXTENT.area) return terminal.areaAt(terminal.cell);
  if (extent === EXTENT.field) return activeField(terminal);
  return extent === EXTENT.line ? terminal.line : terminal.reach;
}

/** Spares protected areas, unless the host erases with ERM set, which removes qualifiers too. */
export function erase(terminal: XlTerminal, span: Span): void {
  if (terminal.qualifiers.active) eraseInForm(terminal, span);
  else terminal.memory.grid.fill(span.start, span.end, terminal.blank);
}

function eraseInForm(terminal: XlTerminal, span: Span): void {
  const { qualifiers, memory: { grid, page }, blank } = terminal;
  const wholePage = span.start <= page.start && span.end >= page.end;
  if (terminal.is(MODE.ERM) && !terminal.restricted) {
    grid.fill(span.start, span.end, blank);
    return wholePage ? qualifiers.clear() : qualifiers.remove(span);
  }
  for (let cell = span.start; cell < span.end;) {
    const area = terminal.areaAt(cell);
    if (!(area.attributes & PROTECTED)) {
      grid.fill(cell, Math.min(area.end, span.end), blank);
      if (wholePage || terminal.restricted) unguard(terminal, area);
    }
    cell = area.end;
  }
}

/** Lifts the guard that zGUA put on an unprotected area. */
function unguard(terminal: XlTerminal, { start, attributes }: Area): void {
  if (attributes & GUARDED) terminal.qualifiers.set(start, attributes & ~GUARDED);
}
