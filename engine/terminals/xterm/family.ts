import type { Family } from "../model.ts";
import { xtermDriver } from "./driver/driver.ts";
import { COMMANDS } from "./emulator/commands.ts";
import { emulateXterm } from "./emulator/emulator.ts";

export const xtermFamily: Family = {
  id: "xterm",
  title: "xterm and its kin",
  commands: COMMANDS,
  models: [{
    id: "xterm",
    title: "xterm",
    // Each of these has REP, on which the short stream relies.
    terminalTypes: [
      "xterm",
      "xterm-256color",
      "xterm-direct",
      "xterm-kitty",
      "xterm-ghostty",
      "tmux",
      "tmux-256color",
      "alacritty",
      "foot",
      "wezterm",
    ],
    line: { encoding: "utf-8", flowControl: true, telnetOptions: ["binary"] },
    appearance: { phosphor: "white", cursor: "block" },
    driver: xtermDriver,
    emulate: emulateXterm,
  }],
};
