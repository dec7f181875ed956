/** A session wired to an emulator in memory. Only bytes pass between them, as on a real line. */
import type { Emulator, EmulatorOptions } from "../screen/emulator.ts";
import type { Model } from "../terminals/model.ts";
import { bytesOf, type Pieces } from "../terminals/pieces.ts";
import { Session, type SessionEnds, type SessionOptions } from "./session.ts";

export interface LoopbackOptions {
  readonly emulator?: EmulatorOptions;
  /** Its line, telnet by default, is the emulator's too. */
  readonly session?: SessionOptions;
  /** A person is typing, so the clock tells bursts apart. Otherwise each turn is an act of its own. */
  readonly isLive?: boolean;
  readonly log?: SessionEnds["log"];
  /** Hears what the host writes, before the emulator has it. */
  readonly onWrite?: (stream: Pieces) => void;
  readonly onHeard?: (stream: Pieces) => void;
  /** The screen may have changed. */
  readonly onChange?: () => void;
}

export class Loopback {
  readonly emulator: Emulator;
  readonly session: Session;
  /** Bytes on their way. They are queued so that neither end is called back while it is sending. */
  readonly #deliveries: (() => void)[] = [];

  constructor(model: Model, private readonly options: LoopbackOptions = {}) {
    const line = options.session?.line ?? "telnet";
    this.emulator = model.emulate({
      ...options.emulator,
      line,
      onSend: (bytes) => {
        options.emulator?.onSend?.(bytes);
        const copy = bytes.slice();
        this.#post(() => this.session.receive(copy));
      },
    });
    this.session = new Session(model, {
      write: (stream) => {
        options.onWrite?.(stream);
        this.#post(() => this.emulator.write(bytesOf(stream)));
      },
      heard: options.onHeard,
      log: options.log,
    }, { ...options.session, line, isInstant: true });
  }

  /** Resolves once nothing is on its way, and the application has had its turn. */
  async settled(): Promise<void> {
    do await new Promise((resolve) => setTimeout(resolve)); while (this.#deliveries.length > 0);
  }

  #post(delivery: () => void): void {
    if (this.#deliveries.push(delivery) === 1) queueMicrotask(() => this.#deliver());
  }

  #deliver(): void {
    try {
      // The list grows as answers provoke answers.
      for (const delivery of this.#deliveries) delivery();
    } finally {
      this.#deliveries.length = 0;
    }
    if (!this.options.isLive) this.session.pause();
    this.options.onChange?.();
  }
}
