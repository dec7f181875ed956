/** The rules that a field puts on its value. The host applies all of them, whatever the terminal did. */
import { memoized } from "../memoized.ts";
import { hasControl, widthOf, withoutControls } from "../text/cells.ts";
import { accepts, allowedCharacters } from "./characters.ts";
import { passesCheckDigit } from "./check_digits.ts";
import { contentOf, entryOf, valueOf } from "./field_text.ts";
import {
  compareDecimals,
  type Decimal,
  decimalOf,
  readDecimal,
  swapMarks,
} from "./formats/decimal.ts";
import { type Format, formatOf, readValue } from "./formats/format.ts";
import { matchesWhole } from "./pattern/match.ts";
import type { CheckDigit, Field } from "./schema.ts";

export type Rule =
  | { readonly kind: "required" }
  | { readonly kind: "length"; readonly length: number }
  /** Without `allowed`, anything but a control character. */
  | { readonly kind: "characters"; readonly allowed: string | undefined }
  | Format
  | { readonly kind: "mustFill"; readonly length: number }
  | { readonly kind: "checkDigit"; readonly scheme: CheckDigit }
  | RangeRule
  | { readonly kind: "choices"; readonly choices: readonly string[] }
  | { readonly kind: "pattern"; readonly source: string };

export interface RangeRule {
  readonly kind: "range";
  readonly min: Decimal | undefined;
  readonly max: Decimal | undefined;
  /** The value is written with a decimal comma. A picture's value never is. */
  readonly decimalComma: boolean;
}

export type RuleName = Rule["kind"];
export type RuleOf<Name extends RuleName> = Extract<Rule, { kind: Name }>;

/** Something for every rule. Whatever deals in rules has one, so a new rule cannot be left out. */
export type RuleTable<Result, Context = Field> = {
  readonly [Name in RuleName]: (rule: RuleOf<Name>, context: Context) => Result;
};

export function applyRule<Result, Context>(
  table: RuleTable<Result, Context>,
  rule: Rule,
  context: Context,
): Result {
  return (table[rule.kind] as (rule: Rule, context: Context) => Result)(rule, context);
}

/** In the order in which they are checked. An empty value breaks none but `required`. */
export const rulesOf: (field: Field) => readonly Rule[] = memoized((field) => {
  const { length, checkDigit, range, choices, pattern } = field;
  const format = formatOf(field);
  const rules: (Rule | false | undefined)[] = [
    field.required && { kind: "required" },
    { kind: "length", length },
    format ?? { kind: "characters", allowed: allowedCharacters(field) },
    field.mustFill && !format && { kind: "mustFill", length },
    checkDigit && { kind: "checkDigit", scheme: checkDigit },
    range && {
      kind: "range",
      min: range.min === undefined ? undefined : decimalOf(range.min),
      max: range.max === undefined ? undefined : decimalOf(range.max),
      decimalComma: !!field.decimalComma && !format,
    },
    !!choices?.length && { kind: "choices", choices },
    pattern !== undefined && { kind: "pattern", source: pattern },
  ];
  return rules.filter((rule) => !!rule);
});

/** An entry that is not empty: the text as typed, without its padding, and the value that it gives. */
interface Entered {
  readonly field: Field;
  readonly text: string;
  readonly value: string;
}

const isWellFormed = (format: Format, { text }: Entered): boolean =>
  readValue(format, text) !== undefined;

const HOLDS: RuleTable<boolean, Entered> = {
  required: () => true,
  length: ({ length }, { text }) => widthOf(text) <= length,
  characters: ({ allowed }, { field, text }) =>
    allowed === undefined ? !hasControl(text) : [...text].every((one) => accepts(field, one)),
  picture: isWellFormed,
  date: isWellFormed,
  mask: isWellFormed,
  mustFill: ({ length }, { value }) => widthOf(value) >= length,
  checkDigit: ({ scheme }, { value }) => passesCheckDigit(scheme, value),
  range({ min, max, decimalComma }, { value }): boolean {
    const number = readDecimal(swapMarks(value, decimalComma));
    return !!number && compareDecimals(number, min ?? number) >= 0 &&
      compareDecimals(number, max ?? number) <= 0;
  },
  choices: ({ choices }, { value }) => choices.includes(value),
  pattern: ({ source }, { value }) => matchesWhole(source, value),
};

/** The first rule that a field's text breaks. For a value of the host's, see `entryOf`. */
export function brokenRule(field: Field, fieldText: string): RuleName | undefined {
  const text = contentOf(field, fieldText);
  if (text === "") return field.required ? "required" : undefined;
  const entered = { field, text, value: valueOf(field, text) };
  return rulesOf(field).find((rule) => !applyRule(HOLDS, rule, entered))?.kind;
}

/** The rule that explains why a character was refused. */
export function characterRule(field: Field): RuleName {
  return formatOf(field)?.kind ?? "characters";
}

/** Whether an operator who leaves the host's value alone will be stopped by its characters. */
export function refusesCharactersOf(field: Field, value: string): boolean {
  const left = contentOf(field, entryOf(field, withoutControls(value)));
  return !field.protected && [...new Set(left)].some((character) => !accepts(field, character));
}
