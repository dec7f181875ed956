/** Checks and lays out each form once, for all the sessions that show it. */
import { InputError } from "../errors.ts";
import { type ExaminedForm, examineForm } from "../form/check.ts";
import type { Layout, Slot } from "../form/layout.ts";
import { formatProblem, isError, type Problem, quote } from "../form/problem.ts";
import { parseForm } from "../form/read.ts";
import type { Form } from "../form/schema.ts";
import { colorOf, INVISIBLE, lookOf, videoOf } from "../look.ts";
import { memoized } from "../memoized.ts";
import { checkLayout } from "../terminals/check.ts";
import type { Model } from "../terminals/model.ts";
import type { FieldStyle, ShowOptions } from "./terminal.ts";
import { entryFor, requireFields } from "./values.ts";

/** An application that makes forms as it goes must not fill the memory with them. */
const MAX_REMEMBERED = 256;

const byIdentity = new WeakMap<Form, Layout>();
/** Equal forms share a layout, so a form that is built anew for each `ask` is not repainted. */
const byContent = new Map<string, Layout>();
const restyled = new WeakMap<Layout, Map<string, Layout>>();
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

/** The same, with this ask's styles, and with the errors that it has on the model. */
export function layoutFor(form: Form, model: Model, styles?: ShowOptions["fields"]): Layout {
  const layout = styles ? restyle(layoutOf(form), styles) : layoutOf(form);
  refuseErrors(form, problemsOn(layout, model));
  return layout;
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

function restyle(layout: Layout, styles: NonNullable<ShowOptions["fields"]>): Layout {
  const known = restyled.get(layout) ?? new Map<string, Layout>();
  restyled.set(layout, known);
  return remembered(known, JSON.stringify(styles), () => {
    requireFields(layout, styles);
    return { ...layout, slots: layout.slots.map((slot) => styled(slot, entryFor(styles, slot))) };
  });
}

function styled(slot: Slot, style: FieldStyle = {}): Slot {
  // Highlighting a faulty password must not put it on show.
  const hidden = slot.look & INVISIBLE;
  const look = hidden |
    lookOf(style.video ?? videoOf(slot.look), style.color ?? colorOf(slot.look));
  return { ...slot, look, protected: style.protected ?? slot.protected };
}

function remembered(cache: Map<string, Layout>, key: string, make: () => Layout): Layout {
  const layout = cache.get(key) ?? make();
  cache.delete(key);
  cache.set(key, layout);
  if (cache.size > MAX_REMEMBERED) cache.delete(cache.keys().next().value!);
  return layout;
}

function refuseErrors(form: Form, problems: readonly Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0) return;
  const title = `form ${quote(String(form?.name), Infinity)}`;
  throw new InputError(errors.map((problem) => formatProblem(title, problem)).join("\n"));
}
