/** A form being edited is often faulty. The preview runs what is left without the faulty parts. */
import { isError, type Problem } from "../../engine/form/problem.ts";
import type { Form } from "../../engine/form/schema.ts";
import { compile } from "../../engine/session/compile.ts";
import { examine, problemsOn } from "../../engine/session/layouts.ts";
import type { Model } from "../../engine/terminals/model.ts";
import type { Pieces } from "../../engine/terminals/pieces.ts";

export type Values = Readonly<Record<string, string | readonly string[]>>;

/** What the designer has just now. */
export interface Draft {
  readonly form: Form;
  readonly values: Values;
}

export interface Runnable {
  /** Undefined where leaving things out does not help: the last of `faults` then says why. */
  readonly form?: Form;
  readonly values: Values;
  /** For each of its items, the index in the whole form. */
  readonly origins: readonly number[];
  /** A message for each thing that was left out. */
  readonly faults: readonly string[];
}

export function runnablePart(draft: Draft, model: Model): Runnable {
  const faults: string[] = [];
  let form = withUsableKeys(draft.form, model, faults);
  let origins = form.items.map((_, index) => index);

  // A model's check needs a sound form, and may find more once a neighbour has gone.
  for (let errors; (errors = errorsOf(form, model)).length > 0;) {
    const faulty = new Map(errors.map((error) => [error.item, inWords(error)]));
    faulty.delete(undefined);
    if (faulty.size === 0) return { values: {}, origins, faults: [...faults, inWords(errors[0])] };
    faults.push(...faulty.values());
    form = { ...form, items: form.items.filter((_, index) => !faulty.has(index)) };
    origins = origins.filter((_, index) => !faulty.has(index));
  }
  return { form, values: valuesFor(form, draft.values), origins, faults };
}

/** The bytes of `blockform compile`; none for a form that cannot run. */
export function paintOf({ form, values }: Runnable, model: Model): Pieces {
  return form ? compile(form, model, { values }) : [];
}

function valuesFor({ items }: Form, values: Values): Values {
  const names = new Set(items.flatMap((item) => item.kind === "field" ? [item.name] : []));
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.has(name)));
}

function errorsOf(form: Form, model: Model): Problem[] {
  const { problems, layout } = examine(form);
  return (problems.some(isError) ? problems : problemsOn(layout, model)).filter(isError);
}

function withUsableKeys(form: Form, { driver, id }: Model, faults: string[]): Form {
  const keys = form.keys?.filter(({ key }, index, all) => {
    if (all.findIndex((one) => one.key === key) < index) faults.push(`key ${key} is a duplicate`);
    else if (driver.keySupport(key).level === "impossible") {
      faults.push(`key ${key} is not on ${id}`);
    } else return true;
  });
  return faults.length === 0 ? form : { ...form, keys };
}

function inWords({ message, fix }: Problem): string {
  return fix ? `${message}; ${fix}` : message;
}
