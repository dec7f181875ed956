/** A form and its texts worked out cell by cell, a few rows at a time, so that no session keeps a screenful. */
import {
  type Label,
  type Layout,
  nameOfSlot,
  offsetOf,
  type Place,
  type Slot,
} from "../form/layout.ts";
import type { Size } from "../form/schema.ts";
import { INVISIBLE, type Look, PLAIN } from "../look.ts";
import { memoized } from "../memoized.ts";
import { BYTE } from "../text/bytes.ts";
import { fitText, type Repertoire } from "../text/cells.ts";

/** What one kind of terminal makes of text and looks. */
export interface Medium {
  readonly shows: Repertoire;
  /** The nearest look that the terminal has. */
  shown(look: Look): Look;
  /** Whether an invisible slot's text is sent. Otherwise its cells are blank. */
  holdsHidden?(slot: Slot): boolean;
}

/** Text that is no part of the form, and lies over it: a message, the legend of the keys. */
export interface Caption extends Place {
  readonly text: string;
  readonly look: Look;
  readonly note: string;
}

export interface Picture {
  readonly layout: Layout;
  readonly texts: readonly string[];
  readonly captions: readonly Caption[];
}

/** From 1, both ends included. */
export interface Rows {
  readonly first: number;
  readonly last: number;
}

/** What put a cell on the screen. */
export interface Source {
  readonly note: string;
  readonly item?: number;
  readonly secret?: boolean;
}

export const NOTHING: Source = { note: "blank what was there" };

/** Whole rows of the screen. Cells are counted from the first of them. */
export class Band {
  /** The screen's number for the band's first cell. */
  readonly origin: number;
  readonly chars: number[];
  readonly looks: Look[];
  readonly sources: Source[];

  constructor(readonly screen: Size, readonly rows: Rows, fill: number = BYTE.SP) {
    const size = Math.max(0, rows.last - rows.first + 1) * screen.cols;
    this.origin = (rows.first - 1) * screen.cols;
    this.chars = new Array(size).fill(fill);
    this.looks = new Array(size).fill(PLAIN);
    this.sources = new Array(size).fill(NOTHING);
  }

  /** Writes within one row, padding the text to `length`. What falls outside is cut off. */
  put(place: Place, length: number, text: string, look: Look, source: Source): void {
    if (place.row < this.rows.first || place.row > this.rows.last) return;
    const start = offsetOf(place, this.screen.cols) - this.origin;
    const count = Math.min(length, this.screen.cols - place.col + 1);
    for (let i = 0; i < count; i++) {
      this.chars[start + i] = i < text.length ? text.charCodeAt(i) : BYTE.SP;
      this.looks[start + i] = look;
      this.sources[start + i] = source;
    }
  }
}

export function lastRowOf(slot: Slot, layout: Layout): number {
  return Math.ceil((slot.start + slot.length) / layout.cols);
}

export function bandOf(picture: Picture, medium: Medium, screen: Size, rows: Rows): Band {
  const { layout, texts, captions } = picture;
  const band = new Band(screen, rows);
  const { shows } = medium;
  for (const label of layout.labels) {
    if (label.row < rows.first || label.row > rows.last) continue;
    const { item, look, length } = label;
    const note = layout.form.items[item].kind === "box" ? "frame" : "label";
    band.put(label, length, shownText(label, shows), medium.shown(look), { note, item });
  }
  for (const slot of layout.slots) {
    if (slot.row > rows.last || lastRowOf(slot, layout) < rows.first) continue;
    putSlot(band, slot, texts[slot.index] ?? "", medium, layout.cols);
  }
  for (const caption of captions) {
    const { text, look, note } = caption;
    band.put(caption, text.length, fitText(text, shows), medium.shown(look), { note });
  }
  return band;
}

/** Text that the terminal only hides would still be in its memory, and in a selection or a print. */
export function shownText(label: Label, shows: Repertoire): string {
  return label.look & INVISIBLE ? "" : fittedLabels(shows)(label);
}

const fittedLabels = memoized((shows: Repertoire) =>
  memoized(({ text }: Label) => fitText(text, shows))
);

function putSlot(band: Band, slot: Slot, value: string, medium: Medium, cols: number): void {
  const isHidden = (slot.look & INVISIBLE) !== 0;
  const secret = isHidden && medium.holdsHidden?.(slot);
  const text = isHidden && !secret ? "" : value;
  const source = { note: `field ${nameOfSlot(slot)}`, item: slot.item, secret };
  const look = medium.shown(slot.look);
  for (let done = 0, { row, col } = slot; done < slot.length; row++, col = 1) {
    const length = Math.min(slot.length - done, cols - col + 1);
    band.put({ row, col }, length, text.slice(done, done + length), look, source);
    done += length;
  }
}

/** The runs of rows in which two pictures can differ, from the top. */
export function changedRows(old: Picture, next: Picture, screen: Size): Rows[] {
  if (!differInStyleOnly(old.layout, next.layout)) return [{ first: 1, last: screen.rows }];
  const touched: Rows[] = [];
  const touch = (first: number, last = first): void => {
    if (first <= screen.rows) touched.push({ first, last: Math.min(last, screen.rows) });
  };
  for (const slot of next.layout.slots) {
    const { index, look } = slot;
    if (old.texts[index] !== next.texts[index] || old.layout.slots[index].look !== look) {
      touch(slot.row, lastRowOf(slot, next.layout));
    }
  }
  for (const [these, those] of [[old, next], [next, old]]) {
    for (const caption of these.captions) {
      if (!those.captions.some((other) => sameCaption(caption, other))) touch(caption.row);
    }
  }
  return joined(touched);
}

/** Makes one run of those that overlap or adjoin. */
function joined(runs: Rows[]): Rows[] {
  const apart: Rows[] = [];
  for (const { first, last } of runs.sort((a, b) => a.first - b.first)) {
    const above = apart.at(-1);
    if (!above || first > above.last + 1) apart.push({ first, last });
    else apart[apart.length - 1] = { first: above.first, last: Math.max(above.last, last) };
  }
  return apart;
}

/** Whether two layouts have the very same labels, and slots on the same cells. */
export function differInStyleOnly(one: Layout, other: Layout): boolean {
  return one === other || (one.labels === other.labels && haveSameSlots(one, other));
}

export function haveSameSlots({ slots }: Layout, { slots: others }: Layout): boolean {
  return slots.length === others.length && slots.every((slot, i) => onSameCells(slot, others[i]));
}

export function onSameCells(one: Slot, other: Slot): boolean {
  return one.row === other.row && one.col === other.col && one.length === other.length;
}

function sameCaption(a: Caption, b: Caption): boolean {
  return a.text === b.text && a.row === b.row && a.col === b.col && a.look === b.look;
}
