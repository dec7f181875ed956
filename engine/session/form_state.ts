/** A form being filled in on one model: its values, its message and its cursor. */
import { InputError } from "../errors.ts";
import { isObject } from "../form/json.ts";
import type { Layout, Slot } from "../form/layout.ts";
import {
  brokenRule,
  ruleMessage,
  trimPadding,
  upshift,
  valueOf,
  withoutPadding,
} from "../form/rules.ts";
import { INVISIBLE } from "../look.ts";
import type { Model } from "../terminals/model.ts";
import type { View } from "../terminals/view.ts";
import { fitText, withoutControls } from "../text/cells.ts";
import type { Entry } from "./dialogue.ts";
import { keyLegend } from "./legend.ts";
import { unusedKeyMessage } from "./messages.ts";
import type { AskOptions, SomeValues, Values, Verdict } from "./terminal.ts";
import { entryFor, initialOf, requireFields, requireRoom, valuesByField } from "./values.ts";

export class FormState {
  message = "";
  cursor: Slot | undefined;
  /** By slot. They are whole, even where the screen shows less of them. */
  readonly #values: string[];

  constructor(readonly layout: Layout, private readonly model: Model) {
    this.#values = layout.slots.map(initialOf);
    this.cursor = layout.slots.find((slot) => !slot.protected);
  }

  get values(): Values {
    return valuesByField(this.layout, this.#values);
  }

  /** The values that no log may hold. */
  get secrets(): string[] {
    return this.layout.slots.filter(({ look }) => look & INVISIBLE)
      .map(({ index }) => this.#values[index]).filter(Boolean);
  }

  get view(): View {
    const { layout, cursor, model: { driver } } = this;
    const hasLabels = driver.features(layout).keyLabel.level === "native";
    const message = this.message || (hasLabels ? "" : keyLegend(layout, this.model));
    return {
      layout,
      cursor,
      texts: layout.slots.map((slot) => this.#textOf(slot)),
      message: fitText(String(message), driver.carries).slice(0, driver.messageWidth),
    };
  }

  /** Sets the values that are given, and returns their slots. */
  fill(values: SomeValues = {}): Slot[] {
    requireFields(this.layout, values);
    requireRoom(this.layout, values);
    return this.layout.slots.filter((slot) => {
      const value = entryFor(values, slot);
      if (value !== undefined) this.#values[slot.index] = String(value);
      return value !== undefined;
    });
  }

  /** Puts the cursor in a field, unless that is protected. */
  focus(target: AskOptions["cursor"]): void {
    if (target === undefined) return;
    const { field, index = 0 } = typeof target === "string" ? { field: target } : target;
    requireFields(this.layout, { [field]: true });
    this.#point(this.layout.slots.find((slot) => slot.field.name === field && slot.copy === index));
  }

  /** Takes what the operator left. A text that they did not touch keeps the value behind it. */
  take({ texts, cursor }: Entry): void {
    for (const slot of this.layout.slots) {
      const { index, field } = slot;
      if (slot.protected) {
        this.#values[index] = trimPadding(this.#values[index]);
      } else {
        const isUntouched = trimPadding(texts[index]) === this.#textOf(slot);
        const text = isUntouched ? withoutControls(this.#values[index]) : texts[index];
        this.#values[index] = valueOf(field, text);
      }
    }
    this.#point(cursor);
  }

  /** Says whether a value breaks a rule of the form, and if so points the operator to it. */
  faultsOwnRules(): boolean {
    for (const slot of this.layout.slots) {
      const rule = slot.protected ? undefined : brokenRule(slot.field, this.#values[slot.index]);
      if (!rule) continue;
      // The fault may lie in what the screen cut or approximated, which no operator could mend.
      // So warn them once, and take what the screen shows as the value next time.
      this.#values[slot.index] = valueOf(slot.field, this.#textOf(slot));
      this.#emptyPasswords([slot]);
      return this.#fault(ruleMessage(slot.field, rule), slot);
    }
    return false;
  }

  /** The same for what the application's `validate` gave. */
  faults(verdict: Verdict): boolean {
    if (!verdict) return false;
    if (typeof verdict === "string") {
      this.#emptyPasswords(this.layout.slots);
      return this.#fault(verdict, undefined);
    }
    if (verdict instanceof Error) throw verdict;
    if (!isObject(verdict)) {
      throw new InputError("validate must give nothing, a message, or messages by field");
    }
    requireFields(this.layout, verdict);
    const refused = this.layout.slots.filter((slot) => entryFor(verdict, slot));
    this.#emptyPasswords(refused);
    return refused.length > 0 && this.#fault(entryFor(verdict, refused[0])!, refused[0]);
  }

  /** A key that the form does not use asks for help. */
  explainKey(key: string): void {
    const legend = keyLegend(this.layout, this.model) ||
      `Use ${this.layout.keys.map(({ key }) => this.model.keyNames?.[key] ?? key).join(" ")}`;
    this.message = this.cursor?.field.help || `${unusedKeyMessage(key)}. ${legend}`;
  }

  /** Typing over a refused password would leave the end of it, unseen, in the next try. */
  #emptyPasswords(slots: readonly Slot[]): void {
    for (const slot of slots) {
      if (!slot.protected && slot.look & INVISIBLE) this.#values[slot.index] = "";
    }
  }

  #fault(message: string, slot: Slot | undefined): true {
    this.message = message;
    this.#point(slot);
    return true;
  }

  #point(slot: Slot | undefined): void {
    if (slot && !slot.protected) this.cursor = slot;
  }

  #textOf({ index, field, length }: Slot): string {
    if (this.#values[index] === "") return "";
    const value = withoutPadding(field, this.#values[index]);
    const text = trimPadding(fitText(value, this.model.driver.carries).slice(0, length));
    const cased = field.upshift ? upshift(text) : text;
    return field.justify === "right" && cased !== "" ? cased.padStart(length) : cased;
  }
}
