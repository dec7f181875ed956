/** A screen's items in working storage. */
import { DATA_SUFFIX } from "../../cobol/screen/entry.ts";
import { spellLiteral } from "../../cobol/screen/rule_clauses.ts";
import type { Form } from "../../form/schema.ts";
import { keyLegend } from "../../session/legend.ts";
import type { Model } from "../../terminals/model.ts";
import { code, comment, valued } from "../cobol/format.ts";
import { plainText } from "../comments.ts";
import type { ScreenField } from "./field.ts";
import type { CopyLibrary } from "./library.ts";
import { ADVISORY_STEM } from "./names.ts";
import { isPaged, type Part, partsOfScreen, type Screen, type ScreenTable } from "./screen.ts";

const COUNT = "PIC 9(4) VALUE ZERO.";

export function storageOf(screen: Screen, model: Model, library: CopyLibrary): string[] {
  const { layout, stem, groups, advisory } = screen;
  const items = groups.flatMap(({ include, parts }) => {
    const lines = parts.flatMap(itemsOf);
    if (!include || lines.length === 0) return lines;
    return code(1, `COPY ${library.sectionFor((include.form as Form).name, "-DATA", lines)}.`);
  });
  const legend = plainText(keyLegend(layout, model)).slice(0, advisory?.length);
  return [
    ...items.length > 0 ? [...code(0, `01  ${stem}-DATA.`), ...items] : [],
    ...advisory
      ? valued(0, `01  ${ADVISORY_STEM}${DATA_SUFFIX} PIC X(${advisory.length})`, legend || " ")
      : [],
  ];
}

export function hasData(screen: Screen): boolean {
  return partsOfScreen(screen).some(({ kind }) => kind !== "drawing");
}

/** Whole pages, since the operator can fill every line of the last. */
export function rowsHeld({ table: { rows, max } }: ScreenTable): number {
  return Math.ceil(max / rows) * rows;
}

/** A column's data item among all the rows of a table of several pages. */
export function inAllRows(data: string): string {
  return `${data.replace(/-WS$/, "").slice(0, 26)}-ALL`;
}

function itemsOf(part: Part): string[] {
  if (part.kind === "drawing") return [];
  if (part.kind === "table") return tableItems(part);
  return part.dataNames.flatMap((name) => fieldItem(part, name));
}

function fieldItem(screenField: ScreenField, name: string): string[] {
  const { field, dataPicture, isNumeric, firstValues: [first] } = screenField;
  const item = `${name} PIC ${dataPicture}`;
  const empty = isNumeric ? "ZERO" : "SPACES";
  if (field.repeat) {
    return [
      ...code(1, `05  FILLER VALUE ${empty}.`),
      ...code(2, `10  ${item} OCCURS ${field.repeat.count} TIMES.`),
    ];
  }
  if (first && !isNumeric) return valued(1, `05  ${item}`, first.text);
  return code(1, `05  ${item} VALUE ${first ? spellLiteral(first, field.decimalComma) : empty}.`);
}

/** The screen has the lines of one page. A table of several pages keeps all its rows apart. */
function tableItems(screenTable: ScreenTable): string[] {
  const { table, stem, counter, columns } = screenTable;
  const row = (name: string, count: number, nameOf: (data: string) => string): string[] => [
    ...code(1, `05  ${name} OCCURS ${count} TIMES.`),
    ...columns.flatMap(({ dataNames, dataPicture }) =>
      dataNames.flatMap((data) => code(2, `10  ${nameOf(data)} PIC ${dataPicture}.`))
    ),
  ];
  const page = [...code(1, `05  ${counter} ${COUNT}`), ...row(`${stem}-LINE`, table.rows, String)];
  if (!isPaged(screenTable)) return page;
  return [
    ...comment(1, "All the rows, and how many are in use."),
    ...code(1, `05  ${stem}-COUNT ${COUNT}`),
    ...row(
      `${stem}-ROW`,
      rowsHeld(screenTable),
      inAllRows,
    ),
    ...comment(1, "The page on show, and how many rows come before it."),
    ...code(1, `05  ${stem}-TOP ${COUNT}`),
    ...code(1, `05  ${stem}-MORE PIC X(4) VALUE SPACES.`),
    ...page,
  ];
}
