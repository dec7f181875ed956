import { INVISIBLE, PLAIN } from "../../../../look.ts";
import type { Command, Params } from "../../../../screen/commands.ts";
import { ASCII, BYTE } from "../../../../text/bytes.ts";
import { MODE, RENDITIONS } from "../../codes.ts";
import { ASCII_SET, type CharacterSet, GRAPHICS_SET, UK_SET } from "../cells.ts";
import { address, count } from "../motion.ts";
import type { XlTerminal } from "../terminal.ts";
import { repeatLastCell, writeCell } from "../writing.ts";
import { badParameter, control, csi, esc } from "./declare.ts";

const SETS: readonly (readonly [final: string, set: CharacterSet, title: string])[] = [
  ["A", UK_SET, "United Kingdom"],
  ["B", ASCII_SET, "ASCII"],
  ["0", GRAPHICS_SET, "Graphics"],
];

function designators(intermediate: string, g: 0 | 1): Command<XlTerminal>[] {
  return SETS.map(([final, set, title]) =>
    esc(intermediate + final, `SCSG${g}`, `${title} set as G${g}`, ({ registers }) => {
      registers.sets[g] = set;
    })
  );
}

function setDisplayParameters(terminal: XlTerminal, params: Params): void {
  if (terminal.usesAlternate) {
    return terminal.report("refused", "zSDP may not be used with the alternate cursor");
  }
  const { memory, registers } = terminal;
  const { grid } = memory;
  memory.partition(params);
  if (memory.grid !== grid) registers.alternate.row = registers.alternate.col = 0;
  registers.margins = registers.transferStart = registers.transferLast = undefined;
  terminal.qualifiers.clear();
  address(terminal, 1, 1);
}

const VIDEO_BY_PARAMETER = Array.from({ length: 10 }, (_, parameter) => RENDITIONS.get(parameter));

/** The parameters are a set, so a 0 among others takes nothing away. */
function selectRendition(terminal: XlTerminal, params: Params): void {
  let look = PLAIN;
  for (let i = 0; i < params.length; i++) {
    const parameter = params[i];
    if (!parameter) continue;
    const video = VIDEO_BY_PARAMETER[parameter];
    if (video) look |= video;
    else badParameter(terminal, "SGR", parameter);
  }
  terminal.cursor.look = terminal.variant.conceals ? look : look & ~INVISIBLE;
}

function changeRendition(terminal: XlTerminal): void {
  const { cell, qualifiers, memory, cursor } = terminal;
  const { end } = qualifiers.active ? terminal.areaAt(cell) : terminal.reach;
  memory.grid.looks.fill(cursor.look, cell, end);
}

export function scrollWindow({ memory }: XlTerminal, rows: number, cols = 0): void {
  memory.moveWindow(memory.windowTop + rows, memory.windowLeft + cols);
}

export const displayControls = [
  control(BYTE.SO, "SO", "Shift out", ({ registers }) => void (registers.activeSet = 1)),
  control(BYTE.SI, "SI", "Shift in", ({ registers }) => void (registers.activeSet = 0)),
  control(BYTE.DEL, "DEL", "Block symbol, if zDDM is set", (terminal) => {
    const inSequence = terminal.registers.deviceString !== undefined ||
      terminal.processor.sequence() !== ASCII.DEL;
    if (terminal.is(MODE.zDDM) && !inSequence) writeCell(terminal, BYTE.DEL);
  }),
];

export const displayCommands = [
  csi("p", "zSDP", "Set display parameters", setDisplayParameters),
  csi("m", "SGR", "Select graphic rendition", selectRendition),
  esc("9", "zCGR", "Change graphic rendition", changeRendition),
  csi("S", "SU", "Scroll up", (terminal, [rows]) => scrollWindow(terminal, count(rows))),
  csi("T", "SD", "Scroll down", (terminal, [rows]) => scrollWindow(terminal, -count(rows))),
  csi("b", "REP", "Repeat", (terminal, [times]) => repeatLastCell(terminal, count(times))),
  esc("5", "zTFC", "Toggle fast-blink cursor", () => {}, {
    state: "ignored",
    note: "The cursor has one shape.",
  }),
  ...designators("(", 0),
  ...designators(")", 1),
];
