import type { Handler } from "../../../../screen/commands.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { newLine } from "../editing.ts";
import { fieldAt, tabFields } from "../fields.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { csi, esc, MAX_COUNT, OUT_OF_RANGE } from "./declare.ts";

const ON_DISPLAY = { needs: ["onDisplay"] } as const;
const ABSOLUTE = { needs: ["onDisplay", "noLockedLines"] } as const;
const TAB_CONTROL = { set: 0, clear: 2, clearAll: 5 } as const;

/** Moves to a row and column counted from 1, where 0 means 1. A place off the page is ignored. */
export function moveTo(terminal: Pt250Terminal, row = 0, col = 0): boolean {
  const { rows, cols } = terminal.memory;
  const isOnPage = row >= 0 && row <= rows && col >= 0 && col <= cols;
  if (isOnPage) terminal.cursor.moveTo((row || 1) - 1, (col || 1) - 1);
  else terminal.report("is off the page");
  return isOnPage;
}

/** The number in a compressed command's argument. */
export function expand(byte: number = BYTE.SP): number {
  return byte - BYTE.SP;
}

export function moveAlong({ systemLine, cursor, modes }: Pt250Terminal, by: number): void {
  if (systemLine.holdsCursor) systemLine.moveToColumn(systemLine.col + by);
  else cursor.moveCells(by, modes.screenWrap);
}

export function moveToColumn({ systemLine, cursor }: Pt250Terminal, col: number): void {
  (systemLine.holdsCursor ? systemLine : cursor).moveToColumn(col);
}

export function tab(terminal: Pt250Terminal, by: number): void {
  const { cursor } = terminal;
  if (!terminal.asserted) return terminal.dsc ? cursor.home() : tabStops(terminal, by);
  const start = fieldAt(terminal, cursor.cell)?.start ?? cursor.cell;
  const countsOnce = terminal.dsc || (by < 0 && start !== cursor.cell);
  tabFields(terminal, countsOnce ? Math.sign(by) : by);
}

function tabStops({ cursor, memory: { cols }, settings, modes }: Pt250Terminal, by: number): void {
  const stops = settings.tabStops.flatMap((isSet, col) => isSet && col < cols ? [col] : []);
  if (stops.length === 0) return;
  const behind = stops.filter((col) => by > 0 ? col <= cursor.col : col < cursor.col).length;
  const index = behind + (by > 0 ? by - 1 : by);
  const target = Math.floor(index / stops.length) * cols + stops.at(index % stops.length)!;
  cursor.moveCells(target - cursor.col, modes.screenWrap);
}

const along = (direction: number): Handler<Pt250Terminal> => (terminal, [count = 0]) => {
  if (count > MAX_COUNT) terminal.reject(OUT_OF_RANGE);
  else moveAlong(terminal, direction * (count || 1));
};

const vertically =
  (direction: number, col?: number): Handler<Pt250Terminal> => (terminal, params) => {
    if (col !== undefined) terminal.cursor.moveToColumn(col);
    terminal.cursor.moveRows(direction * (params[0] || 1), terminal.modes.screenWrap);
  };

const home = (move: "home" | "homeInWindow"): Handler<Pt250Terminal> => (terminal) => {
  terminal.cursor[move]();
  if (!terminal.dsc || !terminal.asserted) return;
  terminal.cursor.moveCells(-1, true);
  tabFields(terminal, 1);
};

const moveInWindow: Handler<Pt250Terminal> = (terminal, [line, col]) => {
  const { cursor } = terminal;
  if (line === undefined && col === undefined) return cursor.homeInWindow();
  const row = cursor.window()[(line || 1) - 1];
  if (row === undefined || (col ?? 0) > terminal.memory.cols) return terminal.reject(OUT_OF_RANGE);
  if (!cursor.isLocked(row)) {
    return cursor.moveTo(row, col === undefined ? cursor.col : (col || 1) - 1);
  }
  terminal.reject("is on a locked line");
  terminal.status.softLock = true;
};

const controlTabs: Handler<Pt250Terminal> = (terminal, [action = TAB_CONTROL.set]) => {
  const { tabStops } = terminal.settings;
  if (action === TAB_CONTROL.set) tabStops[terminal.cursor.col] = true;
  else if (action === TAB_CONTROL.clear) tabStops[terminal.cursor.col] = false;
  else if (action === TAB_CONTROL.clearAll) tabStops.fill(false);
  else terminal.reject(OUT_OF_RANGE);
};

const position: Handler<Pt250Terminal> = (terminal, params) => {
  const row = params[0], col = params[1];
  if ((row === undefined) !== (col === undefined)) terminal.reject("needs a row and a column");
  else moveTo(terminal, row, col);
};

export const cursorCommands = [
  csi("A", "CUU", "Cursor up", vertically(-1), ON_DISPLAY),
  csi("B", "CUD", "Cursor down", vertically(1), ON_DISPLAY),
  csi("C", "CUF", "Cursor forward", along(1)),
  csi("D", "CUB", "Cursor backward", along(-1)),
  csi("E", "CNL", "Cursor next line", vertically(1, 0), ON_DISPLAY),
  csi("F", "CPL", "Cursor preceding line", vertically(-1, 0), ON_DISPLAY),
  csi("G", "CHA", "Cursor horizontal absolute", (terminal, [col = 0]) => {
    if (col <= terminal.memory.cols) moveToColumn(terminal, (col || 1) - 1);
  }),
  csi("d", "VPA", "Vertical position absolute", (terminal, [row = 0]) => {
    if (row > terminal.memory.rows) terminal.reject(OUT_OF_RANGE);
    else moveTo(terminal, row, terminal.cursor.col + 1);
  }, ABSOLUTE),
  csi("H", "CUP", "Cursor position", position, {
    ...ABSOLUTE,
    most: 2,
    note: "It needs both arguments, though with neither it goes home.",
  }),
  csi("R", "CPR", "Cursor position report", position, {
    ...ABSOLUTE,
    most: 2,
    note: "From the host it moves the cursor, so that a page dump can be played back.",
  }),
  csi("f", "HVP", "Horizontal and vertical position", moveInWindow, { ...ON_DISPLAY, most: 2 }),
  esc("0", "CCP", "Compressed cursor position", (terminal, params) => {
    moveTo(terminal, expand(params[0]), expand(params[1]));
  }, { ...ABSOLUTE, operands: 2 }),
  esc("$A", "CRH", "Cursor relative home", home("homeInWindow"), ON_DISPLAY),
  esc("$B", "CAH", "Cursor absolute home", home("home"), ON_DISPLAY),
  esc("D", "IND", "Index", vertically(1), ON_DISPLAY),
  esc("M", "RI", "Reverse index", vertically(-1), ON_DISPLAY),
  esc("E", "NEL", "Next line", newLine, ON_DISPLAY),
  csi("I", "CHT", "Cursor horizontal tabulation", (t, [count]) => tab(t, count || 1), ON_DISPLAY),
  csi("Z", "CBT", "Cursor backward tabulation", (t, [count]) => tab(t, -(count || 1)), ON_DISPLAY),
  csi("W", "CTC", "Cursor tabulation control", controlTabs, ON_DISPLAY),
  esc("H", "HTS", "Horizontal tabulation set", controlTabs, ON_DISPLAY),
  esc("$O", "SCA", "Save cursor and attributes", ({ cursor, pen, settings }) => {
    if (cursor.hasLockedLines) return;
    settings.saved = { cell: cursor.cell, top: cursor.top, look: pen.look, graphics: pen.graphics };
  }, ON_DISPLAY),
  esc("$Q", "RCA", "Restore cursor and attributes", ({ cursor, pen, settings: { saved } }) => {
    if (!saved) return;
    cursor.scrollTo(saved.top);
    cursor.moveToCell(saved.cell);
    pen.look = saved.look;
    pen.graphics = saved.graphics;
  }, ABSOLUTE),
  esc("$S", "SIC", "Set inhibit cursor", ({ status }) => void (status.cursorHidden = true)),
  esc("$R", "RIC", "Reset inhibit cursor", ({ status }) => void (status.cursorHidden = false)),
];
