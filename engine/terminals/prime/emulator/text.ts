/** Text on its way into memory, from the host or the keyboard alike. */
import { acceptedBy, refusalOf, RIGHT_JUSTIFY } from "./attributes.ts";
import { GRAPHICS, STANDARD, withGraphics } from "./characters.ts";
import { writeAtPointer } from "./dsc.ts";
import { newLine, shiftCharacters } from "./editing.ts";
import { fieldAt, noteChange, tabFields } from "./fields.ts";
import type { Pt250Terminal } from "./terminal.ts";

export function print(terminal: Pt250Terminal, bytes: Uint8Array, from: number, to: number): void {
  const { pen } = terminal;
  pen.last = bytes[to - 1];
  if (isStrayDscData(terminal)) return terminal.complain("INVALID CMD");
  const put = writerOf(terminal);
  if (!put) return overwrite(terminal, bytes, from, to);
  for (let i = from; i < to; i++) put(terminal, bytes[i] | pen.set);
}

function isStrayDscData({ dsc, fromKeyboard, systemLine }: Pt250Terminal): boolean {
  return dsc !== undefined && !dsc.inStream && !fromKeyboard && !systemLine.holdsCursor;
}

/** Undefined where no character needs a decision of its own. */
function writerOf(
  terminal: Pt250Terminal,
): ((terminal: Pt250Terminal, char: number) => void) | undefined {
  if (terminal.systemLine.holdsCursor) return putInSystemLine;
  if (terminal.dsc && !terminal.fromKeyboard) return writeAtPointer;
  if (terminal.asserted) return putInField;
  const { insert, visualLock, dsc } = terminal.modes;
  return insert || visualLock || dsc ? putAnywhere : undefined;
}

/** The common case, taken a row at a time. */
function overwrite(terminal: Pt250Terminal, bytes: Uint8Array, from: number, to: number): void {
  const { memory, cursor, pen: { set, look } } = terminal;
  while (from < to && !isTruncated(terminal)) {
    const count = Math.min(to - from, memory.cols - cursor.col);
    const start = cursor.cell;
    memory.write(start, bytes, from, from + count, look);
    if (set !== STANDARD) { for (let i = 0; i < count; i++) memory.chars[start + i] |= set; }
    from += count;
    cursor.col += count - 1;
    advance(terminal);
  }
}

function putInSystemLine(terminal: Pt250Terminal, char: number): void {
  terminal.systemLine.put(char);
}

function putAnywhere(terminal: Pt250Terminal, char: number): void {
  if (isTruncated(terminal) || !store(terminal, char)) return;
  noteChange(terminal);
  advance(terminal);
}

function putInField(terminal: Pt250Terminal, char: number): void {
  const { cursor, memory } = terminal;
  if (!terminal.dsc && !fieldAt(terminal, cursor.cell)) tabFields(terminal, 1);
  const field = fieldAt(terminal, cursor.cell);
  if (!field) return terminal.complain("PROTECTED");
  if (acceptedBy(field.rules)?.includes(String.fromCharCode(char)) === false) {
    return terminal.complain(refusalOf(field.rules));
  }
  if (!store(terminal, char)) return;
  noteChange(terminal, field);
  const isFull = memory.within(field, cursor.cell) === field.end - 1;
  if (isFull && !(field.rules & RIGHT_JUSTIFY)) tabFields(terminal, 1);
  else cursor.moveCells(1, terminal.modes.screenWrap);
}

/**
 * An inserted character, like one under Visual Attribute Lock, takes the look of its place.
 * Returns false if insert mode finds no room.
 */
function store(terminal: Pt250Terminal, char: number): boolean {
  const { memory, cursor: { cell }, modes } = terminal;
  const graphics = memory.chars[cell] & GRAPHICS;
  const fault = modes.insert ? shiftCharacters(terminal, 1) : undefined;
  if (fault) {
    terminal.halt(fault);
    return false;
  }
  if (modes.visualLock || modes.insert) memory.chars[cell] = withGraphics(char, graphics);
  else memory.set(cell, char, terminal.pen.look);
  return true;
}

function isTruncated({ cursor, modes }: Pt250Terminal): boolean {
  return cursor.overrun && modes.truncate;
}

/** The cursor wraps as soon as a line's last cell is written. */
function advance(terminal: Pt250Terminal): void {
  const { cursor } = terminal;
  if (cursor.col < terminal.memory.cols - 1) cursor.col++;
  else if (terminal.modes.truncate) cursor.overrun = true;
  else newLine(terminal);
}
