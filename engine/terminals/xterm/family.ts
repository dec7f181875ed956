import { type Family, type Model, type Traits, withVariants } from "../model.ts";
import { xtermDriver, type XtermSettings } from "./driver/driver.ts";
import { COMMANDS } from "./emulator/commands.ts";
import { emulateXterm } from "./emulator/emulator.ts";

/** PuTTY ignores the line-drawing set in UTF-8, and calls itself `xterm` as installed. */
const PUTTY_TYPES = ["xterm", "putty", "putty-256color"];

/** Each of these has REP, on which the short stream relies. */
const TERMINAL_TYPES = [
  ...PUTTY_TYPES,
  "xterm-256color",
  "xterm-direct",
  "xterm-kitty",
  "xterm-ghostty",
  "tmux",
  "tmux-256color",
  "alacritty",
  "foot",
  "wezterm",
];

function refine(settings: XtermSettings, { color, terminalType }: Traits): XtermSettings {
  return {
    color: color ?? settings.color,
    unicodeFrames: terminalType ? PUTTY_TYPES.includes(terminalType) : settings.unicodeFrames,
  };
}

function modelOf(settings: XtermSettings): Model {
  return {
    id: "xterm",
    title: "xterm",
    terminalTypes: TERMINAL_TYPES,
    line: { encoding: "utf-8", flowControl: true, telnetOptions: ["binary"] },
    appearance: { phosphor: "white", cursor: "block" },
    driver: xtermDriver(settings),
    emulate: emulateXterm,
  };
}

export const xtermFamily: Family = {
  id: "xterm",
  title: "xterm and its kin",
  commands: COMMANDS,
  models: [withVariants({ color: true, unicodeFrames: false }, refine, modelOf)],
};
