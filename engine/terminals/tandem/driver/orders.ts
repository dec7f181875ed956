/** The commands that the driver sends, each with its explanation. */
import { placeOf } from "../../../form/layout.ts";
import { ASCII, hex } from "../../../text/bytes.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { printout } from "../../printout.ts";
import type { Profile } from "../profiles.ts";
import { addressOf, biased, CELLS, COLS, DEFAULT_PAGES, typeTableOf } from "../protocol.ts";

const { CR, DC1, DC2, DC3, ESC, SI } = ASCII;

/** With its command, this much text fits a block. */
const PRINTED_AT_ONCE = 250;

const REINITIALIZE: Piece = {
  bytes: `${ESC}q`,
  note: "undo what an earlier program left set in block mode",
  setup: true,
  alone: true,
};
const SHIFT_IN: Piece = { bytes: SI, note: "use the standard character set", setup: true };
const ALL_PAGES: Piece = {
  bytes: `${ESC}p${DEFAULT_PAGES}`,
  note: `keep ${DEFAULT_PAGES} pages`,
  setup: true,
};
const ENTER_PROTECT: Piece = {
  bytes: `${ESC}W`,
  note: "start with every page blank and protected, and the keyboard locked",
  setup: true,
  alone: true,
};
const LINE_KEYS_SEND: Piece = {
  bytes: `${ESC}N`,
  note: "keep the line keys from moving the form",
  setup: true,
};
export const EXIT_PROTECT: Piece = {
  bytes: `${ESC}X`,
  note: "clear every page, and with them any hidden value",
  alone: true,
};
export const ENHANCED_COLOR: Piece = {
  bytes: `${ESC}-1x`,
  note: "let fields have colours",
  setup: true,
};
export const STANDARD_COLOR: Piece = { bytes: `${ESC}-0x`, note: "go back to the usual colours" };
export const READ_CONFIGURATION: Piece = {
  bytes: `${ESC}?`,
  note: "ask whether the terminal has colour",
  setup: true,
  alone: true,
};
export const LOCK: Piece = { bytes: `${ESC}c`, note: "lock the keyboard" };
export const UNLOCK: Piece = { bytes: `${ESC}b`, note: "unlock the keyboard" };
export const CURSOR_HOME: Piece = { bytes: `${ESC}H`, note: "put the cursor in the first field" };
export const ERASE_FIELD: Piece = { bytes: `${ESC}K`, note: "erase the rest of the field" };
export const ERASE_INPUTS: Piece = { bytes: `${ESC}J`, note: "erase every input field" };
export const START_MESSAGE: Piece = { bytes: `${ESC}o`, note: "replace the message line" };
export const END_MESSAGE: Piece = { bytes: CR, note: "end of the message" };
export const CLEAR_PAGE: Piece = { ...clearCells(0, CELLS), note: "clear the page and its fields" };
export const READ_MODIFIED: Piece = {
  bytes: `${ESC}=${addressOf(0)}${addressOf(CELLS - 1)}`,
  note: "read the page's modified fields",
  alone: true,
};

/**
 * Follows the switch to block mode, which does nothing to a terminal that is there already. A
 * 6530's shift and page count outlast even a reinitialization.
 */
export function startAfresh({ series }: Profile): Pieces {
  return series === "6530" ? [REINITIALIZE, SHIFT_IN, ALL_PAGES] : [REINITIALIZE];
}

/** A 6530 disables its line keys by itself. */
export function enterProtect({ series }: Profile): Pieces {
  return series === "6520" ? [ENTER_PROTECT, LINE_KEYS_SEND] : [ENTER_PROTECT];
}

export function resetTags({ series }: Profile): Piece {
  return { bytes: `${ESC}>`, note: "mark every field as unmodified", alone: series === "6520" };
}

export function returnSends(on: boolean): Piece {
  const note = on ? "make Return a function key" : "let Return move to the next line";
  return { bytes: `${ESC}vM${Number(on)}${CR}`, note, setup: true };
}

export function selectPage(number: number): Piece {
  return { bytes: `${ESC}:${biased(number)}`, note: `select page ${number}` };
}

export function displayPage(number: number): Piece {
  return { bytes: `${ESC};${biased(number)}`, note: `display page ${number}` };
}

export function defineTypes(types: readonly string[]): Piece {
  const bytes = `${ESC}r${typeTableOf(types).map(hex).join("")}`;
  return { bytes, note: "define which characters each data type admits" };
}

export function writeAt(cell: number, item?: number): Piece {
  return { bytes: DC1 + addressOf(cell), note: `write at ${describeCell(cell)}`, item };
}

export function cursorTo(cell: number, item: number): Piece {
  return { bytes: DC3 + addressOf(cell), note: `put the cursor at ${describeCell(cell)}`, item };
}

/** Unlike the erase commands, this works in protected fields on every model. */
export function clearCells(start: number, end: number, item?: number): Piece {
  const note = `clear from ${describeCell(start)} to ${describeCell(end - 1)}`;
  return { bytes: `${ESC}I${addressOf(start)}${addressOf(end - 1)}`, note, item };
}

/** One piece, so that no block ends inside it: any control may end a message. */
export function message(text: string): Piece {
  const note = text ? START_MESSAGE.note : "clear the message line";
  return { bytes: START_MESSAGE.bytes + text + END_MESSAGE.bytes, note };
}

/** Each part is a whole command, so that a block or a function key may come between two. */
export function print(text: string): Pieces {
  const parts = printout(text).match(new RegExp(`.{1,${PRINTED_AT_ONCE}}`, "gs")) ?? [];
  return parts.map((part) => ({ bytes: `${ESC}-1O${part}${DC2}`, note: "text for the printer" }));
}

export function describeCell(cell: number): string {
  const { row, col } = placeOf(cell, COLS);
  return `row ${row}, column ${col}`;
}
