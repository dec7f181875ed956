import { inputsOf, type Slot } from "../../../form/layout.ts";
import { trimPadding } from "../../../form/rules.ts";
import { PLAIN } from "../../../look.ts";
import type { DriverOptions, Painter } from "../../driver.ts";
import { type Pieces, shortest } from "../../pieces.ts";
import { changedStyles, changedTexts, type Held, type View } from "../../view.ts";
import { aboutValue, focus, paintForm, requalify, restyle, RULES_OFF, RULES_ON } from "./paint.ts";
import { MAX_REPEAT, Pen } from "./pen.ts";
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

export class Pt250Painter implements Painter {
  /** Undefined until the terminal's modes are set. */
  #screen?: Screen;
  #held?: Held;
  #message = "";
  /** Whether the operator has changed fields, which the terminal would send again and again. */
  #tagged = false;

  constructor(private readonly options: DriverOptions) {}

  show(view: View): Pieces {
    const held = this.#held;
    const stream = [
      ...this.#prepare(screenFor(view.layout)),
      ...this.#replaceMessage(view.message),
      ...held?.layout.form === view.layout.form ? this.#amend(held, view) : this.#paint(view),
    ];
    this.#held = { layout: view.layout, texts: view.texts };
    this.#tagged = false;
    return stream;
  }

  unlock(): Pieces {
    return [UNLOCK];
  }

  update(view: View, slots: readonly Slot[]): Pieces {
    const message = this.#replaceMessage(view.message);
    if (slots.length === 0) return message;
    const texts = [...this.#held?.texts ?? []];
    // The operator may have typed anything in an input since the terminal was last heard.
    const old = (slot: Slot): string | undefined => slot.protected ? texts[slot.index] : undefined;
    const pen = this.#pen();
    pen.add(SAVE_CURSOR);
    rewrite(pen, view, slots, old);
    pen.add(RESTORE_CURSOR, ...message);
    for (const { index } of slots) texts[index] = view.texts[index];
    this.#held &&= { layout: this.#held.layout, texts };
    return pen.pieces;
  }

  typed(texts: Held["texts"]): void {
    if (!this.#held) return;
    this.#tagged ||= this.#held.texts.some((text, index) => text !== texts[index]);
    this.#held = { layout: this.#held.layout, texts };
  }

  leave(): Pieces {
    const screen = this.#screen ?? SCREENS[0];
    this.#screen = this.#held = undefined;
    return leave(screen);
  }

  #pen(): Pen {
    return new Pen(this.#screen ?? SCREENS[0], this.options.plain ?? false);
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

  #paint(view: View): Pieces {
    const pen = this.#pen();
    paintForm(pen, view.layout, view.texts);
    focus(pen, view.cursor);
    return pen.pieces;
  }

  /** Either mends each field, or empties all inputs at a stroke and fills in the few with values. */
  #amend(held: Held, view: View): Pieces {
    const mayResetTags = !keepsTags(held.layout);
    const mended = this.#mend(held, view, this.#tagged && mayResetTags ? [RESET_TAGS] : []);
    if (this.options.plain || !mayResetTags || inputsOf(held.layout).length === 0) return mended;
    const texts = held.layout.slots.map((slot) => slot.protected ? held.texts[slot.index] : "");
    return shortest(mended, this.#mend({ layout: held.layout, texts }, view, [EMPTY_FIELDS]));
  }

  #mend(held: Held, view: View, first: Pieces): Pieces {
    const pen = this.#pen();
    pen.add(...first);
    const restyled = changedStyles(held, view);
    const before = (slot: Slot): Slot => held.layout.slots[slot.index];
    // A secret is hidden before it is written, and overwritten before its cells show again.
    const changeLooks = (slots: readonly Slot[]): void => {
      for (const slot of slots.filter((slot) => slot.look !== before(slot).look)) {
        pen.item = slot.item;
        restyle(pen, slot);
      }
      pen.select(PLAIN);
    };
    for (const slot of restyled.filter((slot) => slot.protected !== before(slot).protected)) {
      pen.item = slot.item;
      requalify(pen, view.layout, slot);
    }
    changeLooks(restyled.filter((slot) => aboutValue(slot).secret));
    rewrite(pen, view, changedTexts(held, view), ({ index }) => held.texts[index]);
    changeLooks(restyled.filter((slot) => !aboutValue(slot).secret));
    focus(pen, view.cursor);
    return pen.pieces;
  }
}

/** Writes the slots' texts over their `old` ones, of which an undefined one may fill its slot. */
function rewrite(
  pen: Pen,
  view: View,
  slots: readonly Slot[],
  old: (slot: Slot) => string | undefined,
): void {
  let rulesAreOn = true;
  for (const slot of slots) {
    const text = trimPadding(view.texts[slot.index]);
    const rest = (pen.plain ? slot.length : old(slot)?.length ?? slot.length) - text.length;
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
