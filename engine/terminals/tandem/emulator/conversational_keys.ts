/** The keyboard in conversational mode, where characters go to the host as they are typed. */
import { ASCII, BYTE, type ByteString, toBytes } from "../../../text/bytes.ts";
import { CELLS, COLS, KEY_CODES, ROWS } from "../protocol.ts";
import { endOfRowText } from "./moves.ts";
import { printMemory } from "./printer.ts";
import type { Roll } from "./roll.ts";
import { videoIn } from "./video_memory.ts";
import type { TandemTerminal } from "./terminal.ts";
import { onLine, sendFunctionKey } from "./transmit.ts";

type Key = (terminal: TandemTerminal, roll: Roll) => void;

export function typeInConversation(terminal: TandemTerminal, byte: number): void {
  if (terminal.roll.col + 1 === terminal.configuration.bellColumn) terminal.bell();
  transmit(terminal, onLine(terminal, byte));
}

export function pressInConversation(terminal: TandemTerminal, key: string): void {
  if (/F\d+$/.test(key)) sendFunctionKey(terminal, KEY_CODES.get(key)!);
  else KEYS[key]?.(terminal, terminal.roll);
}

function transmit(terminal: TandemTerminal, bytes: ByteString): void {
  const { localAction, configuration } = terminal;
  if (!localAction) terminal.line.sendRaw(bytes);
  if (localAction || configuration.halfDuplex) terminal.parser.write(toBytes(bytes));
}

function sending(bytes: ByteString): Key {
  return (terminal) => transmit(terminal, bytes);
}

const pressReturn: Key = (terminal) => transmit(terminal, terminal.returnString);

/** Leaving local action sends the cursor's line, so that an old command can be edited and reused. */
const toggleLocalAction: Key = (terminal, roll) => {
  terminal.localAction = terminal.is6530 && !terminal.localAction;
  if (terminal.localAction || !terminal.is6530) return;
  const first = roll.rowStart(roll.cursor) + Math.max(terminal.configuration.transmitColumn - 1, 0);
  const cells = [...roll.chars.subarray(first, roll.cursor)];
  const text = cells.map((cell) => onLine(terminal, videoIn(cell) === undefined ? cell : BYTE.SP));
  terminal.line.sendRaw(text.join("") + terminal.returnString);
};

const CONTROL_KEYS = [..."@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"].map((
  letter,
  code,
): [string, Key] => [`Ctrl+${letter}`, sending(String.fromCharCode(code))]);

const KEYS: Readonly<Record<string, Key>> = {
  "Escape": sending(ASCII.ESC),
  "Return": pressReturn,
  "Shift+Return": pressReturn,
  "Backspace": sending(ASCII.BS),
  "Left": sending(ASCII.BS),
  "Tab": (terminal, { col, width }) => {
    transmit(terminal, " ".repeat(Math.max(terminal.tabs.after(col, width) - col, 1)));
  },
  "Right": (_, roll) => roll.right(),
  "Up": (_, roll) => roll.up(),
  "Down": (_, roll) => roll.down(),
  "Home": (_, roll) => roll.home(),
  "End": (_, roll) => roll.homeDown(),
  "Ctrl+Home": (_, roll) => roll.toEndOfScreen(),
  "Ctrl+Return": (_, roll) => {
    const first = roll.top * COLS;
    roll.moveTo(endOfRowText(roll, roll.cursor, first + CELLS) - first);
  },
  "RollUp": (_, roll) => roll.rollBy(1),
  "RollDown": (_, roll) => roll.rollBy(-1),
  "NextPage": (_, roll) => roll.rollBy(ROWS),
  "PrevPage": (_, roll) => roll.rollBy(-ROWS),
  "EraseLine": (_, roll) => roll.eraseLine(),
  "ErasePage": (_, roll) => roll.eraseRest(),
  "SetTab": ({ tabs }, { col }) => tabs.set(col, true),
  "ClearTab": ({ tabs }, { col }) => tabs.set(col, false),
  "ClearAllTabs": ({ tabs }) => tabs.clear(),
  "Print": (terminal, roll) => printMemory(terminal, roll, roll.top),
  "LocalAction": toggleLocalAction,
  ...Object.fromEntries(CONTROL_KEYS),
};

export const CONVERSATIONAL_KEYS: readonly string[] = Object.keys(KEYS);
