import type { Family, Model } from "../model.ts";
import { tandemDriver } from "./driver/driver.ts";
import { enterKeyOf } from "./driver/input.ts";
import { COMMANDS } from "./emulator/commands/all.ts";
import { TandemEmulator } from "./emulator/emulator.ts";
import { modelIdOf, type ModelName, type Profile, PROFILES } from "./profiles.ts";

const TERMINAL_TYPES: Readonly<Record<ModelName, readonly string[]>> = {
  "6520": ["TN6520", "T6520"],
  "6524": ["TN6524", "T6524"],
  "6530": ["TN6530-8", "TN6530", "TN653X", "UB6530", "UB653X", "T6530", "tandem653", "t653x"],
  "TS530": ["TS530"],
};

function modelOf(profile: Profile): Model {
  return {
    id: modelIdOf(profile),
    title: `Tandem ${profile.name}`,
    terminalTypes: TERMINAL_TYPES[profile.name],
    // TN6530 negotiates no binary mode, even for 8-bit text.
    line: {
      encoding: profile.series === "6530" ? "latin-1" : "ascii",
      flowControl: false,
      telnetOptions: [],
      telnetInSsh: true,
    },
    appearance: { phosphor: profile.name === "TS530" ? "white" : "green", cursor: "underline" },
    hostLanguages: ["tal", "scobol"],
    hostName: `T16-${profile.series}`,
    keyNames: { Enter: enterKeyOf(profile) },
    driver: tandemDriver(profile),
    emulate: (options = {}) => new TandemEmulator(profile, options),
  };
}

export const tandemFamily: Family = {
  id: "tandem",
  title: "Tandem 6520 and 6530",
  models: PROFILES.map(modelOf),
  commands: COMMANDS,
};
