/** What the terminal sends of its pages, and for its function keys. */
import { ASCII, BYTE, type ByteString, hex } from "../../../text/bytes.ts";
import { repeated } from "../compression.ts";
import { addressOf, BIAS, biased, COLS, DATA } from "../protocol.ts";
import { COMPRESSION_ON } from "./configuration.ts";
import { G1_BIT } from "./languages.ts";
import type { Field, Page } from "./page.ts";
import { videoIn } from "./video_memory.ts";
import type { TandemTerminal } from "./terminal.ts";

/** A 6530 sends video attributes with this added, in place of the usual bias. */
const READ_VIDEO_BASE = 0x40;

/** From `start` to before `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export type FieldFilter = (field: Field) => boolean;
export const isModified: FieldFilter = ({ data }) => Boolean(data & DATA.modified);
export const isUnprotected: FieldFilter = ({ data }) => !(data & DATA.protected);

export function wholeOf(page: Page): Range {
  return { start: 0, end: page.size };
}

/** The text of a range: its rows, or those of its fields that are wanted, each after `lead`. */
export function readPage(
  terminal: TandemTerminal,
  page: Page,
  { start, end }: Range,
  wanted: FieldFilter,
  lead: (field: Field) => ByteString = () => "",
): ByteString {
  if (end <= start) return "";
  if (!page.protect) return readRows(terminal, page, start, end);
  if (!page.formatted) return readCells(terminal, page, start, end);
  let text = "";
  for (const field of page.fields) {
    const first = field.at + 1;
    const wrapsAway = first === page.size && !page.em3270;
    if (first < start || field.at >= end || wrapsAway || !wanted(field)) continue;
    text += lead(field) + ASCII.DC1 + addressOf(first % page.size, page.cols) +
      readCells(terminal, page, first, page.endAt(field.at));
  }
  return text;
}

/** A field's attributes, as `ESC Q` sends them. */
export function colorAttributesOf(page: Page, field: Field): ByteString {
  return ASCII.RS + attributesOf(page, field) + hex(field.pairs.length / 2) + field.pairs;
}

/** Every cell, nulls and trailing spaces too, with each attribute as the order that defines it. */
export function readAllLocations(page: Page): ByteString {
  let text = "";
  for (let cell = 0; cell < page.size; cell++) {
    const field = page.fieldAt(cell);
    const video = videoIn(page.chars[cell]);
    if (field?.at === cell) text += ASCII.GS + attributesOf(page, field);
    else if (video === undefined) text += String.fromCharCode(page.chars[cell]);
    else text += videoOrder(READ_VIDEO_BASE + video);
  }
  return text;
}

export function cursorReport(page: Page, number: number): ByteString {
  return biased(number) + addressOf(page.hasCursor ? page.cursor : 0, page.cols);
}

export function sendFunctionKey(terminal: TandemTerminal, code: ByteString): void {
  const { line, configuration } = terminal;
  if (terminal.timesResponses && configuration.responseTiming) terminal.responseTimes.start();
  if (terminal.mode === "conversational") {
    // A 6520 has no way to unlock in this mode.
    terminal.locked = terminal.is6530;
    return line.sendHeader(code + addressOf(terminal.roll.row * COLS + terminal.roll.col));
  }
  const page = terminal.displayed;
  const report = code + cursorReport(page, terminal.displayedNumber);
  terminal.locked = true;
  if (terminal.pfKeys) line.sendText(report + readPage(terminal, page, wholeOf(page), isModified));
  else line.sendHeader(report);
}

/** A character as the line carries it: one of seven bits reaches the G1 set by shifting. */
export function onLine(terminal: TandemTerminal, byte: number): ByteString {
  if (byte < G1_BIT || terminal.configuration.eightBit) return String.fromCharCode(byte);
  return ASCII.SO + String.fromCharCode(byte - G1_BIT) + ASCII.SI;
}

function attributesOf(page: Page, { at, data, extended }: Field): ByteString {
  return biased(videoIn(page.chars[at]) ?? 0) + String.fromCharCode(data, extended);
}

function videoOrder(byte: number): ByteString {
  return `${ASCII.ESC}6${String.fromCharCode(byte)}`;
}

function readRows(terminal: TandemTerminal, page: Page, start: number, end: number): ByteString {
  let text = "";
  for (let cell = start; cell < end; cell = page.endAt(cell)) {
    text += readCells(terminal, page, cell, Math.min(page.endAt(cell), end)) + ASCII.CR;
  }
  return text;
}

/** A 3270 page leaves out its nulls, and any other its trailing spaces. */
function readCells(terminal: TandemTerminal, page: Page, start: number, end: number): ByteString {
  const { chars, size } = page;
  const compresses = terminal.configuration.compression === COMPRESSION_ON;
  const videoBase = terminal.is6530 ? READ_VIDEO_BASE : BIAS;
  if (!page.em3270) end = page.endOfText(start, end);
  let text = "";
  for (let cell = start, count = 1; cell < end; cell += count, count = 1) {
    const char = chars[cell % size];
    const video = videoIn(char);
    if (video !== undefined) text += videoOrder(videoBase + video);
    if (video !== undefined || char === BYTE.NUL) continue;
    const one = onLine(terminal, char);
    while (cell + count < end && chars[(cell + count) % size] === char) count++;
    text += compresses && count > 3 && one.length === 1 ? repeated(one, count) : one.repeat(count);
  }
  return text;
}
