/** What is wrong with a field's own properties, wherever it stands. */
import { widthOf } from "../text/cells.ts";
import { entryOf, valueOf } from "./field_text.ts";
import { editValue, FORMAT_PROPERTIES, formatOf, parseFormat } from "./formats/format.ts";
import { upshift } from "./letters.ts";
import { patternFault } from "./pattern/fault.ts";
import { type Finding, quote } from "./problem.ts";
import { demandOf } from "./rule_messages.ts";
import { brokenRule, characterRule, refusesCharactersOf } from "./rules.ts";
import type { Field } from "./schema.ts";

/** A longer list is still a rule, but its entries are not each tried against the others. */
const MAX_CHOICES_TRIED = 100;

export function* checkField(field: Field): Generator<Finding> {
  const { range: { min = -Infinity, max = Infinity } = {}, pattern, chars, type = "any" } = field;
  if (min > max) {
    const cause = `has a range whose min, ${min}, is above its max, ${max}`;
    yield { cause, fix: "swap them", edit: { range: { min: max, max: min } } };
  }
  if (chars !== undefined && type !== "any") {
    const cause = `has both chars and a type, and chars wins`;
    yield { severity: "warning", cause, fix: "remove the type", edit: { type: undefined } };
  }
  const formatFault = checkFormat(field);
  if (formatFault) return yield formatFault;
  yield* checkFill(field);
  yield* checkInitial(field);
  const reason = pattern === undefined ? undefined : patternFault(pattern);
  if (reason) {
    yield { cause: `has a pattern that is no regular expression (${reason})`, fix: "correct it" };
  }
  yield* checkChoices(field);
}

function checkFormat(field: Field): Finding | undefined {
  const [property, other] = FORMAT_PROPERTIES.filter((name) => field[name] !== undefined);
  if (other) return { cause: `has both a ${property} and a ${other}`, fix: "keep one of them" };
  const format = parseFormat(field);
  if (format === undefined) return undefined;
  const named = `the ${property} ${quote(field[property]!, 40)}`;
  if (typeof format === "string") {
    return { cause: `has ${named}, but ${format}`, fix: "correct it" };
  }
  if (format.width !== field.length) {
    return {
      cause: `has a length of ${field.length}, but ${named} shows ${format.width} characters`,
      fix: `make the length ${format.width}`,
      // A Fix never shortens a field: it may be the format that is too short.
      edit: format.width > field.length ? { length: format.width } : undefined,
    };
  }
  if (format.kind !== "date" || !field.range) return undefined;
  const cause = "has a range, which is for numbers and not for dates";
  return { cause, fix: "remove it, and compare dates in validate", edit: { range: undefined } };
}

function* checkFill({ fill, picture, range, type = "any", video }: Field): Generator<Finding> {
  if (fill === undefined) return;
  const edit = { fill: "_" };
  const isNumber = picture !== undefined || range !== undefined || type.startsWith("decimal");
  if (!/^[ -~]$/.test(fill)) {
    yield { cause: `has the fill ${quote(fill)}`, fix: "make it one ASCII character", edit };
  } else if (/[\da-z]/i.test(fill) || (isNumber && "+-.,".includes(fill))) {
    const cause = `has the fill ${quote(fill)}, which would be taken off the ends of real values`;
    if (fill !== "0") return yield { cause, fix: 'use "_"', edit };
    yield { cause, fix: "use zeroFill", edit: { fill: undefined, zeroFill: true } };
  } else if (fill !== " " && video?.includes("invisible")) {
    const cause = `is invisible, so its fill cannot show, yet a final ${quote(fill)} would be lost`;
    yield { severity: "warning", cause, fix: "remove the fill", edit: { fill: undefined } };
  }
}

function* checkInitial(field: Field): Generator<Finding> {
  const { initial, length, repeat } = field;
  const values = [initial ?? []].flat();
  if (Array.isArray(initial) && (!repeat || values.length > repeat.count)) {
    return yield repeat
      ? {
        cause: `has ${values.length} initial values for ${repeat.count} copies`,
        fix: "drop some",
      }
      : { cause: "has a list of initial values but no repeat", fix: "give it one value" };
  }
  const misfit = values.map((value) => explainMisfit(field, value)).find(Boolean);
  if (misfit) return yield { cause: `has an initial value that ${misfit.cause}`, fix: misfit.fix };
  if (formatOf(field)) return;
  if (values.some((value) => refusesCharactersOf(field, value))) {
    const demand = demandOf(field, characterRule(field));
    const cause = `${demand}, so the operator must change its initial value`;
    yield { severity: "warning", cause, fix: "change the value or the field" };
  }
  const longest = values.reduce((most, value) => Math.max(most, widthOf(value)), 0);
  if (longest <= length) return;
  yield {
    cause: `has an initial value of ${longest} characters and a length of ${length}`,
    fix: `shorten the value, or make the length ${longest}`,
    edit: { length: longest },
  };
}

const VALUE_SHAPES = {
  picture: "write a plain number that fits, such as 12 or 12.5",
  date: "write it as YYYY-MM-DD",
  mask: "write it without the mask's fixed characters",
};

/** Why a typed field would show a value as `#`s, if it would. The cause follows "the value". */
export function explainMisfit(field: Field, value: string): Finding | undefined {
  const format = formatOf(field);
  if (!format || value.trim() === "" || editValue(format, value.trim()) !== undefined) return;
  const cause = `does not fit its ${format.kind} ${quote(format.source, 40)}`;
  return { cause, fix: VALUE_SHAPES[format.kind] };
}

function* checkChoices(field: Field): Generator<Finding> {
  // Without the pattern, so that checking a file never runs an expression from it.
  const rest = { ...field, choices: undefined, pattern: undefined };
  for (const choice of field.choices?.slice(0, MAX_CHOICES_TRIED) ?? []) {
    const text = entryOf(rest, choice);
    const rule = brokenRule(rest, text);
    const value = valueOf(rest, text);
    if (!rule && value === choice) continue;
    const change = field.upshift && upshift(choice, field) !== choice
      ? "turns letters to upper case"
      : `gives it as ${quote(value)}`;
    const demand = rule ? demandOf(field, rule) : change;
    return yield {
      severity: "warning",
      cause: `${demand}, so nobody can enter the choice ${quote(choice)}`,
      fix: "change the choice or the field",
    };
  }
}
