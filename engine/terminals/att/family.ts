import { type Family, SEVEN_BIT_LINE } from "../model.ts";
import { att610Driver } from "./driver/driver.ts";
import { COMMANDS } from "./emulator/commands/all.ts";
import { Att610Emulator } from "./emulator/emulator.ts";

export const attFamily: Family = {
  id: "att",
  title: "AT&T 610",
  commands: COMMANDS,
  models: [{
    id: "att-610",
    title: "AT&T 610",
    terminalTypes: [
      "att610",
      "att610-w",
      "att610-103k",
      "att610-103k-w",
      "att610bct",
      "610bct",
      "610",
    ],
    line: SEVEN_BIT_LINE,
    appearance: { phosphor: "green", cursor: "block" },
    driver: att610Driver,
    emulate: (options) => new Att610Emulator(options),
  }],
};
