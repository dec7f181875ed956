/** A form as the fields of a map. Unlike the framework's driver, BMS gives each one an attribute cell. */
import { InputError } from "../../errors.ts";
import { type Layout, offsetOf, type Slot } from "../../form/layout.ts";
import { describeItem, quote } from "../../form/problem.ts";
import type { Size } from "../../form/schema.ts";
import { BLINK, type Look, PLAIN, REVERSE, UNDERLINE } from "../../look.ts";
import { fitText, type Repertoire } from "../../text/cells.ts";

/** The most that DFHMDF's LENGTH may be. */
const MAX_LENGTH = 256;

/** One DFHMDF: a slot, a text, or a stopper that ends the field before it. */
export interface MapField {
  /** The cell after its attribute, from 0 across the screen. */
  readonly start: number;
  readonly length: number;
  readonly look: Look;
  readonly slot?: Slot;
  readonly text: string;
  /** For a stopper: whether the cursor stays, where it would skip to the next input. */
  readonly holdsCursor?: boolean;
  /** Absent for a stopper, and for the legend. */
  readonly item?: number;
}

export type Warn = (item: number, cause: string, fix: string) => void;

export interface MapRequest {
  readonly layout: Layout;
  readonly screen: Size;
  readonly shows: Repertoire;
  readonly legend: string;
  readonly warn: Warn;
}

/** In the order of their attributes. Throws an `InputError` for a field that BMS cannot place. */
export function mapFieldsOf(request: MapRequest): MapField[] {
  const cells = request.screen.rows * request.screen.cols;
  const fields: MapField[] = [];
  for (const field of piecesOf(request)) {
    const last = fields.at(-1);
    if (last && endOf(last) === field.start) fields.splice(-1, 1, ...parted(last, field, request));
    else fields.push(field);
  }
  // The attribute of the first cell is in the last, so the fields there are neighbours too.
  if (fields[0]?.start === 0) {
    const first = { ...fields.shift()!, start: cells };
    const cause = "has its attribute in the screen's last cell, which CICS may refuse";
    request.warn(first.item!, cause, "leave row 1, column 1 empty");
    const last = fields.at(-1);
    if (last && endOf(last) === cells) fields.splice(-1, 1, ...madeRoom(last, first, request));
    else fields.push(first);
  }
  const inOrder = fields.map((field) => ({ ...field, start: (field.start - 1) % cells + 1 }))
    .sort((a, b) => a.start - b.start);
  const attributes = new Set(inOrder.map(({ start }) => start - 1));
  const stoppers = inOrder.filter((field) => needsStopper(field))
    .filter((field) => !attributes.has(endOf(field) % cells))
    .map((field): MapField => ({
      start: endOf(field) % cells + 1,
      length: 0,
      look: PLAIN,
      text: "",
      holdsCursor: field.slot?.field.autoTab === false,
    }));
  return [...inOrder, ...stoppers].sort((a, b) => a.start - b.start);
}

function piecesOf({ layout, screen, shows, legend }: MapRequest): MapField[] {
  const startOf = (place: { row: number; col: number }): number => offsetOf(place, screen.cols);
  const overlong = layout.slots.find(({ length }) => length > MAX_LENGTH);
  if (overlong) {
    const cause = `is longer than the ${MAX_LENGTH} cells of a BMS field; split it`;
    refuse(layout, overlong.item, cause);
  }
  const text = fitText(legend, shows).slice(0, screen.cols - 2);
  return [
    ...layout.labels.map((label) => ({
      ...label,
      start: startOf(label),
      text: fitText(label.text, shows),
    })),
    ...layout.slots.map((slot) => ({ ...slot, start: startOf(slot), slot, text: "" })),
    ...text
      ? [{ start: startOf({ row: screen.rows, col: 2 }), length: text.length, look: PLAIN, text }]
      : [],
  ].sort((a, b) => a.start - b.start);
}

/** Two fields that touch: as one if they are alike, or else with a cell between them. */
function parted(left: MapField, right: MapField, request: MapRequest): MapField[] {
  const length = left.length + right.length;
  const mayJoin = !left.slot && !right.slot && length <= MAX_LENGTH;
  const joined = { ...left, length, text: left.text + right.text };
  if (mayJoin && left.look === right.look) return [joined];
  if (!mayJoin || sparing(left, right, request)) return madeRoom(left, right, request);
  const cause = "has its neighbour's look in the map, for want of a cell between them";
  request.warn(right.item!, cause, "leave a free cell before it");
  return [joined];
}

function madeRoom(left: MapField, right: MapField, request: MapRequest): MapField[] {
  const { layout } = request;
  const side = sparing(left, right, request);
  if (!side) {
    const other = left.item === undefined
      ? "the legend"
      : describeItem(layout.form.items[left.item]);
    refuse(layout, right.item!, `needs a free cell before it in a BMS map, where ${other} is`);
  }
  const pair = side === "left"
    ? [{ ...left, length: left.length - 1, text: left.text.slice(0, -1) }, right]
    : [left, {
      ...right,
      start: right.start + 1,
      length: right.length - 1,
      text: right.text.slice(1),
    }];
  return pair.filter(({ length }) => length > 0);
}

/** Which of two neighbours can give up a cell: a text's outer space, or else a cell of a frame. */
function sparing(left: MapField, right: MapField, { layout }: MapRequest): "left" | "right" | void {
  const isFrame = ({ item }: MapField): boolean => layout.form.items[item ?? -1]?.kind === "box";
  if (left.text.endsWith(" ")) return "left";
  if (right.text.startsWith(" ")) return "right";
  if (isFrame(left)) return "left";
  if (isFrame(right)) return "right";
}

/** Typing and highlighting both run on to the next attribute. */
function needsStopper({ slot, look }: MapField): boolean {
  return slot?.protected === false || (look & (REVERSE | UNDERLINE | BLINK)) !== 0;
}

function endOf({ start, length }: MapField): number {
  return start + length;
}

function refuse({ form }: Layout, item: number, cause: string): never {
  const place = `form ${quote(form.name, Infinity)}: ${describeItem(form.items[item])}`;
  throw new InputError(`${place} ${cause}`);
}
