/** What the operator's keys do to the buffer. An unformatted buffer is edited a row at a time. */
import { EBCDIC_SPACE } from "../../../text/ebcdic.ts";
import { FIELD, FORMAT_CONTROL } from "../protocol.ts";
import { type Cell, type CharacterBuffer, characterCell, isNull, NULL_CELL } from "./buffer.ts";
import type { DisplayStation } from "./terminal.ts";

/** Its code is the same in every code page here. */
const UNDERSCORE = 0x6d;

/** Stores a character at the cursor, and moves on. Says whether there was room for it. */
export function typeCode(terminal: DisplayStation, code: number): boolean {
  const { buffer, cursor } = terminal;
  if (!mayEdit(terminal)) return false;
  if (terminal.insertMode && !makeRoom(terminal)) {
    refuse(terminal, "overflow");
    return false;
  }
  buffer.cells[cursor] = characterCell(code);
  const field = buffer.fieldAt(cursor);
  buffer.setModified(field, true);
  if (terminal.blankFill && field !== undefined) fillBlanks(buffer, field, cursor);
  let next = buffer.step(cursor);
  while (code !== FORMAT_CONTROL.duplicate && buffer.isAttribute(next)) {
    next = buffer.has(next, FIELD.skip) ? buffer.inputFrom(next) : buffer.step(next);
  }
  terminal.cursor = next;
  return true;
}

export function deleteCharacter(terminal: DisplayStation): void {
  const { buffer, cursor } = terminal;
  if (!mayEdit(terminal)) return;
  const addresses = shiftable(buffer, cursor);
  store(buffer, addresses, [...addresses.slice(1).map((at) => buffer.cells[at]), NULL_CELL]);
  buffer.setModified(buffer.fieldAt(cursor), true);
}

/** Deletes the character before the cursor, unless the cursor is at the start of its field. */
export function rubOut(terminal: DisplayStation): void {
  const before = terminal.buffer.step(terminal.cursor, -1);
  if (terminal.buffer.isAttribute(before)) return;
  terminal.cursor = before;
  deleteCharacter(terminal);
}

export function eraseToEndOfField(terminal: DisplayStation): void {
  const { buffer, cursor } = terminal;
  if (!mayEdit(terminal)) return;
  const field = buffer.fieldAt(cursor);
  buffer.erase(field === undefined ? buffer.range(cursor, 0) : buffer.restOfField(cursor));
  buffer.setModified(field, true);
}

/** Moves past the last character of the cursor's field, or onto it if the field is full. */
export function toEndOfText(terminal: DisplayStation): void {
  const { buffer, cursor } = terminal;
  const field = buffer.fieldAt(cursor);
  if (field === undefined || !buffer.isOpen(cursor)) return;
  const addresses = buffer.contentsOf(field);
  const last = addresses.findLastIndex((at) =>
    !isNull(buffer.cells[at]) && buffer.cells[at].code !== EBCDIC_SPACE
  );
  terminal.cursor = addresses[last + 1] ?? addresses[last];
}

function mayEdit(terminal: DisplayStation): boolean {
  const isOpen = terminal.buffer.isOpen(terminal.cursor);
  if (!isOpen) refuse(terminal, "protected");
  return isOpen;
}

function refuse(terminal: DisplayStation, error: "protected" | "overflow"): void {
  terminal.lock = error;
  terminal.options.onBell?.();
}

/** The addresses from the cursor on, over which inserting and deleting move characters. */
function shiftable(buffer: CharacterBuffer, cursor: number): number[] {
  if (buffer.fieldAt(cursor) !== undefined) return buffer.restOfField(cursor);
  return buffer.range(cursor, buffer.step(cursor, buffer.cols - cursor % buffer.cols));
}

/** Moves characters one cell to the right, up to the first null or the field's trailing blanks. */
function makeRoom({ buffer, cursor, blankFill }: DisplayStation): boolean {
  const addresses = shiftable(buffer, cursor);
  const cells = addresses.map((at) => buffer.cells[at]);
  const firstNull = cells.findIndex(isNull);
  const text = firstNull < 0 ? cells : cells.slice(0, firstNull);
  const isBlank = ({ code }: Cell): boolean =>
    blankFill && (code === EBCDIC_SPACE || code === UNDERSCORE);
  const moved = text.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (moved === cells.length) return false;
  store(buffer, addresses.slice(1, moved + 1), cells);
  return true;
}

/** Turns the field's nulls before the cursor into spaces, as far back as a row of it that is empty. */
function fillBlanks(buffer: CharacterBuffer, field: number, cursor: number): void {
  const isEmpty = (address: number): boolean => isNull(buffer.cells[address]);
  const addresses = buffer.range(field, buffer.step(cursor)).slice(1);
  while (addresses.length > 0) {
    const row = addresses.splice(-(addresses.at(-1)! % buffer.cols + 1));
    if (row.every(isEmpty)) return;
    for (const at of row.filter(isEmpty)) buffer.cells[at] = characterCell(EBCDIC_SPACE);
  }
}

function store(
  buffer: CharacterBuffer,
  addresses: readonly number[],
  cells: readonly Cell[],
): void {
  addresses.forEach((address, index) => buffer.cells[address] = cells[index]);
}
