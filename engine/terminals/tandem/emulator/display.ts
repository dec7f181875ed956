/** What the operator sees: attributes worked out cell by cell, and the 25th line. */
import {
  INVISIBLE,
  type Look,
  PLAIN,
  REVERSE,
  UNDERLINE,
  withBackground,
  withColor,
} from "../../../look.ts";
import type { InputArea, ScreenRow, Snapshot } from "../../../screen/emulator.ts";
import { lineFrom } from "../../../screen/grid.ts";
import { lineOf, textOf } from "../../../screen/snapshot.ts";
import { BYTE } from "../../../text/bytes.ts";
import {
  COLS,
  DATA,
  EXTENDED,
  lookOfVideoBits,
  MESSAGE_WIDTH,
  REGISTER_COLORS,
  ROWS,
  TYPED_CHARACTERS,
} from "../protocol.ts";
import { G1_BIT, glyphOf } from "./languages.ts";
import type { Field, Page } from "./page.ts";
import { videoIn, VideoMemory } from "./video_memory.ts";
import type { TandemTerminal } from "./terminal.ts";

/** The status area starts in column 67. */
const STATUS_START = MESSAGE_WIDTH + 2;
const BACKGROUND_SHIFT = 4;

export function snapshotOf(terminal: TandemTerminal): Snapshot {
  const { memory, top, cursor, hasCursor } = windowOf(terminal);
  const { cols } = memory;
  const locked = terminal.keyboardLocked;
  const lines = terminal.displayedNumber === 0
    ? Array.from({ length: ROWS }, () => lineOf("", cols))
    : linesOf(terminal, memory, top);
  const footer = footerOf(terminal);
  const message = textOf(footer).slice(1, STATUS_START).trimEnd();
  return {
    rows: ROWS,
    cols,
    lines,
    footer: [cols === COLS ? footer : lineOf(textOf(footer), cols)],
    cursor: {
      row: memory.rowOf(cursor) + 1,
      col: cursor % cols + 1,
      visible: hasCursor && !locked,
    },
    locked,
    message: message || (locked ? statusOf(terminal) : ""),
  };
}

/** The 24 rows of memory from `top` on. */
export function linesOf(
  terminal: TandemTerminal,
  memory: VideoMemory,
  top: number,
  rows = ROWS,
): ScreenRow[] {
  const { cols, chars } = memory;
  const looks = looksOf(terminal, memory, top * cols, rows * cols);
  const { language } = terminal.configuration;
  return Array.from({ length: rows }, (_, row): ScreenRow => {
    const start = (top + row) * cols;
    const wide = memory.wide[top + row];
    const line = lineFrom(cols, (col) => {
      const char = chars[start + col];
      const hidden = videoIn(char) !== undefined || (wide && col >= cols / 2);
      return hidden ? BYTE.SP : glyphOf(char, language);
    }, (col) => onTube(terminal, looks[row * cols + col]));
    return wide ? { ...line, scale: "wide" } : line;
  });
}

/** The colours of two registers as a look. A black background is the screen's own. */
export function colorsOf(foreground: number, background: number): Look {
  const { length } = REGISTER_COLORS;
  const look = withColor(PLAIN, REGISTER_COLORS[foreground % length]);
  return background % length ? withBackground(look, REGISTER_COLORS[background % length]) : look;
}

export function dataTypeAdmits(terminal: TandemTerminal, { data }: Field, byte: number): boolean {
  const entry = byte % G1_BIT - BYTE.SP + (byte >= G1_BIT ? TYPED_CHARACTERS.length : 0);
  return Boolean(terminal.dataTypes[entry] & 1 << ((data & DATA.typeMask) >> DATA.typeShift));
}

export function inputAreasOf(terminal: TandemTerminal): InputArea[] {
  if (terminal.mode !== "block" || terminal.displayedNumber === 0) return [];
  const page = terminal.displayed;
  const looks = looksOf(terminal, page, 0, page.size);
  const printable = [...TYPED_CHARACTERS.slice(0, -1)];
  return page.inputs().map((field) => {
    const first = (field.at + 1) % page.size;
    const admitted = printable.filter((one) => dataTypeAdmits(terminal, field, one.charCodeAt(0)));
    return {
      row: page.rowOf(first) + 1,
      col: first % page.cols + 1,
      length: page.endAt(field.at) - field.at - 1,
      look: looks[first],
      accepts: admitted.length < printable.length ? admitted.join("") : undefined,
      upshift: Boolean(field.extended & EXTENDED.upshift),
      autoTab: !(field.data & DATA.noAutoTab),
      modified: Boolean(field.data & DATA.modified),
    };
  });
}

export function attributeCellsOf(terminal: TandemTerminal): { row: number; col: number }[] {
  const { memory: { chars, cols }, top } = windowOf(terminal);
  return [...chars.subarray(top * cols, (top + ROWS) * cols)].flatMap((char, cell) =>
    videoIn(char) === undefined ? [] : { row: Math.floor(cell / cols) + 1, col: cell % cols + 1 }
  );
}

interface Window {
  readonly memory: VideoMemory;
  readonly top: number;
  /** Counted from the top of the screen. */
  readonly cursor: number;
  readonly hasCursor: boolean;
}

export function windowOf(terminal: TandemTerminal): Window {
  if (terminal.mode === "conversational") {
    const { roll } = terminal;
    return { memory: roll, top: roll.top, cursor: roll.row * COLS + roll.col, hasCursor: true };
  }
  const page = terminal.displayed;
  const { hasCursor } = page;
  return { memory: page, top: 0, cursor: hasCursor ? page.cursor : 0, hasCursor };
}

function looksOf(
  terminal: TandemTerminal,
  memory: VideoMemory | Page,
  start: number,
  count: number,
): Look[] {
  const lookAt = (cell: number): Look =>
    attributeLook(terminal, videoIn(memory.chars[cell]) ?? 0, memory.looks[cell]);
  const wrapped = "fields" in memory && memory.em3270 ? memory.fields.at(-1) : undefined;
  let look = wrapped ? lookAt(wrapped.at) : attributeLook(terminal, memory.priorVideo, PLAIN);
  const looks: Look[] = [];
  for (let cell = start; cell < start + count; cell++) {
    const isAttribute = videoIn(memory.chars[cell]) !== undefined;
    if (isAttribute) look = lookAt(cell);
    looks.push(isAttribute ? look & ~UNDERLINE : look);
  }
  return looks;
}

/** On a 6520 invisible overrides every other attribute. On a TS530 reverse hides underscore. */
function onTube({ is6530, profile }: TandemTerminal, look: Look): Look {
  if (!is6530) return look & INVISIBLE ? INVISIBLE : look;
  return look & REVERSE && !profile.hasColor ? look & ~UNDERLINE : look;
}

function attributeLook(terminal: TandemTerminal, video: number, ownColors: Look): Look {
  const look = lookOfVideoBits(video);
  if (!terminal.enhancedColor) return look;
  const entry = terminal.colorMap.get(video);
  const mapped = entry === undefined ? PLAIN : colorsOf(entry, entry >> BACKGROUND_SHIFT);
  return look | (ownColors || mapped);
}

function footerOf(terminal: TandemTerminal): ScreenRow {
  if (terminal.error) return lineOf(` ${terminal.error}`, COLS);
  const memory = new VideoMemory(1, COLS);
  memory.chars.set(terminal.message, 1);
  memory.setAttribute(STATUS_START - 1, BYTE.SP);
  memory.chars.set([...statusOf(terminal)].map((one) => one.charCodeAt(0)), STATUS_START);
  return linesOf(terminal, memory, 0, 1)[0];
}

function statusOf(terminal: TandemTerminal): string {
  if (terminal.keyboardLocked) return terminal.is6530 ? "KBD LOCKED" : "KBD LOCK";
  if (!terminal.showsStatus) return "";
  if (terminal.mode === "block") return terminal.insertMode ? "BLOCK INSERT" : "BLOCK";
  return terminal.localAction ? "CONV LOCAL" : "CONV";
}
