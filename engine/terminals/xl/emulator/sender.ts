/** A transmission's way to the host, which DC3 and zLTM hold up (section 8). */
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import { MODE, STRING } from "../codes.ts";
import type { XlTerminal } from "./terminal.ts";

interface Transmission {
  rest: ByteString;
  begun: boolean;
  readonly byOperator: boolean;
}

export class Sender {
  /** The Communications Ready Flag. */
  #ready = true;
  /** It is there while the Transmit Ready Flag is set. */
  #current?: Transmission;

  constructor(private readonly terminal: XlTerminal) {}

  get busy(): boolean {
    return this.#current !== undefined;
  }

  reset(): void {
    this.#ready = true;
    this.#current = undefined;
  }

  start(text: ByteString): void {
    if (this.#current) return;
    const byOperator = this.terminal.keyed;
    this.#current = { rest: text, begun: false, byOperator };
    if (byOperator) this.terminal.setMode(MODE.KAM, true);
    this.#proceed();
  }

  setReady(ready: boolean): void {
    this.#ready = ready;
    this.#proceed();
  }

  /** Ends the transmission. Any text that is left is dropped, but the trailer still goes. */
  end(): void {
    const current = this.#current;
    if (!current) return;
    this.#current = undefined;
    if (current.byOperator) this.terminal.setMode(MODE.KAM, this.terminal.is(MODE.zAKDM));
    this.terminal.perform(STRING.trailer);
  }

  #proceed(): void {
    const current = this.#current;
    if (!current || !this.#ready) return;
    if (!current.begun) {
      current.begun = true;
      this.terminal.perform(STRING.header);
    }
    const lineEnd = this.terminal.is(MODE.zLTM) ? current.rest.indexOf(ASCII.LF) + 1 : 0;
    const text = lineEnd > 0 ? current.rest.slice(0, lineEnd) : current.rest;
    if (lineEnd > 0) this.#ready = false;
    current.rest = current.rest.slice(text.length);
    this.terminal.send(text);
    const trailerWaits = !this.#ready && this.terminal.strings.find(STRING.trailer).text !== "";
    if (current.rest === "" && !trailerWaits) this.end();
  }
}
