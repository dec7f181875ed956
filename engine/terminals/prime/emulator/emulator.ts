/** The Prime PT250 with the DSC option, after its Programmer's Guide, on a 7-bit line. */
import { CommandTable } from "../../../screen/command_table.ts";
import type { Emulator, EmulatorOptions, InputArea, Snapshot } from "../../../screen/emulator.ts";
import { defineDialect } from "../../../screen/parser.ts";
import { ASCII, type ByteString, toBytes } from "../../../text/bytes.ts";
import { COMMANDS } from "./commands/all.ts";
import { inputAreasOf, snapshotOf } from "./display.ts";
import { KEYS, press, type } from "./keyboard.ts";
import { Pt250Terminal } from "./terminal.ts";
import { print } from "./text.ts";

const DIALECT = defineDialect<Pt250Terminal>({
  commands: new CommandTable(Object.values(COMMANDS).flat()),
  print,
  unknown(terminal) {
    if (terminal.sequence().startsWith(ASCII.ESC)) terminal.complain("INVALID CMD");
  },
  sevenBit: true,
  markers: "parameter",
});

export class Pt250 implements Emulator {
  readonly keys: readonly string[] = KEYS;
  readonly #terminal: Pt250Terminal;

  constructor(options: EmulatorOptions = {}) {
    this.#terminal = new Pt250Terminal(DIALECT, options);
  }

  write(bytes: Uint8Array): void {
    this.#terminal.lineParser.write(bytes);
  }

  type(text: string): void {
    type(this.#terminal, text, this.#obey);
  }

  press(key: string): void {
    press(this.#terminal, key, this.#obey);
  }

  snapshot(): Snapshot {
    return snapshotOf(this.#terminal);
  }

  inputAreas(): InputArea[] {
    return inputAreasOf(this.#terminal);
  }

  readonly #obey = (bytes: ByteString): void => {
    this.#terminal.fromKeyboard = true;
    this.#terminal.keyParser.write(toBytes(bytes));
    this.#terminal.fromKeyboard = false;
  };
}
