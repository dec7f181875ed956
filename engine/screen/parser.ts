/**
 * Splits a stream into text and commands, after ECMA-48 section 5. It knows no meanings.
 *
 * It departs from the standard where the terminals do: a private marker may stand before any
 * parameter, a command may take raw bytes after its final, and there are no 8-bit controls.
 */
import { BYTE, type ByteString, fromBytes, nextEightBitByte, spell } from "../text/bytes.ts";
import { type CommandTable, extendSelector } from "./command_table.ts";
import type { Command, Params } from "./commands.ts";
import type { EmulatorOptions } from "./emulator.ts";
import { MAX_STRING, type Reader } from "./readers.ts";

/** The `marked` mask has 31 bits, and no manual lists more parameters. Later ones are dropped. */
export const MAX_PARAMS = 31;
/** Larger numbers stop here, which bounds every loop that a count drives. */
export const MAX_PARAM = 9999;

export interface Dialect<T> {
  readonly commands: CommandTable<T>;
  /** Shows `bytes[from..to)`, none of which is a control code or DEL. */
  print(terminal: T, bytes: Uint8Array, from: number, to: number): void;
  /** Hears of a sequence that matches no command, after it is reported. */
  unknown?(terminal: T): void;
  /** Drops the parity bit of every byte. */
  readonly sevenBit?: boolean;
  /** `prefix`: a leading marker selects the command. `parameter`: it only marks its parameter. */
  readonly markers: "prefix" | "parameter";
}

const ZERO = 0x30, NINE = 0x39, SEMICOLON = 0x3b, FIRST_MARKER = 0x3c;
const FIRST_FINAL = 0x40, CSI_FINAL = 0x5b;
const { SP, DEL, ESC, CAN, SUB } = BYTE;
const SEVEN_BITS = 0x7f;
const NO_PARAMS: readonly number[] = [];
const IS_TEXT = Uint8Array.from({ length: 256 }, (_, byte) => Number(byte >= SP && byte !== DEL));
const NO_BYTES = new Uint8Array(0);

const GROUND = 0, ESCAPE = 1, CONTROL_SEQUENCE = 2, OPERANDS = 3, READING = 4;

export class Parser<T> {
  #state = GROUND;
  #selector = 0;
  #params: (number | undefined)[] = [];
  #number = -1;
  #marked = 0;
  #command?: Command<T>;
  #reader?: Reader;
  /** The bytes of the sequence under way, for reports and traces. */
  readonly #raw = new Uint8Array(MAX_STRING);
  #rawLength = 0;
  /** A command that came whole in one write is not copied there: these say where it stands. */
  #source: Uint8Array = NO_BYTES;
  #start = 0;
  #end = 0;
  #suspended = false;

  constructor(
    private readonly terminal: T,
    /** A terminal whose modes have different commands replaces this as it goes. */
    public dialect: Dialect<T>,
    private readonly options: Pick<EmulatorOptions, "onReport" | "onTrace">,
  ) {}

  /** The bytes of the command being obeyed. */
  get sequence(): ByteString {
    if (this.#end > 0) return fromBytes(this.#source.subarray(this.#start, this.#end));
    return fromBytes(this.#raw.subarray(0, this.#rawLength));
  }

  /** Returns how many of the bytes it took: all, unless a command called `suspend`. */
  write(bytes: Uint8Array): number {
    this.#source = this.dialect.sevenBit ? withoutParity(bytes) : bytes;
    this.#suspended = false;
    const taken = this.#parse(this.#source);
    this.#source = NO_BYTES;
    return taken;
  }

  /** Ends the `write` under way after this command, since what follows may have to wait. */
  suspend(): void {
    this.#suspended = true;
  }

  /** Drops the sequence under way, as a reset does. */
  reset(): void {
    this.#state = GROUND;
    this.#reader = undefined;
    this.#rawLength = this.#end = 0;
  }

  #parse(bytes: Uint8Array): number {
    const { length } = bytes;
    let i = 0;
    while (i < length && !this.#suspended) {
      const byte = bytes[i];
      const from = i;
      if (this.#state === GROUND) {
        if (byte >= SP && byte !== DEL) i = this.#text(bytes, i);
        else i = byte === ESC ? this.#wholeSequence(bytes, i) : this.#wholeControl(byte, i);
      }
      if (i === from && this.#step(byte)) i++;
    }
    return i;
  }

  // The next three are a short cut for the commonest commands. Each returns where it stopped, and
  // leaves to the states below whatever it does not take.

  #wholeControl(byte: number, at: number): number {
    const command = this.dialect.commands.control.byByte[byte];
    return command?.operands === 0 ? this.#runInPlace(command, NO_PARAMS, at, at + 1) : at;
  }

  /** Takes ESC, a final and two operands or none; or a control sequence of two parameters at most. */
  #wholeSequence(bytes: Uint8Array, from: number): number {
    const { commands } = this.dialect;
    if (from + 1 === bytes.length) return from;
    const second = bytes[from + 1];
    const escape = commands.esc.byByte[second];
    if (escape?.operands === 0) return this.#runInPlace(escape, NO_PARAMS, from, from + 2);
    if (escape?.operands === 2 && from + 3 < bytes.length) {
      const operands = [bytes[from + 2], bytes[from + 3]];
      if (operands[0] !== ESC && operands[1] !== ESC) {
        return this.#runInPlace(escape, operands, from, from + 4);
      }
    }
    if (escape || second !== CSI_FINAL) return from;
    let first = -1;
    let number = -1;
    let hasTwo = false;
    for (let at = from + 2; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= NINE) {
        number = number < 0 ? byte - ZERO : number * 10 + byte - ZERO;
        if (number > MAX_PARAM) break;
      } else if (byte === SEMICOLON && !hasTwo) {
        first = number;
        number = -1;
        hasTwo = true;
      } else {
        const command = byte >= FIRST_FINAL ? commands.csi.byByte[byte] : undefined;
        if (!command) break;
        const last = number < 0 ? undefined : number;
        let params: Params = NO_PARAMS;
        if (hasTwo) params = [first < 0 ? undefined : first, last];
        else if (last !== undefined) params = [last];
        return this.#runInPlace(command, params, from, at + 1);
      }
    }
    return from;
  }

  #runInPlace(command: Command<T>, params: Params, start: number, end: number): number {
    this.#start = start;
    this.#end = end;
    const reader = command.run(this.terminal, params, 0);
    if (typeof reader === "function") {
      this.#end = 0;
      for (let at = start; at < end; at++) this.#keep(this.#source[at]);
      this.#startReading(command, reader);
    } else if (this.options.onTrace) this.#finish(command);
    this.#end = 0;
    return end;
  }

  #text(bytes: Uint8Array, from: number): number {
    let to = from + 1;
    for (const { length } = bytes; to < length && IS_TEXT[bytes[to]] === 1;) to++;
    this.options.onTrace?.({
      bytes: fromBytes(bytes.subarray(from, to)),
      mnemonic: "",
      title: "Text",
    });
    this.dialect.print(this.terminal, bytes, from, to);
    return to;
  }

  /** Returns false if the byte ended a command without being part of it. */
  #step(byte: number): boolean {
    if (this.#state === READING) return this.#read(byte);
    if (this.#state === OPERANDS && byte === ESC && this.#command!.cutShort) {
      this.#command!.cutShort(this.terminal);
      this.#finish(this.#command!);
      return false;
    }
    if (this.#state !== OPERANDS && (byte < SP || byte === DEL)) return this.#control(byte);
    this.#keep(byte);
    if (this.#state === CONTROL_SEQUENCE) this.#controlSequence(byte);
    else if (this.#state === ESCAPE) this.#escape(byte);
    else this.#operand(byte);
    return true;
  }

  #control(byte: number): boolean {
    if (this.#state !== GROUND) return this.#controlInSequence(byte);
    this.#keep(byte);
    if (byte === ESC) {
      this.#state = ESCAPE;
      this.#selector = 0;
    } else {
      this.#begin(this.dialect.commands.control.find(byte));
    }
    return true;
  }

  /** ESC, CAN and SUB break a sequence off. Other controls act, and the sequence goes on. */
  #controlInSequence(byte: number): boolean {
    const command = this.dialect.commands.control.find(byte);
    if (byte === ESC || byte === CAN || byte === SUB || command?.operands) {
      this.#unknown("Unfinished sequence");
      return false;
    }
    this.#keep(byte);
    command?.run(this.terminal, NO_PARAMS, 0);
    return true;
  }

  #escape(byte: number): void {
    const selector = this.#selector = extendSelector(this.#selector, byte);
    const command = this.dialect.commands.esc.find(selector);
    if (command) this.#begin(command);
    else if (selector === CSI_FINAL) this.#beginControlSequence();
    else if (byte >= ZERO) this.#unknown();
  }

  #beginControlSequence(): void {
    this.#state = CONTROL_SEQUENCE;
    this.#selector = this.#marked = 0;
    this.#number = -1;
    this.#params = [];
  }

  #controlSequence(byte: number): void {
    if (byte >= ZERO && byte <= NINE) {
      this.#number = Math.min(Math.max(this.#number, 0) * 10 + byte - ZERO, MAX_PARAM);
    } else if (byte === SEMICOLON) {
      this.#endParam();
    } else if (byte >= FIRST_FINAL) {
      if (this.#number >= 0 || this.#params.length > 0) this.#endParam();
      const command = this.dialect.commands.csi.find(extendSelector(this.#selector, byte));
      if (command) this.#run(command, this.#params, this.#marked);
      else this.#unknown();
    } else if (byte >= FIRST_MARKER) {
      this.#marker(byte);
    } else {
      this.#selector = extendSelector(this.#selector, byte);
    }
  }

  #marker(byte: number): void {
    const index = this.#params.length;
    if (index < MAX_PARAMS) this.#marked |= 1 << index;
    if (index === 0 && this.dialect.markers === "prefix") {
      this.#selector = extendSelector(this.#selector, byte);
    }
  }

  #endParam(): void {
    if (this.#params.length < MAX_PARAMS) {
      this.#params.push(this.#number < 0 ? undefined : this.#number);
    }
    this.#number = -1;
  }

  #begin(command: Command<T> | undefined): void {
    if (!command) return this.#unknown();
    if (command.operands === 0) return this.#run(command, NO_PARAMS, 0);
    this.#state = OPERANDS;
    this.#command = command;
    this.#params = [];
  }

  #operand(byte: number): void {
    const command = this.#command!;
    if (this.#params.push(byte) === command.operands) this.#run(command, this.#params, 0);
  }

  #run(command: Command<T>, params: Params, marked: number): void {
    const reader = command.run(this.terminal, params, marked);
    if (typeof reader === "function") this.#startReading(command, reader);
    else this.#finish(command);
  }

  #startReading(command: Command<T>, reader: Reader): void {
    this.#state = READING;
    this.#command = command;
    this.#reader = reader;
  }

  #read(byte: number): boolean {
    const kept = this.#rawLength;
    this.#keep(byte);
    const step = this.#reader!(byte);
    if (step === "before") this.#rawLength = kept;
    if (step !== "more") this.#finish(this.#command!);
    return step !== "before";
  }

  #unknown(title = "Unknown sequence"): void {
    const { onReport } = this.options;
    const bytes = onReport ? this.sequence : "";
    onReport?.({ kind: "unknown", bytes, message: `${title}: ${spell(bytes)}` });
    this.dialect.unknown?.(this.terminal);
    this.#finish({ mnemonic: "?", title });
  }

  #finish({ mnemonic, title }: { mnemonic: string; title: string }): void {
    this.options.onTrace?.({ bytes: this.sequence, mnemonic, title });
    this.reset();
  }

  #keep(byte: number): void {
    if (this.#rawLength < MAX_STRING) this.#raw[this.#rawLength++] = byte;
  }
}

function withoutParity(bytes: Uint8Array): Uint8Array {
  return nextEightBitByte(bytes, 0) < bytes.length ? bytes.map((byte) => byte & SEVEN_BITS) : bytes;
}
