import { inputsOf, type Slot } from "../../../form/layout.ts";
import { trimPadding } from "../../../form/field_text.ts";
import { PLAIN } from "../../../look.ts";
import type { DriverOptions, Painter } from "../../driver.ts";
import { cheapest, type Pieces } from "../../pieces.ts";
import type { Boundaries } from "../../reshape.ts";
import { changedTexts, type Held, type View } from "../../view.ts";
import { aboutValue, focus, paintForm, RULES_OFF, RULES_ON } from "./paint.ts";
import { boundariesOf, type Page, refill, reshape } from "./patch.ts";
import { MAX_REPEAT, Pt250Pen } from "./pen.ts";
import { keepsTags } from "./qualifiers.ts";
import {
  CLOSE_MESSAGE,
  EMPTY_FIELDS,
  enter,
  ERASE_REST,
  leave,
  LOCK,
  NO_MESSAGE,
  OPEN_MESSAGE,
  RESET_TAGS,
  RESTORE_CURSOR,
  SAVE_CURSOR,
  type Screen,
  screenFor,
  SCREENS,
  setSize,
  UNLOCK,
} from "./sequences.ts";

/** One way to show a view, and the areas that it leaves. */
interface Way {
  readonly pieces: Pieces;
  readonly boundaries: Boundaries;
}

export class Pt250Painter implements Painter {
  /** Undefined until the terminal's modes are set. */
  #screen?: Screen;
  #page?: Page;
  #message = "";
  /** Whether fields are marked as changed, so that the terminal would send them again and again. */
  #tagged = false;
  #unlocked = false;

  constructor(private readonly options: DriverOptions) {}

  show(view: View): Pieces {
    const screen = screenFor(view.layout);
    const old = screen === this.#screen ? this.#page : undefined;
    const opening = [...this.#prepare(screen), ...this.#replaceMessage(view.message)];
    const { pieces, boundaries } = this.#cheapestWay(old, view);
    this.#page = { layout: view.layout, texts: view.texts, boundaries };
    this.#tagged = this.#unlocked = false;
    return [...opening, ...pieces];
  }

  unlock(): Pieces {
    this.#unlocked = true;
    return [UNLOCK];
  }

  /** The host writes at the operator's own cursor, so the keyboard is locked meanwhile. */
  update(view: View, slots: readonly Slot[]): Pieces {
    const pen = this.#pen();
    if (this.#page && slots.length > 0) {
      pen.add(SAVE_CURSOR);
      for (const slot of slots) this.#page = refill(pen, this.#page, slot, view.texts[slot.index]);
      pen.add(RESTORE_CURSOR);
      this.#tagged ||= slots.some((slot) => !slot.protected);
    }
    pen.add(...this.#replaceMessage(view.message));
    return pen.pieces.length === 0 ? [] : [LOCK, ...pen.pieces, ...this.#unlocked ? [UNLOCK] : []];
  }

  typed(texts: Held["texts"]): void {
    if (!this.#page) return;
    this.#tagged ||= this.#page.texts.some((text, index) => text !== texts[index]);
    this.#page = { ...this.#page, texts };
    this.#unlocked = false;
  }

  leave(): Pieces {
    const screen = this.#screen ?? SCREENS[0];
    this.#screen = this.#page = undefined;
    return leave(screen);
  }

  #pen(): Pt250Pen {
    return new Pt250Pen(this.#screen ?? SCREENS[0], this.options.plain ?? false);
  }

  #prepare(screen: Screen): Pieces {
    const before = this.#screen;
    this.#screen = screen;
    if (before === screen) return [LOCK];
    this.#message = "";
    return before ? [LOCK, NO_MESSAGE, setSize(screen)] : enter(screen);
  }

  #replaceMessage(message: string): Pieces {
    if (message === this.#message) return [];
    this.#message = message;
    if (message === "") return [NO_MESSAGE];
    return [OPEN_MESSAGE, { bytes: message, note: "message" }, CLOSE_MESSAGE];
  }

  #cheapestWay(old: Page | undefined, view: View): Way {
    if (old?.layout === view.layout) return this.#patch(old, view);
    const pen = this.#pen();
    paintForm(pen, view.layout, view.texts);
    focus(pen, view.cursor);
    const afresh = { pieces: pen.pieces, boundaries: boundariesOf(view.layout) };
    return old && !this.options.plain ? cheapest(afresh, this.#patch(old, view)) : afresh;
  }

  /** Takes the cheaper way: mending each field, or emptying all inputs and filling in a few. */
  #patch(old: Page, view: View): Way {
    const mayResetTags = !keepsTags(old.layout);
    const mended = this.#mend(old, view, this.#tagged && mayResetTags ? [RESET_TAGS] : []);
    if (this.options.plain || !mayResetTags || inputsOf(old.layout).length === 0) return mended;
    const texts = old.layout.slots.map((slot) => slot.protected ? old.texts[slot.index] : "");
    return cheapest(mended, this.#mend({ ...old, texts }, view, [EMPTY_FIELDS]));
  }

  #mend(old: Page, view: View, first: Pieces): Way {
    const pen = this.#pen();
    pen.add(...first);
    const page = old.layout === view.layout ? old : reshape(pen, old, view);
    rewrite(pen, page, view);
    focus(pen, view.cursor);
    return { pieces: pen.pieces, boundaries: page.boundaries };
  }
}

/** Writes the texts that differ. An old text that is not known is taken to fill its slot. */
function rewrite(pen: Pt250Pen, held: Held, view: View): void {
  let rulesAreOn = true;
  for (const slot of changedTexts(held, view)) {
    const text = trimPadding(view.texts[slot.index]);
    const old = pen.plain ? undefined : held.texts[slot.index];
    const rest = (old?.length ?? slot.length) - text.length;
    pen.item = slot.item;
    if (rulesAreOn) pen.add(RULES_OFF);
    pen.moveTo(pen.cellOf(slot));
    pen.write(text, PLAIN, aboutValue(slot));
    rulesAreOn = rest > MAX_REPEAT && !slot.protected && !pen.plain;
    if (rulesAreOn) pen.add(RULES_ON, ERASE_REST);
    else if (rest > 0) pen.erase(rest);
  }
  pen.item = undefined;
  if (!rulesAreOn) pen.add(RULES_ON);
}
