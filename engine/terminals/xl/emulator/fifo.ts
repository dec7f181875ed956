/**
 * The received-data buffer. It fills only while the operator pauses the display (section 5), or
 * while a transmission is held up (section 8).
 */
import { ASCII, BYTE, type ByteString, toBytes } from "../../../text/bytes.ts";
import { MODE, SEVEN_BITS } from "../codes.ts";
import type { XlTerminal } from "./terminal.ts";

/** How full it is when the terminal sends XOFF, and when it stops waiting to save the data. */
const XOFF_LEVELS = [128, 160];
const OVERFLOW_LEVEL = 224;

/** INT and RIS, after their ESC. */
const URGENT_FINALS = "ac";

/** A key's bytes and their answer. An answer's answer is dropped, since that might never end. */
const WRAP_ROUNDS = 2;
const MAX_WRAPPED = 8192;

export class Fifo {
  #held: number[] = [];
  /** How many more lines may pass. */
  #allowance = Infinity;
  #sentXoff = false;
  #wrapped = "";

  constructor(private readonly terminal: XlTerminal) {}

  get paused(): boolean {
    return this.#allowance !== Infinity;
  }

  reset(): void {
    this.#held = [];
    this.#allowance = Infinity;
  }

  receive(bytes: Uint8Array): void {
    const { sender, processor } = this.terminal;
    for (let at = 0; at < bytes.length;) {
      if (this.paused || sender.busy) this.#hold(bytes[at++]);
      else at = processor.process(bytes, at);
    }
  }

  /** Lets this many lines in, then holds the rest. */
  allow(lines: number): void {
    this.#allowance = lines;
  }

  /** Takes the terminal's own output, in half duplex and in Local Test. */
  wrapBack(text: ByteString): void {
    this.#wrapped += text.slice(0, MAX_WRAPPED - this.#wrapped.length);
  }

  /** Catches up after a key. */
  settle(): void {
    this.#drain();
    for (let round = 0; round < WRAP_ROUNDS; round++) {
      const bytes = toBytes(this.#wrapped);
      this.#wrapped = "";
      this.receive(bytes);
    }
    this.#wrapped = "";
  }

  #hold(byte: number): void {
    if (!this.#catches(byte & SEVEN_BITS)) this.#store(byte);
    this.#drain();
  }

  /** DC1, DC3, INT and RIS act as they arrive, ahead of what is held. */
  #catches(code: number): boolean {
    const { terminal } = this;
    if (terminal.is(MODE.z8RCM) || terminal.setup.transparent) return false;
    const character = String.fromCharCode(code);
    if (code === BYTE.DC1 || code === BYTE.DC3) {
      terminal.processor.obey(character);
    } else if (URGENT_FINALS.includes(character) && this.#held.at(-1) === BYTE.ESC) {
      this.#held.pop();
      terminal.processor.obey(ASCII.ESC + character);
    } else return code === BYTE.NUL && terminal.is(MODE.zINM);
    return true;
  }

  #store(byte: number): void {
    const { terminal } = this;
    const level = this.#held.push(byte);
    if (XOFF_LEVELS.includes(level) && terminal.is(MODE.zAXM)) {
      this.#sentXoff = true;
      terminal.send(String.fromCharCode(terminal.settings.xoff));
    }
    if (level < OVERFLOW_LEVEL) return;
    this.#allowance = Infinity;
    terminal.printer.localCopy = false;
    terminal.setMode(MODE.zSSM, false);
    while (this.#held.length > 0) this.#pass();
  }

  #drain(): void {
    const { terminal } = this;
    while (this.#held.length > 0 && this.#allowance > 0 && !terminal.sender.busy) this.#pass();
    if (this.#sentXoff && this.#held.length === 0) {
      this.#sentXoff = false;
      terminal.send(String.fromCharCode(terminal.settings.xon));
    }
  }

  #pass(): void {
    const byte = this.#held.shift()!;
    const endsLine = byte === BYTE.LF || (byte === BYTE.CR && this.terminal.is(MODE.zCNM));
    if (endsLine) this.#allowance--;
    this.terminal.processor.process(Uint8Array.of(byte), 0);
  }
}
