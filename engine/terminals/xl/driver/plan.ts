/** How a layout lies on the Page: its qualifiers, the operator's rendition, the message's place. */
import { inputsOf, type Layout, nameOfSlot, offsetOf, type Slot } from "../../../form/layout.ts";
import { allowedCharacters } from "../../../form/characters.ts";
import type { Size } from "../../../form/schema.ts";
import { INVISIBLE, type Look, PLAIN } from "../../../look.ts";
import type { AnsiDialect } from "../../ansi/driver/dialect.ts";
import { address } from "../../ansi/driver/sequences.ts";
import { lengthOf } from "../../pieces.ts";
import type { Boundaries } from "../../reshape.ts";
import { AREA, MAX_QUALIFIERS, NUMERIC_CHARACTERS, sgrOf } from "../codes.ts";
import type { Variant } from "../variant.ts";
import { pageFor, screenFor } from "./screen.ts";
import { deleteCharacters, GUARD, qualifier, USE_ALTERNATE } from "./sequences.ts";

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
  /** DAQ's parameters. */
  readonly rules: string;
  readonly note: string;
  /** The field that it opens or closes. */
  readonly slot?: Slot;
}

export interface Plan extends Hardware {
  readonly layout: Layout;
  readonly page: Size;
  readonly inputs: readonly Slot[];
  readonly marks: readonly Mark[];
  /** The same, for comparing with those that a terminal holds. */
  readonly boundaries: Boundaries;
  /** The terminal has one rendition for all that the operator types. */
  readonly typingLook: Look;
  /** The cursor stays in a full field. That is a mode, so it holds for all fields or none. */
  readonly holds: boolean;
  readonly message: { readonly cell: number; readonly width: number };
}

export function planFor(hardware: Hardware, layout: Layout): Plan {
  const page = pageFor(layout);
  const inputs = inputsOf(layout);
  const hasSpareRow = screenFor(hardware.variant, layout).rows > page.rows;
  const fenced = fencedSlots(hardware, layout, MAX_QUALIFIERS - marksFor(inputs, page).length);
  const marks = marksFor([...inputs, ...fenced].sort((a, b) => a.start - b.start), page);
  return {
    ...hardware,
    layout,
    page,
    inputs,
    marks,
    boundaries: new Map(marks.map(({ cell, rules }) => [cell, rules])),
    typingLook: commonest(inputs.map(({ look }) => hardware.dialect.shown(look) & ~INVISIBLE)),
    holds: inputs.length > 0 && inputs.every(({ field }) => field.autoTab === false),
    message: hasSpareRow
      ? { cell: page.rows * page.cols, width: page.cols }
      : widestGap(layout, page),
  };
}

export function hasMessageRow({ message, page }: Plan): boolean {
  return message.cell >= page.rows * page.cols;
}

/** Invisible text is sent only where it must come back, and never where it would show. */
export function isWithheld({ variant }: Hardware, slot: Slot): boolean {
  return (slot.look & INVISIBLE) !== 0 && (slot.protected || !variant.conceals);
}

/**
 * An update needs a qualifier after a protected field, and sets one if there is none. Where that
 * would pass its budget, the form is painted with one, while there are some to spare.
 */
function fencedSlots(hardware: Hardware, layout: Layout, spare: number): Slot[] {
  const updateCost = (slot: Slot): number =>
    lengthOf([USE_ALTERNATE]) + 2 * address(slot).length + qualifier(GUARD, false).length +
    sgrOf(hardware.dialect.shown(slot.look)).length +
    deleteCharacters(slot.length).bytes.length;
  return layout.slots
    .filter((slot) => slot.protected && !isWithheld(hardware, slot))
    .filter((slot) => updateCost(slot) > UPDATE_BUDGET)
    .slice(0, Math.max(0, spare));
}

function marksFor(slots: readonly Slot[], page: Size): Mark[] {
  const marks: Mark[] = [];
  const guard = (cell: number, slot?: Slot): void => {
    const note = slot ? `end of field ${nameOfSlot(slot)}` : "protect all up to the first field";
    marks.push({ cell, rules: GUARD, note, slot });
  };
  let end = 0;
  let last: Slot | undefined;
  for (const slot of slots) {
    const cell = offsetOf(slot, page.cols);
    if (cell > end || slot.protected) guard(end, last);
    if (!slot.protected) {
      marks.push({
        cell,
        rules: parametersOf(slot).join(";"),
        note: `field ${nameOfSlot(slot)}`,
        slot,
      });
    }
    [end, last] = [cell + slot.length, slot];
  }
  if (end < page.rows * page.cols) guard(end, last);
  return marks;
}

export function parametersOf({ field, look }: Slot): number[] {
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
