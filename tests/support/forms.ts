/** Random forms and values for property tests. */
import * as fc from "fast-check";
import { checkForm } from "../../engine/form/check.ts";
import { isError } from "../../engine/form/problem.ts";
import { allowedCharacters } from "../../engine/form/characters.ts";
import { FIELD_TYPES, type FieldItem, type Form, type Item } from "../../engine/form/schema.ts";
import { COLORS, VIDEO } from "../../engine/look.ts";
import { memoized } from "../../engine/memoized.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import type { Model } from "../../engine/terminals/model.ts";

const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));

const sometimes = <T>(arbitrary: fc.Arbitrary<T>, oneIn = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });

const texts = new Map<string, fc.Arbitrary<string>>();

/** Making a string arbitrary costs far more than drawing from it, so each is made once. */
function textOf(characters: string, minLength: number, maxLength: number): fc.Arbitrary<string> {
  const key = `${minLength} ${maxLength} ${characters}`;
  if (!texts.has(key)) {
    const unit = fc.constantFrom(...characters);
    texts.set(key, fc.string({ unit, minLength, maxLength, size: "max" }));
  }
  return texts.get(key)!;
}

const placed = {
  row: fc.integer({ min: 1, max: 24 }),
  col: fc.integer({ min: 1, max: 80 }),
  video: sometimes(fc.subarray([...VIDEO], { minLength: 1, maxLength: 2 }), 2),
  color: sometimes(fc.constantFrom(...COLORS), 6),
};

const text = fc.record({
  kind: fc.constant("text"),
  ...placed,
  text: fc.oneof(textOf(PRINTABLE, 1, 20), textOf("-", 1, 30), textOf("a  ", 1, 20)),
});

const box = fc.record({
  kind: fc.constant("box"),
  ...placed,
  rows: fc.integer({ min: 1, max: 8 }),
  cols: fc.integer({ min: 2, max: 30 }),
});

const yes = fc.constant(true);

const field = fc.record({
  kind: fc.constant("field"),
  ...placed,
  length: fc.oneof({ arbitrary: fc.integer({ min: 1, max: 16 }), weight: 9 }, {
    arbitrary: fc.integer({ min: 17, max: 120 }),
    weight: 1,
  }),
  type: sometimes(fc.constantFrom(...FIELD_TYPES), 2),
  protected: sometimes(yes),
  required: sometimes(yes),
  mustFill: sometimes(yes, 6),
  upshift: sometimes(yes),
  justify: sometimes(fc.constant("right")),
  autoTab: sometimes(fc.constant(false)),
  alwaysSend: sometimes(yes),
  repeat: sometimes(
    fc.record({ count: fc.integer({ min: 1, max: 3 }), rows: fc.integer({ min: 1, max: 2 }) }),
    6,
  ),
});

/** Properties with one seed draw the same items, so each list is fitted to a model only once. */
const fittedForms = memoized((_: Model) => new Map<string, Form>());

function fitted(items: Item[], model: Model): Form {
  let form: Form = { name: "random", items };
  for (;;) {
    const fault = checkForm(form).find(isError) ?? checkOnModel(form, model).find(isError);
    if (!fault) return form;
    form = { ...form, items: form.items.toSpliced(fault.item ?? -1, 1) };
  }
}

/** A form with no error on the model: random items, less those that do not fit. */
export function arbitraryForm(model: Model): fc.Arbitrary<Form> {
  const forms = fittedForms(model);
  return fc.array(fc.oneof(text, text, box, field, field, field), { maxLength: 16, size: "max" })
    .map((drafts) => {
      const json = JSON.stringify(
        drafts.map((draft, i) => draft.kind === "field" ? { ...draft, name: `f${i}` } : draft),
      );
      if (!forms.has(json)) forms.set(json, fitted(JSON.parse(json), model));
      return forms.get(json)!;
    });
}

/** Values that keep the form's rules, as an answer would have them. */
export function arbitraryValues(form: Form): fc.Arbitrary<Record<string, string | string[]>> {
  const fields = form.items.filter((item) => item.kind === "field");
  return fc.record(
    Object.fromEntries(fields.map((field) => {
      const count = field.repeat?.count;
      const value = arbitraryValue(field);
      return [field.name, count ? fc.array(value, { minLength: count, maxLength: count }) : value];
    })),
    { noNullPrototype: true },
  );
}

/** A form with two sets of values. */
export function arbitraryFilling(model: Model) {
  return arbitraryForm(model).chain((form) =>
    fc.record({
      form: fc.constant(form),
      values: arbitraryValues(form),
      others: arbitraryValues(form),
    })
  );
}

function arbitraryValue(field: FieldItem): fc.Arbitrary<string> {
  const all = allowedCharacters(field) ?? PRINTABLE;
  const characters = field.upshift ? all.replace(/[a-z]/g, "") : all;
  const mark = characters.trim()[0];
  const filled = textOf(characters, field.mustFill ? field.length : 1, field.length)
    .map((value) => value.replace(/^ | $/g, () => mark));
  return field.required ? filled : fc.oneof(filled, filled, fc.constant(""));
}
