import { InputError } from "../../../errors.ts";
import type { Layout, Slot } from "../../../form/layout.ts";
import { formatProblem } from "../../../form/problem.ts";
import type { DriverOptions, Painter } from "../../driver.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import type { Held, View } from "../../view.ts";
import type { Profile } from "../profiles.ts";
import { DEFAULT_PAGES } from "../protocol.ts";
import { clashProblems } from "./check.ts";
import { Modes } from "./modes.ts";
import {
  CLEAR_PAGE,
  CURSOR_HOME,
  cursorTo,
  displayPage,
  enterProtect,
  LOCK,
  message,
  resetTags,
  selectPage,
  UNLOCK,
} from "./orders.ts";
import { cellOf, paintPage, refill, restyle, rewrite, sameLabels } from "./painting.ts";
import { planOf } from "./plan.ts";

interface HeldPage extends Held {
  readonly number: number;
  /** Whether the operator has had it since its modified data tags were reset. */
  readonly typedIn: boolean;
}

/** Gives each form a page of the terminal, and reuses the page that has been idle longest. */
export class TandemPainter implements Painter {
  readonly #options: DriverOptions;
  #modes: Modes;
  /** The last is selected and displayed. */
  #pages: HeldPage[] = [];
  #message = "";
  #unlocked = false;

  constructor(private readonly profile: Profile, { plain, compress }: DriverOptions) {
    this.#options = { plain, compress: compress && !plain && profile.series === "6530" };
    this.#modes = new Modes(profile);
  }

  show(view: View): Pieces {
    const { layout } = view;
    this.#requireRoom(layout);
    const shown = this.#pages.at(-1);
    const held = this.#takePage(layout);
    const number = held?.number ?? this.#pages.length + 1;
    const turns = shown !== undefined && shown.number !== number;
    const pieces: Piece[] = [
      ...!shown ? enterProtect(this.profile) : this.#unlocked ? [LOCK] : [],
      ...this.#modes.suit(layout),
      ...turns ? [selectPage(number)] : [],
      ...this.#fill(held, view),
      ...this.#placeCursor(view, !shown),
      ...turns ? [displayPage(number)] : [],
      ...this.#say(view.message),
    ];
    this.#pages.push({ number, layout, texts: [...view.texts], typedIn: false });
    this.#unlocked = false;
    return pieces;
  }

  unlock(): Pieces {
    this.#unlocked = true;
    return [UNLOCK];
  }

  update(view: View, slots: readonly Slot[]): Pieces {
    const page = this.#pages.pop()!;
    const known = page.texts.map((text, i) => page.layout.slots[i].protected ? text : undefined);
    const texts = [...page.texts];
    for (const { index } of slots) texts[index] = view.texts[index];
    this.#pages.push({ ...page, texts });
    return [...rewrite(slots, known, view, this.#options), ...this.#say(view.message)];
  }

  typed(texts: Held["texts"]): void {
    const page = this.#pages.pop();
    if (page) this.#pages.push({ ...page, texts: [...texts], typedIn: true });
  }

  leave(): Pieces {
    const pieces = this.#pages.length > 0 ? this.#modes.restore() : [];
    this.#modes = new Modes(this.profile);
    this.#pages = [];
    this.#message = "";
    return pieces;
  }

  /** A form that passed `check` may still lack room once an `ask` has changed a field's style. */
  #requireRoom(layout: Layout): void {
    if (planOf(layout, this.profile).clashes.length === 0) return;
    throw new InputError(formatProblem(layout.form.name, clashProblems(layout, this.profile)[0]));
  }

  /** The page that holds this form, else the one to paint over, or none while a page is free. */
  #takePage({ form }: Layout): HeldPage | undefined {
    const index = this.#pages.findIndex((page) => page.layout.form === form);
    if (index >= 0) return this.#pages.splice(index, 1)[0];
    return this.#pages.length < DEFAULT_PAGES ? undefined : this.#pages.shift();
  }

  #fill(held: HeldPage | undefined, view: View): Pieces {
    const options = this.#options;
    const plan = planOf(view.layout, this.profile);
    if (!held) return paintPage(plan, view.texts, options, 0);
    const old = planOf(held.layout, this.profile);
    if (held.layout.form !== view.layout.form || !sameLabels(old, plan)) {
      return [CLEAR_PAGE, ...paintPage(plan, view.texts, options)];
    }
    // A tag that stays set only makes the terminal send its field again.
    const resets = held.typedIn && !plan.presetsTags && !old.presetsTags;
    return [
      ...resets ? [resetTags(this.profile)] : [],
      ...restyle(old, plan, options),
      ...refill(held, view, options),
    ];
  }

  #placeCursor({ layout, cursor }: View, isFirstPaint: boolean): Pieces {
    if (!cursor) return [];
    const isFirst = cursor === layout.slots.find((slot) => !slot.protected);
    if (!isFirst || this.#options.plain) return [cursorTo(cellOf(cursor), cursor.item)];
    // On the page it shows, a 6520's cursor goes to the first input as that is defined.
    return isFirstPaint && this.profile.series === "6520"
      ? []
      : [{ ...CURSOR_HOME, item: cursor.item }];
  }

  #say(text: string): Pieces {
    if (text === this.#message) return [];
    this.#message = text;
    return [message(text)];
  }
}
