/** Finds room for the message and the keys' legend on a screen that has no lines apart for them. */
import { armsOf, LEFT, RIGHT } from "../../../form/boxes.ts";
import type { Layout, Place } from "../../../form/layout.ts";
import { DEFAULT_SIZE, type Size } from "../../../form/schema.ts";
import { BOLD, PLAIN, REVERSE } from "../../../look.ts";
import { memoized } from "../../../memoized.ts";
import { fitText } from "../../../text/cells.ts";
import type { Scene } from "../../character_mode.ts";
import { type Caption, lastRowOf } from "../../picture.ts";
import type { AnsiDialect } from "./dialect.ts";

/** How a form uses its rows. */
interface RowUse {
  /** By row from 1: the column where a caption would start, or undefined if the row is taken. */
  readonly freeFrom: readonly (number | undefined)[];
  readonly rowsWithFields: ReadonlySet<number>;
  /** The least screen that shows all of its text and fields. */
  readonly extent: Size;
}

export interface Room {
  /** One caption for each row of the legend. */
  readonly legend: readonly Caption[];
  /** Where the message's last row starts. */
  readonly message: Place;
  /** The free rows, which adjoin, from the top. The legend has the last of them. */
  readonly free: readonly Place[];
  /** The message hides part of the form. */
  readonly covers: boolean;
}

/** Messages are written for a row of this many columns, so a narrower screen needs more rows. */
const USUAL_WIDTH = DEFAULT_SIZE.cols;
const LEGEND_GAP = "  ";

const rowUseOf = memoized((layout: Layout): RowUse => {
  const freeFrom = new Array<number | undefined>(layout.rows + 1).fill(1);
  const rowsWithFields = new Set<number>();
  const extent = { rows: 0, cols: 0 };
  const reach = (row: number, col: number): void => {
    extent.rows = Math.max(extent.rows, row);
    extent.cols = Math.max(extent.cols, Math.min(col, layout.cols));
  };
  for (const { row, col, length, text, item } of layout.labels) {
    const isSide = length === 1 && armsOf(text) !== 0 && !(armsOf(text) & (LEFT | RIGHT));
    const from = freeFrom[row];
    if (!isSide) freeFrom[row] = undefined;
    else if (from !== undefined && col <= from + 2) freeFrom[row] = col + 2;
    if (layout.form.items[item].kind === "text") reach(row, col + length - 1);
  }
  for (const slot of layout.slots) {
    for (let row = slot.row; row <= lastRowOf(slot, layout); row++) {
      freeFrom[row] = undefined;
      rowsWithFields.add(row);
      reach(row, slot.col + slot.length - 1);
    }
  }
  return { freeFrom, rowsWithFields, extent };
});

const legendOf = memoized((dialect: AnsiDialect) =>
  memoized(({ keys }: Layout): string[] =>
    keys.filter(({ label }) => label && dialect.drawsLegend)
      .map(({ key, label }) => fitText(`${dialect.keyNames?.[key] ?? key}=${label}`))
  )
);

/** Gives the legend and the message the lowest free rows, but keeps them close below the form. */
export function roomOn(layout: Layout, dialect: AnsiDialect, screen: Size, cursor?: Place): Room {
  const { freeFrom, rowsWithFields } = rowUseOf(layout);
  const lines = wrapped(legendOf(dialect)(layout), LEGEND_GAP, screen.cols);
  const wanted = lines.length + Math.ceil(USUAL_WIDTH / screen.cols);
  const bottom = Math.min(screen.rows, layout.rows + wanted);
  const free: Place[] = [];
  for (let row = bottom; row >= 1 && free.length < wanted; row--) {
    const col = row > layout.rows ? 1 : freeFrom[row];
    if (col) free.unshift({ row, col });
    else if (free.length > 0) break;
  }
  if (free.length > 0) {
    const legend = placed(lines, free, screen, { look: PLAIN, note: "legend of the keys" });
    return { legend, message: free.at(-legend.length - 1) ?? free[0], free, covers: false };
  }
  let row = bottom;
  while (row >= 1 && rowsWithFields.has(row)) row--;
  if (row < 1) row = cursor?.row === bottom ? 1 : bottom;
  return { legend: [], message: { row, col: 1 }, free, covers: true };
}

export function captionsOf(scene: Scene, dialect: AnsiDialect, screen: Size): readonly Caption[] {
  const { legend, message, free, covers } = roomOn(scene.layout, dialect, screen, scene.cursor);
  const complaint = complaintAbout(screen, rowUseOf(scene.layout).extent);
  const text = (scene.urgent && scene.message) || complaint || (covers ? "" : scene.message);
  if (!text) return legend;
  const lines = text.length <= screen.cols ? [text] : wrapped(text.split(" "), " ", screen.cols);
  if (covers || (scene.urgent && lines.length > free.length)) {
    const top = Math.max(1, (free.at(-1) ?? message).row - lines.length + 1);
    return lines.map((line, i) => (
      { row: top + i, col: 1, text: line.padEnd(screen.cols), look: REVERSE, note: "message" }
    ));
  }
  // A message that needs more rows than the legend leaves takes the legend's too.
  const rows = free.slice(0, Math.max(free.length - legend.length, lines.length));
  const captions = placed(lines, rows, screen, { look: BOLD, note: "message" });
  return [...legend.filter(({ row }) => row > rows.at(-1)!.row), ...captions];
}

/** Puts lines on the last rows. Each starts at its row's free column, or further left to fit. */
function placed(
  lines: readonly string[],
  rows: readonly Place[],
  { cols }: Size,
  style: Pick<Caption, "look" | "note">,
): Caption[] {
  return rows.slice(Math.max(0, rows.length - lines.length)).map(({ row, col }, i) => (
    { row, col: Math.max(1, Math.min(col, cols - lines[i].length + 1)), text: lines[i], ...style }
  ));
}

/** Fills lines with words, and breaks only a word that is longer than a line. */
function wrapped(words: readonly string[], gap: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const joined = lines.at(-1) + gap + word;
    if (lines.length > 0 && joined.length <= width) lines[lines.length - 1] = joined;
    else for (let at = 0; at < word.length; at += width) lines.push(word.slice(at, at + width));
  }
  return lines;
}

function complaintAbout(screen: Size, { rows, cols }: Size): string {
  const fits = rows <= screen.rows && cols <= screen.cols;
  return fits ? "" : `Window too small: this form needs ${cols}x${rows}`;
}
