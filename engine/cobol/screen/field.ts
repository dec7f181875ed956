/** A screen field's clauses as a field's rules. The exporter asks it what its own clauses say. */
import { trimPadding } from "../../form/field_text.ts";
import { readDecimal, writeDecimal } from "../../form/formats/decimal.ts";
import { editValue, type Format, formatOf } from "../../form/formats/format.ts";
import type { FieldItem } from "../../form/schema.ts";
import type { Choice, Literal } from "../literals.ts";
import { valueRules } from "../value_rules.ts";
import type { Clauses } from "./clauses.ts";
import { type Picture, showsZero } from "./picture.ts";
import type { Attributes } from "./system_names.ts";

export type FieldRules = Omit<FieldItem, "kind" | "name" | "row" | "col" | "video" | "color">;

/** Hears what a field cannot keep, as a clause that follows its name. */
export type Lose = (cause: string) => void;

/** `stored` is the VALUE of the data item that the field shows. */
export function fieldRulesOf(
  clauses: Clauses,
  picture: Picture,
  { protected: isProtected = clauses.to === undefined, alwaysSend }: Attributes,
  stored: Literal | undefined,
  lose: Lose,
): FieldRules {
  const { lines } = clauses.occurs ?? {};
  const isBlankZero = !!stored && isZero(stored) && !showsZero(clauses.picture!) &&
    !/[XA]/.test(clauses.picture!);
  const common = {
    ...picture.rules,
    fill: clauses.fill === " " ? undefined : clauses.fill,
    initial: initialOf(clauses.value ?? (isBlankZero ? undefined : stored), picture),
    repeat: lines &&
      { count: lines.count, rows: lines.skipped > 0 ? lines.skipped + 1 : undefined },
  };
  if (picture.loss) lose(picture.loss);
  if (clauses.upshift === "OUTPUT") {
    lose("loses UPSHIFT OUTPUT: the host's values show as they are");
  }
  if (isProtected) return { ...common, pattern: undefined, mustFill: undefined, protected: true };
  return {
    ...common,
    ...inputRulesOf(clauses, picture, lose),
    upshift: clauses.upshift === "INPUT" || undefined,
    autoTab: clauses.whenFull === "TAB" ? undefined : false,
    alwaysSend: alwaysSend || undefined,
  };
}

/** What LENGTH and MUST BE add to a picture. */
export function inputRulesOf(
  { lengths, mustBe }: Pick<Clauses, "lengths" | "mustBe">,
  picture: Picture,
  lose: Lose,
): Partial<FieldRules> {
  const { choices, range } = mustBe ? valueRules(mustBe, lose) : {};
  const byLength = lengths ? lengthRules(lengths, picture.rules) : {};
  const isTyped = !!(picture.rules.picture ?? picture.rules.mask);
  if (isTyped && byLength.pattern) lose("takes a value of any length that its picture allows");
  return {
    ...isTyped ? { required: byLength.required } : byLength,
    choices: choices?.map((choice) => valueOf(choice, picture)),
    range,
  };
}

export function isZero({ text, isNumber, fills }: Literal): boolean {
  return !!(isNumber || fills) && text.trim() !== "" && Number(text) === 0;
}

export function textOf({ text, fills }: Literal, length: number): string {
  return (fills ? text.padEnd(length, text) : text).slice(0, length);
}

function initialOf(first: Literal | undefined, picture: Picture): string | undefined {
  if (!first) return undefined;
  const { rules } = picture;
  const isNumeric = rules.picture ?? rules.mask ?? rules.type === "numeric";
  const text = first.fills ? textOf(first, rules.length) : first.text;
  const value = valueOf(isNumeric && isZero(first) ? "0" : trimPadding(text), picture);
  const format = formatFor(rules);
  if (!format) return trimPadding(value.slice(0, rules.length)) || undefined;
  return editValue(format, value) === undefined ? undefined : value;
}

/** A number as the field gives it: with a picture's decimals, or with a digit for each 9. */
function valueOf(text: string, { rules }: Picture): string {
  const format = formatFor(rules);
  const number = readDecimal(text);
  if (format?.kind === "picture") return number ? writeDecimal(number, format.decimals) : text;
  const digits = format?.kind === "mask" ? format.places.length : rules.mustFill ? rules.length : 0;
  return /^\d+$/.test(text) ? text.padStart(digits, "0") : text;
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

function formatFor(rules: Picture["rules"]): Format | undefined {
  return formatOf({ kind: "field", name: "", row: 1, col: 1, ...rules });
}
