/** What the operator sees of the buffer, and the status line under it. */
import { type Place, placeOf } from "../../../form/layout.ts";
import {
  backgroundOf,
  BOLD,
  type Color,
  INVISIBLE,
  type Look,
  PLAIN,
  REVERSE,
  UNDERLINE,
  withBackground,
  withColor,
} from "../../../look.ts";
import type { InputArea, Snapshot } from "../../../screen/emulator.ts";
import { lineFrom } from "../../../screen/grid.ts";
import { lineOf } from "../../../screen/snapshot.ts";
import { GRAPHIC_SET, graphicOf } from "../graphics.ts";
import { COLOR_CODES, FIELD, FORMAT_CONTROL, HIGHLIGHTS, MARKS } from "../protocol.ts";
import { type Cell, DEFAULT_STYLE, NULL_CELL, type Style } from "./buffer.ts";
import type { DisplayStation, Lock } from "./terminal.ts";

const CONTROL_SYMBOLS: Readonly<Record<number, string>> = {
  ...MARKS,
  [FORMAT_CONTROL.substitute]: "■",
  [FORMAT_CONTROL.eightOnes]: "●",
};

/** Words stand in for the symbols of IBM's operator information area. */
const LOCK_WORDS: Readonly<Record<Lock, string>> = {
  waits: "X Wait",
  system: "X SYSTEM",
  protected: "X Protected",
  overflow: "X Overflow",
};
const SHOWS_ON_BLANK = REVERSE | UNDERLINE;
const READY = "4A";
const LOCK_COLUMN = 8;

/** A keyboard with the numeric lock lets only these into a numeric field. */
const NUMERIC_CHARACTERS = "0123456789.-";

export function snapshotOf(terminal: DisplayStation): Snapshot {
  const { buffer, cursor, lock } = terminal;
  const { rows, cols } = buffer;
  const shown = shownCells(terminal);
  return {
    rows,
    cols,
    lines: Array.from({ length: rows }, (_, row) =>
      lineFrom(
        cols,
        (col) => shown[row * cols + col].char.charCodeAt(0),
        (col) => shown[row * cols + col].look,
      )),
    footer: [lineOf(statusOf(terminal), cols)],
    cursor: { ...placeOf(cursor, cols), visible: true },
    locked: terminal.isLocked,
    message: terminal.hasErred ? LOCK_WORDS[lock!] : "",
  };
}

export function inputAreasOf(terminal: DisplayStation): InputArea[] {
  const { buffer } = terminal;
  const fields = buffer.fields();
  if (fields.length === 0) return [{ row: 1, col: 1, length: buffer.size, look: PLAIN }];
  return fields.filter((field) => !buffer.has(field, FIELD.protected)).flatMap((field) => {
    const { length } = buffer.contentsOf(field);
    const next = buffer.step(field, length + 1);
    return length === 0 ? [] : {
      ...placeOf(buffer.step(field), buffer.cols),
      length,
      look: lookOf(terminal, buffer.cells[field]),
      accepts: buffer.has(field, FIELD.numeric) ? NUMERIC_CHARACTERS : undefined,
      autoTab: buffer.has(next, FIELD.skip) || !buffer.has(next, FIELD.protected),
      modified: buffer.has(field, FIELD.modified),
    };
  });
}

export function attributeCellsOf({ buffer }: DisplayStation): Place[] {
  return buffer.fields().map((field) => placeOf(field, buffer.cols));
}

/** Colour and intensity do not show on a blank, so a protected one has them only between words. */
function shownCells(terminal: DisplayStation): { char: string; look: Look }[] {
  const { buffer } = terminal;
  const last = buffer.fieldAt(buffer.size - 1);
  let field = last === undefined ? NULL_CELL : buffer.cells[last];
  const shown = buffer.cells.map((cell) => {
    if (cell.kind === "attribute") field = cell;
    const look = cell.kind === "attribute" ? PLAIN : lookOf(terminal, field, cell.style);
    const char = cell.kind === "attribute" ? " " : charOf(terminal, cell, field);
    return { char, look, isProtected: (field.code & FIELD.protected) !== 0 };
  });
  return shown.map(({ char, look, isProtected }, at) => {
    if (!isProtected || char !== " " || look & SHOWS_ON_BLANK || backgroundOf(look)) {
      return { char, look };
    }
    const joins = [shown[at - 1], shown[at + 1]].every((next) =>
      next?.look === look && next.char !== " "
    );
    return { char, look: joins ? look : PLAIN };
  });
}

function charOf({ profile }: DisplayStation, { kind, code, style }: Cell, field: Cell): string {
  const isGraphic = kind === "escaped" ||
    (style.characterSet || field.style.characterSet) === GRAPHIC_SET;
  return CONTROL_SYMBOLS[code] ?? (isGraphic ? graphicOf(code) : profile.page.charOf(code)) ?? " ";
}

/** A character's own attributes win over its field's, each type by itself. */
function lookOf({ profile }: DisplayStation, field: Cell, own: Style = DEFAULT_STYLE): Look {
  const valueOf = (type: keyof Style): number => own[type] || field.style[type];
  const intensity = field.code & FIELD.hidden;
  if (intensity === FIELD.hidden) return INVISIBLE;
  const isBright = intensity === FIELD.intensified;
  const video = (HIGHLIGHTS.get(valueOf("highlighting")) ?? PLAIN) | (isBright ? BOLD : PLAIN);
  if (!profile.hasColor) return video;
  const color = COLOR_CODES.get(valueOf("foreground")) ?? baseColorOf(field, isBright);
  return withBackground(withColor(video, color), COLOR_CODES.get(valueOf("background")));
}

/** A 3279 colours a field that has no colour by its protection and intensity. Green is its own. */
function baseColorOf(field: Cell, isBright: boolean): Color | undefined {
  if (field.code & FIELD.protected) return isBright ? "white" : "blue";
  return isBright ? "red" : undefined;
}

function statusOf({ buffer, cursor, lock, awaitsWrite, ...modes }: DisplayStation): string {
  const { row, col } = placeOf(cursor, buffer.cols);
  const reason = lock ?? (awaitsWrite ? "system" : undefined);
  const left = READY.padEnd(LOCK_COLUMN) + (reason ? LOCK_WORDS[reason] : "");
  const right = [
    buffer.isOpen(cursor) && buffer.has(buffer.fieldAt(cursor), FIELD.numeric) && "NUM",
    !modes.blankFill && "NULLS",
    modes.insertMode && "INSERT",
    [row, col].map((number) => String(number).padStart(3, "0")).join("/"),
  ].filter(Boolean).join("  ");
  return left + right.padStart(buffer.cols - left.length);
}
