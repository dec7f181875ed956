import { nameOfSlot, offsetOf, placeOf, type Slot } from "../../../form/layout.ts";
import { INVISIBLE, type Look, PLAIN, videoOf } from "../../../look.ts";
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import { address, move, withRepeats } from "../../ansi/driver/sequences.ts";
import type { Piece } from "../../pieces.ts";
import { MAX_PARAMETER, sgrOf } from "../codes.ts";
import { isWithheld, type Plan } from "./plan.ts";
import { ERASE_FIELD } from "./sequences.ts";

export type Origin = Pick<Piece, "note" | "item" | "secret">;

export function originOf(slot: Slot): Origin {
  const secret = (slot.look & INVISIBLE) !== 0;
  return { note: `value of ${nameOfSlot(slot)}`, item: slot.item, secret };
}

/** More tabs than this cost more than any address. */
const MAX_TABS = 8;

/** Builds one stream for a form, sending no move and no rendition that the terminal already has. */
export class Writer {
  readonly pieces: Piece[] = [];
  #cell?: number;
  #look?: Look;
  #drawing = false;
  #repeats: boolean;

  constructor(readonly plan: Plan, readonly plain = false) {
    this.#repeats = !plain;
  }

  /** For writing while the operator types, since REP would repeat a key struck just before it. */
  withoutRepeats(): this {
    this.#repeats = false;
    return this;
  }

  add(...pieces: readonly Piece[]): this {
    this.pieces.push(...pieces);
    return this;
  }

  /** Tells it what the last piece did to the cursor. Undefined is unknown. */
  assume(cell: number | undefined, look: Look | undefined): this {
    this.#cell = cell;
    this.#look = look;
    return this;
  }

  /** `overBlanks` says that the cells on the way are plain spaces, which it may write over. */
  moveTo(cell: number, item?: number, overBlanks = false): this {
    const slack = overBlanks && this.#look === PLAIN ? cell - (this.#cell ?? cell) : 0;
    return this.#go(cell, this.#moveBytes(cell, slack), item);
  }

  /** Once the form's tab stops are set. */
  moveToInput(slot: Slot): this {
    const { inputs, page } = this.plan;
    const position = inputs.indexOf(slot);
    const stops = inputs.slice(Math.max(0, position - MAX_TABS), position + 1)
      .map((input) => offsetOf(input, page.cols));
    return this.moveByTabs(offsetOf(slot, page.cols), stops, slot.item);
  }

  /** Moves with HT if the cell is one of the terminal's tab `stops`, and that is shorter. */
  moveByTabs(cell: number, stops: readonly number[], item?: number): this {
    const bytes = this.#moveBytes(cell, 0);
    const from = this.#cell ?? Infinity;
    const tabs = stops.filter((stop) => stop > from && stop <= cell).length;
    const isShorter = !this.plain && from < cell && stops.includes(cell) && tabs < bytes.length;
    return this.#go(cell, isShorter ? ASCII.HT.repeat(tabs) : bytes, item);
  }

  setLook(look: Look, item?: number): this {
    const shown = this.plan.dialect.shown(look);
    if (shown === this.#look) return this;
    this.#look = shown;
    const note = `${videoOf(shown).join(", ") || "plain"} from here on`;
    return this.add({ bytes: sgrOf(shown), note, item });
  }

  /** Leaves G1 in force after a frame, since another often follows. */
  write(text: string, origin: Origin): this {
    const { dialect: { lineSet }, page } = this.plan;
    for (const [run] of text.matchAll(/[ -~]+|[^ -~]+/g)) {
      const drawn = run[0] in lineSet;
      if (run.trim() !== "") this.draw(drawn, origin.item);
      const codes = drawn ? [...run].map((glyph) => lineSet[glyph]).join("") : run;
      this.add({ bytes: this.#repeats ? withRepeats(codes, MAX_PARAMETER) : codes, ...origin });
    }
    const end = (this.#cell ?? Infinity) + text.length;
    this.#cell = end < page.rows * page.cols ? end : undefined;
    return this;
  }

  draw(on: boolean, item?: number): this {
    if (on === this.#drawing) return this;
    this.#drawing = on;
    const note = `line drawing ${on ? "on" : "off"}`;
    return this.add({ bytes: on ? ASCII.SO : ASCII.SI, note, item });
  }

  /** Writes a slot's text from the cursor, and spaces over the rest of its first `cells` cells. */
  cover(slot: Slot, text: string, cells: number): this {
    const shown = isWithheld(this.plan, slot) ? "" : text;
    return this.setLook(slot.look, slot.item).write(shown.padEnd(cells), originOf(slot));
  }

  /** Like `cover`, but erases an input where that is shorter. The form's qualifiers must be set. */
  fill(slot: Slot, text: string, cells: number): this {
    const erases = !this.plain && !slot.protected && cells - text.length > ERASE_FIELD.bytes.length;
    if (!erases) return this.cover(slot, text, cells);
    return this.cover(slot, text, 0).add({ ...ERASE_FIELD, item: slot.item });
  }

  #moveBytes(cell: number, slack: number): ByteString {
    const { dialect, page: { cols } } = this.plan;
    const to = placeOf(cell, cols);
    if (this.plain || this.#cell === undefined) return address(to);
    const bytes = move(dialect, placeOf(this.#cell, cols), to, slack);
    // Backspace is set to erase, for the operator's sake.
    return bytes.includes(ASCII.BS) ? address(to) : bytes;
  }

  #go(cell: number, bytes: ByteString, item: number | undefined): this {
    if (cell === this.#cell) return this;
    this.#cell = cell;
    const { row, col } = placeOf(cell, this.plan.page.cols);
    return this.add({ bytes, note: `move to row ${row}, column ${col}`, item });
  }
}
