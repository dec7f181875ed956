import { messageOf } from "../../engine/errors.ts";
import type { Size } from "../../engine/form/schema.ts";
import type { Messages } from "../../engine/session/messages.ts";
import { Session } from "../../engine/session/session.ts";
import type { Application } from "../../engine/session/terminal.ts";
import { type Traits, variantOf } from "../../engine/terminals/model.ts";
import { lengthOf, type Pieces } from "../../engine/terminals/pieces.ts";
import { type Limits, SLOW_READER } from "../../lines/limits.ts";
import type { LineEvents, Log, TerminalLine } from "../../lines/line.ts";
import type { Metrics } from "./metrics.ts";

export interface CallOptions {
  readonly application: Application;
  readonly limits: Limits;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly messages: Messages;
  readonly compress?: boolean;
  /** What the server is told of all its terminals. */
  readonly traits: Traits;
}

/** How long a session that is ending gets to put its terminal back and hang up. */
const HANG_UP_MS = 10_000;
/** Between sweeps. Only a line that cannot be read slowly, a WebSocket, can bring this much. */
const FLOOD_BYTES = 128 * 1024;
/** Between sweeps, for each session: noise on a line must not fill the disk. */
const MAX_LOG_LINES = 8;

const DATA_BITS = 0x7f;

/** A line and its session. */
export class Call implements LineEvents {
  readonly #id: number;
  readonly #line: TerminalLine;
  readonly #options: CallOptions;
  readonly #onEnd: () => void;
  readonly #session: Session;
  readonly #startedAt = performance.now();
  #heardAt = this.#startedAt;
  #received = 0;
  #logged = 0;
  /** Why it is ending, and when the line is cut if it has not closed by then. */
  #ending: { readonly reason: string; readonly by: number } | undefined;
  #ended = false;

  constructor(id: number, line: TerminalLine, options: CallOptions, onEnd: () => void) {
    this.#id = id;
    this.#line = line;
    this.#options = options;
    this.#onEnd = onEnd;
    const { kind, framing, model, terminalType, size, user, address } = line;
    options.log("open", { session: id, line: kind, address, user, terminalType, model: model.id });
    const driver = { size, plain: line.guessed, compress: options.compress, terminalType };
    this.#session = new Session(variantOf(model, options.traits), {
      write: (pieces) => this.#write(pieces),
      log: (event, details) => this.#log(event, details),
    }, { line: framing, driver, user, address, messages: options.messages });
  }

  get kind(): string {
    return this.#line.kind;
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
    this.#options.metrics.receivedBytes += bytes.length;
    if (this.#received > FLOOD_BYTES) return this.cut("it floods the line");
    try {
      // A terminal server may pass on the parity bit that a 7-bit terminal sends.
      const hasParity = this.#line.model.line.encoding === "ascii";
      if (hasParity) {
        for (let at = 0; at < bytes.length; at++) bytes[at] &= DATA_BITS;
      }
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

  #write(pieces: Pieces): void {
    if (this.#ended) return;
    this.#options.metrics.sentBytes += lengthOf(pieces);
    this.#line.write(pieces);
    if ((this.#line.queued ?? 0) > this.#options.limits.queuedBytes) {
      this.cut(SLOW_READER);
    }
  }

  #log(event: string, details?: Readonly<Record<string, unknown>>): void {
    if (this.#logged++ < MAX_LOG_LINES) {
      this.#options.log(event, { session: this.#id, ...details });
    }
  }

  /** A fault of ours in one session must not reach the listener that all of them share. */
  #fail(error: unknown): void {
    this.cut(`internal error: ${this.#session.redact(messageOf(error))}`);
  }
}
