import type { Params } from "../../../../screen/commands.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { MODE } from "../../codes.ts";
import { address, count, index, moveDown, moveRight, moveTo } from "../motion.ts";
import type { XlTerminal } from "../terminal.ts";
import { erase } from "../writing.ts";
import { control, csi, esc } from "./declare.ts";

/** At the bottom of a Page that may not scroll, it is ignored. */
function nextLine(terminal: XlTerminal, col: number): boolean {
  terminal.printer.noteNewLine();
  return index(terminal, 1, col);
}

/** CR and LF in one. The CR acts even where the LF cannot. */
function newLine(terminal: XlTerminal): void {
  if (!nextLine(terminal, 0)) moveTo(terminal, terminal.cursor.row, 0);
}

function lineFeed(terminal: XlTerminal): void {
  if (terminal.is(MODE.LNM)) newLine(terminal);
  else nextLine(terminal, terminal.cursor.col);
}

function formFeed(terminal: XlTerminal): void {
  lineFeed(terminal);
  terminal.printer.noteFormFeed();
}

function carriageReturn(terminal: XlTerminal): void {
  if (terminal.is(MODE.zCNM)) newLine(terminal);
  else moveTo(terminal, terminal.cursor.row, 0);
}

function backspace(terminal: XlTerminal): void {
  const from = terminal.cell;
  moveRight(terminal, -1);
  const { cell, memory: { grid } } = terminal;
  if (!terminal.is(MODE.zDBM) || cell >= from) return;
  if (terminal.restricted) erase(terminal, { start: cell, end: cell + 1 });
  else grid.set(cell, BYTE.SP, terminal.blank);
}

function position(terminal: XlTerminal, params: Params): void {
  address(terminal, count(params[0]), count(params[1]));
}

function toColumn(terminal: XlTerminal, params: Params): void {
  moveTo(terminal, terminal.cursor.row, count(params[0]) - 1);
}

function down(terminal: XlTerminal, params: Params): void {
  moveDown(terminal, count(params[0]));
}

export const cursorControls = [
  control(BYTE.BS, "BS", "Backspace", backspace),
  control(BYTE.LF, "LF", "Line feed", lineFeed),
  control(BYTE.VT, "VT", "Vertical tabulation", lineFeed),
  control(BYTE.FF, "FF", "Form feed", formFeed),
  control(BYTE.CR, "CR", "Carriage return", carriageReturn),
];

export const cursorCommands = [
  csi("A", "CUU", "Cursor up", (terminal, [rows]) => moveDown(terminal, -count(rows))),
  csi("B", "CUD", "Cursor down", down),
  csi("C", "CUF", "Cursor forward", (terminal, [cols]) => moveRight(terminal, count(cols))),
  csi("D", "CUB", "Cursor backward", (terminal, [cols]) => moveRight(terminal, -count(cols))),
  csi("E", "CNL", "Cursor next line", (terminal, [rows]) => moveDown(terminal, count(rows), 0)),
  csi("F", "CPL", "Cursor preceding line", (terminal, [rows]) => {
    moveDown(terminal, -count(rows), 0);
  }),
  csi("G", "CHA", "Cursor horizontal absolute", toColumn),
  csi("H", "CUP", "Cursor position", position),
  csi("`", "HPA", "Horizontal position absolute", toColumn),
  csi("a", "HPR", "Horizontal position relative", (terminal, [cols]) => {
    moveTo(terminal, terminal.cursor.row, terminal.cursor.col + count(cols));
  }),
  csi("d", "VPA", "Vertical position absolute", (terminal, [line]) => {
    address(terminal, count(line), terminal.cursor.col + 1);
  }),
  csi("e", "VPR", "Vertical position relative", down),
  csi("f", "HVP", "Horizontal and vertical position", position),
  esc("D", "IND", "Index", (terminal) => void nextLine(terminal, terminal.cursor.col)),
  esc("E", "NEL", "Next line", (terminal) => void nextLine(terminal, 0)),
  esc("M", "RI", "Reverse index", (terminal) => void index(terminal, -1)),
  esc("7", "zSC", "Save cursor", ({ registers, cursor, memory }) => {
    Object.assign(registers.saved, cursor, { row: cursor.row - memory.pageTop });
  }),
  esc("8", "zRC", "Restore cursor", (terminal) => {
    const { row, col, look } = terminal.registers.saved;
    terminal.cursor.look = look;
    moveTo(terminal, terminal.memory.pageTop + row, col);
  }),
];
