/** Bytes both ways over a socket or a device: a bounded queue out, and a paced reader in. */
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../engine/errors.ts";
import { SLOW_READER } from "./limits.ts";
import type { Carrier, Receiver } from "./line.ts";

/** The part of a Deno socket or file that a wire uses. */
export interface Duct {
  read(buffer: Uint8Array): Promise<number | null>;
  write(bytes: Uint8Array): Promise<number>;
  close(): void;
}

export interface WireOptions {
  /** More output than this waiting ends the wire. */
  readonly maxQueued?: number;
  /** How long a byte takes on a serial line. A pause counts from when the last has left. */
  readonly byteMs?: number;
  /** The far end is a host, whose output may rightly come faster than any terminal's. */
  readonly unpaced?: boolean;
}

/** Each idle line holds a buffer of this size, and most replies fit in it. */
const READ_SIZE = 1024;

/**
 * One buffer is read in each period at most: 80 KB a second, which no terminal reaches. A flood
 * then waits in its sender's buffers. Input that is costly to handle is read more slowly still,
 * so that one line gets about a fifth of the processor at most.
 */
const PACE = { periodMs: 12.5, restPerWork: 4, longestRestMs: 1000 };

/** How long a closing wire waits for the far end to take the rest of its output. */
const LINGER_MS = 5000;

export class Wire implements Carrier {
  readonly #duct: Duct;
  readonly #options: WireOptions;
  /** Bytes, and pauses in milliseconds. The first entry is under way. */
  readonly #queue: (Uint8Array | number)[] = [];
  #queued = 0;
  #quietAt = 0;
  #receiver: Receiver | undefined;
  #closing: { readonly reason: string; readonly timer: ReturnType<typeof setTimeout> } | undefined;
  #ended = false;

  constructor(duct: Duct, options: WireOptions = {}) {
    this.#duct = duct;
    this.#options = options;
  }

  listen(receiver: Receiver): void {
    const started = this.#receiver !== undefined;
    this.#receiver = receiver;
    if (this.#ended) receiver.drop("the line was already down");
    else if (!started) this.#read().catch((error) => this.destroy(messageOf(error)));
  }

  /** Hands the present receiver what an earlier one read and had no use for. */
  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#deliver(bytes);
  }

  write(bytes: Uint8Array): void {
    if (bytes.length === 0 || this.#closing || this.#ended) return;
    this.#queued += bytes.length;
    if (this.#queued > (this.#options.maxQueued ?? Infinity)) this.destroy(SLOW_READER);
    else this.#enqueue(bytes);
  }

  /** Keeps a serial line silent after what was written. Other lines have no need. */
  pause(ms: number): void {
    if (this.#options.byteMs !== undefined && !this.#closing && !this.#ended) this.#enqueue(ms);
  }

  close(reason = "closed by this end"): void {
    if (this.#closing || this.#ended) return;
    if (this.#queue.length === 0) return this.destroy(reason);
    this.#closing = { reason, timer: setTimeout(() => this.destroy(SLOW_READER), LINGER_MS) };
  }

  destroy(reason = "cut by this end"): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#queue.length = this.#queued = 0;
    clearTimeout(this.#closing?.timer);
    this.#duct.close();
    this.#receiver?.drop(reason);
  }

  async #read(): Promise<void> {
    const buffer = new Uint8Array(READ_SIZE);
    let periodEnd = 0;
    let inPeriod = 0;
    while (!this.#ended) {
      const count = await this.#duct.read(buffer);
      if (count === null) return this.close("the far end hung up");
      const start = performance.now();
      if (start >= periodEnd) [periodEnd, inPeriod] = [start + PACE.periodMs, 0];
      this.#deliver(buffer.subarray(0, count));
      inPeriod += count;
      if (inPeriod >= READ_SIZE) await this.#rest(start, periodEnd);
    }
  }

  #deliver(bytes: Uint8Array): void {
    if (!this.#closing && !this.#ended) this.#receiver?.receive(bytes);
  }

  async #rest(workStart: number, periodEnd: number): Promise<void> {
    // The application does its part of the work during this turn, and other lines get theirs.
    await nextTurn();
    if (this.#options.unpaced) return;
    const now = performance.now();
    const rest = Math.max(periodEnd - now, (now - workStart) * PACE.restPerWork);
    await sleep(Math.min(rest, PACE.longestRestMs));
  }

  #enqueue(entry: Uint8Array | number): void {
    if (this.#queue.push(entry) > 1) return;
    this.#flush().catch((error) => this.destroy(messageOf(error)));
  }

  async #flush(): Promise<void> {
    while (this.#queue.length > 0) {
      const entry = this.#queue[0];
      if (typeof entry === "number") {
        await sleep(Math.max(0, this.#quietAt - performance.now()) + entry);
        this.#queue.shift();
        continue;
      }
      const count = await this.#duct.write(entry);
      if (this.#ended) return;
      this.#sent(count);
      if (count < entry.length) this.#queue[0] = entry.subarray(count);
      else this.#queue.shift();
    }
    if (this.#closing) this.destroy(this.#closing.reason);
  }

  #sent(count: number): void {
    this.#queued -= count;
    const { byteMs } = this.#options;
    if (byteMs) this.#quietAt = Math.max(this.#quietAt, performance.now()) + count * byteMs;
  }
}
