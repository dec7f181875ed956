/** What an operator is told of a broken rule. No message holds the value, which may be a password. */
import { textOf } from "./field_text.ts";
import { type Decimal, swapMarks, writeDecimal, writeGrouped } from "./formats/decimal.ts";
import { type Format, formatOf, sampleValue } from "./formats/format.ts";
import type { Picture } from "./formats/picture.ts";
import { applyRule, type RuleName, rulesOf, type RuleTable } from "./rules.ts";
import type { Field } from "./schema.ts";

/** A word in braces stands for something of the field's. `{label}` works in all of them. */
export const RULE_MESSAGES = {
  "required": "{label} is required",
  "length": "{label} holds {length} characters at most",
  "mustFill": "{label} needs all {length} characters",
  "chars": "{label} takes only {chars}",
  "any": "{label} takes only printable characters",
  "alpha": "{label} takes only letters",
  "numeric": "{label} takes only digits",
  "alphanumeric": "{label} takes only letters and digits",
  "decimal": "{label} takes only digits and + - . ,",
  "alpha-space": "{label} takes only letters and spaces",
  "alphanumeric-space": "{label} takes only letters, digits and spaces",
  "decimal-space": "{label} takes only digits, spaces and + - . ,",
  "picture": "{label} must be a number from {min} to {max}",
  "date": "{label} must be a date, such as {example}",
  "mask": "{label} must look like {example}",
  "checkDigit": "{label} has a wrong digit; check it",
  "number": "{label} must be a number",
  "numberAtLeast": "{label} must be a number, {min} or more",
  "numberAtMost": "{label} must be a number, {max} or less",
  "numberBetween": "{label} must be a number from {min} to {max}",
  "atLeast": "{label} must be {min} or more",
  "atMost": "{label} must be {max} or less",
  "between": "{label} must be from {min} to {max}",
  "choices": "{label} must be one of {choices}",
  "pattern": "{label} is not in the right format",
  "patternWithHelp": "{label} is not in the right format: {help}",
};

export type RuleMessages = Readonly<typeof RULE_MESSAGES>;

type Words = Readonly<Record<string, string | number | undefined>>;
type Wording = [message: keyof RuleMessages, words?: Words];

const WORDINGS: RuleTable<Wording> = {
  required: () => ["required"],
  length: ({ length }) => ["length", { length }],
  characters: (_, { chars, type = "any" }) => [chars === undefined ? type : "chars", { chars }],
  picture: (picture, field) => ["picture", limitsOf(picture, field)],
  date: (format, field) => ["date", exampleOf(format, field)],
  mask: (format, field) => ["mask", exampleOf(format, field)],
  mustFill: ({ length }) => ["mustFill", { length }],
  checkDigit: () => ["checkDigit"],
  range({ min, max }, field): Wording {
    const words = { min: min && amount(min, field), max: max && amount(max, field) };
    // After a picture's own rule the text is known to be a number, and one that it can show.
    const format = formatOf(field);
    if (format?.kind === "picture") {
      const minCanFail = min && (format.sign !== "" || min.whole + min.fraction !== "");
      return [max ? (minCanFail ? "between" : "atMost") : "atLeast", words];
    }
    if (min) return [max ? "numberBetween" : "numberAtLeast", words];
    return [max ? "numberAtMost" : "number", words];
  },
  choices({ choices }, field): Wording {
    const shown = formatOf(field) ? choices.map((one) => shownAlone(field, one)) : choices;
    return ["choices", { choices: shown.join(", ") }];
  },
  pattern: (_, { help }) => [help ? "patternWithHelp" : "pattern", { help }],
};

/** `name` must be one of the field's own rules. */
export function ruleMessage(
  field: Field,
  name: RuleName,
  messages: RuleMessages = RULE_MESSAGES,
): string {
  return worded(field, name, messages, field.label || field.name);
}

/** The message without its subject, for an author: `takes only digits`. */
export function demandOf(field: Field, name: RuleName): string {
  return worded(field, name, RULE_MESSAGES, "").trimStart();
}

/** Puts words in a message's braces. Braces that name none of them stay. */
export function fillMessage(message: string, words: Words): string {
  return message.replace(
    /\{(\w+)\}/g,
    (braces, name: string) => Object.hasOwn(words, name) ? String(words[name] ?? "") : braces,
  );
}

function worded(field: Field, name: RuleName, messages: RuleMessages, label: string): string {
  const rule = rulesOf(field).find(({ kind }) => kind === name) ?? formatOf(field);
  const [message, words] = rule ? applyRule(WORDINGS, rule, field) : ["required"] as const;
  return fillMessage(messages[message], { label, ...words });
}

function exampleOf(format: Format, field: Field): Words {
  return { example: shownAlone(field, sampleValue(format)) };
}

function shownAlone(field: Field, value: string): string {
  return textOf({ ...field, fill: undefined }, value).trim();
}

function limitsOf({ wholeDigits, decimals, sign }: Picture, field: Field): Words {
  const max = { isNegative: false, whole: "9".repeat(wholeDigits), fraction: "9".repeat(decimals) };
  const min = sign ? { ...max, isNegative: true } : { isNegative: false, whole: "", fraction: "" };
  const range = rulesOf(field).find((rule) => rule.kind === "range");
  return { min: amount(range?.min ?? min, field), max: amount(range?.max ?? max, field) };
}

/** A limit with the picture's decimals and grouping, if the field has one. */
function amount(number: Decimal, field: Field): string {
  const format = formatOf(field);
  const picture = format?.kind === "picture" ? format : undefined;
  const write = picture?.symbols.includes(",") ? writeGrouped : writeDecimal;
  return swapMarks(write(number, picture?.decimals ?? 0), field.decimalComma);
}
