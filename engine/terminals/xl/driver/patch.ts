/** Changing the form on the Page into another, without painting it afresh. */
import { offsetOf, placeOf, type Slot } from "../../../form/layout.ts";
import { type Look, PLAIN } from "../../../look.ts";
import { mediumOf } from "../../ansi/driver/dialect.ts";
import type { Caption } from "../../picture.ts";
import type { Piece } from "../../pieces.ts";
import { type Boundaries, inScreenOrder, redrawing, refencing } from "../../reshape.ts";
import type { View } from "../../view.ts";
import { MAX_QUALIFIERS } from "../codes.ts";
import { withDrawingSet } from "./paint.ts";
import { hasMessageRow, isWithheld, type Plan } from "./plan.ts";
import { DELETE_QUALIFIER, GUARD, qualifier, REPLACE, resetModes, setModes } from "./sequences.ts";
import type { Origin, Writer } from "./writer.ts";

/** What the terminal holds. */
export interface Page {
  readonly plan: Plan;
  /** By slot; undefined where the operator may have changed it. */
  readonly texts: (string | undefined)[];
  boundaries: Boundaries;
  message: string;
}

/** Gives the Page the writer's plan. Slots that stay in place are left with their old texts. */
export function reshape(writer: Writer, old: Page, view: View): Page {
  const { plan } = writer;
  const { page: screen, inputs } = plan;
  const medium = {
    ...mediumOf(plan.dialect),
    holdsHidden: (slot: Slot) => !isWithheld(plan, slot),
  };
  const before = { layout: old.plan.layout, texts: old.texts };
  const { strokes, held } = redrawing(before, view, medium, screen, messageOnPage(old));
  const { split, changes, held: boundaries } = refencing(
    old.boundaries,
    plan.boundaries,
    inputs,
    { closed: GUARD, cols: screen.cols },
  );
  const strays = split.flatMap((area) => area.strays);
  deleteQualifiers(writer, strays);
  // The work goes down the Page, so the old tab stops ahead of the cursor can still be used.
  const tabStops = old.plan.inputs.map((slot) => offsetOf(slot, screen.cols))
    .filter((cell) => !strays.includes(cell));

  // Deleting a qualifier erases its cell, so such an input is left to be rewritten whole.
  const isSplit = (cell: number): boolean =>
    split.some(({ start, end }) => cell >= start && cell < end);
  withDrawingSet(
    writer,
    strokes,
    () =>
      inScreenOrder(changes, strokes.filter(({ start }) => !isSplit(start)), {
        fence: (cell, rules) => fence(writer.moveByTabs(cell, tabStops), cell, rules),
        draw: ({ start, text, look, source }) =>
          writer.moveTo(start, source.item).setLook(look, source.item).write(text, source),
      }),
  );
  const texts = view.layout.slots.map((slot) =>
    isSplit(offsetOf(slot, screen.cols)) ? undefined : held.texts[slot.index]
  );
  return { plan, texts, boundaries, message: hasMessageRow(plan) ? old.message : "" };
}

interface Replacement {
  readonly text: string;
  readonly look: Look;
  /** Blanks an area from its first cell. */
  readonly erasure: Piece;
  readonly origin: Origin;
}

/** Replaces all that some cells hold, in a way that the operator's insertion mode does not change. */
export function replaceArea(
  writer: Writer,
  page: Page,
  { cell, width }: Plan["message"],
  { text, look, erasure, origin }: Replacement,
): void {
  const end = cell + width;
  const isEnded = endAreaAt(writer, page, end);
  if (!isEnded) writer.add(REPLACE);
  writer.moveTo(cell, origin.item).setLook(look, origin.item);
  const words = text.slice(0, width).trim();
  const erases = isEnded && !writer.plain && width - words.length > erasure.bytes.length &&
    page.boundaries.keys().every((other) => other <= cell || other >= end);
  if (!erases) return void writer.write(text.slice(0, width).padEnd(width), origin);
  writer.add({ ...erasure, item: origin.item }).moveTo(cell + text.indexOf(words), origin.item)
    .write(words, origin);
}

/** Keeps insertion from pushing text past a cell. Returns false if no qualifier is left for that. */
function endAreaAt(writer: Writer, page: Page, cell: number): boolean {
  const { rows, cols } = page.plan.page;
  if (cell >= rows * cols || page.boundaries.has(cell)) return true;
  if (page.boundaries.size >= MAX_QUALIFIERS) return false;
  fence(writer, cell, GUARD);
  page.boundaries = new Map(page.boundaries).set(cell, GUARD);
  return true;
}

function fence(writer: Writer, cell: number, rules: string): void {
  const note = rules === GUARD ? "start a protected area" : "start an input";
  writer.moveTo(cell).add({ bytes: qualifier(rules, writer.plain), note });
}

function deleteQualifiers(writer: Writer, cells: readonly number[]): void {
  if (cells.length === 0) return;
  writer.add(setModes(["ERM"], "erasing deletes qualifiers"));
  for (const cell of cells) writer.moveTo(cell).add(DELETE_QUALIFIER);
  writer.add(resetModes(["ERM"], "erasing spares labels"));
}

function messageOnPage({ plan, message }: Page): Caption[] {
  if (hasMessageRow(plan)) return [];
  const { cell, width } = plan.message;
  const text = message.slice(0, width);
  return [{ ...placeOf(cell, plan.page.cols), text, look: PLAIN, note: "message" }];
}
