/** The entries that every runtime's fields are tried with, and what the framework makes of them. */
import * as fc from "fast-check";
import { editedText, textOf, valueOf } from "../../engine/form/field_text.ts";
import { formatOf } from "../../engine/form/formats/format.ts";
import { layOut } from "../../engine/form/layout.ts";
import { ruleMessage } from "../../engine/form/rule_messages.ts";
import { brokenRule } from "../../engine/form/rules.ts";
import type { Field, FieldItem, Form } from "../../engine/form/schema.ts";
import { VECTORS } from "../form/vectors.ts";

const PICTURES = [
  ...["+++,++9", "$**,***.**", "ZZZ.ZZ", "-$ZZ9.9", "99B99DB", "---.--", "Z(3)0099+", ".99-"],
];

/** More kinds of field, for random entries alone. */
const MORE = [
  ...PICTURES.map((picture) => ({
    field: { picture, length: picture.replace("Z(3)", "ZZZ").length },
  })),
  { field: { length: 6, date: "YYMMDD" } },
  { field: { length: 12, date: "MON DD, YYYY" } },
  { field: { length: 9, mask: "99-AA (X)" } },
  { field: { length: 6, zeroFill: true, range: { min: -20.5, max: 0.25 } } },
  { field: { length: 6, fill: "*", justify: "right", pattern: "(1|-[05])+" } },
];

export interface Trial {
  readonly field: Field;
  /** Its number in its form, from 0. */
  readonly index: number;
  /** What an operator types, or with `isValue` what a program gives. */
  readonly text: string;
  readonly isValue: boolean;
}

export interface Bench {
  readonly form: Form;
  readonly trials: readonly Trial[];
}

/** Forms of twenty fields at most, each with the shared vectors and `count` random entries a field. */
export async function benches(count: number): Promise<Bench[]> {
  const kinds = [...VECTORS, ...MORE] as {
    form?: object;
    field: Partial<FieldItem>;
    right?: object;
    wrong?: object;
    shows?: object;
  }[];
  const groups = Map.groupBy(kinds, (kind, i) => JSON.stringify(kind.form ?? Math.floor(i / 20)));
  return await Promise.all([...groups.values()].map(async (group, number) => {
    const items = group.map(({ field }, i) => (
      { kind: "field", name: `f${i}`, row: i + 2, col: 2, ...field } as FieldItem
    ));
    const form = { name: `bench${number}`, ...group[0].form, items };
    const trials = await Promise.all(
      layOut(form).slots.map(async ({ field, index }) => {
        const { right = {}, wrong = {}, shows = {} } = group[index];
        const typed = [
          ...Object.keys({ ...right, ...wrong }),
          ...await randomEntries(field, count),
        ];
        const values = [...Object.keys(shows), ...typed.map((text) => valueOf(field, text))];
        return [
          ...typed.map((text) => ({ field, index, text, isValue: false })),
          ...values.map((text) => ({ field, index, text, isValue: true })),
        ].filter(({ text, isValue }) =>
          text.length <= field.length || (isValue && formatOf(field))
        );
      }),
    );
    return { form, trials: trials.flat() };
  }));
}

/** Made of pieces that are often right, so that some entries are well formed and more nearly so. */
function randomEntries(field: Field, numRuns: number): Promise<string[]> {
  const pieces = field.date
    ? ["01", "2", "12", "29", "2024", "/", "-", " ", "feb", ", "]
    : field.mask
    ? ["5", "55", "555", "-", " ", "(", ")", "a", "Bc"]
    : ["0", "1", "5", "20", "500", ".", ",", "-", "+", " ", "$", "*", "CR", "db"];
  const entry = fc.array(fc.constantFrom(...pieces), {
    minLength: 1,
    maxLength: field.picture ? 4 : 6,
  });
  return fc.sample(entry.map((parts) => parts.join("")), { seed: field.length, numRuns });
}

/** For an entry: its value, how it then shows, and the message. For a value: how it shows. */
export function verdictOn({ field, text, isValue }: Trial, messageWidth = Infinity): string {
  if (isValue) return textOf(field, text).trimEnd();
  const rule = brokenRule(field, text);
  const message = rule ? ruleMessage(field, rule).slice(0, messageWidth).trimEnd() : "";
  return [valueOf(field, text), editedText(field, text).trimEnd(), message].join("|");
}
