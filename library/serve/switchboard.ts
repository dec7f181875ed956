/** Gives each line a session, and holds them all to the limits. */
import { messageOf } from "../../engine/errors.ts";
import type { Messages } from "../../engine/session/messages.ts";
import { Session } from "../../engine/session/session.ts";
import type { Application } from "../../engine/session/terminal.ts";
import type { Size } from "../../engine/form/schema.ts";
import type { Pieces } from "../../engine/terminals/pieces.ts";
import { type Limits, SLOW_READER } from "../../lines/limits.ts";
import type { LineEvents, Log, Switchboard, TerminalLine } from "../../lines/line.ts";
import { SiteQuota } from "../../lines/origin.ts";
import { lastWordsFor } from "../../engine/terminals/last_words.ts";
import { type Traits, variantOf } from "../../engine/terminals/model.ts";

export interface BoardOptions {
  readonly application: Application;
  readonly limits: Limits;
  readonly log: Log;
  readonly messages: Messages;
  readonly compress?: boolean;
  /** What the server is told of all its terminals. */
  readonly traits: Traits;
}

/** One timer looks at every session this often, so that a keystroke has no timer to reset. */
const SWEEP_MS = 250;
/** How long a session that is ending gets to put its terminal back and hang up. */
const HANG_UP_MS = 10_000;
/** Between sweeps. Only a line that cannot be read slowly, a WebSocket, can bring this much. */
const FLOOD_BYTES = 128 * 1024;
/** Between sweeps, for each session: noise on a line must not fill the disk. */
const MAX_LOG_LINES = 8;

const DATA_BITS = 0x7f;

const NOBODY: LineEvents = { receive() {}, resize() {}, interrupt() {}, drop() {} };

export class Board implements Switchboard {
  readonly log: Log;
  readonly #options: BoardOptions;
  readonly #calls = new Set<Call>();
  readonly #quota: SiteQuota;
  readonly #sweeper = setInterval(() => this.#sweep(), SWEEP_MS);
  #lastId = 0;
  #draining = false;
  /** Applications still at work, which they may be for a moment after their line has dropped. */
  #running = 0;

  constructor(options: BoardOptions) {
    this.#options = options;
    this.log = options.log;
    this.#quota = new SiteQuota(options.limits.sessionsPerAddress);
  }

  get sessions(): number {
    return this.#calls.size;
  }

  get isEmpty(): boolean {
    return this.sessions === 0 && this.#running === 0;
  }

  accept(line: TerminalLine): LineEvents {
    const { limits, messages } = this.#options;
    if (this.sessions >= limits.sessions) {
      return this.#refuse(line, "too many sessions", messages.hostFull);
    }
    if (!this.#quota.take(line.site)) {
      const reason = "too many sessions from one address";
      return this.#refuse(line, reason, messages.addressFull);
    }
    const call: Call = new Call(++this.#lastId, line, this.#options, () => {
      this.#calls.delete(call);
      this.#quota.giveBack(line.site);
    });
    this.#calls.add(call);
    this.#running++;
    call.run().finally(() => this.#running--);
    return call;
  }

  health(): Response {
    const full = this.sessions >= this.#options.limits.sessions;
    const status = this.#draining ? "draining" : full ? "full" : "ok";
    return Response.json({ status, sessions: this.sessions }, {
      status: status === "ok" ? 200 : 503,
      headers: { "Cache-Control": "no-store" },
    });
  }

  /** Makes the health route say so. */
  markDraining(): void {
    this.#draining = true;
  }

  /** Ends every session with a word to its operator. */
  stopAll(): void {
    for (const call of this.#calls) call.stop("shutdown", this.#options.messages.shuttingDown);
  }

  /** Cuts the lines that are left, for good. */
  close(): void {
    for (const call of this.#calls) call.cut("shutdown");
    clearInterval(this.#sweeper);
  }

  #refuse(line: TerminalLine, reason: string, words: string): LineEvents {
    this.log("refused", { line: line.kind, address: line.address, reason });
    line.write(lastWordsFor(line.model, words));
    line.close();
    return NOBODY;
  }

  #sweep(): void {
    const now = performance.now();
    for (const call of this.#calls) call.sweep(now);
  }
}

/** A line and its session. */
class Call implements LineEvents {
  readonly #id: number;
  readonly #line: TerminalLine;
  readonly #options: BoardOptions;
  readonly #onEnd: () => void;
  readonly #session: Session;
  readonly #startedAt = performance.now();
  #heardAt = this.#startedAt;
  #received = 0;
  #logged = 0;
  /** Why it is ending, and when the line is cut if it has not closed by then. */
  #ending: { readonly reason: string; readonly by: number } | undefined;
  #ended = false;

  constructor(id: number, line: TerminalLine, options: BoardOptions, onEnd: () => void) {
    this.#id = id;
    this.#line = line;
    this.#options = options;
    this.#onEnd = onEnd;
    const { kind, framing, model, terminalType, size, user, address } = line;
    options.log("open", { session: id, line: kind, address, user, terminalType, model: model.id });
    const driver = { size, plain: line.guessed, compress: options.compress, terminalType };
    this.#session = new Session(variantOf(model, options.traits), {
      write: (stream) => this.#write(stream),
      log: (event, details) => this.#log(event, details),
    }, { line: framing, driver, user, address, messages: options.messages });
  }

  async run(): Promise<void> {
    try {
      await this.#session.run(this.#options.application);
      this.#beginEnding("the application ended");
      this.#line.close();
    } catch (error) {
      this.#fail(error);
    }
  }

  receive(bytes: Uint8Array): void {
    if (this.#ended) return;
    this.#received += bytes.length;
    if (this.#received > FLOOD_BYTES) return this.cut("it floods the line");
    try {
      // A terminal server may pass on the parity bit that a 7-bit terminal sends.
      const hasParity = this.#line.model.line.encoding === "ascii";
      if (hasParity) { for (let at = 0; at < bytes.length; at++) bytes[at] &= DATA_BITS; }
      this.#session.receive(bytes);
    } catch (error) {
      this.#fail(error);
    }
  }

  resize(size: Size): void {
    if (!this.#ended) this.#session.resize(size);
  }

  interrupt(): void {
    if (!this.#ended) this.#session.interrupt();
  }

  drop(cause: string): void {
    if (this.#ended) return;
    this.#ended = true;
    const reason = this.#ending?.reason ?? cause;
    const seconds = Math.round((performance.now() - this.#startedAt) / 1000);
    this.#session.drop(reason);
    this.#options.log("close", { session: this.#id, reason, seconds });
    this.#onEnd();
  }

  /** Ends it with a word to the operator. */
  stop(reason: string, message: string): void {
    if (this.#ending) return;
    this.#beginEnding(reason);
    this.#session.stop(message);
  }

  cut(reason: string): void {
    this.drop(reason);
    this.#line.destroy();
  }

  sweep(now: number): void {
    if (this.#received > 0) this.#heardAt = now;
    this.#received = this.#logged = 0;
    const { idleSeconds } = this.#options.limits;
    if (this.#ending && now > this.#ending.by) this.cut(this.#ending.reason);
    else if (idleSeconds > 0 && now - this.#heardAt > idleSeconds * 1000) {
      this.stop("idle", this.#options.messages.idle);
    }
  }

  #beginEnding(reason: string): void {
    this.#ending ??= { reason, by: performance.now() + HANG_UP_MS };
  }

  #write(stream: Pieces): void {
    if (this.#ended) return;
    this.#line.write(stream);
    if ((this.#line.queued ?? 0) > this.#options.limits.queuedBytes) this.cut(SLOW_READER);
  }

  #log(event: string, details?: Readonly<Record<string, unknown>>): void {
    if (this.#logged++ < MAX_LOG_LINES) this.#options.log(event, { session: this.#id, ...details });
  }

  /** A fault of ours in one session must not reach the listener that all of them share. */
  #fail(error: unknown): void {
    this.cut(`internal error: ${this.#session.redact(messageOf(error))}`);
  }
}
