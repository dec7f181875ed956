/** The host's end of TN6530, in which text travels bare and nothing is checked or acknowledged. */
import { ASCII, BYTE } from "../../../text/bytes.ts";
import type { Link, LinkEnds } from "../../driver.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { CONFIGURATION_REPORT, type Mode, MODE_CODES } from "../protocol.ts";
import { MAX_RECORD, RecordSplitter } from "./records.ts";

const AWAIT_KEY: Piece = { bytes: ASCII.ENQ, note: "wait for a function key" };

export class TelnetLink implements Link {
  readonly busy = false;
  /** A bare reply, until its EOT. */
  #reply = "";
  /** Some emulators put EOT after a report, where it is no empty reply. */
  #afterReport = false;
  readonly #splitter = new RecordSplitter({
    framed: ({ contents, kind }) => this.#deliver(contents, kind),
    bare: (byte) => this.#take(byte),
    tooLong: () => this.#refuse(),
  });

  /** `opening` follows the switch to block mode. */
  constructor(private readonly ends: LinkEnds, private readonly opening: Pieces = []) {}

  open(): void {
    this.#switchTo("block");
    this.send(this.opening);
  }

  send(stream: Pieces): void {
    this.ends.write(stream);
  }

  sendAndAwaitKey(stream: Pieces): void {
    this.ends.write([...stream, AWAIT_KEY]);
  }

  receive(bytes: Uint8Array): void {
    this.#splitter.receive(bytes);
  }

  close(): void {
    this.#switchTo("conversational");
  }

  #switchTo(mode: Mode): void {
    const bytes = ASCII.EOT + ASCII.SOH + MODE_CODES[mode] + ASCII.ETX + ASCII.NUL;
    this.ends.write([{ bytes, note: `switch to ${mode} mode`, setup: true }]);
  }

  #take(byte: number): void {
    if (this.#afterReport) return;
    if (byte === BYTE.EOT) return this.#deliver(this.#reply, "reply");
    if (byte !== BYTE.NUL) this.#reply += String.fromCharCode(byte);
    if (this.#reply.length > MAX_RECORD) this.#refuse();
  }

  #deliver(record: string, kind: "key" | "reply"): void {
    this.#reply = "";
    this.#afterReport = kind === "key" && record.startsWith(CONFIGURATION_REPORT);
    this.ends.deliver(record, kind);
  }

  #refuse(): void {
    this.#reply = "";
    this.ends.fault("the terminal sent a reply that is too long");
  }
}
