/** What unprotected areas do while logical attributes are asserted: tabbing, justifying, checking. */
import { ASCII } from "../../../text/bytes.ts";
import { isProtected, MODIFIED, MUST_ENTER, MUST_FILL, RIGHT_JUSTIFY } from "./attributes.ts";
import type { Area } from "./memory.ts";
import type { Pt250Terminal } from "./terminal.ts";

const FORMAT_MODIFIED = `${ASCII.ESC}$c`;

/** The areas that the operator can reach and type in. */
export function fieldsOf({ memory, cursor }: Pt250Terminal): Area[] {
  return memory.areas().filter(({ rules, start, end }) =>
    !isProtected(rules) && start < end && !cursor.isLocked(Math.floor(start / memory.cols))
  );
}

/** The unprotected area that holds a cell, if one does. */
export function fieldAt({ memory }: Pt250Terminal, cell: number): Area | undefined {
  const area = memory.areaAt(cell);
  return isProtected(area.rules) || memory.within(area, cell) < area.start ? undefined : area;
}

/** Moves over `by` starts of fields, backwards if negative, going round the page. */
export function tabFields(terminal: Pt250Terminal, by: number): void {
  const { cursor, memory } = terminal;
  const starts = fieldsOf(terminal).map(({ start }) => start % memory.size).sort((a, b) => a - b);
  if (starts.length === 0) return cursor.home();
  const left = fieldAt(terminal, cursor.cell);
  if (left) justify(terminal, left);
  const behind = starts.filter((start) => by > 0 ? start <= cursor.cell : start < cursor.cell);
  cursor.moveToCell(starts.at((behind.length + (by > 0 ? by - 1 : by)) % starts.length)!);
}

/** Pushes the data of a right-justified field against its right edge. */
export function justify(terminal: Pt250Terminal, field: Area): void {
  if (!(field.rules & RIGHT_JUSTIFY)) return;
  const { memory, pad } = terminal;
  let end = field.end;
  while (end > field.start && terminal.isPad(end - 1)) end--;
  memory.slide([field], field.end - end, { pad });
}

/** Notes a change to the display, in `area` if areas are in force. */
export function noteChange(terminal: Pt250Terminal, area?: Area): void {
  if (area) terminal.memory.flag(area, MODIFIED);
  if (!terminal.dsc?.announces || !terminal.fromKeyboard) return;
  terminal.dsc.announces = false;
  terminal.send(FORMAT_MODIFIED);
}

/** Whether every field is fit to send. If one is not, the cursor goes there. */
export function checkFields(terminal: Pt250Terminal): boolean {
  if (!terminal.asserted) return true;
  for (const field of fieldsOf(terminal)) {
    justify(terminal, field);
    const fault = faultOf(terminal, field);
    if (!fault) continue;
    terminal.cursor.moveToCell(field.start);
    terminal.complain(fault);
    return false;
  }
  return true;
}

function faultOf(terminal: Pt250Terminal, field: Area): string | undefined {
  if (!(field.rules & (MUST_ENTER | MUST_FILL))) return undefined;
  const pads = terminal.memory.cellsOf(field).map((cell) => terminal.isPad(cell));
  if (!pads.includes(false)) return field.rules & MUST_ENTER ? "MUST ENTER" : undefined;
  // A typed space cannot be told from a pad, so one between two words is given the benefit.
  return field.rules & MUST_FILL && (pads[0] || pads.at(-1)) ? "FILL WHOLE" : undefined;
}
