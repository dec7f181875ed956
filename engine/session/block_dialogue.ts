/** The dialogue with a terminal that edits the fields itself: paint, wait for a key, read. */
import type { Slot } from "../form/layout.ts";
import type { BlockMode, DriverOptions, Link, Painter } from "../terminals/driver.ts";
import { GarbledReply } from "../terminals/reply.ts";
import type { Pieces } from "../terminals/pieces.ts";
import type { View } from "../terminals/view.ts";
import { type ByteString, fromBytes } from "../text/bytes.ts";
import { BlockReading, type ReadingEnds } from "./block_reading.ts";
import type { Dialogue, DialogueEnds, Entry } from "./dialogue.ts";
import { RecordReading } from "./record_reading.ts";

/** Milliseconds to wait for the answer to an inquiry. At 1200 baud it takes about a second. */
const INQUIRY_PATIENCE = { telnet: 1_000, serial: 3_000 };

/** A view that waits for the answer to an inquiry. */
interface Deferred {
  view: View;
  readonly input: "open" | "closed";
  readonly timer: ReturnType<typeof setTimeout>;
}

export class BlockDialogue implements Dialogue {
  #painter: Painter;
  #inquiry: "unasked" | "asked" | "yes" | "no" = "unasked";
  #deferred?: Deferred;
  #link?: Link;
  /** It lasts from the unlock until the entry is whole. */
  #reading?: BlockReading | RecordReading;
  /** The last entry was given up with the keyboard free, so its key may still be on the line. */
  #mayGetStaleKey = false;
  /** The view to unlock once a read has cleared the line of stale keys. */
  #awaitingClearLine?: View;

  /** Without a line, what it sends is unframed. */
  constructor(
    private readonly mode: BlockMode,
    private readonly options: DriverOptions,
    private readonly ends: DialogueEnds,
    private readonly line?: "serial" | "telnet",
  ) {
    this.#painter = mode.painter({ ...options, line });
    this.#openLink();
  }

  get busy(): boolean {
    return !!(this.#link?.busy || this.#reading?.busy);
  }

  get isEntering(): boolean {
    return this.#reading?.awaitsKey === false;
  }

  show(view: View, input: "open" | "closed"): void {
    this.abandon();
    if (this.#defers(view, input)) return;
    if (input === "closed") return this.#send(this.#painter.show(view));
    if (this.#mayGetStaleKey) return this.#openPastStaleKey(view);
    this.#open(this.#readingOf(view));
  }

  update(view: View, slots: readonly Slot[]): void {
    this.#awaitingClearLine &&= view;
    // A write would tear the reply under way. The next `show` makes up for it.
    if (this.isEntering) return;
    if (this.#deferred) return void (this.#deferred.view = view);
    const stream = this.#painter.update(view, slots);
    if (this.#reading) this.#reading.view = view;
    this.#sendAside(stream);
  }

  print(pieces: Pieces): void {
    this.#sendAside(pieces);
  }

  receive(bytes: Uint8Array): void {
    if (this.#link) this.#link.receive(bytes);
    else if (this.#reading) this.#reportingGarble(() => this.#reading?.receive(fromBytes(bytes)));
    // A key that nobody awaits may have wiped the screen.
    else if (this.mode.hasClearKey) this.forget();
  }

  abandon(): void {
    clearTimeout(this.#deferred?.timer);
    this.#deferred = this.#awaitingClearLine = undefined;
    const view = this.#reading?.view;
    this.#reading = undefined;
    if (!view) return;
    this.#mayGetStaleKey = true;
    this.#painter.typed(
      view.layout.slots.map((slot) => slot.protected ? view.texts[slot.index] : undefined),
    );
  }

  forget(): void {
    this.#reading = undefined;
    this.#mayGetStaleKey = false;
    this.#renewPainter();
    // A terminal that stopped answering may have been switched off, and so have left block mode.
    if (this.#link?.busy) this.#openLink();
  }

  close(): void {
    this.abandon();
    this.#send(this.#painter.leave());
    this.#link?.close();
  }

  #open(reading: BlockReading | RecordReading): void {
    this.#reading = reading;
    this.#sendAndAwaitKey([...this.#painter.show(reading.view), ...this.#painter.unlock()]);
  }

  /** Asks the terminal for its fields. The answer comes behind any key meant for the last form. */
  #openPastStaleKey(view: View): void {
    this.#mayGetStaleKey = false;
    // The stale key may be one that wiped the screen.
    if (this.mode.hasClearKey) this.#renewPainter();
    const reading = this.#readingOf(view);
    if (reading instanceof RecordReading) {
      this.#open(reading);
      return reading.skipEarlierKeys();
    }
    this.#reading = reading;
    this.#awaitingClearLine = view;
    this.#send(this.#painter.show(view));
    reading.readFields();
  }

  #renewPainter(): void {
    const mode = this.#inquiry === "no" ? this.mode.inquiry!.otherwise : this.mode;
    this.#painter = mode.painter({ ...this.options, line: this.line });
  }

  /** Holds a view back if it depends on something that the terminal has yet to tell. */
  #defers(view: View, input: "open" | "closed"): boolean {
    const { inquiry } = this.mode;
    const isSettled = this.#inquiry === "yes" || this.#inquiry === "no";
    if (!this.line || isSettled || !inquiry?.mattersTo(view.layout)) return false;
    const timer = setTimeout(() => this.#settle(false), INQUIRY_PATIENCE[this.line]);
    this.#deferred = { view, input, timer };
    if (this.#inquiry === "asked") return true;
    this.#inquiry = "asked";
    this.#send(inquiry.question);
    return true;
  }

  #settle(answer: boolean): void {
    const deferred = this.#deferred;
    this.#inquiry = answer ? "yes" : "no";
    if (!answer) this.#renewPainter();
    if (deferred) this.show(deferred.view, deferred.input);
  }

  #deliver(record: ByteString, kind: "key" | "reply"): void {
    const answer = kind === "key" ? this.mode.inquiry?.answerIn(record) : undefined;
    if (answer === undefined) {
      return this.#reportingGarble(() => this.#reading?.deliver(record, kind));
    }
    this.ends.heard?.([{ bytes: record, note: "what the terminal has" }]);
    // A late answer is dropped. One that no view awaits is asked for again when one does.
    if (this.#deferred) this.#settle(answer);
    else if (this.#inquiry === "asked") this.#inquiry = "unasked";
  }

  #readingOf(view: View): BlockReading | RecordReading {
    const input = this.mode.input(view.layout);
    const ends: ReadingEnds = {
      send: (pieces) => this.#send(pieces),
      entered: (entry) => this.#entered(entry),
      erased: () => this.#renewPainter(),
      heard: this.ends.heard,
    };
    return input.kind === "record"
      ? new RecordReading(view, input, ends)
      : new BlockReading(view, input, ends);
  }

  #openLink(): void {
    this.#link = this.line && this.mode.link?.(this.line, {
      write: (stream) => this.ends.send(stream),
      deliver: (record, kind) => this.#deliver(record, kind),
      fault: (reason) => this.ends.garbled(reason),
    });
    this.#link?.open();
  }

  /** Writes while the operator may be typing. */
  #sendAside(pieces: Pieces): void {
    if (pieces.length === 0) return;
    if (this.#reading) this.#sendAndAwaitKey(pieces);
    else this.#send(pieces);
  }

  #sendAndAwaitKey(pieces: Pieces): void {
    if (this.#link) this.#link.sendAndAwaitKey(pieces);
    else this.#send(pieces);
  }

  #send(stream: Pieces): void {
    if (stream.length === 0) return;
    if (this.#link) this.#link.send(stream);
    else this.ends.send(stream);
  }

  #entered(entry: Entry): void {
    this.#reading = undefined;
    this.#painter.typed(entry.texts);
    if (this.#awaitingClearLine) this.show(this.#awaitingClearLine, "open");
    else this.ends.entered(entry);
  }

  #reportingGarble(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof GarbledReply)) throw error;
      this.abandon();
      this.ends.garbled(error.message);
    }
  }
}
