/** Lays a small form, in a frame, over what is on the screen. Painters see one ordinary layout. */
import { InputError } from "../errors.ts";
import {
  type Label,
  type Layout,
  layOut,
  offsetOf,
  type Place,
  type Slot,
} from "../form/layout.ts";
import { describeItem, quote } from "../form/problem.ts";
import type { BoxItem, FlatForm, Size } from "../form/schema.ts";
import { memoized } from "../memoized.ts";
import type { FormView } from "./dialogue.ts";
import { remembered } from "./layouts.ts";

type Area = Place & Size;

/** A frame stands a cell clear of the text inside it, since a terminal may need that for an attribute. */
export const FRAME: Size = { rows: 1, cols: 2 };

/** Where a slot of the whole comes from. One beneath may be a piece that the pop-up left showing. */
interface Source {
  readonly isAbove: boolean;
  readonly index: number;
  /** How many of its cells come before the piece. */
  readonly skipped: number;
}

export class PopUp {
  /** The whole, in the looks that the two had when they were first laid together. */
  readonly #layout: Layout;
  /** By slot of the whole. */
  readonly #sources: readonly Source[];
  /** By slot of the pop-up's form: its index in the whole. */
  readonly #indexes: number[] = [];

  /** `at` is for the form's 1,1, and gives way if the frame would leave the screen. */
  static of(
    beneath: Layout,
    above: Layout,
    screens: readonly Size[],
    at: Place | undefined,
  ): PopUp {
    const known = popUpsOf(beneath.form)(above.form);
    return remembered(
      known,
      JSON.stringify([screens, at]),
      () => new PopUp(beneath, above, screens, at),
    );
  }

  private constructor(
    beneath: Layout,
    above: Layout,
    screens: readonly Size[],
    at: Place | undefined,
  ) {
    const { outline, hasFrame } = outlineOf(above);
    const frame = placed(outline, beneath, screens, at, above.form.name);
    const [down, right] = [frame.row - outline.row, frame.col - outline.col];
    const rows = Math.max(beneath.rows, frame.row + frame.rows - 1);
    const cols = Math.max(beneath.cols, frame.col + frame.cols - 1);
    const box: BoxItem = { kind: "box", ...frame };
    const boxItem = beneath.form.items.length;

    const moved = <T extends Place>(one: T): T => ({
      ...one,
      row: one.row + down,
      col: one.col + right,
    });
    const raised = <T extends Label | Slot>(one: T): T => ({
      ...moved(one),
      item: one.item + boxItem + 1,
    });
    const settled = <T extends Place>(all: T[]): (T & { start: number })[] =>
      all.map((one) => ({ ...one, start: offsetOf(one, cols) })).sort((a, b) => a.start - b.start);

    const frameLabels = hasFrame
      ? []
      : layOut({ name: "frame", size: { rows, cols }, items: [box] }).labels;
    const labels = settled([
      ...beneath.labels.flatMap((label) =>
        uncovered(label, beneath, frame).map(({ skipped, ...piece }) => (
          { ...label, ...piece, text: label.text.slice(skipped, skipped + piece.length) }
        ))
      ),
      ...frameLabels.map((label) => ({ ...label, item: boxItem })),
      ...above.labels.map(raised),
    ]);
    const slots = settled([
      ...beneath.slots.flatMap((slot) => {
        // Under another name it cannot be taken for a field of the pop-up's.
        const field = { ...slot.field, name: `${beneath.form.name}: ${slot.field.name}` };
        return uncovered(slot, beneath, frame).map((piece) => ({
          ...slot,
          ...piece,
          field,
          isAbove: false,
        }));
      }),
      ...above.slots.map((slot) => ({ ...raised(slot), skipped: 0, isAbove: true })),
    ]);

    const items = [...beneath.form.items, box, ...above.form.items.map(moved)];
    this.#sources = slots.map(({ isAbove, index, skipped }) => ({ isAbove, index, skipped }));
    slots.forEach(({ isAbove, index }, whole) => isAbove && (this.#indexes[index] = whole));
    this.#layout = {
      ...above,
      form: { ...above.form, size: { rows, cols }, items },
      origins: items.map((_, item) => ({ item })),
      rows,
      cols,
      labels,
      slots: slots.map(({ isAbove: _, skipped: __, ...slot }, index) => ({ ...slot, index })),
    };
  }

  view(beneath: FormView, above: FormView): FormView {
    const layoutWith = this.#layoutOver(beneath.unmarked);
    const layout = layoutWith(above.layout);
    return {
      layout,
      unmarked: layoutWith(above.unmarked),
      texts: this.#sources.map(({ isAbove, index, skipped }, whole) =>
        isAbove
          ? above.texts[index]
          : beneath.texts[index].slice(skipped, skipped + layout.slots[whole].length).trimEnd()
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
  indexAbove(whole: number): number | undefined {
    return this.#sources[whole].isAbove ? this.#sources[whole].index : undefined;
  }

  /** The whole with the looks that the two now have. Nothing beneath takes input. */
  readonly #layoutOver = memoized((beneath: Layout) =>
    memoized((above: Layout): Layout => ({
      ...this.#layout,
      slots: this.#layout.slots.map((slot) => {
        const { isAbove, index } = this.#sources[slot.index];
        const source = (isAbove ? above : beneath).slots[index];
        return { ...slot, look: source.look, protected: !isAbove || source.protected };
      }),
    }))
  );
}

const popUpsOf = memoized((_beneath: FlatForm) =>
  memoized((_above: FlatForm) => new Map<string, PopUp>())
);

/** The frame's area in the form's own rows and columns. A box around all of the form serves as it. */
function outlineOf(layout: Layout): { outline: Area; hasFrame: boolean } {
  const { form, labels, slots } = layout;
  const wrapping = slots.find(({ col, length }) => col + length - 1 > layout.cols);
  if (wrapping) {
    throw new InputError(
      `form ${quote(form.name, Infinity)}: ${describeItem(wrapping.field)} runs on into the next ` +
        "row, which no field of a pop-up can; shorten it",
    );
  }
  const drawn = boundsOf([...labels, ...slots]);
  const hasFrame = form.items.some((item) =>
    item.kind === "box" && item.rows > 1 && item.cols > 1 &&
    (["row", "col", "rows", "cols"] as const).every((side) => item[side] === drawn[side])
  );
  if (hasFrame) return { outline: drawn, hasFrame };
  const { row, col, rows, cols } = form.size ? { row: 1, col: 1, ...form.size } : drawn;
  const outline = {
    row: row - FRAME.rows,
    col: col - FRAME.cols,
    rows: rows + 2 * FRAME.rows,
    cols: cols + 2 * FRAME.cols,
  };
  return { outline, hasFrame };
}

function boundsOf(parts: readonly (Label | Slot)[]): Area {
  if (parts.length === 0) return { row: 1, col: 1, rows: 1, cols: 1 };
  const row = Math.min(...parts.map((part) => part.row));
  const col = Math.min(...parts.map((part) => part.col));
  const rows = Math.max(...parts.map((part) => part.row)) - row + 1;
  return { row, col, rows, cols: Math.max(...parts.map((part) => part.col + part.length)) - col };
}

function placed(
  outline: Area,
  beneath: Size,
  screens: readonly Size[],
  at: Place | undefined,
  name: string,
): Area {
  const { rows, cols } = outline;
  const refuse = (cause: string): never => {
    throw new InputError(`form ${quote(name, Infinity)}: as a pop-up ${cause}`);
  };
  const screen = screens.find((one) => rows <= one.rows && cols <= one.cols) ?? screens.at(-1)!;
  if (rows > screen.rows || cols > screen.cols) {
    refuse(
      `it needs ${rows} by ${cols} with its frame, and the screen is ${screen.rows} by ` +
        `${screen.cols}; make it smaller, or ask it without over`,
    );
  }
  if (at && ![at.row, at.col].every((number) => Number.isInteger(number) && number >= 1)) {
    refuse(`it cannot stand at ${at.row},${at.col}; give over a row and a col, from 1`);
  }
  const along = (side: keyof Size, edge: keyof Place): number => {
    const middle = 1 + Math.floor((Math.min(beneath[side], screen[side]) - outline[side]) / 2);
    const wanted = at ? at[edge] + outline[edge] - 1 : middle;
    return Math.max(1, Math.min(wanted, screen[side] - outline[side] + 1));
  };
  return { row: along("rows", "row"), col: along("cols", "col"), rows, cols };
}

type Piece = Place & { readonly length: number; readonly skipped: number };

/** The stretches of a label or a slot, a row at a time, that the frame and a cell beside it leave. */
function uncovered(part: Label | Slot, { cols }: Size, frame: Area): Piece[] {
  const pieces: Piece[] = [];
  for (let done = 0, { row, col } = part; done < part.length; row++, col = 1) {
    const end = Math.min(col + part.length - done, cols + 1);
    const isLevel = row >= frame.row && row < frame.row + frame.rows;
    const stretches = isLevel
      ? [[col, Math.min(end, frame.col - 1)], [Math.max(col, frame.col + frame.cols + 1), end]]
      : [[col, end]];
    for (const [from, to] of stretches) {
      if (to > from) pieces.push({ row, col: from, length: to - from, skipped: done + from - col });
    }
    done += end - col;
  }
  return pieces;
}
