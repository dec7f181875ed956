import { type Family, type Model, type Traits, withVariants } from "../model.ts";
import { tandemDriver } from "./driver/driver.ts";
import { enterKeyOf, PAGING_KEYS } from "./driver/input.ts";
import { COMMANDS } from "./emulator/commands/all.ts";
import { TandemEmulator } from "./emulator/emulator.ts";
import { modelIdOf, type ModelName, type Profile, PROFILES } from "./profiles.ts";

const TERMINAL_TYPES: Readonly<Record<ModelName, readonly string[]>> = {
  "6520": ["TN6520", "T6520"],
  "6524": ["TN6524", "T6524"],
  "6530": [
    "TN6530-8",
    "TN6530",
    "TN653X",
    "UB6530",
    "UB653X",
    "6530",
    "653X",
    "T6530",
    "tandem653",
    "t653x",
  ],
  "TS530": ["TS530"],
};

/** NonStop's telnet server forces 7-bit data for this type, and 8-bit for `TN6530-8`. */
const SEVEN_BIT_TYPE = "TN6530";

/** The driver goes by `profile`, which may use less than the `hardware` has. */
function modelOf(hardware: Profile, profile: Profile): Model {
  const types = TERMINAL_TYPES[profile.name];
  return {
    id: modelIdOf(profile),
    title: `Tandem ${profile.name}`,
    terminalTypes: profile.eightBit === hardware.eightBit ? types : [SEVEN_BIT_TYPE],
    // TN6530 negotiates no binary mode, even for 8-bit text.
    line: {
      encoding: profile.eightBit ? "latin-1" : "ascii",
      flowControl: false,
      telnetOptions: [],
      telnetInSsh: true,
    },
    appearance: { phosphor: profile.name === "TS530" ? "white" : "green", cursor: "underline" },
    hostLanguages: ["tal", "scobol"],
    hostName: `T16-${profile.series}`,
    keyNames: { Enter: enterKeyOf(profile), ...PAGING_KEYS },
    driver: tandemDriver(profile),
    emulate: (options = {}) => new TandemEmulator(hardware, options),
  };
}

function withTraits(hardware: Profile): Model {
  const refine = (profile: Profile, { color, terminalType }: Traits): Profile => ({
    ...profile,
    hasColor: hardware.hasColor && (color ?? profile.hasColor),
    eightBit: terminalType === undefined
      ? profile.eightBit
      : hardware.eightBit && terminalType.toUpperCase() !== SEVEN_BIT_TYPE,
  });
  return withVariants(hardware, refine, (profile) => modelOf(hardware, profile));
}

export const tandemFamily: Family = {
  id: "tandem",
  title: "Tandem 6520 and 6530",
  models: PROFILES.map(withTraits),
  commands: COMMANDS,
};
