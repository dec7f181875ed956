/** The 610 as a whole: the line, the keyboard, and what passes between them and the screen. */
import { CommandTable } from "../../../screen/command_table.ts";
import type { Emulator, EmulatorOptions, InputArea, Snapshot } from "../../../screen/emulator.ts";
import { defineDialect } from "../../../screen/parser.ts";
import {
  ASCII,
  type ByteString,
  fromBytes,
  nextEightBitByte,
  toBytes,
} from "../../../text/bytes.ts";
import { isAscii } from "../../../text/cells.ts";
import { assertKey } from "../../ansi/emulator/keys.ts";
import { COMMANDS } from "./commands/all.ts";
import { START_MONITORING } from "./commands/modes.ts";
import type { LabelSet } from "./function_keys.ts";
import { codeOf, hasLocalFunction, KEY_NAMES, SELF_TEST_KEY } from "./keys.ts";
import { SetUp } from "./setup.ts";
import { snapshotOf } from "./snapshot.ts";
import { Att610 } from "./terminal.ts";

const DIALECT = defineDialect<Att610>({
  commands: new CommandTable(Object.values(COMMANDS).flat()),
  print(terminal, bytes, from, to): void {
    terminal.print(bytes, from, to);
    terminal.last = bytes[to - 1];
  },
  markers: "prefix",
});

/** What comes while the screen is held waits in the receive buffer, and the excess is lost. */
const RECEIVE_BUFFER = 500;
const EIGHTH_BIT = 0x80;

const SET_UP_KEY = "Ctrl+F1";
const ROOT_KEYS: Readonly<Record<string, LabelSet>> = {
  "Ctrl+F4": "print",
  "Ctrl+F6": "user",
  "Ctrl+F8": "system",
};
const LABELLED_KEY = /^F([1-8])$/;
const PRINT_ON_LINE = 1, STOP_PRINT = 2;

export class Att610Emulator implements Emulator {
  readonly keys = KEY_NAMES;
  readonly #terminal: Att610;
  #setUp?: SetUp;
  #scrollLocked = false;
  #buffered: ByteString = "";

  constructor(private readonly options: EmulatorOptions = {}) {
    this.#terminal = new Att610(DIALECT, options);
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#terminal.selfTested = false;
    if (!this.#setUp && !this.#scrollLocked) return this.#obey(bytes);
    this.#buffered += fromBytes(bytes.subarray(0, RECEIVE_BUFFER - this.#buffered.length));
  }

  type(text: string): void {
    this.#terminal.selfTested = false;
    const codes = [...text].filter(isAscii).join("");
    if (codes !== text) this.options.onBell?.();
    if (this.#setUp) this.#setUp.type(codes);
    else this.#transmit(codes);
  }

  press(key: string): void {
    assertKey(key, KEY_NAMES, "the AT&T 610");
    const terminal = this.#terminal;
    const labelled = LABELLED_KEY.exec(key);
    terminal.selfTested = key === SELF_TEST_KEY;
    if (key === SET_UP_KEY) this.#toggleSetUp();
    else if (this.#setUp) this.#setUp.press(key);
    else if (key === SELF_TEST_KEY) this.#selfTest();
    else if (key in ROOT_KEYS) terminal.showLabels(ROOT_KEYS[key]);
    else if (labelled) this.#pressLabelled(Number(labelled[1]));
    else if (key === "Break") this.options.onBreak?.();
    else if (key.endsWith("ScrollLock")) this.#toggleScrollLock();
    else this.#transmit(codeOf(key, terminal.settings), hasLocalFunction(key));
  }

  snapshot(): Snapshot {
    return this.#setUp?.snapshot() ?? snapshotOf(this.#terminal);
  }

  inputAreas(): InputArea[] {
    return [];
  }

  #obey(bytes: Uint8Array): void {
    const terminal = this.#terminal;
    // The eighth bit is parity, but media copy passes it on when the line has none.
    let from = 0;
    for (let i; (i = nextEightBitByte(bytes, from)) < bytes.length;) {
      terminal.parser.write(bytes.subarray(from, i));
      terminal.eighthBit = terminal.settings.sendParity === "none" ? EIGHTH_BIT : 0;
      terminal.parser.write(Uint8Array.of(bytes[i] & ~EIGHTH_BIT));
      from = i + 1;
      terminal.eighthBit = 0;
    }
    terminal.parser.write(from === 0 ? bytes : bytes.subarray(from));
    terminal.printer.flush();
  }

  #transmit(codes: ByteString, actsLocally = true): void {
    const { localEcho, monitorMode } = this.#terminal.settings;
    if (localEcho === "on" && (actsLocally || monitorMode === "on")) this.write(toBytes(codes));
    this.#terminal.send(codes);
  }

  #pressLabelled(number: number): void {
    const terminal = this.#terminal;
    const { labelSet, printer } = terminal;
    if (labelSet !== "print") {
      const keys = labelSet === "user" ? terminal.userKeys : terminal.systemKeys;
      this.#transmit(keys[number - 1].string);
    } else if (number === PRINT_ON_LINE) {
      printer.onLine = !printer.onLine;
    } else if (number === STOP_PRINT) {
      printer.onLine = false;
      if (printer.mediaCopy) terminal.interrupt();
    }
  }

  #toggleScrollLock(): void {
    this.#scrollLocked = !this.#scrollLocked;
    this.#release();
    this.#terminal.send(this.#scrollLocked ? ASCII.DC3 : ASCII.DC1);
  }

  #toggleSetUp(): void {
    this.#setUp = this.#setUp ? undefined : new SetUp(this.#terminal);
    this.#terminal.restart();
    this.#resume();
    this.#release();
  }

  #selfTest(): void {
    this.#terminal.reset();
    this.#resume();
  }

  /** Starts parsing afresh, in monitor mode if the options say so. */
  #resume(): void {
    const terminal = this.#terminal;
    terminal.interrupt();
    if (terminal.settings.monitorMode === "on") this.#obey(toBytes(START_MONITORING));
  }

  #release(): void {
    const buffered = this.#buffered;
    this.#buffered = "";
    this.write(toBytes(buffered));
  }
}
