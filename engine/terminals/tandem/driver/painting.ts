/** The streams that fill a page, and that take it from one state of a form to another. */
import { nameOfSlot, offsetOf, type Slot } from "../../../form/layout.ts";
import { trimPadding } from "../../../form/field_text.ts";
import { INVISIBLE } from "../../../look.ts";
import type { DriverOptions } from "../../driver.ts";
import { type Piece, type Pieces, shortest } from "../../pieces.ts";
import { changedTexts, type Held, type View } from "../../view.ts";
import { COLS } from "../protocol.ts";
import { clearCells, ERASE_FIELD, ERASE_INPUTS, writeAt } from "./orders.ts";
import { TandemPen } from "./pen.ts";
import type { Plan } from "./plan.ts";
import type { Span } from "./spans.ts";

export interface PaintOptions extends Pick<DriverOptions, "plain" | "compress"> {
  /**
   * The terminal may be MindTerm, which is a 6530 on the network. That hangs at `ESC J`, deletes the
   * attribute after the cells that `ESC I` clears, and loses the text after a new attribute.
   */
  readonly cautious?: boolean;
}

export function cellOf(slot: Slot): number {
  return offsetOf(slot, COLS);
}

/** Paints a blank page, whose buffer address is given if it is known. */
export function paintPage(
  plan: Plan,
  texts: readonly string[],
  options: PaintOptions,
  address?: number,
): Pieces {
  const pen = new TandemPen(options, address, true);
  const attributeAt = (cell: number): void => {
    const order = plan.attributes.get(cell);
    if (order) pen.attribute(cell, order);
  };
  plan.spans.forEach(({ start, end, text, slot, item }, i) => {
    attributeAt(start - 1);
    pen.text(start, slot ? valueOf(slot, texts[slot.index] ?? "") : labelOf(text, item));
    if (end + 1 !== plan.spans[i + 1]?.start) attributeAt(end);
  });
  return pen.pieces;
}

/** What a page holds. */
export interface Page {
  readonly plan: Plan;
  /** By slot; undefined where the operator may have changed it. */
  readonly texts: Held["texts"];
}

/**
 * Gives a page another plan, sending only the spans and attributes that differ. Returns the texts
 * that its slots then hold: a slot that stays in place keeps its text, and a new one is blank.
 */
export function reshape(
  { plan: old, texts }: Page,
  plan: Plan,
  options: PaintOptions,
): { pieces: Pieces; texts: Held["texts"] } {
  const before = new Map(old.spans.map((span) => [identityOf(span), span]));
  const after = new Set(plan.spans.map(identityOf));
  const pen = new TandemPen(options);
  // Text goes first, or a secret would show once its attribute had gone.
  for (const [identity, { start, end, slot }] of before) {
    const isBlank = slot && texts[slot.index] === "";
    if (after.has(identity) || isBlank) continue;
    if (options.cautious) {
      pen.text(start, { bytes: " ".repeat(end - start), note: "blank what was there" });
    } else pen.add(clearCells(start, end));
  }
  // Clearing an attribute's cell deletes its field.
  for (const cell of old.attributes.keys()) {
    if (!plan.attributes.has(cell)) pen.add(clearCells(cell, cell + 1));
  }
  for (const [cell, order] of plan.attributes) {
    if (order.bytes !== old.attributes.get(cell)?.bytes) pen.attribute(cell, order);
  }
  const held: (string | undefined)[] = [];
  for (const span of plan.spans) {
    const kept = before.get(identityOf(span));
    if (span.slot) held[span.slot.index] = kept ? texts[kept.slot!.index] : "";
    else if (!kept) pen.text(span.start, labelOf(span.text, span.item));
  }
  return { pieces: pen.pieces, texts: held };
}

/** Two spans with one identity can share their cells, whatever their attributes. */
function identityOf({ start, end, text, slot, look }: Span): string {
  return `${start} ${end} ${look & INVISIBLE} ${slot ? "" : `:${text}`}`;
}

/** Writes the texts that changed: one by one, or after erasing all the inputs at a stroke. */
export function refill(
  held: Held,
  view: View,
  options: PaintOptions,
): Pieces {
  const { slots } = view.layout;
  const changed = changedTexts(held, view);
  const oneByOne = rewrite(changed, held.texts, view, options);
  const first = slots.find((slot) => !slot.protected);
  if (!first || changed.length < 2 || options.plain || options.cautious) return oneByOne;
  const erased = { ...held, texts: slots.map((slot, i) => slot.protected ? held.texts[i] : "") };
  return shortest(oneByOne, [
    writeAt(cellOf(first)),
    ERASE_INPUTS,
    ...rewrite(changedTexts(erased, view), erased.texts, view, options),
  ]);
}

/** Writes these slots over what they hold, which is undefined where it is not known. */
export function rewrite(
  slots: readonly Slot[],
  held: Held["texts"],
  view: View,
  options: PaintOptions,
): Pieces {
  const pen = new TandemPen(options);
  for (const slot of slots) {
    const [start, text] = [cellOf(slot), trimPadding(view.texts[slot.index])];
    const used = options.plain ? slot.length : held[slot.index]?.length ?? slot.length;
    const erase = slot.protected
      ? clearCells(start + text.length, start + used, slot.item)
      : { ...ERASE_FIELD, item: slot.item };
    const pads = options.plain || (options.cautious && slot.protected) ||
      used - text.length <= erase.bytes.length;
    pen.text(start, valueOf(slot, pads ? text.padEnd(used) : text));
    if (pads) continue;
    if (!slot.protected) pen.moveTo(start + text.length, slot.item);
    pen.add(erase);
  }
  return pen.pieces;
}

function valueOf(slot: Slot, text: string): Piece {
  const secret = Boolean(slot.look & INVISIBLE);
  return { bytes: text, note: `value of ${nameOfSlot(slot)}`, item: slot.item, secret };
}

function labelOf(text: string, item: number): Piece {
  return { bytes: text, note: "fixed text", item };
}
