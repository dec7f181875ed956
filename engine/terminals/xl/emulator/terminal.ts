/** The state of an XL terminal. Commands are functions of it. */
import { type Look, PLAIN } from "../../../look.ts";
import type { EmulatorOptions, Report } from "../../../screen/emulator.ts";
import { type ByteString, toBytes } from "../../../text/bytes.ts";
import { MAX_PARAMETER, MODE, ROUTE, STRING } from "../codes.ts";
import type { Variant } from "../variant.ts";
import { ASCII_SET, type Cell, type CharacterSet } from "./cells.ts";
import { Fifo } from "./fifo.ts";
import { type Span, XlMemory } from "./memory.ts";
import { XlPrinter } from "./printer.ts";
import { type Area, Qualifiers } from "./qualifiers.ts";
import { Sender } from "./sender.ts";
import { copyOf, type Settings, suggestedSettings } from "./settings.ts";
import { Setup } from "./setup.ts";
import { StringTable } from "./strings.ts";

/** A place in Display Memory, from 0, and the rendition that is written there. */
export interface Cursor {
  row: number;
  col: number;
  look: Look;
}

/** The parsers, which lie above the state. */
export interface Processor {
  /** Obeys at least one of the line's bytes, starting at `from`. Returns where it stopped. */
  process(bytes: Uint8Array, from: number): number;
  /** Obeys a string from within the terminal, apart from any sequence that the host has begun. */
  obey(text: ByteString): void;
  /** Has `process` stop after this command, since what follows may have to wait in the FIFO. */
  suspend(): void;
  /** The bytes of the command being obeyed. */
  sequence(): ByteString;
}

const TAB_WIDTH = 8;

/** What RIS puts back, apart from the settings. */
class Registers {
  readonly primary: Cursor = { row: 0, col: 0, look: PLAIN };
  readonly alternate: Cursor = { row: 0, col: 0, look: PLAIN };
  /** Its row counts from the top of the Page, which terminfo moves between zSC and zRC. */
  readonly saved: Cursor = { row: 0, col: 0, look: PLAIN };
  readonly columnTabs = Array.from({ length: MAX_PARAMETER }, (_, col) => col % TAB_WIDTH === 0);
  readonly sets: [CharacterSet, CharacterSet] = [ASCII_SET, ASCII_SET];
  activeSet: 0 | 1 = 0;
  vt52 = false;
  /** dSTBM's first row and the row after its last. */
  margins?: { readonly top: number; readonly end: number };
  /** What REP repeats. */
  lastCell?: Cell;
  /** The text between DCS and ST, while it comes. */
  deviceString?: ByteString;
  /** The first and last cell of the next transfer. */
  transferStart?: number;
  transferLast?: number;
  /** Remote Copy is taking the line's bytes. */
  copying = false;
}

export class XlTerminal {
  memory: XlMemory;
  registers: Registers = new Registers();
  /** What the operator last saved in Setup. */
  savedSettings: Settings = suggestedSettings();
  settings: Settings = suggestedSettings();
  readonly qualifiers: Qualifiers = new Qualifiers();
  readonly strings: StringTable;
  readonly sender: Sender = new Sender(this);
  readonly printer: XlPrinter = new XlPrinter(this);
  readonly fifo: Fifo = new Fifo(this);
  readonly setup: Setup = new Setup(this);
  /** The cursor in use. It and the next two follow from the modes, and nearly every command asks. */
  cursor: Cursor = this.registers.primary;
  usesAlternate = false;
  #localEntry = false;
  #keyed = false;
  #performing = false;

  constructor(
    readonly variant: Variant,
    readonly options: EmulatorOptions,
    readonly processor: Processor,
  ) {
    this.memory = new XlMemory(variant);
    this.strings = new StringTable(variant);
  }

  is(mode: number): boolean {
    return this.settings.modes[mode] === 1;
  }

  setMode(mode: number, on: boolean): void {
    this.settings.modes[mode] = on ? 1 : 0;
    this.#selectCursor();
  }

  /** The bytes being obeyed come from a key. */
  get keyed(): boolean {
    return this.#keyed;
  }

  set keyed(keyed: boolean) {
    this.#keyed = keyed;
    this.#selectCursor();
  }

  /** The operator is filling in a form, and is held to its qualifiers. */
  get restricted(): boolean {
    return this.#localEntry && this.qualifiers.active;
  }

  get cell(): number {
    const { row, col } = this.cursor;
    return row * this.memory.cols + col;
  }

  /** The cells that the cursor in use can reach. */
  get reach(): Span {
    return this.usesAlternate ? { start: 0, end: this.memory.grid.size } : this.memory.page;
  }

  get line(): Span {
    const start = this.cursor.row * this.memory.cols;
    return { start, end: start + this.memory.cols };
  }

  get characterSet(): CharacterSet {
    return this.registers.sets[this.registers.activeSet];
  }

  /** The rendition of the spaces that erasing and editing write. */
  get blank(): Look {
    return this.is(MODE.zETN) ? PLAIN : this.cursor.look;
  }

  /** No area crosses an end of the Page. */
  areaAt(cell: number): Area {
    const { page, grid } = this.memory;
    if (cell < page.start) return this.qualifiers.areaAt(cell, { start: 0, end: page.start });
    const zone = cell < page.end ? page : { start: page.end, end: grid.size };
    return this.qualifiers.areaAt(cell, zone);
  }

  /** The whole of each area that a span touches. */
  areasIn({ start, end }: Span): Area[] {
    const areas: Area[] = [];
    for (let cell = start; cell < end; cell = areas.at(-1)!.end) areas.push(this.areaAt(cell));
    return areas;
  }

  send(text: ByteString): void {
    if (text === "") return;
    if (this.setup.localTest) this.fifo.wrapBack(text);
    else this.options.onSend?.(toBytes(text));
  }

  bell(): void {
    this.options.onBell?.();
  }

  report(kind: Report["kind"], message: string): void {
    this.options.onReport?.({ kind, bytes: this.processor.sequence(), message });
  }

  goesToHost(route: number): boolean {
    return route === ROUTE.host || (route === ROUTE.bySrm && this.is(MODE.SRM));
  }

  /** Gives out the header, the trailer, or the answer to ENQ or DA. */
  perform(number: number): void {
    const { text, route } = this.strings.find(number);
    if (this.goesToHost(route)) this.send(text);
    else if (route !== ROUTE.graphics) this.#obeyOnce(text);
  }

  /** RIS. The programmed strings survive it. */
  reset(): void {
    this.memory = new XlMemory(this.variant);
    this.registers = new Registers();
    this.settings = copyOf(this.savedSettings);
    this.#selectCursor();
    this.qualifiers.clear();
    for (const part of [this.sender, this.printer, this.fifo, this.setup]) part.reset();
    this.#obeyOnce(this.strings.find(STRING.powerOn).text);
  }

  /** In local entry the operator has the primary cursor, whichever the host has. */
  #selectCursor(): void {
    this.#localEntry = this.#keyed && !this.is(MODE.SRM);
    this.usesAlternate = this.is(MODE.zACM) && !this.#localEntry;
    this.cursor = this.usesAlternate ? this.registers.alternate : this.registers.primary;
  }

  /** One such string cannot set off another, or an ENQ in the answer to ENQ would never end. */
  #obeyOnce(text: ByteString): void {
    if (this.#performing || text === "") return;
    const { keyed } = this;
    this.#performing = true;
    this.keyed = false;
    this.processor.obey(text);
    this.keyed = keyed;
    this.#performing = false;
  }
}
