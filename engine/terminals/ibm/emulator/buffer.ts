/** The character buffer: one ring of cells, in which each field runs up to the next one's attribute. */
import type { Size } from "../../../form/schema.ts";
import { DEFAULT_VALUE, FIELD, FORMAT_CONTROL } from "../protocol.ts";

/** Extended attributes, of a field or of one character, by the values that the host gave. */
export interface Style {
  readonly foreground: number;
  readonly background: number;
  readonly highlighting: number;
  readonly characterSet: number;
}

export const DEFAULT_STYLE: Style = {
  foreground: DEFAULT_VALUE,
  background: DEFAULT_VALUE,
  highlighting: DEFAULT_VALUE,
  characterSet: DEFAULT_VALUE,
};

export interface Cell {
  /** An `escaped` character came after Graphic Escape. */
  readonly kind: "character" | "escaped" | "attribute";
  /** The character's code, or the attribute's bits. */
  readonly code: number;
  readonly style: Style;
}

export function characterCell(code: number, style: Style = DEFAULT_STYLE): Cell {
  return { kind: "character", code, style };
}

export const NULL_CELL: Cell = characterCell(FORMAT_CONTROL.null);

export function isNull({ kind, code }: Cell): boolean {
  return kind !== "attribute" && code === FORMAT_CONTROL.null;
}

/** Addresses count cells from 0, row after row. A field goes by the address of its attribute. */
export class CharacterBuffer {
  readonly rows: number;
  readonly cols: number;
  readonly cells: Cell[];

  constructor({ rows, cols }: Size) {
    this.rows = rows;
    this.cols = cols;
    this.cells = new Array<Cell>(rows * cols).fill(NULL_CELL);
  }

  get size(): number {
    return this.cells.length;
  }

  /** The address so many cells on, or back, around the ring. */
  step(address: number, by = 1): number {
    return (address + by + this.size) % this.size;
  }

  /** The addresses from `start` up to `stop`: the whole ring, if those are equal. */
  range(start: number, stop: number): number[] {
    const length = this.step(stop, -start) || this.size;
    return Array.from({ length }, (_, offset) => this.step(start, offset));
  }

  isAttribute(address: number): boolean {
    return this.cells[address].kind === "attribute";
  }

  /** In buffer order. A buffer without fields is unformatted. */
  fields(): number[] {
    const found: number[] = [];
    for (let address = 0; address < this.size; address++) {
      if (this.isAttribute(address)) found.push(address);
    }
    return found;
  }

  /** The field that an address is in, or is the attribute of. */
  fieldAt(address: number): number | undefined {
    for (let back = 0; back < this.size; back++) {
      if (this.isAttribute(this.step(address, -back))) return this.step(address, -back);
    }
    return undefined;
  }

  /** Whether a field's attribute has all of these bits. */
  has(field: number | undefined, bits: number): boolean {
    return field !== undefined && (this.cells[field].code & bits) === bits;
  }

  /** Whether the operator may change a cell. */
  isOpen(address: number): boolean {
    return !this.isAttribute(address) && !this.has(this.fieldAt(address), FIELD.protected);
  }

  /** The addresses from `start` up to the next attribute. */
  restOfField(start: number): number[] {
    const found: number[] = [];
    for (let at = start; !this.isAttribute(at) && found.length < this.size; at = this.step(at)) {
      found.push(at);
    }
    return found;
  }

  contentsOf(field: number): number[] {
    return this.restOfField(this.step(field));
  }

  /** The start of the first unprotected field whose attribute is at `from` or beyond; else 0. */
  inputFrom(from: number, direction: 1 | -1 = 1): number {
    for (let offset = 0; offset < this.size; offset++) {
      const field = this.step(from, offset * direction);
      const isInput = this.isAttribute(field) && !this.has(field, FIELD.protected);
      if (isInput && !this.isAttribute(this.step(field))) return this.step(field);
    }
    return 0;
  }

  erase(addresses: readonly number[]): void {
    for (const address of addresses) this.cells[address] = NULL_CELL;
  }

  setModified(field: number | undefined, isModified: boolean): void {
    if (field === undefined) return;
    const cell = this.cells[field];
    const code = isModified ? cell.code | FIELD.modified : cell.code & ~FIELD.modified;
    this.cells[field] = { ...cell, code };
  }
}
