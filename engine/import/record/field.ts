/** An elementary item as a field, which has no place yet. */
import { type NumberShape, pictureFor } from "../../cobol/data_picture.ts";
import type { Choice, Literal } from "../../cobol/literals.ts";
import { valueRules } from "../../cobol/value_rules.ts";
import { entryOf, trimPadding, valueOf } from "../../form/field_text.ts";
import { MAX_DIGITS } from "../../form/formats/picture.ts";
import { quote } from "../../form/problem.ts";
import { brokenRule } from "../../form/rules.ts";
import type { FieldItem } from "../../form/schema.ts";
import { withoutControls } from "../../text/cells.ts";
import type { Warn } from "../importer.ts";
import { isSecret } from "../naming.ts";
import type { DataItem, DataType } from "./data_item.ts";
import { dateFormatOf, ISO_DATE } from "./dates.ts";
import { labelOf, prefixOf } from "./labels.ts";

export type Unplaced = Omit<FieldItem, "kind" | "row" | "col" | "repeat">;
type Shape = Omit<Unplaced, "name">;

/** Eight rows. A longer item is an area, of which an operator would type only the start. */
const MAX_WHOLE_TEXT = 640;
const START_OF_AREA = 240;
const FLOAT: Shape = { length: 18, type: "decimal", justify: "right" };
/** The most that every COBOL holds. */
const MAX_BINARY_DIGITS = 18;
/** What the message line of every model holds. */
const MAX_HELP = 64;

/** Numbers that name a thing and count nothing, whose leading zeros belong to them. */
const IDENTIFIER =
  /\b(?:DATE\b|(?:MM|DD|YY)$)|(?:#|ID|CD|CODE|DOB|KEY|NBR|NO|NUM|NUMBER|PHONE|PIN|SSN|TIME|ZIP)$/;

export function fieldFor(item: DataItem, type: DataType, warn: Warn): Unplaced {
  const lose = (cause: string): void => warn(item.line, `${quote(item.name, 40)} ${cause}`);
  const values = item.mustBe ?? valuesOfConditions(item);
  const date = dateFormatOf(item);
  const shape = date ? dateShape(date) : shapeOf(item, type, values.length > 0, lose);
  const { choices, range = shape.range } = values.length > 0 ? valueRules(values, lose) : {};
  const field: Unplaced = {
    name: item.name,
    ...shape,
    range: choices || shape.date ? undefined : range,
    upshift: item.upshift || (!!choices && /^[^a-z]*[A-Z][^a-z]*$/.test(choices.join(""))),
    video: type.kind === "text" && isSecret(item.name) ? ["invisible"] : ["underline"],
  };
  const help = item.help ?? (item.mustBe ? undefined : helpFromConditions(item));
  const possible = choices?.flatMap((choice) => asValueOf(field, choice) ?? []);
  return {
    ...field,
    choices: possible && [...new Set(possible)],
    initial: item.value && initialOf(field, item.value, lose),
    help: help && withoutControls(help),
  };
}

/**
 * All the values that an item may have: those of its conditions, and the one that it starts with.
 * One value alone, such as a switch's `Y`, leaves the others unsaid, and so gives none.
 */
function valuesOfConditions({ conditions, value, lacksCondition }: DataItem): Choice<Literal>[] {
  const named = conditions.flatMap(({ values }) => values);
  if (lacksCondition || named.length === 0) return [];
  const isNamed = (one: Literal): boolean =>
    named.some(([first, last = first]) => isInOrder(first, one) && isInOrder(one, last));
  const all: Choice<Literal>[] = value && !isEmpty(value) && !isNamed(value)
    ? [...named, [value]]
    : named;
  return all.length > 1 || all[0][1] ? all : [];
}

function isInOrder(low: Literal, high: Literal): boolean {
  return low.isNumber || high.isNumber
    ? Number(low.text) <= Number(high.text)
    : low.text <= high.text;
}

function shapeOf(
  item: DataItem,
  type: DataType,
  isListed: boolean,
  lose: (cause: string) => void,
): Shape {
  const shown = item.editPicture ?? type;
  switch (shown.kind) {
    case "text": {
      const length = shown.length > MAX_WHOLE_TEXT ? START_OF_AREA : Math.max(1, shown.length);
      if (length < shown.length) lose(`takes only ${length} of its ${shown.length} characters`);
      const justify = item.justified ? "right" : undefined;
      return { length, justify, type: shown.isAlphabetic ? "alpha-space" : undefined };
    }
    case "number": {
      const isPlain = shown.decimals === 0 && !shown.isSigned && shown.whole > 1 && !isListed;
      return isPlain && IDENTIFIER.test(item.name.toUpperCase())
        ? { length: shown.whole, type: "numeric", zeroFill: true }
        : numberShape(shown);
    }
    case "binary":
      return binaryShape(shown);
    case "picture":
    case "mask":
      return { length: shown.length, [shown.kind]: shown.source };
    case "float":
      return FLOAT;
    case "date":
      return dateShape(ISO_DATE);
  }
}

/** Only amounts are grouped. A whole number may be a year. */
function numberShape(number: NumberShape): Shape {
  const digits = number.whole + number.decimals;
  if (digits > MAX_DIGITS) return { ...FLOAT, length: digits + ".-".length };
  const picture = pictureFor(number, number.decimals > 0);
  return { length: picture.length, picture };
}

function binaryShape({ bits, decimals, isSigned }: Extract<DataType, { kind: "binary" }>): Shape {
  const limit = 2 ** Math.min(bits - Number(isSigned), 64);
  const digits = Math.min(String(Math.max(limit - 1, 1)).length, MAX_BINARY_DIGITS);
  const shape = numberShape({ whole: Math.max(0, digits - decimals), decimals, isSigned });
  if (!Number.isSafeInteger(limit)) return shape;
  const scaled = (count: number): number => count / 10 ** decimals;
  return { ...shape, range: { min: isSigned ? scaled(-limit) : 0, max: scaled(limit - 1) } };
}

function dateShape(date: string): Shape {
  return { length: date.length, date };
}

/** The value as the field would give it, if it can be typed there at all. */
function asValueOf(unplaced: Unplaced, value: string): string | undefined {
  const field: FieldItem = { ...unplaced, kind: "field", row: 1, col: 1 };
  const text = entryOf(field, value);
  return brokenRule(field, text) ? undefined : valueOf(field, text) || undefined;
}

/** An item that starts as zeros or spaces only stands empty. */
function isEmpty({ text, fills, isNumber }: Literal): boolean {
  return text.trim() === "" || ((!!fills || !!isNumber) && Number(text) === 0);
}

function initialOf(
  field: Unplaced,
  value: Literal,
  lose: (cause: string) => void,
): string | undefined {
  if (isEmpty(value)) return undefined;
  const text = value.fills ? "".padEnd(field.length, value.text) : trimPadding(value.text);
  const initial = asValueOf(field, text);
  if (initial === undefined) lose(`starts empty, since its field cannot hold ${quote(text, 40)}`);
  return initial;
}

/** `A Active, C Closed`, as far as a line has room. */
function helpFromConditions({ name, conditions: all }: DataItem): string | undefined {
  const conditions = all.slice(0, MAX_HELP);
  const prefix = prefixOf([name, ...conditions.map(({ name }) => name)]);
  const meanings = conditions.flatMap(({ name, heading, values: [[first, last], ...others] }) => {
    const value = first.text.trim();
    return value === "" || last || others.length > 0
      ? []
      : `${value} ${heading ?? labelOf(name, prefix)}`;
  });
  while (meanings.length > 1 && meanings.join(", ").length > MAX_HELP) {
    meanings.splice(-2, 2, "...");
  }
  return meanings.join(", ").replace(/^\.\.\.$/, "") || undefined;
}
