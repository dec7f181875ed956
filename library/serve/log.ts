/** The log: a JSON object a line, on standard error. A reader that pauses holds up no session. */
import { writeSync } from "node:fs";
import type { Log } from "../../lines/line.ts";
import { Outlet, streamSink } from "./outlet.ts";

/** Characters that may wait for a paused reader. Later lines are counted, and dropped. */
const MAX_BACKLOG = 2 ** 20;
/** A write that has taken this long has a paused reader, for whom an exit does not wait. */
const PAUSED_MS = 250;
const STANDARD_ERROR = 2;
/** The most log lines that are held back while a form is on the log's terminal. */
const MAX_HELD = 1000;
/** Someone who has just used a form on this terminal need not be told of these. */
const ROUTINE = new Set(["open", "close", "signal", "draining"]);

let outlet: Outlet | undefined;
let held: string[] | undefined;
let dropped = 0;

export const logToStandardError: Log = (event, details) => {
  if (held && ROUTINE.has(event)) return;
  if (held ? held.length >= MAX_HELD : standardError().backlog > MAX_BACKLOG) return void dropped++;
  // A log collector that has gone away is no reason to end the sessions.
  printAside(logLine(event, details)).then(tellOfDropped, () => {});
};

/** Writes a line to standard error, or keeps it for later while a form is on that terminal. */
export function printAside(line: string, signal?: AbortSignal): Promise<void> {
  if (!held) return standardError().put(line, signal);
  held.push(line);
  return Promise.resolve();
}

/** Holds back `printAside` until the returned function is called. */
export function holdAside(): () => void {
  const lines: string[] = held = [];
  return () => {
    held = undefined;
    // The process may be exiting, and a terminal's user is there to read.
    for (const line of lines.splice(0)) console.error("%s", line);
  };
}

function logLine(...[event, details]: Parameters<Log>): string {
  // JSON escapes C0 controls only, and a terminal that shows the log obeys C1 too.
  return JSON.stringify({ time: new Date().toISOString(), event, ...details })
    .replace(/[\x7f-\x9f]/g, (one) => `\\u00${one.charCodeAt(0).toString(16)}`);
}

function tellOfDropped(): void {
  if (dropped === 0 || held || standardError().backlog > 0) return;
  const lines = dropped;
  dropped = 0;
  logToStandardError("dropped", { lines });
}

function standardError(): Outlet {
  if (outlet) return outlet;
  const made = outlet = new Outlet(streamSink(Deno.stderr, Infinity));
  addEventListener("unload", () => {
    try {
      if (made.backlog > 0 && made.stalledMs < PAUSED_MS) {
        writeSync(STANDARD_ERROR, made.takeRest());
      }
    } catch {
      // Nobody is reading any more.
    }
  });
  return made;
}
