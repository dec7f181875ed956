/** One `ask`: round after round of entries, until a key ends it. */
import { InputError } from "../errors.ts";
import { quote } from "../form/problem.ts";
import { PAGING_KEYS } from "../form/schema.ts";
import type { Entry } from "./dialogue.ts";
import type { ShownForm } from "./shown_form.ts";
import { keyMeant } from "./legend.ts";
import type { Action, Answer, AskOptions } from "./terminal.ts";

/** What a session does for each of its asks. */
export interface AskEnds {
  /** Shows the form, and waits for the operator's key. */
  nextEntry(shown: ShownForm, timeout: number | undefined): Promise<Entry>;
  dropTypeAhead(): void;
  /** Makes a change while the operator types, and shows what it did to protected fields. */
  refresh(shown: ShownForm, change: () => void): void;
  /** The form's values have changed. */
  changed(shown: ShownForm): void;
}

export class PendingAsk {
  /** An action's handler is running, and may ask other forms. */
  isActing = false;
  /** Counts the calls of `derive`, so that a slow one cannot overwrite a later one's results. */
  #derivations = 0;

  constructor(
    readonly shown: ShownForm,
    private readonly options: AskOptions,
    private readonly ends: AskEnds,
  ) {
    const { form, keys } = shown.state.layout;
    const stray = Object.keys(options.actions ?? {}).find((name) =>
      !keys.some(({ key }) => key === name)
    );
    if (stray !== undefined) {
      const title = `form ${quote(form.name, Infinity)}`;
      throw new InputError(
        `${title}: there is an action for ${quote(stray)}; add it to the form's keys`,
      );
    }
    shown.state.focus(options.cursor);
  }

  async run(): Promise<Answer> {
    const { options, shown } = this;
    const { state } = shown;
    if (options.typeAhead === false) this.ends.dropTypeAhead();
    if (options.derive) await this.#derive();
    for (;;) {
      const entry = await this.ends.nextEntry(shown, options.timeout);
      const cursor = shown.ownIndex(entry.cursor?.index);
      state.take(shown.ownTexts(entry.texts), cursor);
      state.message = "";
      state.forgetFault();
      this.ends.changed(shown);
      if (options.derive) await this.#derive();
      // An update may come while `validate` runs, and the answer must be what was checked.
      const answer = {
        key: keyMeant(state.layout, [entry.key]) ?? entry.key,
        values: state.values,
        cursor: cursor === undefined ? undefined : state.placeOf(cursor),
      };
      const outcome = await this.#obey(answer);
      if (outcome === "ends") return answer;
      if (outcome === "refused") this.ends.dropTypeAhead();
    }
  }

  /** The operator has left a field, on a terminal where the host sees that. */
  async fieldLeft(texts: readonly string[]): Promise<void> {
    if (!this.options.derive) return;
    this.shown.state.take(this.shown.ownTexts(texts));
    this.ends.changed(this.shown);
    await this.#derive((change) => this.ends.refresh(this.shown, change));
  }

  /** Does what the key asks. A refusal leaves its reason in the form's message. */
  async #obey(answer: Answer): Promise<"ends" | "refused" | "goes on"> {
    const { shown: { state }, options: { actions, validate } } = this;
    const { key } = answer;
    const formKey = state.layout.keys.find((one) => one.key === key);
    if (!formKey) {
      state.explainKey(key);
      return "refused";
    }
    if (actions?.[key]) {
      await this.#act(actions[key], answer);
      return "goes on";
    }
    if (state.hasPages && PAGING_KEYS.includes(key)) {
      return state.turnPage(key === "PageDown" ? 1 : -1) ? "goes on" : "refused";
    }
    if (formKey.cancel || formKey.validate === false) return "ends";
    const isFaulty = state.faultsOwnRules() ||
      state.faults(await validate?.(state.values, { key }));
    return isFaulty ? "refused" : "ends";
  }

  async #act(action: Action, answer: Answer): Promise<void> {
    const { state } = this.shown;
    this.isActing = true;
    const changes = await Promise.try(action, answer).finally(() => this.isActing = false);
    state.fill(changes?.values);
    state.message = changes?.message ?? "";
    state.focus(changes?.cursor);
    this.ends.changed(this.shown);
    if (this.options.derive) await this.#derive();
  }

  async #derive(apply = (change: () => void): void => change()): Promise<void> {
    const { state } = this.shown;
    const turn = ++this.#derivations;
    const derived = await this.options.derive!(state.soundValues);
    if (turn === this.#derivations) apply(() => state.derive(derived));
  }
}
