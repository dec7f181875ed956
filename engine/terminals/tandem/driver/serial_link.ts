/** The host's end of the serial protocol: one checked block at a time, each acknowledged. */
import { ASCII, BYTE, type ByteString } from "../../../text/bytes.ts";
import type { Link, LinkEnds } from "../../driver.ts";
import { byteStringOf, type Piece, type Pieces } from "../../pieces.ts";
import { writesOf } from "../../writes.ts";
import { lrcOf, type Mode, MODE_CODES } from "../protocol.ts";
import { FRAMING } from "./conversation.ts";
import { type Framed, RecordSplitter } from "./records.ts";

/** A block that fails this often is failing for some reason other than noise. */
const MAX_TRIES = 5;

const ACK: Piece = { bytes: ASCII.ACK, note: "the terminal's block is sound" };
const NAK: Piece = { bytes: ASCII.NAK, note: "the terminal's block is damaged: send it again" };
const EOT: Piece = { bytes: ASCII.EOT, note: "give up on the terminal's block" };

export class SerialLink implements Link {
  /** The first is on the line, waiting for its acknowledgement. */
  #blocks: Pieces[] = [];
  #inBlockMode = false;
  /** The terminal's mode is in doubt. Staying busy has the session open a new link. */
  #lost = false;
  #triesOut = 0;
  #triesIn = 0;
  readonly #splitter = new RecordSplitter({
    framed: (record) => this.#take(record),
    bare: (byte) => this.#obey(byte),
    tooLong: () => this.#giveUp("the terminal sent a block that is too long"),
  });

  /** `opening` follows the switch to block mode. */
  constructor(private readonly ends: LinkEnds, private readonly opening: Pieces = []) {}

  get busy(): boolean {
    return this.#lost || this.#blocks.length > 0;
  }

  open(): void {
    this.#enqueue([modeSwitch("block")]);
    this.send(this.opening);
  }

  send(stream: Pieces): void {
    this.#enqueue(writesOf(stream, FRAMING.maxBlock).map(textBlock));
  }

  /** On a serial line the terminal sends a key unasked. */
  sendAndAwaitKey(stream: Pieces): void {
    this.send(stream);
  }

  receive(bytes: Uint8Array): void {
    this.#splitter.receive(bytes);
  }

  close(): void {
    this.#enqueue([modeSwitch("conversational")]);
  }

  #enqueue(blocks: readonly Pieces[]): void {
    const wasIdle = !this.busy;
    this.#blocks.push(...blocks);
    if (wasIdle) this.#transmit(1);
  }

  #transmit(tries: number): void {
    this.#triesOut = tries;
    if (this.#blocks.length > 0) this.ends.write(this.#blocks[0]);
  }

  #obey(byte: number): void {
    if (this.#lost) return;
    if (byte === BYTE.ENQ && this.#inBlockMode) return this.#lose("the terminal was reset");
    if (!this.busy) return;
    if (byte === BYTE.ACK) {
      this.#inBlockMode = true;
      this.#blocks.shift();
      this.#transmit(1);
    } else if (byte === BYTE.NAK) {
      if (this.#triesOut < MAX_TRIES) this.#transmit(this.#triesOut + 1);
      else this.#lose("the terminal keeps refusing a block");
    }
  }

  #take({ kind, contents, check }: Framed): void {
    if (check === lrcOf(contents)) {
      this.#triesIn = 0;
      this.ends.write([ACK]);
      this.ends.deliver(contents, kind);
    } else if (++this.#triesIn < MAX_TRIES) {
      this.ends.write([NAK]);
    } else {
      this.#giveUp("the terminal's blocks keep arriving damaged");
    }
  }

  #giveUp(reason: string): void {
    this.#triesIn = 0;
    this.ends.write([EOT]);
    this.ends.fault(reason);
  }

  #lose(reason: string): void {
    this.#lost = true;
    this.ends.fault(reason);
  }
}

function modeSwitch(mode: Mode): Pieces {
  const bytes = ASCII.SOH + MODE_CODES[mode] + trailerOf(MODE_CODES[mode]);
  return [{ bytes, note: `switch to ${mode} mode`, setup: true }];
}

function textBlock(text: Pieces): Pieces {
  const end = { bytes: trailerOf(byteStringOf(text)), note: "end of the block, and its check" };
  return [{ bytes: ASCII.STX, note: "start of a block" }, ...text, end];
}

function trailerOf(contents: ByteString): ByteString {
  return ASCII.ETX + lrcOf(contents);
}
