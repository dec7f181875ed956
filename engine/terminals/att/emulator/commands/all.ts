import { type Command, commandsFor } from "../../../../screen/commands.ts";
import { cursorCommands, editCommands, scrollCommands } from "../../../ansi/emulator/commands.ts";
import type { Att610 } from "../terminal.ts";
import { controlCommands, repeatCommand } from "./controls.ts";
import { labelCommands } from "./labels.ts";
import { lookCommands } from "./looks.ts";
import { modeCommands } from "./modes.ts";
import { printerCommands } from "./printing.ts";
import { reportCommands } from "./reports.ts";

const { esc, csi } = commandsFor<Att610>();

const EXTRA = { note: "not in the manual, but the terminfo entry scrolls with it" };

/** What comes back when the host or the local echo returns a key that has no local function. */
const echoedKeys: readonly Command<Att610>[] = [
  ...["N", "O"].map((final) => esc(final, "KEY", "A function key", () => {}, { operands: 1 })),
  ...["9", "0"].map((final) => esc(final, "KEY", "Begin or End", () => {})),
  ...["U", "V", " @", " A"].map((final) => csi(final, "KEY", "Page or a shifted arrow", () => {})),
].map((command) => ({ ...command, state: "ignored" }));

export const COMMANDS: Readonly<Record<string, readonly Command<Att610>[]>> = {
  "Control codes": controlCommands,
  "Cursor": cursorCommands,
  "Editing": [
    ...editCommands,
    repeatCommand,
    ...scrollCommands.map((one) => ({ ...one, ...EXTRA })),
  ],
  "Attributes and character sets": lookCommands,
  "Status line and labels": labelCommands,
  "Modes and options": modeCommands,
  "Reports": reportCommands,
  "Printer": printerCommands,
  "Echoed keys": echoedKeys,
};
