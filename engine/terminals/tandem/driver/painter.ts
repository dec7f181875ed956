import { InputError } from "../../../errors.ts";
import type { Layout, Slot } from "../../../form/layout.ts";
import { formatProblem } from "../../../form/problem.ts";
import type { DriverOptions, Painter } from "../../driver.ts";
import { differInStyleOnly, haveSameSlots } from "../../picture.ts";
import { cheapest, lengthOf, type Piece, type Pieces } from "../../pieces.ts";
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
import {
  cellOf,
  type Page,
  type PaintOptions,
  paintPage,
  refill,
  reshape,
  rewrite,
} from "./painting.ts";
import { type Plan, planOf } from "./plan.ts";

/** A form gets a page of its own unless patching another's costs less than this share of a paint. */
const WORTH_A_PAGE = 1 / 4;

interface HeldPage extends Page {
  readonly number: number;
  /** Whether the operator has had it since its modified data tags were reset. */
  readonly typedIn: boolean;
}

/** The page that a view goes to, and what fills it. */
interface Way {
  readonly number: number;
  readonly pieces: Pieces;
}

/** Gives each form a page of the terminal, and reuses the page that has been idle longest. */
export class TandemPainter implements Painter {
  readonly #options: PaintOptions;
  #modes: Modes;
  /** The last is selected and displayed. */
  #pages: HeldPage[] = [];
  #message = "";
  #unlocked = false;

  constructor(private readonly profile: Profile, { plain, compress, line }: DriverOptions) {
    const is6530 = profile.series === "6530";
    const cautious = is6530 && line === "telnet";
    this.#options = { plain, cautious, compress: compress && !plain && is6530 };
    this.#modes = new Modes(profile);
  }

  show(view: View): Pieces {
    const { layout } = view;
    this.#requireRoom(layout);
    const shown = this.#pages.at(-1);
    const plan = planOf(layout, this.profile);
    const { number, pieces: fill } = this.#wayTo(plan, view);
    const turns = shown !== undefined && shown.number !== number;
    const pieces: Piece[] = [
      ...!shown ? enterProtect(this.profile) : this.#unlocked ? [LOCK] : [],
      ...this.#modes.suit(layout),
      ...turns ? [selectPage(number)] : [],
      ...fill,
      ...this.#placeCursor(view, !shown),
      ...turns ? [displayPage(number)] : [],
      ...this.#say(view.message),
    ];
    this.#pages = this.#pages.filter((page) => page.number !== number)
      .concat({ number, plan, texts: view.texts, typedIn: false });
    this.#unlocked = false;
    return pieces;
  }

  unlock(): Pieces {
    this.#unlocked = true;
    return [UNLOCK];
  }

  update(view: View, slots: readonly Slot[]): Pieces {
    const page = this.#pages.pop()!;
    const known = view.layout.slots.map((slot) =>
      slot.protected ? page.texts[slot.index] : undefined
    );
    const texts = [...page.texts];
    for (const { index } of slots) texts[index] = view.texts[index];
    this.#pages.push({ ...page, texts });
    return [...rewrite(slots, known, view, this.#options), ...this.#say(view.message)];
  }

  typed(texts: Held["texts"]): void {
    const page = this.#pages.pop();
    if (page) this.#pages.push({ ...page, texts, typedIn: true });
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

  /** Takes the page that holds the form or one much like it, else a free one, else the idlest. */
  #wayTo(plan: Plan, view: View): Way {
    const pages = this.#pages;
    const own = pages.findLast((page) => differInStyleOnly(page.plan.layout, view.layout));
    if (own) return this.#patch(own, plan, view);
    const isFree = pages.length < DEFAULT_PAGES;
    const paint = paintPage(plan, view.texts, this.#options, isFree ? 0 : undefined);
    // A pop-up that comes again has other values beneath it. The page on show is kept to return to.
    const alike = pages.slice(0, -1).findLast((page) =>
      haveSameSlots(page.plan.layout, view.layout)
    );
    const patched = alike && this.#patch(alike, plan, view);
    if (patched && lengthOf(patched.pieces) < lengthOf(paint) * WORTH_A_PAGE) return patched;
    if (isFree) return { number: pages.length + 1, pieces: paint };
    const afresh = { number: pages[0].number, pieces: [CLEAR_PAGE, ...paint] };
    return this.#options.plain ? afresh : cheapest(afresh, this.#patch(pages[0], plan, view));
  }

  #patch(page: HeldPage, plan: Plan, view: View): Way {
    const options = this.#options;
    if (options.cautious && !haveSameAttributeCells(page.plan, plan)) {
      return { number: page.number, pieces: [CLEAR_PAGE, ...paintPage(plan, view.texts, options)] };
    }
    // A tag that stays set only makes the terminal send its field again.
    const resets = page.typedIn && !plan.presetsTags && !page.plan.presetsTags;
    const { pieces, texts } = page.plan === plan
      ? { pieces: [], texts: page.texts }
      : reshape(page, plan, options);
    return {
      number: page.number,
      pieces: [
        ...resets ? [resetTags(this.profile)] : [],
        ...pieces,
        ...refill({ layout: view.layout, texts }, view, options),
      ],
    };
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

function haveSameAttributeCells({ attributes }: Plan, { attributes: others }: Plan): boolean {
  if (attributes === others) return true;
  return attributes.size === others.size && attributes.keys().every((cell) => others.has(cell));
}
