/** Lays a small form, in a frame, over what is on the screen. Painters see one ordinary layout. */
import { trimPadding } from "../form/field_text.ts";
import {
  type Label,
  type Layout,
  layOut,
  offsetOf,
  type Place,
  type Slot,
} from "../form/layout.ts";
import type { BoxItem, FlatForm, Size } from "../form/schema.ts";
import { memoized } from "../memoized.ts";
import type { FormView } from "./dialogue.ts";
import { remembered } from "./layouts.ts";
import { type Area, outlineOf, placed, uncovered } from "./pop_up_frame.ts";

export interface Placement {
  /** The pop-up keeps to the first of these that it fits. */
  readonly screens: readonly Size[];
  /** For the form's 1,1. It gives way if the frame would leave the screen. Default: the middle. */
  readonly at?: Place;
}

/** A slot of the whole screen. One beneath may be only a stretch that the pop-up left showing. */
interface TracedSlot extends Slot {
  readonly isAbove: boolean;
  /** The index of the slot that it comes from, in its own layout. */
  readonly source: number;
  /** How many cells of that slot come before it. */
  readonly skipped: number;
}

interface WholeScreen extends Layout {
  readonly slots: readonly TracedSlot[];
}

const popUpsOf = memoized((_beneath: FlatForm) =>
  memoized((_above: FlatForm) => new Map<string, PopUp>())
);

export class PopUp {
  /** By slot of the pop-up's form: its index in the whole. */
  readonly #indexes: readonly number[];

  /** The same two forms give the same object, so that a painter can see that nothing has moved. */
  static of(beneath: Layout, above: Layout, { screens, at }: Placement): PopUp {
    const make = (): PopUp => new PopUp(composed(beneath, above, { screens, at }));
    return remembered(popUpsOf(beneath.form)(above.form), JSON.stringify([screens, at]), make);
  }

  private constructor(private readonly whole: WholeScreen) {
    this.#indexes = whole.slots.filter(({ isAbove }) => isAbove).map(({ index }) => index);
  }

  view(beneath: FormView, above: FormView): FormView {
    const layoutWith = this.#layoutOver(beneath.unmarked);
    const layout = layoutWith(above.layout);
    return {
      layout,
      unmarked: layoutWith(above.unmarked),
      texts: this.whole.slots.map(({ isAbove, source, skipped, length }) =>
        isAbove
          ? above.texts[source]
          : trimPadding(beneath.texts[source].slice(skipped, skipped + length))
      ),
      message: above.message,
      cursor: above.cursor && layout.slots[this.#indexes[above.cursor.index]],
    };
  }

  /** The index in the whole of a slot of the pop-up's form. */
  indexInWhole(index: number): number {
    return this.#indexes[index];
  }

  /** The index in the pop-up's form of a slot of the whole, unless that lies beneath. */
  indexAbove(index: number): number | undefined {
    const { isAbove, source } = this.whole.slots[index];
    return isAbove ? source : undefined;
  }

  /** The whole screen's layout, with each form's present styles. Nothing beneath takes input. */
  readonly #layoutOver = memoized((beneath: Layout) =>
    memoized((above: Layout): Layout => ({
      ...this.whole,
      slots: this.whole.slots.map((slot) => {
        const source = (slot.isAbove ? above : beneath).slots[slot.source];
        return { ...slot, look: source.look, protected: !slot.isAbove || source.protected };
      }),
    }))
  );
}

/** One layout for both forms. Its items are those beneath, the frame, and then the pop-up's. */
function composed(beneath: Layout, above: Layout, { screens, at }: Placement): WholeScreen {
  const { outline, hasFrame } = outlineOf(above);
  const frame = placed(outline, beneath, screens, at, above.form.name);
  const size = {
    rows: Math.max(beneath.rows, frame.row + frame.rows - 1),
    cols: Math.max(beneath.cols, frame.col + frame.cols - 1),
  };
  const box: BoxItem = { kind: "box", ...frame };
  const boxItem = beneath.form.items.length;
  const [down, right] = [frame.row - outline.row, frame.col - outline.col];
  const moved = <T extends Place>(one: T): T => ({
    ...one,
    row: one.row + down,
    col: one.col + right,
  });
  const raised = <T extends Label | Slot>(one: T): T => ({
    ...moved(one),
    item: boxItem + 1 + one.item,
  });

  const frameLabels = layOut({ name: "frame", size, items: hasFrame ? [] : [box] }).labels;
  const labels = [
    ...labelsBeneath(beneath, frame),
    ...frameLabels.map((label) => ({ ...label, item: boxItem })),
    ...above.labels.map(raised),
  ];
  const slots = [
    ...slotsBeneath(beneath, frame),
    ...above.slots.map((slot) => ({
      ...raised(slot),
      isAbove: true,
      source: slot.index,
      skipped: 0,
    })),
  ];
  const items = [...beneath.form.items, box, ...above.form.items.map(moved)];
  return {
    ...above,
    ...size,
    form: { ...above.form, size, items },
    origins: items.map((_, item) => ({ item })),
    labels: inScreenOrder(labels, size),
    slots: inScreenOrder(slots, size).map((slot, index) => ({ ...slot, index })),
  };
}

function labelsBeneath(layout: Layout, frame: Area): Label[] {
  return layout.labels.flatMap((label) =>
    uncovered(label, layout, frame).map(({ skipped, ...stretch }) => (
      { ...label, ...stretch, text: label.text.slice(skipped, skipped + stretch.length) }
    ))
  );
}

function slotsBeneath(layout: Layout, frame: Area): TracedSlot[] {
  return layout.slots.flatMap((slot) => {
    // A field beneath is renamed, since the pop-up may have one of the same name.
    const field = { ...slot.field, name: `${layout.form.name}: ${slot.field.name}` };
    return uncovered(slot, layout, frame)
      .map((stretch) => ({ ...slot, ...stretch, field, isAbove: false, source: slot.index }));
  });
}

function inScreenOrder<T extends Label | Slot>(parts: readonly T[], { cols }: Size): T[] {
  return parts.map((one) => ({ ...one, start: offsetOf(one, cols) })).sort((a, b) =>
    a.start - b.start
  );
}
