import { type Family, SEVEN_BIT_LINE } from "../model.ts";
import { pt250Driver } from "./driver/driver.ts";
import { KEY_NAMES } from "./driver/input.ts";
import { COMMANDS } from "./emulator/commands/all.ts";
import { modeRows } from "./emulator/commands/device.ts";
import { Pt250 } from "./emulator/emulator.ts";

export const primeFamily: Family = {
  id: "prime",
  title: "Prime PT250",
  models: [{
    id: "prime-pt250",
    title: "Prime PT250",
    terminalTypes: ["pt250", "pt250w", "pt200", "pt200w"],
    line: SEVEN_BIT_LINE,
    appearance: { phosphor: "white", cursor: "block" },
    keyNames: KEY_NAMES,
    driver: pt250Driver,
    emulate: (options) => new Pt250(options),
  }],
  commands: { ...COMMANDS, "Modes": modeRows },
};
