import { editedText, isReplacedByTyping, trimPadding } from "../../form/field_text.ts";
import { keystrokeText } from "../../form/formats/fixed_characters.ts";
import { formatOf } from "../../form/formats/format.ts";
import type { Slot } from "../../form/layout.ts";
import type { Repertoire } from "../../text/cells.ts";

/** The cells of the field that the cursor is in. An empty one is a space, whatever its fill. */
export class FieldBuffer {
  #cells: string[] = [];
  #touched = false;
  /** The editor has written a fixed character of a mask or a date for the operator. */
  #hasSupplied = false;
  /** The cursor's cell, from 0. It is one past the end when the last cell has just been typed. */
  offset = 0;
  /** The next character starts a new value, unless the operator first edits or moves. */
  startsAfresh = false;

  constructor(public slot: Slot, text: string) {
    this.text = text;
  }

  get text(): string {
    return trimPadding(this.#withEmptyEnds(this.#cells, " ", this.slot.field.fill).join(""));
  }

  set text(text: string) {
    const cells = text.slice(0, this.slot.length).padEnd(this.slot.length).split("");
    this.#cells = this.#withEmptyEnds(cells, this.slot.field.fill, " ");
  }

  /** Up to its last character. */
  get length(): number {
    return this.#cells.findLastIndex((cell) => cell !== " ") + 1;
  }

  /** The text as it is to stand once the cursor has left. */
  finished(carries: Repertoire): string {
    return this.#touched ? editedText(this.slot.field, this.text, carries) : this.text;
  }

  /**
   * Whether the cursor should now move on. On a block terminal, a date typed without its separators
   * does not fill its field, and so needs a Tab. The same keys must mean the same here.
   */
  get tabsOn(): boolean {
    return this.#atEnd && this.slot.field.autoTab !== false && !this.#hasSupplied;
  }

  get beforeCursor(): string {
    return this.#cells[this.offset - 1] ?? "";
  }

  /** Whether typing here would replace the whole value. It does at the start of a number. */
  get replacesValue(): boolean {
    const isAsGiven = !this.#touched || this.#cells[0] === " ";
    return this.startsAfresh ||
      (this.offset === 0 && isAsGiven && isReplacedByTyping(this.slot.field));
  }

  clear(): void {
    this.offset = 0;
    this.startsAfresh = this.#hasSupplied = false;
    this.eraseToEnd();
  }

  /** Writes a character, after any fixed ones that come first. Returns false if there is no room. */
  type(character: string, inserting: boolean): boolean {
    const isPadded = this.#cells[0] === " ";
    if (this.replacesValue && (!inserting || this.startsAfresh || isPadded)) this.clear();
    const format = inserting ? undefined : formatOf(this.slot.field);
    if (!format) return this.#put(character, inserting);
    const text = keystrokeText(format, this.#cells.slice(0, this.offset).join(""), character);
    this.#hasSupplied ||= text !== character;
    return [...text].every((one) => this.#put(one, inserting));
  }

  /** Takes out the cursor's character, and closes the gap. */
  delete(): void {
    this.offset = Math.min(this.offset, this.slot.length - 1);
    this.#cells.splice(this.offset, 1);
    this.#cells.push(" ");
    this.#touched = true;
  }

  eraseToEnd(): void {
    this.#cells.fill(" ", this.offset);
    this.#touched = true;
  }

  get #atEnd(): boolean {
    return this.offset === this.slot.length;
  }

  #put(character: string, inserting: boolean): boolean {
    const cells = this.#cells;
    if (this.#atEnd || (inserting && cells.at(-1) !== " ")) {
      // A right-justified value grows leftwards, into its padding.
      if (this.slot.field.justify !== "right" || cells[0] !== " ") return false;
      cells.copyWithin(0, 1, this.offset--);
    } else if (inserting) {
      cells.copyWithin(this.offset + 1, this.offset);
    }
    cells[this.offset++] = character;
    return this.#touched = true;
  }

  /** Swaps one character for another in the empty cells after the text, and before it if justified. */
  #withEmptyEnds(cells: string[], from = " ", to = " "): string[] {
    if (from === to) return cells;
    const isText = (cell: string): boolean => cell !== from && cell !== " ";
    const first = this.slot.field.justify === "right" ? cells.findIndex(isText) : 0;
    const last = cells.findLastIndex(isText);
    return cells.map((cell, at) => at < first || at > last ? to : cell);
  }
}
