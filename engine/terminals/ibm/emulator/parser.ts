/** Reads the host's records, split anywhere, and obeys each command and order as soon as it is whole. */
import type { CommandInfo } from "../../../screen/commands.ts";
import type { Report } from "../../../screen/emulator.ts";
import { type ByteString, hex, toBytes } from "../../../text/bytes.ts";
import { EBCDIC_SPACE } from "../../../text/ebcdic.ts";
import { END_OF_RECORD, EOR, IAC, onLine, ORDER } from "../protocol.ts";
import { characterCell } from "./buffer.ts";
import { RECORD_COMMANDS, type RecordCommand } from "./commands.ts";
import { byCode } from "./declare.ts";
import { FORMAT_CONTROLS, type Order, ORDERS } from "./orders.ts";
import { STRUCTURED_FIELDS } from "./structured_fields.ts";
import type { DisplayStation } from "./terminal.ts";
import { Writing } from "./writing.ts";

type Named = Pick<CommandInfo, "mnemonic" | "title">;

const COMMAND_TABLE = new Map(
  RECORD_COMMANDS.flatMap((one) => [[one.code, one], [one.channelCode, one]] as const),
);
const ORDER_TABLE = byCode([...ORDERS, ...FORMAT_CONTROLS]);
const FIELD_TABLE = byCode(STRUCTURED_FIELDS);

const TEXT: Named = { mnemonic: "", title: "Text" };
const END: Named = { mnemonic: "EOR", title: "End of record" };
const IGNORED: Named = { mnemonic: "?", title: "Ignored" };

/** A structured field's length counts its own two bytes. Zero means the rest of the record. */
const LENGTH_BYTES = 2;
const MAX_FIELD = 0xffff;

/** What the next byte is. */
type State =
  | { readonly is: "command" }
  | { readonly is: "control"; readonly command: RecordCommand }
  | { readonly is: "data"; readonly writing: Writing }
  | { readonly is: "operand"; readonly writing: Writing; order: Order; operands: number[] }
  | { readonly is: "field"; readonly bytes: number[] }
  | { readonly is: "ignored" };

export class RecordParser {
  #state: State = { is: "command" };
  /** It stays after a fault has cut it short, since its control character is obeyed all the same. */
  #writing?: Writing;
  #afterIac = false;
  /** The bytes that no trace has had yet, and what they are if they are a run that is whole. */
  #untraced: ByteString = "";
  #run?: Named;

  /** A record that is wrapped in a structured field is not traced a second time. */
  constructor(private readonly terminal: DisplayStation, private readonly isWrapped = false) {}

  write(bytes: Uint8Array): void {
    for (const byte of bytes) {
      const afterIac = this.#afterIac;
      this.#afterIac = byte === IAC && !afterIac;
      if (this.#afterIac) continue;
      if (!afterIac || byte === IAC) this.#take(byte);
      else if (byte === EOR) this.#endRecord();
      else this.#extend(IGNORED, String.fromCharCode(IAC, byte));
    }
    this.#endRun();
  }

  #take(byte: number): void {
    const state = this.#state;
    const bytes = byte === IAC ? onLine([byte]) : String.fromCharCode(byte);
    if (state.is === "ignored") return this.#extend(IGNORED, bytes);
    if (state.is === "data" && byte >= EBCDIC_SPACE && byte !== IAC) {
      state.writing.put(characterCell(byte, state.writing.style));
      state.writing.tabErases = "afterText";
      return this.#extend(TEXT, bytes);
    }
    this.#endRun();
    this.#untraced += bytes;
    if (state.is === "command") this.#command(byte);
    else if (state.is === "control") this.#control(state.command, byte);
    else if (state.is === "data") this.#order(state.writing, byte);
    else if (state.is === "field") this.#fieldByte(state.bytes, byte);
    else this.#operands(state.writing, state.order, [...state.operands, byte]);
  }

  #command(code: number): void {
    const command = COMMAND_TABLE.get(code);
    if (!command) return this.#abandon("unknown", `${hex(code)} is no command`);
    if (command.rest === "write" || command.rest === "erasingWrite") {
      this.#state = { is: "control", command };
      return;
    }
    command.run(this.terminal);
    this.#state = command.rest ? { is: "field", bytes: [] } : { is: "ignored" };
    this.#trace(command);
  }

  /** A write command does nothing until it has its control character. */
  #control(command: RecordCommand, control: number): void {
    command.run(this.terminal);
    this.#writing = new Writing(this.terminal, control, command.rest === "erasingWrite");
    this.#state = { is: "data", writing: this.#writing };
    this.#trace(command);
  }

  #order(writing: Writing, code: number): void {
    if (code !== ORDER.programTab) writing.tabErases = "no";
    const order = ORDER_TABLE.get(code);
    if (order) this.#operands(writing, order, []);
    else this.#report("unknown", `${hex(code)} is no order`);
  }

  #operands(writing: Writing, order: Order, operands: number[]): void {
    if (operands.length < order.length(operands)) {
      this.#state = { is: "operand", writing, order, operands };
      return;
    }
    this.#state = { is: "data", writing };
    const complaint = order.run(writing, operands);
    if (complaint) this.#abandon("invalid", `${order.mnemonic}: ${complaint}`);
    else this.#trace(order);
  }

  #fieldByte(bytes: number[], byte: number): void {
    if (bytes.push(byte) < LENGTH_BYTES) return;
    const length = bytes[0] << 8 | bytes[1];
    if (bytes.length > MAX_FIELD || (length > 0 && length <= LENGTH_BYTES)) {
      this.#abandon("invalid", "a structured field has a wrong length");
    } else if (bytes.length === length) {
      this.#field(bytes);
    }
  }

  #field(bytes: readonly number[]): void {
    const [id, ...operands] = bytes.slice(LENGTH_BYTES);
    const field = FIELD_TABLE.get(id);
    this.#state = { is: "field", bytes: [] };
    if (!field) {
      return this.#report("unknown", `${hex(id)} is no structured field of this terminal`);
    }
    const complaint = field.run(this.terminal, operands, (record) => {
      new RecordParser(this.terminal, true).write(toBytes(onLine(record) + END_OF_RECORD));
    });
    if (complaint) this.#abandon("invalid", `${field.mnemonic}: ${complaint}`);
    else this.#trace(field);
  }

  #endRecord(): void {
    this.#endRun();
    const state = this.#state;
    const runsToEnd = state.is === "field" && state.bytes.length > LENGTH_BYTES &&
      state.bytes[0] === 0 && state.bytes[1] === 0;
    if (runsToEnd) this.#field(state.bytes);
    else if (this.#untraced !== "") this.#report("invalid", "the record ends too soon");
    const writing = this.#writing;
    this.#state = { is: "command" };
    this.#writing = undefined;
    writing?.finish();
    this.#untraced = END_OF_RECORD;
    this.#trace(END);
  }

  /** Adds to a run of text or of ignored bytes. In the midst of an order, they count as its own. */
  #extend(run: Named, bytes: ByteString): void {
    if (run !== this.#run) this.#endRun();
    if (this.#untraced === "") this.#run = run;
    this.#untraced += bytes;
  }

  #endRun(): void {
    if (this.#run) this.#trace(this.#run);
  }

  #abandon(kind: Report["kind"], message: string): void {
    this.#state = { is: "ignored" };
    this.#report(kind, `${message}, so the rest of the record is ignored`);
  }

  #report(kind: Report["kind"], message: string): void {
    this.terminal.options.onReport?.({ kind, bytes: this.#untraced, message });
    this.#trace(IGNORED);
  }

  #trace({ mnemonic, title }: Named): void {
    const bytes = this.#untraced;
    this.#untraced = "";
    this.#run = undefined;
    if (!this.isWrapped) this.terminal.options.onTrace?.({ bytes, mnemonic, title });
  }
}
