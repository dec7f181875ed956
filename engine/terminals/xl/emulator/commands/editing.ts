import type { Command } from "../../../../screen/commands.ts";
import { EXTENT, MODE } from "../../codes.ts";
import type { Span } from "../memory.ts";
import { count, regionOf } from "../motion.ts";
import type { XlTerminal } from "../terminal.ts";
import { erase, extentOf, shiftCharacters } from "../writing.ts";
import { badParameter, csi, esc } from "./declare.ts";

const TO_END = 0, FROM_START = 1, WHOLE = 2;

function eraser(
  final: string,
  mnemonic: string,
  title: string,
  regionAt: (terminal: XlTerminal) => Span,
): Command<XlTerminal> {
  return csi(final, mnemonic, title, (terminal, params) => {
    const part = params[0] ?? TO_END;
    if (part > WHOLE) return badParameter(terminal, mnemonic, part);
    const { start, end } = regionAt(terminal);
    erase(terminal, {
      start: part === TO_END ? terminal.cell : start,
      end: part === FROM_START ? terminal.cell + 1 : end,
    });
  });
}

/** A command on the lines from the cursor's down. `cells` is the size of the lines it counts. */
function lineEditor(
  final: string,
  mnemonic: string,
  title: string,
  edit: (terminal: XlTerminal, lines: Span, cells: number) => void,
): Command<XlTerminal> {
  return csi(final, mnemonic, title, (terminal, [rows]) => {
    if (terminal.restricted) return;
    if (terminal.usesAlternate) {
      return terminal.report("refused", `${mnemonic} may not be used with the alternate cursor`);
    }
    const { cols } = terminal.memory;
    const lines = { start: terminal.line.start, end: regionOf(terminal).end * cols };
    edit(terminal, lines, Math.min(count(rows) * cols, lines.end - lines.start));
  });
}

/** Takes the first `cells` of a span to its end. */
function rotate({ memory: { grid } }: XlTerminal, { start, end }: Span, cells: number): void {
  for (const plane of [grid.chars, grid.looks]) {
    const head = plane.slice(start, start + cells);
    plane.copyWithin(start, start + cells, end).set(head, end - cells);
  }
}

export const eraseCommands = [
  eraser("J", "ED", "Erase in display", (terminal) => terminal.reach),
  eraser("K", "EL", "Erase in line", (terminal) => extentOf(terminal, EXTENT.line)),
  eraser("N", "EF", "Erase in field", (terminal) => extentOf(terminal, EXTENT.field)),
  eraser("O", "EA", "Erase in area", (terminal) => extentOf(terminal, EXTENT.area)),
  csi("X", "ECH", "Erase character", (terminal, [cells]) => {
    const { cell } = terminal;
    const { end } = extentOf(terminal, EXTENT.page);
    erase(terminal, { start: cell, end: Math.min(cell + count(cells), end) });
  }),
];

export const editCommands = [
  csi("@", "ICH", "Insert character", (terminal, [cells]) => {
    shiftCharacters(terminal, count(cells));
  }),
  csi("P", "DCH", "Delete character", (terminal, [cells]) => {
    shiftCharacters(terminal, -count(cells));
  }),
  csi("Q", "SEE", "Select editing extent", (terminal, [extent = EXTENT.page]) => {
    if (extent > EXTENT.area) badParameter(terminal, "SEE", extent);
    else terminal.settings.extent = extent;
  }),
  lineEditor("L", "IL", "Insert line", ({ memory, blank }, { start, end }, cells) => {
    memory.grid.shift(start, end, cells, blank);
  }),
  lineEditor("M", "DL", "Delete line", ({ memory, blank }, { start, end }, cells) => {
    memory.grid.shift(start, end, -cells, blank);
  }),
  lineEditor("s", "zPSH", "Push line", rotate),
  lineEditor("t", "zPOP", "Pop line", (terminal, lines, cells) => {
    rotate(terminal, lines, lines.end - lines.start - cells);
  }),
  esc("6", "zTI", "Toggle insertion", (terminal) => {
    terminal.setMode(MODE.IRM, !terminal.is(MODE.IRM));
  }),
];
