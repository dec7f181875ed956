import { BYTE } from "../../../../text/bytes.ts";
import { MODE } from "../../codes.ts";
import { activeField, backTab, tab } from "../fields.ts";
import { count } from "../motion.ts";
import { PROTECTED, TAB_STOP } from "../qualifiers.ts";
import type { XlTerminal } from "../terminal.ts";
import { badParameter, control, csi, esc } from "./declare.ts";
import { qualify } from "./forms.ts";

type Scope = "cursor" | "line" | "all";

const TBC_SCOPES: Readonly<Record<number, Scope>> = { 0: "cursor", 2: "line", 3: "all" };
const CTC_SCOPES: Readonly<Record<number, Scope>> = { 2: "cursor", 4: "line", 5: "all" };
const CTC_SET = 0;

function setStop(terminal: XlTerminal): void {
  if (terminal.is(MODE.TSM)) {
    qualify(terminal, terminal.areaAt(terminal.cell).attributes | TAB_STOP);
  } else terminal.registers.columnTabs[terminal.cursor.col] = true;
}

function clearStops(terminal: XlTerminal, scope: Scope): void {
  const { cell, line, reach, cursor, registers: { columnTabs } } = terminal;
  if (terminal.is(MODE.TSM)) {
    const spans = { cursor: { start: cell, end: cell + 1 }, line, all: reach };
    terminal.qualifiers.clearTabStops(spans[scope]);
  } else if (scope === "cursor") columnTabs[cursor.col] = false;
  else columnTabs.fill(false);
}

function tabWithJustify(terminal: XlTerminal): void {
  const { cell, line, restricted } = terminal;
  const area = terminal.areaAt(cell);
  const field = restricted ? area : activeField(terminal);
  const end = Math.min(field.end, line.end);
  if (!(restricted && area.attributes & PROTECTED)) {
    terminal.memory.grid.shift(Math.max(field.start, line.start), end, end - cell, terminal.blank);
  }
  tab(terminal, true);
}

export const tabControl = control(BYTE.HT, "HT", "Horizontal tabulation", (terminal) => {
  tab(terminal, true);
});

export const tabCommands = [
  esc("I", "HTJ", "Horizontal tab with justify", tabWithJustify),
  csi("I", "CHT", "Cursor horizontal tabulation", (terminal, [stops]) => {
    for (let left = count(stops); left > 0; left--) tab(terminal, false);
  }),
  csi("Z", "CBT", "Cursor backward tabulation", (terminal, [stops]) => {
    for (let left = count(stops); left > 0; left--) backTab(terminal);
  }),
  esc("H", "HTS", "Horizontal tab set", setStop),
  csi("g", "TBC", "Tabulation clear", (terminal, [which = 0]) => {
    if (which in TBC_SCOPES) clearStops(terminal, TBC_SCOPES[which]);
    else badParameter(terminal, "TBC", which);
  }),
  csi("W", "CTC", "Cursor tabulation control", (terminal, [which = CTC_SET]) => {
    if (which === CTC_SET) setStop(terminal);
    else if (which in CTC_SCOPES) clearStops(terminal, CTC_SCOPES[which]);
    else badParameter(terminal, "CTC", which);
  }),
];
