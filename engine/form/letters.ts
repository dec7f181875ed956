/** What counts as a letter: A to Z, and those that a form adds with `letters`. */
import type { Field } from "./schema.ts";

export const DIGITS = "0123456789";
const ASCII_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** More than any three alphabets have. */
export const MAX_LETTERS = 256;

type Lettered = Pick<Field, "letters">;

/** In both cases, whichever the form lists. */
export function lettersOf({ letters }: Lettered): string {
  if (!letters) return ASCII_LETTERS;
  const cased = [...letters.slice(0, MAX_LETTERS)].flatMap((
    one,
  ) => [one, one.toUpperCase(), one.toLowerCase()]);
  return [...new Set([...ASCII_LETTERS, ...cased.filter((one) => one.length === 1)])].join("");
}

/** A letter whose capital takes two cells, as that of ß does, stays as it is. */
export function upshift(text: string, field: Lettered = {}): string {
  if (!field.letters) return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const letters = lettersOf(field);
  return text.replace(/\p{Ll}/gu, (letter) => {
    const capital = letter.toUpperCase();
    return letters.includes(letter) && capital.length === 1 ? capital : letter;
  });
}
