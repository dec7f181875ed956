/** The Prime PT250 with the DSC option, after its Programmer's Guide, on a 7-bit line. */
import { CommandTable } from "../../../screen/command_table.ts";
import type {
  Emulator,
  EmulatorOptions,
  InputArea,
  Snapshot,
  Trace,
} from "../../../screen/emulator.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { ASCII, type ByteString, toBytes } from "../../../text/bytes.ts";
import { COMMANDS } from "./commands/all.ts";
import { inputAreasOf, snapshotOf } from "./display.ts";
import { KEYS, press, type } from "./keyboard.ts";
import { Pt250Terminal } from "./terminal.ts";
import { print } from "./text.ts";

const DIALECT: Dialect<Pt250Terminal> = {
  commands: new CommandTable(Object.values(COMMANDS).flat()),
  print,
  unknown(terminal) {
    if (terminal.sequence().startsWith(ASCII.ESC)) terminal.complain("INVALID CMD");
  },
  sevenBit: true,
  markers: "parameter",
};

export class Pt250 implements Emulator {
  readonly keys: readonly string[] = KEYS;
  readonly #terminal: Pt250Terminal;
  /** Two parsers, so that a key struck in the middle of the host's sequence does not break it. */
  readonly #line: Parser<Pt250Terminal>;
  readonly #keyboard: Parser<Pt250Terminal>;

  constructor(options: EmulatorOptions = {}) {
    const terminal: Pt250Terminal = new Pt250Terminal(
      options,
      () => (terminal.fromKeyboard ? this.#keyboard : this.#line).sequence,
    );
    this.#terminal = terminal;
    this.#line = new Parser(terminal, DIALECT, new LineListener(terminal, options));
    this.#keyboard = new Parser(terminal, DIALECT, {});
  }

  write(bytes: Uint8Array): void {
    this.#line.write(bytes);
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
    this.#keyboard.write(toBytes(bytes));
    this.#terminal.fromKeyboard = false;
  };
}

/** Traces the line only while someone listens: the caller, or the printer in a nontransparent copy. */
class LineListener {
  readonly onReport: EmulatorOptions["onReport"];

  constructor(private readonly terminal: Pt250Terminal, private readonly options: EmulatorOptions) {
    this.onReport = options.onReport;
  }

  get onTrace(): EmulatorOptions["onTrace"] {
    return this.terminal.status.copyingToPrinter ? this.#copy : this.options.onTrace;
  }

  readonly #copy = (trace: Trace): void => {
    if (trace.mnemonic !== "MC") this.terminal.sendToPrinter(trace.bytes);
    this.options.onTrace?.(trace);
  };
}
