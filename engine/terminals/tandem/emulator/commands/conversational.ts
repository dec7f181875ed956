import { BYTE } from "../../../../text/bytes.ts";
import { addressOf, BIAS, biased, COLS, ROWS } from "../../protocol.ts";
import { printMemory } from "../printer.ts";
import type { TandemTerminal } from "../terminal.ts";
import {
  cellAt,
  control,
  esc,
  extended,
  extendedCellAt,
  inMode,
  onModels,
  SERIES_6520,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";
import { resumeMessage, videoOf } from "./message.ts";
import { displayPage } from "./pages.ts";

function tab({ roll, tabs }: TandemTerminal): void {
  roll.right(tabs.after(roll.col, roll.width) - roll.col);
}

export const conversationalCommands: readonly TandemCommand[] = inMode("conversational", [
  control(BYTE.ENQ, "ENQ", "Send ACK", ({ line }) => line.sendRaw(String.fromCharCode(BYTE.ACK))),
  control(BYTE.BS, "BS", "Cursor left", ({ roll }) => roll.left()),
  control(BYTE.HT, "HT", "Tab", tab),
  control(BYTE.LF, "LF", "Cursor down", ({ roll }) => roll.down()),
  control(BYTE.CR, "CR", "Cursor to start of line", ({ roll }) => void (roll.col = 0)),
  esc("A", "CUU", "Cursor up", ({ roll }) => roll.up()),
  esc("C", "CUF", "Cursor right", ({ roll }) => roll.right()),
  esc("H", "HOME", "Cursor home", ({ roll }) => roll.home()),
  esc("F", "HDN", "Cursor home down", ({ roll }) => roll.homeDown()),
  esc("1", "STAB", "Set tab", ({ tabs, roll }) => tabs.set(roll.col, true)),
  esc("2", "CTAB", "Clear tab", ({ tabs, roll }) => tabs.set(roll.col, false)),
  esc("3", "CAT", "Clear all tabs", ({ tabs }) => tabs.clear()),
  esc("S", "RUP", "Roll up", ({ roll }) => roll.rollBy(1)),
  esc("T", "RDN", "Roll down", ({ roll }) => roll.rollBy(-1)),
  esc("U", "NPG", "Next page", ({ roll }) => roll.rollBy(ROWS)),
  esc("V", "PPG", "Previous page", ({ roll }) => roll.rollBy(-ROWS)),
  esc("I", "CLR", "Clear memory to spaces", ({ roll }) => roll.clear()),
  esc("J", "EOP", "Erase to end of memory", ({ roll }) => roll.eraseRest()),
  esc("K", "EOL", "Erase to end of line", ({ roll }) => roll.eraseLine()),
  esc("6", "SVA", "Set video attribute", (terminal, [byte]) => {
    if (terminal.messagePaused) return resumeMessage(terminal, byte);
    terminal.roll.setAttribute(terminal.roll.cursor, videoOf(terminal, byte));
    terminal.roll.right();
  }, { operands: 1 }),
  esc("7", "SVP", "Set video prior condition", (terminal, [byte]) => {
    terminal.roll.priorVideo = videoOf(terminal, byte);
  }, { operands: 1 }),
  esc("0", "PRT", "Print screen", (terminal) => {
    printMemory(terminal, terminal.roll, terminal.roll.top);
  }, { note: "the 6520 has no printer port" }),

  ...onModels(SERIES_6520, [
    esc("8", "W40", "Set line width to 40", ({ roll }) => roll.setWide(true)),
    esc("9", "W80", "Set line width to 80", ({ roll }) => roll.setWide(false)),
  ]),

  ...onModels(SERIES_6530, [
    control(BYTE.DC3, "SCA", "Set cursor address", (terminal, [row, col]) => {
      const cell = cellAt(terminal, row, col);
      if (cell !== undefined) terminal.roll.moveTo(cell);
    }, { operands: 2 }),
    extended("D", "SCAX", "Set cursor address, extended", (terminal, [row, col]) => {
      terminal.roll.moveTo(extendedCellAt(terminal, row, col));
    }),
    esc("a", "RCA", "Read cursor address", ({ line, roll }) => {
      line.sendHeader(`_${biased(1)}${addressOf(roll.row * COLS + roll.col)}`);
    }),
    esc(";", "DPG", "Display page 0 or 1", (terminal, [byte = 0]) => {
      displayPage(terminal, byte - BIAS, 1);
    }, { operands: 1 }),
  ]),
]);
