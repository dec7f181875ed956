/** The names of a form's file, record, constants and procedures. */
import type { Field } from "../../form/schema.ts";
import type { Table } from "../../form/tables.ts";
import { type Member, membersOf } from "../../session/cells.ts";
import { GuardianNames, Names, wordsOf } from "../names.ts";
import type { FormPlan, Plan } from "../plan.ts";
import { IDENTIFIERS } from "./syntax.ts";

export const SUPPORT_FILE = "bform";
export const MAIN_FILE = "main";
/** Starts every name of the support code. */
const SUPPORT_PREFIX = "bf";
const MAX_PREFIX = 12;
const MAX_FILE_NAME = 8;

// deno-fmt-ignore
const PROCEDURES = [
  "init", "paint", "show", "key", "decode", "check", "resume", "ask", "describe", "restyle",
] as const;

export interface TalForm extends FormPlan {
  /** From 1. */
  readonly number: number;
  readonly file: string;
  readonly template: string;
  readonly procedures: Readonly<Record<typeof PROCEDURES[number], string>>;
  /** The LITERAL of each of the form's keys. */
  readonly keys: ReadonlyMap<string, string>;
  readonly members: readonly TalMember[];
  /** Every field, in the order of its places. */
  readonly fields: ReadonlyMap<Field, TalField>;
}

/** A field or a table, as a member of the record. */
export interface TalMember extends Omit<Member, "table"> {
  readonly identifier: string;
  readonly table?: Table & { readonly count: string };
}

export interface TalField {
  /** The LITERAL that numbers it, or its first copy or row, as a place for the cursor. */
  readonly place: string;
  readonly number: number;
  /** A table's last page has places even past the table's end. */
  readonly placeCount: number;
  /** The name of its array. Undefined for the field that tells a page, which has no value. */
  readonly array?: string;
  /** The substructure that repeats that array. */
  readonly within?: string;
}

export function nameForms({ forms }: Plan): TalForm[] {
  const prefixes = new Names({ ...IDENTIFIERS, reserved: [SUPPORT_PREFIX] });
  const globals = new Names(IDENTIFIERS);
  const files = new GuardianNames(MAX_FILE_NAME, [SUPPORT_FILE, MAIN_FILE]);
  return forms.map((plan, index): TalForm => {
    const words = wordsOf(plan.form.name).join(" ").replace(`${SUPPORT_PREFIX} `, SUPPORT_PREFIX);
    const prefix = prefixes.take(words, MAX_PREFIX);
    const global = (name: string): string => globals.take(`${prefix} ${name}`);
    const members = nameMembers(plan);
    return {
      ...plan,
      number: index + 1,
      file: files.take(prefix),
      template: global("def"),
      procedures: Object.fromEntries(
        PROCEDURES.map((name) => [name, global(name)]),
      ) as TalForm["procedures"],
      keys: new Map(plan.layout.keys.map(({ key }) => [key, global(key)])),
      members,
      fields: nameFields(plan, members, global),
    };
  });
}

/** One of a field's values in the record called `rec`. */
export function valueIn({ array, within }: TalField, index: string | number): string {
  return within ? `rec.${within}[${index}].${array}` : `rec.${array}`;
}

function nameMembers({ layout }: FormPlan): TalMember[] {
  const record = new Names(IDENTIFIERS);
  const members = [...membersOf(layout).values()];
  // A table's count gives way to a field that has its name.
  const identifiers = members.map(({ name }) => record.take(name));
  return members.map(({ table, ...member }, i) => ({
    ...member,
    identifier: identifiers[i],
    table: table && { ...table, count: record.take(`${member.name} count`) },
  }));
}

function nameFields(
  { form }: FormPlan,
  members: readonly TalMember[],
  global: (name: string) => string,
): TalForm["fields"] {
  const stored = new Map(members.flatMap(({ fields, identifier, table, rows }) => {
    const columns = new Names(IDENTIFIERS);
    return fields.map((field): [Field, Omit<TalField, "place" | "number">] => {
      if (table) {
        const placeCount = Math.ceil(rows / table.rows) * table.rows;
        return [field, { placeCount, within: identifier, array: columns.take(field.column!.name) }];
      }
      const names = field.repeat ? { within: identifier, array: "text" } : { array: identifier };
      return [field, { placeCount: rows, ...names }];
    });
  }));
  const fields = form.items.filter((item) => item.kind === "field");
  // Inputs choose their names first, as they did before protected fields had any.
  const byChoice = fields.toSorted((a, b) => Number(!!a.protected) - Number(!!b.protected));
  const places = new Map(byChoice.map((field) => [field, global(`at ${field.name}`)]));
  let next = 1;
  return new Map(fields.map((field) => {
    const named = { placeCount: 1, ...stored.get(field), place: places.get(field)!, number: next };
    next += named.placeCount;
    return [field, named];
  }));
}
