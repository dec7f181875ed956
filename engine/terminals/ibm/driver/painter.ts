/** Takes a 3270 from what it holds to what it should hold, cell by cell. */
import { inputsOf, type Slot } from "../../../form/layout.ts";
import type { Size } from "../../../form/schema.ts";
import { INVISIBLE } from "../../../look.ts";
import type { DriverOptions, Painter } from "../../driver.ts";
import { type Pieces, shortest } from "../../pieces.ts";
import type { Held, View } from "../../view.ts";
import type { Profile } from "../profile.ts";
import { COMMAND, DEFAULT_SCREEN, WCC } from "../protocol.ts";
import { NULL, UNKNOWN, withTag } from "./cells.ts";
import { OrderWriter, writeRecord } from "./orders.ts";
import { Picture } from "./picture.ts";

/**
 * An input on the screen. A reply leaves out nulls, so it tells the text but not the cells that
 * hold it. An input is therefore left alone, or written whole.
 */
interface HeldInput {
  readonly slot: Slot;
  readonly start: number;
  readonly attribute: number;
  /** Undefined while the operator may be changing it. */
  readonly text?: string;
}

interface HeldScreen {
  readonly screen: Size;
  /** As they were written, whatever the operator has done since. */
  readonly cells: Int32Array;
  readonly inputs: readonly HeldInput[];
}

export class IbmPainter implements Painter {
  #held?: HeldScreen;

  constructor(private readonly profile: Profile, private readonly options: DriverOptions) {}

  show(view: View): Pieces {
    const picture = new Picture(view, this.profile);
    const cursor = view.cursor ? picture.startOf(view.cursor) : 0;
    const held = this.#held;
    this.#hold(view, picture);
    const afresh = this.#afresh(picture, cursor);
    if (held?.screen !== picture.plan.screen) return afresh;

    const texts = new Map(
      held.inputs.map(({ start, slot, text }) => [placeKey(start, slot), text]),
    );
    const kept = inputsOf(view.layout).filter((slot) =>
      texts.get(placeKey(picture.startOf(slot), slot)) === picture.textOf(slot)
    );
    return shortest(
      this.#write(0, picture, cursor, (writer) => changeAround(kept, held, picture, writer)),
      this.options.plain ? undefined : this.#write(WCC.resetTags, picture, cursor, (writer) => {
        writer.eraseInputs();
        writer.change(withInputsEmptied(held), picture.cells);
      }),
      afresh,
    );
  }

  unlock(): Pieces {
    return writeRecord(COMMAND.write, WCC.restoreKeyboard, "unlock the keyboard");
  }

  update(view: View, slots: readonly Slot[]): Pieces {
    const held = this.#held;
    if (!held) return this.show(view);
    const picture = new Picture(view, this.profile);
    const rewritten = new Set(slots.map(({ index }) => index));
    const kept = inputsOf(view.layout).filter(({ index }) => !rewritten.has(index));
    const writer = new OrderWriter(picture, !!this.options.plain);
    changeAround(kept, held, picture, writer);
    this.#hold(view, picture);
    if (writer.pieces.length === 0) return [];
    return writeRecord(COMMAND.write, 0, "change the screen", writer.pieces);
  }

  /** What was typed in a hidden field is never left there, so that typing again starts afresh. */
  typed(texts: Held["texts"]): void {
    if (!this.#held) return;
    const inputs = this.#held.inputs.map((input) => ({
      ...input,
      text: input.slot.look & INVISIBLE ? undefined : texts[input.slot.index],
    }));
    this.#held = { ...this.#held, inputs };
  }

  leave(): Pieces {
    this.#held = undefined;
    return writeRecord(COMMAND.eraseWrite, WCC.restoreKeyboard, "clear the screen");
  }

  #hold({ layout }: View, picture: Picture): void {
    const inputs = inputsOf(layout).map((slot) => ({
      slot,
      start: picture.startOf(slot),
      attribute: picture.attributeOf(slot),
    }));
    this.#held = { screen: picture.plan.screen, cells: picture.cells, inputs };
  }

  #afresh(picture: Picture, cursor: number): Pieces {
    const { plan: { screen }, cells } = picture;
    const writer = new OrderWriter(picture, !!this.options.plain, 0);
    if (screen !== DEFAULT_SCREEN && !this.profile.alternate) writer.claimScreen();
    writer.change(new Int32Array(cells.length), cells);
    if (cursor > 0) writer.placeCursor(cursor);
    const command = screen === DEFAULT_SCREEN ? COMMAND.eraseWrite : COMMAND.eraseWriteAlternate;
    const note = `clear the screen, at ${screen.rows} by ${screen.cols}`;
    return writeRecord(command, 0, note, writer.pieces);
  }

  #write(
    control: number,
    picture: Picture,
    cursor: number,
    work: (writer: OrderWriter) => void,
  ): Pieces {
    const writer = new OrderWriter(picture, !!this.options.plain);
    work(writer);
    writer.placeCursor(cursor);
    return writeRecord(COMMAND.write, control, "change the screen", writer.pieces);
  }
}

function placeKey(start: number, { length }: Slot): string {
  return `${start}+${length}`;
}

/** Leaves the `kept` inputs as the operator has them, and trusts no cell of the others. */
function changeAround(
  kept: readonly Slot[],
  held: HeldScreen,
  picture: Picture,
  writer: OrderWriter,
): void {
  const [from, to] = [held.cells.slice(), picture.cells.slice()];
  for (const { start, slot, attribute } of held.inputs) {
    from.fill(UNKNOWN, start, start + slot.length);
    from[attribute] = UNKNOWN;
  }
  for (const slot of kept) {
    const [start, at] = [picture.startOf(slot), picture.attributeOf(slot)];
    to.fill(UNKNOWN, start, start + slot.length);
    if (withTag(held.cells[at], false) === withTag(to[at], false)) to[at] = UNKNOWN;
  }
  writer.change(from, to);
}

function withInputsEmptied({ cells, inputs }: HeldScreen): Int32Array {
  const emptied = cells.slice();
  for (const { start, slot, attribute } of inputs) {
    emptied.fill(NULL, start, start + slot.length);
    emptied[attribute] = withTag(cells[attribute], false);
  }
  return emptied;
}
