import { DEFAULT_SIZE } from "../../../form/schema.ts";
import type { EmulatorOptions } from "../../../screen/emulator.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { BYTE, type ByteString } from "../../../text/bytes.ts";
import { AnsiDisplay } from "../../ansi/emulator/display.ts";
import { multinational, type Profile } from "../profile.ts";

/** What a VT220 shows for a byte that its character set leaves unassigned. */
const ERROR_CHARACTER = "⸮";

export class Vt extends AnsiDisplay {
  readonly parser: Parser<Vt>;
  wraps = true;
  /** The cursor keys send SS3 in place of CSI. */
  applicationCursorKeys = false;

  constructor(readonly profile: Profile, dialect: Dialect<Vt>, options: EmulatorOptions) {
    super(options);
    this.parser = new Parser<Vt>(this, dialect, options);
    this.reset();
  }

  get autowrap(): boolean {
    return this.wraps;
  }

  get sequence(): ByteString {
    return this.parser.sequence;
  }

  reset(): void {
    this.format(this.options.size ?? DEFAULT_SIZE);
    this.resetCursor();
    this.wraps = true;
    this.applicationCursorKeys = false;
  }

  /** Blanks the screen. One that was given a size, as a scanner's is, keeps that. */
  setColumns(cols: number): void {
    this.format(this.options.size ?? { rows: this.rows, cols });
  }

  printMultinational(bytes: Uint8Array, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      if (bytes[i] < BYTE.DEL) continue;
      this.print(bytes, from, i);
      this.put((multinational(bytes[i]) ?? ERROR_CHARACTER).charCodeAt(0));
      from = i + 1;
    }
    this.print(bytes, from, to);
  }
}
