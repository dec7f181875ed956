/** The stretches of memory that the erase and change-attribute commands act on. */
import type { Handler } from "../../../../screen/commands.ts";
import type { Span } from "../memory.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { OUT_OF_RANGE } from "./declare.ts";

export const PART = { toEnd: 0, fromStart: 1, whole: 2 } as const;

/** A span, and the cursor's cell in it. */
type Extent = (terminal: Pt250Terminal) => Span & { readonly cell: number };

export const display: Extent = ({ memory, cursor }) => ({
  start: 0,
  end: memory.size,
  cell: cursor.cell,
});

export const line: Extent = ({ memory, cursor, systemLine }) => {
  if (systemLine.holdsCursor) return { start: 0, end: systemLine.cols, cell: systemLine.col };
  const { start, end } = memory.rowSpan(cursor.row);
  return { start, end, cell: cursor.cell };
};

export const area: Extent = ({ memory, cursor }) => {
  const found = memory.areaAt(cursor.cell);
  return { start: found.start, end: found.end, cell: memory.within(found, cursor.cell) };
};

type Act = (terminal: Pt250Terminal, span: Span, part?: number) => void;

/** A command whose argument picks a part of an extent. The cursor's cell is in each part. */
export function onPartOf(extent: Extent, act: Act): Handler<Pt250Terminal> {
  return (terminal, params) => {
    const part = params[0] ?? PART.toEnd;
    if (part > PART.whole) return terminal.reject(OUT_OF_RANGE);
    const { start, end, cell } = extent(terminal);
    const span = {
      start: part === PART.toEnd ? cell : start,
      end: part === PART.fromStart ? cell + 1 : end,
    };
    act(terminal, span, part);
  };
}

/** A command whose argument counts cells from the cursor. */
export function onCharacters(act: Act): Handler<Pt250Terminal> {
  return (terminal, [count]) => {
    const { cell, end } = (terminal.systemLine.holdsCursor ? line : display)(terminal);
    const wraps = terminal.dsc && !terminal.systemLine.holdsCursor;
    act(terminal, { start: cell, end: Math.min(cell + (count || 1), wraps ? cell + end : end) });
  };
}
