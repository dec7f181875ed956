import type { Keystroke } from "./key_decoder.ts";

/** Hundreds of scans, and little memory for a flood to hold. */
const CAPACITY = 16_384;
/** Counted for each keystroke beside its bytes, since it takes memory of its own. */
const OVERHEAD = 8;

/** Keystrokes that wait while the application is busy. */
export class TypeAhead {
  #waiting: Keystroke[] = [];
  #size = 0;
  #overflowed = false;

  /** Gives false if it is full. Later keys are lost too, or they would go to the wrong field. */
  keep(keystroke: Keystroke): boolean {
    this.#size += keystroke.bytes.length + OVERHEAD;
    this.#overflowed ||= this.#size > CAPACITY;
    if (!this.#overflowed) this.#waiting.push(keystroke);
    return !this.#overflowed;
  }

  /** Gives the next keystroke; then, once, `"lost"` if some found no room. */
  take(): Keystroke | "lost" | undefined {
    const keystroke = this.#waiting.shift();
    if (!keystroke) {
      const hasLostSome = this.#overflowed;
      this.clear();
      return hasLostSome ? "lost" : undefined;
    }
    this.#size -= keystroke.bytes.length + OVERHEAD;
    return keystroke;
  }

  /** Gives the last of the keystrokes that it dropped. */
  clear(): Keystroke | undefined {
    const last = this.#waiting.at(-1);
    this.#waiting = [];
    this.#size = 0;
    this.#overflowed = false;
    return last;
  }
}
