/** Where a served form's answers go. An answer that is not written is not taken. */
import { dirname } from "node:path";
import { InputError, messageOf } from "../engine/errors.ts";
import { printAside } from "../library/serve/log.ts";
import { Outlet, type Sink, streamSink } from "../library/serve/outlet.ts";
import type { Log } from "../lines/line.ts";

/** Resolves once the answer is safe; or else gives the message that refuses it. */
export type Recorder = (answer: object) => Promise<string | undefined>;

export interface AnswerOptions {
  readonly file?: string;
  /** Standard output is the terminal's line. */
  readonly onStdio: boolean;
  readonly log: Log;
}

const NOT_SAVED = "Not saved: the host could not store this. Try again.";
/** How long an answer may wait behind another that a paused reader has not taken. */
const QUEUE_MS = 5000;
/** Answers hold invisible fields too. */
const OWNER_ONLY = 0o600;
const NEW_LINE = 0x0a;

export async function openAnswers({ file, onStdio, log }: AnswerOptions): Promise<Recorder> {
  const outlet = file !== undefined
    ? new Outlet(await fileSink(file))
    : onStdio
    ? { put: printAside }
    : new Outlet(streamSink(Deno.stdout, 1));

  return async (answer) => {
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(new Error("the reader has paused")), QUEUE_MS);
    try {
      await outlet.put(JSON.stringify(answer), patience.signal);
      return undefined;
    } catch (error) {
      log("unsaved", { reason: messageOf(error) });
      return NOT_SAVED;
    } finally {
      clearTimeout(timer);
    }
  };
}

async function fileSink(path: string): Promise<Sink> {
  try {
    const file = await Deno.open(path, { append: true, create: true, mode: OWNER_ONLY });
    // A pipe or a device has no disk to wait for, and its reader would take a close for the end.
    if (!(await file.stat()).isFile) return streamSink(file, 1);
    file.close();
  } catch (error) {
    const cause = messageOf(error).replace(/ \(os error.*/s, "").toLowerCase();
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
