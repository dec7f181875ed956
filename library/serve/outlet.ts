/** Lines of text on their way to a reader that may pause or fail. Nothing here blocks the process. */
import { setImmediate } from "node:timers";

export interface Sink {
  /** Rejects if the bytes were not all written. */
  write(bytes: Uint8Array): Promise<void>;
  /** How many lines one write may hold. A failed write fails all of its lines. */
  readonly linesAtOnce: number;
}

interface Waiting extends PromiseWithResolvers<void> {
  readonly text: string;
}

const encoder = new TextEncoder();

export class Outlet {
  readonly #queue: Waiting[] = [];
  #backlog = 0;
  #isFlushing = false;
  #writingSince: number | undefined;

  constructor(private readonly sink: Sink) {}

  /** How many characters wait behind the write that is under way. */
  get backlog(): number {
    return this.#backlog;
  }

  /** How long the write that is under way has taken. */
  get stalledMs(): number {
    return performance.now() - (this.#writingSince ?? performance.now());
  }

  /** Resolves once the line is written. The signal withdraws it, unless its write has begun. */
  put(line: string, signal?: AbortSignal): Promise<void> {
    const waiting = { text: `${line}\n`, ...Promise.withResolvers<void>() };
    this.#queue.push(waiting);
    this.#backlog += waiting.text.length;
    signal?.addEventListener("abort", () => {
      const place = this.#queue.indexOf(waiting);
      if (place >= 0) this.#take(place, 1)[0].reject(signal.reason);
    });
    if (!this.#isFlushing) {
      this.#isFlushing = true;
      // The lines of one turn go together, and are still here if that turn ends the process.
      setImmediate(() => void this.#flush());
    }
    return waiting.promise;
  }

  /** Hands over what waits, for a process that is exiting and must write it at once. */
  takeRest(): Uint8Array {
    return bytesOf(this.#take(0, Infinity));
  }

  async #flush(): Promise<void> {
    while (this.#queue.length > 0) {
      const lines = this.#take(0, this.sink.linesAtOnce);
      this.#writingSince = performance.now();
      try {
        await this.sink.write(bytesOf(lines));
        for (const { resolve } of lines) resolve();
      } catch (error) {
        for (const { reject } of lines) reject(error);
      }
    }
    this.#writingSince = undefined;
    this.#isFlushing = false;
  }

  #take(place: number, count: number): Waiting[] {
    const lines = this.#queue.splice(place, count);
    for (const { text } of lines) this.#backlog -= text.length;
    return lines;
  }
}

/** Standard output or error. A line that a failure cut short is ended, so as to spoil no other. */
export function streamSink(
  stream: { write(bytes: Uint8Array): Promise<number> },
  linesAtOnce: number,
): Sink {
  const newLine = encoder.encode("\n");
  let isMidLine = false;
  return {
    linesAtOnce,
    async write(bytes) {
      if (isMidLine) await stream.write(newLine);
      isMidLine = false;
      for (let done = 0; done < bytes.length;) {
        done += await stream.write(bytes.subarray(done));
        isMidLine = done < bytes.length;
      }
    },
  };
}

function bytesOf(lines: readonly Waiting[]): Uint8Array {
  return encoder.encode(lines.map(({ text }) => text).join(""));
}
