/** One form as a whole requester, with a paragraph to fill in for each key. */
import type { Layout } from "../../form/layout.ts";
import type { FormKey } from "../../form/schema.ts";
import { DATA_SUFFIX, FIELD_SUFFIX } from "../../cobol/screen/entry.ts";
import { systemNameOf } from "../../cobol/screen/system_names.ts";
import { keyLegend } from "../../session/legend.ts";
import type { Model } from "../../terminals/model.ts";
import { code, comment } from "../cobol/format.ts";
import { GENERATED, plainText, titleOf } from "../comments.ts";
import { type ScreenField, spellLiteral, videoNamesOf } from "./field.ts";
import { entry, note, valued } from "./format.ts";
import { type Advisory, advisoryEntry, fieldEntry, literalEntries } from "./screen.ts";

export interface Requester {
  readonly layout: Layout;
  readonly model: Model;
  /** The stem of the names of the program, its screen and its record. */
  readonly stem: string;
  /** By item. */
  readonly fields: ReadonlyMap<number, ScreenField>;
  readonly advisory?: Advisory;
}

export const ADVISORY_STEM = "ADVISORY";

interface Key extends FormKey {
  readonly systemName: string;
  /** `F1`, which starts the names of its mnemonic and its paragraph. */
  readonly stem: string;
}

export function requesterText(requester: Requester): string {
  const keys = keysOf(requester);
  const parts = [
    heading(requester),
    environment(requester, keys),
    workingStorage(requester),
    screenSection(requester),
    procedure(requester, keys),
  ];
  return parts.map((lines) => lines.map((line) => `${line}\n`).join("")).join("\n");
}

/** In the order of TERMINATION-STATUS: those that check the input, then those that escape. */
function keysOf({ layout, model }: Requester): Key[] {
  const keys = layout.keys.map((key) => {
    const systemName = systemNameOf(model.keyNames?.[key.key] ?? key.key);
    return { ...key, systemName, stem: systemName.replace("-KEY", "") };
  });
  return keys.filter((key, i) => keys.findIndex(({ stem }) => stem === key.stem) === i)
    .toSorted((a, b) => Number(a.cancel ?? false) - Number(b.cancel ?? false));
}

function heading({ layout, model, stem }: Requester): string[] {
  return [
    "?ANSI",
    ...comment(0, titleOf(layout.form, model)),
    ...comment(0, GENERATED),
    ...comment(0, "Copy this skeleton, then fill in the paragraph of each key."),
    ...comment(0, "Comments marked blockform let an import give back what the clauses cannot say."),
    ...code(0, "IDENTIFICATION DIVISION."),
    ...code(0, `PROGRAM-ID. ${stem}-REQ.`),
  ];
}

function environment({ layout, model, fields }: Requester, keys: readonly Key[]): string[] {
  const attributes = new Set([
    ...layout.form.items.flatMap(videoNamesOf),
    ...[...fields.values()].flatMap(({ clauses }) => clauses.mnemonics),
  ]);
  const names = [
    ...keys.map(({ stem, systemName }) => `${stem}-KEY IS ${systemName}`),
    ...[...attributes].map((name) => `${name} IS ${name}`),
  ];
  return [
    ...code(0, "ENVIRONMENT DIVISION."),
    ...code(0, "CONFIGURATION SECTION."),
    ...code(0, "SOURCE-COMPUTER. T16."),
    ...code(0, `OBJECT-COMPUTER. T16, TERMINAL IS ${model.hostName}.`),
    ...code(0, "SPECIAL-NAMES."),
    ...names.flatMap((name, i) => code(1, name + (i < names.length - 1 ? "," : "."))),
  ];
}

function workingStorage({ layout, model, stem, fields, advisory }: Requester): string[] {
  const legend = plainText(keyLegend(layout, model)).slice(0, advisory?.length);
  return [
    ...code(0, "DATA DIVISION."),
    ...code(0, "WORKING-STORAGE SECTION."),
    ...fields.size > 0 ? code(0, `01  ${stem}-DATA.`) : [],
    ...[...fields.values()].flatMap(dataEntry),
    ...advisory
      ? valued(0, `01  ${ADVISORY_STEM}${DATA_SUFFIX} PIC X(${advisory.length})`, legend || " ")
      : [],
    ...code(0, '01  DONE-FLAG PIC X VALUE "N".'),
    ...code(1, '88  ENTRY-DONE VALUE "Y".'),
  ];
}

function dataEntry({ field, dataName, isNumeric, firstValues: [first] }: ScreenField): string[] {
  const item = `${dataName} PIC ${isNumeric ? "9" : "X"}(${field.length})`;
  const empty = isNumeric ? "ZERO" : "SPACES";
  if (field.repeat) {
    return [
      ...code(1, `05  FILLER VALUE ${empty}.`),
      ...code(2, `10  ${item} OCCURS ${field.repeat.count} TIMES.`),
    ];
  }
  if (first && !isNumeric) return valued(1, `05  ${item}`, first.text);
  return code(1, `05  ${item} VALUE ${first?.text ?? empty}.`);
}

function screenSection({ layout, stem, fields, advisory }: Requester): string[] {
  const { form, rows, cols } = layout;
  const labels = Map.groupBy(layout.labels, ({ item }) => item);
  return [
    ...code(0, "SCREEN SECTION."),
    ...note({ name: form.name, keys: form.keys ?? null }),
    ...code(0, `01  ${stem}-SCREEN BASE SIZE ${rows}, ${cols}.`),
    ...form.items.flatMap((item, index) => {
      const field = fields.get(index);
      return field ? fieldEntry(field) : literalEntries(item, labels.get(index) ?? []);
    }),
    ...advisory
      ? advisoryEntry(advisory, ADVISORY_STEM + FIELD_SUFFIX, ADVISORY_STEM + DATA_SUFFIX)
      : [],
  ];
}

function procedure(requester: Requester, keys: readonly Key[]): string[] {
  const screen = `${requester.stem}-SCREEN`;
  const phrase = (lead: string, cancel: boolean): string[] => {
    const some = keys.filter((key) => (key.cancel ?? false) === cancel);
    return some.length > 0 ? [`${lead} ${some.map(({ stem }) => `${stem}-KEY`).join(", ")}`] : [];
  };
  return [
    ...code(0, "PROCEDURE DIVISION."),
    ...code(0, "MAIN-LINE."),
    ...[...requester.fields.values()].flatMap(tableMoves),
    ...code(1, `DISPLAY BASE ${screen}.`),
    ...code(1, "PERFORM ASK-OPERATOR UNTIL ENTRY-DONE."),
    ...code(0, "MAIN-EXIT."),
    ...code(1, "EXIT PROGRAM."),
    "",
    ...code(0, "ASK-OPERATOR."),
    ...code(1, `DISPLAY ${screen}.`),
    ...entry(`ACCEPT ${screen}`, [...phrase("UNTIL", false), ...phrase("ESCAPE ON", true)]),
    ...entry("PERFORM ONE OF", [
      ...keys.map(({ stem }) => `ON-${stem}`),
      "DEPENDING ON TERMINATION-STATUS",
    ]),
    ...keys.flatMap((key) => keyParagraph(key, requester)),
  ];
}

/** The copies of an item that OCCURS can have no VALUE of their own. */
function tableMoves({ field, dataName, firstValues }: ScreenField): string[] {
  if (!field.repeat) return [];
  return firstValues.flatMap((first, i) =>
    first ? code(1, `MOVE ${spellLiteral(first)} TO ${dataName} (${i + 1}).`) : []
  );
}

function keyParagraph({ stem, label, cancel }: Key, requester: Requester): string[] {
  const hasData = !cancel && requester.fields.size > 0;
  const advice = hasData
    ? `${requester.stem}-DATA holds the entry. SEND it to a server here.`
    : "No field has been read.";
  return [
    "",
    ...code(0, `ON-${stem}.`),
    ...comment(1, label ? `${label}: ${advice}` : advice),
    ...code(1, 'MOVE "Y" TO DONE-FLAG.'),
  ];
}
