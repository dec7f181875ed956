/** The steps of putting a form on the screen, which the painter and the conversation share. */
import { type Label, type Layout, nameOfSlot, type Slot } from "../../../form/layout.ts";
import { trimPadding } from "../../../form/field_text.ts";
import { INVISIBLE, PLAIN } from "../../../look.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import { shownText } from "../../picture.ts";
import type { Piece } from "../../pieces.ts";
import { shows } from "./glyphs.ts";
import { compress, isPlain, MAX_COMPRESSED, type Pt250Pen } from "./pen.ts";
import { argumentsOf, COMPRESSED, qualifiersOf } from "./qualifiers.ts";
import { CLEAR, HOME, resetModes, scrolls, setModes, SOFT_UNLOCK } from "./sequences.ts";

/** The host's text obeys the fields' rules, and the operator's Insert key, unless they are off. */
export const RULES_OFF: Piece = resetModes(
  ["logicalAttributes", "insert"],
  "let the host write anywhere",
);
export const RULES_ON: Piece = setModes(["logicalAttributes"], "enforce the fields");
export const UNLOCK_LOOKS: Piece = resetModes(
  ["logicalAttributes", "visualLock", "insert"],
  "let the host write and style anywhere",
);
export const LOCK_LOOKS: Piece = setModes(
  ["logicalAttributes", "visualLock"],
  "enforce the fields, and keep their looks",
);

/** Replaces the screen with the form. Afterwards the rules are on, and every cell keeps its look. */
export function paintForm(pen: Pt250Pen, layout: Layout, texts: readonly string[]): void {
  pen.add(UNLOCK_LOOKS, CLEAR, SOFT_UNLOCK);
  pen.cell = 0;
  pen.onBlankPage = true;
  for (const part of [...layout.labels, ...layout.slots].sort((a, b) => a.start - b.start)) {
    pen.item = part.item;
    if ("field" in part) paintSlot(pen, layout, part, texts[part.index] ?? "");
    else paintLabel(pen, part);
  }
  pen.item = undefined;
  pen.onBlankPage = false;
  pen.select(PLAIN);
  pen.add(LOCK_LOOKS);
}

function paintLabel(pen: Pt250Pen, label: Label): void {
  const text = shownText(label, shows).padEnd(label.length);
  const shown = isPlain(label.look) && !pen.plain ? trimPadding(text) : text;
  if (shown === "") return;
  pen.moveTo(pen.cellOf(label), shown[0] <= "~" ? label.look : undefined);
  pen.write(shown, label.look, { note: "text" });
}

function paintSlot(pen: Pt250Pen, layout: Layout, slot: Slot, text: string): void {
  const isBare = isPlain(slot.look) && !pen.plain;
  const value = trimPadding(text);
  if (slot.protected && isBare && value === "") return;
  const isClosed = !slot.protected && defineCompressed(pen, layout, slot);
  if (!isClosed) pen.moveTo(pen.cellOf(slot), value === "" ? undefined : slot.look);
  if (!slot.protected && !isClosed) pen.add(qualification(layout, slot));
  pen.write(value, slot.look, aboutValue(slot));
  if (!isBare) {
    pen.write(" ".repeat(slot.length - value.length), slot.look, { note: "blank field" });
  }
  if (!slot.protected && !isClosed) closeArea(pen, layout, slot);
}

/** Moves to a field and defines both its ends in six bytes, where the terminal's code is known. */
function defineCompressed(pen: Pt250Pen, layout: Layout, slot: Slot): boolean {
  const code = COMPRESSED.get(argumentsOf(qualifiersOf(layout, slot)));
  if (pen.plain || !code || Math.max(slot.col, slot.length) > MAX_COMPRESSED) return false;
  const bytes = `${ASCII.ESC}1${compress(slot.row, slot.col)}${code}${compress(slot.length)}`;
  pen.add({ ...qualification(layout, slot), bytes });
  pen.cell = pen.cellOf(slot);
  return true;
}

export function qualification(layout: Layout, slot: Slot): Piece {
  const qualifiers = qualifiersOf(layout, slot);
  const words = qualifiers.map((one) => one.words).join(", ") || "protected";
  return {
    bytes: `${CSI}${argumentsOf(qualifiers)}o`,
    note: `field ${nameOfSlot(slot)}: ${words}`,
  };
}

/** An area runs to the next, so a protected one must follow unless a field or the page's end does. */
function closeArea(pen: Pt250Pen, layout: Layout, slot: Slot): void {
  const end = pen.cellOf(slot) + slot.length;
  const next = layout.slots[slot.index + 1];
  if (end === pen.screen.rows * pen.screen.cols) return;
  if (next && !next.protected && pen.cellOf(next) === end) return;
  pen.moveTo(end);
  pen.add({ bytes: `${CSI}o`, note: `end of field ${nameOfSlot(slot)}` });
}

export function aboutValue(slot: Slot): Omit<Piece, "bytes"> {
  const note = `value of ${nameOfSlot(slot)}`;
  return slot.look & INVISIBLE ? { note, secret: true } : { note };
}

export function focus(pen: Pt250Pen, slot: Slot | undefined): void {
  pen.item = undefined;
  if (scrolls(pen.screen)) {
    // Writing has moved the window; from the top it scrolls no further than the cursor needs.
    pen.add(HOME);
    pen.cell = 0;
  }
  // Not by a line feed, which the fields may act on once they are in force.
  if (pen.cell !== (slot ? pen.cellOf(slot) : 0)) pen.cell = undefined;
  pen.moveTo(slot ? pen.cellOf(slot) : 0);
}
