/** One operator's conversation with an application: paint, wait, read, validate, ask again. */
import { messageOf } from "../errors.ts";
import type { Form, Size } from "../form/schema.ts";
import { lastWordsFor } from "../terminals/last_words.ts";
import type { Model } from "../terminals/model.ts";
import type { Pieces } from "../terminals/pieces.ts";
import { DialogueSupervisor, type SupervisorOptions } from "./supervisor.ts";
import type { Entry } from "./dialogue.ts";
import { layoutFor, layoutOf } from "./layouts.ts";
import { GARBLED_MESSAGE } from "./messages.ts";
import { FormState } from "./form_state.ts";
import { Secrets } from "./secrets.ts";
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

const FAILED = "The application failed, and this session has ended.";
const TIMED_OUT = "This session has timed out.";

/** The longest delay that a timer takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;
/** Milliseconds by which a time-out is put off, each time, for the fields of a key that beat it. */
const GRACE = 100;

export interface SessionEnds {
  write(stream: Pieces): void;
  /** Hears what the terminal sent, explained. */
  readonly heard?: (stream: Pieces) => void;
  /** The details never hold an invisible field's value. */
  readonly log?: (event: string, details: Record<string, unknown>) => void;
}

export interface SessionOptions extends SupervisorOptions {
  readonly user?: string;
  readonly address?: string;
}

export class Session {
  readonly terminal: Terminal;
  readonly #supervisor: DialogueSupervisor;
  /** The form on show. */
  #state?: FormState;
  #isAsking = false;
  #waiting?: PromiseWithResolvers<Entry>;
  readonly #secrets = new Secrets();
  #ended?: LineDropped;
  #closing?: Promise<void>;
  #isLineUp = true;

  constructor(
    private readonly model: Model,
    private readonly ends: SessionEnds,
    options: SessionOptions = {},
  ) {
    this.#supervisor = new DialogueSupervisor(model.driver, {
      write: (stream) => ends.write(stream),
      heard: ends.heard?.bind(ends),
      entered: (entry) => this.#stopWaiting()?.resolve(entry),
      lost: (reason) => this.#repaint(reason),
    }, options);
    // The field names are a matter for the compiler; in here every form is just a form.
    this.terminal = {
      user: options.user,
      address: options.address,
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

  /** Runs the application to its end, whatever that is, and puts the terminal back. */
  async run(application: Application): Promise<void> {
    let farewell = "";
    try {
      await application(this.terminal);
    } catch (error) {
      if (error instanceof TimedOut) farewell = TIMED_OUT;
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

  async #ask(form: Form, options: AskOptions = {}): Promise<Answer> {
    const state = this.#open(form, options);
    state.focus(options.cursor);
    this.#isAsking = true;
    if (options.typeAhead === false) this.#supervisor.dropTypeAhead();
    try {
      for (;;) {
        const entry = await this.#nextEntry(state, options.timeout);
        state.take(entry);
        this.#secrets.remember(state.secrets);
        state.message = "";
        // An update may come while `validate` runs, and the answer must be what was checked.
        const { values } = state;
        if (!await accepts(state, entry.key, options)) {
          this.#supervisor.dropTypeAhead();
          continue;
        }
        const cursor = entry.cursor && { field: entry.cursor.field.name, index: entry.cursor.copy };
        return { key: entry.key, values, cursor };
      }
    } finally {
      this.#isAsking = false;
    }
  }

  #show(form: Form, options: ShowOptions = {}): void {
    this.#supervisor.show(this.#open(form, options).view, "closed");
  }

  #update(form: Form, { values, message }: Changes): boolean {
    const state = this.#state;
    if (this.#ended || state?.layout.form !== layoutOf(form).form) return false;
    const before = state.view.texts;
    const given = state.fill(values);
    this.#secrets.remember(state.secrets);
    state.message = message ?? state.message;
    const { view } = state;
    // The operator may have typed over an input, so that is written even if it seems unchanged.
    const stale = given.filter((slot) =>
      !slot.protected || view.texts[slot.index] !== before[slot.index]
    );
    this.#supervisor.update(view, stale);
    return true;
  }

  #open(form: Form, { values, message = "", fields }: ShowOptions): FormState {
    if (this.#ended) throw this.#ended;
    if (this.#isAsking) {
      throw new Error("the terminal is still being asked; await that first, or use update");
    }
    const state = new FormState(layoutFor(form, this.model, fields), this.model);
    state.fill(values);
    this.#secrets.remember(state.secrets);
    state.message = message;
    return this.#state = state;
  }

  async #nextEntry(state: FormState, timeout?: number): Promise<Entry> {
    if (this.#ended) throw this.#ended;
    const { promise } = this.#waiting = Promise.withResolvers<Entry>();
    const expire = (): void => {
      if (this.#supervisor.isEntering) return void (timer = setTimeout(expire, GRACE));
      this.#supervisor.abandon();
      this.#stopWaiting()?.reject(new TimedOut(`no key within ${timeout} ms`));
    };
    let timer = timeout === undefined
      ? undefined
      : setTimeout(expire, Math.min(timeout, MAX_TIMEOUT));
    try {
      this.#supervisor.show(state.view, "open");
      return await promise;
    } finally {
      clearTimeout(timer);
      this.#waiting = undefined;
    }
  }

  #stopWaiting(): PromiseWithResolvers<Entry> | undefined {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    return waiting;
  }

  #repaint(reason: string): void {
    this.ends.log?.("garbled", { reason });
    const state = this.#state!;
    if (this.isWaiting) state.message = GARBLED_MESSAGE;
    this.#supervisor.show(state.view, this.isWaiting ? "open" : "closed");
  }

  #end(reason: string): void {
    this.#ended ??= new LineDropped(reason);
    this.#stopWaiting()?.reject(this.#ended);
  }

  #logFailure(error: unknown): string {
    const stack = error instanceof Error ? error.stack && this.redact(error.stack) : undefined;
    this.ends.log?.("error", { message: this.redact(messageOf(error)), stack });
    return FAILED;
  }
}

/** Whether the entry is over. If not, the state has the reason on it. */
async function accepts(state: FormState, key: string, { validate }: AskOptions): Promise<boolean> {
  const formKey = state.layout.keys.find((one) => one.key === key);
  if (!formKey) state.explainKey(key);
  if (!formKey || formKey.cancel) return !!formKey;
  return !state.faultsOwnRules() && !state.faults(await validate?.(state.values, { key }));
}

/** A rejection that the application has yet to await must not take the whole process down. */
function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
