/** Tells when keys stop being meant for a screen that is gone, as after a refusal. */
import type { Pieces } from "../../terminals/pieces.ts";
import { STATUS } from "../../terminals/character_mode.ts";
import { BURST_GAP_MS, type Keystroke } from "./key_decoder.ts";

/** A typist in the middle of an entry leaves shorter gaps than this between keys. */
const TYPIST_GAP_MS = 400;
/** A screenful takes this long at 1200 baud. After it, the terminal's answer is given up on. */
const ANSWER_MS = 16_000;

const ASK_STATUS: Pieces = [{ bytes: STATUS.request, note: "ask when this has been shown" }];

/**
 * Keys are stale until the operator has paused, and the new screen has reached them. On a slow line
 * that takes long, so the paint is followed by a status request, whose answer comes behind every
 * key that was struck before the paint showed.
 */
export class StaleKeys {
  #isDropping = false;
  #hasPaused = false;
  #hasRung = false;
  #gap = BURST_GAP_MS;
  /** Whether the terminal answers a status request. The first form finds that out. */
  #status: "unasked" | "asked" | "answers";
  #isRequestDue = false;
  #unanswered = 0;
  #askedAt = 0;

  constructor(mayAskStatus: boolean) {
    this.#status = mayAskStatus ? "unasked" : "asked";
  }

  /** How many more milliseconds of silence would end the dropping of keys, or 0. */
  pauseOwed(silence: number): number {
    return this.#isDropping && !this.#hasPaused ? Math.max(0, this.#gap - silence) : 0;
  }

  /** The screen is about to change under the keys that follow. */
  begin({ isMidEntry }: { isMidEntry: boolean }): void {
    if (!this.#isDropping) [this.#hasRung, this.#gap] = [false, BURST_GAP_MS];
    if (isMidEntry) this.#gap = TYPIST_GAP_MS;
    this.#isDropping = this.#isRequestDue = true;
    this.#hasPaused = false;
  }

  /** The line was silent for this long. That counts only if a form is open for the next key. */
  paused(silence: number, isOpen: boolean): void {
    if (silence < this.#gap) return;
    this.#hasPaused = isOpen;
    this.#hasRung = false;
  }

  /** Whether a key that comes now is stale. The first one that is not ends the dropping. */
  isStale(now: number): boolean {
    const isAwaited = this.#unanswered > 0 && now - this.#askedAt < ANSWER_MS;
    if (!isAwaited) this.#unanswered = 0;
    return this.#isDropping &&= !this.#hasPaused || isAwaited;
  }

  /** Says whether to ring the bell for this key, which is done once for a burst. */
  drop(keystroke: Keystroke): boolean {
    const rings = !this.#hasRung;
    this.#gap = keystroke.kind === "key" ? BURST_GAP_MS : TYPIST_GAP_MS;
    this.#hasRung = true;
    this.#hasPaused = false;
    return rings;
  }

  /** The status request, if one is due behind the paint of an open form. */
  request(now: number): Pieces {
    const isDue = this.#isRequestDue && this.#status === "answers";
    this.#isRequestDue = false;
    if (isDue) [this.#unanswered, this.#askedAt] = [this.#unanswered + 1, now];
    else if (this.#status === "unasked") this.#status = "asked";
    else return [];
    return ASK_STATUS;
  }

  answered(): void {
    this.#status = "answers";
    this.#unanswered = Math.max(0, this.#unanswered - 1);
  }
}
