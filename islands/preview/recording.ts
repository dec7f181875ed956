/** All that happened on one line, and an emulator that lives through it again. */
import type { Keyboard } from "../../engine/keyboard/paste.ts";
import type { Emulator, Snapshot } from "../../engine/screen/emulator.ts";
import { bytesOf, lengthOf, type Pieces } from "../../engine/terminals/pieces.ts";

export type Sender = "host" | "terminal";

/** `start` counts the bytes of both directions before it. */
export interface Transmission {
  readonly start: number;
  readonly from: Sender;
  readonly stream: Pieces;
}

/** Typing on a block terminal sends nothing, yet a replay must show it. */
interface Keystroke {
  readonly start: number;
  readonly strike: (keyboard: Keyboard) => void;
}

/** Hours of trying a form. Past it the form still runs, unrecorded. */
const MAX_EVENTS = 20_000;

export class Recording {
  readonly events: (Transmission | Keystroke)[] = [];
  readonly sent: Record<Sender, number> = { host: 0, terminal: 0 };

  get length(): number {
    return this.sent.host + this.sent.terminal;
  }

  transmitted(from: Sender, stream: Pieces): void {
    if (this.events.length >= MAX_EVENTS) return;
    this.events.push({ start: this.length, from, stream });
    this.sent[from] += lengthOf(stream);
  }

  struck(strike: Keystroke["strike"]): void {
    if (this.events.length < MAX_EVENTS) this.events.push({ start: this.length, strike });
  }
}

export class Replay {
  #emulator?: Emulator;
  #next = 0;
  #offset = 0;

  constructor(private readonly recording: Recording, private readonly switchOn: () => Emulator) {}

  /** The screen once this many bytes had crossed the line. Going on is cheap; going back is not. */
  at(offset: number): Snapshot {
    if (!this.#emulator || offset < this.#offset) {
      this.#emulator = this.switchOn();
      this.#next = this.#offset = 0;
    }
    const { events } = this.recording;
    for (; events[this.#next]?.start < offset; this.#next++) {
      const event = events[this.#next];
      if ("strike" in event) {
        event.strike(this.#emulator);
        continue;
      }
      const bytes = bytesOf(event.stream);
      const [from, to] = [Math.max(0, this.#offset - event.start), offset - event.start];
      if (event.from === "host") this.#emulator.write(bytes.subarray(from, to));
      if (to < bytes.length) break;
    }
    this.#offset = offset;
    return this.#emulator.snapshot();
  }
}
