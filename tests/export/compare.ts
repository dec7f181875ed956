/** Has one operator work an exported program and the framework, and holds them to the same. */
import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { inputsOf, layOut } from "../../engine/form/layout.ts";
import type { Form } from "../../engine/form/schema.ts";
import type { Emulator } from "../../engine/screen/emulator.ts";
import { screenOf, textOf } from "../../engine/screen/snapshot.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import type { Answer, AskOptions } from "../../engine/session/terminal.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { byteStringOf } from "../../engine/terminals/pieces.ts";
import type { Build, Host } from "./host.ts";

/** Text to type, or a key by a form's name for it. */
export type Action = string | { readonly key: string };

export const key = (name: string): Action => ({ key: name });

export function act(emulator: Emulator, model: Model, action: Action): void {
  // One at a time, since the framework takes a burst of text for a paste.
  if (typeof action === "string") [...action].forEach((character) => emulator.type(character));
  else emulator.press(model.keyNames?.[action.key] ?? action.key);
}

/** Waits for the program to hand the form to the operator, since `written` was last cleared. */
export function invited(host: Host, model: Model, form: Form): Promise<void> {
  const unlock = byteStringOf(model.driver.conversation!(layOut(form)).unlock);
  return host.until(() =>
    assert.ok(host.written && host.written.includes(unlock), "the form was never unlocked")
  );
}

/** Waits until the operator has a form that shows this text. */
export async function showing(host: Host, model: Model, form: Form, text: string): Promise<void> {
  await host.until(() => {
    const snapshot = host.emulator.snapshot();
    const shown = [...screenOf(snapshot), snapshot.message].join("\n");
    assert.ok(shown.includes(text), `"${text}" is not in\n${shown}`);
  });
  await invited(host, model, form);
  host.written = "";
}

/** What may differ, and means nothing. */
interface Leeway {
  /** Where it rests on a form with no input. */
  readonly cursor: boolean;
  /** A block terminal's keys may restyle blanks, which only exported code always writes again. */
  readonly looks: boolean;
}

export function stateOf(emulator: Emulator, leeway: Leeway): object {
  const { lines, cursor, ...rest } = emulator.snapshot();
  return {
    ...rest,
    cursor: leeway.cursor || cursor,
    lines: leeway.looks ? lines.map(textOf) : lines,
  };
}

/** Screens differ while the program is still writing, and to describe how is slow. */
async function reaching(host: Host, state: object, leeway: Leeway, after: string): Promise<void> {
  try {
    await host.until(() =>
      assert.ok(isDeepStrictEqual(stateOf(host.emulator, leeway), state), "the screens differ")
    );
  } catch (error) {
    if (!String(error).includes("the screens differ")) throw error;
    assert.deepEqual({ [after]: stateOf(host.emulator, leeway) }, { [after]: state });
  }
}

/** What a program made with `--main` writes for this answer. */
export function reportOf({ key, values }: Answer): string {
  const linesOf = (name: string, value: unknown): string[] =>
    typeof value === "string" ? [`${name}=${value}\n`] : Object.entries(value as object)
      .flatMap(([part, one]) =>
        linesOf(name + (Array.isArray(value) ? `[${part}]` : `.${part}`), one)
      );
  return `key=${key}\n${
    Object.entries(values).flatMap(([name, one]) => linesOf(name, one)).join("")
  }`;
}

/** The actions must end the entry, at each of the calls of the form. Returns the program's report. */
export async function compare(
  build: Build,
  form: Form,
  script: Action[],
  options?: AskOptions,
  calls = 1,
): Promise<string> {
  const { model } = build;
  const layout = layOut(form);
  const isBlock = model.driver.mode(layout).editing === "terminal";
  // Where the host edits, each key is an act of its own, which waits for the program's answer.
  const actions = script.flatMap((one) => typeof one === "string" && !isBlock ? [...one] : [one]);
  const framework = new Loopback(model, { session: { line: "serial" } });
  let answer: Answer | undefined;
  const running = framework.session.run(async (terminal) => {
    let last = await terminal.ask(form, options);
    while (--calls > 0) last = await terminal.ask(form, { values: last.values });
    answer = last;
  });
  await using host = build.start();
  try {
    await framework.settled();
    await invited(host, model, form);
    for (const [i, action] of actions.entries()) {
      const leeway = { cursor: inputsOf(layout).length === 0, looks: isBlock && i > 0 };
      const expected = stateOf(framework.emulator, leeway);
      await reaching(host, expected, leeway, JSON.stringify(actions.slice(0, i)));
      host.written = host.sent = "";
      act(host.emulator, model, action);
      act(framework.emulator, model, action);
      await framework.settled();
      if (answer) break;
      if (host.sent) await invited(host, model, form);
    }
    assert.ok(answer, `the actions do not end the entry of ${form.name}`);
    const { stderr } = await host.ending();
    assert.equal(stderr, reportOf(answer));
    return stderr;
  } finally {
    await framework.session.stop();
    await running;
  }
}
