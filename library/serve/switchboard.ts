/** Gives each line a session, and holds them all to the limits. */
import { lastWordsFor } from "../../engine/terminals/last_words.ts";
import type { LineEvents, Log, Switchboard, TerminalLine } from "../../lines/line.ts";
import { SiteQuota } from "../../lines/origin.ts";
import { Call, type CallOptions } from "./call.ts";
import { Metrics } from "./metrics.ts";

/** One timer looks at every session this often, so that a keystroke has no timer to reset. */
const SWEEP_MS = 250;

const NOBODY: LineEvents = { receive() {}, resize() {}, interrupt() {}, drop() {} };

export class Board implements Switchboard {
  readonly log: Log;
  readonly #options: CallOptions;
  readonly #calls = new Set<Call>();
  readonly #quota: SiteQuota;
  /** Each kind of line that has had a call, so that its count falls to zero and does not vanish. */
  readonly #kinds = new Set<string>();
  readonly #sweeper = setInterval(() => this.#sweep(), SWEEP_MS);
  #lastId = 0;
  #draining = false;
  /** Applications still at work, which they may be for a moment after their line has dropped. */
  #running = 0;

  constructor(options: Omit<CallOptions, "metrics">) {
    const metrics = new Metrics();
    this.log = (event, details) => {
      metrics.count(event);
      options.log(event, details);
    };
    this.#options = { ...options, metrics, log: this.log };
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
    this.#kinds.add(line.kind);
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

  metrics(): Response {
    const sessions = new Map([...this.#kinds].map((kind) => [kind, 0]));
    for (const { kind } of this.#calls) {
      sessions.set(kind, sessions.get(kind)! + 1);
    }
    const sessionLimit = this.#options.limits.sessions;
    return this.#options.metrics.respond({ sessions, sessionLimit, isDraining: this.#draining });
  }

  /** Makes the health route say so. */
  markDraining(): void {
    this.#draining = true;
  }

  /** Ends every session with a word to its operator. */
  stopAll(): void {
    for (const call of this.#calls) {
      call.stop("shutdown", this.#options.messages.shuttingDown);
    }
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
