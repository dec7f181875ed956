/** Rows of data as lines of text that fit a width. */
import { MISFIT } from "../form/field_text.ts";
import { fitText } from "../text/cells.ts";

export interface Column<Row> {
  readonly title: string;
  readonly width: number;
  readonly justify?: "left" | "right";
  text(row: Row): string;
}

export const GAP = "  ";
/** A column of text that would be narrower is left out. */
const MIN_WIDTH = 8;

export function widthOfColumns(columns: readonly { readonly width: number }[]): number {
  return columns.reduce((sum, { width }) => sum + width + GAP.length, -GAP.length);
}

/** Narrows the widest columns of text, and then leaves out the last. Numbers are never narrowed. */
export function fitted<Row>(columns: readonly Column<Row>[], room: number): Column<Row>[] {
  const widths = columns.map(({ width }) => ({ width: Math.min(width, room) }));
  const texts = widths.filter((_, i) => columns[i].justify !== "right");
  while (widthOfColumns(widths) > room) {
    const widest = texts.reduce((best, one) => one.width > best.width ? one : best, { width: 0 });
    if (widest.width <= MIN_WIDTH) return fitted(columns.slice(0, -1), room);
    widest.width--;
  }
  return columns.map((column, i) => ({ ...column, ...widths[i], text: (row) => column.text(row) }));
}

export function headingsOf<Row>(columns: readonly Column<Row>[]): string {
  return joined(columns, ({ title }) => fitText(String(title)));
}

export function lineOf<Row>(columns: readonly Column<Row>[], row: Row): string {
  return joined(columns, (column) => {
    const text = fitText(String(column.text(row)));
    // Part of a number would read as another number.
    const isCutNumber = column.justify === "right" && text.trim().length > column.width;
    return isCutNumber ? MISFIT.repeat(column.width) : text;
  });
}

function joined<Row>(
  columns: readonly Column<Row>[],
  textOf: (column: Column<Row>) => string,
): string {
  return columns.map((column) => {
    const { width, justify } = column;
    const text = textOf(column);
    return justify === "right"
      ? text.trim().slice(0, width).padStart(width)
      : text.slice(0, width).padEnd(width);
  }).join(GAP).trimEnd();
}
