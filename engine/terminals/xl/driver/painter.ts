import { type Layout, offsetOf, type Slot } from "../../../form/layout.ts";
import { INVISIBLE, type Look, PLAIN } from "../../../look.ts";
import type { Painter } from "../../driver.ts";
import { cheapest, type Pieces } from "../../pieces.ts";
import { changedTexts, type Held, type View } from "../../view.ts";
import { MAX_QUALIFIERS, type ModeName } from "../codes.ts";
import { paintForm, wipe } from "./paint.ts";
import { type Page, replaceArea, reshape } from "./patch.ts";
import { hasMessageRow, isWithheld, type Plan } from "./plan.ts";
import { enterBlockMode, leaveScreen } from "./screen.ts";
import {
  deleteCharacters,
  ERASE_FIELD,
  HOLD,
  LOCK,
  resetModes,
  RESTORE_CURSOR,
  SAVE_CURSOR,
  UNLOCK,
  USE_ALTERNATE,
  USE_PRIMARY,
} from "./sequences.ts";
import { originOf, Writer } from "./writer.ts";

const MESSAGE = { note: "message" };

interface State extends Page {
  /** The cell and the rendition that zSC saved. */
  saved?: { readonly cell: number; readonly look: Look };
  /** zACM may be set. It does not hinder the operator, so `update` leaves it so. */
  alternate?: boolean;
}

/** One way to show a view, and the state that it leaves. */
interface Way {
  readonly pieces: Pieces;
  readonly state: State;
}

export class XlPainter implements Painter {
  #state?: State;

  constructor(
    private readonly planOf: (layout: Layout) => Plan,
    private readonly plain: boolean,
  ) {}

  show(view: View): Pieces {
    const { pieces, state } = this.#cheapestWay(this.planOf(view.layout), view);
    this.#state = state;
    return pieces;
  }

  unlock(): Pieces {
    return [UNLOCK];
  }

  /**
   * Writes with the alternate cursor, and leaves every area and mode as the operator knows it. The
   * host's text obeys the operator's insertion mode, so each text replaces the whole of an area,
   * where inserting and replacing come to the same.
   */
  update(view: View, changed: readonly Slot[]): Pieces {
    const state = this.#state;
    if (!state) return [];
    const { plan } = state;
    const slots = changed.filter((slot) => !isWithheld(plan, slot));
    if (slots.length === 0 && view.message === state.message) return [];
    const writer = new Writer(plan, this.plain).withoutRepeats().add(USE_ALTERNATE);
    state.alternate = true;
    for (const slot of slots) {
      const text = state.texts[slot.index] = view.texts[slot.index];
      const area = { cell: offsetOf(slot, plan.page.cols), width: slot.length };
      const erasure = slot.protected ? deleteCharacters(slot.length) : ERASE_FIELD;
      replaceArea(writer, state, area, { text, look: slot.look, erasure, origin: originOf(slot) });
    }
    if (view.message !== state.message) {
      const text = state.message = view.message;
      const erasure = deleteCharacters(plan.message.width);
      replaceArea(writer, state, plan.message, { text, look: PLAIN, erasure, origin: MESSAGE });
    }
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

  #cheapestWay(plan: Plan, view: View): Way {
    const last = this.#state;
    const keepsScreen = last?.plan.page.rows === plan.page.rows &&
      last.plan.page.cols === plan.page.cols;
    const old = keepsScreen ? last : undefined;
    const way = (paint: (writer: Writer) => State): Way => {
      const writer = new Writer(plan, this.plain);
      const state = paint(writer);
      focus(writer, state, view.cursor);
      if (view.message !== state.message) {
        writer.add(USE_ALTERNATE).assume(undefined, undefined);
        writeMessage(writer, state, view.message);
        writer.add(USE_PRIMARY);
      }
      return { pieces: writer.pieces, state };
    };
    if (old?.plan === plan) return way((writer) => patch(writer, old, view));
    const afresh = way((writer) => repaint(writer, old, view));
    if (!old || this.plain) return afresh;
    const patched = way((writer) => patch(writer, old, view));
    return patched.state.boundaries.size > MAX_QUALIFIERS ? afresh : cheapest(afresh, patched);
  }
}

/** Without an `old` state, the screen is set up first. */
function repaint(writer: Writer, old: State | undefined, view: View): State {
  const { plan } = writer;
  if (old) {
    resume(writer, old, old.plan.holds ? ["IRM", "zHAM"] : ["IRM"]);
    wipe(writer);
  } else {
    writer.add(...enterBlockMode(plan.variant, plan.layout)).assume(0, PLAIN);
  }
  if (plan.holds) writer.add(HOLD);
  paintForm(writer, view.texts);
  const message = old && hasMessageRow(plan) ? old.message : "";
  return { plan, texts: [...view.texts], boundaries: plan.boundaries, message };
}

function patch(writer: Writer, old: State, view: View): State {
  const { plan } = writer;
  const changed = ({ texts }: Page): Slot[] => changedTexts({ layout: plan.layout, texts }, view);
  // An input is always written whole, so there the operator's insertion mode does no harm.
  const mayInsert = old.plan === plan && view.message === old.message &&
    changed(old).every((slot) => !slot.protected);
  const modes: ModeName[] = mayInsert ? [] : ["IRM"];
  resume(writer, old, old.plan.holds && !plan.holds ? [...modes, "zHAM"] : modes);
  if (plan.holds && !old.plan.holds) writer.add(HOLD);
  const page = old.plan === plan ? old : reshape(writer, old, view);
  for (const slot of changed(page)) {
    const held = writer.plain || !slot.protected ? undefined : page.texts[slot.index];
    if (slot.protected) writer.moveTo(offsetOf(slot, plan.page.cols), slot.item);
    else writer.moveToInput(slot);
    writer.fill(slot, view.texts[slot.index], held?.length ?? slot.length);
  }
  return { ...page, texts: [...view.texts], saved: old.saved, alternate: false };
}

/** Takes the terminal from the operator. */
function resume(writer: Writer, state: State, modes: readonly ModeName[]): void {
  const all: readonly ModeName[] = state.alternate ? [...modes, "zACM"] : modes;
  writer.add(LOCK);
  if (all.length > 0) writer.add(resetModes(all, "text replaces, at the primary cursor"));
}

function focus(writer: Writer, state: State, slot: Slot | undefined): void {
  if (!slot) return void writer.moveTo(0);
  const { page, typingLook: look } = writer.plan;
  const cell = offsetOf(slot, page.cols);
  if (state.saved?.cell === cell && state.saved.look === look) {
    return void writer.add(RESTORE_CURSOR);
  }
  writer.moveToInput(slot).setLook(look);
  if (writer.plain) return;
  writer.add(SAVE_CURSOR);
  state.saved = { cell, look };
}

/** The alternate cursor is in use. Spaces cover the last message, since erasing spares a guard. */
function writeMessage(writer: Writer, page: Page, message: string): void {
  const { cell, width } = writer.plan.message;
  const text = message.padEnd(page.message.length).slice(0, width);
  writer.moveTo(cell).setLook(PLAIN).write(text, MESSAGE);
  page.message = message;
}
