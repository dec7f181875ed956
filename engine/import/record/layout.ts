/** Lays an outline's sections down the screen, and goes on to another when one is full. */
import { DEFAULT_SIZE, type FormItem, type TextItem } from "../../form/schema.ts";
import type { Warn } from "../importer.ts";
import type { FieldEntry, Section, TableEntry } from "./outline.ts";
import { shortened, tablesFor } from "./table.ts";

/** The title stands above these rows. Below, a model may need a row for messages. */
const FIRST_ROW = 3, LAST_ROW = 22;
export const LEFT = 2;
const RIGHT = 79;
export const WIDTH = RIGHT - LEFT + 1;
/** Where a second field on a row has its label. */
const MIDDLE = 42;
/** Between a label and its field, and between a field and its hint. */
const GAP = 2;
const LONGEST_LABEL = 30;
const LONGEST_HINT = 24;
/** A table shows all its rows up to the first number. A longer one pages, and shows at least the second. */
const MOST_ROWS_SHOWN = 10, FEWEST_ROWS_SHOWN = 5;

/** Rows that stay together on one screen. */
interface Block {
  readonly height: number;
  /** It has an empty row above and below. */
  readonly standsApart?: boolean;
  /** Gives its items, and its height if it made use of the rows that are `spare`. */
  draw(row: number, spare: number): { items: FormItem[]; height?: number };
}

/** The items of each screen. Fields stand two to a row only if that saves a screen. */
export function screensOf(sections: readonly Section[], warn: Warn): FormItem[][] {
  const labels = sections.flatMap(({ entries }) => entries.filter((entry) => "field" in entry));
  const labelWidth = labels.reduce((most, { label }) => Math.max(most, label.length), 0);
  const indent = Math.min(labelWidth, LONGEST_LABEL) + GAP;
  const single = fill(sections, (section) => blocksOf(section, indent, false, warn));
  if (single.length === 1) return single;
  const double = fill(sections, (section) => blocksOf(section, indent, true, () => {}));
  return double.length < single.length ? double : single;
}

function fill(sections: readonly Section[], blocksIn: (section: Section) => Block[]): FormItem[][] {
  const screens: FormItem[][] = [[]];
  let row = FIRST_ROW;
  for (const section of sections) {
    let last: Block | undefined;
    for (const block of blocksIn(section)) {
      const isApart = !last || last.standsApart || block.standsApart;
      if (isApart && row > FIRST_ROW) row++;
      const headingRows = section.heading ? 1 : 0;
      if (row + (last ? 0 : headingRows) + block.height - 1 > LAST_ROW) {
        screens.push([]);
        row = FIRST_ROW;
      }
      const screen = screens.at(-1)!;
      if (section.heading && (!last || row === FIRST_ROW)) {
        screen.push(heading(section.heading, row++));
      }
      const { items, height = block.height } = block.draw(row, LAST_ROW + 1 - row - block.height);
      screen.push(...items);
      row += height;
      last = block;
    }
  }
  return screens;
}

function blocksOf({ entries }: Section, indent: number, inPairs: boolean, warn: Warn): Block[] {
  const fitsHalf = (entry?: FieldEntry | TableEntry): entry is FieldEntry =>
    inPairs && !!entry && "field" in entry &&
    LEFT + indent + entry.field.length + hintFor(entry).length + GAP < MIDDLE;
  const blocks: Block[] = [];
  for (let index = 0; index < entries.length; index++) {
    const [entry, next] = [entries[index], entries[index + 1]];
    if ("columns" in entry) {
      blocks.push(...tableBlocks(entry, warn));
    } else if (LEFT + indent + entry.field.length - 1 > RIGHT) {
      blocks.push(longFieldBlock(entry));
    } else {
      const pair = fitsHalf(next) && fitsHalf(entry)
        ? [entry, entries[++index] as FieldEntry]
        : [entry];
      const draw = (row: number): FormItem[] =>
        pair.flatMap((one, side) => labelled(one, row, side === 0 ? LEFT : MIDDLE, indent));
      blocks.push({ height: 1, draw: (row) => ({ items: draw(row) }) });
    }
  }
  return blocks;
}

function labelled(entry: FieldEntry, row: number, col: number, indent: number): FormItem[] {
  const { label, field } = entry;
  const shown = shortened(label, indent - GAP);
  const [hint, hintCol] = [hintFor(entry), col + indent + field.length + GAP];
  return [
    text(shown, row, col),
    { kind: "field", ...field, row, col: col + indent, label: shown === label ? undefined : label },
    ...hint && hintCol + hint.length - 1 <= RIGHT
      ? [{ ...text(hint, row, hintCol), video: ["dim" as const] }]
      : [],
  ];
}

function hintFor({ field: { date, choices = [] } }: FieldEntry): string {
  const hint = date ?? choices.join("/");
  return hint === "" || hint.length > LONGEST_HINT ? "" : `(${hint})`;
}

/** It stands under its label. One that runs on into more rows starts at the edge, so that they line up. */
function longFieldBlock({ label, field }: FieldEntry): Block {
  const col = field.length <= WIDTH ? LEFT : 1;
  // The cell after a field is its end's attribute on some models, so a full last row takes another.
  const rows = Math.ceil((field.length + 1) / DEFAULT_SIZE.cols);
  return {
    height: 1 + rows,
    draw: (row) => ({
      items: [text(label.slice(0, WIDTH), row, LEFT), {
        kind: "field",
        ...field,
        label,
        row: row + 1,
        col,
      }],
    }),
  };
}

function tableBlocks(entry: TableEntry, warn: Warn): Block[] {
  // One column's title says all that a heading would.
  const headingRows = entry.columns.length > 1 ? 1 : 0;
  return tablesFor(entry, WIDTH, warn).map(({ max, ...table }): Block => {
    const isPaged = max > MOST_ROWS_SHOWN;
    // The titles take a row, and so does the number of the page.
    const frame = headingRows + 1 + Number(isPaged);
    return {
      height: frame + (isPaged ? FEWEST_ROWS_SHOWN : max),
      standsApart: true,
      draw(top, spare): { items: FormItem[]; height: number } {
        const rows = isPaged ? Math.min(FEWEST_ROWS_SHOWN + spare, MOST_ROWS_SHOWN) : max;
        const place = {
          row: top + headingRows + 1,
          col: LEFT,
          rows,
          max: isPaged ? max : undefined,
        };
        const items: FormItem[] = headingRows && entry.label ? [heading(entry.label, top)] : [];
        return { items: [...items, { kind: "table", ...table, ...place }], height: frame + rows };
      },
    };
  });
}

/** In capitals, since not every model has bold. */
function heading(words: string, row: number): TextItem {
  return text(words.toUpperCase().slice(-WIDTH), row, LEFT);
}

function text(words: string, row: number, col: number): TextItem {
  return { kind: "text", row, col, text: words };
}
