/** A base screen and its overlays as a whole requester, with a paragraph to fill in for each key. */
import type { Model } from "../../terminals/model.ts";
import { code, comment } from "../cobol/format.ts";
import { GENERATED, titleOf } from "../comments.ts";
import { videoNamesOf } from "./field.ts";
import type { CopyLibrary } from "./library.ts";
import { keysOf, type Overlay, procedureOf } from "./procedure.ts";
import { partsOfScreen, type Screen } from "./screen.ts";
import { screenEntries } from "./screen_entries.ts";
import { storageOf } from "./storage.ts";

export interface Requester {
  readonly base: Screen;
  readonly overlays: readonly Overlay[];
}

export function screensOf({ base, overlays }: Requester): Screen[] {
  return [base, ...overlays.map(({ screen }) => screen)];
}

export function requesterText(requester: Requester, model: Model, library: CopyLibrary): string {
  const { base, overlays } = requester;
  const screens = screensOf(requester);
  const entries = screens.flatMap((screen) => screenEntries(screen, screen === base, library));
  const procedure = procedureOf(base, overlays, model);
  const subscripts = ["LINE-NO", "ROW-NO"]
    .filter((name) => procedure.some((line) => line.includes(` ${name}`)));
  const parts = [
    heading(base, model),
    environment(screens, model),
    [
      ...code(0, "DATA DIVISION."),
      ...code(0, "WORKING-STORAGE SECTION."),
      ...screens.flatMap((screen) => storageOf(screen, model, library)),
      ...subscripts.flatMap((name) => code(0, `01  ${name} PIC 9(5) COMP.`)),
      ...code(0, '01  DONE-FLAG PIC X VALUE "N".'),
      ...code(1, '88  ENTRY-DONE VALUE "Y".'),
    ],
    [...code(0, "SCREEN SECTION."), ...entries],
    procedure,
  ];
  return parts.map((lines) => lines.map((line) => `${line}\n`).join("")).join("\n");
}

function heading({ form, stem }: Screen, model: Model): string[] {
  return [
    "?ANSI",
    ...comment(0, titleOf(form, model)),
    ...comment(0, GENERATED),
    ...comment(0, "Copy this skeleton, then fill in the paragraph of each key."),
    ...comment(0, "Comments marked blockform let an import give back what the clauses cannot say."),
    ...code(0, "IDENTIFICATION DIVISION."),
    ...code(0, `PROGRAM-ID. ${stem}-REQ.`),
  ];
}

function environment(screens: readonly Screen[], model: Model): string[] {
  const fields = screens.flatMap(partsOfScreen)
    .flatMap((part) => part.kind === "table" ? part.columns : part.kind === "field" ? [part] : []);
  const attributes = [
    ...screens.flatMap(({ layout }) => layout.form.items.flatMap(videoNamesOf)),
    ...fields.flatMap(({ clauses }) => clauses.mnemonics),
  ];
  const names = [
    ...new Set([
      ...screens.flatMap((screen) => keysOf(screen, model))
        .map(({ stem, systemName }) => `${stem}-KEY IS ${systemName}`),
      ...attributes.map((name) => `${name} IS ${name}`),
    ]),
    ...screens[0].form.decimalComma ? ["DECIMAL-POINT IS COMMA"] : [],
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
