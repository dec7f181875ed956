/**
 * A form as a 3270's buffer. An input needs an attribute before it and one after. Protected text
 * needs one only where the intensity changes, since each character has its own highlight and colour.
 */
import { type Label, type Layout, offsetOf, type Slot } from "../../../form/layout.ts";
import type { Size } from "../../../form/schema.ts";
import { BOLD, INVISIBLE } from "../../../look.ts";
import { memoized } from "../../../memoized.ts";
import { fitText, type Repertoire } from "../../../text/cells.ts";
import { codeOfGraphic } from "../graphics.ts";
import { MODEL_SCREENS, type Profile } from "../profile.ts";
import { DEFAULT_SCREEN, FIELD } from "../protocol.ts";
import {
  attributeCell,
  characterCell,
  codeOf,
  highlightOf,
  isAttribute,
  NULL,
  styleFor,
} from "./cells.ts";

export type Owner = Label | Slot;

/** An input whose attribute, on this side of it, needs a cell that `other` has. */
export interface Clash {
  readonly slot: Slot;
  readonly side: "before" | "after";
  readonly other: Owner;
  readonly address: number;
}

export interface Plan {
  readonly screen: Size;
  /** The labels and attributes, with every slot empty. */
  readonly cells: Int32Array;
  /** By cell: what stands there, or needs the attribute that does. */
  readonly owners: readonly (Owner | undefined)[];
  readonly clashes: readonly Clash[];
  /** What shows at its neighbour's intensity, for want of a cell between them. */
  readonly misshown: ReadonlySet<Owner>;
}

export function isSlot(owner: Owner): owner is Slot {
  return "field" in owner;
}

function isInput(owner: Owner | undefined): owner is Slot {
  return owner !== undefined && isSlot(owner) && !owner.protected;
}

export function screensOf({ alternate }: Profile): Size[] {
  return [...new Set(alternate ? [DEFAULT_SCREEN, alternate] : MODEL_SCREENS.values())];
}

export function shownBy({ page, isExtended }: Profile): Repertoire {
  return (character) =>
    (page.byteOf(character) ?? (isExtended ? codeOfGraphic(character) : undefined)) !== undefined;
}

const plannerFor = memoized((profile: Profile) =>
  memoized((layout: Layout): Plan => new Planner(layout, profile))
);

export function planOf(layout: Layout, profile: Profile): Plan {
  return plannerFor(profile)(layout);
}

class Planner implements Plan {
  readonly screen: Size;
  readonly cells: Int32Array;
  readonly owners: (Owner | undefined)[];
  readonly clashes: Clash[] = [];
  readonly misshown = new Set<Owner>();
  /** By cell: whether something may show there, so that an attribute would hide it. */
  readonly #hasInk: Uint8Array;

  constructor(layout: Layout, private readonly profile: Profile) {
    this.screen =
      screensOf(profile).find(({ rows, cols }) => rows >= layout.rows && cols >= layout.cols) ??
        DEFAULT_SCREEN;
    const size = this.screen.rows * this.screen.cols;
    this.cells = new Int32Array(size);
    this.owners = new Array(size).fill(undefined);
    this.#hasInk = new Uint8Array(size);

    const inputs = layout.slots.filter(isInput);
    for (const label of layout.labels) this.#placeLabel(label);
    for (const slot of layout.slots) this.#placeSlot(slot);
    for (const slot of inputs) this.#startInput(slot);
    for (const slot of inputs) this.#endInput(slot);
    this.#setIntensities();
  }

  #placeLabel(label: Label): void {
    if (label.look & INVISIBLE) return;
    const style = styleFor(label.look, this.profile);
    const start = offsetOf(label, this.screen.cols);
    [...fitText(label.text, shownBy(this.profile))].forEach((character, offset) => {
      this.cells[start + offset] = characterCell(character, style, this.profile);
      this.owners[start + offset] = label;
      this.#hasInk[start + offset] = character !== " " || highlightOf(style) ? 1 : 0;
    });
  }

  #placeSlot(slot: Slot): void {
    if (slot.protected && slot.look & INVISIBLE) return;
    const start = offsetOf(slot, this.screen.cols);
    this.owners.fill(slot, start, start + slot.length);
    this.#hasInk.fill(1, start, start + slot.length);
  }

  #startInput(slot: Slot): void {
    const { look, field } = slot;
    const intensity = look & INVISIBLE ? FIELD.hidden : look & BOLD ? FIELD.intensified : 0;
    const bits = intensity | (field.type === "numeric" ? FIELD.numeric : 0);
    const address = this.#wrapped(offsetOf(slot, this.screen.cols) - 1);
    this.#take(address, attributeCell(bits, styleFor(look, this.profile)), slot, "before");
  }

  /** The cursor stops in a field that is protected but not skipped. */
  #endInput(slot: Slot): void {
    const address = this.#wrapped(offsetOf(slot, this.screen.cols) + slot.length);
    if (isAttribute(this.cells[address]) || isInput(this.owners[address])) return;
    const bits = slot.field.autoTab === false ? FIELD.protected : FIELD.skip;
    this.#take(address, attributeCell(bits), slot, "after");
  }

  #take(address: number, attribute: number, slot: Slot, side: Clash["side"]): void {
    const other = this.owners[address];
    const isSpace = other && !isSlot(other) &&
      other.text[address - offsetOf(other, this.screen.cols)] === " ";
    if (other && !isSpace) this.clashes.push({ slot, side, other, address });
    this.cells[address] = attribute;
    this.owners[address] = slot;
    this.#hasInk[address] = 0;
  }

  /** Goes once round the buffer. An attribute with nothing after it yet is changed, not added to. */
  #setIntensities(): void {
    const { cells, owners } = this;
    const first = this.#firstAttribute();
    let [field, isUsed] = [first, false];
    for (let step = 1; step < cells.length; step++) {
      const address = this.#wrapped(first + step);
      const owner = owners[address];
      if (isAttribute(cells[address])) [field, isUsed] = [address, false];
      if (!owner || !this.#hasInk[address] || isInput(owner)) continue;
      const intensity = owner.look & BOLD ? FIELD.intensified : 0;
      const before = this.#wrapped(address - 1);
      const differs = (codeOf(cells[field]) & FIELD.intensified) !== intensity;
      if (differs && !isUsed) cells[field] |= intensity;
      else if (differs && this.#hasInk[before]) this.misshown.add(owner);
      else if (differs) {
        field = before;
        cells[field] = attributeCell(FIELD.skip | intensity);
        owners[field] = owner;
      }
      isUsed = true;
    }
  }

  /** A buffer without an attribute is open to typing everywhere, so one is made if need be. */
  #firstAttribute(): number {
    const found = this.cells.findIndex(isAttribute);
    if (found >= 0) return found;
    const free = Math.max(0, this.#hasInk.indexOf(0));
    this.cells[free] = attributeCell(FIELD.skip);
    return free;
  }

  #wrapped(address: number): number {
    return (address + this.cells.length) % this.cells.length;
  }
}

export function isFree({ cells, owners }: Plan, address: number): boolean {
  return cells[address] === NULL && owners[address] === undefined;
}
