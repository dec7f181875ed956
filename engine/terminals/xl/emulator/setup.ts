/** Setup mode, and the diagnostic states that its exits lead to (sections 3 and 13). */
import { BOLD, type Look, PLAIN, REVERSE, UNDERLINE } from "../../../look.ts";
import type { ScreenRow } from "../../../screen/emulator.ts";
import { lineFrom } from "../../../screen/grid.ts";
import { BYTE } from "../../../text/bytes.ts";
import { KEY, MODE, SEVEN_BITS } from "../codes.ts";
import { glyphOf, START_SYMBOL } from "./cells.ts";
import { clamp } from "./memory.ts";
import { copyOf } from "./settings.ts";
import { type Setting, setupLines } from "./setup_lines.ts";
import type { XlTerminal } from "./terminal.ts";

type State = "normal" | "setup" | "monitor" | "test" | "transparent";

const EXITS: Readonly<Record<string, State>> = { M: "monitor", T: "test", X: "transparent" };
const LINE_NAMES = "ABCD";
const TITLE_COLUMN = 46;
const MONITOR_WIDTH = 80;
const CONTROL_TO_LETTER = 0x40;
/** They cannot be saved in the set state. */
const UNSAVED_MODES = [MODE.KAM, MODE.zICM, MODE.IRM, MODE.zACM];

export class Setup {
  #state: State = "normal";
  #line = 0;
  /** The setting under the cursor; -1 is the line's letter. */
  #position = -1;
  readonly #monitored = new Uint8Array(MONITOR_WIDTH);
  #needle = 0;

  constructor(private readonly terminal: XlTerminal) {}

  get open(): boolean {
    return this.#state === "setup";
  }

  get localTest(): boolean {
    return this.#state === "test";
  }

  get monitoring(): boolean {
    return this.#state === "monitor" || this.localTest;
  }

  get transparent(): boolean {
    return this.#state === "transparent";
  }

  reset(): void {
    this.#state = "normal";
  }

  enter(): void {
    this.terminal.sender.end();
    this.#line = 0;
    this.#position = -1;
    this.#become("setup");
  }

  press(key: number): void {
    if (key === KEY.SetUp) this.#become("normal");
    else if (key === KEY.Up || key === KEY.Down) this.#turn(key === KEY.Down ? 1 : -1);
    else if (key === KEY.Left || key === KEY.Right) this.#move(key === KEY.Right ? 1 : -1);
    else this.type(this.terminal.strings.find(key).text);
  }

  type(character: string): void {
    const letter = character.toUpperCase();
    if (letter === "+" || letter === "-") {
      this.#layOut().places[this.#position]?.setting.step(this.terminal, letter === "+" ? 1 : -1);
    } else if (letter === "S") this.#save();
    else if (letter === "Z" || letter === "Y") this.#selfTest();
    else if (Object.hasOwn(EXITS, letter)) this.#become(EXITS[letter]);
    else this.terminal.bell();
  }

  monitor(byte: number): void {
    this.#monitored[this.#needle] = byte;
    this.#needle = (this.#needle + 1) % MONITOR_WIDTH;
  }

  /** A received byte as the Monitor line and Transparent mode show it. */
  imageOf(byte: number): { code: number; look: Look } {
    const code = byte & SEVEN_BITS;
    const look = byte > SEVEN_BITS && this.terminal.is(MODE.zMMM) ? BOLD | UNDERLINE : PLAIN;
    return code < BYTE.SP
      ? { code: code + CONTROL_TO_LETTER, look: look | REVERSE }
      : { code, look };
  }

  /** The line under the Window, if there is one. A Setup line shows its cursor as a reverse cell. */
  statusLine(cols: number): ScreenRow | undefined {
    if (this.monitoring) return this.#monitorLine(cols);
    if (!this.open) return undefined;
    const { text, places } = this.#layOut();
    const place = places[this.#position];
    const shown = (text.padEnd(TITLE_COLUMN) + (place?.setting.title ?? "")).padEnd(cols);
    const cursor = place?.offset ?? 0;
    return lineFrom(cols, (i) => shown.charCodeAt(i), (i) => i === cursor ? REVERSE : PLAIN);
  }

  #monitorLine(cols: number): ScreenRow {
    const images = Array.from({ length: cols }, (_, i) => {
      if (i === this.#needle) return { code: START_SYMBOL, look: PLAIN };
      return this.imageOf(this.#monitored[i] ?? BYTE.SP);
    });
    return lineFrom(cols, (i) => glyphOf(images[i].code), (i) => images[i].look);
  }

  #layOut(): { text: string; places: { setting: Setting; offset: number }[] } {
    let text = LINE_NAMES[this.#line];
    const places = [];
    for (const group of setupLines(this.terminal.variant)[text]) {
      text += " ";
      for (const setting of group) {
        places.push({ setting, offset: text.length });
        text += setting.show(this.terminal);
      }
    }
    return { text, places };
  }

  #turn(by: number): void {
    this.#line = (this.#line + by + LINE_NAMES.length) % LINE_NAMES.length;
    this.#position = -1;
  }

  #move(by: number): void {
    this.#position = clamp(this.#position + by, -1, this.#layOut().places.length - 1);
  }

  #save(): void {
    const saved = this.terminal.savedSettings = copyOf(this.terminal.settings);
    for (const mode of UNSAVED_MODES) saved.modes[mode] = 0;
    this.#become("normal");
  }

  #selfTest(): void {
    this.terminal.bell();
    this.terminal.strings.restore();
    this.terminal.reset();
  }

  #become(state: State): void {
    const { memory, fifo, registers: { primary } } = this.terminal;
    this.#state = state;
    this.#monitored.fill(BYTE.SP);
    this.#needle = 0;
    fifo.allow(this.open || this.terminal.is(MODE.zAPM) ? 0 : Infinity);
    memory.statusRows = this.open || this.monitoring ? 1 : 0;
    memory.moveWindow(memory.windowTop, memory.windowLeft);
    if (!this.open) memory.reveal(primary.row, primary.col);
  }
}
