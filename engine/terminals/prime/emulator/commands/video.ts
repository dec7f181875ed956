import type { Look } from "../../../../look.ts";
import type { Handler } from "../../../../screen/commands.ts";
import { MAX_PARAMS } from "../../../../screen/param_list.ts";
import { bitsOf } from "../arguments.ts";
import { compressedLook, RENDITION_ARGUMENTS } from "../attributes.ts";
import { ALTERNATE, BLOCK_GRAPHICS, GRAPHICS, LINE_GRAPHICS, STANDARD } from "../characters.ts";
import { unlockedParts } from "../editing.ts";
import type { Span } from "../memory.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { expand, moveTo } from "./cursor.ts";
import { csi, esc, GUESSED_BITS, OUT_OF_RANGE } from "./declare.ts";
import { area, display, line, onCharacters, onPartOf } from "./extents.ts";

function restyle(terminal: Pt250Terminal, span: Span, look: Look): void {
  for (const part of unlockedParts(terminal, span)) terminal.memory.restyle(part, look);
}

function applyRendition(terminal: Pt250Terminal, span: Span): void {
  const { systemLine, memory, pen } = terminal;
  if (systemLine.holdsCursor) {
    return void systemLine.looks.fill(systemLine.look, span.start, span.end);
  }
  for (const part of unlockedParts(terminal, span)) {
    memory.restyle(part, pen.look);
    memory.redraw(part, pen.graphics);
  }
}

/** Each rendition replaces the last; they do not add up. */
const selectRendition: Handler<Pt250Terminal> = (terminal, params, marked) => {
  const rendition = bitsOf(RENDITION_ARGUMENTS, params, marked);
  if (rendition === undefined) return terminal.reject(OUT_OF_RANGE);
  const { pen, systemLine } = terminal;
  (systemLine.holdsCursor ? systemLine : pen).look = rendition & ~GRAPHICS;
  pen.graphics = rendition & BLOCK_GRAPHICS || rendition & LINE_GRAPHICS;
};

const designate = (slot: "g0" | "g1", set: number): Handler<Pt250Terminal> => ({ pen }) => {
  pen[slot] = set;
};

export const videoCommands = [
  csi("m", "SGR", "Select graphic rendition", selectRendition, { most: MAX_PARAMS }),
  csi("q", "CVC", "Change visual attributes of character", onCharacters(applyRendition), {
    needs: ["noDscFields"],
  }),
  csi("t", "CVL", "Change visual attributes of line", onPartOf(line, applyRendition), {
    needs: ["noDsc"],
  }),
  csi("p", "CVA", "Change visual attributes of area", onPartOf(area, applyRendition), {
    needs: ["onDisplay", "noDsc"],
  }),
  csi("r", "CVD", "Change visual attributes of display", onPartOf(display, applyRendition), {
    needs: ["onDisplay", "noDscFields"],
  }),
  esc("2", "CVAT", "Compressed visual attributes", (terminal, [row, col, look, length]) => {
    if (!moveTo(terminal, expand(row), expand(col))) return;
    const start = terminal.cursor.cell;
    const end = Math.min(start + Math.max(expand(length), 0), terminal.memory.size);
    restyle(terminal, { start, end }, compressedLook(expand(look)));
  }, { operands: 4, needs: ["onDisplay", "noLockedLines", "noDscFields"], note: GUESSED_BITS }),
  esc("4", "CVAR", "Compressed visual area", (terminal, [look]) => {
    const { cell, end } = area(terminal);
    restyle(terminal, { start: cell, end }, compressedLook(expand(look)));
  }, { operands: 1, needs: ["blockMode", "visualLock", "noDsc"], note: GUESSED_BITS }),
  esc("$0", "SG0A", "Set G0 ASCII", designate("g0", STANDARD)),
  esc("$1", "SG1A", "Set G1 ASCII", designate("g1", STANDARD)),
  esc("$2", "SG0E", "Set G0 alternate", designate("g0", ALTERNATE)),
  esc("$3", "SG1E", "Set G1 alternate", designate("g1", ALTERNATE)),
];
