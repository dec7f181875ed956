/** A field's rules as plain strings and numbers, which a runtime in any language can follow. */
import { allowedCharacters } from "../form/characters.ts";
import { type Format, formatOf } from "../form/formats/format.ts";
import { DIGITS, lettersOf, upshift } from "../form/letters.ts";
import { patternTable } from "../form/pattern/table.ts";
import type { Field } from "../form/schema.ts";
import { memoized } from "../memoized.ts";
import type { Repertoire } from "../text/cells.ts";

/** A cell of exported code holds 16 bits. */
const LAST_CELL = 0xffff;
const ISO_DATE = "YYYY-MM-DD";

/**
 * The characters that a field's member of the record must hold. A typed field's has room for its
 * value, and also for its text behind the mark that tells the two apart.
 */
export function memberLength(field: Field): number {
  const format = formatOf(field);
  if (!format) return field.length;
  return Math.max(field.length + 1, format.kind === "date" ? ISO_DATE.length : 0);
}

/**
 * A picture's symbols and what replaces its leading zeros. Or a date's or a mask's text and what
 * each of its cells takes, which is a space where the cell is fixed.
 */
export function formatStrings(format: Format): [string, string] {
  const blanks = (fixed: string): string => " ".repeat(fixed.length);
  switch (format.kind) {
    case "picture":
      return [format.symbols, format.suppressor];
    case "date":
      return [
        format.source.toUpperCase(),
        format.parts.map(({ part, separator }) =>
          (part === "MON" ? "N" : part[0]).repeat(part.length) + blanks(separator)
        ).join(""),
      ];
    case "mask":
      return [
        format.places.map(({ before, takes }) => before + takes).join("") + format.after,
        format.places.map(({ before, takes }) => blanks(before) + takes).join("") +
        blanks(format.after),
      ];
  }
}

/** The field's letters past ASCII, each followed by its capital. Empty if they make no difference. */
export function letterPairs(field: Field, carries: Repertoire): string {
  if (!field.upshift && field.mask === undefined) return "";
  return [...lettersOf(field).slice(lettersOf({}).length)].filter(carries).map((letter) => {
    const capital = upshift(letter, field);
    return letter + (carries(capital) ? capital : letter);
  }).join("");
}

/** Undefined if the field takes any character. */
export function typableCharacters(field: Field, carries: Repertoire): string | undefined {
  const allowed = allowedCharacters(field);
  return allowed && [...new Set(allowed)].filter(carries).join("");
}

/** In order. */
export const charactersOf: (carries: Repertoire) => string = memoized((carries) =>
  Array.from({ length: LAST_CELL + 1 }, (_, code) => String.fromCharCode(code))
    .filter(carries).join("")
);

export interface PatternRows {
  /** In order. The characters up to `last`, from the stretch before, are of the class `kind`. */
  readonly stretches: readonly { readonly last: number; readonly kind: number }[];
  readonly classCount: number;
  /** By state, from 1: whether a value may end there, then each class's next state, or 0. */
  readonly rows: readonly (readonly number[])[];
}

/** If the pattern can have no table, it gives the reason, which follows "the pattern". */
export function patternRows(
  field: Field,
  source: string,
  carries: Repertoire,
): PatternRows | string {
  // A value may gain zeros, and a typed field's a point or hyphens, that were never typed.
  const typable = typableCharacters(field, carries);
  const alphabet = typable === undefined
    ? charactersOf(carries)
    : [...new Set(`${typable}${DIGITS}-.`)].sort().join("");
  const table = patternTable(source, alphabet, memberLength(field));
  if (typeof table === "string") return table;
  const kinds = new Map(
    table.classes.flatMap((members, kind) => [...members].map((one) => [one, kind])),
  );
  const stretches = [...alphabet].flatMap((character, at) => {
    const kind = kinds.get(character)!;
    const next: string | undefined = alphabet[at + 1];
    if (next === undefined) return [{ last: LAST_CELL, kind }];
    return kinds.get(next) === kind ? [] : [{ last: character.charCodeAt(0), kind }];
  });
  return {
    stretches,
    classCount: table.classes.length,
    rows: table.states.map(({ accepts, next }) => [
      Number(accepts),
      ...next.map((state = -1) => state + 1),
    ]),
  };
}
