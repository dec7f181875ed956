/** The controls that let software for DEC's terminals run (section 11). */
import type { Params } from "../../../../screen/commands.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { ASCII_SET, GRAPHICS_SET } from "../cells.ts";
import { address, count, index, moveDown, moveTo } from "../motion.ts";
import type { XlTerminal } from "../terminal.ts";
import { erase } from "../writing.ts";
import { csi, esc } from "./declare.ts";

function setMargins(terminal: XlTerminal, [first, last]: Params): void {
  const { pageTop, pageEnd } = terminal.memory;
  const top = pageTop + count(first) - 1;
  const end = last ? Math.min(pageTop + last, pageEnd) : pageEnd;
  const wholePage = top === pageTop && end === pageEnd;
  if (!wholePage && end - top < 2) {
    return terminal.report("invalid", "The top margin must be above the bottom one");
  }
  terminal.registers.margins = wholePage ? undefined : { top, end };
  address(terminal, 1, 1);
}

function moveAlong(terminal: XlTerminal, cols: number): void {
  moveTo(terminal, terminal.cursor.row, terminal.cursor.col + cols);
}

/** A host sends it when it does not know which mode the terminal is in. */
const exitVt52 = esc("<", "dANM", "Exit VT52 mode", ({ registers }) => {
  registers.vt52 = false;
});

export const decCommands = [csi("r", "dSTBM", "Set top and bottom margins", setMargins), exitVt52];

export const vt52Commands = [
  esc("A", "CUU", "Cursor up", (terminal) => moveDown(terminal, -1)),
  esc("B", "CUD", "Cursor down", (terminal) => moveDown(terminal, 1)),
  esc("C", "CUF", "Cursor right", (terminal) => moveAlong(terminal, 1)),
  esc("D", "CUB", "Cursor left", (terminal) => moveAlong(terminal, -1)),
  esc("F", "SCS", "Select graphics", ({ registers }) => {
    registers.sets[registers.activeSet] = GRAPHICS_SET;
  }),
  esc("G", "SCS", "Select ASCII", ({ registers }) => {
    registers.sets[registers.activeSet] = ASCII_SET;
  }),
  esc("H", "CUP", "Home", (terminal) => address(terminal, 1, 1)),
  esc("I", "RI", "Reverse line feed", (terminal) => void index(terminal, -1)),
  esc("J", "ED", "Erase to end of page", (terminal) => {
    erase(terminal, { start: terminal.cell, end: terminal.reach.end });
  }),
  esc("K", "EL", "Erase to end of line", (terminal) => {
    erase(terminal, { start: terminal.cell, end: terminal.line.end });
  }),
  esc("Y", "CUP", "Direct cursor address", (terminal, [row = 0, col = 0]) => {
    address(terminal, row - BYTE.SP + 1, col - BYTE.SP + 1);
  }, { operands: 2 }),
  exitVt52,
];
