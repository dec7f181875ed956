/** Choosing pages, and their size. */
import type { Handler } from "../../../../screen/commands.ts";
import { BIAS, COLS } from "../../protocol.ts";
import { printMemory } from "../printer.ts";
import { MAX_PAGES, type TandemTerminal } from "../terminal.ts";
import {
  esc,
  HARDWARE,
  inMode,
  onModels,
  SERIES_6520,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";

const ZERO = "0".charCodeAt(0);

export function displayPage(terminal: TandemTerminal, number: number, last: number): void {
  if (number < 0 || number > last) return terminal.report("invalid", "No such page");
  terminal.displayedNumber = number;
  if (number === 0) terminal.locked = true;
}

function lowerPageCount(terminal: TandemTerminal, count: number): void {
  if (count < 1 || count > terminal.nextPageCount) {
    return terminal.report("invalid", "The page count can only be lowered");
  }
  terminal.nextPageCount = count;
  terminal.pageCount = Math.min(count * COLS / terminal.pageCols, MAX_PAGES);
}

function lineWidth(wide: boolean): Handler<TandemTerminal> {
  return ({ selected }) => void (selected.wide[selected.rowOf(selected.address)] = Number(wide));
}

export const pageCommands: readonly TandemCommand[] = [
  ...inMode("block", [
    esc(";", "DPG", "Display page", (terminal, [byte = 0]) => {
      displayPage(terminal, byte - BIAS, terminal.pageCount);
    }, { operands: 1 }),
    esc(":", "SPG", "Select page", (terminal, [byte = 0]) => {
      const number = byte - BIAS;
      if (number < 1 || number > terminal.pageCount) terminal.report("invalid", "No such page");
      else terminal.select(number);
    }, { operands: 1 }),
    esc("0", "PRT", "Print page", (terminal) => printMemory(terminal, terminal.selected), {
      note: "the 6520 has no printer port",
    }),
    ...onModels(SERIES_6520, [
      esc("p", "MPG", "Set maximum page number", (terminal, [byte = 0]) => {
        lowerPageCount(terminal, byte - ZERO);
      }, { operands: 1 }),
    ]),
    ...onModels(HARDWARE, [
      esc("t", "P40", "Set pages of 40 columns", (terminal) => {
        terminal.pageCols = COLS / 2;
        terminal.clearPages();
      }),
    ]),
    ...onModels(["TS530"], [
      esc("8", "W40", "Set line width to 40", lineWidth(true)),
      esc("9", "W80", "Set line width to 80", lineWidth(false)),
    ]),
  ]),
  ...onModels(SERIES_6530, [
    esc("p", "MPG", "Set maximum page number", (terminal, [byte = 0]) => {
      if (byte <= ZERO) terminal.report("invalid", "No such page");
      else terminal.nextPageCount = Math.min(byte - ZERO, MAX_PAGES);
    }, { operands: 1, note: "acts at the next change of submode" }),
  ]),
];
