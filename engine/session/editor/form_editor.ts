/** The editing that a block-mode terminal does for itself. It deals in no bytes. */
import { accepts } from "../../form/characters.ts";
import { inputsOf, type Layout, type Place, placeOf, type Slot } from "../../form/layout.ts";
import { upshift } from "../../form/letters.ts";
import { ruleMessage } from "../../form/rule_messages.ts";
import { characterRule } from "../../form/rules.ts";
import { INVISIBLE } from "../../look.ts";
import type { EditAction } from "../../terminals/conversation.ts";
import type { View } from "../../terminals/view.ts";
import { fitText, isAscii, type Repertoire } from "../../text/cells.ts";
import type { Messages } from "../messages.ts";
import { FieldBuffer } from "./field_buffer.ts";
import { type Direction, inputAcrossRows, inputBeside } from "./navigation.ts";

/** Why a key did nothing; empty where the bell says enough. Undefined if the key was obeyed. */
export type Refusal = string | undefined;

export type Edit = Exclude<EditAction, "insert" | "redraw" | "ignore">;

/** Word processors put these in for what was typed. No other terminal could show them again. */
const TYPOGRAPHY = /[‘’‚“”„‐‑‒–—―−\u00a0\u2007\u2009\u202f]/;
const ACCENT = /\p{M}/u;

/** A form that has at least one input, and the cursor in it. */
export class FormEditor {
  #layout: Layout;
  /** By slot. The cursor's own text is in `#field`. */
  #texts: readonly string[];
  #field: FieldBuffer;
  /** The field that the last key filled, if that moved the cursor on. */
  #filled?: Slot;
  /** A paste has used up the fields, so that the rest of it has nowhere to go. */
  #isPastLastCell = false;

  constructor(
    { layout, texts }: View,
    cursor: Slot,
    private readonly carries: Repertoire,
    private readonly messages: Messages,
  ) {
    this.#layout = layout;
    this.#texts = texts;
    this.#field = new FieldBuffer(cursor, texts[cursor.index]);
  }

  get slot(): Slot {
    return this.#field.slot;
  }

  get cursor(): Place {
    const { slot, offset } = this.#field;
    return placeOf(slot.start + Math.min(offset, slot.length - 1), this.#layout.cols);
  }

  get texts(): readonly string[] {
    return withText(this.#texts, this.slot.index, this.#field.text);
  }

  get replacesValue(): boolean {
    return this.#field.replacesValue;
  }

  /** Takes these slots' texts from the view, and leaves the cursor where it is. */
  update(view: View, slots: readonly Slot[]): void {
    this.#layout = view.layout;
    this.#field.slot = view.layout.slots[this.slot.index];
    for (const { index } of slots) {
      this.#texts = withText(this.#texts, index, view.texts[index]);
      if (index === this.slot.index) this.#field.text = view.texts[index];
    }
  }

  /** Justifies and edits the field under the cursor, as leaving it would. */
  finish(): void {
    this.#field.text = this.#field.finished(this.carries);
  }

  type(typed: string, { inserting, pasted }: { inserting: boolean; pasted: boolean }): Refusal {
    if (pasted && this.#isPastLastCell) return this.messages.pasteTooLong;
    if (ACCENT.test(typed)) return this.#accent(typed, pasted);
    const { slot: { field }, messages } = this;
    const character = this.#carried(typed);
    if (character === undefined) return messages.badCharacter;
    if (!accepts(field, character)) return ruleMessage(field, characterRule(field), messages);
    if (pasted && !inserting && this.#field.offset === 0) this.#field.clear();
    if (!this.#field.type(field.upshift ? upshift(character, field) : character, inserting)) {
      return ruleMessage(field, "length", messages);
    }
    this.#filled = undefined;
    if (this.#field.tabsOn && !pasted) this.#autoTab();
    return undefined;
  }

  /** A pasted tab or line end. Unlike the Tab key, it never goes round to the first field. */
  nextCell(): void {
    const next = inputBeside(this.#layout, this.slot, 1);
    this.#filled = undefined;
    if (next.index > this.slot.index) this.#enter(next);
    else this.#isPastLastCell = true;
  }

  /** Goes to the end of a value that lost a character, to be mended or typed afresh. */
  retype(slot: Slot): void {
    if (slot.index !== this.slot.index) this.#enter(slot);
    this.#filled = undefined;
    if (slot.look & INVISIBLE) this.#field.clear();
    this.#field.offset = this.#field.length;
    this.#field.startsAfresh = true;
  }

  edit(action: Edit): Refusal {
    const filled = this.#filled;
    this.#filled = undefined;
    this.#field.startsAfresh = this.#isPastLastCell = false;
    switch (action) {
      case "next":
      case "previous":
        return this.#enter(inputBeside(this.#layout, this.slot, action === "next" ? 1 : -1));
      case "left":
      case "right":
        return this.#stepAlong(action === "right" ? 1 : -1);
      case "up":
      case "down":
        return this.#stepAcross(action === "down" ? 1 : -1);
      case "home":
        return this.#field.offset > 0 ? this.#moveTo(0) : this.#enter(inputsOf(this.#layout)[0]);
      case "end":
        return this.#moveTo(this.#field.length);
      case "backspace":
        if (filled) this.#enter(filled, filled.length);
        return this.#backspace();
      case "delete":
        return void this.#field.delete();
      case "erase":
        return void this.#field.eraseToEnd();
    }
  }

  #carried(character: string): string | undefined {
    if (TYPOGRAPHY.test(character)) return fitText(character, isAscii);
    return this.carries(character) ? character : undefined;
  }

  /** Joins an accent to the letter before it, which is how some systems send `é`. */
  #accent(accent: string, pasted: boolean): Refusal {
    if (this.#filled) this.#enter(this.#filled, this.#filled.length);
    this.#filled = undefined;
    const joined = (this.#field.beforeCursor + accent).normalize("NFC");
    const fits = joined.length === 1 && !ACCENT.test(joined) && this.carries(joined);
    if (!fits || !accepts(this.slot.field, joined)) return this.messages.badCharacter;
    this.#field.offset--;
    return this.type(joined, { inserting: false, pasted });
  }

  /** It stops at the form's end, or a long scan would go round and overwrite the first field. */
  #autoTab(): void {
    const filled = this.slot;
    const next = inputBeside(this.#layout, filled, 1);
    if (next.index <= filled.index) return;
    this.#enter(next);
    this.#filled = filled;
  }

  #backspace(): Refusal {
    if (this.#field.offset === 0) return "";
    this.#field.offset--;
    return void this.#field.delete();
  }

  #stepAlong(direction: Direction): undefined {
    const offset = this.#field.offset + direction;
    if (offset >= 0 && offset < this.slot.length) return this.#moveTo(offset);
    const slot = inputBeside(this.#layout, this.slot, direction);
    return this.#enter(slot, direction > 0 ? 0 : slot.length - 1);
  }

  #stepAcross(direction: Direction): undefined {
    const { slot } = this;
    const offset = Math.min(this.#field.offset, slot.length - 1) + direction * this.#layout.cols;
    if (offset >= 0 && offset < slot.length) return this.#moveTo(offset);
    return this.#enter(inputAcrossRows(this.#layout, slot, this.cursor, direction));
  }

  #moveTo(offset: number): undefined {
    this.#field.offset = offset;
  }

  #enter(slot: Slot, offset = 0): undefined {
    this.#texts = withText(this.#texts, this.slot.index, this.#field.finished(this.carries));
    this.#field = new FieldBuffer(slot, this.#texts[slot.index]);
    this.#field.offset = offset;
  }
}

/** A list that would not change is not copied, so the view, the editor and the painter share it. */
function withText(texts: readonly string[], index: number, text: string): readonly string[] {
  return texts[index] === text ? texts : texts.with(index, text);
}
