/** What a server does about its process: signals, and errors that nothing caught. */
import { LineDropped } from "../../engine/session/terminal.ts";
import { traceOf } from "../../lines/failures.ts";
import type { Log } from "../../lines/line.ts";
import { onSignal } from "../../lines/signals.ts";

/** Time for the code that awaits `closed` to tidy up. A process with nothing to do ends sooner. */
const EXIT_MS = 1000;

/** A signal to a whole process group comes twice: directly, and passed on by the launcher. */
const ECHO_MS = 100;

const SIGNALS: readonly Deno.Signal[] = ["SIGTERM", "SIGINT"];
/** Taken only where there is a tty to restore, since a handler would undo `nohup`. */
const TTY_SIGNALS: readonly Deno.Signal[] = ["SIGHUP", "SIGQUIT"];

export interface Supervised {
  readonly onStdio: boolean;
  readonly log: Log;
  close(seconds?: number): void;
}

/**
 * The first SIGTERM lets sessions finish; a second, or another signal, does not wait. Returns what
 * undoes this, to be called once the server has closed.
 */
export function superviseProcess({ onStdio, log, close }: Supervised): () => void {
  let signalledAt: number | undefined;
  const stops = [...SIGNALS, ...onStdio ? TTY_SIGNALS : []].map((signal) =>
    onSignal(signal, () => {
      log("signal", { signal });
      signalledAt ??= performance.now();
      const isFirst = performance.now() - signalledAt < ECHO_MS;
      close(signal === "SIGTERM" && isFirst ? undefined : 0);
    })
  );
  // A write past the limit on a file's size then fails, as on a full disk, and ends nobody's session.
  stops.push(onSignal("SIGXFSZ", () => {}));

  // A promise or a timer that one session left behind must not end all the others.
  const listening = new AbortController();
  const survive = (event: Event, error: unknown) => {
    event.preventDefault();
    if (!(error instanceof LineDropped)) log("uncaught", traceOf(error));
  };
  addEventListener("unhandledrejection", (event) => survive(event, event.reason), listening);
  addEventListener("error", (event) => survive(event, event.error), listening);

  return () => {
    listening.abort();
    for (const stop of stops) stop();
    if (signalledAt !== undefined) exitSoon();
  };
}

/** Ends the process even if the application has left timers or connections open. */
export function exitSoon(): void {
  setTimeout(() => Deno.exit(), EXIT_MS).unref();
}
