import { type Look, PLAIN } from "../../../look.ts";
import { Grid } from "../../../screen/grid.ts";
import { BYTE } from "../../../text/bytes.ts";
import { VIDEO_MASK } from "../protocol.ts";

/** A cell holds a character's byte, or this plus the bits of a video attribute. */
const ATTRIBUTE = 0x100;

export function attributeCell(videoByte: number): number {
  return ATTRIBUTE | videoByte & VIDEO_MASK;
}

/** The video bits in a cell, or undefined if it holds a character. */
export function videoIn(cell: number): number | undefined {
  return cell >= ATTRIBUTE ? cell & VIDEO_MASK : undefined;
}

/**
 * Display memory in which a video attribute takes a cell and lasts until the next one. Only an
 * attribute's cell has a look of its own, which holds its colours.
 */
export class VideoMemory extends Grid {
  /** The video bits in force before the first attribute. */
  priorVideo = 0;
  /** By row: whether it shows its first half in double-width characters. */
  readonly wide: Uint8Array = new Uint8Array(this.rows);

  rowOf(cell: number): number {
    return Math.floor(cell / this.cols);
  }

  rowStart(cell: number): number {
    return cell - cell % this.cols;
  }

  setAttribute(cell: number, videoByte: number, colors: Look = PLAIN): void {
    this.set(cell, attributeCell(videoByte), colors);
  }

  /** The cell after the last one in a range that is not blank; `start`, if all are. */
  endOfText(start: number, end: number): number {
    while (end > start && this.chars[(end - 1) % this.size] <= BYTE.SP) end--;
    return end;
  }

  /** Moves the rows from `row` on by one, down or up, and blanks the row that this frees. */
  shiftRows(row: number, by: 1 | -1, blank: number = BYTE.SP): void {
    this.shift(row * this.cols, this.size, by * this.cols, PLAIN, blank);
    if (by > 0) this.wide.copyWithin(row + 1, row).fill(0, row, row + 1);
    else this.wide.copyWithin(row, row + 1).fill(0, -1);
  }
}
