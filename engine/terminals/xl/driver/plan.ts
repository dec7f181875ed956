/** How a layout lies on the Page: its qualifiers, the operator's rendition, the message's place. */
import { inputsOf, type Layout, nameOfSlot, offsetOf, type Slot } from "../../../form/layout.ts";
import { allowedCharacters } from "../../../form/rules.ts";
import type { Size } from "../../../form/schema.ts";
import { INVISIBLE, type Look, PLAIN } from "../../../look.ts";
import type { AnsiDialect } from "../../ansi/driver/dialect.ts";
import { address, withRepeats } from "../../ansi/driver/sequences.ts";
import { lengthOf } from "../../pieces.ts";
import { AREA, MAX_PARAMETER, MAX_QUALIFIERS, NUMERIC_CHARACTERS, sgrOf } from "../codes.ts";
import type { Variant } from "../variant.ts";
import { pageFor, screenFor } from "./screen.ts";
import { REPLACE, USE_ALTERNATE } from "./sequences.ts";

/** What one field's update may cost, over its text. */
const UPDATE_BUDGET = 32;

/** A model, with the parts of it that the ANSI builder knows. */
export interface Hardware {
  readonly variant: Variant;
  readonly dialect: AnsiDialect;
}

/** An Area Qualifier. It takes no cell, so fields may touch. */
export interface Mark {
  readonly cell: number;
  readonly parameters: readonly number[];
  readonly note: string;
  /** The field that it opens or closes. */
  readonly slot?: Slot;
}

export interface Plan extends Hardware {
  readonly layout: Layout;
  readonly page: Size;
  readonly inputs: readonly Slot[];
  /** The protected fields that are areas of their own, which makes them cheaper to rewrite. */
  readonly fenced: readonly Slot[];
  readonly marks: readonly Mark[];
  /** The terminal has one rendition for all that the operator types. */
  readonly typingLook: Look;
  /** The cursor stays in a full field. That is a mode, so it holds for all fields or none. */
  readonly holds: boolean;
  readonly message: { readonly cell: number; readonly width: number };
}

export function planFor(hardware: Hardware, layout: Layout): Plan {
  const page = pageFor(layout);
  const inputs = inputsOf(layout);
  const hasMessageRow = screenFor(hardware.variant, layout).rows > page.rows;
  const fenced = fencedSlots(hardware, layout, MAX_QUALIFIERS - marksFor(inputs, page).length);
  return {
    ...hardware,
    layout,
    page,
    inputs,
    fenced,
    marks: marksFor([...inputs, ...fenced].sort((a, b) => a.start - b.start), page),
    typingLook: commonest(inputs.map(({ look }) => hardware.dialect.shown(look) & ~INVISIBLE)),
    holds: inputs.length > 0 && inputs.every(({ field }) => field.autoTab === false),
    message: hasMessageRow
      ? { cell: page.rows * page.cols, width: page.cols }
      : widestGap(layout, page),
  };
}

/** Invisible text is sent only where it must come back, and never where it would show. */
export function isWithheld({ variant }: Hardware, slot: Slot): boolean {
  return (slot.look & INVISIBLE) !== 0 && (slot.protected || !variant.conceals);
}

export function ownsArea({ fenced }: Plan, slot: Slot): boolean {
  return !slot.protected || fenced.some(({ index }) => index === slot.index);
}

/** A fence takes two of the spare qualifiers, so only a field that is dear to blank gets one. */
function fencedSlots(hardware: Hardware, layout: Layout, spare: number): Slot[] {
  const blankingCost = (slot: Slot): number =>
    lengthOf([REPLACE, USE_ALTERNATE]) + address(slot).length +
    sgrOf(hardware.dialect.shown(slot.look)).length +
    withRepeats(" ".repeat(slot.length), MAX_PARAMETER).length;
  return layout.slots
    .filter((slot) => slot.protected && !isWithheld(hardware, slot))
    .filter((slot) => blankingCost(slot) > UPDATE_BUDGET)
    .slice(0, Math.max(0, Math.floor(spare / 2)));
}

function marksFor(slots: readonly Slot[], page: Size): Mark[] {
  const marks: Mark[] = [];
  const guard = (cell: number, slot?: Slot): void => {
    const note = slot ? `end of field ${nameOfSlot(slot)}` : "protect all up to the first field";
    marks.push({ cell, parameters: [AREA.guarded], note, slot });
  };
  let end = 0;
  let last: Slot | undefined;
  for (const slot of slots) {
    const cell = offsetOf(slot, page.cols);
    if (cell > end) guard(end, last);
    marks.push({ cell, parameters: parametersOf(slot), note: `field ${nameOfSlot(slot)}`, slot });
    [end, last] = [cell + slot.length, slot];
  }
  if (end < page.rows * page.cols) guard(end, last);
  return marks;
}

export function parametersOf(slot: Slot): number[] {
  if (slot.protected) return [AREA.guarded];
  const { field, look } = slot;
  const allowed = allowedCharacters(field);
  const isNumeric = allowed && [...allowed].every((one) => NUMERIC_CHARACTERS.includes(one));
  return [
    AREA.tabStop,
    ...isNumeric ? [AREA.numeric] : [],
    ...field.justify === "right" ? [AREA.justified] : [],
    ...look & INVISIBLE ? [AREA.concealed] : [],
  ];
}

function commonest(looks: readonly Look[]): Look {
  const groups = [...Map.groupBy(looks, (look) => look).values()];
  return groups.reduce((best, group) => group.length > best.length ? group : best, [])[0] ?? PLAIN;
}

/** The lowest of the widest empty stretches of a row, for a form as tall as the screen. */
function widestGap(layout: Layout, { rows, cols }: Size): Plan["message"] {
  const taken = new Uint8Array(rows * cols);
  for (const placed of [...layout.labels, ...layout.slots]) {
    const start = offsetOf(placed, cols);
    taken.fill(1, start, start + placed.length);
  }
  let best = { cell: 0, width: 0 };
  let width = 0;
  taken.forEach((isTaken, cell) => {
    width = isTaken ? 0 : (cell % cols === 0 ? 0 : width) + 1;
    if (width > 0 && width >= best.width) best = { cell: cell - width + 1, width };
  });
  return best;
}

/** Whether one can be turned into the other without repainting. */
export function sameAreas(one: Plan, other: Plan): boolean {
  if (one === other) return true;
  const areasOf = ({ marks }: Plan): string =>
    marks.map(({ cell, parameters }) => `${cell}:${parameters}`).join(" ");
  return one.layout.form === other.layout.form && areasOf(one) === areasOf(other);
}
