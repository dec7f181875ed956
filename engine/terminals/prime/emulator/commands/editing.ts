import type { Handler } from "../../../../screen/commands.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { erase, shiftCharacters, shiftLines } from "../editing.ts";
import type { Span } from "../memory.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { print } from "../text.ts";
import { csi, MAX_COUNT, OUT_OF_RANGE } from "./declare.ts";
import { area, display, line, onCharacters, onPartOf, PART } from "./extents.ts";

const ON_DISPLAY = { needs: ["onDisplay"] } as const;
const EDITING_EXTENTS = ["display", "line", undefined, "area"] as const;
const repeated = new Uint8Array(MAX_COUNT);

function eraseSpan(terminal: Pt250Terminal, span: Span): void {
  const { systemLine } = terminal;
  if (systemLine.holdsCursor) systemLine.chars.fill(BYTE.SP, span.start, span.end);
  else if (!erase(terminal, span)) fail(terminal, "PROTECTED");
}

/** From the host, erasing the whole display starts a fresh entry. */
function eraseDisplay(terminal: Pt250Terminal, span: Span, part?: number): void {
  if (part !== PART.whole || terminal.fromKeyboard) return eraseSpan(terminal, span);
  if (!erase(terminal, span) && !terminal.dsc) return fail(terminal, "PROTECTED");
  terminal.memory.resetTags();
}

function fail(terminal: Pt250Terminal, fault: string): void {
  terminal.complain(fault);
  terminal.report(`failed: ${fault.toLowerCase()}`);
}

function shifting(shift: typeof shiftLines, direction: number): Handler<Pt250Terminal> {
  return (terminal, params) => {
    const fault = shift(terminal, direction * (params[0] || 1));
    if (fault) fail(terminal, fault);
  };
}

export const editingCommands = [
  csi("X", "ECH", "Erase character", onCharacters(eraseSpan)),
  csi("K", "EL", "Erase in line", onPartOf(line, eraseSpan)),
  csi("O", "EA", "Erase in area", onPartOf(area, eraseSpan), { needs: ["asserted"] }),
  csi("J", "ED", "Erase in display", onPartOf(display, eraseDisplay), ON_DISPLAY),
  csi("@", "ICH", "Insert character", shifting(shiftCharacters, 1), ON_DISPLAY),
  csi("P", "DCH", "Delete character", shifting(shiftCharacters, -1), ON_DISPLAY),
  csi("L", "IL", "Insert line", shifting(shiftLines, 1), {
    needs: ["onDisplay", "noDsc", "unasserted"],
  }),
  csi("M", "DL", "Delete line", shifting(shiftLines, -1), { needs: ["onDisplay", "noDsc"] }),
  csi("Q", "SEM", "Select editing extent mode", (terminal, [argument = 0]) => {
    const extent = EDITING_EXTENTS[argument];
    if (extent) terminal.settings.extent = extent;
    else terminal.reject(OUT_OF_RANGE);
  }),
  csi("b", "REP", "Repeat", (terminal, [argument]) => {
    const count = argument || 1;
    const { last } = terminal.pen;
    if (count > MAX_COUNT) terminal.reject(OUT_OF_RANGE);
    else if (last !== undefined) print(terminal, repeated.fill(last, 0, count), 0, count);
  }),
];
