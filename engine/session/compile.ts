import type { Form } from "../form/schema.ts";
import type { DriverOptions } from "../terminals/driver.ts";
import type { Model } from "../terminals/model.ts";
import type { Pieces } from "../terminals/pieces.ts";
import { changedTexts } from "../terminals/view.ts";
import type { FormView } from "./dialogue.ts";
import { layoutFor } from "./layouts.ts";
import { openDialogue } from "./open_dialogue.ts";
import { FormState } from "./form_state.ts";
import type { SomeValues } from "./terminal.ts";

export interface CompileOptions extends DriverOptions {
  readonly values?: SomeValues;
  /** The values that the terminal shows already. */
  readonly since?: SomeValues;
}

/** What a session would send, unframed, to make the form ready for typing, or to change its values. */
export function compile(
  form: Form,
  model: Model,
  { values, since, ...options }: CompileOptions = {},
): Pieces {
  const layout = layoutFor(form, model);
  const viewOf = (some?: SomeValues): FormView => {
    const state = new FormState(layout, model);
    state.fill(some);
    return state.view;
  };
  let sent: Pieces[] = [];
  const dialogue = openDialogue(model.driver.mode(layout), options, {
    send: (stream) => sent.push(stream),
    entered: () => {},
    garbled: () => {},
  });
  const first = viewOf(since ?? values);
  dialogue.show(first, "open");
  if (since) {
    const view = viewOf(values);
    const changed = changedTexts(first, view);
    sent = [];
    if (changed.length > 0) dialogue.update(view, changed);
  }
  return sent.flat();
}
