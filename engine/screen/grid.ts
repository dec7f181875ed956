import { INVISIBLE, type Look, PLAIN } from "../look.ts";
import { BYTE } from "../text/bytes.ts";
import type { Run, ScreenRow } from "./emulator.ts";

/** For so few cells a loop is faster than two calls of `fill`. */
const MAX_LOOPED = 12;

/** Display memory. Cells are counted from 0, row after row; a range leaves out its end. */
export class Grid {
  /** Unicode code points. */
  readonly chars: Uint32Array;
  readonly looks: Uint16Array;

  constructor(readonly rows: number, readonly cols: number) {
    this.chars = new Uint32Array(rows * cols).fill(BYTE.SP);
    this.looks = new Uint16Array(rows * cols);
  }

  get size(): number {
    return this.chars.length;
  }

  set(cell: number, char: number, look: Look): void {
    this.chars[cell] = char;
    this.looks[cell] = look;
  }

  /** Stores `bytes[from..to)` as Latin-1 text, starting at `cell`. */
  write(cell: number, bytes: Uint8Array, from: number, to: number, look: Look): void {
    const { chars, looks } = this;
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
    const gap = Math.min(Math.abs(by), end - start);
    const [to, from] = by > 0 ? [start + gap, start] : [start, start + gap];
    const kept = end - start - gap;
    this.chars.copyWithin(to, from, from + kept);
    this.looks.copyWithin(to, from, from + kept);
    const blank = by > 0 ? start : end - gap;
    this.fill(blank, blank + gap, look, char);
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
