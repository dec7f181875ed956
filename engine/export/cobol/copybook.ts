/** A form's record, as its caller sees it. */
import { numberPicture } from "../../cobol/data_items.ts";
import { readDecimal } from "../../form/formats/decimal.ts";
import { formatOf } from "../../form/formats/format.ts";
import { summaryOf, titleOf } from "../comments.ts";
import type { Plan } from "../plan.ts";
import type { ExportedFile } from "../target.ts";
import { type Warning, warningText } from "../warnings.ts";
import { code, comment, valued } from "./format.ts";
import type { FieldNames, NamedForm } from "./naming.ts";
import {
  initialValue,
  KEY_SIZE,
  NUMBER_SIZE,
  type RecordItem,
  type RecordLayout,
  type RecordMember,
  STYLE_SIZE,
} from "./record.ts";
import { cobolFile, dataEntry, hexLiteral, levelAt, type Lines, literalParts } from "./syntax.ts";

/** COBOL-85's limit; and the bytes that a hexadecimal literal can have on one line. */
const LONGEST_LITERAL = 160;
const LONGEST_HEX = 28;
const AS_TYPED = "A date is YYYY-MM-DD, and a mask's item has no fixed characters. An AS-TYPED " +
  "item tells an empty field from one with a value, and keeps a malformed entry.";
const NUMBER = `PIC 9(${NUMBER_SIZE}) VALUE ZERO`;

export function copybook(
  plan: Plan,
  named: NamedForm,
  { members }: RecordLayout,
  warnings: readonly Warning[],
): ExportedFile {
  const { form, stem, program, names, keyConditions, cursorConditions } = named;
  const purpose = [
    titleOf(form, plan.model),
    `CALL "${program}" USING ${names.record} asks it until the values are valid or cancelled.`,
    'CALL "BF-CLOSE" after the last form.',
    ...warnings.map(warningText),
  ];
  const fields = members.flatMap((member) => memberEntries(plan, named, member));
  const styles = members.flatMap(({ fields, rows }) =>
    fields.flatMap((field) => {
      const occurs = field.repeat ? ` OCCURS ${rows}` : "";
      return dataEntry(2, `${named.fields.get(field)!.style} PIC X(${STYLE_SIZE})${occurs}`);
    })
  );
  return cobolFile(`${stem}.cpy`, purpose, [
    ...dataEntry(0, names.record),
    ...comment(1, "Out: the key that ended the entry."),
    ...dataEntry(1, `${names.key} PIC X(${KEY_SIZE}) VALUE SPACES`),
    ...keyConditions.flatMap(([name, key]) => condition(2, name, `"${key}"`)),
    ...condition(2, names.dropped, "SPACES"),
    ...comment(1, "In: a message, and the cursor's field. The call clears both."),
    ...dataEntry(1, `${names.message} PIC X(${plan.messageSize}) VALUE SPACES`),
    ...dataEntry(1, `${names.cursor} ${NUMBER}`),
    ...cursorConditions.flatMap(([name, slot]) => condition(2, name, String(slot))),
    ...comment(1, "In and out: the values. Text is at the left of its item."),
    ...members.some(({ fields }) => fields.some(formatOf)) ? comment(1, AS_TYPED) : [],
    ...dataEntry(1, names.fields),
    ...fields.length > 0 ? fields : dataEntry(2, "FILLER PIC X VALUE SPACE"),
    ...comment(
      1,
      'In: the cursor\'s row in a table, from 1; and words such as "PROTECTED DIM" ' +
        "that change a field for one call. The call clears them.",
    ),
    ...dataEntry(1, `${names.cursorRow} ${NUMBER}`),
    ...styles.length > 0 ? [...dataEntry(1, `${names.styles} VALUE SPACES`), ...styles] : [],
  ]);
}

function condition(depth: number, name: string, value: string): Lines {
  return code(depth, `88  ${name} VALUE ${value}.`);
}

function memberEntries(plan: Plan, named: NamedForm, member: RecordMember): Lines {
  const { name, table, rows, items } = member;
  if (!table) return fieldEntries(plan, named.fields.get(items[0].field)!, items[0], rows);
  const names = named.tables.get(name)!;
  return [
    ...comment(2, "A table: how many rows are in use, and the rows."),
    ...dataEntry(2, `${names.count} ${NUMBER}`),
    ...dataEntry(2, `${names.rows} OCCURS ${rows}`),
    ...items.flatMap((item) => {
      const value = Array.isArray(item.field.initial) ? "" : initialValue(plan, item.field, 0);
      return [
        ...comment(3, summaryOf(item.field)),
        ...itemEntries(3, named.fields.get(item.field)!, item, ["", ""], value),
      ];
    }),
  ];
}

function fieldEntries(plan: Plan, names: FieldNames, item: RecordItem, rows: number): Lines {
  const { field } = item;
  const values = Array.from({ length: rows }, (_, copy) => initialValue(plan, field, copy));
  const value = names.list ? undefined : values[0];
  const redefines = names.list ? ` REDEFINES ${names.list}` : "";
  const occurs = field.repeat ? ` OCCURS ${rows}` : "";
  return [
    ...comment(2, summaryOf(field)),
    ...names.list
      ? [...dataEntry(2, names.list), ...values.flatMap((one) => listEntries(names, item, one))]
      : [],
    ...names.asTyped && occurs
      ? [
        ...dataEntry(2, `FILLER${redefines}${occurs}`),
        ...itemEntries(3, names, item, ["", ""], value),
      ]
      : itemEntries(2, names, item, [redefines, occurs], value),
  ];
}

/** Each is empty, or has a space before it. */
type Clauses = readonly [redefines: string, occurs: string];

/** Without a value, the item has no VALUE clause. */
function itemEntries(
  depth: number,
  { item: name, asTyped }: FieldNames,
  { field, size, number }: RecordItem,
  more: Clauses,
  value: string | undefined,
): Lines {
  const clause = (literal: string): string => value === undefined ? "" : ` VALUE ${literal}`;
  const own = number
    ? dataEntry(
      depth,
      `${name} PIC ${numberPicture(number)} SIGN LEADING SEPARATE${clause(value || "ZERO")}`,
    )
    : textEntries(depth, name, more, size, value);
  if (!asTyped) return own;
  return [
    ...own,
    ...dataEntry(
      depth,
      `${asTyped.item} PIC X(${field.length})${clause(value ? "LOW-VALUES" : "SPACES")}`,
    ),
    ...number ? condition(depth + 1, asTyped.isEmpty, "SPACES") : [],
    ...number ? condition(depth + 1, asTyped.hasValue, "LOW-VALUES") : [],
  ];
}

function textEntries(
  depth: number,
  name: string,
  [redefines, occurs]: Clauses,
  size: number,
  value: string | undefined,
): Lines {
  const head = `${name}${redefines} PIC X(${size})${occurs}`;
  if (!value) return dataEntry(depth, value === undefined ? head : `${head} VALUE SPACES`);
  const isPrintable = /^[ -~]+$/.test(value);
  if (isPrintable && value.length <= LONGEST_LITERAL) {
    return valued(depth, `${levelAt(depth)}  ${head}`, value);
  }
  if (value.length <= LONGEST_HEX) return dataEntry(depth, `${head} VALUE ${hexLiteral(value)}`);
  return [...dataEntry(depth, name + occurs), ...fillers(depth + 1, value, size)];
}

/** One copy's first value, in the characters that its items would hold. */
function listEntries(
  { asTyped }: FieldNames,
  { field, size, number }: RecordItem,
  value: string,
): Lines {
  const { isNegative = false, whole = "", fraction = "" } = readDecimal(value) ?? {};
  const held = !number ? value : (isNegative ? "-" : "+") + whole.padStart(number.whole, "0") +
    fraction.padEnd(number.decimals, "0");
  return [
    ...fillers(3, held, size),
    ...asTyped
      ? dataEntry(3, `FILLER PIC X(${field.length}) VALUE ${value ? "LOW-VALUES" : "SPACES"}`)
      : [],
  ];
}

/** The last is long enough to pad the text to its size. */
function fillers(depth: number, text: string, size: number): Lines {
  const parts = text ? literalParts(text) : [{ literal: "SPACES", size: 0 }];
  return parts.flatMap((part, i) => {
    const padding = i === parts.length - 1 ? size - text.length : 0;
    return dataEntry(depth, `FILLER PIC X(${part.size + padding}) VALUE ${part.literal}`);
  });
}
