/** A screen field's clauses as a field's rules. The exporter asks it what its own clauses say. */
import { trimPadding } from "../../form/rules.ts";
import type { FieldItem } from "../../form/schema.ts";
import type { Choice, Literal } from "../literals.ts";
import type { Clauses } from "./clauses.ts";
import type { Picture } from "./picture.ts";
import type { Attributes } from "./system_names.ts";

export type FieldRules = Omit<FieldItem, "kind" | "name" | "row" | "col" | "video" | "color">;

/** Hears what a field cannot keep, as a clause that follows its name. */
export type Lose = (cause: string) => void;

/** More values than this would make a useless message, and a range says it better. */
const MAX_CHOICES = 100;

/** `stored` is the VALUE of the data item that the field shows. */
export function rulesOf(
  clauses: Clauses,
  picture: Picture,
  { protected: isProtected = clauses.to === undefined, alwaysSend }: Attributes,
  stored: Literal | undefined,
  lose: Lose,
): FieldRules {
  const { length } = picture.rules;
  const { lines } = clauses.occurs ?? {};
  const common = {
    ...picture.rules,
    initial: initialOf(clauses.value, stored, length),
    repeat: lines &&
      { count: lines.count, rows: lines.skipped > 0 ? lines.skipped + 1 : undefined },
  };
  if (picture.loss) lose(picture.loss);
  if (clauses.upshift === "OUTPUT") {
    lose("loses UPSHIFT OUTPUT: the host's values show as they are");
  }
  if (isProtected) return { ...common, pattern: undefined, protected: true };
  return {
    ...common,
    ...clauses.lengths && lengthRules(clauses.lengths, picture.rules),
    ...clauses.mustBe && valueRules(clauses.mustBe, lose),
    upshift: clauses.upshift === "INPUT" || undefined,
    autoTab: clauses.whenFull === "TAB" ? undefined : false,
    alwaysSend: alwaysSend || undefined,
  };
}

export function textOf({ text, fills }: Literal, length: number): string {
  return (fills ? text.padEnd(length, text) : text).slice(0, length);
}

/** A data item that starts as ZERO or SPACES only stands empty. */
function initialOf(
  value: Literal | undefined,
  stored: Literal | undefined,
  length: number,
): string | undefined {
  const first = value ?? (stored?.fills && stored.text === "0" ? undefined : stored);
  return first && trimPadding(textOf(first, length)) || undefined;
}

function lengthRules(
  choices: readonly Choice<number>[],
  { length, pattern }: Picture["rules"],
): Partial<FieldRules> {
  const allows = (count: number): boolean =>
    choices.some(([first, last = first]) => count >= first && count <= last);
  const required = !allows(0) || undefined;
  const shorter = Array.from({ length: length - 1 }, (_, i) => allows(i + 1));
  if (allows(length) && shorter.every(Boolean)) return { required };
  if (allows(length) && !shorter.some(Boolean)) return { required, mustFill: true };
  const counts = choices.filter(([first, last = first]) => last > 0 && first <= last)
    .map(([first, last]) => last === undefined ? `.{${first}}` : `.{${first},${last}}`).join("|");
  return { required, pattern: pattern ? `(?=(?:${counts})$)${pattern}` : counts };
}

function valueRules(all: readonly Choice<Literal>[], lose: Lose): Partial<FieldRules> {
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
      ? `takes any number from ${range.min} to ${range.max}, gaps in MUST BE too`
      : "loses MUST BE, whose range of texts a form cannot say",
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
