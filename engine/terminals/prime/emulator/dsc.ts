/** Data Stream Compatibility mode, chapter 6: the terminal as a 3270, with a memory pointer. */
import { BLINK, DIM, INVISIBLE, type Look, PLAIN } from "../../../look.ts";
import { ASCII, BYTE } from "../../../text/bytes.ts";
import { SET_TRANSMIT_STATE } from "../key_codes.ts";
import {
  ANY,
  BLINKING,
  BRIGHT,
  HIDDEN,
  isProtected,
  MODIFIED,
  NUMERIC,
  PROTECTED,
  type Rules,
  SELECTABLE,
} from "./attributes.ts";
import { DUP_MARK } from "./characters.ts";
import { piecesByArea } from "./editing.ts";
import { fieldAt, fieldsOf, noteChange, tabFields } from "./fields.ts";
import type { Area, Span } from "./memory.ts";
import { initialModes, type Mode, type Modes, ONE_PAGE, WIDE } from "./modes.ts";
import type { Dsc, Pt250Terminal } from "./terminal.ts";

const CURSOR_SELECT = `${ASCII.ESC}$f`;

/** The modes that Table 6-1 fixes for as long as DSC mode lasts. */
const FIXED_MODES: Partial<Modes> = {
  block: true,
  screenWrap: true,
  eraseProtected: false,
  spacePad: false,
  sendLine: false,
  sendTabs: false,
  twoPages: false,
  dosMerge: false,
};

/** Table 6-2. */
const ATTRIBUTE = { protected: 1, modified: 2, numeric: 16, blinking: 32 } as const;
const INTENSITY_SHIFT = 2;
const INTENSITIES = [0, SELECTABLE, SELECTABLE | BRIGHT, HIDDEN];

export function enterDsc(terminal: Pt250Terminal): void {
  const { modes, size, settings } = terminal;
  const before = { modes, size, extent: settings.extent };
  terminal.dsc = { pointer: 0, inStream: false, announces: true, owesNulls: false, before };
  terminal.modes = {
    ...initialModes(),
    ...FIXED_MODES,
    dsc: true,
    functionKeypad: false,
    softLockOption: true,
  };
  settings.extent = "area";
  terminal.pen.look = DIM;
  terminal.format(size === WIDE ? WIDE : ONE_PAGE);
}

export function leaveDsc(terminal: Pt250Terminal, { before }: Dsc): void {
  terminal.dsc = undefined;
  terminal.modes = before.modes;
  terminal.settings.extent = before.extent;
  terminal.pen.look = PLAIN;
  terminal.format(before.size);
}

/** Whether DSC mode keeps this mode to itself. */
export function isFixedInDsc({ modes }: Pt250Terminal, mode: Mode): boolean {
  return mode in FIXED_MODES || mode === "logicalAttributes" ||
    (mode === "visualLock" && modes.logicalAttributes);
}

/** Writes a character of the host's. One that lands on an attribute joins two fields. */
export function writeAtPointer(terminal: Pt250Terminal, char: number): void {
  const { memory, modes } = terminal;
  const cell = advancePointer(terminal);
  if (memory.isMarked(cell)) {
    memory.unmark({ start: cell, end: cell + 1 });
    modes.logicalAttributes = modes.visualLock = memory.hasAreas;
    restyleField(terminal, cell);
  }
  memory.chars[cell] = char;
  terminal.dsc!.veiled?.add(cell);
  if (!modes.visualLock) memory.looks[cell] = terminal.pen.look;
}

export function setAttribute(terminal: Pt250Terminal, attribute: number): void {
  const { memory, modes } = terminal;
  const cell = advancePointer(terminal);
  memory.set(cell, BYTE.SP, DIM);
  memory.mark(cell, rulesOf(attribute));
  modes.logicalAttributes = modes.visualLock = true;
  terminal.settings.extent = "area";
  terminal.dsc!.veiled ??= new Set();
  restyleField(terminal, cell);
}

function advancePointer({ dsc, memory }: Pt250Terminal): number {
  const cell = dsc!.pointer;
  dsc!.pointer = (cell + 1) % memory.size;
  dsc!.owesNulls = false;
  return cell;
}

function rulesOf(attribute: number): Rules {
  const type = attribute & ATTRIBUTE.numeric ? NUMERIC : ANY;
  return (attribute & ATTRIBUTE.protected ? PROTECTED : type) |
    (attribute & ATTRIBUTE.modified ? MODIFIED : 0) |
    (attribute & ATTRIBUTE.blinking ? BLINKING : 0) |
    INTENSITIES[(attribute >> INTENSITY_SHIFT) % INTENSITIES.length];
}

function restyleField({ memory }: Pt250Terminal, cell: number): void {
  const area = memory.areaAt(cell);
  memory.restyle(area, lookOf(area.rules));
}

function lookOf(rules: Rules): Look {
  return (rules & BRIGHT ? PLAIN : DIM) | (rules & HIDDEN ? INVISIBLE : PLAIN) |
    (rules & BLINKING ? BLINK : PLAIN);
}

/** From the pointer up to `stop`, going round; the whole screen if the two are the same. */
export function spanToAddress({ memory }: Pt250Terminal, { pointer }: Dsc, stop: number): Span {
  return { start: pointer, end: stop > pointer ? stop : stop + memory.size };
}

export function eraseUnprotected(terminal: Pt250Terminal, span: Span): void {
  for (const piece of piecesByArea(terminal, span)) {
    if (!isProtected(piece.area.rules)) terminal.memory.erase(piece, BYTE.NUL);
  }
}

export function programTab(terminal: Pt250Terminal, dsc: Dsc, withNulls: boolean): void {
  const { memory } = terminal;
  const { pointer } = dsc;
  const writesNulls = (withNulls || dsc.owesNulls) && !memory.isMarked(pointer);
  const area = memory.areaAt(pointer);
  const end = pointer + area.end - memory.within(area, pointer);
  if (writesNulls) memory.erase({ start: pointer, end: Math.min(end, memory.size) }, BYTE.NUL);
  const next = fieldsOf(terminal).find(({ start }) => start > pointer);
  dsc.pointer = (next?.start ?? 0) % memory.size;
  dsc.owesNulls = writesNulls && dsc.pointer === 0;
}

/** Sends a key that hands the screen to the host, and waits for the host as a 3270 does. */
export function sendAttention(terminal: Pt250Terminal, code: string): void {
  terminal.modes.insert = false;
  terminal.status.softLock = true;
  terminal.send(code);
}

export function duplicate(terminal: Pt250Terminal): void {
  const field = fieldAt(terminal, terminal.cursor.cell);
  if (!field) return terminal.halt("PROTECTED");
  terminal.memory.chars[terminal.cursor.cell] = DUP_MARK;
  noteChange(terminal, terminal.asserted ? field : undefined);
  tabFields(terminal, 1);
}

/** The light pen's work, which the first character of the cursor's field decides. */
export function selectAtCursor(terminal: Pt250Terminal): void {
  const { memory } = terminal;
  const area = memory.areaAt(terminal.cursor.cell);
  const designator = String.fromCharCode(memory.chars[area.start % memory.size]);
  terminal.modes.insert = false;
  switch (area.rules & SELECTABLE ? designator : undefined) {
    case "?":
      designate(terminal, area, ">");
      return memory.flag(area, MODIFIED);
    case ">":
      designate(terminal, area, "?");
      return memory.unflag(area, MODIFIED);
    case "&":
      memory.flag(area, MODIFIED);
      return sendAttention(terminal, SET_TRANSMIT_STATE);
    case ASCII.SP:
    case ASCII.NUL:
      return sendAttention(terminal, CURSOR_SELECT);
    default:
      return terminal.halt("NT SELECTBLE");
  }
}

function designate({ memory }: Pt250Terminal, area: Area, designator: string): void {
  memory.chars[area.start % memory.size] = designator.charCodeAt(0);
}
