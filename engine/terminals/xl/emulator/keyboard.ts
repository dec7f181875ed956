/** Where a keystroke goes: to the host, to the display, or to the Setup lines (section 4). */
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import { isAscii } from "../../../text/cells.ts";
import { KEY, LEVEL, MODE, ROUTE } from "../codes.ts";
import type { KeyString, Stroke } from "./key_table.ts";
import type { XlTerminal } from "./terminal.ts";

const MARGIN_BELL_COLUMN = 72;
const META_BIT = 0x80;
const CONTROL_BITS = 0x1f;
const CONTROL_SHIFT = LEVEL.control + LEVEL.shift;
const NEVER_LOCKED: readonly number[] = [KEY.Reset, KEY.SetUp, KEY.Break];

export function typeCharacter(terminal: XlTerminal, character: string): void {
  if (terminal.setup.open) return terminal.setup.type(character);
  if (terminal.is(MODE.KAM) || !isAscii(character)) return terminal.bell();
  const atMargin = terminal.registers.primary.col + 1 === MARGIN_BELL_COLUMN;
  if (atMargin && terminal.is(MODE.zMBM)) terminal.bell();
  generate(terminal, { text: character, route: ROUTE.bySrm });
}

export function pressKey(terminal: XlTerminal, stroke: Stroke): void {
  if (stroke.key === KEY.Reset && stroke.level === CONTROL_SHIFT) return terminal.reset();
  if (terminal.setup.open) return terminal.setup.press(stroke.key);
  if (terminal.is(MODE.KAM) && !NEVER_LOCKED.includes(stroke.key)) return terminal.bell();
  if (terminal.strings.levelOf(stroke.key) !== undefined) return;
  const held = stroke.shifter === undefined ? 0 : terminal.strings.levelOf(stroke.shifter) ?? 0;
  const level = stroke.invertible && terminal.is(MODE.zKPCM)
    ? stroke.level ^ LEVEL.shift
    : stroke.level;
  const string = stringOf(terminal, stroke, level + (held === LEVEL.meta ? 0 : held));
  generate(terminal, string, held === LEVEL.meta && terminal.is(MODE.zMKM));
}

function stringOf(terminal: XlTerminal, { key, character }: Stroke, level: number): KeyString {
  if (character !== undefined && level <= CONTROL_SHIFT) {
    return { text: characterAt(character, level), route: ROUTE.bySrm };
  }
  const string = terminal.strings.find(key, level);
  const addsLineFeed = key === KEY.Return && string.text === ASCII.CR && terminal.is(MODE.zRLM);
  return addsLineFeed ? { ...string, text: ASCII.CR + ASCII.LF } : string;
}

function characterAt(character: string, level: number): ByteString {
  if (level & LEVEL.control) return String.fromCharCode(character.charCodeAt(0) & CONTROL_BITS);
  return level & LEVEL.shift ? character.toUpperCase() : character;
}

function generate(terminal: XlTerminal, { text, route }: KeyString, meta = false): void {
  if (terminal.goesToHost(route)) {
    terminal.send(meta ? withMetaBit(text) : text);
    if (terminal.is(MODE.zHDM) && !terminal.setup.localTest) terminal.fifo.wrapBack(text);
  } else if (route !== ROUTE.graphics) {
    terminal.keyed = true;
    terminal.processor.obey(text);
    terminal.keyed = false;
  }
}

function withMetaBit(text: ByteString): ByteString {
  return [...text].map((one) => String.fromCharCode(one.charCodeAt(0) | META_BIT)).join("");
}
