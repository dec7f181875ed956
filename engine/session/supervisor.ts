/** Keeps a view on a terminal through mode changes, noise and silence, and hands up its entries. */
import { type Layout, layOut, type Slot } from "../form/layout.ts";
import type { Size } from "../form/schema.ts";
import type { Driver, DriverOptions } from "../terminals/driver.ts";
import type { Pieces } from "../terminals/pieces.ts";
import type { Dialogue, DialogueOptions, Entry, FormView } from "./dialogue.ts";
import { openDialogue } from "./open_dialogue.ts";

/** After this many milliseconds of silence, the host gives up on an answer that is owed. */
const PATIENCE = {
  telnet: 3_000,
  /** A block of 256 bytes takes 8.5 s to reach the terminal at 300 baud. */
  serial: 9_000,
};
/** After noise, the line must be quiet for this long, so that one burst causes one repaint. */
const QUIET = 50;
const BLANK_LAYOUT = layOut({ name: "blank", items: [] });

export interface SupervisorEnds {
  write(stream: Pieces): void;
  readonly heard?: (stream: Pieces) => void;
  entered(entry: Entry): void;
  fieldLeft(texts: readonly string[]): void;
  /** The screen is in doubt, and the next `show` will paint all of it. */
  lost(reason: string): void;
}

export interface SupervisorOptions extends DialogueOptions {
  readonly driver?: DriverOptions;
  /** Milliseconds to wait for an answer that the terminal owes. Default: by the kind of line. */
  readonly patience?: number;
}

export class DialogueSupervisor {
  #mode?: ReturnType<Driver["mode"]>;
  #dialogue?: Dialogue;
  #driverOptions: DriverOptions;
  #timer?: ReturnType<typeof setTimeout>;
  /** What was wrong with the last input. While it is set, the host waits for a quiet line. */
  #noise?: string;
  #onClosed?: () => void;
  readonly #toPrint: Pieces[] = [];

  constructor(
    private readonly driver: Driver,
    private readonly ends: SupervisorEnds,
    private readonly options: SupervisorOptions,
  ) {
    this.#driverOptions = options.driver ?? {};
  }

  /** The terminal's window, where the line tells it. */
  get window(): Size | undefined {
    return this.#driverOptions.size;
  }

  get isEntering(): boolean {
    return this.#dialogue?.isEntering ?? false;
  }

  show(view: FormView, input: "open" | "closed"): void {
    if (this.#noise !== undefined) this.#forget();
    this.#dialogueFor(view.layout).show(view, input);
    this.#watch();
  }

  /** Gives false if the terminal has no printer. */
  print(text: string): boolean {
    const pieces = this.driver.print?.(text);
    if (!pieces) return false;
    this.#toPrint.push(pieces);
    if (!this.#dialogue) this.#dialogueFor(BLANK_LAYOUT);
    this.#sendPrinting();
    if (this.#timer === undefined) this.#watch();
    return true;
  }

  update(view: FormView, slots: readonly Slot[]): void {
    if (this.#noise !== undefined) return;
    this.#dialogue?.update(view, slots);
    if (this.#timer === undefined) this.#watch();
  }

  receive(bytes: Uint8Array): void {
    if (this.#noise !== undefined) this.#dialogue?.abandon();
    this.#dialogue?.receive(bytes);
    this.#sendPrinting();
    this.#watch();
  }

  dropTypeAhead(): void {
    this.#dialogue?.dropTypeAhead?.();
  }

  pause(): void {
    this.#dialogue?.pause?.();
  }

  interrupt(): void {
    this.dropTypeAhead();
    if (this.#dialogue?.redraw) return this.#dialogue.redraw();
    if (!this.#dialogue || this.#onClosed) return;
    if (this.#mode?.editing === "terminal" && this.#mode.breakIsHarmless) return;
    this.#noise = "the terminal sent a break";
    this.abandon();
  }

  resize(size: Size): void {
    this.#driverOptions = { ...this.#driverOptions, size };
    this.#dialogue?.resize?.(size);
  }

  abandon(): void {
    this.#dialogue?.abandon();
    this.#watch();
  }

  /** Puts the terminal back. Resolves once it has taken that, or has stopped answering. */
  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#onClosed = resolve;
      this.#noise = undefined;
      this.#dialogue?.abandon();
      this.#sendPrinting();
      this.#dialogue?.close();
      this.#watch();
    });
  }

  /** Writes nothing more. */
  cut(): void {
    clearTimeout(this.#timer);
    this.#dialogue?.abandon();
    this.#timer = this.#noise = undefined;
    this.#dialogue = this.#mode = undefined;
    this.#onClosed?.();
  }

  #dialogueFor(layout: Layout): Dialogue {
    const mode = this.driver.mode(layout);
    if (mode === this.#mode) return this.#dialogue!;
    this.#dialogue?.close();
    this.#mode = mode;
    return this.#dialogue = openDialogue(mode, this.#driverOptions, {
      send: (stream) => this.ends.write(stream),
      entered: (entry) => this.ends.entered(entry),
      fieldLeft: (texts) => this.ends.fieldLeft(texts),
      garbled: (reason) => void (this.#noise = reason),
      heard: this.ends.heard,
    }, this.options);
  }

  /** Printing waits for a reply that is under way, which a write would tear. */
  #sendPrinting(): void {
    if (this.#toPrint.length === 0 || this.isEntering) return;
    this.#dialogue?.print(this.#toPrint.splice(0).flat());
    // Many of today's terminals have no printer, and show the text instead.
    if (this.driver.followsWindow) this.#dialogue?.redraw?.();
  }

  /** Restarts the wait for quiet or for an owed answer. With neither, a closing line is done. */
  #watch(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#noise !== undefined || this.#dialogue?.busy) {
      // If this process has stalled, its timers run before the reads that are waiting. So a second,
      // short timer gives those reads their turn before the terminal is given up on.
      const lastChance = (): void => void (this.#timer = setTimeout(() => this.#giveUp(), QUIET));
      const { line = "telnet", patience = PATIENCE[line] } = this.options;
      if (this.#noise !== undefined) lastChance();
      else this.#timer = setTimeout(lastChance, patience);
    } else if (this.#onClosed) {
      this.cut();
    }
  }

  #giveUp(): void {
    if (this.#onClosed) return this.cut();
    const reason = this.#noise ?? "the terminal's answer was cut short or never came";
    this.#timer = undefined;
    this.#forget();
    this.ends.lost(reason);
  }

  #forget(): void {
    this.#noise = undefined;
    this.#dialogue?.forget();
  }
}
