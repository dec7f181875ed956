/** Gathers the bytes of each command, order and run of text, for whoever listens. */
import type { EmulatorOptions, Report, Trace } from "../../../screen/emulator.ts";
import type { ByteString } from "../../../text/bytes.ts";
import type { EbcdicPage } from "../../../text/ebcdic.ts";
import { END_OF_RECORD, IAC, onLine } from "../protocol.ts";

type Named = Omit<Trace, "bytes">;

const END: Named = { mnemonic: "EOR", title: "End of record" };
const IGNORED: Named = { mnemonic: "?", title: "Ignored" };

export class Tracer {
  readonly #isHeard: boolean;
  /** The bytes that no trace has had yet, and what they are if they are a run. */
  #bytes: ByteString = "";
  #run?: "text" | "ignored";

  constructor(
    private readonly listeners: Pick<EmulatorOptions, "onTrace" | "onReport">,
    private readonly page: EbcdicPage,
  ) {
    this.#isHeard = Boolean(listeners.onTrace ?? listeners.onReport);
  }

  /** Adds a byte of a command or an order. */
  add(byte: number): void {
    if (!this.#isHeard) return;
    this.endRun();
    this.#bytes += onLine([byte]);
  }

  extendRun(run: "text" | "ignored", byte: number): void {
    if (!this.#isHeard) return;
    if (run !== this.#run) this.endRun();
    this.#run = run;
    this.#bytes += onLine([byte]);
  }

  /** Takes a telnet command that ends no record. In the midst of an order, it counts as the order's. */
  ignoreMark(byte: number): void {
    if (!this.#isHeard) return;
    this.endRun();
    if (this.#bytes === "") this.#run = "ignored";
    this.#bytes += String.fromCharCode(IAC, byte);
  }

  endRun(): void {
    if (this.#run === "ignored") return this.trace(IGNORED);
    if (this.#run !== "text") return;
    const text = [...this.#bytes].map((byte) => this.page.charOf(byte.charCodeAt(0))).join("");
    this.trace({ mnemonic: "", title: "Text" }, text);
  }

  endRecord(): void {
    this.endRun();
    this.#bytes += END_OF_RECORD;
    this.trace(END);
  }

  report(kind: Report["kind"], message: string): void {
    this.listeners.onReport?.({ kind, bytes: this.#bytes, message });
    this.trace(IGNORED);
  }

  trace(named: Named, text?: string): void {
    const bytes = this.#bytes;
    this.#bytes = "";
    this.#run = undefined;
    this.listeners.onTrace?.({ bytes, mnemonic: named.mnemonic, title: named.title, text });
  }
}
