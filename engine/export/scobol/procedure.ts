/** A requester's procedure division: it shows each screen, accepts it, and has a paragraph a key. */
import { FIELD_SUFFIX } from "../../cobol/screen/entry.ts";
import { spellLiteral } from "../../cobol/screen/rule_clauses.ts";
import { systemNameOf } from "../../cobol/screen/system_names.ts";
import { type FormKey, PAGING_KEYS } from "../../form/schema.ts";
import type { Model } from "../../terminals/model.ts";
import { code, comment } from "../cobol/format.ts";
import { hidesZero, type ScreenField } from "./field.ts";
import { entry } from "./format.ts";
import { ADVISORY_STEM } from "./names.ts";
import { isPaged, partsOfScreen, type Screen, type ScreenTable } from "./screen.ts";
import { hasData, inAllRows, rowsHeld } from "./storage.ts";

/** An overlay screen, and the area of the base screen that it goes in. */
export interface Overlay {
  readonly screen: Screen;
  readonly area: string;
}

export interface Key extends FormKey {
  readonly systemName: string;
  /** `F1`, which starts the names of its mnemonic and its paragraph. */
  readonly stem: string;
  /** It ends the ACCEPT without reading the fields. */
  readonly escapes: boolean;
}

/** In the order of TERMINATION-STATUS: those that check the input, then those that escape. */
export function keysOf({ layout }: Screen, model: Model): Key[] {
  const keys = layout.keys.map((key) => {
    const systemName = systemNameOf(key.key, model);
    const escapes = !!key.cancel || key.validate === false;
    return { ...key, systemName, stem: systemName.replace("-KEY", ""), escapes };
  });
  return keys.filter((key, i) => keys.findIndex(({ stem }) => stem === key.stem) === i)
    .toSorted((a, b) => Number(a.escapes) - Number(b.escapes));
}

export function procedureOf(base: Screen, overlays: readonly Overlay[], model: Model): string[] {
  const screens = [base, ...overlays.map(({ screen }) => screen)];
  return [
    ...code(0, "PROCEDURE DIVISION."),
    ...code(0, "MAIN-LINE."),
    ...sentences(
      ...screens.flatMap(firstMoves),
      `DISPLAY BASE ${base.name}`,
      "PERFORM ASK-OPERATOR UNTIL ENTRY-DONE",
    ),
    ...code(0, "MAIN-EXIT."),
    ...sentences("EXIT PROGRAM"),
    ...new Dialogue(base, model).paragraphs(),
    ...overlays.flatMap(({ screen, area }) => new Dialogue(screen, model, area).paragraphs()),
    ...screens.flatMap(tablesOf).flatMap(tableParagraphs),
  ];
}

function sentences(...texts: string[]): string[] {
  return texts.flatMap((text) => code(1, `${text}.`));
}

function paragraph(name: string, ...lines: string[][]): string[] {
  return ["", ...code(0, `${name}.`), ...lines.flat()];
}

function forEachLine(name: string, count: number): string {
  return `PERFORM ${name} VARYING LINE-NO FROM 1 BY 1 UNTIL LINE-NO > ${count}`;
}

function tablesOf(screen: Screen): ScreenTable[] {
  return partsOfScreen(screen).filter((part) => part.kind === "table");
}

/** The copies of an item that OCCURS can have no VALUE of their own. */
function firstMoves(screen: Screen): string[] {
  return partsOfScreen(screen).flatMap((part) => {
    if (part.kind === "drawing") return [];
    if (part.kind === "field") return part.field.repeat ? movesOfEachCopy(part) : [];
    return [
      forEachLine(`${part.stem}-CLEAR-ROW`, rowsHeld(part)),
      ...part.columns.filter(hasList)
        .flatMap((column) => movesOfEachCopy(column, isPaged(part) ? inAllRows : String)),
    ];
  });
}

function hasList({ field }: ScreenField): boolean {
  return Array.isArray(field.initial);
}

function movesOfEachCopy(
  { field, firstValues, dataNames }: ScreenField,
  nameOf: (data: string) => string = String,
): string[] {
  return firstValues.flatMap((first, i) =>
    first
      ? `MOVE ${spellLiteral(first, field.decimalComma)} TO ${nameOf(dataNames[0])} (${i + 1})`
      : []
  );
}

/** The paragraphs that ask one screen. An overlay's have its stem in their names. */
class Dialogue {
  readonly #name: string;
  readonly #keys: readonly Key[];
  /** The table that the paging keys turn. */
  readonly #paged: ScreenTable | undefined;

  constructor(private readonly screen: Screen, model: Model, private readonly area?: string) {
    this.#name = screen.name;
    this.#keys = keysOf(screen, model);
    this.#paged = tablesOf(screen).find(isPaged);
  }

  paragraphs(): string[] {
    const { screen: { form, stem }, area } = this;
    const timeout = form.scobol?.timeout;
    const phrase = (lead: string, escapes: boolean, ...more: string[]): string[] => {
      const keys = this.#keys.filter((key) => key.escapes === escapes);
      const conditions = [...keys.map((key) => `${key.stem}-KEY`), ...more];
      return conditions.length > 0 ? [`${lead} ${conditions.join(", ")}`] : [];
    };
    const endings = [...this.#keys.map((key) => key.stem), ...timeout ? ["TIMEOUT"] : []];
    const paged = tablesOf(this.screen).filter(isPaged);
    return [
      ...paragraph(
        area ? `ASK-${stem}` : "ASK-OPERATOR",
        area ? comment(1, "PERFORM this from a key's paragraph.") : [],
        sentences(...paged.map((table) => `PERFORM ${table.stem}-LOAD-PAGE`)),
        area ? sentences(`DISPLAY OVERLAY ${this.#name} AT ${area}`) : [],
        this.#displays(),
        entry(1, `ACCEPT ${this.#name}`, [
          ...phrase("UNTIL", false),
          ...phrase("ESCAPE ON", true, ...timeout ? [`TIMEOUT ${timeout}`] : []),
        ]),
        sentences(...paged.map((table) => `PERFORM ${table.stem}-SAVE-PAGE`)),
        entry(1, "PERFORM ONE OF", [
          ...endings.map((ending) => this.#paragraphFor(ending)),
          "DEPENDING ON TERMINATION-STATUS",
        ]),
      ),
      ...this.#keys.flatMap((key) => paragraph(this.#paragraphFor(key.stem), this.#action(key))),
      ...timeout
        ? paragraph(this.#paragraphFor("TIMEOUT"), this.#ending("No key was pressed."))
        : [],
      ...this.#fields().filter((one) => one.field.repeat && hidesZero(one))
        .flatMap((one) => paragraph(showParagraph(one), showUnlessZero(one, " (LINE-NO)"))),
    ];
  }

  #paragraphFor(ending: string): string {
    return `${this.area ? this.screen.stem.slice(0, 17) + "-" : ""}ON-${ending}`;
  }

  #fields(): ScreenField[] {
    return partsOfScreen(this.screen).filter((part) => part.kind === "field");
  }

  #displays(): string[] {
    const hidden = this.#fields().filter(hidesZero);
    if (hidden.length === 0) return sentences(`DISPLAY ${this.#name}`);
    const others = [
      ...this.#fields().filter((one) => one.clauses.from && !hidesZero(one)).map(({ name }) =>
        name
      ),
      ...tablesOf(this.screen).flatMap(({ stem, columns, more }) => [
        ...columns.map(({ name }) => name),
        ...more ? [`${stem}-MORE${FIELD_SUFFIX}`] : [],
      ]),
      ...this.screen.advisory ? [ADVISORY_STEM + FIELD_SUFFIX] : [],
    ];
    return [
      ...others.length > 0 ? sentences(`DISPLAY ${others.join(", ")}`) : [],
      ...comment(1, "A zero would show as digits that the operator never typed."),
      ...hidden.flatMap((one) =>
        one.field.repeat
          ? sentences(forEachLine(showParagraph(one), one.field.repeat.count))
          : showUnlessZero(one, "")
      ),
    ];
  }

  #action({ key, label, escapes }: Key): string[] {
    if (this.#paged && PAGING_KEYS.includes(key)) {
      return this.#turn(this.#paged, key === "PageDown");
    }
    const advice = !escapes && hasData(this.screen)
      ? `${this.screen.stem}-DATA holds the entry. SEND it to a server here.`
      : "No field has been read.";
    return this.#ending(label ? `${label}: ${advice}` : advice);
  }

  #ending(advice: string): string[] {
    const end = this.area ? `DISPLAY OVERLAY SPACES AT ${this.area}` : 'MOVE "Y" TO DONE-FLAG';
    return [...comment(1, advice), ...sentences(end)];
  }

  /** Only the lines in use are displayed, so the base screen is displayed again to clear the rest. */
  #turn(screenTable: ScreenTable, isForward: boolean): string[] {
    const { stem, table: { rows } } = screenTable;
    const [test, step] = isForward
      ? [`< ${rowsHeld(screenTable) - rows}`, `ADD ${rows} TO`]
      : ["> 0", `SUBTRACT ${rows} FROM`];
    return entry(1, `IF ${stem}-TOP ${test}`, [
      `${step} ${stem}-TOP`,
      ...this.area ? [] : [`DISPLAY BASE ${this.#name}`],
    ]);
  }
}

function showParagraph({ name }: ScreenField): string {
  return `SHOW-${name.replace(/-FLD$/, "").slice(-25).replace(/^-/, "")}`;
}

function showUnlessZero({ name, clauses: { from } }: ScreenField, subscript: string): string[] {
  return [
    ...code(1, `IF ${from}${subscript} = ZERO`),
    ...code(2, `DISPLAY " " IN ${name}${subscript}`),
    ...code(1, "ELSE"),
    ...code(2, `DISPLAY ${name}${subscript}.`),
  ];
}

function tableParagraphs(screenTable: ScreenTable): string[] {
  const { table: { rows }, stem, counter, columns } = screenTable;
  const clear = (line: string): string[] =>
    columns.flatMap((column) => {
      const { field, dataNames, isNumeric, firstValues } = column;
      const first = !hasList(column) && firstValues[0];
      const value = first ? spellLiteral(first, field.decimalComma) : isNumeric ? "ZERO" : "SPACES";
      return dataNames.flatMap((name) => sentences(`MOVE ${value} TO ${name} (${line})`));
    });
  if (!isPaged(screenTable)) return paragraph(`${stem}-CLEAR-ROW`, clear("LINE-NO"));
  const [line, row] = [`${stem}-LINE (LINE-NO)`, `${stem}-ROW (ROW-NO)`];
  const findRow = `ADD ${stem}-TOP, LINE-NO GIVING ROW-NO`;
  const findEnd = `ADD ${stem}-TOP, ${rows} GIVING ROW-NO`;
  return [
    ...paragraph(
      `${stem}-CLEAR-ROW`,
      clear("1"),
      sentences(`MOVE ${stem}-LINE (1) TO ${stem}-ROW (LINE-NO)`),
    ),
    ...paragraph(
      `${stem}-LOAD-PAGE`,
      sentences(`MOVE 0 TO ${counter}`, forEachLine(`${stem}-LOAD-LINE`, rows)),
      sentences(`MOVE SPACES TO ${stem}-MORE`),
      entry(1, `IF ${stem}-COUNT > ROW-NO`, [`MOVE "More" TO ${stem}-MORE`]),
    ),
    ...paragraph(
      `${stem}-LOAD-LINE`,
      sentences(findRow, `MOVE ${row} TO ${line}`),
      entry(1, `IF ROW-NO NOT > ${stem}-COUNT`, [`MOVE LINE-NO TO ${counter}`]),
    ),
    ...paragraph(
      `${stem}-SAVE-PAGE`,
      sentences(forEachLine(`${stem}-SAVE-LINE`, rows), findEnd),
      comment(1, "The count ends on this page, unless a later one is in use."),
      entry(
        1,
        `IF ${stem}-COUNT NOT > ROW-NO AND (${counter} > 0 OR ${stem}-COUNT > ${stem}-TOP)`,
        [`ADD ${stem}-TOP, ${counter} GIVING ${stem}-COUNT`],
      ),
    ),
    ...paragraph(`${stem}-SAVE-LINE`, sentences(findRow, `MOVE ${line} TO ${row}`)),
  ];
}
