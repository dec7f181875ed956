/** Painting a whole form on a blank Page. */
import { type Label, offsetOf, type Slot } from "../../../form/layout.ts";
import { PLAIN } from "../../../look.ts";
import { mediumOf } from "../../ansi/driver/dialect.ts";
import { shownText } from "../../picture.ts";
import { sgrOf } from "../codes.ts";
import type { Mark } from "./plan.ts";
import {
  DRAWING_SET,
  eraseFields,
  erasePage,
  NO_DRAWING_SET,
  qualifier,
  REMOVE_FORM,
} from "./sequences.ts";
import type { Writer } from "./writer.ts";

/** With the form gone nothing is protected, so erasing needs no change of mode. */
export function wipe(writer: Writer): void {
  const plain = { bytes: sgrOf(PLAIN), note: "erase to plain" };
  writer.add(REMOVE_FORM, plain, erasePage(writer.plan.page)).assume(0, PLAIN);
}

export function paintForm(writer: Writer, texts: readonly string[]): void {
  withDrawingSet(writer, writer.plan.layout.labels, () => paintFixedParts(writer, texts));
  paintInputs(writer, texts);
}

/** Has line drawing in G1 while it paints, if any of the texts needs that. */
export function withDrawingSet(
  writer: Writer,
  parts: readonly { readonly text: string }[],
  paint: () => void,
): void {
  const draws = parts.some(({ text }) => /[^ -~]/.test(text));
  if (draws) writer.add(DRAWING_SET);
  paint();
  if (draws) writer.draw(false).add(NO_DRAWING_SET);
}

/** Qualifiers, labels and protected fields, in one pass down the Page. */
function paintFixedParts(writer: Writer, texts: readonly string[]): void {
  const { marks, layout: { labels, slots }, page } = writer.plan;
  const step = (cell: number, paint: () => void): Step => ({ cell, paint });
  const steps = [
    ...marks.map((mark) => step(mark.cell, () => paintMark(writer, mark))),
    ...labels.map((label) => step(offsetOf(label, page.cols), () => paintLabel(writer, label))),
    ...slots.filter((slot) => slot.protected).map((slot) =>
      step(offsetOf(slot, page.cols), () => paintProtected(writer, slot, texts[slot.index] ?? ""))
    ),
  ];
  for (const { paint } of steps.sort((a, b) => a.cell - b.cell)) paint();
}

interface Step {
  readonly cell: number;
  paint(): void;
}

function paintMark(writer: Writer, { cell, rules, note, slot }: Mark): void {
  const item = slot?.item;
  writer.moveTo(cell, item, true).add({ bytes: qualifier(rules, writer.plain), note, item });
}

function paintLabel(writer: Writer, label: Label): void {
  const { layout, page, dialect } = writer.plan;
  const { item, look, length } = label;
  const text = shownText(label, mediumOf(dialect).shows);
  const note = layout.form.items[item].kind === "box" ? "frame" : "label";
  writer.moveTo(offsetOf(label, page.cols), item, true).setLook(look, item)
    .write(text.padEnd(length), { note, item });
}

function paintProtected(writer: Writer, slot: Slot, text: string): void {
  const { dialect, page } = writer.plan;
  const cells = writer.plain || dialect.shown(slot.look) !== PLAIN ? slot.length : text.length;
  if (cells > 0) writer.moveTo(offsetOf(slot, page.cols), slot.item, true).cover(slot, text, cells);
}

/** One erase gives all inputs the usual look. Only those with a value or another look need more. */
function paintInputs(writer: Writer, texts: readonly string[]): void {
  const { inputs, typingLook, dialect, page, marks } = writer.plan;
  const erasesAll = !writer.plain && typingLook !== PLAIN;
  if (erasesAll) writer.setLook(typingLook).add(eraseFields(page, marks.length));
  for (const slot of inputs) {
    const text = texts[slot.index] ?? "";
    const cells = writer.plain || dialect.shown(slot.look) !== typingLook
      ? slot.length
      : text.length;
    if (cells > 0) writer.moveToInput(slot).fill(slot, text, cells);
  }
}
