import type { Slot } from "../../form/layout.ts";
import { trimPadding } from "../../form/rules.ts";

/** The cells of the field that the cursor is in. */
export class FieldBuffer {
  #cells: string[] = [];
  #touched = false;
  /** The cursor's cell, from 0. It is one past the end when the last cell has just been typed. */
  offset = 0;
  /** The next character starts a new value, unless the operator first edits or moves. */
  startsAfresh = false;

  constructor(public slot: Slot, text: string) {
    this.text = text;
  }

  get text(): string {
    return trimPadding(this.#cells.join(""));
  }

  set text(text: string) {
    this.#cells = text.slice(0, this.slot.length).padEnd(this.slot.length).split("");
  }

  /** The text as it is to stand once the cursor has left. */
  get finished(): string {
    const { text, slot: { field, length } } = this;
    return this.#touched && text && field.justify === "right" ? text.padStart(length) : text;
  }

  get atEnd(): boolean {
    return this.offset === this.slot.length;
  }

  get beforeCursor(): string {
    return this.#cells[this.offset - 1] ?? "";
  }

  /** Whether typing here would replace the whole value. It does at the start of a number. */
  get replacesValue(): boolean {
    const isAsGiven = !this.#touched || this.#cells[0] === " ";
    return this.startsAfresh ||
      (this.offset === 0 && isAsGiven && this.slot.field.justify === "right");
  }

  clear(): void {
    this.offset = 0;
    this.startsAfresh = false;
    this.eraseToEnd();
  }

  /** Returns false if there is no room. */
  put(character: string, inserting: boolean): boolean {
    const cells = this.#cells;
    if (this.replacesValue && (!inserting || this.startsAfresh || cells[0] === " ")) this.clear();
    const isPadded = this.slot.field.justify === "right" && cells[0] === " ";
    if (isPadded && (this.atEnd || (inserting && cells.at(-1) !== " "))) {
      cells.copyWithin(0, 1, this.offset--);
    } else if (this.atEnd || (inserting && cells.at(-1) !== " ")) {
      return false;
    } else if (inserting) {
      cells.copyWithin(this.offset + 1, this.offset);
    }
    cells[this.offset++] = character;
    return this.#touched = true;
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
}
