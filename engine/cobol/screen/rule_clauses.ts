/** A field's rules as a screen picture, LENGTH and MUST BE, and the data item that goes with them. */
import { textOf } from "../../form/field_text.ts";
import { type Decimal, swapMarks, writeDecimal } from "../../form/formats/decimal.ts";
import { formatOf } from "../../form/formats/format.ts";
import { applyRule, type RuleName, rulesOf, type RuleTable } from "../../form/rules.ts";
import type { Field } from "../../form/schema.ts";
import { MAX_DIGITS, numberPicture, shortPicture } from "../data_items.ts";
import type { NumberShape } from "../data_picture.ts";
import type { Choice, Literal } from "../literals.ts";
import type { Clauses } from "./clauses.ts";
import { MAX_PICTURE_BYTES, MAX_PICTURE_TEXT } from "./picture.ts";

/** The clauses that say what a field takes. */
export type RuleClauses = Pick<Clauses, "lengths" | "mustBe" | "kept"> & { picture: string };

export interface SaidRules {
  readonly clauses: RuleClauses;
  readonly dataPicture: string;
  /** The rules that the clauses do not enforce. */
  readonly unsaid: readonly RuleName[];
}

interface Draft extends RuleClauses {
  readonly field: Field;
  readonly width: number;
  /** Of the data item, once the picture is known to be numeric. */
  number?: NumberShape;
  dataPicture: string;
}

/** What fits a line of area B, in quotes and with a period. */
const LONGEST_CHOICE = 58;

/** Each writes its rule into the draft, and says whether the draft now enforces it. */
const WRITERS: RuleTable<boolean, Draft> = {
  required(_, draft): boolean {
    draft.lengths = [draft.width > 1 ? [1, draft.width] : [1]];
    return true;
  },
  length: ({ length }, { width }) => width === length,
  characters({ allowed }, draft): boolean {
    const { field: { type, chars, letters }, width } = draft;
    if (allowed === undefined || chars !== undefined) return allowed === undefined;
    // A 9 must meet a digit, so only Z lets the operator type fewer. It also shows zero as blank.
    if (type === "numeric") return setNumeric(draft, "Z".repeat(width), unsigned(width));
    if ((type !== "alpha" && type !== "alpha-space") || letters) return false;
    draft.picture = shortPicture("A".repeat(width));
    return type === "alpha-space";
  },
  picture({ source, symbols, wholeDigits, decimals, decimalComma }, draft): boolean {
    const written = source.length > MAX_PICTURE_TEXT ? shortPicture(symbols) : source.toUpperCase();
    const shape = { whole: wholeDigits, decimals, isSigned: true };
    if (written.length > MAX_PICTURE_TEXT || !setNumeric(draft, symbols, shape)) return false;
    draft.picture = swapMarks(written, decimalComma);
    return true;
  },
  date({ source }, draft): boolean {
    setShape(
      draft,
      source.toUpperCase().replace("MON", "AAA").replace(/[YMD]/g, "9").replaceAll(" ", "B"),
    );
    // No clause knows the calendar.
    return false;
  },
  mask({ places, after }, draft): boolean {
    const fixed = (text: string): string => text.replace(/[^ 0/]/g, "?").replaceAll(" ", "B");
    const symbols = places.map(({ before, takes }) => fixed(before) + takes).join("");
    return setShape(draft, symbols + fixed(after));
  },
  mustFill(_, draft): boolean {
    fillWholly(draft);
    if (draft.number) draft.picture = shortPicture("9".repeat(draft.width));
    return true;
  },
  checkDigit: () => false,
  range({ min, max }, draft): boolean {
    const { number, field } = draft;
    if (!number || field.choices?.length || field.date) return false;
    const most = extremeOf(number);
    const format = formatOf(field);
    const least = format?.kind === "picture" && format.sign ? `-${most}` : "0";
    const [first, last] = [
      min && Number(writeDecimal(min)) > Number(least) ? rounded(min, number, 1) : least,
      max && Number(writeDecimal(max)) < Number(most) ? rounded(max, number, -1) : most,
    ];
    if (Number(first) > Number(last)) return false;
    setMustBe(draft, [[{ text: first, isNumber: true }, { text: last, isNumber: true }]]);
    return true;
  },
  choices({ choices }, draft): boolean {
    const literals = choices.flatMap((one) => literalFor(draft.field, one, !!draft.number) ?? []);
    const fit = literals.every(({ text }) =>
      /^[ -~]*$/.test(text) && text.replaceAll('"', '""').length <= LONGEST_CHOICE
    );
    if (literals.length === 0 || !fit) return false;
    setMustBe(draft, literals.map((literal) => [literal]));
    return true;
  },
  pattern: () => false,
};

export function saidRulesOf(field: Field): SaidRules {
  const width = Math.min(field.length, MAX_PICTURE_BYTES);
  const text = shortPicture("X".repeat(width));
  const draft: Draft = { field, width, picture: text, dataPicture: text, kept: [] };
  const unsaid = rulesOf(field).filter((rule) => !applyRule(WRITERS, rule, draft))
    .map(({ kind }) => kind);
  const { picture, lengths, mustBe, dataPicture } = draft;
  if (!field.protected) {
    return { clauses: { picture, lengths, mustBe, kept: [] }, dataPicture, unsaid };
  }
  const shows = unsaid.filter((kind) => ["length", "picture", "mask"].includes(kind));
  return { clauses: { picture, kept: [] }, dataPicture, unsaid: shows };
}

/** A value as its data item holds it. Undefined if it is empty, or no number where one must be. */
export function literalFor(field: Field, value: string, isNumeric: boolean): Literal | undefined {
  const text = field.date ? textOf({ ...field, fill: undefined }, value) : value;
  if (!isNumeric) return text.trim() === "" ? undefined : { text };
  const digits = field.date ? text.replace(/\D/g, "") : text;
  return /^-?\d+(\.\d+)?$/.test(digits) ? { text: digits, isNumber: true } : undefined;
}

function unsigned(whole: number): NumberShape {
  return { whole, decimals: 0, isSigned: false };
}

function setNumeric(draft: Draft, symbols: string, shape: NumberShape): boolean {
  if (shape.whole + shape.decimals > MAX_DIGITS) return false;
  draft.picture = shortPicture(symbols);
  draft.dataPicture = numberPicture(shape);
  draft.number = shape;
  return true;
}

/** A picture can insert only spaces, zeros and slashes, which its data item does not hold. */
function setShape(draft: Draft, symbols: string): boolean {
  const places = symbols.replace(/[B0/]/g, "");
  if (/[^9AX]/.test(places) || shortPicture(symbols).length > MAX_PICTURE_TEXT) return false;
  if (/^9+$/.test(places)) return setNumeric(draft, symbols, unsigned(places.length));
  // The text of a date with a month's name is kept whole, as no part of it could be used alone.
  if (draft.field.date) return false;
  draft.picture = shortPicture(symbols);
  draft.dataPicture = shortPicture("X".repeat(places.length));
  fillWholly(draft);
  return true;
}

function fillWholly(draft: Draft): void {
  draft.lengths = draft.field.required ? [[draft.width]] : [[0], [draft.width]];
}

/** The TCP heeds MUST BE only beside a LENGTH. */
function setMustBe(draft: Draft, choices: Choice<Literal>[]): void {
  draft.mustBe = choices;
  draft.lengths ??= [[0, draft.width]];
}

function extremeOf({ whole, decimals }: NumberShape): string {
  return ("9".repeat(whole) || "0") + (decimals > 0 ? `.${"9".repeat(decimals)}` : "");
}

/** The nearest number that the item can hold, going up (1) or down (-1). */
function rounded(bound: Decimal, { decimals }: NumberShape, direction: 1 | -1): string {
  const { isNegative, whole, fraction } = bound;
  const growsInSize = fraction.length > decimals && isNegative === (direction < 0);
  const units = BigInt(whole + fraction.padEnd(decimals, "0").slice(0, decimals)) +
    BigInt(growsInSize);
  const digits = String(units).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const kept = digits.slice(point).replace(/0+$/, "");
  return (isNegative && units > 0 ? "-" : "") + digits.slice(0, point) + (kept && `.${kept}`);
}

export function spellLiteral({ text, isNumber, fills }: Literal, decimalComma = false): string {
  if (isNumber) return swapMarks(text, decimalComma);
  if (fills && /^[ 0]$/.test(text)) return text === " " ? "SPACES" : "ZERO";
  return `${fills ? "ALL " : ""}"${text.replaceAll('"', '""')}"`;
}

/** A clause each, from the picture on. */
export function spellRules(
  { picture, lengths, mustBe, kept }: RuleClauses,
  decimalComma = false,
): string[] {
  const list = <T>(choices: readonly Choice<T>[], spell: (one: T) => string): string =>
    choices.map(([first, last]) =>
      spell(first) + (last === undefined ? "" : ` THRU ${spell(last)}`)
    ).join(", ");
  return [
    `PIC ${picture}`,
    ...lengths ? [`LENGTH MUST BE ${list(lengths, String)}`] : [],
    ...mustBe ? [`MUST BE ${list(mustBe, (one) => spellLiteral(one, decimalComma))}`] : [],
    ...kept,
  ];
}
