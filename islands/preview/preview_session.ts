/** One form running on one model: the real session, wired in memory to the real emulator. */
import { computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { type Layout, sizeOf } from "../../engine/form/layout.ts";
import { DEFAULT_SIZE, type Form, type Size } from "../../engine/form/schema.ts";
import type { Keyboard } from "../../engine/keyboard/paste.ts";
import type { Emulator, Snapshot } from "../../engine/screen/emulator.ts";
import { type Flow, followKeys } from "../../engine/session/flow.ts";
import { layoutOf } from "../../engine/session/layouts.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import type { Values } from "../../engine/session/terminal.ts";
import type { Model } from "../../engine/terminals/model.ts";
import type { Pieces } from "../../engine/terminals/pieces.ts";
import { Recording, Replay, type Sender } from "./recording.ts";
import { type Draft, type Runnable, runnablePart } from "./runnable.ts";

export interface ReceivedAnswer {
  /** The path of the form, unless that is the one being edited. */
  readonly path?: string;
  readonly layout: Layout;
  readonly key: string;
  readonly values: Values;
}

export class PreviewSession implements Keyboard {
  readonly recording = new Recording();
  readonly keys: readonly string[];
  readonly answers = signal<readonly ReceivedAnswer[]>([]);
  readonly bells = signal(0);
  /** Grows whenever the screen or the recording may have changed. */
  readonly changes = signal(0);
  /** How far into the recording the screen is held; undefined while it is live. */
  readonly position = signal<number | undefined>(undefined);
  readonly snapshot: ReadonlySignal<Snapshot>;
  /** Resolves once there is something to show. */
  readonly painted: Promise<void>;
  readonly #loopback: Loopback;
  readonly #shown: Signal<{ readonly path?: string; readonly runnable: Runnable }>;

  constructor(readonly model: Model, readonly draft: Draft) {
    const runnable = runnablePart(draft, model);
    this.#shown = signal({ runnable });
    const size = windowFor(draft.form);
    const { promise, resolve } = Promise.withResolvers<void>();
    this.painted = promise;
    this.#loopback = new Loopback(model, {
      emulator: { size, onBell: () => this.bells.value = this.bells.peek() + 1 },
      session: { driver: { size } },
      isLive: true,
      onWrite: (stream) => this.#record("host", stream),
      onHeard: (stream) => this.#record("terminal", stream),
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

    if (runnable.form) session.run((terminal) => followKeys(terminal, this.#flowFrom(runnable)));
    else resolve();
  }

  /** The form on show. */
  get runnable(): Runnable {
    return this.#shown.value.runnable;
  }

  /** Its path, once a key has led away from the form being edited. */
  get visiting(): string | undefined {
    return this.#shown.value.path;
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

  /** The form being edited runs as the draft has it, and any other as the designer last had it. */
  #flowFrom(own: Runnable): Flow {
    const { path: start = "", loadForm } = this.draft;
    const runnables = new Map([[start, own]]);
    const pathOf = (path: string): string | undefined => path === start ? undefined : path;
    return {
      start,
      formAt: async (path) => {
        const form = path === start ? undefined : await loadForm?.(path);
        if (form) runnables.set(path, runnablePart({ form, values: {} }, this.model));
        return runnables.get(path)?.form;
      },
      valuesFor: (path, last) => {
        const runnable = runnables.get(path)!;
        this.#shown.value = { path: pathOf(path), runnable };
        return last?.values ?? runnable.values;
      },
      answered: (path, { key, values }) => {
        const layout = layoutOf(runnables.get(path)!.form!);
        this.answers.value = [...this.answers.peek(), { path: pathOf(path), layout, key, values }];
      },
    };
  }

  /** Only the items of the form being edited can be selected from the wire. */
  #record(from: Sender, pieces: Pieces): void {
    const { path, runnable: { origins } } = this.#shown.peek();
    const traced = pieces.map((piece) => ({
      ...piece,
      item: path === undefined && piece.item !== undefined ? origins[piece.item] : undefined,
    }));
    this.recording.transmitted(from, traced);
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
