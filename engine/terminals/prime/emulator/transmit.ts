/** Chapter 3: the formats in which the terminal sends its memory, to the host or the printer. */
import { ASCII, BYTE, type ByteString, CSI } from "../../../text/bytes.ts";
import { spellBits } from "./arguments.ts";
import {
  isProtected,
  MODIFIED,
  RENDITION_ARGUMENTS,
  RULE_ARGUMENTS,
  SELECTED,
} from "./attributes.ts";
import { ALTERNATE, codeOf, GRAPHICS, setOf, STANDARD } from "./characters.ts";
import { unlockedParts } from "./editing.ts";
import { justify } from "./fields.ts";
import type { Area, Span } from "./memory.ts";
import type { Pt250Terminal } from "./terminal.ts";

const { STX, ETX, HT, VT, SI, SO, ESC, CR, LF } = ASCII;
const START_SELECTED = `${ESC}F`;
const END_SELECTED = `${ESC}G`;

/** One field of a transmission. */
interface Block {
  readonly start: number;
  /** Less its trailing pads. */
  readonly cells: readonly number[];
  /** It was not modified, and at most its place in the order is sent. */
  readonly skipped: boolean;
}

/** The answer to Send Block Data. */
export function blockData(terminal: Pt250Terminal): ByteString {
  const { memory, cursor, modes } = terminal;
  const blocks = blocksOf(terminal, modes.sendLine ? memory.rowSpan(cursor.row) : undefined);
  return STX + (modes.sendTabs ? tabbed(terminal, blocks) : addressed(terminal, blocks)) + ETX;
}

function blocksOf(terminal: Pt250Terminal, line?: Span): Block[] {
  const { memory, modes } = terminal;
  if (!terminal.asserted) {
    const whole = blockOf(terminal, line ?? { start: 0, end: memory.size }, false);
    return whole.cells.length > 0 ? [whole] : [];
  }
  return memory.areas().filter((area) => qualifies(terminal, area)).flatMap((area) => {
    justify(terminal, area);
    const span = line
      ? { start: Math.max(area.start, line.start), end: Math.min(area.end, line.end) }
      : area;
    if (span.start >= span.end || unlockedParts(terminal, span).length === 0) return [];
    const skipped = modes.ignoreSelection && modes.modifiedOnly && !(area.rules & MODIFIED);
    return [blockOf(terminal, span, skipped)];
  });
}

function qualifies({ modes, dsc }: Pt250Terminal, { rules }: Area): boolean {
  if (!modes.ignoreSelection) return Boolean(rules & SELECTED);
  // A 3270's host and its light pen both tag protected fields so as to have them sent.
  return !isProtected(rules) || Boolean(dsc && rules & MODIFIED);
}

function blockOf(terminal: Pt250Terminal, span: Span, skipped: boolean): Block {
  const { memory } = terminal;
  const cells = skipped ? [] : unlockedParts(terminal, span).flatMap((one) => memory.cellsOf(one));
  cells.length = cells.findLastIndex((cell) => !terminal.isPad(cell)) + 1;
  return { start: span.start % memory.size, cells, skipped };
}

function tabbed(terminal: Pt250Terminal, blocks: readonly Block[]): ByteString {
  if (blocks.length === 0) return HT;
  return blocks.map(({ cells, skipped }) => skipped ? VT : codesAt(terminal, cells) + HT).join("");
}

function addressed(terminal: Pt250Terminal, blocks: readonly Block[]): ByteString {
  const { chars } = terminal.memory;
  let text = designations(terminal);
  let current: number | undefined;
  const enter = (set: number): ByteString => {
    if (set === current) return "";
    current = set;
    return shiftTo(terminal, set) + rendition(set & GRAPHICS);
  };
  for (const { start, cells } of blocks.filter((block) => !block.skipped)) {
    text += positionReport(terminal, start);
    if (current === undefined && cells.length === 0) text += enter(STANDARD);
    for (const cell of cells) text += enter(setOf(chars[cell])) + codeAt(terminal, cell);
  }
  return text;
}

/** Every cell, with the commands that would rebuild the page. */
export function pageDump(terminal: Pt250Terminal): ByteString {
  const { memory } = terminal;
  let text = STX + designations(terminal) + positionReport(terminal, 0);
  let set: number | undefined;
  let style: number | undefined;
  let closing = "";
  for (let cell = 0; cell < memory.size; cell++) {
    if (cell === 0 || memory.isMarked(cell)) {
      const { rules } = memory.areaAt(cell);
      text += `${closing}${CSI}${spellBits(RULE_ARGUMENTS, rules)}o`;
      if (rules & SELECTED) text += START_SELECTED;
      closing = rules & SELECTED ? END_SELECTED : "";
    }
    const nextSet = setOf(memory.chars[cell]);
    const nextStyle = memory.looks[cell] | nextSet & GRAPHICS;
    if (nextSet !== set) text += shiftTo(terminal, set = nextSet);
    if (nextStyle !== style) text += rendition(style = nextStyle);
    text += codeAt(terminal, cell);
  }
  return text + closing + ETX;
}

/** Memory for a printer, a line a row. With `qualifiedOnly`, what would not be sent is blank. */
export function printout(terminal: Pt250Terminal, qualifiedOnly: boolean): ByteString {
  const { memory } = terminal;
  const kept = qualifiedOnly && terminal.asserted
    ? new Set(blocksOf(terminal).flatMap((block) => block.cells))
    : undefined;
  const printed = (cell: number): string => {
    const shows = (kept?.has(cell) ?? true) && memory.chars[cell] >= BYTE.SP;
    return shows ? codeAt(terminal, cell) : " ";
  };
  return Array.from(
    { length: memory.rows },
    (_, row) => memory.cellsOf(memory.rowSpan(row)).map(printed).join("").trimEnd() + CR + LF,
  ).join("");
}

/** Memory as it stands, pads and all, with no line ends. */
export function screenTransfer(terminal: Pt250Terminal): ByteString {
  return codesAt(terminal, terminal.memory.cellsOf({ start: 0, end: terminal.memory.size }));
}

export function positionReport({ memory: { cols } }: Pt250Terminal, cell: number): ByteString {
  return `${CSI}${Math.floor(cell / cols) + 1};${cell % cols + 1}R`;
}

export function codeAt({ memory }: Pt250Terminal, cell: number): ByteString {
  return String.fromCharCode(codeOf(memory.chars[cell]));
}

function codesAt(terminal: Pt250Terminal, cells: readonly number[]): ByteString {
  return cells.map((cell) => codeAt(terminal, cell)).join("");
}

function designations({ pen }: Pt250Terminal): ByteString {
  return `${ESC}$${pen.g0 === STANDARD ? 0 : 2}${designateG1(pen.g1)}`;
}

function designateG1(set: number): ByteString {
  return `${ESC}$${set === ALTERNATE ? 3 : 1}`;
}

function shiftTo({ pen }: Pt250Terminal, set: number): ByteString {
  if (set & GRAPHICS) return "";
  if (set === pen.g0) return SI;
  return set === pen.g1 ? SO : designateG1(set) + SO;
}

function rendition(style: number): ByteString {
  return `${CSI}${spellBits(RENDITION_ARGUMENTS, style) || 0}m`;
}
