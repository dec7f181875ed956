import { type Layout, offsetOf, type Slot } from "../../../form/layout.ts";
import { INVISIBLE, PLAIN } from "../../../look.ts";
import type { Painter } from "../../driver.ts";
import type { Pieces } from "../../pieces.ts";
import { changedStyles, changedTexts, type Held, type View } from "../../view.ts";
import type { ModeName } from "../codes.ts";
import { paintForm, wipe } from "./paint.ts";
import { isWithheld, ownsArea, type Plan, sameAreas } from "./plan.ts";
import { enterBlockMode, leaveScreen } from "./screen.ts";
import {
  HOLD,
  LOCK,
  REPLACE,
  resetModes,
  RESTORE_CURSOR,
  SAVE_CURSOR,
  UNLOCK,
  USE_ALTERNATE,
  USE_PRIMARY,
} from "./sequences.ts";
import { Writer } from "./writer.ts";

/** What the terminal holds. */
interface State {
  plan: Plan;
  texts: (string | undefined)[];
  message: string;
  /** The slot where zSC saved the cursor, with the rendition for typing. */
  saved?: number;
  /** zACM may be set. It does not hinder the operator, so `update` leaves it so. */
  alternate: boolean;
}

export class XlPainter implements Painter {
  #state?: State;

  constructor(
    private readonly planOf: (layout: Layout) => Plan,
    private readonly plain: boolean,
  ) {}

  show(view: View): Pieces {
    const plan = this.planOf(view.layout);
    const writer = new Writer(plan, this.plain);
    const old = this.#state;
    const state = old && sameAreas(old.plan, plan)
      ? rewrite(writer, old, view)
      : repaint(writer, old, view);
    focus(writer, state, view.cursor);
    if (view.message !== state.message) {
      writer.add(USE_ALTERNATE).assume(undefined, undefined);
      writeMessage(writer, state, view.message);
      writer.add(USE_PRIMARY);
    }
    this.#state = state;
    return writer.pieces;
  }

  unlock(): Pieces {
    return [UNLOCK];
  }

  update(view: View, changed: readonly Slot[]): Pieces {
    const state = this.#state;
    if (!state) return [];
    const slots = changed.filter((slot) => !isWithheld(state.plan, slot));
    if (slots.length === 0 && view.message === state.message) return [];
    const writer = new Writer(state.plan, this.plain);
    if (needsReplacing(state, slots, view.message)) writer.add(REPLACE);
    writer.add(USE_ALTERNATE);
    state.alternate = true;
    for (const slot of slots) rewriteSlot(writer, state, slot, view.texts[slot.index]);
    if (view.message !== state.message) writeMessage(writer, state, view.message);
    return writer.pieces;
  }

  /** Typing takes the one rendition in force, so a changed field of another look needs rewriting. */
  typed(texts: Held["texts"]): void {
    if (!this.#state) return;
    const { plan, texts: held } = this.#state;
    for (const { index, look } of plan.inputs) {
      const keptLook = (plan.dialect.shown(look) & ~INVISIBLE) === plan.typingLook;
      held[index] = keptLook || texts[index] === held[index] ? texts[index] : undefined;
    }
  }

  leave(): Pieces {
    const state = this.#state;
    this.#state = undefined;
    return state ? leaveScreen(state.plan.variant) : [];
  }
}

function repaint(writer: Writer, old: State | undefined, view: View): State {
  const { plan } = writer;
  const keepsScreen = old?.plan.page.rows === plan.page.rows &&
    old.plan.page.cols === plan.page.cols;
  if (keepsScreen) {
    resume(writer, old, old.plan.holds ? ["IRM", "zHAM"] : ["IRM"]);
    wipe(writer);
  } else {
    writer.add(...enterBlockMode(plan.variant, plan.layout)).assume(0, PLAIN);
  }
  if (plan.holds) writer.add(HOLD);
  paintForm(writer, view.texts);
  const message = keepsScreen && hasMessageRow(plan) ? old.message : "";
  return { plan, texts: [...view.texts], message, alternate: false };
}

function rewrite(writer: Writer, state: State, view: View): State {
  const held = { layout: state.plan.layout, texts: state.texts };
  for (const { index } of changedStyles(held, view)) state.texts[index] = undefined;
  if (state.plan.typingLook !== writer.plan.typingLook) state.saved = undefined;
  state.plan = writer.plan;
  const slots = changedTexts(held, view);
  resume(writer, state, needsReplacing(state, slots, view.message) ? ["IRM"] : []);
  for (const slot of slots) rewriteSlot(writer, state, slot, view.texts[slot.index]);
  return state;
}

/** Takes the terminal from the operator. */
function resume(writer: Writer, state: State, modes: readonly ModeName[]): void {
  const all: readonly ModeName[] = state.alternate ? [...modes, "zACM"] : modes;
  writer.add(LOCK);
  if (all.length > 0) writer.add(resetModes(all, "text replaces, at the primary cursor"));
  state.alternate = false;
}

function hasMessageRow({ message, page }: Plan): boolean {
  return message.cell >= page.rows * page.cols;
}

/**
 * The operator's Edit key may have set the insertion mode that the host's text obeys too. A field
 * that is an area of its own is always written whole, so there inserting does no harm.
 */
function needsReplacing(state: State, slots: readonly Slot[], message: string): boolean {
  return message !== state.message || slots.some((slot) => !ownsArea(state.plan, slot));
}

function rewriteSlot(writer: Writer, state: State, slot: Slot, text: string): void {
  const old = writer.plain || ownsArea(writer.plan, slot) ? undefined : state.texts[slot.index];
  if (slot.protected) writer.moveTo(offsetOf(slot, writer.plan.page.cols), slot.item);
  else writer.moveToInput(slot);
  writer.fill(slot, text, old?.length ?? slot.length);
  state.texts[slot.index] = text;
}

function focus(writer: Writer, state: State, slot: Slot | undefined): void {
  if (!slot) writer.moveTo(0);
  else if (state.saved === slot.index) writer.add(RESTORE_CURSOR);
  else {
    writer.moveToInput(slot).setLook(writer.plan.typingLook);
    if (writer.plain) return;
    writer.add(SAVE_CURSOR);
    state.saved = slot.index;
  }
}

/** The alternate cursor is in use. Spaces cover the last message, since erasing spares a guard. */
function writeMessage(writer: Writer, state: State, message: string): void {
  const { cell, width } = writer.plan.message;
  const text = message.padEnd(state.message.length).slice(0, width);
  writer.moveTo(cell).setLook(PLAIN).write(text, { note: "message" });
  state.message = message;
}
