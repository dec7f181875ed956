/** Modes and options, and the commands that reset, save and restore them. */
import { type Command, commandsFor, type Params } from "../../../../screen/commands.ts";
import { readCount, type Reader } from "../../../../screen/readers.ts";
import { BYTE, CSI } from "../../../../text/bytes.ts";
import { type Modes, setModes } from "../../../ansi/emulator/commands.ts";
import { choose, MAX_ENTER_STRING, type Option, type Settings } from "../settings.ts";
import { type Att610, pictureOf } from "../terminal.ts";

const { esc, csi } = commandsFor<Att610>();

const MONITOR_MODE = 13;
export const START_MONITORING = `${CSI}${MONITOR_MODE}h`;

/** Longer than the reset of every mode at once. */
const MONITOR_MEMORY = 32;
const RESET_MODES = /^\[([\d;]*)l$/;

const ENTER_KEY = 25;
const DOWNLOADED: Readonly<Record<number, Option>> = {
  1: "speed",
  3: "sendParity",
  8: "returnKey",
};

function option<Name extends Option>(
  name: Name,
  set: Settings[Name],
  reset: Settings[Name],
): Modes<Att610>[number] {
  return ({ settings }, on) => settings[name] = on ? set : reset;
}

const MODES: Modes<Att610> = {
  4: (terminal, on) => terminal.inserting = on,
  12: option("localEcho", "off", "on"),
  [MONITOR_MODE]: option("monitorMode", "on", "off"),
  20: option("newlineOnLf", "yes", "no"),
};

const PRIVATE_MODES: Modes<Att610> = {
  3: (terminal, on) => {
    terminal.settings.columns = on ? "132" : "80";
    if (terminal.cols !== Number(terminal.settings.columns)) terminal.reformat();
  },
  4: option("scrolling", "smth", "jump"),
  5: option("reverseVideo", "yes", "no"),
  6: (terminal, on) => terminal.setOrigin(on),
  7: option("autowrap", "on", "off"),
  10: (terminal, on) => terminal.blanked = on,
  11: option("cursorType", "line", "blck"),
  12: option("cursorBlink", "yes", "no"),
  13: option("labels", "off", "on"),
  14: option("cartridge", "used", "idle"),
  15: option("checkParity", "yes", "no"),
  16: option("keyClick", "on", "off"),
  25: (terminal, on) => terminal.cursorVisible = on,
};

/** While monitor mode is on, shows every byte and obeys nothing but the sequence that ends it. */
function monitor(terminal: Att610): Reader | undefined {
  if (terminal.settings.monitorMode === "off") return undefined;
  const { printer } = terminal;
  let sinceEscape: string | undefined;
  return (byte) => {
    const character = String.fromCharCode(byte);
    terminal.put(
      byte < BYTE.SP || byte === BYTE.DEL ? pictureOf(byte) : terminal.charset?.[byte] ?? byte,
    );
    if (byte >= BYTE.LF && byte <= BYTE.FF) terminal.newLine();
    if (printer.onLine) printer.print(character);

    sinceEscape = byte === BYTE.ESC ? "" : sinceEscape?.concat(character).slice(0, MONITOR_MEMORY);
    const modes = RESET_MODES.exec(sinceEscape ?? "")?.[1].split(";").map(Number);
    if (!modes?.includes(MONITOR_MODE)) return "more";
    setModes(terminal, MODES, modes, false);
    printer.skipCommand();
    return "done";
  };
}

function download(terminal: Att610, [option = 0, value = 0]: Params): Reader | void {
  if (option === ENTER_KEY && value > 0) {
    return readCount(value, (string) => {
      terminal.settings.enterKey = string.slice(0, MAX_ENTER_STRING);
      if (value > MAX_ENTER_STRING) terminal.report("invalid", "Enter sends 4 characters at most");
    });
  }
  if (!(option in DOWNLOADED && choose(terminal.settings, DOWNLOADED[option], value))) {
    terminal.report("invalid", `There is no option ${option} with a value ${value}`);
  }
}

const MODE_NOTE = { note: "4 insert, 12 no local echo, 13 monitor, 20 new line on LF" };
const PRIVATE_NOTE = {
  note: "3 wide, 5 reverse, 6 origin, 7 wrap, 10 blank, 13 no labels, 25 cursor; " +
    "4, 11, 12 and 14 to 16 are stored",
};

export const modeCommands: readonly Command<Att610>[] = [
  csi("h", "SM", "Set modes", (terminal, modes) => {
    setModes(terminal, MODES, modes, true);
    return monitor(terminal);
  }, MODE_NOTE),
  csi("l", "RM", "Reset modes", (terminal, modes) => {
    setModes(terminal, MODES, modes, false);
  }, MODE_NOTE),
  csi("?h", "SPM", "Set private modes", (terminal, modes) => {
    setModes(terminal, PRIVATE_MODES, modes, true);
  }, PRIVATE_NOTE),
  csi("?l", "RPM", "Reset private modes", (terminal, modes) => {
    setModes(terminal, PRIVATE_MODES, modes, false);
  }, PRIVATE_NOTE),
  csi("|", "OPT", "Download an option", download, {
    note: "8 Return, 25 Enter and its string; 1 speed and 3 parity are stored",
  }),
  esc("Q", "SAVE", "Save the options", (terminal) => {
    terminal.savedSettings = { ...terminal.settings };
  }, { note: "kept until the emulator is dropped" }),
  esc("R", "REST", "Restore the saved options", (terminal) => {
    terminal.settings = { ...terminal.savedSettings };
    terminal.reformat();
    return monitor(terminal);
  }),
  esc("c", "RIS", "Reset", (terminal) => terminal.reset()),
];
