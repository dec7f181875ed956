/** Changing a form that is on the screen, without painting it afresh. */
import { inputsOf, type Layout, offsetOf, placeOf, type Slot } from "../../../form/layout.ts";
import { trimPadding } from "../../../form/field_text.ts";
import { PLAIN } from "../../../look.ts";
import { memoized } from "../../../memoized.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import { isAscii } from "../../../text/cells.ts";
import type { Medium } from "../../picture.ts";
import { type Boundaries, inScreenOrder, redrawing, refencing } from "../../reshape.ts";
import type { Stroke } from "../../strokes.ts";
import type { Held, View } from "../../view.ts";
import { shows } from "./glyphs.ts";
import { aboutValue, LOCK_LOOKS, qualification, UNLOCK_LOOKS } from "./paint.ts";
import { compress, MAX_COMPRESSED, type Pt250Pen, shownLook } from "./pen.ts";
import { admits, ANY, argumentsOf, qualifiersOf } from "./qualifiers.ts";
import { END_PROTECTED, ERASE_REST, screenFor, START_PROTECTED } from "./sequences.ts";

/** What the terminal holds. */
export interface Page extends Held {
  readonly boundaries: Boundaries;
}

const MEDIUM: Medium = { shows, shown: shownLook, holdsHidden: () => true };
/** A protected area's arguments to Define Area Qualification, and its compressed byte. */
const PROTECTED = { rules: "", code: " " };

/** The areas of a form that is painted afresh. */
export const boundariesOf: (layout: Layout) => Boundaries = memoized((layout) => {
  const { rows, cols } = screenFor(layout);
  const boundaries = new Map<number, string>();
  for (const slot of inputsOf(layout)) {
    const start = offsetOf(slot, cols);
    boundaries.set(start, argumentsOf(qualifiersOf(layout, slot)));
    if (start + slot.length < rows * cols) boundaries.set(start + slot.length, PROTECTED.rules);
  }
  return boundaries;
});

/** Gives the page the view's layout. Slots that stay in place are left with their old texts. */
export function reshape(pen: Pt250Pen, page: Page, view: View): Page {
  const { screen } = pen;
  const { strokes, held } = redrawing(page, view, MEDIUM, screen);
  const fences = refencing(page.boundaries, boundariesOf(view.layout), inputsOf(view.layout), {
    closed: PROTECTED.rules,
    cols: screen.cols,
  });
  const writes = !strokes.every(isRestyled);
  if (writes) pen.add(UNLOCK_LOOKS);
  for (const { start, end } of fences.split) protect(pen, start, end);
  inScreenOrder(fences.changes, strokes, {
    fence(cell, rules) {
      pen.item = undefined;
      pen.moveTo(cell);
      pen.add({
        bytes: `${CSI}${rules}o`,
        note: `start ${rules ? "an input" : "a protected area"}`,
      });
    },
    draw: (stroke) => draw(pen, stroke),
  });
  pen.item = undefined;
  pen.select(PLAIN);
  if (writes) pen.add(LOCK_LOOKS);
  return { ...held, boundaries: fences.held };
}

/** Changing the look in place also resets the character set, so it suits only ASCII. */
function isRestyled({ restyles, text }: Stroke): boolean {
  return restyles && [...text].every(isAscii);
}

function draw(pen: Pt250Pen, stroke: Stroke): void {
  const { start, text, look, source } = stroke;
  pen.item = source.item;
  pen.moveTo(start);
  if (!isRestyled(stroke)) return pen.write(text, look, source);
  pen.select(look);
  pen.add({ bytes: `${CSI}${text.length}q`, note: `restyle ${source.note}` });
}

/** Makes one protected area of some cells, and leaves the areas after them as they were. */
function protect(pen: Pt250Pen, start: number, end: number): void {
  const { row, col } = placeOf(start, pen.screen.cols);
  if (!pen.plain && Math.max(col, end - start) <= MAX_COMPRESSED) {
    const bytes = `${ASCII.ESC}1${compress(row, col)}${PROTECTED.code}${compress(end - start)}`;
    pen.add({ bytes, note: `make one area of ${end - start} cells at row ${row}, column ${col}` });
    pen.cell = start;
    return;
  }
  pen.moveTo(start);
  pen.add(START_PROTECTED);
  pen.moveTo(end - 1);
  pen.add(END_PROTECTED);
}

/**
 * Rewrites a slot without touching the modes, since the operator may be inserting. The text goes
 * into an erased input area, where inserting and replacing come to the same.
 */
export function refill(pen: Pt250Pen, page: Page, slot: Slot, text: string): Page {
  const start = pen.cellOf(slot);
  const end = start + slot.length;
  const value = trimPadding(text).trimStart();
  const needsOpening = !admits(slot, value);
  pen.item = slot.item;
  if (slot.protected) protect(pen, start, end);
  pen.moveTo(start);
  if (needsOpening) {
    pen.add({ bytes: `${CSI}${ANY.argument}o`, note: "open the field to the host" });
  }
  pen.add(ERASE_REST);
  pen.moveTo(start + Math.max(text.indexOf(value), 0));
  pen.write(value, PLAIN, aboutValue(slot));
  // Filling a field moves the cursor to the next one, so its place is no longer known.
  pen.cell = undefined;
  if (needsOpening) {
    pen.moveTo(start);
    pen.add(qualification(page.layout, slot));
  }
  pen.item = undefined;
  const texts = page.texts.with(slot.index, text);
  if (!slot.protected) return { ...page, texts };
  const boundaries = new Map([...page.boundaries].filter(([cell]) => cell < start || cell >= end));
  boundaries.set(start, PROTECTED.rules);
  const hasCellsAfter = end < pen.screen.rows * pen.screen.cols;
  if (hasCellsAfter && !boundaries.has(end)) boundaries.set(end, PROTECTED.rules);
  return { ...page, texts, boundaries };
}
