/** The names of one export to COBOL. A form's start with its stem, and the runtime's with `BF-`. */
import { formatOf } from "../../form/formats/format.ts";
import type { Field } from "../../form/schema.ts";
import { membersOf } from "../../session/cells.ts";
import { Names, wordsOf } from "../names.ts";
import { type FormPlan, initialText, type Plan, recordOrder } from "../plan.ts";
import { MAX_WORD } from "./format.ts";
import { RESERVED } from "./reserved.ts";

/** Leaves over half of a word for a field's name. */
const MAX_STEM = 13;

export interface NamedForm extends FormPlan {
  /** In lower case, for files. */
  readonly stem: string;
  readonly program: string;
  /** The record, and its parts that are not fields. */
  readonly names: Readonly<
    Record<
      "record" | "key" | "dropped" | "message" | "cursor" | "fields" | "cursorRow" | "styles",
      string
    >
  >;
  /** Level 88s, each with its value. */
  readonly keyConditions: readonly (readonly [name: string, key: string])[];
  readonly cursorConditions: readonly (readonly [name: string, slot: number])[];
  /** In the order of the record. */
  readonly fields: ReadonlyMap<Field, FieldNames>;
  readonly tables: ReadonlyMap<string, { readonly rows: string; readonly count: string }>;
}

export interface FieldNames {
  readonly item: string;
  readonly style: string;
  /** Holds the first values, where the copies do not all have the same. */
  readonly list?: string;
  /** For a typed field. Its conditions are for a picture. */
  readonly asTyped?: { readonly item: string; readonly isEmpty: string; readonly hasValue: string };
}

type Take = (words: string) => string;

/**
 * A name that is taken gets a number, so the order of taking is a promise to programs that use the
 * names. It goes in rounds over all the forms, and any new kind of name must come in the last.
 */
export function nameForms(plan: Plan): NamedForm[] {
  const style = { separator: "-", letterCase: "upper", maxLength: MAX_WORD } as const;
  const stems = new Names({ ...style, maxLength: MAX_STEM });
  const words = new Names({ ...style, reserved: RESERVED });
  return plan.forms.map((form) => {
    const { name } = form.form;
    const stem = stems.take(wordsOf(name)[0] === "bf" ? `form ${name}` : name).toLowerCase();
    const take: Take = (more) => words.take(`${stem} ${wordsOf(more).join(" ") || "x"}`);
    return { form, stem, take, ...firstNames(form, take) };
  }).map((named) => ({ ...named, ...secondNames(plan, named.form, named.take) }))
    .map(({ form, stem, take, program, names, items, lists, ...conditions }): NamedForm => {
      const suffixed = (name: string, suffix: string): string =>
        words.take(`${name.slice(0, MAX_WORD - suffix.length - 1)} ${suffix}`);
      const tables = new Map(form.layout.tables.map(({ name }) => {
        const rows = take(name);
        return [name, { rows, count: suffixed(rows, "count") }];
      }));
      // Columns come after their tables, so that one named "count" does not take the count's name.
      const fields = new Map(
        valueFieldsOf(form).map((field): [Field, FieldNames] => {
          const item = items.get(field) ?? take(field.name);
          return [field, {
            item,
            style: suffixed(item, "style"),
            list: lists.get(field),
            asTyped: formatOf(field) && {
              item: suffixed(item, "as typed"),
              isEmpty: suffixed(item, "is empty"),
              hasValue: suffixed(item, "has value"),
            },
          }];
        }),
      );
      const protectedSlots = recordOrder(form.layout).filter(({ field, copy }) =>
        field.protected && copy === 0 && fields.has(field) && field.name !== form.form.messageField
      );
      return {
        ...form,
        stem,
        program,
        names: { ...names, cursorRow: take("cursor row"), styles: take("styles") },
        keyConditions: conditions.keys,
        cursorConditions: [
          ...conditions.cursors,
          ...protectedSlots.map(({ field, index }) =>
            [take(`at ${field.name}`), index + 1] as const
          ),
        ],
        fields,
        tables,
      };
    });
}

interface FirstNames {
  readonly program: string;
  readonly names: Omit<NamedForm["names"], "cursorRow" | "styles">;
  /** For the fields outside tables. */
  readonly items: ReadonlyMap<Field, string>;
}

function firstNames(form: FormPlan, take: Take): FirstNames {
  return {
    program: take("form"),
    names: {
      record: take("record"),
      key: take("key"),
      dropped: take("line dropped"),
      message: take("message line"),
      cursor: take("cursor slot"),
      fields: take("fields"),
    },
    items: new Map(
      valueFieldsOf(form).filter(({ column }) => !column).map((field) => [field, take(field.name)]),
    ),
  };
}

interface SecondNames {
  readonly lists: ReadonlyMap<Field, string>;
  readonly keys: NamedForm["keyConditions"];
  readonly cursors: NamedForm["cursorConditions"];
}

function secondNames(plan: Plan, form: FormPlan, take: Take): SecondNames {
  const differs = (field: Field): boolean =>
    !field.column && Array.from({ length: field.repeat?.count ?? 1 })
      .some((_, copy) => initialText(plan, field, copy) !== initialText(plan, field, 0));
  const inputs = recordOrder(form.layout)
    .filter(({ field, copy }) => !field.protected && !(field.column && copy > 0));
  return {
    lists: new Map(
      valueFieldsOf(form).filter(differs).map((field) => [field, take(`${field.name} list`)]),
    ),
    keys: form.layout.keys.flatMap(({ key, label = "" }) =>
      [key, label].filter((name) => wordsOf(name).length > 0)
        .map((name) => [take(`key ${name}`), key] as const)
    ),
    cursors: inputs.map((
      { field, copy, index },
    ) => [take(`at ${field.name} ${field.repeat && !field.column ? copy + 1 : ""}`), index + 1]),
  };
}

function valueFieldsOf({ layout }: FormPlan): Field[] {
  return [...membersOf(layout).values()].flatMap(({ fields }) => fields);
}
