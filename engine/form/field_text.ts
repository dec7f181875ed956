/** A field's value as the text on the screen, and back. */
import { fitText, type Repertoire, widthOf } from "../text/cells.ts";
import { accepts } from "./characters.ts";
import { editValue, formatOf, readValue } from "./formats/format.ts";
import { upshift } from "./letters.ts";
import type { Field } from "./schema.ts";

/** Fills a typed field whose format cannot show the host's value. */
export const MISFIT = "#";

/** The text from the field's first cell, without trailing spaces, in the terminal's characters. */
export function textOf(field: Field, value: string, carries?: Repertoire): string {
  if (value === "" && field.fill === undefined) return "";
  const bare = withoutPadding(field, value);
  const format = bare === "" ? undefined : formatOf(field);
  if (!format) return padded(field, withZeros(field, bare), carries);
  const text = editValue(format, bare) ?? MISFIT.repeat(field.length);
  return padded(field, text, carries);
}

/** The value in a field's text. A typed field's text that is not well formed stays as it was typed. */
export function valueOf(field: Field, text: string): string {
  const content = contentOf(field, text);
  const format = content === "" ? undefined : formatOf(field);
  return format ? readValue(format, content) ?? content : withZeros(field, content);
}

/**
 * What the operator typed, as it shows once they have left the field. It has the same value. So a
 * text that is not well formed is not edited, and neither is a zero that the picture would blank.
 */
export function editedText(field: Field, text: string, carries?: Repertoire): string {
  const content = contentOf(field, text);
  const format = content === "" ? undefined : formatOf(field);
  if (!format) return textOf(field, content, carries);
  const value = readValue(format, content);
  const edited = value === undefined ? "" : editValue(format, value)!;
  return padded(field, edited.trim() === "" ? content : edited, carries);
}

/** A text that gives this value, for judging a value of the host's that the operator left alone. */
export function entryOf(field: Field, value: string): string {
  const format = value.trim() === "" ? undefined : formatOf(field);
  if (!format) return value;
  return (editValue(format, withoutPadding(field, value)) ?? MISFIT).trim() || "0";
}

/** Whether a typed field's format cannot show this value of the host's. */
export function isMisfit(field: Field, value: string): boolean {
  const format = value.trim() === "" ? undefined : formatOf(field);
  return !!format && editValue(format, withoutPadding(field, value)) === undefined;
}

/** What was typed, without padding or fill. Leading spaces count only where they could be meant. */
export function contentOf(field: Field, text: string): string {
  if (text === "") return "";
  const isPadding = (cell: string): boolean => cell === " " || cell === field.fill;
  const keepsLeadingSpaces = field.justify !== "right" && !field.zeroFill && !formatOf(field) &&
    accepts(field, " ") && text[0] !== field.fill;
  let [start, end] = [0, text.length];
  while (end > 0 && isPadding(text[end - 1])) end--;
  while (!keepsLeadingSpaces && start < end && isPadding(text[start])) start++;
  const content = text.slice(start, end);
  return field.upshift ? upshift(content, field) : content;
}

/** Whether a character typed in the first cell starts a new value, where the host edits. */
export function isReplacedByTyping(field: Field): boolean {
  return field.justify === "right" || field.picture !== undefined || !!field.zeroFill ||
    !!field.scan;
}

/** A value as a host may give it, from a record whose fields have another width. */
export function withoutPadding({ justify, zeroFill }: Field, value: string): string {
  return trimPadding(justify === "right" || zeroFill ? value.replace(/^ +/, "") : value);
}

/** Unlike `trimEnd`, this leaves a no-break space, which is data. */
export function trimPadding(text: string): string {
  let end = text.length;
  while (end > 0 && text[end - 1] === " ") end--;
  return text.slice(0, end);
}

/** A sign stays in front of the zeros. */
function withZeros({ zeroFill, length }: Field, value: string): string {
  if (!zeroFill || value === "") return value;
  return value.replace(/^[+-]?/, (sign) => sign + "0".repeat(Math.max(0, length - widthOf(value))));
}

function padded(field: Field, text: string, carries: Repertoire | undefined): string {
  const { length, fill = " " } = field;
  const cased = field.upshift ? upshift(text, field) : text;
  const fitted = trimPadding(fitText(cased, carries).slice(0, length));
  if (fill === " " && (fitted === "" || field.justify !== "right")) return fitted;
  return field.justify === "right" ? fitted.padStart(length, fill) : fitted.padEnd(length, fill);
}
