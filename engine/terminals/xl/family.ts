import { type Family, type Model, SEVEN_BIT_LINE } from "../model.ts";
import { PAGING_STAND_INS } from "../paging.ts";
import { xlDriver } from "./driver/driver.ts";
import { COMMANDS } from "./emulator/commands/tables.ts";
import { XlEmulator } from "./emulator/emulator.ts";
import { AMBASSADOR, GENIE, GURU, type Variant } from "./variant.ts";

function model(id: string, name: string, variant: Variant, terminalTypes: string[]): Model {
  return {
    id,
    title: `Ann Arbor ${name} XL`,
    terminalTypes,
    line: SEVEN_BIT_LINE,
    appearance: { phosphor: "white", cursor: "block" },
    keyNames: { Enter: "Send", ...PAGING_STAND_INS },
    driver: xlDriver(variant),
    emulate: (options) => new XlEmulator(variant, options),
  };
}

/** A type, and its entries for other sizes, a status line (`s`) and reverse video (`rv`). */
function withKin(type: string, suffixes: string): string[] {
  return [type, ...suffixes.split(" ").map((suffix) => `${type}-${suffix}`)];
}

const AMBASSADOR_TYPES = [
  ...withKin(
    "aaa",
    "18 20 22 24 26 28 30 36 40 48 60 db ctxt s s-ctxt 30-s 60-s " +
      "rv 18-rv 24-rv 30-rv 36-rv 40-rv 48-rv 60-rv s-rv 30-s-rv 60-s-rv",
  ),
  "ambassador",
  "ambas",
];
const GURU_TYPES = withKin("guru", "24 33 44 76 76-w 76-wm 76-lp nctxt rv s 33-s 44-s 76-s 76-w-s");

/** The terminal types are terminfo's, which has none for the Genie+. */
export const xlFamily: Family = {
  id: "xl",
  title: "Ann Arbor XL series",
  commands: COMMANDS,
  models: [
    model("xl-genie", "Genie+", GENIE, ["genie", "genie+"]),
    model("xl-ambassador", "Ambassador", AMBASSADOR, AMBASSADOR_TYPES),
    model("xl-guru", "Guru", GURU, GURU_TYPES),
  ],
};
