/** One form running on one model: the real session, wired in memory to the real emulator. */
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { sizeOf } from "../../engine/form/layout.ts";
import { DEFAULT_SIZE, type Form, type Size } from "../../engine/form/schema.ts";
import type { Keyboard } from "../../engine/keyboard/paste.ts";
import type { Emulator, Snapshot } from "../../engine/screen/emulator.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import type { Terminal } from "../../engine/session/terminal.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { Recording, Replay } from "./recording.ts";
import { type Draft, type Runnable, runnablePart, type Values } from "./runnable.ts";

export interface Answer {
  readonly key: string;
  readonly values: Values;
}

export class PreviewSession implements Keyboard {
  readonly runnable: Runnable;
  readonly recording = new Recording();
  readonly keys: readonly string[];
  readonly answers = signal<readonly Answer[]>([]);
  readonly bells = signal(0);
  /** Grows whenever the screen or the recording may have changed. */
  readonly changes = signal(0);
  /** How far into the recording the screen is held; undefined while it is live. */
  readonly position = signal<number | undefined>(undefined);
  readonly snapshot: ReadonlySignal<Snapshot>;
  /** Resolves once there is something to show. */
  readonly painted: Promise<void>;
  readonly #loopback: Loopback;

  constructor(readonly model: Model, readonly draft: Draft) {
    this.runnable = runnablePart(draft, model);
    const size = windowFor(draft.form);
    const { promise, resolve } = Promise.withResolvers<void>();
    this.painted = promise;
    this.#loopback = new Loopback(model, {
      emulator: { size, onBell: () => this.bells.value = this.bells.peek() + 1 },
      session: { driver: { size } },
      isLive: true,
      onWrite: (stream) => this.recording.transmitted("host", stream),
      onHeard: (stream) => this.recording.transmitted("terminal", stream),
      onChange: () => {
        this.#changed();
        resolve();
      },
    });
    const { emulator, session } = this.#loopback;
    this.keys = emulator.keys;
    const replay = new Replay(this.recording, () => model.emulate({ line: "telnet", size }));
    this.snapshot = computed(() => {
      this.changes.value;
      const position = this.position.value;
      return position === undefined ? emulator.snapshot() : replay.at(position);
    });

    const { form } = this.runnable;
    if (form) session.run((terminal) => this.#askForever(terminal, form));
    else resolve();
  }

  get emulator(): Emulator {
    return this.#loopback.emulator;
  }

  type(text: string): void {
    this.#strike((keyboard) => keyboard.type(text));
  }

  press(key: string): void {
    this.#strike((keyboard) => keyboard.press(key));
  }

  close(): void {
    this.#loopback.session.drop("the preview has moved on");
  }

  async #askForever(terminal: Terminal, form: Form): Promise<void> {
    let { values } = this.runnable;
    for (;;) {
      const answer: Answer = await terminal.ask(form, { values });
      this.answers.value = [...this.answers.peek(), answer];
      values = answer.values;
    }
  }

  #strike(strike: (keyboard: Keyboard) => void): void {
    this.position.value = undefined;
    this.recording.struck(strike);
    strike(this.#loopback.emulator);
    this.#changed();
  }

  #changed(): void {
    this.changes.value = this.changes.peek() + 1;
  }
}

/** A terminal with a window gets the usual one, or one that the form fits. */
function windowFor(form: Form): Size {
  const { rows, cols } = sizeOf(form);
  return { rows: Math.max(rows, DEFAULT_SIZE.rows), cols: Math.max(cols, DEFAULT_SIZE.cols) };
}
