import { ASCII } from "../../../text/bytes.ts";
import type { DriverOptions } from "../../driver.ts";
import type { Piece } from "../../pieces.ts";
import { repeated } from "../compression.ts";
import { addressOf, FIXED_FIELDS, FIXED_TABLE_BASE } from "../protocol.ts";
import { describeCell, writeAt } from "./orders.ts";

/** What setting the buffer address costs. */
const MOVE_COST = 3;

/** Writes to the selected page, following its buffer address so as to move it cheaply. */
export class TandemPen {
  readonly pieces: Piece[] = [];

  /** `onBlank`: every cell ahead is blank, so that writing a space is a way to move. */
  constructor(
    private readonly options: DriverOptions,
    private address?: number,
    private readonly onBlank = false,
  ) {}

  /** Adds a command that leaves the buffer address alone. */
  add(piece: Piece): void {
    this.pieces.push(piece);
  }

  moveTo(cell: number, item?: number): void {
    this.pieces.push(...this.#moveTo(cell, item));
    this.address = cell;
  }

  attribute(cell: number, order: Piece): void {
    const move = this.#moveTo(cell, order.item);
    const short = this.#fromTable(cell, order);
    const cost = (move[0]?.bytes.length ?? 0) + order.bytes.length;
    this.pieces.push(...short && short.bytes.length < cost ? [short] : [...move, order]);
    this.address = cell + 1;
  }

  /** Writes `bytes` from `cell` on. Spaces are left out where the cells are blank anyway. */
  text(cell: number, piece: Piece): void {
    if (!this.onBlank || this.options.plain) return this.#write(cell, piece.bytes, piece);
    for (const { 0: run, index } of piece.bytes.matchAll(WORDS)) {
      this.#write(cell + index, run, piece);
    }
  }

  #write(cell: number, run: string, piece: Piece): void {
    if (run === "") return;
    this.moveTo(cell, piece.item);
    // A repeat command is a piece of its own, so that no block ends inside it.
    for (const part of this.options.compress ? run.match(REPEATS_AND_REST)! : [run]) {
      this.add({ ...piece, bytes: this.#compressed(part) });
    }
    this.address = cell + run.length;
  }

  #moveTo(cell: number, item?: number): Piece[] {
    const gap = cell - (this.address ?? NaN);
    if (this.options.plain) return [writeAt(cell, item)];
    if (gap === 0) return [];
    const spaces = this.onBlank && gap > 0 ? this.#compressed(" ".repeat(gap)) : undefined;
    if (spaces === undefined || spaces.length >= MOVE_COST) return [writeAt(cell, item)];
    return [{ bytes: spaces, note: `space over to ${describeCell(cell)}`, item }];
  }

  #compressed(text: string): string {
    if (!this.options.compress) return text;
    return text.replace(/(.)\1{2,}/g, (run) => repeated(run[0], run.length));
  }

  /** `FS` moves and starts a field at once, if the fixed table has its attributes. */
  #fromTable(cell: number, order: Piece): Piece | undefined {
    if (!this.options.compress) return undefined;
    const index = FIXED_FIELDS.findIndex((entry) => order.bytes === ASCII.GS + entry.slice(0, 2));
    if (index < 0) return undefined;
    const bytes = ASCII.FS + addressOf(cell) + String.fromCharCode(FIXED_TABLE_BASE + index);
    return { ...order, bytes, note: `at ${describeCell(cell)}, ${order.note}` };
  }
}

const REPEATS_AND_REST = /(.)\1{2,}|(?:(?!(.)\2\2).)+/gs;
/** Text whose gaps cost no more to write than to skip. */
const WORDS = new RegExp(`[^ ]+(?: {1,${MOVE_COST}}[^ ]+)*`, "g");
