import type { EmulatorOptions, Report } from "../../../screen/emulator.ts";
import { type Dialect, Parser } from "../../../screen/parser.ts";
import { ASCII, BYTE, type ByteString, spell, toBytes } from "../../../text/bytes.ts";
import type { Profile } from "../profiles.ts";
import {
  CELLS,
  COLS,
  DEFAULT_PAGES,
  FIXED_FIELDS,
  type Mode,
  PREDEFINED_TYPES,
  TYPED_CHARACTERS,
  typeTableOf,
} from "../protocol.ts";
import { type Configuration, initialConfiguration, resetCompression } from "./configuration.ts";
import { G1_BIT } from "./languages.ts";
import { TerminalLine } from "./line.ts";
import { Page } from "./page.ts";
import { ResponseTimes } from "./response_times.ts";
import { Roll } from "./roll.ts";
import { TabStops } from "./tab_stops.ts";

export const MAX_PAGES = 10;

/** The bits of the status byte. */
export const STATUS = { base: 0x40, selfTestPassed: 1, poweredUp: 2, printerTimeout: 4 } as const;

/** The G0 set's entries, then the G1 set's, which only free entry admits. */
const PREDEFINED_TABLE = [...typeTableOf(PREDEFINED_TYPES), ...[...TYPED_CHARACTERS].map(() => 1)];

export const VARIABLE_FIELDS: readonly ByteString[] = Array.from(
  { length: 32 },
  (_, i) => FIXED_FIELDS[i < 11 ? i % 8 : 24],
);

/** All that a terminal remembers, and the resets that its manual lists. */
export class TandemTerminal {
  readonly parser: Parser<TandemTerminal>;
  readonly line: TerminalLine;
  readonly configuration: Configuration;
  readonly tabs: TabStops = new TabStops();

  mode: Mode = "conversational";
  locked = false;
  insertMode = false;
  shiftedOut = false;
  /** Keys act on the screen and send nothing. */
  localAction = false;
  returnString: ByteString = ASCII.CR;
  status: number;

  /** The cells of the 25th line's message. */
  message: number[] = [];
  /** An ESC stopped the message, which goes on if that begins a video attribute. */
  messagePaused = false;
  /** It covers the message until the next key. */
  error = "";
  showsStatus = true;

  protect = false;
  pageCols = COLS;
  pageCount = DEFAULT_PAGES;
  /** The page count from the next change of submode on. */
  nextPageCount = DEFAULT_PAGES;
  /** Page 0 is blank, and locks the keyboard. */
  displayedNumber = 1;
  selectedNumber = 1;
  /** Where the host reads and writes. */
  selected: Page = new Page(COLS, false);
  lineKeysSend = false;
  dataTypes: readonly number[] = PREDEFINED_TABLE;
  variableFields: readonly ByteString[] = VARIABLE_FIELDS;
  /** A function key sends the modified fields too. */
  pfKeys = false;
  /** Whether a key has changed a field since the last unlock. */
  keyboardLatch = false;
  responseTimes: ResponseTimes = new ResponseTimes();
  /** Entering block mode starts the measuring, and so does setting its controls. */
  timesResponses = false;

  enhancedColor = false;
  /** The entries that the host has set, by video bits and by register. */
  readonly colorMap: Map<number, number> = new Map();
  readonly palette: Map<number, number> = new Map();
  /** The values of the first auxiliary device's parameters. */
  readonly printer = { formFeed: 0, lineEnd: 2 };

  /** The `ESC -` command being obeyed. */
  extended?: { readonly mnemonic: string; readonly title: string };

  #roll?: Roll;
  #pages: (Page | undefined)[] = [];

  constructor(
    readonly profile: Profile,
    readonly options: EmulatorOptions,
    private readonly dialects: Readonly<Record<Mode, Dialect<TandemTerminal>>>,
  ) {
    const { onReport, onTrace } = options;
    this.parser = new Parser<TandemTerminal>(this, dialects.conversational, {
      onReport,
      onTrace: onTrace && ((trace) => {
        const { mnemonic, title } = this.extended ?? trace;
        this.extended = undefined;
        onTrace({ bytes: trace.bytes, mnemonic, title });
      }),
    });
    this.line = new TerminalLine(this, options);
    this.configuration = initialConfiguration(profile);
    this.status = STATUS.base | STATUS.poweredUp | (this.is6530 ? STATUS.selfTestPassed : 0);
  }

  get is6530(): boolean {
    return this.profile.series === "6530";
  }

  get roll(): Roll {
    return this.#roll ??= new Roll();
  }

  /** Where the operator types. */
  get displayed(): Page {
    return this.page(this.displayedNumber);
  }

  get keyboardLocked(): boolean {
    return this.locked || this.displayedNumber === 0;
  }

  page(number: number): Page {
    return this.#pages[number] ??= new Page(this.pageCols, this.protect);
  }

  select(number: number): void {
    this.selectedNumber = number;
    this.selected = this.page(number);
  }

  /** The byte that is stored for a character. */
  shifted(byte: number): number {
    if (!this.configuration.eightBit) byte &= ~G1_BIT;
    return this.shiftedOut && byte >= BYTE.SP ? byte | G1_BIT : byte;
  }

  bell(): void {
    if (this.configuration.bellVolume) this.options.onBell?.();
  }

  print(text: ByteString): void {
    this.options.onPrint?.(toBytes(text));
  }

  /** Tells the caller why the command under way is not obeyed. */
  report(kind: Report["kind"], reason: string): void {
    const { onReport } = this.options;
    if (!onReport) return;
    const bytes = this.parser.sequence;
    onReport({ kind, bytes, message: `${reason}: ${spell(bytes)}` });
  }

  switchMode(mode: Mode): void {
    if (mode === this.mode) return;
    const shown = this.#roll;
    this.mode = mode;
    this.parser.dialect = this.dialects[mode];
    this.reinitialize();
    this.responseTimes = new ResponseTimes();
    this.locked = this.timesResponses = mode === "block";
    if (mode === "block" && shown) {
      const first = shown.top * COLS;
      this.selected.chars.set(shown.chars.subarray(first, first + CELLS));
    }
  }

  reinitialize(): void {
    this.#roll = undefined;
    this.pageCols = COLS;
    if (!this.is6530) this.nextPageCount = DEFAULT_PAGES;
    this.enhancedColor = this.localAction = false;
    resetCompression(this.configuration);
    this.enterSubmode(false);
  }

  enterSubmode(protect: boolean): void {
    this.protect = protect;
    this.clearPages();
    this.locked = true;
    this.insertMode = this.pfKeys = false;
    this.message = [];
    this.error = "";
    if (protect) return;
    this.lineKeysSend = false;
    this.tabs.clear();
  }

  clearPages(): void {
    const perPage = COLS / this.pageCols;
    this.pageCount = Math.min(this.nextPageCount * perPage, MAX_PAGES);
    this.#pages = [];
    this.displayedNumber = 1;
    this.select(1);
    this.dataTypes = PREDEFINED_TABLE;
  }

  /** A 6530 tells its host that it has started. */
  announce(): void {
    if (this.is6530) this.line.sendRaw(ASCII.ENQ + ASCII.CR);
  }
}
