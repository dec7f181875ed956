/** The characters that an operator may type in a field. */
import { memoized } from "../memoized.ts";
import { hasControl } from "../text/cells.ts";
import { separatorsOf } from "./formats/date.ts";
import { type Format, formatOf } from "./formats/format.ts";
import { DIGITS, lettersOf, upshift } from "./letters.ts";
import type { Field, FieldType } from "./schema.ts";

const DECIMAL = `${DIGITS}+-.,`;

const TYPE_CHARACTERS: Readonly<Record<FieldType, (letters: string) => string | undefined>> = {
  "any": () => undefined,
  "alpha": (letters) => letters,
  "numeric": () => DIGITS,
  "alphanumeric": (letters) => letters + DIGITS,
  "decimal": () => DECIMAL,
  "alpha-space": (letters) => `${letters} `,
  "alphanumeric-space": (letters) => `${letters}${DIGITS} `,
  "decimal-space": () => `${DECIMAL} `,
};

/** The characters that a field's finished text may hold, or undefined for any. */
export const allowedCharacters: (field: Field) => string | undefined = memoized((field) => {
  const format = formatOf(field);
  if (!format) return field.chars ?? TYPE_CHARACTERS[field.type ?? "any"](lettersOf(field));
  const characters = charactersOf(format);
  return characters && [...new Set(characters)].join("");
});

/** Whether the operator may type this. An upshifted field takes the lower case of what it allows. */
export function accepts(field: Field, character: string): boolean {
  if (hasControl(character)) return false;
  const typed = field.upshift ? upshift(character, field) : character;
  return allowedSet(field)?.has(typed) ?? true;
}

const allowedSet = memoized((field: Field) => {
  const allowed = allowedCharacters(field);
  return allowed === undefined ? undefined : new Set(allowed);
});

function charactersOf(format: Format): string | undefined {
  switch (format.kind) {
    case "picture": {
      // Every picture takes a point and a minus. A terminal that dropped one from a scanner's
      // burst would send another number, where the host can refuse the whole.
      const credit = format.sign.length === 2 ? format.sign + format.sign.toLowerCase() : "";
      return `${DECIMAL} ${format.symbols.replace(/[^$*/]/g, "")}${credit}`;
    }
    case "date": {
      const hasNames = format.parts.some(({ part }) => part === "MON");
      return DIGITS + separatorsOf(format) + (hasNames ? lettersOf({}) : "");
    }
    case "mask": {
      const places = format.places.map(({ takes }) => takes);
      if (places.includes("X")) return undefined;
      const fixed = format.places.map(({ before }) => before).join("") + format.after;
      return `${places.includes("9") ? DIGITS : ""}${places.includes("A") ? format.letters : ""} ` +
        fixed.toUpperCase() + fixed.toLowerCase();
    }
  }
}
