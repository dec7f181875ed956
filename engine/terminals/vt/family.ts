import { type Family, type Model, SEVEN_BIT_LINE, type Traits, withVariants } from "../model.ts";
import { vtDriver } from "./driver/driver.ts";
import { keyNamesOf } from "./driver/keyboard.ts";
import { VT100_COMMANDS, VT220_ADDITIONS } from "./emulator/commands.ts";
import { emulateVt } from "./emulator/emulator.ts";
import type { Profile } from "./profile.ts";

const EIGHT_BIT_TYPES = ["vt220-8bit", "vt220-8", "vt200-8bit", "vt200-8"];

/** Terminfo's names and RFC 1091's. A later DEC terminal does all that a VT220 does. */
const TERMINAL_TYPES = {
  VT100: ["vt100", "vt100-am", "vt100-nam", "vt100-w", "vt101", "vt102", "dec-vt100", "minicom"],
  VT220: [
    "vt220",
    "vt220-w",
    "vt200",
    "vt320",
    "vt420",
    "vt510",
    "vt520",
    "dec-vt220",
    ...EIGHT_BIT_TYPES,
  ],
};

function refine(profile: Profile, { terminalType }: Traits): Profile {
  return terminalType ? { ...profile, eightBit: EIGHT_BIT_TYPES.includes(terminalType) } : profile;
}

function modelOf(profile: Profile): Model {
  return {
    id: profile.name.toLowerCase(),
    title: `DEC ${profile.name}`,
    terminalTypes: profile.eightBit ? EIGHT_BIT_TYPES : TERMINAL_TYPES[profile.name],
    line: profile.eightBit
      ? { encoding: "latin-1", flowControl: true, telnetOptions: ["binary"] }
      : SEVEN_BIT_LINE,
    appearance: { phosphor: profile.name === "VT100" ? "white" : "amber", cursor: "block" },
    keyNames: keyNamesOf(profile),
    driver: vtDriver(profile),
    emulate: (options) => emulateVt(profile, options),
  };
}

export const vtFamily: Family = {
  id: "vt",
  title: "DEC VT100 and VT220",
  commands: { ...VT100_COMMANDS, "On a VT220 only": VT220_ADDITIONS },
  models: [
    modelOf({ name: "VT100", eightBit: false }),
    withVariants<Profile>({ name: "VT220", eightBit: false }, refine, modelOf),
  ],
};
