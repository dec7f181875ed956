/** The PT250's state, and the few acts that commands of every kind share. */
import { DIM, type Look, PLAIN } from "../../../look.ts";
import type { EmulatorOptions, Trace } from "../../../screen/emulator.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { ASCII, BYTE, type ByteString, spell, toBytes } from "../../../text/bytes.ts";
import { PROTECTED, type Rules } from "./attributes.ts";
import { ALTERNATE, STANDARD } from "./characters.ts";
import { Cursor } from "./cursor.ts";
import { Pt250Memory } from "./memory.ts";
import {
  type DisplaySize,
  initialModes,
  type Mode,
  type Modes,
  ONE_PAGE,
  TWO_PAGES,
  WIDE,
} from "./modes.ts";
import { SystemLine } from "./system_line.ts";

const TAB_INTERVAL = 8;

/** The arguments of the Operating System Command. */
export const NOTICE = { reset: 0, cleared: 2, tableRefused: 3, tableLoaded: 4 } as const;

export type EditingExtent = "display" | "line" | "area";

/** How the next character is written. */
class TextState {
  look: Look = PLAIN;
  /** A graphics set, which overrides G0 and G1; or zero. */
  graphics = 0;
  g0 = STANDARD;
  g1 = ALTERNATE;
  shiftedOut = false;
  /** The last byte of text, for Repeat. */
  last?: number;

  get set(): number {
    return this.graphics || (this.shiftedOut ? this.g1 : this.g0);
  }
}

class Status {
  hardLock = false;
  softLock = false;
  /** The host's text in the error field. */
  message = "";
  /** The terminal's own complaint, which lasts until the next key. */
  fault = "";
  blanked = false;
  cursorHidden = false;
  escapeKeyDisabled = false;
  stopKeyDown = false;
  /** What a key that toggles a mode last asked of a host that has yet to echo it. */
  readonly asked: Map<Mode, boolean> = new Map();
}

/** What commands leave for later commands. */
class Settings {
  extent: EditingExtent = "display";
  tabStops: boolean[] = Array.from(
    { length: WIDE.cols },
    (_, col) => col % TAB_INTERVAL === 0 && col > 0,
  );
  definedRules: Rules = PROTECTED;
  /** Where each kind of area that awaits its end began. */
  begun: { logical?: number; protected?: number; selected?: number } = {};
  saved?: { cell: number; top: number; look: Look; graphics: number };
  sizeBeforeDosMerge: DisplaySize = ONE_PAGE;
  /** What the string just read is to do once its terminator comes. */
  atTerminator?: () => void;
  /** The state string's groups as the host last set them, for the bits that are no mode's. */
  hardware: (ByteString | undefined)[] = [];
  /** By a key's position, the number of the function that the host has put there. */
  keyboardTable?: Uint8Array;
  /** The modes that come back when the cursor leaves the system line. */
  displayModes?: Pick<Modes, "block" | "logicalAttributes" | "insert">;
}

export interface Dsc {
  /** The memory pointer, where the host's text goes. */
  pointer: number;
  /** Between Start and End DSC Data. */
  inStream: boolean;
  /** Whether the operator's next change is announced to the host. */
  announces: boolean;
  /** A Program Tab ran out of screen while writing nulls, so the next one goes on with it. */
  owesNulls: boolean;
  /** The cells written since this stream's first attribute, which show only when it ends. */
  veiled?: Set<number>;
  readonly before: {
    readonly modes: Modes;
    readonly size: DisplaySize;
    readonly extent: EditingExtent;
  };
}

export class Pt250Terminal {
  modes: Modes = initialModes();
  pen: TextState = new TextState();
  status: Status = new Status();
  settings: Settings = new Settings();
  dsc?: Dsc;
  size: DisplaySize = ONE_PAGE;
  memory: Pt250Memory = new Pt250Memory(ONE_PAGE.rows, ONE_PAGE.cols, false);
  cursor: Cursor = new Cursor(this.memory, ONE_PAGE.lines);
  systemLine: SystemLine = new SystemLine(ONE_PAGE.cols);
  /** Whether the command being obeyed came from a key, not from the host. */
  fromKeyboard = false;
  /** Two parsers, so that a key struck in the middle of the host's sequence does not break it. */
  readonly lineParser: Parser<Pt250Terminal>;
  readonly keyParser: Parser<Pt250Terminal>;

  constructor(dialect: Dialect<Pt250Terminal>, private readonly options: EmulatorOptions) {
    this.lineParser = new Parser<Pt250Terminal>(this, dialect, options);
    this.keyParser = new Parser<Pt250Terminal>(this, dialect, {});
  }

  /** The bytes of the command being obeyed. */
  sequence(): ByteString {
    return (this.fromKeyboard ? this.keyParser : this.lineParser).sequence;
  }

  /** The system line is a character-mode window, whatever the display's mode. */
  get inBlockMode(): boolean {
    return this.modes.block && !this.systemLine.holdsCursor;
  }

  /** Whether areas and their rules are in force. */
  get asserted(): boolean {
    return this.modes.logicalAttributes && this.inBlockMode;
  }

  get pad(): number {
    return this.modes.spacePad ? BYTE.SP : BYTE.NUL;
  }

  get blankLook(): Look {
    return this.dsc ? DIM : PLAIN;
  }

  isPad(cell: number): boolean {
    const char = this.memory.chars[cell];
    return char === BYTE.NUL || char === this.pad;
  }

  reset(): void {
    this.modes = initialModes();
    this.pen = new TextState();
    this.status = new Status();
    this.copyToPrinter(false);
    this.settings = new Settings();
    this.dsc = undefined;
    this.cursor.followed = true;
    this.format(ONE_PAGE);
    this.systemLine = new SystemLine(ONE_PAGE.cols);
  }

  /** Gives a blank display of this size, of which DSC mode may use only the first `rows`. */
  format(size: DisplaySize, rows: number = size.rows): void {
    const { followed } = this.cursor;
    if (size.cols !== this.size.cols) {
      this.leaveSystemLine(false);
      this.systemLine = new SystemLine(size.cols);
    }
    this.size = size;
    this.modes.twoPages = size === TWO_PAGES;
    this.memory = new Pt250Memory(rows, size.cols, this.dsc !== undefined);
    this.cursor = new Cursor(this.memory, Math.min(rows, size.lines));
    this.cursor.followed = followed;
    this.settings.saved = undefined;
    if (this.dsc) this.dsc.pointer = 0;
    this.clear();
  }

  resize(size: DisplaySize): void {
    if (size !== this.size) this.format(size);
  }

  /** Moves the boundary between one page and two, which leaves the first page as it is. */
  setPages(size: DisplaySize): void {
    const { memory, cursor: { row, col } } = this;
    const keepsPage = this.size === ONE_PAGE || this.size === TWO_PAGES;
    this.resize(size);
    if (!keepsPage) return;
    this.memory.adopt(memory);
    if (size === TWO_PAGES) this.cursor.moveTo(row, col);
  }

  enterSystemLine(): void {
    const { block, logicalAttributes, insert } = this.modes;
    this.settings.displayModes ??= { block, logicalAttributes, insert };
    this.status.fault = "";
    this.systemLine.open();
  }

  leaveSystemLine(shown: boolean): void {
    Object.assign(this.modes, this.settings.displayModes);
    this.settings.displayModes = undefined;
    this.systemLine.close(shown);
  }

  clear(): void {
    for (const span of this.cursor.freeSpans()) this.memory.wipe(span, this.pad, this.blankLook);
    if (this.dsc) this.modes.logicalAttributes = this.modes.visualLock = false;
    this.settings.begun = {};
    this.cursor.home();
  }

  send(bytes: ByteString): void {
    this.options.onSend?.(toBytes(bytes));
  }

  sendNotice(notice: number): void {
    this.send(`${ASCII.ESC}]${notice}${ASCII.ESC}\\`);
  }

  sendToPrinter(bytes: ByteString): void {
    this.options.onPrint?.(toBytes(bytes));
  }

  /** Starts or ends a nontransparent copy, in which the printer gets all that the display does. */
  copyToPrinter(on: boolean): void {
    const copy = (trace: Trace): void => {
      if (trace.mnemonic !== "MC") this.sendToPrinter(trace.bytes);
      this.options.onTrace?.(trace);
    };
    this.lineParser.onTrace = on ? copy : this.options.onTrace;
  }

  ring(): void {
    this.options.onBell?.();
  }

  /** Rings, and puts the fault on the status line. */
  complain(fault: string): void {
    this.ring();
    this.status.fault = fault;
    if (this.modes.softLockOption || this.dsc?.inStream) this.status.softLock = true;
  }

  /** Complains, and locks the keyboard whatever the Soft Lock Option says. */
  halt(fault: string): void {
    this.complain(fault);
    this.status.softLock = true;
  }

  /** Refuses the command being obeyed. The reason reads on from the command's bytes. */
  reject(reason: string): void {
    this.complain("INVALID CMD");
    this.report(reason);
  }

  report(reason: string): void {
    if (this.fromKeyboard || !this.options.onReport) return;
    const bytes = this.sequence();
    this.options.onReport({ kind: "invalid", bytes, message: `${spell(bytes)} ${reason}` });
  }
}
