/** Finds the fields that are drawn in one row of a mock-up. */
import { type DrawnField, drawnFields } from "../form/formats/drawn_field.ts";

export interface FieldMark {
  /** The field's first cell, from 0. */
  readonly index: number;
  /** How many cells its brackets take on each side. */
  readonly margin: number;
  readonly field: DrawnField & { readonly initial?: string };
}

/** Blank, or ticked, or with a value and room after it. `[ OK ]` and `[Enter]` are text. */
const BRACKETS =
  /\[[ _]+\]|(?<![\p{L}\p{N}])\[([Xx*](?=\])|[^\s[\]_][^[\]_]{0,255}?(?= {2,255}\])) *\]/gu;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** A hint such as `(MM/DD/YY)`. */
const DATE_ORDER = /\b(?:(?:YYYY|YY|MM|DD)[-/.]){2}(?:YYYY|YY|MM|DD)\b/gi;

export function fieldMarksIn(row: string): FieldMark[] {
  const bracketed = [...row.matchAll(BRACKETS)].map(({ 0: mark, 1: initial, index }) => (
    { index: index + 1, margin: 1, field: { length: mark.length - 2, initial } }
  ));
  const drawn = drawnFields(row.replace(BRACKETS, (mark) => " ".repeat(mark.length)))
    .flatMap(({ index, field }): FieldMark[] => {
      const neighbours = [row[index - 1] ?? "", row[index + field.length] ?? ""];
      const touched = neighbours.filter((one) => WORD_CHARACTER.test(one)).length;
      // Underscores that join two words are text, and so is a single one that touches a word.
      if (touched > (field.length > 1 ? 1 : 0)) return [];
      const margin = neighbours.join("") === "[]" ? 1 : 0;
      const after = row.slice(index + field.length);
      return [{ index, margin, field: withSignIn(after, inOrderOfHint(field, row)) }];
    });
  return [...bracketed, ...drawn];
}

/** An amount takes in a sign that is drawn after it. */
function withSignIn(after: string, field: DrawnField): DrawnField {
  const { length, picture } = field;
  return picture && /^-(?: |$)/.test(after)
    ? { length: length + 1, picture: `${picture}-` }
    : field;
}

/** Only a hint in its row can say that a date has its month or its year first. */
function inOrderOfHint(field: DrawnField, row: string): DrawnField {
  const { length, date = field.mask } = field;
  const shapeOf = (format: string): string => format.replace(/\w/g, "_");
  const hint = date && row.match(DATE_ORDER)?.map((one) => one.toUpperCase())
    .find((one) =>
      shapeOf(one) === shapeOf(date) && [..."YMD"].every((part) => one.includes(part))
    );
  return hint ? { length, date: hint } : field;
}
