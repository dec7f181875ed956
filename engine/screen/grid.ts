import { INVISIBLE, type Look, PLAIN } from "../look.ts";
import { BYTE } from "../text/bytes.ts";
import type { Run, ScreenRow } from "./emulator.ts";

/** One number for each cell. */
export type Plane = Uint16Array;

/** A call of `fill` costs about as much as a loop over this many cells. */
const MAX_LOOPED = 64;

export function fillPlane(plane: Plane, start: number, end: number, value: number): void {
  if (end - start > MAX_LOOPED) plane.fill(value, start, end);
  else for (let cell = start; cell < end; cell++) plane[cell] = value;
}

/** Moves a range's cells `by` places towards its end (or start, if negative), and fills the gap. */
export function shiftPlane(
  plane: Plane,
  start: number,
  end: number,
  by: number,
  fill: number,
): void {
  const gap = Math.min(Math.abs(by), end - start);
  if (by > 0) {
    plane.copyWithin(start + gap, start, end - gap);
    fillPlane(plane, start, start + gap, fill);
  } else {
    plane.copyWithin(start, start + gap, end);
    fillPlane(plane, end - gap, end, fill);
  }
}

/** Display memory. Cells are counted from 0, row after row; a range leaves out its end. */
export class Grid {
  /** Code points below 0x10000, or a family's own codes for its characters. */
  readonly chars: Plane;
  readonly looks: Plane;
  readonly size: number;

  constructor(readonly rows: number, readonly cols: number) {
    this.size = rows * cols;
    this.chars = new Uint16Array(this.size).fill(BYTE.SP);
    this.looks = new Uint16Array(this.size);
  }

  set(cell: number, char: number, look: Look): void {
    this.chars[cell] = char;
    this.looks[cell] = look;
  }

  /** Stores `bytes[from..to)` from `cell` on: as they are, or as what `charset` has for each. */
  write(
    cell: number,
    bytes: Uint8Array,
    from: number,
    to: number,
    look: Look,
    charset?: Readonly<Uint16Array>,
  ): void {
    const { chars, looks } = this;
    if (charset) {
      for (let i = from; i < to; i++) this.set(cell++, charset[bytes[i]], look);
      return;
    }
    for (let i = from; i < to; i++, cell++) {
      chars[cell] = bytes[i];
      looks[cell] = look;
    }
  }

  fill(start: number, end: number, look: Look = PLAIN, char: number = BYTE.SP): void {
    const { chars, looks } = this;
    if (end - start > MAX_LOOPED) {
      chars.fill(char, start, end);
      looks.fill(look, start, end);
      return;
    }
    for (let cell = start; cell < end; cell++) {
      chars[cell] = char;
      looks[cell] = look;
    }
  }

  /** Moves a range's cells `by` places towards its end (or start, if negative), blanking the gap. */
  shift(start: number, end: number, by: number, look: Look = PLAIN, char: number = BYTE.SP): void {
    shiftPlane(this.chars, start, end, by, char);
    shiftPlane(this.looks, start, end, by, look);
  }

  /** `length` cells from `start`, as the operator sees them. */
  line(start: number, length: number = this.cols): ScreenRow {
    return lineFrom(length, (i) => this.chars[start + i], (i) => this.looks[start + i]);
  }
}

/** Gathers cells into runs. Invisible text and control codes come out as spaces. */
export function lineFrom(
  length: number,
  charAt: (index: number) => number,
  lookAt: (index: number) => Look,
): ScreenRow {
  const runs: Run[] = [];
  let codes: number[] = [];
  let look = PLAIN;
  const endRun = (end: number): void => {
    if (codes.length === 0) return;
    const text = String.fromCodePoint(...codes);
    runs.push({ col: end - codes.length + 1, length: codes.length, text, look });
    codes = [];
  };
  for (let i = 0; i < length; i++) {
    const next = lookAt(i);
    if (next !== look) endRun(i);
    look = next;
    codes.push(look & INVISIBLE ? BYTE.SP : Math.max(charAt(i), BYTE.SP));
  }
  endRun(length);
  return { runs };
}
