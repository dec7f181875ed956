/** Display memory: a character and a look in each cell, and a mark where each area begins. */
import { type Look, PLAIN } from "../../../look.ts";
import { fillPlane, Grid, type Plane, shiftPlane } from "../../../screen/grid.ts";
import { ANY, MODIFIED, PROTECTED, type Rules } from "./attributes.ts";
import { drawIn } from "./characters.ts";

/** Cells from `start` up to `end`. In DSC mode `end` may pass the last cell, and go on at the first. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Area extends Span {
  /** The cell that holds its rules: its first, or in DSC mode the attribute character before. */
  readonly mark: number;
  readonly rules: Rules;
}

/** What moves with the characters in a shift, and what the gap gets. */
export interface Shift {
  readonly pad: number;
  /** Undefined leaves the looks where they are. */
  readonly look?: Look;
  /** Whether the gap joins the area that was there or is protected. Undefined leaves the areas. */
  readonly areas?: "extend" | "protect";
}

const MARK = 1;

export class Pt250Memory extends Grid {
  /** Apart from the rules, so that the search for a mark is a search for one value. */
  readonly #marks: Uint8Array;
  readonly #rules: Uint16Array;
  /** Spares a program that has no fields a search at each scroll. */
  #wasMarked = false;

  /** With `attributeCells`, areas are a 3270's fields: a mark takes a cell, and the last wraps. */
  constructor(rows: number, cols: number, readonly attributeCells: boolean) {
    super(rows, cols);
    this.#marks = new Uint8Array(this.size);
    this.#rules = new Uint16Array(this.size);
  }

  get hasAreas(): boolean {
    return this.#wasMarked && this.#marks.includes(MARK);
  }

  isMarked(cell: number): boolean {
    return this.#marks[cell] === MARK;
  }

  rowSpan(row: number): Span {
    return { start: row * this.cols, end: (row + 1) * this.cols };
  }

  areaAt(cell: number): Area {
    const before = this.#marks.lastIndexOf(MARK, cell);
    if (!this.attributeCells) return this.#areaFrom(Math.max(before, 0));
    const mark = before < 0 ? this.#marks.lastIndexOf(MARK) : before;
    return mark < 0 ? { mark: 0, start: 0, end: this.size, rules: ANY } : this.#areaFrom(mark);
  }

  /** Every area, in the order of their marks. */
  areas(): Area[] {
    const all = [this.areaAt(this.attributeCells ? Math.max(this.#marks.indexOf(MARK), 0) : 0)];
    for (let end = all[0].end; end < this.size; end = all.at(-1)!.end) {
      all.push(this.#areaFrom(end));
    }
    return all;
  }

  #areaFrom(mark: number): Area {
    const next = this.#marks.indexOf(MARK, mark + 1);
    const last = this.size + (this.attributeCells ? this.#marks.indexOf(MARK) : 0);
    const start = this.attributeCells ? mark + 1 : mark;
    return { mark, start, end: next < 0 ? last : next, rules: this.#rules[mark] };
  }

  /** A cell of an area, numbered as the area's own `start` and `end` are. */
  within(area: Area, cell: number): number {
    return cell < area.mark ? cell + this.size : cell;
  }

  /** Begins an area, which runs to the next. */
  mark(cell: number, rules: Rules): void {
    this.#wasMarked = true;
    this.#marks[cell] = MARK;
    this.#rules[cell] = rules;
  }

  unmark({ start, end }: Span): void {
    this.#marks.fill(0, start, end);
    this.#rules.fill(PROTECTED, start, end);
  }

  /** Makes one area of a span, and leaves what follows it as it was. */
  define(span: Span, rules: Rules): void {
    if (span.end < this.size) this.mark(span.end, this.areaAt(span.end).rules);
    this.unmark(span);
    this.mark(span.start, rules);
  }

  flag(area: Area, flags: Rules): void {
    this.#rules[area.mark] |= flags;
  }

  unflag(area: Area, flags: Rules): void {
    this.#rules[area.mark] &= ~flags;
  }

  resetTags(): void {
    for (const area of this.areas()) this.unflag(area, MODIFIED);
  }

  cellsOf({ start, end }: Span): number[] {
    return Array.from({ length: end - start }, (_, index) => (start + index) % this.size);
  }

  /** Leaves the looks behind, as all of this terminal's erasing does. */
  erase(span: Span, pad: number): void {
    this.#fillAround(this.chars, span, pad);
  }

  restyle(span: Span, look: Look): void {
    this.#fillAround(this.looks, span, look);
  }

  #fillAround(plane: Plane, { start, end }: Span, value: number): void {
    const { size } = this;
    fillPlane(plane, start, Math.min(end, size), value);
    if (end > size) fillPlane(plane, Math.max(start - size, 0), end - size, value);
  }

  /** Puts a span's characters in a graphics set, or takes them out if `graphics` is zero. */
  redraw(span: Span, graphics: number): void {
    for (const { start, end } of this.unwrapped(span)) drawIn(graphics, this.chars, start, end);
  }

  /** The span as one or two that stay within memory. */
  unwrapped(span: Span): Span[] {
    const { size } = this;
    if (span.end <= size) return [span];
    const rest = { start: Math.max(span.start - size, 0), end: span.end - size };
    return span.start < size ? [{ start: span.start, end: size }, rest] : [rest];
  }

  /** Shifts the spans as one run, `by` cells towards its end, or its start if negative. */
  slide(spans: readonly Span[], by: number, { pad, look, areas }: Shift): void {
    slidePlane(this.chars, spans, by, pad);
    if (look !== undefined) slidePlane(this.looks, spans, by, look);
    if (!areas || !this.hasAreas) return;
    // A mark may be shifted out while the rest of its area stays, so each cell carries its area.
    const before = this.areas();
    const owners = new Uint16Array(this.size);
    before.forEach(({ start, end }, index) => owners.fill(index, start, end));
    const gap = by > 0 ? spans[0].start : spans.at(-1)!.end - 1;
    slidePlane(owners, spans, by, areas === "extend" ? owners[gap] : before.length);
    this.unmark({ start: 0, end: this.size });
    owners.forEach((owner, cell) => {
      if (owner !== owners[cell - 1]) this.mark(cell, before[owner]?.rules ?? PROTECTED);
    });
  }

  /** Takes over as much of another memory of the same width as fits. */
  adopt(other: Pt250Memory): void {
    const size = Math.min(this.size, other.size);
    this.chars.set(other.chars.subarray(0, size));
    this.looks.set(other.looks.subarray(0, size));
    this.#wasMarked ||= other.#wasMarked;
    this.#marks.set(other.#marks.subarray(0, size));
    this.#rules.set(other.#rules.subarray(0, size));
    if (size < this.size && this.hasAreas) this.mark(size, PROTECTED);
  }

  /** Takes a span back to its state at power-on. */
  wipe(span: Span, pad: number, look: Look = PLAIN): void {
    this.fill(span.start, span.end, look, pad);
    this.unmark(span);
  }
}

function slidePlane(plane: Plane, spans: readonly Span[], by: number, fill: number): void {
  if (spans.length === 1) return shiftPlane(plane, spans[0].start, spans[0].end, by, fill);
  const parts = spans.map(({ start, end }) => plane.subarray(start, end));
  const run = new Uint16Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    run.set(part, offset);
    offset += part.length;
  }
  shiftPlane(run, 0, run.length, by, fill);
  offset = 0;
  for (const part of parts) part.set(run.subarray(offset, offset += part.length));
}
