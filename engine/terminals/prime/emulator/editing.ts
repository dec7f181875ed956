/** Erasing, inserting and deleting. None of them moves the cursor, and insertion never loses data. */
import { BYTE } from "../../../text/bytes.ts";
import { isProtected } from "./attributes.ts";
import { fieldAt, noteChange } from "./fields.ts";
import type { Area, Shift, Span } from "./memory.ts";
import type { EditingExtent, Pt250Terminal } from "./terminal.ts";

/** The parts of a span that are not on locked lines. */
export function unlockedParts({ cursor }: Pt250Terminal, span: Span): Span[] {
  if (!cursor.hasLockedLines) return [span];
  return cursor.freeSpans(span.start).filter(({ start }) => start < span.end)
    .map(({ start, end }) => ({ start, end: Math.min(end, span.end) }));
}

/** Erases what protection allows of a span. Returns false if that is nothing. */
export function erase(terminal: Pt250Terminal, span: Span): boolean {
  if (terminal.asserted) return eraseAreas(terminal, span);
  const { memory, cursor, pad } = terminal;
  if (cursor.hasLockedLines) {
    for (const part of unlockedParts(terminal, span)) memory.erase(part, pad);
  } else memory.erase(span, pad);
  noteChange(terminal);
  return true;
}

function eraseAreas(terminal: Pt250Terminal, span: Span): boolean {
  const { memory, modes, pad } = terminal;
  const open = unlockedParts(terminal, span).flatMap((part) => piecesByArea(terminal, part))
    .filter(({ area }) => modes.eraseProtected || !isProtected(area.rules));
  for (const piece of open) {
    memory.erase(piece, pad);
    noteChange(terminal, piece.area);
  }
  return open.length > 0;
}

/** A span cut at the edges of areas, less any attribute characters. */
export function piecesByArea({ memory }: Pt250Terminal, span: Span): (Span & { area: Area })[] {
  const pieces = [];
  for (let cell = span.start; cell < span.end;) {
    const area = memory.areaAt(cell % memory.size);
    const place = memory.within(area, cell % memory.size);
    const end = place < area.start ? cell + 1 : Math.min(cell + area.end - place, span.end);
    if (place >= area.start) pieces.push({ start: cell, end, area });
    cell = end;
  }
  return pieces;
}

/**
 * Opens a gap of `by` cells at the cursor, or closes one if negative, within the editing extent.
 * Returns the fault for the status line if it cannot.
 */
export function shiftCharacters(terminal: Pt250Terminal, by: number): string | undefined {
  const { memory, cursor } = terminal;
  const field = terminal.asserted ? fieldAt(terminal, cursor.cell) : undefined;
  if (terminal.asserted && !field) return "PROTECTED";
  // As on a 3270, deleting in a DSC field does not draw up the next line.
  const extent = terminal.dsc && field && by < 0 ? "line" : terminal.settings.extent;
  const spans = spansOf(terminal, extent, field);
  if (by > 0 && !endsInPads(terminal, spans, by)) return "NO ROOM";
  const look = by > 0 ? memory.looks[cursor.cell] : terminal.blankLook;
  memory.slide(spans, by, shiftOf(terminal, look, "extend"));
  noteChange(terminal, field);
  return undefined;
}

/** As `shiftCharacters`, for whole lines from the cursor's down. */
export function shiftLines(terminal: Pt250Terminal, by: number): string | undefined {
  const { memory, cursor } = terminal;
  const spans = cursor.freeSpans(cursor.row * memory.cols);
  const pieces = terminal.asserted ? spans.flatMap((span) => piecesByArea(terminal, span)) : [];
  if (pieces.some(({ area }) => isProtected(area.rules))) return "PROTECTED";
  if (by > 0 && !endsInPads(terminal, spans, by * memory.cols)) return "NO ROOM";
  memory.slide(spans, by * memory.cols, shiftOf(terminal, terminal.blankLook, "protect"));
  for (const { area } of pieces) noteChange(terminal, area);
  return undefined;
}

/** Moves down a line. On the last line of memory, the first is lost to make room. */
export function lineFeed(terminal: Pt250Terminal): void {
  const { cursor, memory, modes } = terminal;
  if (cursor.onLastRow && !modes.screenWrap && !terminal.asserted) {
    memory.slide(
      cursor.freeSpans(),
      -memory.cols,
      shiftOf(terminal, terminal.blankLook, "protect"),
    );
  }
  cursor.moveRows(1, modes.screenWrap);
}

export function newLine(terminal: Pt250Terminal): void {
  terminal.cursor.moveToColumn(0);
  lineFeed(terminal);
}

function shiftOf(
  { pad, modes, asserted }: Pt250Terminal,
  look: number,
  areas: Shift["areas"],
): Shift {
  return { pad, look: modes.visualLock ? undefined : look, areas: asserted ? undefined : areas };
}

function spansOf(terminal: Pt250Terminal, extent: EditingExtent, field: Area | undefined): Span[] {
  const { memory, cursor } = terminal;
  const start = cursor.cell;
  const lineEnd = memory.rowSpan(cursor.row).end;
  if (!field) return extent === "display" ? cursor.freeSpans(start) : [{ start, end: lineEnd }];
  const fieldEnd = start + field.end - memory.within(field, start);
  const end = extent === "line" ? Math.min(fieldEnd, lineEnd) : fieldEnd;
  return unlockedParts(terminal, { start, end }).flatMap((part) => memory.unwrapped(part));
}

function endsInPads(terminal: Pt250Terminal, spans: readonly Span[], count: number): boolean {
  const { memory: { chars }, pad } = terminal;
  for (let i = spans.length - 1; i >= 0 && count > 0; i--) {
    const { start, end } = spans[i];
    for (let cell = end - 1; cell >= start && count > 0; cell--, count--) {
      if (chars[cell] !== pad && chars[cell] !== BYTE.NUL) return false;
    }
  }
  return true;
}
