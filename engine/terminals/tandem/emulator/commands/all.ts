/** Every command, and the dialect that each model speaks in each mode. */
import { CommandTable } from "../../../../screen/command_table.ts";
import { defineDialect, type Dialect } from "../../../../screen/parser.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { BYTE } from "../../../../text/bytes.ts";
import type { Profile } from "../../profiles.ts";
import type { Mode } from "../../protocol.ts";
import type { TandemTerminal } from "../terminal.ts";
import { colorCommands } from "./color.ts";
import { conversationalCommands } from "./conversational.ts";
import { cursorCommands } from "./cursor.ts";
import { esc, type TandemCommand } from "./declare.ts";
import { deviceCommands } from "./devices.ts";
import { editingCommands } from "./editing.ts";
import { fieldCommands } from "./fields.ts";
import { generalCommands, lineCommands } from "./general.ts";
import { pageCommands } from "./pages.ts";
import { actsInPassing, withOperandsSifted } from "./passing.ts";
import { readCommands } from "./reads.ts";
import { reportCommands } from "./reports.ts";
import { print } from "./text.ts";

export const COMMANDS: Readonly<Record<string, readonly TandemCommand[]>> = {
  "The conversational screen": conversationalCommands,
  "Cursor, buffer address and tabs": cursorCommands,
  "Fields and attributes": fieldCommands,
  "Editing and compression": editingCommands,
  "Pages": pageCommands,
  "Reading a page": readCommands,
  "Keyboard, message and resets": generalCommands,
  "Status and configuration": reportCommands,
  "Colour": colorCommands,
  "Devices and the user's machine": deviceCommands,
  "The line": lineCommands,
};

/** The most that any `ESC -` command takes is 11, none above 65535. */
const MAX_PARAMS = 16;
const MAX_PARAM = 999_999;

/** After ESC these would start a longer sequence on an ANSI terminal. Here each ends one. */
const ANSI_INTRODUCERS = " !\"#$%&'()*+,-./[";

type Dialects = Readonly<Record<Mode, Dialect<TandemTerminal>>>;
const dialects = new Map<Profile, Dialects>();

export function dialectsOf(profile: Profile): Dialects {
  if (!dialects.has(profile)) {
    const block = dialectOf(profile, "block");
    dialects.set(profile, { block, conversational: dialectOf(profile, "conversational") });
  }
  return dialects.get(profile)!;
}

function dialectOf(profile: Profile, mode: Mode): Dialect<TandemTerminal> {
  const own = Object.values(COMMANDS).flat().filter((command) =>
    (command.mode ?? mode) === mode && (command.models?.includes(profile.name) ?? true)
  );
  if (profile.series === "6530") own.push(esc("-", "?", "Unknown sequence", readExtended));
  const unknown = [...ANSI_INTRODUCERS]
    .filter((byte) => !own.some(({ kind, selector }) => kind === "esc" && selector === byte))
    .map((byte) => esc(byte, "?", "Unknown sequence", reportUnknown));
  return defineDialect({
    commands: new CommandTable([...own, ...unknown].map(withOperandsSifted).map(endingMessage)),
    print,
    unknown: (terminal) => terminal.messagePaused = false,
    sevenBit: profile.series === "6520",
    markers: "prefix",
  });
}

/** Only `ESC 6` carries on the message that its ESC has paused. */
function endingMessage(command: TandemCommand): TandemCommand {
  if (command.kind !== "esc" || command.selector === "6") return command;
  return {
    ...command,
    run: (terminal, params, marked) => {
      terminal.messagePaused = false;
      return command.run(terminal, params, marked);
    },
  };
}

function reportUnknown(terminal: TandemTerminal): void {
  terminal.report("unknown", "Unknown sequence");
}

/** Reads an `ESC -` command's parameters and final byte, and then whatever that command takes. */
function readExtended(terminal: TandemTerminal): Reader {
  const params: (number | undefined)[] = [undefined];
  let rest: Reader | void;
  return (byte) => {
    if (rest) return rest(byte);
    if (actsInPassing(terminal, byte) || addToParams(params, byte)) return "more";
    const command = terminal.parser.dialect.commands.csi.find(byte);
    if (!command) {
      reportUnknown(terminal);
      return byte < BYTE.SP ? "before" : "done";
    }
    terminal.extended = command;
    rest = command.run(terminal, params, 0);
    return rest ? "more" : "done";
  };
}

function addToParams(params: (number | undefined)[], byte: number): boolean {
  const character = String.fromCharCode(byte);
  if (character >= "0" && character <= "9") {
    params.push(Math.min((params.pop() ?? 0) * 10 + Number(character), MAX_PARAM));
    return true;
  }
  if (character === ";" && params.length < MAX_PARAMS) params.push(undefined);
  return character === ";";
}
