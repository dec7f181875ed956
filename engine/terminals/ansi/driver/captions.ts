/** Finds room for the message and the keys' legend on a screen that has no lines apart for them. */
import { armsOf, LEFT, RIGHT } from "../../../form/boxes.ts";
import type { Layout, Place } from "../../../form/layout.ts";
import type { Form, Size } from "../../../form/schema.ts";
import { BOLD, PLAIN, REVERSE } from "../../../look.ts";
import { fitText } from "../../../text/cells.ts";
import type { Scene } from "../../character_mode.ts";
import type { AnsiDialect } from "./dialect.ts";
import { type Caption, lastRowOf } from "../../picture.ts";

/** How a form uses its rows. */
interface Survey {
  /** By row from 1: the column where a caption would start, or undefined if the row is taken. */
  readonly freeFrom: readonly (number | undefined)[];
  readonly rowsWithFields: ReadonlySet<number>;
  /** The least screen that shows all of its text and fields. */
  readonly extent: Size;
  readonly legend: string;
}

export interface Room {
  readonly legend?: Caption;
  readonly message: Place;
  /** The message hides part of the form. */
  readonly covers: boolean;
}

const surveys = new WeakMap<Form, Survey>();

function survey(layout: Layout): Survey {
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
  const legend = layout.keys.filter(({ label }) => label)
    .map(({ key, label }) => `${key}=${label}`).join("  ");
  return { freeFrom, rowsWithFields, extent, legend: fitText(legend) };
}

function surveyOf(layout: Layout): Survey {
  if (!surveys.has(layout.form)) surveys.set(layout.form, survey(layout));
  return surveys.get(layout.form)!;
}

/** The lowest free row, no further below the form than need be, takes the legend or the message. */
export function roomOn(layout: Layout, dialect: AnsiDialect, screen: Size, cursor?: Place): Room {
  const { freeFrom, rowsWithFields, legend } = surveyOf(layout);
  const text = dialect.drawsLegend ? legend : "";
  const freeAt = (row: number): Place | undefined => {
    const col = row > layout.rows ? 1 : freeFrom[row];
    return row >= 1 && col ? { row, col } : undefined;
  };
  const bottom = Math.min(screen.rows, layout.rows + (text ? 2 : 1));
  for (let row = bottom; row >= 1; row--) {
    const place = freeAt(row);
    if (!place) continue;
    if (!text) return { message: place, covers: false };
    const caption = { ...place, text, look: PLAIN, note: "legend of the keys" };
    return { legend: caption, message: freeAt(row - 1) ?? place, covers: false };
  }
  let row = bottom;
  while (row >= 1 && rowsWithFields.has(row)) row--;
  if (row < 1) row = cursor?.row === bottom ? 1 : bottom;
  return { message: { row, col: 1 }, covers: true };
}

export function captionsOf(scene: Scene, dialect: AnsiDialect, screen: Size): Caption[] {
  const { legend, message: place, covers } = roomOn(scene.layout, dialect, screen, scene.cursor);
  const legends = legend ? [legend] : [];
  const complaint = complaintAbout(screen, surveyOf(scene.layout).extent);
  const text = (scene.urgent && scene.message) || complaint || (covers ? "" : scene.message);
  if (!text) return legends;
  if (covers) return [{ ...place, text: text.padEnd(screen.cols), look: REVERSE, note: "message" }];
  const col = Math.max(1, Math.min(place.col, screen.cols - text.length + 1));
  const message = { row: place.row, col, text, look: BOLD, note: "message" };
  return legend?.row === place.row ? [message] : [...legends, message];
}

function complaintAbout(screen: Size, { rows, cols }: Size): string {
  const fits = rows <= screen.rows && cols <= screen.cols;
  return fits ? "" : `Window too small: this form needs ${cols}x${rows}`;
}
