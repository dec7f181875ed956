import type { EmulatorOptions, Trace } from "../../../screen/emulator.ts";
import type { Parser } from "../../../screen/parser.ts";
import { type ByteString, toBytes } from "../../../text/bytes.ts";

/** The auxiliary port. It stands between the parser and the caller's trace, to copy what passes. */
export class Att610Printer {
  /** Everything goes to the printer, and nothing to the screen. */
  mediaCopy = false;
  #onLine = false;
  #skipping = false;
  #output: ByteString = "";

  constructor(
    private readonly options: EmulatorOptions,
    private readonly parser: Pick<Parser<unknown>, "onTrace">,
  ) {}

  /** Everything goes to the printer as well as the screen. */
  get onLine(): boolean {
    return this.#onLine;
  }

  set onLine(on: boolean) {
    this.#onLine = on;
    this.#skipping = false;
    this.parser.onTrace = on ? (trace) => this.#copy(trace) : this.options.onTrace;
  }

  /** Keeps the command being obeyed out of the copy: it is meant for the terminal, or copies itself. */
  skipCommand(): void {
    this.#skipping = this.#onLine;
  }

  print(bytes: ByteString): void {
    this.#output += bytes;
  }

  flush(): void {
    const output = this.#output;
    this.#output = "";
    if (output) this.options.onPrint?.(toBytes(output));
  }

  #copy(trace: Trace): void {
    if (!this.#skipping) this.print(trace.bytes);
    this.#skipping = false;
    this.options.onTrace?.(trace);
  }
}
