import type { Params } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { ASCII, BYTE } from "../../../../text/bytes.ts";
import { MAX_PARAMETER, MODE } from "../../codes.ts";
import { END_SYMBOL, START_SYMBOL } from "../cells.ts";
import { originOf } from "../motion.ts";
import type { XlTerminal } from "../terminal.ts";
import { printedLinesOf, takeSelection, transmissionOf } from "../transfer.ts";
import { writeCell } from "../writing.ts";
import { badParameter, control, csi, esc } from "./declare.ts";

const PRINT_PAGE = 0, COPY_OFF = 4, COPY_ON = 5;
const MAX_PAGE_LINES = 126;
const MAX_MARGIN = 254;
const [RIS_FINAL, INT_FINAL] = [..."ca"].map((final) => final.charCodeAt(0));

/** A line or a column that is left out is the cursor's. */
function pointedCell(terminal: XlTerminal, [line, column]: Params): number {
  const { cursor, reach, memory: { cols } } = terminal;
  const row = line ? Math.min(originOf(terminal) + line, reach.end / cols) - 1 : cursor.row;
  return row * cols + (column ? Math.min(column, cols) - 1 : cursor.col);
}

function transmit(terminal: XlTerminal): void {
  const selection = takeSelection(terminal);
  if (selection.length > 0) terminal.sender.start(transmissionOf(terminal, selection));
}

function mediaCopy(terminal: XlTerminal, [what = PRINT_PAGE]: Params): void {
  const { printer } = terminal;
  if (what === PRINT_PAGE) {
    for (const line of printedLinesOf(terminal, takeSelection(terminal))) printer.printLine(line);
  } else if (what === COPY_ON || what === COPY_OFF) printer.localCopy = what === COPY_ON;
  else badParameter(terminal, "MC", what);
}

function setPrintFormat({ settings, printer }: XlTerminal, [printed, total, margin]: Params): void {
  if (!printed) return printer.feedPage();
  settings.printedLines = Math.min(printed, MAX_PAGE_LINES);
  settings.totalLines = Math.min(total || settings.totalLines, MAX_PAGE_LINES);
  settings.leftMargin = Math.min(margin ?? 0, MAX_MARGIN);
  printer.markTopOfPage();
}

/** Unless z8RCM is set, DC1, DC3, INT, RIS and padding are caught before they reach the printer. */
function remoteCopy(terminal: XlTerminal, [length]: Params): Reader {
  const { registers, printer } = terminal;
  const raw = terminal.is(MODE.z8RCM);
  let left = length ? Math.min(length, MAX_PARAMETER) : Infinity;
  let held = "";
  registers.copying = true;
  return (byte) => {
    const wasReset = terminal.registers !== registers;
    if (wasReset) return "before";
    if (!raw && caughtAtInput(terminal, byte)) return "more";
    if (held && (byte === RIS_FINAL || byte === INT_FINAL)) {
      registers.copying = false;
      if (byte === RIS_FINAL) terminal.reset();
      return "done";
    }
    const terminates = byte === BYTE.ETX && !length;
    registers.copying = !terminates && --left > 0;
    const holds = byte === BYTE.ESC && !raw && registers.copying;
    printer.write(held + (terminates || holds ? "" : String.fromCharCode(byte)));
    held = holds ? ASCII.ESC : "";
    return registers.copying ? "more" : "done";
  };
}

function caughtAtInput(terminal: XlTerminal, byte: number): boolean {
  if (byte !== BYTE.DC1 && byte !== BYTE.DC3) return byte === BYTE.NUL && terminal.is(MODE.zINM);
  terminal.sender.setReady(byte === BYTE.DC1);
  return true;
}

export const transferControls = [
  control(BYTE.ETX, "ETX", "End of Remote Copy", () => {}),
];

export const transferCommands = [
  esc("S", "STS", "Set transmit state", (terminal) => {
    transmit(terminal);
    terminal.processor.suspend();
  }),
  esc("F", "SSA", "Start of selected area", (terminal) => writeCell(terminal, START_SYMBOL)),
  esc("G", "ESA", "End of selected area", (terminal) => writeCell(terminal, END_SYMBOL)),
  csi("u", "zSTP", "Set transfer pointer", (terminal, params) => {
    terminal.registers.transferStart = pointedCell(terminal, params);
  }),
  csi("z", "zSTE", "Set transfer end", (terminal, params) => {
    terminal.registers.transferLast = pointedCell(terminal, params);
  }),
  csi("i", "MC", "Media copy", mediaCopy),
  csi("v", "zSRC", "Start remote copy", remoteCopy),
  csi("w", "zSPF", "Set print format", setPrintFormat),
];
