/** The values that MUST BE or level 88 lists, as a field's choices or range. */
import { trimPadding } from "../form/field_text.ts";
import type { FieldItem } from "../form/schema.ts";
import type { Choice, Literal } from "./literals.ts";

/** More values than this would make a useless message, and a range says it better. */
const MAX_CHOICES = 100;

/** `lose` hears what a field cannot keep, as a clause that follows its name. */
export function valueRules(
  all: readonly Choice<Literal>[],
  lose: (cause: string) => void,
): Pick<FieldItem, "choices" | "range"> {
  const choices = all.filter(([first, last]) => last || first.text.trim() !== "");
  const bounds = choices.flat().flatMap((one) => one ?? []);
  const numbers = bounds.every(isNumeric) ? bounds.map(({ text }) => Number(text)) : [];
  const range = numbers.length > 0 &&
    {
      min: numbers.reduce((a, b) => Math.min(a, b)),
      max: numbers.reduce((a, b) => Math.max(a, b)),
    };
  if (range && choices.length === 1 && choices[0][1]) return { range };

  const hasRanges = choices.some(([, last]) => last);
  const lists = hasRanges && choices.length > MAX_CHOICES ? [undefined] : choices.map(valuesIn);
  const values = lists.flatMap((list) => list ?? []);
  const isListed = !hasRanges || values.length <= MAX_CHOICES;
  if (isListed && !lists.includes(undefined)) {
    return { choices: values.length > 0 ? values : undefined };
  }
  lose(
    range
      ? `takes any number from ${range.min} to ${range.max}, the gaps among its values too`
      : "loses its values, since a form cannot say a range of texts",
  );
  return range ? { range } : {};
}

function isNumeric({ isNumber, fills, text }: Literal): boolean {
  return !!isNumber || (!!fills && text === "0");
}

/** Undefined for a range that cannot be listed. */
function valuesIn([first, last]: Choice<Literal>): string[] | undefined {
  if (!last) return [trimPadding(first.text)];
  const run = (from: number, to: number, name: (value: number) => string): string[] | undefined =>
    to >= from && to - from < MAX_CHOICES
      ? Array.from({ length: to - from + 1 }, (_, i) => name(from + i))
      : undefined;
  const ends = [first, last];
  if (ends.every((end) => isNumeric(end) && !end.text.includes("."))) {
    return run(Number(first.text), Number(last.text), String);
  }
  if (ends.some(({ text }) => text.length !== 1)) return undefined;
  return run(first.text.charCodeAt(0), last.text.charCodeAt(0), String.fromCharCode);
}
