/** `connect --tty`: the emulator, drawn in the terminal that the command runs in. */
import process from "node:process";
import { emitKeypressEvents, type Key } from "node:readline";
import { InputError } from "../../engine/errors.ts";
import { DEFAULT_SIZE } from "../../engine/form/schema.ts";
import { keyMapOf } from "../../engine/keyboard/key_map.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { ASCII } from "../../engine/text/bytes.ts";
import { RemoteOperator } from "../../library/remote_operator.ts";
import type { Address } from "../../lines/address.ts";
import type { DialOptions } from "../../lines/dial.ts";
import { onSignal } from "../../lines/signals.ts";
import { windowSize } from "../../lines/stdio.ts";
import { Display, ENTER, LEAVE } from "./display.ts";
import { TtyKeys } from "./keys.ts";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Output that comes in a rush is drawn once a frame. */
const FRAME_MS = 16;

/** Resolves when the line has ended and the tty is as it was. */
export async function connectInTty(
  address: Address,
  model: Model,
  options: DialOptions,
): Promise<void> {
  if (!Deno.stdin.isTerminal() || !Deno.stdout.isTerminal()) {
    throw new InputError("--tty needs a terminal; to script a host, use blockform drive");
  }
  const ended = Promise.withResolvers<string>();
  const display = new Display();
  let isDue = false;
  let isOver = false;
  let bell = "";

  const operator = await RemoteOperator.dial(address, model, {
    ...options,
    hooks: { onBell: () => bell = ASCII.BEL },
    onChange: redraw,
    onDrop: (reason) => ended.resolve(`The line ended: ${reason}.`),
  });
  const { emulator } = operator;
  const keys = new TtyKeys(
    emulator,
    keyMapOf(model, emulator.keys),
    () => ended.resolve("Hung up."),
  );

  function redraw(): void {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      if (isOver) return;
      process.stdout.write(
        bell + display.draw(emulator.snapshot(), windowSize() ?? DEFAULT_SIZE, keys.note),
      );
      isDue = false;
      bell = "";
    }, FRAME_MS);
  }

  const restore = takeTty({
    onKey(key): void {
      keys.take(key);
      redraw();
    },
    onResize: redraw,
    onEnd: () => ended.resolve("Stopped."),
  });
  redraw();

  const farewell = await ended.promise;
  operator.close();
  isOver = true;
  restore();
  console.error(farewell);
}

interface TtyEvents {
  onKey(key: Key): void;
  onResize(): void;
  onEnd(): void;
}

/** Returns what puts the tty back. That is also done if the process exits first. */
function takeTty({ onKey, onResize, onEnd }: TtyEvents): () => void {
  const { stdin, stdout } = process;
  const stops = [
    ...ENDING_SIGNALS.map((signal) => onSignal(signal, onEnd)),
    onSignal("SIGWINCH", onResize),
  ];

  function restore(): void {
    for (const stop of stops) stop();
    process.off("exit", restore);
    stdout.write(LEAVE);
    stdin.setRawMode(false);
    stdin.destroy();
  }

  process.on("exit", restore);
  emitKeypressEvents(stdin);
  stdin.setRawMode(true);
  stdin.on("keypress", (_text, key) => onKey(key)).on("end", onEnd).on("error", onEnd);
  stdout.on("error", onEnd).write(ENTER);
  return restore;
}
