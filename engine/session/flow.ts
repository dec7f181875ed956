/** Runs forms as a prototype, going from one to the next by their keys' `to`. */
import { pathOfReference } from "../form/file_name.ts";
import { quote } from "../form/problem.ts";
import type { Form } from "../form/schema.ts";
import type { Answer, AskOptions, SomeValues, Terminal } from "./terminal.ts";

export interface Flow {
  /** The path of the first form, such as `sales/order`. */
  readonly start: string;
  /** Undefined if there is no such form. */
  formAt(path: string): Form | undefined | Promise<Form | undefined>;
  /** Hears every answer. A message refuses it, and the operator keeps what they typed. */
  answered?(path: string, answer: Answer): string | void | Promise<string | void>;
  /** What a form is filled with when it is asked, given its last answer if it is asked again. */
  valuesFor?(path: string, last?: Answer): SomeValues | undefined;
  /** Default: it goes on until the line drops. */
  isOver?(): boolean;
}

/** A key without `to` asks the same form again, and so does one that leads to no form. */
export async function followKeys(terminal: Terminal, flow: Flow): Promise<void> {
  let path = flow.start;
  let form = await flow.formAt(path);
  if (!form) throw new Error(`there is no form ${quote(path, Infinity)}`);
  for (let options: AskOptions = { values: flow.valuesFor?.(path) };;) {
    const answer: Answer = await terminal.ask(form, options);
    const refusal = await flow.answered?.(path, answer);
    if (refusal) {
      options = {
        values: answer.values,
        cursor: answer.cursor,
        message: refusal,
        typeAhead: false,
      };
      continue;
    }
    if (flow.isOver?.()) return;
    const to: string | undefined = form.keys?.find(({ key }) => key === answer.key)?.to;
    const nextPath: string | undefined = to && pathOfReference(path, to);
    const next: Form | undefined = nextPath ? await flow.formAt(nextPath) : undefined;
    if (next) [path, form] = [nextPath!, next];
    options = { values: flow.valuesFor?.(path, next ? undefined : answer) };
    if (to && !next) options = { ...options, message: `There is no form ${to}`, typeAhead: false };
  }
}
