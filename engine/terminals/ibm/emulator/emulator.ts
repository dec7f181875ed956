/** The IBM 3278 and 3279. `docs/terminals/ibm.md` lists where it follows today's emulators. */
import { InputError } from "../../../errors.ts";
import type { Size } from "../../../form/schema.ts";
import type { CommandInfo } from "../../../screen/commands.ts";
import type { Emulator, EmulatorOptions } from "../../../screen/emulator.ts";
import { suggest } from "../../../text/suggest.ts";
import { MODEL_SCREENS, type Profile } from "../profile.ts";
import { DEFAULT_SCREEN } from "../protocol.ts";
import { RECORD_COMMANDS } from "./commands.ts";
import { attributeCellsOf, inputAreasOf, snapshotOf } from "./display.ts";
import { KEYS, pressKey, typeText } from "./keyboard.ts";
import { FORMAT_CONTROLS, ORDERS } from "./orders.ts";
import { RecordParser } from "./parser.ts";
import { QUERY_REPLIES } from "./query_replies.ts";
import { STRUCTURED_FIELDS } from "./structured_fields.ts";
import { DisplayStation } from "./terminal.ts";

export const COMMANDS: Readonly<Record<string, readonly CommandInfo[]>> = {
  "Commands": RECORD_COMMANDS,
  "Orders": ORDERS,
  "Format controls": FORMAT_CONTROLS,
  "Structured fields": STRUCTURED_FIELDS,
  "Query replies": QUERY_REPLIES,
};

const USUAL_MODEL = 4;

export function emulate3270(profile: Profile, options: EmulatorOptions = {}): Emulator {
  const alternate = profile.alternate ?? screenHolding(options.size);
  const terminal = new DisplayStation(profile, alternate, options);
  const parser = new RecordParser(terminal);
  return {
    keys: KEYS,
    write: (bytes) => parser.write(bytes),
    type: (text) => typeText(terminal, text),
    press(key): void {
      if (KEYS.includes(key)) return pressKey(terminal, key);
      const problem = `${profile.id} has no key ${JSON.stringify(key)}`;
      throw new InputError(`${problem}; ${suggest(key, KEYS)}`);
    },
    snapshot: () => snapshotOf(terminal),
    inputAreas: () => inputAreasOf(terminal),
    attributeCells: () => attributeCellsOf(terminal),
  };
}

/** A model 4's screen; or, for more than the default screen holds, the first that has room. */
function screenHolding({ rows, cols }: Size = DEFAULT_SCREEN): Size {
  const [, ...alternates] = MODEL_SCREENS.values();
  const needsMore = rows > DEFAULT_SCREEN.rows || cols > DEFAULT_SCREEN.cols;
  const fitting = alternates.find((screen) => screen.rows >= rows && screen.cols >= cols);
  return needsMore && fitting ? fitting : MODEL_SCREENS.get(USUAL_MODEL)!;
}
