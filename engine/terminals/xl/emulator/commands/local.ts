/** The sequences that only a key can give (section 12, Local Strings). */
import { MODE } from "../../codes.ts";
import type { XlTerminal } from "../terminal.ts";
import { esc } from "./declare.ts";
import { scrollWindow } from "./display.ts";

/** A step of a whole Window keeps this much of the last one in view. */
const OVERLAP = 2;

function windowStep({ memory }: XlTerminal): { rows: number; cols: number } {
  return {
    rows: Math.max(1, memory.windowRows - OVERLAP),
    cols: Math.max(1, memory.screenCols - OVERLAP),
  };
}

function pause(terminal: XlTerminal, lines: number): void {
  const { fifo } = terminal;
  if (terminal.is(MODE.zAPM)) fifo.allow(lines);
  else fifo.allow(fifo.paused ? Infinity : 0);
}

export function autoPause(terminal: XlTerminal, on: boolean): void {
  terminal.setMode(MODE.zAPM, on);
  terminal.fifo.allow(on ? 0 : Infinity);
  terminal.processor.suspend();
}

function sendBreak({ sender, options }: XlTerminal): void {
  sender.end();
  options.onBreak?.();
}

function zoom({ memory, registers: { primary } }: XlTerminal, rows: number, cols: number): void {
  memory.zoom(memory.screenRows + rows, memory.screenCols + cols);
  memory.reveal(primary.row, primary.col);
}

export const localCommands = [
  esc("d", "SETUP", "Enter Setup mode", ({ setup }) => setup.enter()),
  esc("e", "BREAK", "Short break", sendBreak),
  esc("f", "BREAK", "Long break", sendBreak),
  esc("g", "PAUSE", "Pause, or admit a line", (terminal) => pause(terminal, 1)),
  esc("h", "PAUSE", "Pause, or admit a window", (terminal) => {
    pause(terminal, windowStep(terminal).rows);
  }),
  esc("j", "PAUSE", "Auto pause on", (terminal) => autoPause(terminal, true)),
  esc("m", "PAUSE", "Auto pause off", (terminal) => autoPause(terminal, false)),
  esc("k", "PRINT", "Toggle Local Copy", ({ printer }) => {
    printer.localCopy = !printer.localCopy;
  }),
  esc("n", "ZOOM", "Add a line", (terminal) => zoom(terminal, 1, 0)),
  esc("o", "ZOOM", "Remove a line", (terminal) => zoom(terminal, -1, 0)),
  esc("q", "ZOOM", "Add a column", (terminal) => zoom(terminal, 0, 1)),
  esc("p", "ZOOM", "Remove a column", (terminal) => zoom(terminal, 0, -1)),
  esc("r", "SCROLL", "Window left", (terminal) => scrollWindow(terminal, 0, -1)),
  esc("s", "SCROLL", "Window right", (terminal) => scrollWindow(terminal, 0, 1)),
  esc("t", "SCROLL", "Window left by its width", (terminal) => {
    scrollWindow(terminal, 0, -windowStep(terminal).cols);
  }),
  esc("w", "SCROLL", "Window right by its width", (terminal) => {
    scrollWindow(terminal, 0, windowStep(terminal).cols);
  }),
  esc("i", "SCROLL", "Window up by its height", (terminal) => {
    scrollWindow(terminal, -windowStep(terminal).rows);
  }),
  esc("J", "SCROLL", "Window down by its height", (terminal) => {
    scrollWindow(terminal, windowStep(terminal).rows);
  }),
];
