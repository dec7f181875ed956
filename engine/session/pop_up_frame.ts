/** Where a pop-up's frame goes, and what it leaves showing. */
import { InputError } from "../errors.ts";
import type { Label, Layout, Place, Slot } from "../form/layout.ts";
import { describeItem, quote } from "../form/problem.ts";
import type { Size } from "../form/schema.ts";

export type Area = Place & Size;

/** A frame stands a cell clear of the text in it, since a terminal may need that for an attribute. */
export const FRAME: Size = { rows: 1, cols: 2 };

/** The frame's area in the form's own rows and columns. A box around all of the form serves as it. */
export function outlineOf(layout: Layout): { outline: Area; hasFrame: boolean } {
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

/** Where the frame goes on the screen. It throws if the pop-up fits no screen. */
export function placed(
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

type Stretch = Place & { readonly length: number; readonly skipped: number };

/** What still shows of a label or a slot, by row. The frame also hides a cell on each side. */
export function uncovered(part: Label | Slot, { cols }: Size, frame: Area): Stretch[] {
  const stretches: Stretch[] = [];
  for (let done = 0, { row, col } = part; done < part.length; row++, col = 1) {
    const end = Math.min(col + part.length - done, cols + 1);
    const isLevel = row >= frame.row && row < frame.row + frame.rows;
    const spans = isLevel
      ? [[col, Math.min(end, frame.col - 1)], [Math.max(col, frame.col + frame.cols + 1), end]]
      : [[col, end]];
    for (const [from, to] of spans) {
      if (to > from) {
        stretches.push({ row, col: from, length: to - from, skipped: done + from - col });
      }
    }
    done += end - col;
  }
  return stretches;
}
