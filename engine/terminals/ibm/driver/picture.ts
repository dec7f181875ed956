/** What the terminal's buffer should hold for a view. */
import { nameOfSlot, offsetOf, type Slot } from "../../../form/layout.ts";
import { quote } from "../../../form/problem.ts";
import { INVISIBLE } from "../../../look.ts";
import { fitText } from "../../../text/cells.ts";
import type { Piece } from "../../pieces.ts";
import type { View } from "../../view.ts";
import type { Profile } from "../profile.ts";
import { FIELD } from "../protocol.ts";
import { type Caption, captionsOf, widthOf } from "./captions.ts";
import {
  attributeCell,
  characterCell,
  highlightOf,
  isAttribute,
  NO_STYLE,
  NULL,
  type PackedStyle,
  styleFor,
  withTag,
} from "./cells.ts";
import { isSlot, type Plan, planOf, shownBy } from "./plan.ts";

/** Why a cell is as it is. */
export type Purpose = Pick<Piece, "note" | "item">;

export class Picture {
  readonly plan: Plan;
  readonly cells: Int32Array;
  readonly #captions: readonly Caption[];

  constructor(private readonly view: View, private readonly profile: Profile) {
    this.plan = planOf(view.layout, profile);
    this.cells = this.plan.cells.slice();
    this.#captions = captionsOf(view.layout, this.plan, view.message);
    for (const slot of view.layout.slots) this.#drawSlot(slot);
    for (const caption of this.#captions) this.#drawCaption(caption);
  }

  startOf(slot: Slot): number {
    return offsetOf(slot, this.plan.screen.cols);
  }

  attributeOf(slot: Slot): number {
    return (this.startOf(slot) || this.cells.length) - 1;
  }

  /** A hidden value stays with the host: an emulator would give it to anyone who asked. */
  textOf(slot: Slot): string {
    return slot.look & INVISIBLE ? "" : this.view.texts[slot.index];
  }

  purposeAt(address: number): Purpose {
    const caption = this.#captions.find(({ start, end }) => address >= start && address < end);
    if (caption) return { note: caption.kind === "legend" ? "legend of the keys" : "message" };
    const owner = this.plan.owners[address];
    if (!owner) return { note: isAttribute(this.cells[address]) ? "protect the screen" : "blank" };
    const { item } = owner;
    if (!isAttribute(this.cells[address])) {
      return { item, note: isSlot(owner) ? `value of ${nameOfSlot(owner)}` : "text" };
    }
    if (!isSlot(owner)) return { item, note: `intensity of ${quote(owner.text)}` };
    const verb = address === this.attributeOf(owner) ? "start" : "end";
    return { item, note: `${verb} ${nameOfSlot(owner)}` };
  }

  /**
   * An input that has a value gets its tag set. It then comes back with every key, unless the
   * operator has pressed Erase Input, which empties the fields and tells the host nothing.
   */
  #drawSlot(slot: Slot): void {
    const text = this.textOf(slot);
    if (!slot.protected) {
      const at = this.attributeOf(slot);
      const isSent = text !== "" || (!!slot.field.alwaysSend && !(slot.look & INVISIBLE));
      this.cells[at] = withTag(this.cells[at], isSent);
      this.#drawText(this.startOf(slot), text, NO_STYLE);
    } else if (!(slot.look & INVISIBLE)) {
      const style = styleFor(slot.look, this.profile);
      this.#drawText(this.startOf(slot), text.padEnd(highlightOf(style) ? slot.length : 0), style);
    }
  }

  /** The attribute at its end gives what follows the intensity that it had. */
  #drawCaption(caption: Caption): void {
    const { cells } = this;
    const { start, end, text, kind } = caption;
    const resumed = cells.subarray(0, end).findLast(isAttribute) ?? cells.findLast(isAttribute)!;
    cells.fill(NULL, start, end);
    cells[start] = attributeCell(FIELD.skip | (kind === "message" ? FIELD.intensified : 0));
    cells[end - 1] = resumed;
    const shown = fitText(text, shownBy(this.profile)).slice(0, widthOf(caption));
    this.#drawText(start + 1, shown, NO_STYLE);
  }

  #drawText(start: number, text: string, style: PackedStyle): void {
    for (let offset = 0; offset < text.length; offset++) {
      if (isAttribute(this.cells[start + offset])) continue;
      this.cells[start + offset] = characterCell(text[offset], style, this.profile);
    }
  }
}
