import { DEFAULT_SIZE, MAX_SIDE, type Size } from "../../../form/schema.ts";
import type { EmulatorOptions } from "../../../screen/emulator.ts";
import { Grid } from "../../../screen/grid.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { BYTE, type ByteString } from "../../../text/bytes.ts";
import { isNarrow } from "../../../text/cells.ts";
import { AnsiDisplay } from "../../ansi/emulator/display.ts";

const REPLACEMENT_CHARACTER = 0xfffd;

export class Xterm extends AnsiDisplay {
  readonly parser: Parser<Xterm>;
  wraps = true;
  /** The cursor keys send SS3 in place of CSI. */
  applicationCursorKeys = false;
  /** The code point that REP repeats; 0 for none. */
  last = 0;
  /** The normal screen, while the alternate one shows. */
  #normal?: Grid;
  readonly #utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  #midCharacter = false;

  constructor(dialect: Dialect<Xterm>, options: EmulatorOptions) {
    super(options);
    this.parser = new Parser<Xterm>(this, dialect, options);
    this.resize(options.size ?? DEFAULT_SIZE);
  }

  get autowrap(): boolean {
    return this.wraps;
  }

  get sequence(): ByteString {
    return this.parser.sequence;
  }

  /** Blanks both screens. */
  resize({ rows, cols }: Size): void {
    const side = (cells: number): number => Math.max(1, Math.min(cells, MAX_SIDE));
    this.#normal = undefined;
    this.format({ rows: side(rows), cols: side(cols) });
  }

  reset(): void {
    this.resize(this);
    this.resetCursor();
    this.wraps = true;
    this.applicationCursorKeys = false;
  }

  /** The alternate screen starts blank, and leaving it brings the cursor back too. */
  useAlternateScreen(on: boolean): void {
    if (on && !this.#normal) {
      const { row, col, grid } = this;
      this.save();
      this.grid = new Grid(this.rows, this.cols);
      this.format(this);
      this.place(row, col);
      this.#normal = grid;
    } else if (!on && this.#normal) {
      this.grid = this.#normal;
      this.#normal = undefined;
      this.restore();
    }
  }

  printAscii(bytes: Uint8Array, from: number, to: number): void {
    if (this.#midCharacter) return this.printUtf8(bytes, from, to);
    this.print(bytes, from, to);
    this.last = this.#shown(bytes[to - 1]);
  }

  printUtf8(bytes: Uint8Array, from: number, to: number): void {
    this.#midCharacter = bytes[to - 1] > BYTE.DEL;
    for (const character of this.#utf8.decode(bytes.subarray(from, to), { stream: true })) {
      this.last = isNarrow(character)
        ? this.#shown(character.charCodeAt(0))
        : REPLACEMENT_CHARACTER;
      this.put(this.last);
    }
  }

  #shown(code: number): number {
    return code < BYTE.DEL ? this.charset?.[code] ?? code : code;
  }
}
