import type { Params } from "../../../../screen/commands.ts";
import { AREA, MAX_QUALIFIERS } from "../../codes.ts";
import {
  type Attributes,
  CONCEALING,
  GUARDED,
  JUSTIFIED,
  NUMERIC,
  OPEN,
  PROTECTED,
  TAB_STOP,
} from "../qualifiers.ts";
import type { XlTerminal } from "../terminal.ts";
import { badParameter, csi, esc } from "./declare.ts";

const ATTRIBUTES: ReadonlyMap<number, Attributes> = new Map([
  [AREA.unprotected, OPEN],
  [AREA.guarded, PROTECTED | GUARDED],
  [AREA.numeric, NUMERIC],
  [AREA.justified, JUSTIFIED],
  [AREA.tabStop, TAB_STOP],
  [AREA.unguarded, PROTECTED],
  [AREA.concealed, CONCEALING],
]);

export function qualify(terminal: XlTerminal, attributes: Attributes): void {
  if (terminal.qualifiers.set(terminal.cell, attributes)) return;
  terminal.report("refused", `A form holds ${MAX_QUALIFIERS} area qualifiers at most`);
}

function defineArea(terminal: XlTerminal, params: Params): void {
  let attributes = OPEN;
  for (const parameter of params) {
    const attribute = ATTRIBUTES.get(parameter ?? AREA.unprotected);
    if (attribute === undefined) badParameter(terminal, "DAQ", parameter!);
    else attributes |= attribute;
  }
  qualify(terminal, terminal.variant.conceals ? attributes : attributes & ~CONCEALING);
}

function guardUnprotected(terminal: XlTerminal): void {
  if (!terminal.qualifiers.active) return;
  for (const { start, attributes } of terminal.areasIn(terminal.memory.page)) {
    if (!(attributes & PROTECTED)) terminal.qualifiers.set(start, attributes | GUARDED);
  }
}

export const formCommands = [
  csi("o", "DAQ", "Define area qualification", defineArea, {
    note: "Takes 18 too, as the manual's Example Form needs.",
  }),
  csi(">o", "DAQ", "Define area qualification, private", defineArea, {
    note: "The Guru ignores 18.",
  }),
  esc("V", "SPA", "Start of protected area", (terminal) => qualify(terminal, PROTECTED | GUARDED)),
  esc("W", "EPA", "End of protected area", (terminal) => qualify(terminal, TAB_STOP)),
  esc(":", "zGUA", "Guard unprotected areas", guardUnprotected),
];
