/** The 610's state, after its User's Guide (999-300-270IS). */
import type { EmulatorOptions } from "../../../screen/emulator.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { BYTE, type ByteString } from "../../../text/bytes.ts";
import { type Charset, US } from "../../ansi/emulator/charsets.ts";
import { AnsiDisplay } from "../../ansi/emulator/display.ts";
import { factoryKeys, type FunctionKey, type LabelSet } from "./function_keys.ts";
import { Att610Printer } from "./printer.ts";
import { FACTORY_SETTINGS, type Settings } from "./settings.ts";

export const ROWS = 24;
/** The status line is the grid's row below the screen. */
export const STATUS_ROW = ROWS;

const FIRST_CONTROL_PICTURE = 0x2400;
const DELETE_PICTURE = 0x2421;

/** The code point that stands for a byte wherever control codes are shown. */
export function pictureOf(byte: number): number {
  if (byte === BYTE.DEL) return DELETE_PICTURE;
  return byte < BYTE.SP ? FIRST_CONTROL_PICTURE + byte : byte;
}

export class Att610 extends AnsiDisplay {
  readonly parser: Parser<Att610>;
  readonly printer: Att610Printer;
  settings: Settings = { ...FACTORY_SETTINGS };
  /** What nonvolatile memory holds. */
  savedSettings: Settings = { ...FACTORY_SETTINGS };
  userKeys: FunctionKey[] = factoryKeys();
  systemKeys: FunctionKey[] = factoryKeys();
  labelSet: LabelSet = "user";
  blanked = false;
  /** The status line shows the self-test's result, until the first byte or key. */
  selfTested = true;
  /** The last byte that was no part of a sequence, for REP. */
  last: number = BYTE.NUL;
  /** The eighth bit of the byte being parsed, which only media copy may pass on. */
  eighthBit = 0;

  constructor(dialect: Dialect<Att610>, options: EmulatorOptions) {
    super(options);
    this.parser = new Parser<Att610>(this, dialect, options);
    this.printer = new Att610Printer(options, this.parser);
    this.reformat();
  }

  get sequence(): ByteString {
    return this.parser.sequence;
  }

  get onStatusLine(): boolean {
    return this.row === STATUS_ROW;
  }

  get autowrap(): boolean {
    const { autowrap, monitorMode } = this.settings;
    return (autowrap === "on" || monitorMode === "on") && !this.onStatusLine;
  }

  override get charset(): Charset {
    return this.onStatusLine ? US : this.shifted ? this.g1 : this.g0;
  }

  /** Blanks the screen and the status line, at the width that the settings give. */
  reformat(): void {
    this.format({ rows: ROWS, cols: Number(this.settings.columns) }, 1);
  }

  /** What a reset and leaving Set-Up have in common. */
  restart(): void {
    this.reformat();
    this.resetCursor();
    this.blanked = false;
    this.printer.onLine = false;
  }

  reset(): void {
    this.restart();
    this.systemKeys = factoryKeys();
    this.labelSet = "user";
    this.last = BYTE.NUL;
  }

  /** Drops the sequence under way, and with it media copy and monitor mode, which read as one. */
  interrupt(): void {
    this.parser.reset();
    this.printer.mediaCopy = false;
  }

  showLabels(set: LabelSet): void {
    this.labelSet = set;
    this.settings.labels = "on";
  }

  lineFeed(): void {
    if (this.settings.newlineOnLf === "yes") this.newLine();
    else this.index(1);
  }

  // Section 6 forbids the rest on the status line.

  override moveDown(rows: number): void {
    if (!this.onStatusLine) super.moveDown(rows);
  }

  override newLine(): void {
    if (!this.onStatusLine) super.newLine();
  }

  override save(): void {
    if (!this.onStatusLine) super.save();
  }

  override eraseFromCursor(direction: 1 | -1): void {
    if (!this.onStatusLine) super.eraseFromCursor(direction);
  }
}
