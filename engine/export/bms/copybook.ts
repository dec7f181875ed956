/** The symbolic map, laid out as CICS lays it out from the mapset. */
import type { Table } from "../../form/tables.ts";
import { code, comment, MAX_WORD } from "../cobol/format.ts";
import { GENERATED, titleOf } from "../comments.ts";
import { Names } from "../names.ts";
import type { BmsMap, LabelledField } from "./map.ts";
import { rulesInMap } from "./rules.ts";

/** The bytes that TIOAPFX=YES keeps for CICS before the first field. */
const PREFIX = 12;
/** Before each field's data stand its length, its flag, and a byte for each extended attribute. */
const LENGTH_AND_FLAG = 3;
const EXTENDED_LETTERS = [..."CPHV"];
const HEADER = LENGTH_AND_FLAG + EXTENDED_LETTERS.length;

export function copybookText(map: BmsMap): string {
  const { name, layout, model } = map;
  const fields = map.fields.filter(({ label }) => label !== "");
  const tableNames = new Names({ separator: "-", letterCase: "upper", maxLength: MAX_WORD - 2 });
  return [
    ...comment(0, GENERATED),
    ...comment(0, titleOf(layout.form, model)),
    ...entry(1, `${name}I`),
    ...entry(2, `FILLER PIC X(${PREFIX})`),
    ...fields.flatMap((field) => occurring(field, `${field.label}D`, inputEntries)),
    ...entry(1, `${name}O REDEFINES ${name}I`),
    ...entry(2, `FILLER PIC X(${PREFIX})`),
    ...fields.flatMap((field, index) => occurring(field, `DFHMS${index + 1}`, outputEntries)),
    ...layout.tables.flatMap((table) => tableRecord(table, name, fields, tableNames)),
    "",
  ].join("\n");
}

function entry(level: number, text: string): string[] {
  return code(level - 1, `0${level}  ${text}.`);
}

function occurring(
  field: LabelledField,
  group: string,
  entriesOf: (field: LabelledField, level: number) => string[],
): string[] {
  if (!field.occurs) return entriesOf(field, 2);
  return [...entry(2, `${group} OCCURS ${field.occurs} TIMES`), ...entriesOf(field, 3)];
}

function inputEntries({ label, length, slot }: LabelledField, level: number): string[] {
  const { picin = `X(${length})` } = rulesInMap(slot!.field);
  return [
    ...entry(level, `${label}L COMP PIC S9(4)`),
    ...entry(level, `${label}F PIC X`),
    ...entry(level, `FILLER REDEFINES ${label}F`),
    ...entry(level + 1, `${label}A PIC X`),
    ...entry(level, `FILLER PIC X(${EXTENDED_LETTERS.length})`),
    ...entry(level, `${label}I PIC ${picin}`),
  ];
}

function outputEntries({ label, length, slot }: LabelledField, level: number): string[] {
  const { picout = `X(${length})` } = rulesInMap(slot!.field);
  return [
    ...entry(level, `FILLER PIC X(${LENGTH_AND_FLAG})`),
    ...EXTENDED_LETTERS.flatMap((letter) => entry(level, `${label}${letter} PIC X`)),
    ...entry(level, `${label}O PIC ${picout}`),
  ];
}

/**
 * BMS cannot repeat a row of several fields, so a third record lays an OCCURS over their storage.
 * That needs the rows to follow one another in it, with no other field among them.
 */
function tableRecord(
  table: Table,
  map: string,
  fields: readonly LabelledField[],
  names: Names,
): string[] {
  const cells = fields.filter(({ slot }) => slot!.field.column?.table === table.name);
  const first = fields.indexOf(cells[0]);
  if (cells.some((cell, index) => cell.occurs || fields[first + index] !== cell)) return [];
  const before = fields.slice(0, first)
    .reduce((sum, { length, occurs = 1 }) => sum + (HEADER + length) * occurs, PREFIX);
  const columns = cells.filter(({ slot }) => slot!.copy === 0).flatMap(({ slot, length }) => {
    const name = names.take(`${table.name} ${slot!.field.column!.name}`);
    const { picout } = rulesInMap(slot!.field);
    return [
      ...entry(3, `${name}-L COMP PIC S9(4)`),
      ...entry(3, `${name}-A PIC X`),
      ...EXTENDED_LETTERS.flatMap((letter) => entry(3, `${name}-${letter} PIC X`)),
      ...entry(3, `${name}-I PIC X(${length})`),
      ...entry(3, `${name}-O REDEFINES ${name}-I PIC ${picout ?? `X(${length})`}`),
    ];
  });
  const stem = names.take(`${map} ${table.name}`, MAX_WORD - "-TABLE".length);
  return [
    ...entry(1, `${stem}-TABLE REDEFINES ${map}I`),
    ...entry(2, `FILLER PIC X(${before})`),
    ...entry(2, `${stem}-ROW OCCURS ${table.rows} TIMES`),
    ...columns,
  ];
}
