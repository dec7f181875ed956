/** The records and orders that the host writes. */
import { placeOf } from "../../../form/layout.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import {
  ATTRIBUTE,
  DEFAULT_VALUE,
  encodeAddress,
  END_OF_RECORD,
  onLine,
  ORDER,
  printable,
} from "../protocol.ts";
import {
  codeOf,
  colorCodeOf,
  highlightOf,
  isAttribute,
  isGraphic,
  NO_STYLE,
  type PackedCell,
  type PackedStyle,
  styleOf,
  UNKNOWN,
} from "./cells.ts";
import type { Picture, Purpose } from "./picture.ts";

export const END: Piece = { bytes: END_OF_RECORD, note: "end of the record" };

/** An order with an address takes three bytes, and Repeat to Address one character more. */
const ADDRESS_COST = 3;

/** `control` holds the bits of the write control character. */
export function writeRecord(
  command: number,
  control: number,
  note: string,
  orders: Pieces = [],
): Pieces {
  return [{ bytes: onLine([command, printable(control)]), note }, ...orders, END];
}

/** Writes the orders of one record, and knows the buffer address and the style that they leave. */
export class OrderWriter {
  readonly pieces: Piece[] = [];
  #style = NO_STYLE;
  #isInText = false;

  /** A write starts at the cursor, which is at 0 after an erasure and otherwise anywhere. */
  constructor(
    private readonly picture: Picture,
    private readonly isPlain: boolean,
    private address?: number,
  ) {}

  /** Writes each cell that is not as it should be. One that should be `UNKNOWN` is left alone. */
  change(held: Int32Array, wanted: Int32Array): void {
    for (let at = 0; at < wanted.length; at++) {
      const cell = wanted[at];
      if (cell === held[at] || cell === UNKNOWN) continue;
      this.#approach(at, wanted);
      if (isAttribute(cell)) {
        this.#startField(cell);
        continue;
      }
      let stop = at + 1;
      for (let next = stop; wanted[next] === cell; next++) {
        if (held[next] !== cell) stop = next + 1;
      }
      const isLong = (stop - at - 1) * bytesOfCharacter(cell).length > ADDRESS_COST;
      if (isLong && !this.isPlain) this.#repeat(cell, stop);
      else this.#character(cell);
      at = this.address! - 1;
    }
  }

  /** Erasing from an address up to itself goes once round the buffer. */
  eraseInputs(): void {
    this.#moveTo(0);
    this.#order([ORDER.eraseUnprotectedToAddress, ...this.#encode(0)], {
      note: "empty the fields",
    });
  }

  /** A terminal with a smaller screen refuses the write here, and so shows no scrambled form. */
  claimScreen(): void {
    this.address = this.picture.cells.length - 1;
    const note = "check that the screen is large enough";
    this.#order([ORDER.setBufferAddress, ...this.#encode(this.address)], { note });
  }

  placeCursor(address: number): void {
    this.#moveTo(address);
    this.#order([ORDER.insertCursor], { note: "put the cursor here" });
  }

  /** Gets to an address, by writing a short gap's characters again if that is cheaper. */
  #approach(address: number, wanted: Int32Array): void {
    const from = this.address ?? -Infinity;
    const isNear = !this.isPlain && from < address && address - from < ADDRESS_COST;
    const gap = isNear ? wanted.subarray(from, address) : [];
    const isCheap = (cell: PackedCell): boolean =>
      cell !== UNKNOWN && !isAttribute(cell) && !isGraphic(cell) && styleOf(cell) === this.#style;
    if ([...gap].every(isCheap)) { for (const cell of gap) this.#character(cell); }
    this.#moveTo(address);
  }

  #moveTo(address: number): void {
    if (address === this.address) return;
    const { row, col } = placeOf(address, this.picture.plan.screen.cols);
    this.address = address;
    this.#order([ORDER.setBufferAddress, ...this.#encode(address)], {
      ...this.#purpose,
      note: `move to row ${row}, column ${col}`,
    });
  }

  #startField(cell: PackedCell): void {
    const bits = printable(codeOf(cell));
    const pairs = changesOf(NO_STYLE, styleOf(cell));
    this.#order(
      pairs.length === 0
        ? [ORDER.startField, bits]
        : [ORDER.startFieldExtended, pairs.length + 1, ATTRIBUTE.field, bits, ...pairs.flat()],
    );
    this.address!++;
  }

  #repeat(cell: PackedCell, stop: number): void {
    this.#restyle(styleOf(cell));
    this.#order([ORDER.repeatToAddress, ...this.#encode(stop), ...bytesOfCharacter(cell)]);
    this.address = stop;
  }

  #character(cell: PackedCell): void {
    this.#restyle(styleOf(cell));
    const purpose = this.#purpose;
    const last = this.pieces.at(-1);
    const goesOn = this.#isInText && last!.note === purpose.note && last!.item === purpose.item;
    const before = goesOn ? this.pieces.pop()!.bytes : "";
    this.pieces.push({ bytes: before + onLine(bytesOfCharacter(cell)), ...purpose });
    this.#isInText = true;
    this.address!++;
  }

  #restyle(style: PackedStyle): void {
    if (style === this.#style) return;
    const pairs = style === NO_STYLE
      ? [[ATTRIBUTE.all, DEFAULT_VALUE]]
      : changesOf(this.#style, style);
    for (const pair of pairs) {
      this.#order([ORDER.setAttribute, ...pair], { ...this.#purpose, note: "change the look" });
    }
    this.#style = style;
  }

  #order(bytes: readonly number[], purpose = this.#purpose): void {
    this.pieces.push({ bytes: onLine(bytes), ...purpose });
    this.#isInText = false;
  }

  get #purpose(): Purpose {
    return this.picture.purposeAt(this.address!);
  }

  #encode(address: number): number[] {
    const { length } = this.picture.cells;
    return encodeAddress(address % length, length);
  }
}

function bytesOfCharacter(cell: PackedCell): number[] {
  return isGraphic(cell) ? [ORDER.graphicEscape, codeOf(cell)] : [codeOf(cell)];
}

/** The pairs of type and value that lead from one style to another. */
function changesOf(from: PackedStyle, to: PackedStyle): number[][] {
  return ([[ATTRIBUTE.highlighting, highlightOf], [ATTRIBUTE.foreground, colorCodeOf]] as const)
    .filter(([, valueOf]) => valueOf(from) !== valueOf(to))
    .map(([type, valueOf]) => [type, valueOf(to)]);
}
