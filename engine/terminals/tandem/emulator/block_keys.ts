/** The keyboard in block mode, where keys edit the displayed page and only function keys send. */
import { PLAIN } from "../../../look.ts";
import { DATA, EXTENDED, KEY_CODES } from "../protocol.ts";
import { dataTypeAdmits } from "./display.ts";
import * as moves from "./moves.ts";
import type { Field, Page } from "./page.ts";
import { printMemory } from "./printer.ts";
import type { TandemTerminal } from "./terminal.ts";
import { sendFunctionKey } from "./transmit.ts";

type Key = (terminal: TandemTerminal, page: Page) => void;

export function typeInBlock(terminal: TandemTerminal, byte: number): void {
  const page = terminal.displayed;
  const { cursor } = page;
  if (!page.isOpen(cursor)) return terminal.bell();
  if (terminal.shiftedOut) byte = terminal.shifted(byte);
  const rules = page.unchecked ? undefined : page.fieldAt(cursor);
  if (rules && rules.extended & EXTENDED.upshift) byte = upperCaseOf(byte);
  if (rules && !admits(terminal, rules, byte)) {
    terminal.error = "INVALID DATA";
    return terminal.bell();
  }
  if (terminal.insertMode) page.shiftText(cursor, 1);
  page.set(cursor, byte, PLAIN);
  markModified(terminal, page.fieldAt(cursor));
  page.cursor = (cursor + 1) % page.size;
  const tabsOn = !page.isOpen(page.cursor) && !(rules && rules.data & DATA.noAutoTab);
  if (tabsOn) moves.tab(page, terminal.tabs);
  if (cursor % page.cols + 1 === terminal.configuration.bellColumn) terminal.bell();
}

export function pressInBlock(terminal: TandemTerminal, key: string): void {
  const code = KEY_CODES.get(key);
  if (code && sends(terminal, key)) sendFunctionKey(terminal, code);
  else LOCAL_KEYS[key]?.(terminal, terminal.displayed);
}

function sends(terminal: TandemTerminal, key: string): boolean {
  if (key.endsWith("Return")) return Boolean(terminal.configuration.returnIsFunction);
  if (key.endsWith("Line")) return terminal.lineKeysSend || (terminal.is6530 && terminal.protect);
  return true;
}

function upperCaseOf(byte: number): number {
  return String.fromCharCode(byte).replace(/[a-z]/, (one) => one.toUpperCase()).charCodeAt(0);
}

function admits(terminal: TandemTerminal, field: Field, byte: number): boolean {
  return !(field.extended & EXTENDED.alternateDeviceOnly) && dataTypeAdmits(terminal, field, byte);
}

function markModified(terminal: TandemTerminal, field: Field | undefined): void {
  if (!field) return;
  field.data |= DATA.modified;
  terminal.keyboardLatch = true;
}

function move(how: moves.Move): Key {
  return (terminal, page) => how(page, terminal.tabs);
}

/** A key that changes the text at the cursor, if the operator may. */
function edit(change: (page: Page, cursor: number) => void): Key {
  return (terminal, page) => {
    if (!page.isOpen(page.cursor)) return;
    change(page, page.cursor);
    markModified(terminal, page.fieldAt(page.cursor));
  };
}

function tabStop(on: boolean): Key {
  return (terminal, page) => page.protect || terminal.tabs.set(page.cursor % page.cols, on);
}

const deleteChar = edit((page, cursor) => page.shiftText(cursor, -1));

const LOCAL_KEYS: Readonly<Record<string, Key>> = {
  "Tab": move(moves.tab),
  "BackTab": move(moves.backTab),
  "Return": move(moves.nextLine),
  "Shift+Return": move(moves.lineStart),
  "Ctrl+Return": move(moves.endOfLine),
  "Up": move(moves.up),
  "Down": move(moves.down),
  "Left": move(moves.left),
  "Right": move(moves.right),
  "Home": move(moves.home),
  "Ctrl+Home": move(moves.endOfPage),
  "End": move(moves.homeDown),
  "Backspace": (terminal, page) => {
    moves.left(page, terminal.tabs);
    if (terminal.insertMode) deleteChar(terminal, page);
  },
  "InsertMode": (terminal) => terminal.insertMode = true,
  "InsertChar": (terminal, page) => {
    if (terminal.insertMode) terminal.insertMode = false;
    else edit((page, cursor) => page.shiftText(cursor, 1))(terminal, page);
  },
  "DeleteChar": deleteChar,
  "InsertLine": (_, page) => page.shiftLines(page.cursor, 1),
  "DeleteLine": (_, page) => page.shiftLines(page.cursor, -1),
  "EraseLine": edit((page, cursor) => page.erase(cursor, page.endAt(cursor))),
  "ErasePage": (terminal, page) => {
    for (const field of page.eraseOpen(page.cursor)) markModified(terminal, field);
  },
  "SetTab": tabStop(true),
  "ClearTab": tabStop(false),
  "ClearAllTabs": (terminal, page) => page.protect || terminal.tabs.clear(),
  // SO and SI, the only control codes that the keyboard gives in this mode.
  "Ctrl+N": (terminal) => terminal.shiftedOut = terminal.is6530,
  "Ctrl+O": (terminal) => terminal.shiftedOut = false,
  "Print": (terminal, page) => printMemory(terminal, page),
};

export const BLOCK_KEYS: readonly string[] = [...KEY_CODES.keys(), ...Object.keys(LOCAL_KEYS)];
