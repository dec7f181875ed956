/** A field as SCREEN COBOL's clauses, and what those leave out. */
import type { Literal } from "../../cobol/literals.ts";
import type { NoteData } from "../../cobol/notes.ts";
import { rulesToWrite } from "../../cobol/screen/as_written.ts";
import type { Clauses } from "../../cobol/screen/clauses.ts";
import { DATA_SUFFIX, FIELD_SUFFIX, fieldNameOf } from "../../cobol/screen/entry.ts";
import { fieldRulesOf } from "../../cobol/screen/field.ts";
import { MAX_PICTURE_BYTES, readPicture, showsZero } from "../../cobol/screen/picture.ts";
import { literalFor, spellLiteral, spellRules } from "../../cobol/screen/rule_clauses.ts";
import { NO_ATTRIBUTES, VIDEO_NAMES, withAttribute } from "../../cobol/screen/system_names.ts";
import type { RuleName } from "../../form/rules.ts";
import type { Field, FieldItem, Item } from "../../form/schema.ts";
import { VIDEO } from "../../look.ts";
import { fitsOneLine } from "../cobol/format.ts";
import { plainText } from "../comments.ts";
import type { ProgramNames } from "./names.ts";

/** The compiler's limit on a literal. */
const MAX_LITERAL = 120;

export interface ScreenField {
  readonly field: Field;
  readonly name: string;
  /** The item that it shows or fills; and a second, if it shows one and fills another. */
  readonly dataNames: readonly string[];
  readonly dataPicture: string;
  readonly isNumeric: boolean;
  readonly clauses: Clauses & { readonly picture: string };
  readonly unsaid: readonly RuleName[];
  /** The first value of each copy, where a literal can hold it. */
  readonly firstValues: readonly (Literal | undefined)[];
}

export interface FieldRole {
  readonly isAdvisory?: boolean;
  /** For a table's column, the item that counts the rows on show. */
  readonly counter?: string;
}

export function screenFieldOf(field: Field, names: ProgramNames, role: FieldRole): ScreenField {
  const { repeat, initial = "" } = field;
  const { clauses: rules, dataPicture, unsaid } = rulesToWrite(field);
  const isNumeric = /^[SV9P()\d]+$/.test(dataPicture);
  const { name, from, to } = namesOf(field, names);
  const firstValues = Array.from({ length: repeat?.count ?? 1 }, (_, copy) => {
    const text = plainText(typeof initial === "string" ? initial : initial[copy] ?? "");
    const fits = repeat ? fitsOneLine(text) : text.length <= MAX_LITERAL;
    return fits ? literalFor(field, text, isNumeric) : undefined;
  });
  // The TCP checks and counts only the fields that come back.
  const isAlwaysSent = field.alwaysSend || field.required || field.column;
  const clauses: ScreenField["clauses"] = {
    ...rules,
    from,
    to,
    fill: field.fill !== undefined && plainText(field.fill) === field.fill ? field.fill : undefined,
    occurs: repeat && {
      lines: { count: repeat.count, skipped: (repeat.rows ?? 1) - 1 },
      counter: role.counter,
    },
    isAdvisory: role.isAdvisory,
    upshift: field.upshift && !field.protected ? "INPUT" : undefined,
    whenFull: field.autoTab === false || field.protected ? undefined : "TAB",
    mnemonics: [
      ...videoNamesOf(field),
      ...field.protected ? (to ? ["PROTECTED"] : []) : isAlwaysSent ? ["MDTON"] : [],
    ],
    dropped: [],
  };
  const dataNames = [...new Set([from, to])].filter((one) => one !== undefined);
  return { field, name, dataNames, dataPicture, isNumeric, clauses, unsaid, firstValues };
}

/** Those that it came with, where they are free. */
function namesOf(field: Field, names: ProgramNames): { name: string; from?: string; to?: string } {
  const stem = names.stem(field.name);
  const { name, using, from = using, to = using } = field.scobol ?? {};
  const screenName = names.keep(name) ?? stem + FIELD_SUFFIX;
  const output = names.keep(from);
  const input = to === from ? output : names.keep(to);
  const data = input ?? output ?? stem + DATA_SUFFIX;
  if (field.protected) return { name: screenName, from: output ?? data, to: output && input };
  return { name: screenName, from: input && !from ? undefined : output ?? data, to: data };
}

export function videoNamesOf({ video }: Item): string[] {
  return VIDEO.flatMap((name) => video?.includes(name) ? VIDEO_NAMES[name] ?? [] : []);
}

/** Zero under a 9 would show as a digit that nobody typed, and would satisfy `required`. */
export function hidesZero({ isNumeric, clauses, firstValues }: ScreenField): boolean {
  const startsAtZero = firstValues.some((first) => first && Number(first.text) === 0);
  return isNumeric && !!clauses.from && showsZero(clauses.picture) && !startsAtZero;
}

/** The clauses after AT, as text. */
export function spellClauses({ field, clauses }: ScreenField): string[] {
  const { from, to, fill, upshift, whenFull, occurs, isAdvisory, mnemonics } = clauses;
  const [picture, ...rules] = spellRules(clauses, field.decimalComma);
  const { count, skipped } = occurs?.lines ?? {};
  return [
    picture,
    ...from === to ? [`USING ${to}`] : [from && `FROM ${from}`, to && `TO ${to}`],
    count && `OCCURS ON ${count} LINES${skipped ? ` SKIPPING ${skipped}` : ""}`,
    occurs?.counter && `DEPENDING ON ${occurs.counter}`,
    ...rules,
    fill && `FILL ${spellLiteral({ text: fill })}`,
    upshift && `UPSHIFT ${upshift}`,
    whenFull && `WHEN FULL ${whenFull}`,
    isAdvisory && "ADVISORY",
    mnemonics.join(" "),
  ].filter((clause) => typeof clause === "string").filter(Boolean);
}

/** The properties in which the author's field differs from what its clauses would be imported as. */
export function leftoversOf(screenField: ScreenField, authored: FieldItem): NoteData {
  const { field, name, clauses, firstValues } = screenField;
  const attributes = clauses.mnemonics.reduce(withAttribute, NO_ATTRIBUTES);
  const stored = field.repeat || !clauses.from ? undefined : firstValues[0];
  const picture = readPicture(clauses.picture, field.decimalComma)!;
  const said: NoteData = {
    ...fieldRulesOf(clauses, picture, attributes, stored, () => {}),
    name: fieldNameOf({ name, clauses }),
    video: attributes.video.length > 0 ? attributes.video : undefined,
  };
  const { kind: _kind, row: _row, col: _col, scobol: _scobol, ...rest } = authored;
  const wanted: NoteData = rest;
  return Object.fromEntries(
    [...new Set([...Object.keys(wanted), ...Object.keys(said)])]
      .filter((key) => JSON.stringify(wanted[key]) !== JSON.stringify(said[key]))
      .map((key) => [key, wanted[key] ?? null]),
  );
}

/** The rules that the requester does not enforce, and the properties that it does not show. */
export function unenforced(screenField: ScreenField): string[] {
  const { field, isNumeric, clauses, unsaid, firstValues } = screenField;
  const inWords: Partial<Record<RuleName, string>> = {
    length: `a length past ${MAX_PICTURE_BYTES}`,
    characters: field.chars === undefined ? `type ${field.type}` : "chars",
  };
  const lacks = {
    help: field.help && !field.protected,
    justify: field.justify === "right" && !isNumeric,
    zeroFill: field.zeroFill && !isNumeric,
    fill: field.fill !== undefined && !clauses.fill,
    initial: [field.initial ?? []].flat().some((text, copy) =>
      text.trim() !== "" && (!firstValues[copy] || plainText(text) !== text)
    ),
  };
  return [
    ...unsaid.map((kind) => inWords[kind] ?? kind),
    ...Object.entries(lacks).flatMap(([property, isLacking]) => isLacking ? [property] : []),
  ];
}
