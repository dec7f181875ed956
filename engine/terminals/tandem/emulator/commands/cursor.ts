/** Block mode's two addresses, the cursor's and the buffer's, and its tab stops. */
import type { Handler } from "../../../../screen/commands.ts";
import { BYTE } from "../../../../text/bytes.ts";
import * as moves from "../moves.ts";
import type { TandemTerminal } from "../terminal.ts";
import {
  cellAt,
  control,
  esc,
  extended,
  extendedCellAt,
  inMode,
  onModels,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";

function move(how: moves.Move): Handler<TandemTerminal> {
  return ({ selected, tabs }) => how(selected, tabs);
}

function tabStop(on: boolean): Handler<TandemTerminal> {
  return ({ protect, tabs, selected }) => {
    if (!protect) tabs.set(selected.address % selected.cols, on);
  };
}

export const cursorCommands: readonly TandemCommand[] = inMode("block", [
  control(BYTE.DC1, "SBA", "Set buffer address", (terminal, params) => {
    const { selected } = terminal;
    selected.address = cellAt(terminal, params[0], params[1]) ?? selected.address;
  }, { operands: 2 }),
  control(BYTE.DC3, "SCA", "Set cursor address", (terminal, [row, col]) => {
    const cell = cellAt(terminal, row, col);
    if (cell !== undefined) moves.moveTo(terminal.selected, cell);
  }, { operands: 2 }),
  control(BYTE.BS, "BS", "Cursor left", move(moves.left)),
  control(BYTE.HT, "HT", "Tab", move(moves.tab)),
  control(BYTE.LF, "LF", "Cursor down", move(moves.down)),
  control(BYTE.CR, "CR", "Cursor to start of line", move(moves.lineStart)),
  esc("A", "CUU", "Cursor up", move(moves.up)),
  esc("C", "CUF", "Cursor right", move(moves.right)),
  esc("H", "HOME", "Cursor home", move(moves.home)),
  esc("F", "HDN", "Cursor home down", move(moves.homeDown)),
  esc("i", "CBT", "Back tab", move(moves.backTab)),
  esc("1", "STAB", "Set tab", tabStop(true)),
  esc("2", "CTAB", "Clear tab", tabStop(false)),
  esc("3", "CAT", "Clear all tabs", ({ protect, tabs }) => void (protect || tabs.clear())),

  ...onModels(SERIES_6530, [
    extended("C", "SBAX", "Set buffer address, extended", (terminal, [row, col]) => {
      terminal.selected.address = extendedCellAt(terminal, row, col);
    }),
    extended("D", "SCAX", "Set cursor address, extended", (terminal, [row, col]) => {
      moves.moveTo(terminal.selected, extendedCellAt(terminal, row, col));
    }),
  ]),
]);
