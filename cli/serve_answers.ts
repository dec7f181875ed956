/** Where a served form's answers go. An answer that is not written is not taken. */
import { dirname } from "node:path";
import { InputError } from "../engine/errors.ts";
import { printAside } from "../library/serve/log.ts";
import { Outlet, type Sink, streamSink } from "../library/serve/outlet.ts";
import { reasonOf } from "../lines/failures.ts";
import type { Log } from "../lines/line.ts";

export interface Recorder {
  /**
   * Resolves once the answer is safe; or else gives the message that refuses it. If that takes
   * long, `tell` gets a message for the meantime.
   */
  record(answer: object, tell: (message: string) => void): Promise<string | undefined>;
}

interface AnswerOptions {
  readonly file?: string;
  /** Standard output is the terminal's line. */
  readonly onStdio: boolean;
  readonly log: Log;
}

const NOT_SAVED = "Not saved: the host could not store this. Try again.";
const NOT_YET_SAVED = "Not saved yet: the host is slow to store this. Please wait.";
/** A wait of this length is told to the operator and the log. */
const SLOW_MS = 1000;
/** How long an answer may wait behind another that a paused reader has not taken. */
const QUEUE_MS = 5000;
/** Answers hold invisible fields too. */
const OWNER_ONLY = 0o600;
const NEW_LINE = 0x0a;

export class Answers implements Recorder, Disposable {
  #unwritten = 0;

  constructor(private readonly outlet: Pick<Outlet, "put">, private readonly log: Log) {}

  static async open({ file, onStdio, log }: AnswerOptions): Promise<Answers> {
    if (file === undefined) {
      const outlet = onStdio ? { put: printAside } : new Outlet(streamSink(Deno.stdout, 1));
      return new Answers(outlet, log);
    }
    // A named pipe does not open until it has a reader.
    using _slow = after(SLOW_MS, () => log("stalled", { reason: `${file} has no reader yet` }));
    return new Answers(new Outlet(await fileSink(file)), log);
  }

  async record(answer: object, tell: (message: string) => void): Promise<string | undefined> {
    const patience = new AbortController();
    using _tooSlow = after(QUEUE_MS, () => patience.abort(new Error("the reader has paused")));
    // A write that has begun cannot be taken back, so to refuse it could double the answer.
    using _slow = after(SLOW_MS, () => {
      this.log("stalled", { reason: "an answer waits to be written" });
      tell(NOT_YET_SAVED);
    });
    this.#unwritten++;
    try {
      await this.outlet.put(JSON.stringify(answer), patience.signal);
      return undefined;
    } catch (error) {
      this.log("unsaved", { reason: reasonOf(error) });
      return NOT_SAVED;
    } finally {
      this.#unwritten--;
    }
  }

  [Symbol.dispose](): void {
    for (let count = 0; count < this.#unwritten; count++) {
      this.log("unsaved", { reason: "the server stopped while it waited to be written" });
    }
  }
}

function after(ms: number, act: () => void): Disposable {
  const timer = setTimeout(act, ms);
  return { [Symbol.dispose]: () => clearTimeout(timer) };
}

async function fileSink(path: string): Promise<Sink> {
  try {
    const file = await Deno.open(path, { append: true, create: true, mode: OWNER_ONLY });
    // A pipe or a device has no disk to wait for, and its reader would take a close for the end.
    if (!(await file.stat()).isFile) return streamSink(file, 1);
    file.close();
  } catch (error) {
    const cause = error instanceof Deno.errors.NotFound ? "no such folder" : reasonOf(error);
    throw new InputError(`${path}: cannot take answers: ${cause}`);
  }
  // Answers that come while the disk is busy share the next wait for it.
  return { linesAtOnce: Infinity, write: (bytes) => append(path, bytes) };
}

/** Opens the file each time, so that one which was moved away for loading starts afresh. */
async function append(path: string, bytes: Uint8Array): Promise<void> {
  using file = await Deno.open(path, { read: true, append: true, create: true, mode: OWNER_ONLY });
  const { size } = await file.stat();
  const whole = await endsInMidLine(file, size) ? Uint8Array.from([NEW_LINE, ...bytes]) : bytes;
  let done = 0;
  try {
    while (done < whole.length) done += await file.write(whole.subarray(done));
    await file.syncData();
    if (size === 0) await syncFolder(dirname(path));
  } catch (error) {
    // The operator will send these again. If another process has appended since, its lines stay.
    if (done > 0 && (await file.stat()).size === size + done) await file.truncate(size);
    throw error;
  }
}

/** An editor or a crash may have left the last line without its end. */
async function endsInMidLine(file: Deno.FsFile, size: number): Promise<boolean> {
  if (size === 0) return false;
  const last = new Uint8Array(1);
  await file.seek(size - 1, Deno.SeekMode.Start);
  await file.read(last);
  return last[0] !== NEW_LINE;
}

/** A new file is on the disk only once its folder's entry for it is. */
async function syncFolder(path: string): Promise<void> {
  // Windows opens no folder, and a folder that others drop files in may be closed to reading.
  using folder = await Deno.open(path).catch(() => undefined);
  await folder?.sync();
}
