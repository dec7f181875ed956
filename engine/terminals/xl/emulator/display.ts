/** What the operator sees: the Screen, and the areas of it that take typing. */
import { INVISIBLE, type Look, PLAIN, REVERSE } from "../../../look.ts";
import type { InputArea, ScreenRow, Snapshot } from "../../../screen/emulator.ts";
import { lineFrom } from "../../../screen/grid.ts";
import { lineOf, textOf } from "../../../screen/snapshot.ts";
import { MODE, NUMERIC_CHARACTERS } from "../codes.ts";
import { glyphOf, isConcealed } from "./cells.ts";
import { clamp } from "./memory.ts";
import { CONCEALING, JUSTIFIED, NUMERIC, PROTECTED } from "./qualifiers.ts";
import type { XlTerminal } from "./terminal.ts";

/** What the manual calls a "white" space. */
const MARKER: Look = INVISIBLE | REVERSE;

export function snapshotOf(terminal: XlTerminal): Snapshot {
  const { screenCols: cols } = terminal.memory;
  const lines = terminal.memory.shownRows().map((row) => shownLine(terminal, row));
  const status = terminal.setup.statusLine(cols);
  return {
    rows: lines.length,
    cols,
    lines,
    footer: status ? [status] : [],
    cursor: cursorOf(terminal),
    locked: terminal.is(MODE.KAM),
    message: status ? textOf(status).trim() : "",
  };
}

function shownLine(terminal: XlTerminal, row: number): ScreenRow {
  const { grid, screenCols, windowLeft } = terminal.memory;
  const inverse = terminal.is(MODE.zIVM) ? REVERSE : PLAIN;
  if (row >= grid.rows) return lineOf("", screenCols, inverse);
  const start = row * grid.cols + windowLeft;
  return lineFrom(
    screenCols,
    (i) => glyphOf(grid.chars[start + i]),
    (i) =>
      (grid.looks[start + i] | (isConcealed(grid.chars[start + i]) ? MARKER : PLAIN)) ^ inverse,
  );
}

function cursorOf(terminal: XlTerminal): Snapshot["cursor"] {
  const { memory, registers: { primary } } = terminal;
  const row = clamp(primary.row - memory.windowTop, 0, memory.windowRows - 1);
  const col = clamp(primary.col - memory.windowLeft, 0, memory.screenCols - 1);
  const inWindow = row + memory.windowTop === primary.row &&
    col + memory.windowLeft === primary.col;
  const hidden = terminal.is(MODE.KAM) || terminal.is(MODE.zICM) || terminal.setup.open;
  return { row: memory.pageTop + row + 1, col: col + 1, visible: inWindow && !hidden };
}

/** The form's unprotected areas, as far as they lie in the Window. */
export function inputAreasOf(terminal: XlTerminal): InputArea[] {
  if (!terminal.qualifiers.active) return [];
  const { grid, cols, pageTop, pageEnd, windowTop, windowRows } = terminal.memory;
  const window = { start: windowTop * cols, end: Math.min(windowTop + windowRows, pageEnd) * cols };
  const open = terminal.areasIn(window).filter(({ attributes }) => !(attributes & PROTECTED));
  return open.map(({ attributes, ...area }) => {
    const start = Math.max(area.start, window.start);
    return {
      row: Math.floor(start / cols) - windowTop + pageTop + 1,
      col: start % cols + 1,
      length: Math.min(area.end, window.end) - start,
      look: grid.looks[start] | (attributes & CONCEALING ? INVISIBLE : PLAIN),
      accepts: attributes & NUMERIC ? NUMERIC_CHARACTERS : undefined,
      rightJustify: !!(attributes & JUSTIFIED),
      autoTab: !terminal.is(MODE.zHAM),
    };
  });
}
