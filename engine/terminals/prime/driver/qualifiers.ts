/** What the terminal is told of a field: the arguments of Define Area Qualification. */
import type { Layout, Slot } from "../../../form/layout.ts";
import { allowedCharacters } from "../../../form/characters.ts";
import type { FieldItem } from "../../../form/schema.ts";

export interface Qualifier {
  readonly argument: string;
  readonly words: string;
}

export const ANY: Qualifier = { argument: "2", words: "any character" };
const DIGITS: Qualifier = { argument: "3", words: "digits" };
const LETTERS: Qualifier = { argument: "4", words: "letters" };
const RIGHT_JUSTIFY: Qualifier = { argument: "5", words: "right-justified" };
const MUST_ENTER: Qualifier = { argument: ">1", words: "must enter" };
const MUST_FILL: Qualifier = { argument: ">2", words: "must fill" };
const MODIFIED: Qualifier = { argument: ">3", words: "always sent" };

/** The bytes for the compressed command that the manual's examples vouch for, by arguments. */
export const COMPRESSED: ReadonlyMap<string, string> = new Map([
  [argumentsOf([LETTERS]), "#"],
  [argumentsOf([LETTERS, MUST_FILL]), "3"],
]);

export function argumentsOf(qualifiers: readonly Qualifier[]): string {
  return qualifiers.map(({ argument }) => argument).join(";");
}

/** The terminal checks the fields before Enter, which would trap an operator whom Enter lets out. */
export function checksAtEnter({ keys }: Layout): boolean {
  return !keys.some(({ key, cancel, validate }) =>
    key === "Enter" && (cancel || validate === false)
  );
}

/** Whether the modified tags must stay set from one entry to the next. */
export function keepsTags({ slots }: Layout): boolean {
  return slots.some(({ field }) => field.alwaysSend);
}

/** None for a protected slot. */
export function qualifiersOf(layout: Layout, slot: Slot): Qualifier[] {
  if (slot.protected) return [];
  const { field } = slot;
  const qualifiers = typeOf(field);
  if (field.justify === "right") qualifiers.push(RIGHT_JUSTIFY);
  // A table's rules hold only for the rows in use.
  if (field.required && !field.column && checksAtEnter(layout)) qualifiers.push(MUST_ENTER);
  // The host fills a short value with zeros, so the terminal must let it through.
  if (field.mustFill && !field.zeroFill && checksAtEnter(layout)) qualifiers.push(MUST_FILL);
  if (field.alwaysSend) qualifiers.push(MODIFIED);
  return qualifiers;
}

/** Whether the slot's area is sure to let in every character of a text. */
export function admits(slot: Slot, text: string): boolean {
  const type = slot.protected ? [] : typeOf(slot.field);
  const isAdmitted = (one: string): boolean =>
    (type.includes(DIGITS) && /\d/.test(one)) || (type.includes(LETTERS) && /[A-Za-z]/.test(one));
  return type.includes(ANY) || (!slot.protected && [...text].every(isAdmitted));
}

/** The manual does not say that a numeric area takes a sign or a point, so none is relied on. */
function typeOf(field: FieldItem): Qualifier[] {
  const allowed = allowedCharacters(field)?.replaceAll(" ", "");
  if (!allowed || /[^A-Za-z0-9]/.test(allowed)) return [ANY];
  return [.../[A-Za-z]/.test(allowed) ? [LETTERS] : [], .../\d/.test(allowed) ? [DIGITS] : []];
}
