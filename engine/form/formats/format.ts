/** A typed field's format: one face for pictures, dates and masks. */
import { memoized } from "../../memoized.ts";
import { DIGITS, lettersOf } from "../letters.ts";
import type { Field } from "../schema.ts";
import { type DateFormat, editDate, parseDateFormat, readDate } from "./date.ts";
import { editMask, type Mask, parseMask, readMask } from "./mask.ts";
import { parsePicture, type Picture } from "./picture.ts";
import { editNumber, readNumber } from "./picture_editing.ts";

export type Format = Picture | DateFormat | Mask;

/** The properties that make a field a typed one. It has one of them at most. */
export const FORMAT_PROPERTIES = ["picture", "date", "mask"] as const;

/** The field's format, or what is wrong with it; undefined if it has none. */
export const parseFormat: (field: Field) => Format | string | undefined = memoized((field) => {
  if (field.picture !== undefined) return parsePicture(field.picture, field.decimalComma);
  if (field.date !== undefined) return parseDateFormat(field.date);
  return field.mask === undefined ? undefined : parseMask(field.mask, lettersOf(field));
});

export function formatOf(field: Field): Format | undefined {
  if ((field.picture ?? field.date ?? field.mask) === undefined) return undefined;
  const format = parseFormat(field);
  return typeof format === "string" ? undefined : format;
}

/** The text for a value that is not empty, or undefined if the format cannot show that very value. */
export function editValue(format: Format, value: string): string | undefined {
  if (format.kind === "picture") return editNumber(format, value);
  return format.kind === "date" ? editDate(format, value) : editMask(format, value);
}

/** The value in a text that has no padding, or undefined if the text is not well formed. */
export function readValue(format: Format, text: string): string | undefined {
  if (text.length > format.width) return undefined;
  if (format.kind === "picture") return readNumber(format, text);
  return format.kind === "date" ? readDate(format, text) : readMask(format, text);
}

/** A value that shows the format off, as in "such as 31/12/2026". */
export function sampleValue(format: Format): string {
  if (format.kind === "date") return format.hasDay ? "2026-12-31" : "2026-12";
  if (format.kind === "mask") {
    return format.places
      .map(({ takes }, index) => takes === "9" ? DIGITS[(index + 1) % 10] : "ABCDEFGH"[index % 8])
      .join("");
  }
  const whole = "1234".slice(0, format.wholeDigits) || "0";
  return format.decimals === 0 ? whole : `${whole}.${"5".padEnd(format.decimals, "0")}`;
}
