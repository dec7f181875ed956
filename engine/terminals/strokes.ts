/** What must be written to turn one band of the screen into another. */
import type { Look } from "../look.ts";
import { BYTE } from "../text/bytes.ts";
import { type Band, NOTHING, type Source } from "./picture.ts";

/** Cells of one item that are written at one go. */
export interface Stroke {
  /** Counted from 0 across the screen's rows. */
  readonly start: number;
  readonly text: string;
  readonly look: Look;
  readonly source: Source;
  /** How many of the cells before it are spaces in the same look. */
  readonly slack: number;
  /** Erasing the rest of the row would do as well. */
  readonly erases: boolean;
  /** Only the look changes. */
  readonly restyles: boolean;
}

/** Rewriting this many cells costs no more than moving past them. */
const MAX_GAP = 4;
/** Erasing takes three bytes. */
const MIN_ERASED = 3;
/** A typical move, with its share of the changes of look. */
const STROKE_OVERHEAD = 8;

/** With `wraps`, a stroke may run on into the next row. */
export function strokesBetween(old: Band, next: Band, wraps: boolean): Stroke[] {
  const { chars, looks, sources, origin, screen: { cols } } = next;
  const differs = (cell: number): boolean =>
    chars[cell] !== old.chars[cell] || looks[cell] !== old.looks[cell];
  const strokes: Stroke[] = [];

  for (let from = 0; from < chars.length; from++) {
    if (!differs(from)) continue;
    const source = sources[from];
    const rowEnd = from - from % cols + cols;
    const limit = wraps && source !== NOTHING ? chars.length : rowEnd;
    const clearsRow = source === NOTHING && isEmpty(next, from, rowEnd);
    let last = from;
    for (let cell = from + 1; cell < limit && sources[cell] === source; cell++) {
      if (differs(cell)) last = cell;
      else if (cell - last > MAX_GAP && !clearsRow) break;
    }
    const codes = chars.slice(from, last + 1);
    strokes.push({
      start: origin + from,
      text: String.fromCharCode(...codes),
      look: looks[from],
      source,
      slack: slackBefore(next, from),
      erases: clearsRow && last - from >= MIN_ERASED,
      restyles: codes.every((code, i) => code === old.chars[from + i]),
    });
    from = last;
  }
  return strokes;
}

function isEmpty({ sources }: Band, from: number, to: number): boolean {
  for (let cell = from; cell < to; cell++) if (sources[cell] !== NOTHING) return false;
  return true;
}

function slackBefore({ chars, looks }: Band, cell: number): number {
  const isSlack = (other: number): boolean =>
    other >= 0 && chars[other] === BYTE.SP && looks[other] === looks[cell];
  let slack = 0;
  while (slack < MAX_GAP && isSlack(cell - slack - 1)) slack++;
  return slack;
}

/** About how many bytes these take, without the work of spelling them. Padding is nearly free. */
export function roughCost(strokes: readonly Stroke[]): number {
  return strokes.reduce((sum, { text }) => sum + STROKE_OVERHEAD + text.trimEnd().length, 0);
}

/** The same strokes a look at a time, `first` first: longer moves, but each SGR only once. */
export function byLook(strokes: readonly Stroke[], first: Look | undefined): Stroke[] {
  const groups = Map.groupBy(strokes, (stroke) => stroke.look);
  return [...groups].sort(([a], [b]) => Number(b === first) - Number(a === first))
    .flatMap(([, group]) => group);
}
