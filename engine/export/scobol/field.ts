/** A field as SCREEN COBOL's clauses, and what those leave out. */
import { allowedCharacters } from "../../form/rules.ts";
import type { FieldItem, Item } from "../../form/schema.ts";
import type { Choice, Literal } from "../../cobol/literals.ts";
import type { Clauses } from "../../cobol/screen/clauses.ts";
import { DATA_SUFFIX, FIELD_SUFFIX, fieldNameOf } from "../../cobol/screen/entry.ts";
import { rulesOf } from "../../cobol/screen/field.ts";
import type { NoteData } from "../../cobol/notes.ts";
import { readPicture } from "../../cobol/screen/picture.ts";
import { NO_ATTRIBUTES, VIDEO_NAMES, withAttribute } from "../../cobol/screen/system_names.ts";
import { VIDEO } from "../../look.ts";
import { quoted } from "../cobol/format.ts";
import { plainText } from "../comments.ts";
import { fitsOneLine } from "./format.ts";

const MAX_DIGITS = 18;
const MAX_LENGTH_CLAUSE = 255;
/** The compiler's limit on a literal. */
const MAX_LITERAL = 120;

export interface ScreenField {
  readonly field: FieldItem;
  readonly name: string;
  readonly dataName: string;
  readonly isNumeric: boolean;
  readonly clauses: Clauses & { readonly picture: string };
  /** The first value of each copy, where a literal can hold it. */
  readonly firstValues: readonly (Literal | undefined)[];
}

export function screenFieldOf(field: FieldItem, stem: string): ScreenField {
  const { length, repeat, initial = "" } = field;
  const isNumeric = field.type === "numeric" && field.chars === undefined && length <= MAX_DIGITS;
  const dataName = stem + DATA_SUFFIX;
  const firstValues = Array.from({ length: repeat?.count ?? 1 }, (_, copy) => {
    const text = typeof initial === "string" ? initial : initial[copy] ?? "";
    const fits = repeat ? fitsOneLine(plainText(text)) : text.length <= MAX_LITERAL;
    return fits ? literalOf(text, isNumeric) : undefined;
  });
  const clauses = {
    picture: pictureOf(field, isNumeric),
    from: dataName,
    occurs: repeat && { lines: { count: repeat.count, skipped: (repeat.rows ?? 1) - 1 } },
    mnemonics: videoNamesOf(field),
    dropped: [],
    ...!field.protected && inputClauses(field, isNumeric, dataName),
  };
  return { field, name: stem + FIELD_SUFFIX, dataName, isNumeric, clauses, firstValues };
}

export function videoNamesOf({ video }: Item): string[] {
  return VIDEO.flatMap((name) => video?.includes(name) ? VIDEO_NAMES[name] ?? [] : []);
}

function pictureOf({ length, type, chars, justify }: FieldItem, isNumeric: boolean): string {
  if (isNumeric && justify === "right") return length === 1 ? "Z" : `Z(${length - 1})9`;
  const isAlphabetic = chars === undefined && (type === "alpha" || type === "alpha-space");
  return `${isNumeric ? "9" : isAlphabetic ? "A" : "X"}(${length})`;
}

function literalOf(text: string, isNumeric: boolean): Literal | undefined {
  if (isNumeric) return /^\d+$/.test(text) ? { text, isNumber: true } : undefined;
  return text.trim() === "" ? undefined : { text: plainText(text) };
}

function inputClauses(field: FieldItem, isNumeric: boolean, dataName: string): Partial<Clauses> {
  const mustBe = choicesOf(field, isNumeric) ?? (isNumeric ? rangeOf(field) : undefined);
  // The TCP checks only the fields that come back, so a required one must always do so.
  const alwaysSent = field.alwaysSend || field.required;
  return {
    to: dataName,
    mustBe,
    lengths: lengthsOf(field, mustBe !== undefined),
    upshift: field.upshift ? "INPUT" : undefined,
    whenFull: field.autoTab === false ? undefined : "TAB",
    mnemonics: [...videoNamesOf(field), ...alwaysSent ? ["MDTON"] : []],
  };
}

function choicesOf({ choices = [] }: FieldItem, isNumeric: boolean): Choice<Literal>[] | undefined {
  const literals = choices.flatMap((text) => literalOf(text, isNumeric) ?? []);
  const fit = literals.length > 0 && literals.every(({ text }) => fitsOneLine(text));
  return fit ? literals.map((literal) => [literal]) : undefined;
}

/** The bounds of a field of digits are whole numbers that it can hold. */
function rangeOf({ range, length }: FieldItem): Choice<Literal>[] | undefined {
  if (!range) return undefined;
  const largest = "9".repeat(length);
  const least = Math.max(Math.ceil(range.min ?? 0), 0);
  const most = Math.floor(range.max ?? Infinity);
  if (least > Math.min(most, Number(largest))) return undefined;
  const number = (value: number): Literal => (
    { text: value >= Number(largest) ? largest : `${value}`, isNumber: true }
  );
  return [[number(least), number(most)]];
}

/** The TCP heeds MUST BE only beside a LENGTH. */
function lengthsOf(field: FieldItem, hasMustBe: boolean): Choice<number>[] | undefined {
  const { length, required, mustFill } = field;
  if (length > MAX_LENGTH_CLAUSE) return undefined;
  if (mustFill || (required && length === 1)) return required ? [[length]] : [[0], [length]];
  return required || hasMustBe ? [[required ? 1 : 0, length]] : undefined;
}

export function spellLiteral({ text, isNumber }: Literal): string {
  return isNumber ? text : quoted(text);
}

/** The clauses after AT and PIC, as text. */
export function spellClauses({ clauses, dataName }: ScreenField): string[] {
  const { to, lengths, mustBe, upshift, whenFull, occurs, mnemonics } = clauses;
  const list = <T>(choices: readonly Choice<T>[], spell: (one: T) => string): string =>
    choices.map(([first, last]) =>
      spell(first) + (last === undefined ? "" : ` THRU ${spell(last)}`)
    ).join(", ");
  const { count, skipped } = occurs?.lines ?? {};
  return [
    `${to ? "USING" : "FROM"} ${dataName}`,
    count && `OCCURS ON ${count} LINES${skipped ? ` SKIPPING ${skipped}` : ""}`,
    lengths && `LENGTH MUST BE ${list(lengths, String)}`,
    mustBe && `MUST BE ${list(mustBe, spellLiteral)}`,
    upshift && `UPSHIFT ${upshift}`,
    whenFull && `WHEN FULL ${whenFull}`,
    mnemonics.join(" "),
  ].filter((clause) => typeof clause === "string").filter(Boolean);
}

/** The properties in which the field differs from what its clauses would be imported as. */
export function leftoversOf({ field, name, clauses, firstValues }: ScreenField): NoteData {
  const attributes = clauses.mnemonics.reduce(withAttribute, NO_ATTRIBUTES);
  const stored = field.repeat ? undefined : firstValues[0];
  const said: NoteData = {
    ...rulesOf(clauses, readPicture(clauses.picture)!, attributes, stored, () => {}),
    name: fieldNameOf({ name, clauses }),
    video: attributes.video.length > 0 ? attributes.video : undefined,
  };
  const { kind: _kind, row: _row, col: _col, ...rest } = field;
  const wanted: NoteData = rest;
  return Object.fromEntries(
    [...new Set([...Object.keys(wanted), ...Object.keys(said)])]
      .filter((key) => JSON.stringify(wanted[key]) !== JSON.stringify(said[key]))
      .map((key) => [key, wanted[key] ?? null]),
  );
}

/** The rules that the requester does not enforce, and the properties that it does not show. */
export function unenforced({ field, isNumeric, clauses, firstValues }: ScreenField): string[] {
  const isListed = !!clauses.mustBe && !clauses.mustBe[0][1];
  const hasOwnCharacters = isNumeric || (field.type === "alpha-space" && field.chars === undefined);
  const ofInput = {
    [field.chars === undefined ? `type ${field.type}` : "chars"]: allowedCharacters(field) &&
      !hasOwnCharacters,
    required: field.required && !clauses.lengths,
    mustFill: field.mustFill && !clauses.lengths,
    range: field.range && (isListed || !clauses.mustBe),
    choices: field.choices?.length && !isListed,
    pattern: field.pattern !== undefined,
    help: field.help,
  };
  const initials = [field.initial ?? []].flat();
  const lacks = {
    ...!field.protected && ofInput,
    justify: field.justify === "right" && !isNumeric,
    initial: initials.some((text, copy) => text.trim() !== "" && firstValues[copy]?.text !== text),
  };
  return Object.entries(lacks).flatMap(([property, isLacking]) => isLacking ? [property] : []);
}
