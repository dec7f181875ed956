/** Reads the host's records, split anywhere, and obeys each command and order as soon as it is whole. */
import type { CommandInfo } from "../../../screen/commands.ts";
import type { Report } from "../../../screen/emulator.ts";
import { hex, toBytes } from "../../../text/bytes.ts";
import { EBCDIC_SPACE } from "../../../text/ebcdic.ts";
import { END_OF_RECORD, EOR, IAC, onLine, ORDER } from "../protocol.ts";
import { RECORD_COMMANDS, type RecordCommand } from "./commands.ts";
import type { Complaint } from "./declare.ts";
import { FORMAT_CONTROLS, type Order, ORDERS } from "./orders.ts";
import { STRUCTURED_FIELDS } from "./structured_fields.ts";
import type { DisplayStation } from "./terminal.ts";
import { Tracer } from "./tracer.ts";
import { Writing } from "./writing.ts";

const COMMAND_TABLE = new Map(
  RECORD_COMMANDS.flatMap((one) => [[one.code, one], [one.channelCode, one]] as const),
);
const ORDER_TABLE = Array.from(
  { length: IAC + 1 },
  (_, code) => [...ORDERS, ...FORMAT_CONTROLS].find((order) => order.code === code),
);
const FIELD_TABLE = new Map(STRUCTURED_FIELDS.map((field) => [field.code, field]));

/** A structured field's length counts its own two bytes. Zero means the rest of the record. */
const LENGTH_BYTES = 2;
const MAX_FIELD = 0xffff;

/** The commands above `subnegotiation` are WILL, WONT, DO and DONT, each with an option after it. */
const TELNET = { subnegotiationEnd: 0xf0, subnegotiation: 0xfa };

/** What the next byte is. */
type State =
  | "command"
  | "control"
  | "data"
  | "operand"
  | "field"
  | "ignored"
  | "option"
  | "subnegotiation";

export class RecordParser {
  #state: State = "command";
  #command?: RecordCommand;
  /** It stays after a fault has cut it short, since its control character is obeyed all the same. */
  #writing?: Writing;
  #order?: Order;
  /** What has come of the order's operands, or of the structured field. */
  #operands: number[] = [];
  #afterIac = false;
  readonly #tracer: Tracer;

  /** A record that is wrapped in a structured field is not traced a second time. */
  constructor(private readonly terminal: DisplayStation, isWrapped = false) {
    const { options, profile } = terminal;
    this.#tracer = new Tracer(isWrapped ? { onReport: options.onReport } : options, profile.page);
  }

  write(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at];
      const afterIac = this.#afterIac;
      this.#afterIac = byte === IAC && !afterIac;
      if (this.#afterIac) continue;
      if (!afterIac || byte === IAC) this.#take(byte);
      else if (byte === EOR) this.#endRecord();
      else this.#skipTelnet(byte);
    }
    this.#tracer.endRun();
  }

  /** A line takes telnet's other commands out, but a capture of the line still has them. */
  #skipTelnet(command: number): void {
    this.#tracer.ignoreMark(command);
    if (this.#state === "command" && command >= TELNET.subnegotiation) {
      this.#state = command === TELNET.subnegotiation ? "subnegotiation" : "option";
    } else if (this.#state === "subnegotiation" && command === TELNET.subnegotiationEnd) {
      this.#state = "command";
    }
  }

  #take(byte: number): void {
    const state = this.#state;
    if (state === "data" && byte >= EBCDIC_SPACE && byte !== IAC) {
      this.#writing!.putText(byte);
      return this.#tracer.extendRun("text", byte);
    }
    if (state === "ignored" || state === "option" || state === "subnegotiation") {
      if (state === "option") this.#state = "command";
      return this.#tracer.extendRun("ignored", byte);
    }
    this.#tracer.add(byte);
    if (state === "data") this.#startOrder(byte);
    else if (state === "operand") this.#operand(byte);
    else if (state === "command") this.#startCommand(byte);
    else if (state === "control") this.#startWrite(byte);
    else this.#fieldByte(byte);
  }

  #startCommand(code: number): void {
    const command = this.#command = COMMAND_TABLE.get(code);
    if (!command) return this.#abandon("unknown", `${hex(code)} is no command`);
    if (command.rest === "write" || command.rest === "erasingWrite") {
      this.#state = "control";
      return;
    }
    command.run(this.terminal);
    this.#state = command.rest ? "field" : "ignored";
    this.#operands = [];
    this.#tracer.trace(command);
  }

  /** A write command does nothing until it has its control character. */
  #startWrite(control: number): void {
    const command = this.#command!;
    command.run(this.terminal);
    this.#writing = new Writing(this.terminal, control, command.rest === "erasingWrite");
    this.#state = "data";
    this.#tracer.trace(command);
  }

  #startOrder(code: number): void {
    if (code !== ORDER.programTab) this.#writing!.tabErases = "no";
    this.#order = ORDER_TABLE[code];
    if (!this.#order) return this.#tracer.report("unknown", `${hex(code)} is no order`);
    this.#state = "operand";
    this.#operands = [];
    this.#obeyIfWhole(this.#order);
  }

  #operand(byte: number): void {
    this.#operands.push(byte);
    this.#obeyIfWhole(this.#order!);
  }

  #obeyIfWhole(order: Order): void {
    const { length } = order;
    const operands = this.#operands;
    if (operands.length < (typeof length === "number" ? length : length(operands))) return;
    this.#state = "data";
    this.#conclude(order, order.run(this.#writing!, operands));
  }

  #fieldByte(byte: number): void {
    const bytes = this.#operands;
    if (bytes.push(byte) < LENGTH_BYTES) return;
    const length = bytes[0] << 8 | bytes[1];
    if (bytes.length > MAX_FIELD || (length > 0 && length <= LENGTH_BYTES)) {
      this.#abandon("invalid", "a structured field has a wrong length");
    } else if (bytes.length === length) {
      this.#obeyField();
    }
  }

  #obeyField(): void {
    const [id, ...operands] = this.#operands.splice(0).slice(LENGTH_BYTES);
    const field = FIELD_TABLE.get(id);
    if (!field) {
      return this.#tracer.report("unknown", `${hex(id)} is no structured field of this terminal`);
    }
    const obey = (record: readonly number[]): void =>
      new RecordParser(this.terminal, true).write(toBytes(onLine(record) + END_OF_RECORD));
    this.#conclude(field, field.run(this.terminal, operands, obey));
  }

  #endRecord(): void {
    const [state, bytes] = [this.#state, this.#operands];
    const isInField = state === "field" && bytes.length > 0;
    if (isInField && bytes.length > LENGTH_BYTES && bytes[0] === 0 && bytes[1] === 0) {
      this.#obeyField();
    } else if (isInField || state === "control" || state === "operand") {
      this.#tracer.report("invalid", "the record ends too soon");
    }
    const writing = this.#writing;
    this.#state = "command";
    this.#writing = undefined;
    writing?.finish();
    this.#tracer.endRecord();
  }

  #conclude(declared: CommandInfo, complaint: Complaint): void {
    if (complaint) this.#abandon("invalid", `${declared.mnemonic}: ${complaint}`);
    else this.#tracer.trace(declared);
  }

  #abandon(kind: Report["kind"], message: string): void {
    this.#state = "ignored";
    this.#tracer.report(kind, `${message}, so the rest of the record is ignored`);
  }
}
