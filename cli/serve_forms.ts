/** Serves a form as a data-entry tool. */
import type { Form } from "../engine/form/schema.ts";
import type { Application, AskOptions } from "../engine/session/terminal.ts";
import type { Recorder } from "./serve_answers.ts";

export function askingForever(form: Form, record: Recorder, closing: () => boolean): Application {
  return async (terminal) => {
    let again: AskOptions | undefined;
    do {
      let isRecorded = false;
      const { key, values, cursor } = await terminal.ask(form, {
        ...again,
        async validate(values, { key }) {
          const refusal = await record({ key, values });
          isRecorded = refusal === undefined;
          return refusal;
        },
      });
      // A key that skips the checks skips `validate` too.
      const message = isRecorded ? undefined : await record({ key, values });
      again = message === undefined ? undefined : { values, cursor, message, typeAhead: false };
    } while (again || !closing());
  };
}
