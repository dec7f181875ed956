/**
 * One end of a telnet connection, host or terminal. It separates commands from data, and settles
 * options by the rule of RFC 1143: only a change is answered, so two ends never loop.
 */
import { ASCII, BYTE, type ByteString, toBytes } from "../../engine/text/bytes.ts";
import {
  ARE_YOU_THERE,
  BREAK,
  DATA_MARK,
  DO,
  DONT,
  END_OF_RECORD,
  IAC,
  INTERRUPT_PROCESS,
  NOP,
  OPTION,
  SB,
  SE,
  WILL,
  WONT,
} from "./codes.ts";

/** Which end performs an option. */
export type Side = "ours" | "theirs";

export type Options = Readonly<Record<Side, readonly number[]>>;

/** The options that this end agrees to, up to 32 a side. It refuses the rest. */
export interface Policy extends Options {
  /** Those that it asks for as it opens. */
  readonly opening?: Partial<Options>;
}

export interface TelnetEnds {
  /** Bytes for the socket. */
  transmit(bytes: Uint8Array): void;
  /** Data, valid during the call only. */
  deliver(bytes: Uint8Array): void;
  /** An option has come on, gone off, or been refused. */
  settled?(side: Side, option: number, on: boolean): void;
  subnegotiated?(option: number, data: readonly number[]): void;
  /** The operator has pressed Break. */
  interrupted?(): void;
}

type State =
  | "data"
  | "afterReturn"
  | "command"
  | "afterSignal"
  | "synch"
  | "option"
  | "sub"
  | "subCommand";

const VERBS = { ours: { yes: WILL, no: WONT }, theirs: { yes: DO, no: DONT } };

/** The longest that we read is a terminal type, of 40 characters. The excess is dropped. */
const MAX_SUBNEGOTIATION = 64;

const IAC_BYTE: ByteString = String.fromCharCode(IAC);
const BARE_RETURN = /\r(?!\n)/g;

export class Telnet {
  /** Whether data keeps telnet's marks for records: IAC EOR after each, and IAC doubled. */
  carriesRecords = false;
  readonly #policy: Policy;
  /** Sets of options: a bit for each place in the policy's list. */
  readonly #on = { ours: 0, theirs: 0 };
  readonly #asked = { ours: 0, theirs: 0 };
  #state: State = "data";
  #verb = 0;
  #sub: number[] | undefined;

  constructor(policy: Policy, protected readonly ends: TelnetEnds) {
    this.#policy = policy;
  }

  isOn(side: Side, option: number): boolean {
    return (this.#on[side] & this.#bitOf(side, option)) !== 0;
  }

  open(): void {
    this.request(this.#policy.opening ?? {});
  }

  /** Asks for options of the policy to come on. */
  request(wanted: Partial<Options>): void {
    const commands: number[] = [];
    for (const side of ["ours", "theirs"] as const) {
      for (const option of wanted[side] ?? []) {
        if (this.isOn(side, option) || this.#isAsked(side, option)) continue;
        this.#asked[side] |= this.#bitOf(side, option);
        commands.push(IAC, VERBS[side].yes, option);
      }
    }
    this.#transmit(commands);
  }

  subnegotiate(option: number, data: readonly number[]): void {
    const escaped = data.flatMap((byte) => byte === IAC ? [IAC, IAC] : byte);
    this.#transmit([IAC, SB, option, ...escaped, IAC, SE]);
  }

  send(data: ByteString): void {
    if (this.carriesRecords) return this.ends.transmit(toBytes(data));
    const escaped = data.replaceAll(IAC_BYTE, IAC_BYTE + IAC_BYTE);
    const binary = this.isOn("ours", OPTION.binary) || this.#isAsked("ours", OPTION.binary);
    this.ends.transmit(toBytes(binary ? escaped : this.#markReturns(escaped)));
  }

  sendBreak(): void {
    this.#transmit([IAC, BREAK]);
  }

  /** Takes bytes from the socket, split anywhere, and overwrites them with the data among them. */
  receive(bytes: Uint8Array): void {
    // A record's mark is two bytes of data, so its IAC may need a place that this packet lacks.
    const data = this.carriesRecords ? new Uint8Array(bytes.length + 1) : bytes;
    let [start, end] = [0, 0];
    for (const byte of bytes) {
      const isCommand = this.#state === "command" || this.#state === "synch";
      if (this.#isData(byte)) {
        if (isCommand && this.carriesRecords && byte >= END_OF_RECORD) data[end++] = IAC;
        data[end++] = byte;
      } else if (isCommand && (byte === BREAK || byte === INTERRUPT_PROCESS)) {
        if (end > start) this.ends.deliver(data.subarray(start, end));
        start = end;
        this.ends.interrupted?.();
      }
    }
    if (end > start) this.ends.deliver(data.subarray(start, end));
  }

  /** Only a host takes CR LF for one key, so only on the way to one must every CR be marked. */
  #markReturns(data: ByteString): ByteString {
    return data.replaceAll(this.#isHost ? BARE_RETURN : ASCII.CR, ASCII.CR + ASCII.NUL);
  }

  get #isHost(): boolean {
    return this.#policy.ours.includes(OPTION.echo);
  }

  #isData(byte: number): boolean {
    const state = this.#state;
    this.#state = "data";
    switch (state) {
      case "data":
        return this.#plain(byte);
      case "afterReturn":
        // RFC 1123, 3.3.1: to a host, CR LF and CR NUL are both the Return key.
        return byte !== BYTE.NUL && !(byte === BYTE.LF && this.#isHost) && this.#plain(byte);
      case "command":
        return this.#command(byte);
      case "afterSignal":
        return this.#afterSignal(byte);
      case "synch":
        return byte === IAC ? this.#plain(byte) : this.#command(byte);
      case "option":
        this.#negotiate(byte);
        return false;
      case "sub":
        if (byte === IAC) this.#state = "subCommand";
        else this.#collect(byte);
        return false;
      case "subCommand":
        return this.#subCommand(byte);
    }
  }

  #plain(byte: number): boolean {
    if (byte === IAC) this.#state = "command";
    else if (byte === BYTE.CR && !this.#hearsBinary) this.#state = "afterReturn";
    return byte !== IAC;
  }

  get #hearsBinary(): boolean {
    return this.carriesRecords || this.isOn("theirs", OPTION.binary);
  }

  /** Keep-alives and the like mean nothing to a form, and are dropped. */
  #command(byte: number): boolean {
    // No command is this low, so the IAC was a Synch's whose DM the socket kept as urgent data.
    if (byte < END_OF_RECORD) return this.#plain(byte);
    if (byte >= WILL && byte <= DONT) {
      this.#verb = byte;
      this.#state = "option";
    } else if (byte === SB) {
      this.#sub = [];
      this.#state = "sub";
    } else if (byte >= BREAK && byte <= ARE_YOU_THERE) {
      this.#state = "afterSignal";
      // The usual answer, in text, would land on the form.
      if (byte === ARE_YOU_THERE) this.#transmit([IAC, NOP]);
    }
    return byte === IAC || byte === END_OF_RECORD && this.carriesRecords;
  }

  /**
   * A Synch, IAC DM, may follow a signal such as Break. The socket keeps one of its two bytes as
   * urgent data, and clients differ on which, so either may come alone.
   */
  #afterSignal(byte: number): boolean {
    if (byte !== IAC) return byte !== DATA_MARK && this.#plain(byte);
    this.#state = "synch";
    return false;
  }

  #collect(byte: number): void {
    if (this.#sub!.length < MAX_SUBNEGOTIATION) this.#sub!.push(byte);
    this.#state = "sub";
  }

  #subCommand(byte: number): boolean {
    if (byte === IAC) this.#collect(byte);
    else if (byte === SE) this.ends.subnegotiated?.(this.#sub![0], this.#sub!.splice(0).slice(1));
    else this.#command(byte);
    return false;
  }

  #negotiate(option: number): void {
    const side = this.#verb === DO || this.#verb === DONT ? "ours" : "theirs";
    const on = this.#verb === DO || this.#verb === WILL;
    const bit = this.#bitOf(side, option);
    if (bit === 0) {
      if (on) this.#transmit([IAC, VERBS[side].no, option]);
      return;
    }
    if (!this.#isAsked(side, option)) {
      if (on === this.isOn(side, option)) return;
      this.#transmit([IAC, on ? VERBS[side].yes : VERBS[side].no, option]);
    }
    this.#asked[side] &= ~bit;
    this.#on[side] = on ? this.#on[side] | bit : this.#on[side] & ~bit;
    this.ends.settled?.(side, option, on);
  }

  #isAsked(side: Side, option: number): boolean {
    return (this.#asked[side] & this.#bitOf(side, option)) !== 0;
  }

  /** 0 for an option that the policy refuses. */
  #bitOf(side: Side, option: number): number {
    const place = this.#policy[side].indexOf(option);
    return place < 0 ? 0 : 1 << place;
  }

  #transmit(bytes: readonly number[]): void {
    if (bytes.length > 0) this.ends.transmit(Uint8Array.from(bytes));
  }
}
