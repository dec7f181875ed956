import { type Place, placeOf } from "../../../form/layout.ts";
import type { Size } from "../../../form/schema.ts";
import { colorOf, type Look, PLAIN, videoOf } from "../../../look.ts";
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { type AnsiDialect, encode } from "./dialect.ts";
import type { Stroke } from "../../strokes.ts";
import { address, ERASE_BELOW, ERASE_RIGHT, move, rendition, withRepeats } from "./sequences.ts";

/** What is known of the terminal's cursor and rendition. Undefined is unknown. */
export interface PenState {
  readonly row?: number;
  readonly col?: number;
  readonly look?: Look;
  /** G1 is in force. */
  readonly shifted?: boolean;
}

export interface Paper {
  readonly dialect: AnsiDialect;
  readonly screen: Size;
  /** Only CUP moves, each SGR starts afresh, and nothing is repeated. */
  readonly plain: boolean;
}

const PRINTABLE_ASCII = /^[ -~]*$/;

/** Builds one stream, sending nothing that the terminal already has. */
export class AnsiPen {
  readonly pieces: Piece[] = [];
  #row?: number;
  #col?: number;
  #look?: Look;
  #shifted: boolean;

  constructor(private readonly paper: Paper, state: PenState = {}) {
    this.#row = state.row;
    this.#col = state.col;
    this.#look = state.look;
    this.#shifted = state.shifted ?? false;
  }

  get state(): PenState {
    return { row: this.#row, col: this.#col, look: this.#look, shifted: this.#shifted };
  }

  /** Adds pieces that leave the cursor and the rendition as they were. */
  add(stream: Pieces): this {
    for (const piece of stream) this.pieces.push(piece);
    return this;
  }

  moveTo(to: Place, slack = 0, item?: number): this {
    if (to.row === this.#row && to.col === this.#col) return this;
    const bytes = this.#row === undefined || this.paper.plain
      ? address(to)
      : move(this.paper.dialect, { row: this.#row, col: this.#col }, to, slack);
    this.pieces.push({ bytes, note: `move to row ${to.row}, column ${to.col}`, item });
    this.#row = to.row;
    this.#col = to.col;
    return this;
  }

  setLook(look: Look, item?: number): this {
    if (look === this.#look) return this;
    const bytes = rendition(this.paper.dialect, this.paper.plain ? undefined : this.#look, look);
    const words = [...videoOf(look), colorOf(look)].filter(Boolean).join(", ");
    this.pieces.push({ bytes, note: `${words || "plain"} from here on`, item });
    this.#look = look;
    return this;
  }

  shift(out: boolean, item?: number): this {
    if (out === this.#shifted) return this;
    const note = out ? "line drawing on" : "line drawing off";
    this.pieces.push({ bytes: out ? ASCII.SO : ASCII.SI, note, item });
    this.#shifted = out;
    return this;
  }

  /** Plain comes first, here and below, since some terminals erase in the rendition in force. */
  clearScreen(): this {
    this.setLook(PLAIN).moveTo({ row: 1, col: 1 });
    return this.add([{ bytes: ERASE_BELOW, note: "clear the screen" }]);
  }

  eraseFrom(place: Place): this {
    this.setLook(PLAIN).moveTo(place);
    return this.add([{ bytes: ERASE_RIGHT, note: "erase the rest of the row" }]);
  }

  draw({ start, text, look, slack, erases, source }: Stroke): this {
    const place = placeOf(start, this.paper.screen.cols);
    if (erases) return this.eraseFrom(place);
    this.setLook(look, source.item).moveTo(place, slack, source.item);
    if (PRINTABLE_ASCII.test(text)) this.#write(text, false, source);
    else this.#writeMixed(text, source);
    this.#advance(start + text.length);
    return this;
  }

  #writeMixed(text: string, source: Stroke["source"]): void {
    const { dialect } = this.paper;
    const { lineSet, keyboard } = dialect;
    // Some Unicode terminals ignore G1, and a plain stream is what suits them.
    if (this.paper.plain && keyboard.encoding === "utf-8") {
      return this.#write(encode(dialect, text), false, source);
    }
    for (let from = 0, to = 0; from < text.length; from = to) {
      const drawn = text[from] in lineSet;
      let codes = "";
      while (to < text.length && text[to] in lineSet === drawn) codes += lineSet[text[to++]] ?? "";
      this.#write(drawn ? codes : encode(dialect, text.slice(from, to)), drawn, source);
    }
  }

  #write(codes: ByteString, drawn: boolean, { note, item }: Stroke["source"]): void {
    const { plain, dialect: { maxRepeat } } = this.paper;
    if (this.#shifted !== drawn && codes.trim() !== "") this.shift(drawn, item);
    const bytes = maxRepeat && !plain ? withRepeats(codes, maxRepeat) : codes;
    this.pieces.push({ bytes, note, item });
  }

  #advance(end: number): void {
    const { screen, dialect } = this.paper;
    const { row, col } = placeOf(end - 1, screen.cols);
    const atEdge = col === screen.cols;
    this.#row = atEdge && dialect.wrap === "immediate" ? undefined : row;
    this.#col = atEdge ? undefined : col + 1;
  }
}
