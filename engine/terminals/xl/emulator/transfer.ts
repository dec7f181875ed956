/** What a transmission or a Page Print takes from Display Memory (sections 8 and 9). */
import type { Look } from "../../../look.ts";
import type { Grid } from "../../../screen/grid.ts";
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import { MODE, sgrOf } from "../codes.ts";
import { END_SYMBOL, isSpace, printedAs, sentAs, START_SYMBOL } from "./cells.ts";
import { isColumnStop } from "./fields.ts";
import type { Span } from "./memory.ts";
import { GUARDED, TAB_STOP } from "./qualifiers.ts";
import type { XlTerminal } from "./terminal.ts";

/** The selected spans between the transfer pointers, which go back to the ends of the Page. */
export function takeSelection(terminal: XlTerminal): Span[] {
  const { registers, memory: { page }, cell } = terminal;
  const start = registers.transferStart ?? page.start;
  const last = registers.transferLast ?? page.end - 1;
  registers.transferStart = registers.transferLast = undefined;
  const stopsAtCursor = !terminal.is(MODE.TTM) && cell >= start;
  const span = { start, end: (stopsAtCursor ? Math.min(last, cell) : last) + 1 };
  if (terminal.is(MODE.SATM)) return [span];
  const { chars } = terminal.memory.grid;
  return terminal.is(MODE.MATM) ? selectedAreas(chars, span) : activeSelection(chars, span, cell);
}

function selectedAreas(chars: Uint16Array, { start, end }: Span): Span[] {
  const spans: Span[] = [];
  let open: number | undefined;
  for (let cell = start; cell < end; cell++) {
    if (chars[cell] === START_SYMBOL) open ??= cell;
    if (chars[cell] !== END_SYMBOL) continue;
    if (open !== undefined || spans.length === 0) {
      spans.push({ start: open ?? start, end: cell + 1 });
    }
    open = undefined;
  }
  if (open !== undefined || spans.length === 0) spans.push({ start: open ?? start, end });
  return spans;
}

/** None if the cursor is outside every Selected Area. */
function activeSelection(chars: Uint16Array, span: Span, cursor: number): Span[] {
  let start = Math.max(span.start, Math.min(cursor, span.end - 1));
  while (start > span.start && chars[start] !== START_SYMBOL) {
    if (chars[--start] === END_SYMBOL) return [];
  }
  const symbol = chars.indexOf(END_SYMBOL, start);
  return [{ start, end: symbol < 0 ? span.end : Math.min(symbol + 1, span.end) }];
}

interface Visitor {
  cell(cell: number, guarded: boolean, pageTabStop: boolean): void;
  /** Follows each line that the spans touch, even in part. */
  endLine(): void;
}

function visit(terminal: XlTerminal, spans: readonly Span[], visitor: Visitor): void {
  const { cols } = terminal.memory;
  let lineEnd: number | undefined;
  for (const span of spans) {
    for (const { start, end, attributes } of terminal.areasIn(span)) {
      for (let cell = Math.max(start, span.start); cell < Math.min(end, span.end); cell++) {
        if (lineEnd === undefined || cell >= lineEnd) {
          if (lineEnd !== undefined) visitor.endLine();
          lineEnd = cell - cell % cols + cols;
        }
        visitor.cell(cell, !!(attributes & GUARDED), cell === start && !!(attributes & TAB_STOP));
      }
    }
  }
  if (lineEnd !== undefined) visitor.endLine();
}

export function transmissionOf(terminal: XlTerminal, spans: readonly Span[]): ByteString {
  const { grid, cols } = terminal.memory;
  const block = new Block(grid, terminal.is(MODE.zGRTM));
  const atColumnStops = terminal.is(MODE.zCSTM) && !terminal.qualifiers.active;
  const newLine = terminal.is(MODE.LNM) ? ASCII.LF : ASCII.CR + ASCII.LF;
  visit(terminal, spans, {
    cell(cell, guarded, pageTabStop): void {
      if (pageTabStop && terminal.is(MODE.zFSTM)) block.separate(ASCII.HT);
      if (atColumnStops && isColumnStop(terminal, cell % cols)) block.separate(ASCII.HT);
      if (!guarded || terminal.is(MODE.GATM)) block.add(cell);
    },
    endLine(): void {
      if (!terminal.is(MODE.FETM)) block.separate(newLine);
    },
  });
  return block.finish();
}

export function printedLinesOf(terminal: XlTerminal, spans: readonly Span[]): ByteString[] {
  const { chars } = terminal.memory.grid;
  const lines: ByteString[] = [];
  let line = "";
  visit(terminal, spans, {
    cell(cell, guarded): void {
      line += guarded && !terminal.is(MODE.zGAPM) ? " " : printedAs(chars[cell]);
    },
    endLine(): void {
      lines.push(line);
      line = "";
    },
  });
  return lines;
}

/** A transmission's text. Spaces wait, since a separator drops those just before it. */
class Block {
  #text = "";
  #waiting: number[] = [];
  #look?: Look;

  constructor(private readonly grid: Grid, private readonly withRenditions: boolean) {}

  add(cell: number): void {
    if (this.#look === undefined) this.#render(cell);
    this.#waiting.push(cell);
    if (!isSpace(this.grid.chars[cell])) this.#flush();
  }

  separate(separator: ByteString): void {
    this.#waiting.length = 0;
    this.#text += separator;
  }

  finish(): ByteString {
    this.#flush();
    return this.#text;
  }

  #flush(): void {
    for (const cell of this.#waiting) {
      this.#render(cell);
      this.#text += sentAs(this.grid.chars[cell]);
    }
    this.#waiting.length = 0;
  }

  #render(cell: number): void {
    const look = this.grid.looks[cell];
    if (this.withRenditions && look !== this.#look) this.#text += sgrOf(look);
    this.#look = look;
  }
}
