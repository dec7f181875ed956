/** One session on standard input and output: in a shell, behind getty, or at the end of a pipe. */
import { InputError } from "../engine/errors.ts";
import type { Size } from "../engine/form/schema.ts";
import type { Model } from "../engine/terminals/model.ts";
import { Wire } from "./wire.ts";
import type { Switchboard } from "./line.ts";
import { onSignal } from "./signals.ts";
import { byteMsAt, HAS_STTY, rawSettings, stty, writeWithPauses } from "./stty.ts";
import { cleanType, modelFor, sendsKeysOnly, unservedType } from "./terminal_type.ts";

/** Ctrl-C stays a signal. Ctrl-Z would leave the shell with a raw tty, and stays a key. */
const INTERRUPT = ["isig", "susp", "undef"];

/** Waits for its input to end, which it does even when we are killed, and then restores the tty. */
const WATCHDOG = `trap '' INT QUIT TERM TTOU; read done || stty "$1" <&1`;

export interface StdioOptions {
  readonly model?: Model;
  /** The process is about to exit, and whatever puts the terminal back must be written now. */
  onExit(): void;
  /** Standard error is the form's terminal too. Returns what to call once the form is gone. */
  holdLog(): () => void;
}

/** Resolves when the session has ended and the tty is as it was. */
export function serveStdio(options: StdioOptions, board: Switchboard): Promise<void> {
  const terminalType = cleanType(Deno.env.get("TERM") ?? "") || undefined;
  // TERM is inherited, and so says less than the model that was asked for.
  const match = modelFor(options.model ? undefined : terminalType, options.model);
  if (!match) {
    throw new InputError(`${unservedType(terminalType)}, or name its model`);
  }

  const isTty = Deno.stdin.isTerminal();
  const byteMs = isTty && HAS_STTY ? byteMsAt(Number(stty(undefined, ["speed"]))) : undefined;
  const restore = isTty ? takeTty(match.model) : undefined;
  const release = isTty && Deno.stderr.isTerminal() ? options.holdLog() : undefined;
  const wire = new Wire({
    read: (buffer) => Deno.stdin.read(buffer),
    // Synchronous, so that it still works while the process exits.
    write: (bytes) => new Promise((resolve) => resolve(Deno.stdout.writeSync(bytes))),
    close() {
      restore?.();
      Deno.stdin.close();
    },
  }, { byteMs });
  const events = board.accept({
    kind: "stdio",
    framing: "serial",
    ...match,
    terminalType,
    size: windowSize(),
    write: (pieces) => writeWithPauses(wire, pieces),
    close: () => wire.close(),
    destroy: () => wire.destroy(),
  });

  const resized = () => {
    const size = windowSize();
    if (size) events.resize(size);
  };
  const exiting = () => {
    options.onExit();
    wire.destroy("the process exited");
  };
  const stopResizing = onSignal("SIGWINCH", resized);
  addEventListener("unload", exiting);
  return new Promise((resolve) =>
    wire.listen({
      receive: (bytes) => events.receive(bytes),
      drop(reason) {
        stopResizing();
        removeEventListener("unload", exiting);
        events.drop(reason);
        release?.();
        resolve();
      },
    })
  );
}

/** Makes the tty raw, and returns what puts it back. */
function takeTty(model: Model): () => void {
  if (!HAS_STTY) {
    Deno.stdin.setRaw(true);
    return () => Deno.stdin.setRaw(false);
  }
  const saved = stty(undefined, ["-g"]);
  const watchdog = new Deno.Command("sh", {
    args: ["-c", WATCHDOG, "sh", saved],
    stdin: "piped",
    stdout: "inherit",
    stderr: "null",
  }).spawn();
  watchdog.unref();
  // In a block terminal's replies, the byte of Ctrl-C is a delimiter.
  stty(undefined, [
    ...rawSettings(model.line.flowControl),
    ...sendsKeysOnly(model) ? INTERRUPT : [],
  ]);
  return () => {
    watchdog.kill("SIGKILL");
    try {
      stty(undefined, [saved]);
    } catch {
      // The tty has hung up, and nothing is left to restore.
    }
  };
}

export function windowSize(): Size | undefined {
  if (!Deno.stdout.isTerminal()) return undefined;
  const { rows, columns } = Deno.consoleSize();
  return rows > 0 && columns > 0 ? { rows, cols: columns } : undefined;
}
