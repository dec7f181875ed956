import { CommandTable } from "../../../screen/command_table.ts";
import type { Emulator, EmulatorOptions } from "../../../screen/emulator.ts";
import { defineDialect } from "../../../screen/parser.ts";
import { hasControl } from "../../../text/cells.ts";
import { assertKey } from "../../ansi/emulator/keys.ts";
import { COMMANDS } from "./commands.ts";
import { codeOf, KEY_NAMES } from "./keyboard.ts";
import { Xterm } from "./terminal.ts";

const DIALECT = defineDialect<Xterm>({
  commands: new CommandTable(Object.values(COMMANDS).flat()),
  print: (terminal, bytes, from, to) => terminal.printAscii(bytes, from, to),
  printEightBit: (terminal, bytes, from, to) => terminal.printUtf8(bytes, from, to),
  markers: "prefix",
});

const encoder = new TextEncoder();

export function emulateXterm(options: EmulatorOptions = {}): Emulator {
  const terminal = new Xterm(DIALECT, options);
  return {
    keys: KEY_NAMES,
    write: (bytes) => terminal.parser.write(bytes),
    type(text): void {
      const printable = [...text].filter((character) => !hasControl(character)).join("");
      if (printable !== text) options.onBell?.();
      if (printable) options.onSend?.(encoder.encode(printable));
    },
    press(key): void {
      assertKey(key, KEY_NAMES, "xterm");
      terminal.send(codeOf(key, terminal.applicationCursorKeys));
    },
    snapshot: () => terminal.snapshot(),
    inputAreas: () => [],
  };
}
