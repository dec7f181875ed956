/** Table A-1. Most keys stand for a command, which goes to the host or is obeyed on the spot. */
import { InputError } from "../../../errors.ts";
import { quote } from "../../../form/problem.ts";
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import { isAscii } from "../../../text/cells.ts";
import { suggest } from "../../../text/suggest.ts";
import {
  FUNCTION_KEYS,
  keyRow,
  MENU_KEYS,
  MODIFIERS,
  SET_PAGE_DUMP,
  SET_TRANSMIT_STATE,
  SINGLE_SHIFT_THREE,
  SINGLE_SHIFT_TWO,
  SPARE_KEYS,
} from "../key_codes.ts";
import { sendAttention } from "./dsc.ts";
import { checkFields, fieldAt, justify } from "./fields.ts";
import { functionOf } from "./keyboard_table.ts";
import type { Mode } from "./modes.ts";
import type { Pt250Terminal } from "./terminal.ts";

const { ESC, CR, LF, BS, HT, DEL, DLE, DC1: XON, DC3: XOFF } = ASCII;
const SOFT_UNLOCK = `${ESC}$G`;
const CLEAR_SCREEN = `${ESC}?`;

/** Has the terminal obey bytes that come from the keyboard. */
type Obey = (bytes: ByteString) => void;
type Action = (terminal: Pt250Terminal, obey: Obey) => void;

/** Local in block mode; otherwise sent, and echoed in half duplex. */
const data = (bytes: ByteString): Action => (terminal, obey) => {
  if (terminal.inBlockMode) return obey(bytes);
  terminal.send(bytes);
  if (!terminal.modes.noLocalEcho) obey(bytes);
};

const local = (bytes: ByteString): Action => (_, obey) => obey(bytes);
const remote = (bytes: ByteString): Action => (terminal) => terminal.send(bytes);

const motion = (bytes: ByteString): Action => (terminal, obey) => {
  if (terminal.inBlockMode || !terminal.modes.sendCursorKeys) obey(bytes);
  else terminal.send(bytes);
};

const singleShift = (code: ByteString): Action => (terminal) =>
  terminal.send(terminal.modes.functionTermination && !terminal.inBlockMode ? code + CR : code);

const inDsc = (action: Action): Action => (terminal, obey) => {
  if (terminal.dsc) action(terminal, obey);
};

const carriageReturn: Action = (terminal, obey) =>
  data(terminal.modes.autoLineFeed ? CR + LF : CR)(terminal, obey);

const enter = (code: ByteString, e2Code: ByteString): Action => (terminal, obey) => {
  if (terminal.modes.e2) singleShift(e2Code)(terminal, obey);
  else if (!terminal.inBlockMode) carriageReturn(terminal, obey);
  else if (terminal.dsc) sendAttention(terminal, code);
  else if (code === SET_PAGE_DUMP || checkFields(terminal)) terminal.send(code);
};

const escape: Action = (terminal, obey) => {
  if (terminal.status.escapeKeyDisabled && !terminal.inBlockMode) terminal.complain("INVALID KEY");
  else data(ESC)(terminal, obey);
};

const clear: Action = (terminal, obey) => {
  obey(SOFT_UNLOCK);
  if (!terminal.inBlockMode) terminal.send(SOFT_UNLOCK);
};

const stop: Action = (terminal) => {
  const { status } = terminal;
  status.stopKeyDown = !status.stopKeyDown;
  terminal.send(status.stopKeyDown ? XOFF : XON);
};

/** The command that sets and resets a mode in turn, whether or not the host echoes it. */
function toggle(
  { modes, status: { asked } }: Pt250Terminal,
  mode: Mode,
  argument: string,
): ByteString {
  const on = !(asked.get(mode) ?? modes[mode]);
  asked.set(mode, on);
  return CSI + argument + (on ? "h" : "l");
}

const insert: Action = (terminal, obey) => data(toggle(terminal, "insert", "4"))(terminal, obey);

const numLock: Action = (terminal, obey) => {
  const route = terminal.modes.dosMerge ? remote : local;
  route(toggle(terminal, "functionKeypad", ">10"))(terminal, obey);
};

const printScreen: Action = (terminal, obey) =>
  (terminal.modes.localPrint ? local : data)(`${CSI}0i`)(terminal, obey);

const swapBottomLine: Action = (terminal, obey) =>
  obey(`${ESC}$${terminal.systemLine.shown ? "T" : "U"}`);

type Entry = [key: string, action: Action];

/** A row of the table: an action for each of the first few `MODIFIERS`. */
function row(key: string, ...actions: Action[]): Entry[] {
  return actions.map((action, column) => [MODIFIERS[column] + key, action]);
}

function each(codes: Iterable<[string, ByteString]>, route: (code: ByteString) => Action): Entry[] {
  return [...codes].map(([key, code]) => [key, route(code)]);
}

const CONTROL_KEYS = [..."@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"]
  .map((letter, byte): [string, ByteString] => [`Ctrl+${letter}`, String.fromCharCode(byte)]);

const ACTIONS: ReadonlyMap<string, Action> = new Map([
  ...each(FUNCTION_KEYS, singleShift),
  ...each(SPARE_KEYS, singleShift),
  ...each(MENU_KEYS, remote),
  ...each(CONTROL_KEYS, data),
  ...keyRow("Enter", SINGLE_SHIFT_TWO, "cdef").map(([key, e2Code]): Entry => [
    key,
    enter(key.includes("Shift") ? SET_PAGE_DUMP : SET_TRANSMIT_STATE, e2Code),
  ]),
  ...row("Return", carriageReturn),
  ...row("Escape", escape),
  ...row("Up", motion(`${CSI}A`)),
  ...row("Down", motion(`${CSI}B`)),
  ...row("Right", motion(`${CSI}C`)),
  ...row("Left", motion(`${CSI}D`)),
  ...row("Tab", motion(HT), motion(HT)),
  ...row("BackTab", motion(`${CSI}Z`), motion(`${CSI}Z`)),
  ...row("Home", ...[..."ABBB"].map((final) => motion(`${ESC}$${final}`))),
  ...row("ScrollUp", motion(`${CSI}S`)),
  ...row("ScrollDown", motion(`${CSI}T`)),
  ...row("ScrollLeft", motion(`${CSI}k`)),
  ...row("ScrollRight", motion(`${CSI}j`)),
  ...row("PageUp", data(`${ESC}$a`)),
  ...row("PageDown", data(`${ESC}$b`)),
  ...row("Backspace", data(BS), data(BS), data(DEL), data(DEL)),
  ...row("Clear", clear, local(SOFT_UNLOCK), data(CLEAR_SCREEN), local(CLEAR_SCREEN)),
  ...row("DeleteChar", data(`${CSI}P`), data(`${CSI}M`)),
  ...row("Erase", ...[..."XKOJ"].map((final) => data(CSI + final))),
  ...row("InsertChar", insert, insert, insert, insert),
  ...row("NumLock", numLock, numLock, numLock, numLock),
  ...row("Print", printScreen, data(`${CSI}>1i`), data(`${CSI}>2i`), swapBottomLine),
  ...row("ScrollLock", inDsc(local(`${ESC}$d`))),
  ...row("Unlabeled", inDsc(singleShift(`${SINGLE_SHIFT_TWO}5`))),
  ...row(
    "SetUp",
    inDsc(local(`${ESC}$e`)),
    inDsc(singleShift(`${SINGLE_SHIFT_THREE}}`)),
    inDsc(singleShift(`${SINGLE_SHIFT_THREE}~`)),
  ),
  ...row("Stop", stop),
  ...row("Break", remote(DLE)),
  ["Ctrl+Shift+Stop", local(`${ESC}c`)],
]);

export const KEYS: readonly string[] = [...ACTIONS.keys()];

const DESPITE_HARD_LOCK = ["Ctrl+Shift+Stop"];
const DESPITE_SOFT_LOCK = [...DESPITE_HARD_LOCK, "Clear", "Shift+Clear", "Stop", "Break"];

export function press(terminal: Pt250Terminal, key: string, obey: Obey): void {
  if (!ACTIONS.has(key)) {
    throw new InputError(`the PT250 has no key ${quote(key)}; ${suggest(key, KEYS)}`);
  }
  const meant = functionOf(terminal, key);
  if ("text" in meant) type(terminal, meant.text, obey);
  else if (isHeard(terminal, meant.key)) strike(terminal, ACTIONS.get(meant.key)!, obey);
}

export function type(terminal: Pt250Terminal, text: string, obey: Obey): void {
  for (const character of text) {
    if (!isHeard(terminal, character)) return;
    if (isAscii(character)) strike(terminal, data(character), obey);
    else terminal.ring();
  }
}

/** The guide does not say whether a hard lock rings. An operator should know that a key was lost. */
function isHeard(terminal: Pt250Terminal, key: string): boolean {
  const { hardLock, softLock } = terminal.status;
  if (!hardLock) return !softLock || DESPITE_SOFT_LOCK.includes(key);
  if (DESPITE_HARD_LOCK.includes(key)) return true;
  terminal.ring();
  return false;
}

/** Acts, and then justifies the field that the cursor has left. */
function strike(terminal: Pt250Terminal, action: Action, obey: Obey): void {
  if (!terminal.status.softLock) terminal.status.fault = "";
  const { memory, cursor } = terminal;
  const from = cursor.cell;
  action(terminal, obey);
  const field = terminal.memory === memory && terminal.asserted && fieldAt(terminal, from);
  if (field && memory.areaAt(cursor.cell).mark !== field.mark) justify(terminal, field);
}
