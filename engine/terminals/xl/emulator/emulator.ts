/**
 * An Ann Arbor XL terminal, after the XL Series User Guide of October 1984.
 * Where it departs from that or guesses is listed in `docs/terminals/xl.md`.
 */
import { InputError } from "../../../errors.ts";
import { quote } from "../../../form/problem.ts";
import type { CommandTable } from "../../../screen/command_table.ts";
import type { Emulator, EmulatorOptions, InputArea, Snapshot } from "../../../screen/emulator.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { MAX_STRING } from "../../../screen/readers.ts";
import { type ByteString, fromBytes, nextEightBitByte, toBytes } from "../../../text/bytes.ts";
import { nearest } from "../../../text/suggest.ts";
import { MODE, SEVEN_BITS } from "../codes.ts";
import type { Variant } from "../variant.ts";
import { tableFor } from "./commands/tables.ts";
import { inputAreasOf, snapshotOf } from "./display.ts";
import { STROKES } from "./key_table.ts";
import { pressKey, typeCharacter } from "./keyboard.ts";
import { XlTerminal } from "./terminal.ts";
import { writeCell, writeText } from "./writing.ts";

const KEY_NAMES = [...STROKES.keys()];
/** Looking ahead no further than this keeps a stream of many stops from being scanned many times. */
const MAX_RUN = 4096;

class XlDialect implements Dialect<XlTerminal> {
  readonly markers = "prefix";

  constructor(private readonly terminal: XlTerminal) {}

  get commands(): CommandTable<XlTerminal> {
    return tableFor(this.terminal);
  }

  /** Between DCS and ST, controls are obeyed as ever and only the text is set aside. */
  print(terminal: XlTerminal, bytes: Uint8Array, from: number, to: number): void {
    const { registers } = terminal;
    if (registers.deviceString === undefined) return writeText(terminal, bytes, from, to);
    const room = MAX_STRING - registers.deviceString.length;
    registers.deviceString += fromBytes(bytes.subarray(from, Math.min(to, from + room)));
  }
}

export class XlEmulator implements Emulator {
  readonly keys: readonly string[] = KEY_NAMES;
  readonly #terminal: XlTerminal;
  readonly #dialect: Dialect<XlTerminal>;
  /** The line's parser, but for the time that a string from within the terminal is obeyed. */
  #parser: Parser<XlTerminal>;
  readonly #lineParser: Parser<XlTerminal>;

  constructor(variant: Variant, options: EmulatorOptions = {}) {
    const terminal = this.#terminal = new XlTerminal(variant, options, {
      process: (bytes, from) => this.#process(bytes, from),
      obey: (text) => this.#obey(text),
      suspend: () => this.#lineParser.suspend(),
      sequence: () => this.#parser.sequence,
    });
    this.#dialect = new XlDialect(terminal);
    this.#parser = this.#lineParser = new Parser(terminal, this.#dialect, options);
  }

  write(bytes: Uint8Array): void {
    if (!this.#terminal.setup.localTest) this.#terminal.fifo.receive(bytes);
  }

  type(text: string): void {
    for (const character of text) {
      typeCharacter(this.#terminal, character);
      this.#terminal.fifo.settle();
    }
  }

  press(key: string): void {
    const stroke = STROKES.get(key);
    if (!stroke) {
      const near = nearest(key, KEY_NAMES);
      const hint = near ? `did you mean "${near}"?` : "its keys are in docs/terminals/xl.md";
      throw new InputError(`an Ann Arbor XL has no key ${quote(key)}; ${hint}`);
    }
    pressKey(this.#terminal, stroke);
    this.#terminal.fifo.settle();
  }

  snapshot(): Snapshot {
    return snapshotOf(this.#terminal);
  }

  inputAreas(): InputArea[] {
    return inputAreasOf(this.#terminal);
  }

  #process(bytes: Uint8Array, from: number): number {
    const { setup } = this.#terminal;
    const run = bytes.subarray(from, from + MAX_RUN);
    const length = setup.monitoring || setup.transparent ? 0 : nextEightBitByte(run, 0);
    if (length > 0) return from + this.#lineParser.write(run.subarray(0, length));
    this.#processByte(bytes[from]);
    return from + 1;
  }

  /** The parser cannot drop the eighth bit itself, since Remote Copy and the monitors may want it. */
  #processByte(byte: number): void {
    const terminal = this.#terminal;
    if (terminal.setup.transparent) return showCode(terminal, byte);
    if (terminal.setup.monitoring) terminal.setup.monitor(byte);
    const keepsEighthBit = terminal.registers.copying && terminal.is(MODE.z8RCM);
    this.#parser.write(Uint8Array.of(keepsEighthBit ? byte : byte & SEVEN_BITS));
  }

  /** A sequence that the string leaves unfinished is dropped, so the operator cannot type one. */
  #obey(text: ByteString): void {
    const outer = this.#parser;
    const { registers, options: { onReport } } = this.#terminal;
    const { deviceString, copying } = registers;
    registers.deviceString = undefined;
    this.#parser = new Parser(
      this.#terminal,
      this.#dialect,
      this.#terminal.keyed ? {} : { onReport },
    );
    this.#parser.write(toBytes(text));
    this.#parser = outer;
    Object.assign(registers, { deviceString, copying });
  }
}

function showCode(terminal: XlTerminal, byte: number): void {
  const { cursor } = terminal;
  const { look } = cursor;
  const image = terminal.setup.imageOf(byte);
  cursor.look = image.look;
  writeCell(terminal, image.code);
  cursor.look = look;
}
