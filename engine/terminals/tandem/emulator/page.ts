import { PLAIN } from "../../../look.ts";
import { BYTE, type ByteString } from "../../../text/bytes.ts";
import { DATA, ROWS } from "../protocol.ts";
import { VideoMemory } from "./video_memory.ts";

/** An entry of the data attribute table. The video attribute is in the cell at `at`. */
export interface Field {
  at: number;
  data: number;
  readonly extended: number;
  /** The colour pairs that defined it. */
  readonly pairs: ByteString;
}

/**
 * One page of block mode. On a 3270 page the last field wraps round to the top, so the end of a
 * range may lie past `size`.
 */
export class Page extends VideoMemory {
  cursor = 0;
  /** The buffer address, where the host writes. */
  address = 0;
  /** In screen order. */
  fields: Field[] = [];
  em3270 = false;
  /** The cursor's field was defined under it, and checks nothing until the cursor enters anew. */
  unchecked = false;
  #hadInput = false;

  constructor(cols: number, readonly protect: boolean) {
    super(ROWS, cols);
  }

  get blank(): number {
    return this.em3270 ? BYTE.NUL : BYTE.SP;
  }

  /** Whether fields decide where the operator may type. */
  get formatted(): boolean {
    return this.protect && !(this.em3270 && this.fields.length === 0);
  }

  print(bytes: Uint8Array, from: number, to: number): void {
    while (from < to) {
      const count = Math.min(to - from, this.size - this.address);
      this.write(this.address, bytes, from, from + count, PLAIN);
      this.advance(count);
      from += count;
    }
  }

  repeat(char: number, count: number): void {
    this.#fillRound(this.address, this.address + count, char);
    this.advance(count);
  }

  advance(count = 1): void {
    this.address = (this.address + count) % this.size;
  }

  fieldAt(cell: number): Field | undefined {
    const index = this.#indexAt(cell);
    return index >= 0 ? this.fields[index] : this.em3270 ? this.fields.at(-1) : undefined;
  }

  /** Where the field that holds `cell` ends; on a page without fields, its row. */
  endAt(cell: number): number {
    if (!this.protect) return this.rowStart(cell) + this.cols;
    const next = this.fields[this.#indexAt(cell) + 1];
    return next?.at ?? this.size + (this.em3270 ? this.fields[0]?.at ?? 0 : 0);
  }

  /** Whether the operator may type in a cell. */
  isOpen(cell: number): boolean {
    if (!this.formatted) return true;
    const field = this.fieldAt(cell);
    return field !== undefined && field.at !== cell && !(field.data & DATA.protected);
  }

  /** The unprotected fields that have room for a character. */
  inputs(): Field[] {
    return this.fields.filter((field) => this.#isInput(field));
  }

  /** The first cell of the nearest input field after `cell`, or before it, going round the page. */
  inputFrom(cell: number, direction: 1 | -1): number | undefined {
    const { fields } = this;
    if (!this.#hadInput) return undefined;
    // A field's first cell is one past its attribute.
    const first = direction > 0 ? this.#indexAt(cell - 1) + 1 : this.#indexAt(cell - 2);
    for (let step = 0; step < fields.length; step++) {
      const field = fields[(first + step * direction + fields.length) % fields.length];
      if (this.#isInput(field)) return (field.at + 1) % this.size;
    }
    return undefined;
  }

  moveCursor(cell: number): void {
    this.cursor = cell;
    this.unchecked = false;
  }

  /** Tabs forward if the cursor is where it may not stay. */
  settleCursor(): void {
    if (this.em3270 || this.isOpen(this.cursor)) return;
    this.moveCursor(this.inputFrom(this.cursor, 1) ?? this.cursor);
  }

  /** Whether the cursor has somewhere to be. */
  get hasCursor(): boolean {
    return !this.formatted || this.em3270 || this.inputFrom(this.cursor, 1) !== undefined;
  }

  define(field: Field): void {
    const index = this.#indexAt(field.at);
    if (index >= 0 && this.fields[index].at === field.at) this.fields[index] = field;
    else if (index === this.fields.length - 1) this.fields.push(field);
    else this.fields.splice(index + 1, 0, field);
    if (!(field.data & DATA.protected)) this.#hadInput = true;
  }

  /** Blanks a range, and deletes the fields that start in it. */
  clear(start: number, end: number): void {
    if (end <= start) return;
    this.erase(start, end);
    const first = this.#indexAt(start - 1) + 1;
    const deleted = this.fields.splice(first, this.#indexAt(end - 1) + 1 - first);
    if (deleted.length > 0) this.settleCursor();
  }

  erase(start: number, end: number): void {
    this.#fillRound(start, end, this.blank);
  }

  /** Blanks what the operator could type in, from `start` on. Returns the fields that it reached. */
  eraseOpen(start: number): Field[] {
    if (!this.formatted) {
      this.erase(start, this.size);
      return [];
    }
    const reached = this.inputs().filter(({ at }) => this.endAt(at) > start);
    for (const { at } of reached) {
      const end = this.endAt(at);
      this.erase(Math.max(at + 1, start), Math.min(end, this.size));
      if (end > this.size + start) this.erase(start, end - this.size);
    }
    return reached;
  }

  /** Inserts a blank at `cell`, or deletes it, moving the rest of its field or row. */
  shiftText(cell: number, by: 1 | -1): void {
    const { chars, looks, size } = this;
    const last = this.endAt(cell) - 1;
    const [from, to] = by > 0 ? [last, cell] : [cell, last];
    for (let i = from; i !== to; i -= by) {
      this.set(i % size, chars[(i - by) % size], looks[(i - by) % size]);
    }
    this.set(to % size, this.blank, PLAIN);
  }

  /** Inserts a row at `cell`, or deletes its row. Fields move with their attributes. */
  shiftLines(cell: number, by: 1 | -1): void {
    const row = this.rowOf(cell);
    const lost = by > 0 ? this.rows - 1 : row;
    this.shiftRows(row, by, this.blank);
    this.fields = this.fields.filter(({ at }) => this.rowOf(at) !== lost);
    for (const field of this.fields) if (this.rowOf(field.at) >= row) field.at += by * this.cols;
    this.settleCursor();
  }

  #isInput({ at, data }: Field): boolean {
    return !(data & DATA.protected) && this.endAt(at) > at + 1;
  }

  #fillRound(start: number, end: number, char: number): void {
    this.fill(start, end, PLAIN, char);
    if (end > this.size) this.fill(0, end - this.size, PLAIN, char);
  }

  /** The index of the last field that starts at or before `cell`, or -1. */
  #indexAt(cell: number): number {
    let low = 0;
    let high = this.fields.length;
    while (low < high) {
      const middle = low + high >> 1;
      if (this.fields[middle].at <= cell) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
