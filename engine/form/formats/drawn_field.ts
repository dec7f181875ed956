/** Typed fields as people draw them: `__/__/____`, `(___) ___-____`, `$___,___.__`. */
import type { FieldItem } from "../schema.ts";

export type DrawnField = Pick<FieldItem, "length" | "picture" | "date" | "mask">;

/** Runs of underscores, joined by the punctuation of one date, amount or number. */
const DRAWING = /\$?_{1,3}(?:,___)+(?:\._+)?(?!_)|(?:\(_+\) ?|\$)?_+(?:[-/.:]_+)*/g;
const AMOUNT = /^\$?(?:_{1,3}(?:,___)+|_+)(?:\._+)?$/;

/** By the widths of their three parts. An underscore cannot say whether day or month is first. */
const DATES: Readonly<Record<string, readonly string[]>> = {
  "2,2,4": ["DD", "MM", "YYYY"],
  "2,2,2": ["DD", "MM", "YY"],
  "4,2,2": ["YYYY", "MM", "DD"],
  "2,3,4": ["DD", "MON", "YYYY"],
  "2,3,2": ["DD", "MON", "YY"],
};

/** Every field that is drawn in a line of text, plain runs of underscores included. */
export function drawnFields(line: string): { index: number; field: DrawnField }[] {
  return [...line.matchAll(DRAWING)].map(({ index, 0: text }) => ({ index, field: read(text) }));
}

function read(drawing: string): DrawnField {
  const { length } = drawing;
  if (/^_+$/.test(drawing)) return { length };
  if (AMOUNT.test(drawing)) return { length, picture: pictureOf(drawing) };
  const [separator, ...others] = new Set(drawing.replaceAll("_", ""));
  const date = others.length === 0 && "/-.".includes(separator) &&
    DATES[drawing.split(separator).map((part) => part.length).join()];
  // `__-__-__` is more often a bank's sort code than a date.
  if (date && drawing !== "__-__-__") return { length, date: date.join(separator) };
  return { length, mask: drawing.replaceAll("_", "9") };
}

function pictureOf(drawing: string): string {
  return drawing.replace(/_(\._+)?$/, (units) => units.replaceAll("_", "9"))
    .replaceAll("_", drawing.startsWith("$") ? "$$" : "Z");
}
