/** The part of xterm that forms need, and enough more for a plain curses program. */
import { type Command, commandsFor } from "../../../screen/commands.ts";
import { type Reader, readUntil } from "../../../screen/readers.ts";
import { BYTE } from "../../../text/bytes.ts";
import {
  charsetCommands,
  controlCommands,
  countOf,
  cursorCommands,
  editCommands,
  eraseCharactersCommand,
  lineFeedCommands,
  mediaCopyCommand,
  type Modes,
  scrollCommands,
  setModes,
  statusCommand,
} from "../../ansi/emulator/commands.ts";
import { selectRendition } from "../../ansi/emulator/rendition.ts";
import type { Xterm } from "./terminal.ts";

const { control, esc, csi } = commandsFor<Xterm>();

const RESIZE_IN_CHARACTERS = 8;

const nothing = (): void => {};

const MODES: Modes<Xterm> = {
  4: (terminal, on) => terminal.inserting = on,
  20: nothing,
};

const PRIVATE_MODES: Modes<Xterm> = {
  1: (terminal, on) => terminal.applicationCursorKeys = on,
  6: (terminal, on) => terminal.setOrigin(on),
  7: (terminal, on) => terminal.wraps = on,
  25: (terminal, on) => terminal.cursorVisible = on,
  1049: (terminal, on) => terminal.useAlternateScreen(on),
  2004: nothing,
};

const MODE_NOTE = { state: "partial", note: "4 insert; 20 is taken and has no effect" } as const;
const PRIVATE_NOTE = {
  state: "partial",
  note: "1 cursor keys, 6 origin, 7 wrap, 25 cursor, 1049 alternate screen; 2004 has no effect",
} as const;

/** The string ends at BEL, or at the ESC of its terminator. */
function refuseString(terminal: Xterm): Reader {
  return readUntil(
    (byte) => byte === BYTE.ESC ? "before" : byte === BYTE.BEL ? "done" : "more",
    () => terminal.report("refused", "Control strings are not obeyed"),
  );
}

export const COMMANDS: Readonly<Record<string, readonly Command<Xterm>[]>> = {
  "Control codes": [
    ...controlCommands,
    control(BYTE.NUL, "NUL", "Padding", nothing, { state: "ignored" }),
    ...lineFeedCommands,
  ],
  "Cursor": [
    ...cursorCommands,
    csi("G", "CHA", "Cursor to a column", (terminal, params) => {
      terminal.place(terminal.row, countOf(params) - 1);
    }),
    csi("d", "VPA", "Cursor to a row", (terminal, params) => {
      terminal.address(countOf(params), terminal.col + 1);
    }),
  ],
  "Editing": [
    ...editCommands,
    eraseCharactersCommand,
    ...scrollCommands,
    csi("b", "REP", "Repeat the last character", (terminal, params) => {
      if (terminal.last) terminal.put(terminal.last, countOf(params));
    }),
  ],
  "Looks": [
    csi("m", "SGR", "Select graphic rendition", (terminal, params) => {
      terminal.look = selectRendition(terminal.look, params);
    }, { state: "partial", note: "eight colours; no italics" }),
    ...charsetCommands,
  ],
  "Modes and reports": [
    csi("h", "SM", "Set modes", (terminal, all) => setModes(terminal, MODES, all, true), MODE_NOTE),
    csi(
      "l",
      "RM",
      "Reset modes",
      (terminal, all) => setModes(terminal, MODES, all, false),
      MODE_NOTE,
    ),
    csi("?h", "DECSET", "Set private modes", (terminal, all) => {
      setModes(terminal, PRIVATE_MODES, all, true);
    }, PRIVATE_NOTE),
    csi("?l", "DECRST", "Reset private modes", (terminal, all) => {
      setModes(terminal, PRIVATE_MODES, all, false);
    }, PRIVATE_NOTE),
    esc(">", "DECKPNM", "The keypad sends digits", nothing, { note: "it always does" }),
    esc("c", "RIS", "Reset", (terminal) => terminal.reset()),
    csi("t", "XTWINOPS", "Resize the window", (terminal, [operation, rows, cols]) => {
      if (operation !== RESIZE_IN_CHARACTERS) terminal.report("refused", "Only resizing is obeyed");
      else terminal.resize({ rows: rows || terminal.rows, cols: cols || terminal.cols });
    }, { state: "partial", note: "8 only; it blanks the screen" }),
    statusCommand,
    mediaCopyCommand,
    esc("]", "OSC", "Operating system command", refuseString, { state: "refused" }),
    esc("P", "DCS", "Device control string", refuseString, { state: "refused" }),
    esc("\\", "ST", "String terminator", nothing, { state: "ignored" }),
  ],
};
