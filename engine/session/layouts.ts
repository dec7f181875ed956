/** Checks and lays out each form once, for all the sessions that show it. */
import { InputError } from "../errors.ts";
import { type ExaminedForm, examineForm } from "../form/check.ts";
import type { Layout } from "../form/layout.ts";
import { formatProblem, isError, type Problem, quote } from "../form/problem.ts";
import { parseForm } from "../form/read.ts";
import type { Form } from "../form/schema.ts";
import { memoized } from "../memoized.ts";
import { checkLayout } from "../terminals/check.ts";
import type { Model } from "../terminals/model.ts";

/** An application that makes forms as it goes must not fill the memory with them. */
const MAX_REMEMBERED = 256;

const byIdentity = new WeakMap<Form, Layout>();
/** Equal forms share a layout, so a form that is built anew for each `ask` is not repainted. */
const byContent = new Map<string, Layout>();
const checkerFor = memoized((model: Model) =>
  memoized((layout: Layout) => checkLayout(layout, model))
);

/** Throws an `InputError` with all the form's errors. */
export function layoutOf(form: Form): Layout {
  let layout = byIdentity.get(form);
  if (!layout) {
    const make = (): Layout => {
      const reading = parseForm(form);
      refuseErrors(form, reading.problems);
      return examineForm(reading.form!).layout;
    };
    // Includes may run in a circle, which has no JSON; the check finds that first.
    if (Array.isArray(form?.items) && form.items.some((item) => item?.kind === "include")) make();
    layout = remembered(byContent, JSON.stringify(form), make);
    byIdentity.set(form, layout);
  }
  return layout;
}

/** The same, with the errors that it has on the model. */
export function layoutFor(form: Form, model: Model): Layout {
  const layout = layoutOf(form);
  requireShowable(layout, model);
  return layout;
}

export function requireShowable(layout: Layout, model: Model): void {
  refuseErrors(layout.form, problemsOn(layout, model));
}

export function problemsOn(layout: Layout, model: Model): readonly Problem[] {
  return checkerFor(model)(layout);
}

/**
 * For a form that is known to fit the schema, as one in the designer is at each edit. A session
 * that then shows it repeats none of the work.
 */
export function examine(form: Form): ExaminedForm {
  const examined = examineForm(form);
  if (!examined.problems.some(isError)) byIdentity.set(form, examined.layout);
  return examined;
}

/** What a cache has under the key, or else what `make` gives. It keeps the latest few hundred. */
export function remembered<T>(cache: Map<string, T>, key: string, make: () => T): T {
  const made = cache.get(key) ?? make();
  cache.delete(key);
  cache.set(key, made);
  if (cache.size > MAX_REMEMBERED) cache.delete(cache.keys().next().value!);
  return made;
}

function refuseErrors(form: Form, problems: readonly Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0) return;
  const title = `form ${quote(String(form?.name), Infinity)}`;
  throw new InputError(errors.map((problem) => formatProblem(title, problem)).join("\n"));
}
