/**
 * Takes a block terminal whose fields cost no cells from one layout to another, by comparing what
 * it holds with what it should hold: the cells, and the boundaries of the areas that take input.
 */
import { offsetOf, type Slot } from "../form/layout.ts";
import type { Size } from "../form/schema.ts";
import { INVISIBLE } from "../look.ts";
import { ASCII } from "../text/bytes.ts";
import { bandOf, type Caption, type Medium, onSameCells } from "./picture.ts";
import { type Stroke, strokesBetween } from "./strokes.ts";
import type { Held, View } from "./view.ts";

export interface Redrawing {
  readonly strokes: readonly Stroke[];
  /**
   * What the terminal holds after them. A slot that stays on its cells keeps its old text, since a
   * painter has cheaper ways than strokes to rewrite a field.
   */
  readonly held: Held;
}

/** The strokes that turn what is held into the view. They also wipe any `captions` on the screen. */
export function redrawing(
  held: Held,
  view: View,
  medium: Medium,
  screen: Size,
  captions: readonly Caption[] = [],
): Redrawing {
  const { layout } = view;
  const before = new Map(held.layout.slots.map((slot) => [offsetOf(slot, screen.cols), slot]));
  const texts = layout.slots.map((slot) => {
    const old = before.get(offsetOf(slot, screen.cols));
    return old && stays(old, slot) ? held.texts[old.index] : view.texts[slot.index];
  });
  const after = { layout, texts };
  const rows = { first: 1, last: screen.rows };
  const from = bandOf(
    { layout: held.layout, texts: cellsOf(held), captions },
    medium,
    screen,
    rows,
  );
  const to = bandOf({ layout, texts: cellsOf(after), captions: [] }, medium, screen, rows);
  return { strokes: strokesBetween(from, to, false), held: after };
}

/** A hidden slot must keep its protection too, since that may decide whether its text is sent. */
function stays(old: Slot, slot: Slot): boolean {
  return onSameCells(old, slot) && old.look === slot.look &&
    (old.protected === slot.protected || !(slot.look & INVISIBLE));
}

/** An unknown text is given as NULs, which no text has, so that its cells are always redrawn. */
function cellsOf({ layout, texts }: Held): string[] {
  return layout.slots.map(({ index, length }) => texts[index] ?? ASCII.NUL.repeat(length));
}

/** Each area's rules in the terminal's spelling, by its first cell. An area runs to the next. */
export type Boundaries = ReadonlyMap<number, string>;

/** An input, from `start` to before `end`, with old boundaries inside it that must be deleted. */
export interface SplitArea {
  readonly start: number;
  readonly end: number;
  readonly strays: readonly number[];
}

export interface Refencing {
  readonly split: readonly SplitArea[];
  /** The boundaries to set, once the strays are gone. */
  readonly changes: Boundaries;
  /** What the terminal holds then. Spare boundaries between protected cells do no harm, and stay. */
  readonly held: Boundaries;
}

/** `closed` is the rules of a protected area, and `cols` the width of the screen. */
export function refencing(
  held: Boundaries,
  wanted: Boundaries,
  inputs: readonly Slot[],
  { closed, cols }: { readonly closed: string; readonly cols: number },
): Refencing {
  const cells = [...held.keys()];
  const split = inputs.flatMap((slot) => {
    const start = offsetOf(slot, cols);
    const end = start + slot.length;
    const strays = cells.filter((cell) => cell > start && cell < end);
    return strays.length > 0 ? [{ start, end, strays }] : [];
  });
  const strays = new Set(split.flatMap((area) => area.strays));
  const spare = cells.filter((cell) => !strays.has(cell) && !wanted.has(cell));
  const after = new Map([...spare.map((cell) => [cell, closed] as const), ...wanted]);
  // Deleting a stray may disturb the boundaries at its input's ends, so those are set again.
  const disturbed = new Set(split.flatMap(({ start, end }) => [start, end]));
  const changes = new Map(
    [...after].filter(([cell, rules]) => held.get(cell) !== rules || disturbed.has(cell)),
  );
  return { split, changes, held: spare.length > 0 ? after : wanted };
}

/** Sets boundaries and draws strokes in one pass down the screen, which keeps the moves short. */
export function inScreenOrder(
  changes: Boundaries,
  strokes: readonly Stroke[],
  pen: { fence(cell: number, rules: string): void; draw(stroke: Stroke): void },
): void {
  const steps = [
    ...[...changes].map(([start, rules]) => ({ start, take: () => pen.fence(start, rules) })),
    ...strokes.map((stroke) => ({ start: stroke.start, take: () => pen.draw(stroke) })),
  ];
  for (const { take } of steps.sort((a, b) => a.start - b.start)) take();
}
