/** A form being edited is often faulty. The preview runs what is left without the faulty parts. */
import { isError, type Problem } from "../../engine/form/problem.ts";
import type { Form } from "../../engine/form/schema.ts";
import { membersOf } from "../../engine/session/cells.ts";
import { compile } from "../../engine/session/compile.ts";
import { examine, problemsOn } from "../../engine/session/layouts.ts";
import type { SomeValues } from "../../engine/session/terminal.ts";
import type { Model } from "../../engine/terminals/model.ts";
import type { Pieces } from "../../engine/terminals/pieces.ts";

/** What the designer has just now. */
export interface Draft {
  /** It may have problems. */
  readonly form: Form;
  /** Sample values. */
  readonly values: SomeValues;
  /** Its path among the designer's forms, from which its keys' `to` lead. */
  readonly path?: string;
  /** Reads another of those forms, with its includes in place. */
  readonly loadForm?: (path: string) => Promise<Form | undefined>;
}

export interface Runnable {
  /** Undefined where leaving things out does not help: the last of `faults` then says why. */
  readonly form?: Form;
  readonly values: SomeValues;
  /** For each item of its layout, the index in the whole form of the item that it comes from. */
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
  const { layout } = examine(form);
  const values = Object.entries(draft.values).filter(([name]) => membersOf(layout).has(name));
  return {
    form,
    values: Object.fromEntries(values),
    origins: layout.origins.map(({ item }) => origins[item]),
    faults,
  };
}

/** The bytes of `blockform compile`; none for a form that cannot run. */
export function paintOf({ form, values }: Runnable, model: Model): Pieces {
  return form ? compile(form, model, { values }) : [];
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
