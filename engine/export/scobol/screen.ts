/** A form's Screen Section. */
import type { Label, Layout, Place } from "../../form/layout.ts";
import type { Item } from "../../form/schema.ts";
import { VIDEO_NAMES } from "../../cobol/screen/system_names.ts";
import { code, comment } from "../cobol/format.ts";
import { plainText } from "../comments.ts";
import { leftoversOf, type ScreenField, spellClauses, unenforced, videoNamesOf } from "./field.ts";
import { entry, note, valued } from "./format.ts";

/** The TCP's own messages need this much. */
const LEAST_ADVISORY = 35;

export interface Advisory extends Place {
  readonly length: number;
}

/** The lowest stretch of a row that is wide enough, less a cell at each end for attributes. */
export function advisoryFor({ labels, slots, rows, cols }: Layout): Advisory | undefined {
  const cells = Array<string>(rows * cols).fill(" ");
  for (const { start, length } of [...labels, ...slots]) cells.fill("#", start, start + length);
  for (let row = rows; row >= 1; row--) {
    const gap = new RegExp(` {${LEAST_ADVISORY + 2},}`).exec(
      cells.slice((row - 1) * cols, row * cols).join(""),
    );
    if (gap) return { row, col: gap.index + 2, length: gap[0].length - 2 };
  }
  return undefined;
}

/** What an item looks like that no attribute of a Tandem terminal gives. */
export function unshown(item: Item): string[] {
  const text = item.kind === "text" && plainText(item.text) !== item.text;
  return [
    ...new Set(item.video?.filter((video) => !VIDEO_NAMES[video])),
    ...item.color ? ["color"] : [],
    ...text ? ["characters beyond ASCII"] : [],
  ];
}

export function fieldEntry(screenField: ScreenField): string[] {
  const { field, name, clauses } = screenField;
  const lacking = [...unenforced(screenField), ...unshown(field)];
  return [
    ...lacking.length > 0 ? comment(1, `Left to the program: ${lacking.join(", ")}.`) : [],
    ...note(leftoversOf(screenField)),
    ...entry(
      `05  ${name} AT ${field.row}, ${field.col} PIC ${clauses.picture}`,
      spellClauses(screenField),
    ),
  ];
}

/** The literals that draw a text or a box. A note has the item itself where they fall short of it. */
export function literalEntries(item: Item, labels: readonly Label[]): string[] {
  const videoNames = videoNamesOf(item);
  const isExact = item.kind === "text" && item.text !== "" && plainText(item.text) === item.text;
  const video = item.video?.length === videoNames.length ? undefined : item.video;
  return [
    ...note(isExact ? { video, color: item.color } : { ...item, entries: labels.length }),
    ...labels.flatMap(({ row, col, text }) =>
      valued(1, [`05  FILLER AT ${row}, ${col}`, ...videoNames].join(" "), plainText(text))
    ),
  ];
}

export function advisoryEntry(
  { row, col, length }: Advisory,
  name: string,
  dataName: string,
): string[] {
  return [
    ...note({ entries: 1 }),
    ...code(1, `05  ${name} AT ${row}, ${col} PIC X(${length})`),
    ...code(2, `FROM ${dataName} ADVISORY.`),
  ];
}
