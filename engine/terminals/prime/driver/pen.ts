/** Builds one stream, tracking the cursor and the rendition so as to send neither needlessly. */
import { placeOf } from "../../../form/layout.ts";
import { type Look, lookOf, PLAIN, type Video, videoOf } from "../../../look.ts";
import { ASCII, BYTE, type ByteString, CSI } from "../../../text/bytes.ts";
import { lengthOf, type Piece, type Pieces, shortest } from "../../pieces.ts";
import { type CharacterSet, stretchesOf } from "./glyphs.ts";
import { HOME, type Screen } from "./sequences.ts";

const { ESC, SI, SO, CR, LF } = ASCII;

/** The most that one byte of a compressed command holds. */
export const MAX_COMPRESSED = 94;
export const MAX_REPEAT = 255;
/** Shorter runs cost no more than a Repeat would. */
const LONG_RUN = /(.)\1{5,}/g;

const VIDEO_ARGUMENTS: Partial<Record<Video, string>> = {
  dim: "2",
  underline: "4",
  blink: "5",
  reverse: "7",
  strike: ">1",
  invisible: ">2",
};
const SET_ARGUMENTS: Partial<Record<CharacterSet, string>> = { lines: ">3", blocks: ">4" };

export function compress(...numbers: number[]): ByteString {
  return String.fromCharCode(...numbers.map((number) => BYTE.SP + number));
}

function shownVideo(look: Look): Video[] {
  return look === PLAIN ? [] : videoOf(look).filter((video) => video in VIDEO_ARGUMENTS);
}

export function shownLook(look: Look): Look {
  return lookOf(shownVideo(look));
}

/** Whether a blank cell of this look is the same as a cleared one. */
export function isPlain(look: Look): boolean {
  return shownVideo(look).length === 0;
}

export class Pt250Pen {
  readonly pieces: Piece[] = [];
  /** The cursor's cell, counted from 0 across the screen; undefined if it may be anywhere. */
  cell?: number;
  /** The item that the next pieces are for. */
  item?: number;
  /** Whether all ahead of the cursor is cleared, so that spaces can stand for a move. */
  onBlankPage = false;
  /** The arguments of the rendition in force. Every stream starts and ends with none. */
  #rendition = "";
  #shiftedOut = false;

  constructor(readonly screen: Screen, readonly plain: boolean) {}

  add(...pieces: Pieces): void {
    const { item } = this;
    for (const piece of pieces) this.pieces.push(item === undefined ? piece : { ...piece, item });
  }

  cellOf({ row, col }: { row: number; col: number }): number {
    return (row - 1) * this.screen.cols + col - 1;
  }

  /** Moves. If the text to come is plain, `next` lets a change of rendition open a cheaper way. */
  moveTo(cell: number, next?: Look): void {
    if (cell === this.cell && !this.plain) return;
    const { row, col } = placeOf(cell, this.screen.cols);
    const note = `move to row ${row}, column ${col}`;
    const direct = [{ bytes: `${CSI}${row};${col}H`, note }];
    if (next !== undefined && isPlain(next)) this.select(PLAIN);
    const others = this.plain ? [] : this.#shortMoves(cell).map((bytes) => [{ bytes, note }]);
    this.add(...shortest(direct, ...others));
    this.cell = cell;
  }

  #shortMoves(cell: number): ByteString[] {
    const { cols } = this.screen;
    const { row, col } = placeOf(cell, cols);
    const moves = cell === 0 ? [HOME.bytes] : [];
    if (col <= MAX_COMPRESSED) moves.push(`${ESC}0${compress(row, col)}`);
    if (this.cell === undefined || cell < this.cell) return moves;
    const gap = cell - this.cell;
    const spacesMove = this.onBlankPage && this.#rendition === "" && !this.#shiftedOut;
    const isNextRow = row === placeOf(this.cell, cols).row + 1;
    if (gap <= MAX_REPEAT) moves.push(`${CSI}${gap === 1 ? "" : gap}C`);
    if (spacesMove && gap < cols) moves.push(" ".repeat(gap));
    if (isNextRow && (col === 1 || spacesMove)) moves.push(CR + LF + " ".repeat(col - 1));
    return moves;
  }

  /** Sets the rendition and the character set. */
  select(look: Look, set: CharacterSet = "standard"): void {
    const video = shownVideo(look);
    const graphics = SET_ARGUMENTS[set];
    const rendition = [...video.map((one) => VIDEO_ARGUMENTS[one]), ...graphics ? [graphics] : []]
      .join(";");
    if (rendition !== this.#rendition) {
      const note = [...video, ...graphics ? [`draw ${set}`] : []].join(", ") || "plain video";
      this.add({ bytes: `${CSI}${rendition}m`, note });
      this.#rendition = rendition;
    }
    const shiftedOut = set === "alternate";
    if (shiftedOut !== this.#shiftedOut) {
      this.add({ bytes: shiftedOut ? SO : SI, note: `use the ${set} characters` });
      this.#shiftedOut = shiftedOut;
    }
  }

  /** Writes at the cursor, which wraps from the last cell to the first. */
  write(text: string, look: Look, about: Omit<Piece, "bytes">): void {
    for (const { set, codes } of stretchesOf(text)) {
      this.select(look, set);
      // A secret goes as it is, since a Repeat in the listing would tell of its runs.
      const bytes = this.plain || about.secret ? codes : codes.replace(LONG_RUN, repeated);
      this.add({ ...about, bytes });
    }
    if (this.cell === undefined) return;
    this.cell = (this.cell + text.length) % (this.screen.rows * this.screen.cols);
  }

  /** Blanks cells from the cursor on. Their looks must be locked. */
  erase(count: number): void {
    const { cols } = this.screen;
    const spaces = " ".repeat(count);
    const command = [{ bytes: `${CSI}${count}X`, note: "erase the rest of the field" }];
    // The manual has erasing run past the end of a line only in DSC mode.
    const staysInRow = this.cell !== undefined && this.cell % cols + count <= cols;
    if (!this.plain && staysInRow && lengthOf(command) < count) this.add(...command);
    else this.write(spaces, PLAIN, { note: "blank the rest of the field" });
  }
}

/** A run of one character, as that character and a Repeat for each stretch that one can cover. */
function repeated(run: string): ByteString {
  const covered = run.slice(0, MAX_REPEAT + 1);
  const rest = run.slice(covered.length).replace(LONG_RUN, repeated);
  return `${run[0]}${CSI}${covered.length - 1}b${rest}`;
}
