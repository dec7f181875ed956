/** A form worked out cell by cell, which is how drivers, the session and exporters see it. */
import { type Look, lookOf } from "../look.ts";
import { fitText } from "../text/cells.ts";
import { forEachFrameCell, glyphOf } from "./boxes.ts";
import { type Origin, resolveForm } from "./resolve.ts";
import {
  DEFAULT_SIZE,
  type Field,
  type FieldItem,
  type FlatForm,
  type Form,
  type FormKey,
  PAGING_KEYS,
  type Size,
} from "./schema.ts";
import type { Table } from "./tables.ts";

export interface Place {
  readonly row: number;
  readonly col: number;
}

interface Placed extends Place {
  /** The index of its item in `Layout.form`. */
  readonly item: number;
  /** The first cell, counted from 0 across the form's rows. */
  readonly start: number;
  readonly length: number;
  readonly look: Look;
}

/** Fixed text within one row: a text item, or a stretch of a box's frame. One unit a cell. */
export interface Label extends Placed {
  readonly text: string;
}

/** One value's place on the screen: a field, or one copy of a repeated field. */
export interface Slot extends Placed {
  /** Its position in `Layout.slots`. */
  readonly index: number;
  readonly field: Field;
  /** Which copy of a repeated field it is, from 0. */
  readonly copy: number;
  /** Read this and `look`, not the field's own: one `ask` may override them. */
  readonly protected: boolean;
}

export interface Layout extends Size {
  /** Resolved. Layouts of one `form` object differ only in their slots' looks and protection. */
  readonly form: FlatForm;
  /** By item of `form`: where in the author's form it comes from. */
  readonly origins: readonly Origin[];
  readonly tables: readonly Table[];
  /** Both in screen order, which is the tab order. No two share a cell. */
  readonly labels: readonly Label[];
  readonly slots: readonly Slot[];
  /** Never empty. */
  readonly keys: readonly FormKey[];
}

export const DEFAULT_KEYS: readonly FormKey[] = [
  "Enter",
  "F1",
  "F2",
  "F3",
  "F4",
  "F5",
  "F6",
  "F7",
  "F8",
]
  .map((key) => ({ key }));

export function sizeOf(form: Form): Size {
  return form.size ?? DEFAULT_SIZE;
}

export function offsetOf({ row, col }: Place, cols: number): number {
  return (row - 1) * cols + col - 1;
}

export function placeOf(offset: number, cols: number): Place {
  return { row: Math.floor(offset / cols) + 1, col: offset % cols + 1 };
}

/** The row of each copy of a field. */
export function rowsOf({ row, repeat }: FieldItem): number[] {
  const { count = 1, rows: apart = 1 } = repeat ?? {};
  const rows: number[] = [];
  for (let copy = 0; copy < count; copy++) rows.push(row + copy * apart);
  return rows;
}

/** Lays out a form that `checkForm` passes, or what is left of one without the items in `omit`. */
export function layOut(source: Form, omit: ReadonlySet<number> = new Set()): Layout {
  const { form, origins, tables } = resolveForm(source);
  const { rows, cols } = sizeOf(form);
  const texts: Label[] = [];
  const slots: Omit<Slot, "index">[] = [];
  const frames = Array<FrameCell | undefined>(rows * cols).fill(undefined);

  form.items.forEach((source, item) => {
    if (omit.has(origins[item].item)) return;
    const { col } = source;
    const look = lookOf(source.video, source.color);
    if (source.kind === "text") {
      const text = fitText(source.text);
      const start = offsetOf(source, cols);
      if (text) texts.push({ item, row: source.row, col, start, length: text.length, look, text });
    } else if (source.kind === "field") {
      const common = { item, col, length: source.length, look, protected: !!source.protected };
      rowsOf(source).forEach((row, copy) => {
        slots.push({ ...common, row, start: offsetOf({ row, col }, cols), field: source, copy });
      });
    } else {
      forEachFrameCell(source, (row, col, arms) => {
        const start = offsetOf({ row, col }, cols);
        frames[start] = { item, look, arms: arms | (frames[start]?.arms ?? 0) };
      });
    }
  });

  // Text on a frame is its title.
  for (const { start, length } of texts) frames.fill(undefined, start, start + length);

  return {
    form,
    origins,
    tables: tables.filter(({ item }) => !omit.has(item)),
    rows,
    cols,
    labels: [...texts, ...frameLabels(frames, cols)].sort(byStart),
    slots: slots.sort(byStart).map((slot, index) => ({ ...slot, index })),
    keys: keysOf(form, tables),
  };
}

/** A table of several pages brings the paging keys, for which some models need F7 and F8. */
function keysOf({ keys = [] }: FlatForm, tables: readonly Table[]): readonly FormKey[] {
  if (!tables.some(({ rows, max }) => max > rows)) return keys.length > 0 ? keys : DEFAULT_KEYS;
  const own = keys.length > 0 ? keys : DEFAULT_KEYS.filter(({ key }) => !/F[78]/.test(key));
  const paging = PAGING_KEYS.filter((key) => !own.some((one) => one.key === key));
  return [...own, ...paging.map((key) => ({ key }))];
}

interface FrameCell {
  readonly item: number;
  readonly look: Look;
  readonly arms: number;
}

function frameLabels(frames: readonly (FrameCell | undefined)[], cols: number): Label[] {
  const labels: Label[] = [];
  for (const [start, cell] of frames.entries()) {
    if (!cell) continue;
    const { item, look, arms } = cell;
    const last = labels.at(-1);
    if (last?.item === item && last.start + last.length === start && start % cols !== 0) {
      labels[labels.length - 1] = {
        ...last,
        length: last.length + 1,
        text: last.text + glyphOf(arms),
      };
    } else {
      labels.push({ item, ...placeOf(start, cols), start, length: 1, look, text: glyphOf(arms) });
    }
  }
  return labels;
}

function byStart(a: { start: number }, b: { start: number }): number {
  return a.start - b.start;
}

/** The slots that the operator can type in, in tab order. */
export function inputsOf(layout: Layout): Slot[] {
  return layout.slots.filter((slot) => !slot.protected);
}

/** The protected field that shows messages in place of the status line, if the form has one. */
export function messageSlotOf({ form: { messageField }, slots }: Layout): Slot | undefined {
  return messageField === undefined
    ? undefined
    : slots.find(({ field }) => field.name === messageField);
}

export function slotAt(layout: Layout, place: Place): Slot | undefined {
  const offset = offsetOf(place, layout.cols);
  if (place.col > layout.cols) return undefined;
  return layout.slots.find(({ start, length }) => offset >= start && offset < start + length);
}

/** Names a slot in a message or a comment: `qty`, or `qty[2]` for its third copy. */
export function nameOfSlot({ field, copy }: Slot): string {
  return field.repeat ? `${field.name}[${copy}]` : field.name;
}
