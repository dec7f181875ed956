import type { Handler } from "../../../../screen/commands.ts";
import { MAX_PARAMS } from "../../../../screen/param_list.ts";
import { SET_TRANSMIT_STATE } from "../../key_codes.ts";
import { bitsOf } from "../arguments.ts";
import {
  completeRules,
  compressedRules,
  PROTECTED,
  RULE_ARGUMENTS,
  type Rules,
  SELECTED,
} from "../attributes.ts";
import { piecesByArea, unlockedParts } from "../editing.ts";
import { checkFields } from "../fields.ts";
import type { Span } from "../memory.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { expand, moveTo } from "./cursor.ts";
import { csi, esc, GUESSED_BITS, OUT_OF_RANGE } from "./declare.ts";

const DEFINING = { needs: ["blockMode", "noDsc"] } as const;

type Kind = keyof Pt250Terminal["settings"]["begun"];

function withRules(use: (terminal: Pt250Terminal, rules: Rules) => void): Handler<Pt250Terminal> {
  return (terminal, params, marked) => {
    const rules = bitsOf(RULE_ARGUMENTS, params, marked);
    if (rules === undefined) terminal.reject(OUT_OF_RANGE);
    else use(terminal, completeRules(rules));
  };
}

function beginArea({ memory, cursor }: Pt250Terminal, rules: Rules): void {
  memory.mark(cursor.cell, rules);
}

const begin = (kind: Kind): Handler<Pt250Terminal> => ({ settings, cursor }) => {
  settings.begun[kind] = cursor.cell;
};

/** Acts on the cells from the matching start to the cursor, both included. */
function end(
  kind: Kind,
  act: (terminal: Pt250Terminal, span: Span) => void,
): Handler<Pt250Terminal> {
  return (terminal) => {
    const start = terminal.settings.begun[kind];
    const { cell } = terminal.cursor;
    terminal.settings.begun[kind] = undefined;
    if (start === undefined) terminal.reject("has no start before it");
    else if (cell < start) terminal.reject("ends an area before its start");
    else act(terminal, { start, end: cell + 1 });
  };
}

function define(terminal: Pt250Terminal, span: Span, rules: Rules): void {
  const free = unlockedParts(terminal, span).reduce((sum, { start, end }) => sum + end - start, 0);
  if (free < span.end - span.start) terminal.reject("spans locked lines");
  else terminal.memory.define(span, rules);
}

const endLogical = end("logical", (t, span) => define(t, span, t.settings.definedRules));
const endProtected = end("protected", (terminal, span) => define(terminal, span, PROTECTED));
const endSelected = end("selected", (terminal, span) => {
  for (const { area } of piecesByArea(terminal, span)) terminal.memory.flag(area, SELECTED);
});

const defineLogical = withRules(({ settings }, rules) => settings.definedRules = rules);

export const areaCommands = [
  csi("o", "DAQ", "Define area qualification", withRules(beginArea), {
    ...DEFINING,
    most: MAX_PARAMS,
  }),
  esc("3", "CLAR", "Compressed logical area", (terminal, [rules]) => {
    beginArea(terminal, compressedRules(expand(rules)));
  }, { ...DEFINING, operands: 1, note: GUESSED_BITS }),
  esc("1", "CLAT", "Compressed logical attributes", (terminal, [row, col, rules, length]) => {
    if (!moveTo(terminal, expand(row), expand(col)) || expand(length) <= 0) return;
    const start = terminal.cursor.cell;
    const end = Math.min(start + expand(length), terminal.memory.size);
    terminal.memory.define({ start, end }, compressedRules(expand(rules)));
  }, { needs: ["blockMode", "noDsc", "noLockedLines"], operands: 4, note: GUESSED_BITS }),
  csi("v", "DLA", "Define logical attributes", defineLogical, {
    needs: ["noDsc"],
    most: MAX_PARAMS,
  }),
  esc("$L", "SLA", "Start logical attributes", begin("logical"), DEFINING),
  esc("$M", "ELA", "End logical attributes", endLogical, DEFINING),
  esc("V", "SPA", "Start of protected area", begin("protected"), DEFINING),
  esc("W", "EPA", "End of protected area", endProtected, DEFINING),
  esc("F", "SSA", "Start of selected area", begin("selected"), DEFINING),
  esc("G", "ESA", "End of selected area", endSelected, DEFINING),
  esc("$K", "CSA", "Clear selected areas", ({ memory }) => {
    for (const area of memory.areas()) memory.unflag(area, SELECTED);
  }, { needs: ["blockMode"] }),
  esc("$J", "RMT", "Reset modified tags", ({ memory }) => memory.resetTags(), {
    needs: ["blockMode"],
  }),
  esc("$C", "FEC", "Field entry check", (terminal) => {
    if (checkFields(terminal)) terminal.send(SET_TRANSMIT_STATE);
  }, { needs: ["noDsc"] }),
];
