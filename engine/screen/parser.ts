/**
 * Splits a stream into text and commands, after ECMA-48 section 5. It knows no meanings.
 *
 * It departs from the standard where the terminals do: a private marker may stand before any
 * parameter, a command may take raw bytes after its final, and there are no 8-bit controls.
 */
import { BYTE, type ByteString, fromBytes, nextEightBitByte, spell } from "../text/bytes.ts";
import { type CommandTable, type Entry, extendSelector } from "./command_table.ts";
import type { Params } from "./commands.ts";
import type { EmulatorOptions } from "./emulator.ts";
import { MAX_PARAMS, NO_PARAMS, ParamList } from "./param_list.ts";
import { MAX_STRING, type Reader } from "./readers.ts";

/** Larger numbers stop here, which bounds every loop that a count drives. */
export const MAX_PARAM = 9999;

export interface Dialect<T> {
  readonly commands: CommandTable<T>;
  /** Shows `bytes[from..to)`, none of which is a control code or DEL. */
  print(terminal: T, bytes: Uint8Array, from: number, to: number): void;
  /** Takes the place of `print` for text in which some byte has its eighth bit set. */
  printEightBit?(terminal: T, bytes: Uint8Array, from: number, to: number): void;
  /** Hears of a sequence that matches no command, after it is reported. */
  unknown?(terminal: T): void;
  /** Drops the parity bit of every byte. */
  readonly sevenBit?: boolean;
  /** `prefix`: a leading marker selects the command. `parameter`: it only marks its parameter. */
  readonly markers: "prefix" | "parameter";
}

/** Fills in the defaults. Dialects then have one shape, which is much faster to read. */
export function defineDialect<T>(dialect: Dialect<T>): Dialect<T> {
  const { commands, print, printEightBit, unknown, sevenBit = false, markers } = dialect;
  return { commands, print, printEightBit, unknown, sevenBit, markers };
}

const ZERO = 0x30, NINE = 0x39, SEMICOLON = 0x3b, FIRST_MARKER = 0x3c;
const FIRST_FINAL = 0x40, CSI_FINAL = 0x5b;
const { SP, DEL, ESC, CAN, SUB } = BYTE;
const SEVEN_BITS = 0x7f;
const NO_BYTES = new Uint8Array(0);

const GROUND = 0, ESCAPE = 1, CONTROL_SEQUENCE = 2, OPERANDS = 3, READING = 4;

/** A method that is given a place in the bytes takes what it can, and returns where it stopped. */
export class Parser<T> {
  /** A terminal that copies the line to its printer replaces this for the while. */
  onTrace: EmulatorOptions["onTrace"];
  readonly #onReport: EmulatorOptions["onReport"];
  #state = GROUND;
  #selector = 0;
  readonly #params = new ParamList();
  /** The digits so far of the parameter that a write or a control code has cut in two. */
  #number?: number;
  #marked = 0;
  #command?: Entry<T>;
  #reader?: Reader;
  /** The sequence under way is what earlier writes brought, and then `#bytes[#start..#end)`. */
  #earlier: ByteString = "";
  #bytes: Uint8Array = NO_BYTES;
  #start = 0;
  #end = 0;
  #suspended = false;

  constructor(
    private readonly terminal: T,
    /** A terminal whose modes have different commands replaces this as it goes. */
    public dialect: Dialect<T>,
    { onReport, onTrace }: Pick<EmulatorOptions, "onReport" | "onTrace">,
  ) {
    this.#onReport = onReport;
    this.onTrace = onTrace;
  }

  /** The bytes of the command being obeyed, up to `MAX_STRING` of them. */
  get sequence(): ByteString {
    const end = Math.min(this.#end, this.#start + MAX_STRING - this.#earlier.length);
    return this.#earlier + fromBytes(this.#bytes.subarray(this.#start, end));
  }

  /** Returns how many of the bytes it took: all, unless a command called `suspend`. */
  write(received: Uint8Array): number {
    const bytes = this.#bytes = this.dialect.sevenBit ? withoutParity(received) : received;
    this.#suspended = false;
    const taken = this.#end = this.#parse(bytes);
    if (this.#state !== GROUND) this.#earlier = this.sequence;
    this.#bytes = NO_BYTES;
    this.#start = this.#end = 0;
    return taken;
  }

  /** Ends the `write` under way after this command, since what follows may have to wait. */
  suspend(): void {
    this.#suspended = true;
  }

  /** Drops the sequence under way, as a reset does. */
  reset(): void {
    this.#state = GROUND;
    this.#earlier = "";
    this.#start = this.#end;
    this.#params.length = 0;
  }

  #parse(bytes: Uint8Array): number {
    const { length } = bytes;
    let at = 0;
    while (at < length && !this.#suspended) {
      const byte = bytes[at];
      if (this.#state !== GROUND) at = this.#step(bytes, at);
      else if (byte >= SP && byte !== DEL) at = this.#text(bytes, at);
      else {
        this.#start = at;
        at = byte === ESC ? this.#wholeSequence(bytes, at) : this.#control(byte, at);
      }
    }
    return at;
  }

  #text(bytes: Uint8Array, from: number): number {
    const { length } = bytes;
    let to = from;
    let byte = bytes[to];
    while (byte >= SP && byte < DEL && ++to < length) byte = bytes[to];
    if (this.onTrace || byte > DEL) return this.#anyText(bytes, from);
    this.dialect.print(this.terminal, bytes, from, to);
    return to;
  }

  /** As `#text`, but the text may be traced, or go beyond ASCII. */
  #anyText(bytes: Uint8Array, from: number): number {
    let to = from;
    let bits = 0;
    while (to < bytes.length && !isControl(bytes[to])) bits |= bytes[to++];
    this.onTrace?.({ bytes: fromBytes(bytes.subarray(from, to)), mnemonic: "", title: "Text" });
    const { dialect, terminal } = this;
    if (bits > DEL && dialect.printEightBit) dialect.printEightBit(terminal, bytes, from, to);
    else dialect.print(terminal, bytes, from, to);
    return to;
  }

  #control(byte: number, at: number): number {
    return this.#begin(this.dialect.commands.control.byByte[byte], at + 1);
  }

  /**
   * A short cut for the commonest sequences, when they come in one write: ESC and a final, or a
   * control sequence of two plain parameters at most. It leaves the rest to the states.
   */
  #wholeSequence(bytes: Uint8Array, from: number): number {
    const { length } = bytes;
    if (from + 1 === length) return this.#beginEscape(from);
    const { esc, csi } = this.dialect.commands;
    const escape = esc.byByte[bytes[from + 1]];
    if (escape) return this.#wholeEscape(escape, bytes, from + 2);
    if (bytes[from + 1] !== CSI_FINAL) return this.#beginEscape(from);
    let first: number | undefined, last: number | undefined;
    let hasTwo = false;
    for (let at = from + 2; at < length; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= NINE) {
        last = (last ?? 0) * 10 + byte - ZERO;
        if (last > MAX_PARAM) break;
      } else if (byte === SEMICOLON && !hasTwo) {
        first = last;
        last = undefined;
        hasTwo = true;
      } else {
        const command = byte >= FIRST_FINAL && csi.byByte[byte];
        if (!command) break;
        const params = hasTwo ? [first, last] : last === undefined ? NO_PARAMS : [last];
        return this.#run(command, params, 0, at + 1);
      }
    }
    return this.#beginEscape(from);
  }

  /** Two operands are nearly always a row and a column. */
  #wholeEscape(command: Entry<T>, bytes: Uint8Array, at: number): number {
    const hasPair = command.operands === 2 && at + 1 < bytes.length &&
      bytes[at] !== ESC && bytes[at + 1] !== ESC;
    if (!hasPair) return this.#begin(command, at);
    return this.#run(command, [bytes[at], bytes[at + 1]], 0, at + 2);
  }

  #beginEscape(at: number): number {
    this.#state = ESCAPE;
    this.#selector = this.#marked = 0;
    return at + 1;
  }

  #step(bytes: Uint8Array, at: number): number {
    const state = this.#state;
    if (state === ESCAPE) return this.#escape(bytes, at);
    if (state === CONTROL_SEQUENCE) return this.#controlSequence(bytes, at, this.#number);
    return state === OPERANDS ? this.#operands(bytes, at) : this.#read(bytes, at);
  }

  #escape(bytes: Uint8Array, at: number): number {
    const byte = bytes[at];
    if (isControl(byte)) return this.#controlInSequence(byte, at);
    const selector = extendSelector(this.#selector, byte);
    const command = this.dialect.commands.esc.find(selector);
    if (!command && selector === CSI_FINAL) return this.#controlSequence(bytes, at + 1, undefined);
    this.#selector = selector;
    return command || byte >= ZERO ? this.#begin(command, at + 1) : at + 1;
  }

  #controlSequence(bytes: Uint8Array, at: number, number: number | undefined): number {
    const { length } = bytes;
    for (; at < length; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= NINE) {
        number = Math.min((number ?? 0) * 10 + byte - ZERO, MAX_PARAM);
      } else if (byte === SEMICOLON) {
        this.#params.add(number);
        number = undefined;
      } else if (isControl(byte)) {
        break;
      } else if (byte >= FIRST_FINAL) {
        const command = this.dialect.commands.csi.find(extendSelector(this.#selector, byte));
        if (!command) return this.#unknown(at + 1);
        return this.#run(command, this.#params.close(number), this.#marked, at + 1);
      } else {
        this.#markerOrIntermediate(byte);
      }
    }
    this.#state = CONTROL_SEQUENCE;
    this.#number = number;
    return at < length ? this.#controlInSequence(bytes[at], at) : at;
  }

  #markerOrIntermediate(byte: number): void {
    const index = this.#params.length;
    const isMarker = byte >= FIRST_MARKER;
    if (isMarker && index < MAX_PARAMS) this.#marked |= 1 << index;
    if (!isMarker || (index === 0 && this.dialect.markers === "prefix")) {
      this.#selector = extendSelector(this.#selector, byte);
    }
  }

  /** ESC, CAN and SUB break a sequence off. Other controls act, and the sequence goes on. */
  #controlInSequence(byte: number, at: number): number {
    const command = this.dialect.commands.control.find(byte);
    if (byte === ESC || byte === CAN || byte === SUB || command?.operands) {
      return this.#unknown(at, "Unfinished sequence");
    }
    this.#end = at + 1;
    command?.run(this.terminal, NO_PARAMS, 0);
    return at + 1;
  }

  #operands(bytes: Uint8Array, at: number): number {
    const command = this.#command!;
    const params = this.#params;
    for (const { length } = bytes; at < length; at++) {
      const byte = bytes[at];
      if (byte === ESC && command.cutShort) {
        this.#end = at;
        command.cutShort(this.terminal);
        this.#finish(command);
        break;
      }
      const isLast = params.length === command.operands - 1;
      if (isLast) return this.#run(command, params.close(byte), 0, at + 1);
      params.add(byte);
    }
    return at;
  }

  #read(bytes: Uint8Array, at: number): number {
    this.#end = at + 1;
    const step = this.#reader!(bytes[at]);
    const end = this.#end = step === "before" ? at : at + 1;
    if (step !== "more") this.#finish(this.#command!);
    return end;
  }

  #begin(command: Entry<T> | undefined, end: number): number {
    if (!command) return this.#unknown(end);
    if (command.operands === 0) return this.#run(command, NO_PARAMS, 0, end);
    this.#state = OPERANDS;
    this.#command = command;
    return end;
  }

  #run(command: Entry<T>, params: Params, marked: number, end: number): number {
    this.#state = GROUND;
    this.#end = end;
    const reader = command.run(this.terminal, params, marked);
    if (typeof reader === "function") this.#startReading(command, reader);
    else if (this.onTrace) this.#finish(command);
    else this.#earlier = "";
    return end;
  }

  #unknown(end: number, title = "Unknown sequence"): number {
    this.#end = end;
    const onReport = this.#onReport;
    const bytes = onReport ? this.sequence : "";
    onReport?.({ kind: "unknown", bytes, message: `${title}: ${spell(bytes)}` });
    this.dialect.unknown?.(this.terminal);
    this.#finish({ mnemonic: "?", title });
    return end;
  }

  #startReading(command: Entry<T>, reader: Reader): void {
    this.#state = READING;
    this.#command = command;
    this.#reader = reader;
  }

  #finish({ mnemonic, title }: { mnemonic: string; title: string }): void {
    this.onTrace?.({ bytes: this.sequence, mnemonic, title });
    this.reset();
  }
}

function isControl(byte: number): boolean {
  return byte < SP || byte === DEL;
}

function withoutParity(bytes: Uint8Array): Uint8Array {
  return nextEightBitByte(bytes, 0) < bytes.length ? bytes.map((byte) => byte & SEVEN_BITS) : bytes;
}
