/** One operator's conversation with an application: paint, wait, read, validate, ask again. */
import { messageOf } from "../errors.ts";
import { inputsOf, type Layout, type Slot } from "../form/layout.ts";
import type { FlatForm, Form, Size } from "../form/schema.ts";
import { screenSizeOf } from "../terminals/driver.ts";
import { lastWordsFor } from "../terminals/last_words.ts";
import type { Model } from "../terminals/model.ts";
import type { Pieces } from "../terminals/pieces.ts";
import type { Entry } from "./dialogue.ts";
import { FormState } from "./form_state.ts";
import { type AskEnds, PendingAsk } from "./pending_ask.ts";
import { type Backdrop, ShownForm } from "./shown_form.ts";
import { layoutOf, requireShowable } from "./layouts.ts";
import { type Messages, messagesWith } from "./messages.ts";
import { Secrets } from "./secrets.ts";
import { DialogueSupervisor, type SupervisorOptions } from "./supervisor.ts";
import {
  type Answer,
  type Application,
  type AskOptions,
  type Changes,
  LineDropped,
  type ShowOptions,
  type Terminal,
  TimedOut,
} from "./terminal.ts";

/** The longest delay that a timer takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;
/** While a key that came in time is still being read, a time-out waits in steps this long (ms). */
const GRACE = 100;

export interface SessionEnds {
  write(stream: Pieces): void;
  /** Hears what the terminal sent, explained. */
  readonly heard?: (stream: Pieces) => void;
  /** The details never hold an invisible field's value. */
  readonly log?: (event: string, details: Record<string, unknown>) => void;
}

export interface SessionOptions extends Omit<SupervisorOptions, "messages"> {
  readonly messages?: Partial<Messages>;
  readonly user?: string;
  readonly address?: string;
}

export class Session {
  readonly terminal: Terminal;
  readonly #supervisor: DialogueSupervisor;
  readonly #messages: Messages;
  /** What the terminal shows. */
  #shown?: ShownForm;
  /** The asks under way. Each but the last waits for an action, whose handler made the next. */
  readonly #asks: PendingAsk[] = [];
  readonly #askEnds: AskEnds = {
    nextEntry: (shown, timeout) => this.#nextEntry(shown, timeout),
    dropTypeAhead: () => this.#supervisor.dropTypeAhead(),
    refresh: (shown, change) => this.#refresh(shown, () => (change(), [])),
    changed: (shown) => this.#secrets.remember(shown.state.secrets),
  };
  readonly #lastStates = new WeakMap<FlatForm, FormState>();
  #waiting?: PromiseWithResolvers<Entry>;
  /** Ends the wait, for an `ask` that has a time-out. */
  #timer?: ReturnType<typeof setTimeout>;
  readonly #secrets = new Secrets();
  #ended?: LineDropped;
  #closing?: Promise<void>;
  #isLineUp = true;

  constructor(
    private readonly model: Model,
    private readonly ends: SessionEnds,
    options: SessionOptions = {},
  ) {
    const messages = this.#messages = messagesWith(options.messages);
    this.#supervisor = new DialogueSupervisor(model.driver, {
      write: (stream) => ends.write(stream),
      heard: ends.heard?.bind(ends),
      entered: (entry) => this.#stopWaiting()?.resolve(entry),
      fieldLeft: (texts) => {
        const ask = this.#asks.at(-1);
        ask?.fieldLeft(texts).catch((error) => ask === this.#asks.at(-1) && this.#abort(error));
      },
      lost: (reason) => this.#repaint(reason),
    }, { ...options, messages });
    const size = (): Size => this.#size;
    // The field names are a matter for the compiler; in here every form is just a form.
    this.terminal = {
      user: options.user,
      address: options.address,
      get size(): Size {
        return size();
      },
      messages,
      print: (text: string) => !this.#ended && this.#supervisor.print(String(text)),
      ask: (form: Form, options?: AskOptions) => handled(this.#ask(form, options)),
      show: (form: Form, options?: ShowOptions) =>
        handled(Promise.try(() => this.#show(form, options))),
      update: (form: Form, changes: Changes) => this.#update(form, changes),
    } as Terminal;
  }

  /** Whether an `ask` waits for the operator. */
  get isWaiting(): boolean {
    return this.#waiting !== undefined;
  }

  /** The inputs on show, at their places on the screen. */
  get inputs(): readonly Slot[] {
    return this.#shown ? inputsOf(this.#shown.view.layout) : [];
  }

  /** Runs the application to its end, whatever that is, and puts the terminal back. */
  async run(application: Application): Promise<void> {
    let farewell = "";
    try {
      await application(this.terminal);
    } catch (error) {
      if (error instanceof TimedOut) farewell = this.#messages.timedOut;
      else if (error !== this.#ended || !error) farewell = this.#logFailure(error);
    }
    await this.stop(farewell);
  }

  /** Takes what the terminal sends. It keeps no hold on `bytes`. */
  receive(bytes: Uint8Array): void {
    try {
      this.#supervisor.receive(bytes);
    } catch (error) {
      this.stop(this.#logFailure(error));
    }
  }

  /** The operator has paused, so what comes next is no part of the last burst. */
  pause(): void {
    this.#supervisor.pause();
  }

  /** The operator pressed Break: what they struck ahead is dropped, and the form is painted again. */
  interrupt(): void {
    this.#supervisor.interrupt();
  }

  /** Strikes out of a text whatever an invisible field has held. */
  redact(text: string): string {
    return this.#secrets.redact(text);
  }

  resize(size: Size): void {
    this.#supervisor.resize(size);
  }

  /** The line is gone. */
  drop(reason = "the line dropped"): void {
    this.#isLineUp = false;
    this.#end(reason);
    this.#supervisor.cut();
  }

  /** Puts the terminal back, and leaves the operator a last line. */
  stop(farewell = ""): Promise<void> {
    this.#end(farewell || "the session has ended");
    return this.#closing ??= this.#supervisor.close().then(() => {
      if (!farewell || !this.#isLineUp) return;
      this.ends.write(lastWordsFor(this.model, farewell));
    });
  }

  /** A window may be larger than any form that its model can show. */
  get #size(): Size {
    const { driver } = this.model;
    const screen = screenSizeOf(driver, this.#supervisor.window);
    const side = (name: keyof Size): number =>
      Math.min(screen[name], Math.max(...driver.sizes.map((size) => size[name])));
    return { rows: side("rows"), cols: side("cols") };
  }

  async #ask(form: Form, options: AskOptions = {}): Promise<Answer> {
    const shown = this.#open(form, options);
    const ask = new PendingAsk(shown, options, this.#askEnds);
    this.#asks.push(ask);
    try {
      return await ask.run();
    } finally {
      this.#asks.splice(this.#asks.indexOf(ask), 1);
    }
  }

  #show(form: Form, options: ShowOptions = {}): void {
    this.#shown = this.#open(form, options);
    this.#supervisor.show(this.#shown.view, "closed");
  }

  #update(form: Form, { values, message }: Changes): boolean {
    const wanted = layoutOf(form).form;
    const shown = this.#shown?.stack.find(({ state }) => state.layout.form === wanted);
    if (this.#ended || !shown) return false;
    const { state } = shown;
    this.#refresh(shown, () => {
      state.message = message ?? state.message;
      return state.indexesOf(state.fill(values));
    });
    this.#secrets.remember(state.secrets);
    return true;
  }

  /** Makes a change, which gives the slots that it set, and shows it while the operator types. */
  #refresh(shown: ShownForm, change: () => number[]): void {
    const top = this.#shown!;
    const before = top.view.texts;
    const given = change();
    const { view } = top;
    // The operator may have typed over an input, so that is written even if it seems unchanged.
    const inputs = shown === top ? given.map((index) => top.indexInView(index)) : [];
    const stale = view.layout.slots.filter(({ index, protected: isProtected }) =>
      isProtected ? view.texts[index] !== before[index] : inputs.includes(index)
    );
    if (!this.#ended) this.#supervisor.update(view, stale);
  }

  #open(form: Form, { values, message = "", fields, over }: ShowOptions): ShownForm {
    this.#requireTurn(this.#asks.at(-1)?.isActing ?? true);
    const state = this.#stateOf(layoutOf(form), fields);
    state.fill(values);
    state.message = message;
    this.#secrets.remember(state.secrets);
    const earlier = this.#lastStates.get(state.layout.form);
    if (earlier) state.recall(earlier);
    this.#lastStates.set(state.layout.form, state);
    const shown = new ShownForm(state, over ? this.#backdrop(over) : undefined);
    requireShowable(over || fields ? shown.view.layout : state.layout, this.model);
    return shown;
  }

  #stateOf(layout: Layout, fields?: ShowOptions["fields"]): FormState {
    return new FormState(layout, this.model, { fields, messages: this.#messages });
  }

  /** A pop-up whose `ask` is over has closed, though it stays on the screen until the next paint. */
  #backdrop(over: NonNullable<ShowOptions["over"]>): Backdrop {
    const isOpen = (shown: ShownForm): boolean => this.#asks.some((one) => one.shown === shown);
    const size = this.#size;
    const beneath = this.#shown?.stack.find((shown) => !shown.beneath || isOpen(shown)) ??
      new ShownForm(this.#stateOf(layoutOf({ name: "blank", size, items: [] })));
    const { rows, cols } = beneath.stack.at(-1)!.state.layout;
    const largest = { rows: Math.max(rows, size.rows), cols: Math.max(cols, size.cols) };
    // A window may show less than the form beneath, while any other terminal is set up to fit it.
    const hasWindow = this.model.driver.followsWindow && this.#supervisor.window;
    const screens = hasWindow ? [size, largest] : [largest];
    return { beneath, screens, at: typeof over === "object" ? over : undefined };
  }

  #requireTurn(isFree: boolean): void {
    if (this.#ended) throw this.#ended;
    if (!isFree) {
      throw new Error("the terminal is still being asked; await that first, or use update");
    }
  }

  #nextEntry(shown: ShownForm, timeout?: number): Promise<Entry> {
    this.#requireTurn(this.#asks.at(-1)?.shown === shown);
    const { promise } = this.#waiting = Promise.withResolvers<Entry>();
    if (timeout !== undefined) this.#timeOutAfter(timeout);
    try {
      this.#shown = shown;
      this.#supervisor.show(shown.view, "open");
      return promise;
    } catch (error) {
      this.#stopWaiting();
      throw error;
    }
  }

  #timeOutAfter(timeout: number): void {
    const expire = (): void => {
      if (this.#supervisor.isEntering) this.#timer = setTimeout(expire, GRACE);
      else this.#abort(new TimedOut(`no key within ${timeout} ms`));
    };
    this.#timer = setTimeout(expire, Math.max(0, Math.min(timeout, MAX_TIMEOUT)));
  }

  #abort(error: unknown): void {
    if (this.isWaiting) this.#supervisor.abandon();
    this.#stopWaiting()?.reject(error);
  }

  #stopWaiting(): PromiseWithResolvers<Entry> | undefined {
    const waiting = this.#waiting;
    clearTimeout(this.#timer);
    this.#waiting = this.#timer = undefined;
    return waiting;
  }

  #repaint(reason: string): void {
    this.ends.log?.("garbled", { reason });
    const shown = this.#shown!;
    if (this.isWaiting) shown.state.message = this.#messages.garbled;
    this.#supervisor.show(shown.view, this.isWaiting ? "open" : "closed");
  }

  #end(reason: string): void {
    this.#ended ??= new LineDropped(reason);
    this.#stopWaiting()?.reject(this.#ended);
  }

  #logFailure(error: unknown): string {
    const stack = error instanceof Error ? error.stack && this.redact(error.stack) : undefined;
    this.ends.log?.("error", { message: this.redact(messageOf(error)), stack });
    return this.#messages.failed;
  }
}

/** A rejection that the application has yet to await must not take the whole process down. */
function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
