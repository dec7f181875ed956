/** Where everything stands in a form's record. The copybook declares it, and the table tells it. */
import { MAX_DIGITS } from "../../cobol/data_items.ts";
import type { NumberShape } from "../../cobol/data_picture.ts";
import { entryOf, valueOf } from "../../form/field_text.ts";
import { formatOf } from "../../form/formats/format.ts";
import type { Field } from "../../form/schema.ts";
import { type Member, membersOf } from "../../session/cells.ts";
import { type FormPlan, initialText, type Plan } from "../plan.ts";

/** The sizes that the runtime counts on. A key's holds the name of any key of any terminal. */
export const KEY_SIZE = 20;
export const NUMBER_SIZE = 5;
export const STYLE_SIZE = 40;

/** Offsets count from 1, as COBOL's do. */
export interface RecordLayout {
  readonly members: readonly RecordMember[];
  /** The cursor's row follows the fields, and the styles follow that. */
  readonly cursorRowOffset: number;
  readonly size: number;
}

export interface RecordMember extends Member {
  /** A table starts with its count. */
  readonly offset: number;
  /** The size of one row. */
  readonly stride: number;
  readonly items: readonly RecordItem[];
}

export interface RecordItem {
  readonly field: Field;
  /** In the first row. */
  readonly offset: number;
  readonly size: number;
  /** For a numeric item, whose sign takes a character of its own. */
  readonly number?: NumberShape;
}

export function recordOf({ messageSize }: Plan, { layout }: FormPlan): RecordLayout {
  const start = 1 + KEY_SIZE + messageSize + NUMBER_SIZE;
  let next = start;
  const members = [...membersOf(layout).values()].map((member): RecordMember => {
    const offset = next;
    const firstRow = offset + (member.table ? NUMBER_SIZE : 0);
    let stride = 0;
    const items = member.fields.map((field) => {
      const item = { field, offset: firstRow + stride, ...shapeOf(field) };
      stride += item.size + (formatOf(field) ? field.length : 0);
      return item;
    });
    next = firstRow + stride * member.rows;
    return { ...member, offset, stride, items };
  });
  // A group cannot be empty.
  const cursorRowOffset = Math.max(next, start + 1);
  const values = members.reduce((count, { fields, rows }) => count + fields.length * rows, 0);
  return {
    members,
    cursorRowOffset,
    size: cursorRowOffset - 1 + NUMBER_SIZE + values * STYLE_SIZE,
  };
}

function shapeOf(field: Field): Pick<RecordItem, "size" | "number"> {
  const format = formatOf(field);
  if (!format) return { size: field.length };
  if (format.kind === "mask") return { size: format.places.length };
  if (format.kind === "date") return { size: (format.hasDay ? "YYYY-MM-DD" : "YYYY-MM").length };
  const { wholeDigits: whole, decimals } = format;
  if (whole + decimals > MAX_DIGITS) return { size: whole + decimals + "-0.".length };
  return { size: 1 + whole + decimals, number: { whole, decimals, isSigned: true } };
}

/** A typed field's first value is written as an entry would give it: `7.50` for `7.5`. */
export function initialValue(plan: Plan, field: Field, copy: number): string {
  const text = initialText(plan, field, copy);
  return formatOf(field) || field.column ? valueOf(field, entryOf(field, text)) : text;
}
