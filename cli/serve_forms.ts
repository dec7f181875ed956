/** Serves a form as a data-entry tool, or a folder of them as a prototype. */
import { join, relative, sep } from "node:path";
import { InputError } from "../engine/errors.ts";
import { FORM_EXTENSION, pathOfReference } from "../engine/form/file_name.ts";
import { quote } from "../engine/form/problem.ts";
import type { Form } from "../engine/form/schema.ts";
import { followKeys } from "../engine/session/flow.ts";
import type { Application } from "../engine/session/terminal.ts";
import type { Model } from "../engine/terminals/model.ts";
import { suggest } from "../engine/text/suggest.ts";
import { formsUnder, loadForm } from "../library/files.ts";
import type { Recorder } from "./serve_answers.ts";

export interface ServedForms {
  /** The path of the first form of a folder. A form that is served alone has none. */
  readonly start?: string;
  formAt(path: string): Form | undefined;
}

/** Wherever its keys lead, it is asked again. */
export function loadAlone(file: string, model?: Model): ServedForms {
  const form = loadForm(file, model);
  return { formAt: () => form };
}

/** Loads the forms that keys lead to, so a draft that is not linked in yet may be faulty. */
export function loadFolder(folder: string, startName: string, model?: Model): ServedForms {
  const paths = formsUnder(folder);
  const start = [startName, relative(folder, startName)]
    .map((name) => name.replaceAll(sep, "/").replace(FORM_EXTENSION, ""))
    .find((path) => paths.includes(path));
  if (start === undefined) {
    const fix = paths.length > 0 ? suggest(startName, paths) : "it has no form files";
    throw new InputError(`${folder}: there is no form ${quote(startName, 200)}; ${fix}`);
  }
  const forms = new Map<string, Form>();
  const reached = new Set([start]);
  for (const path of reached) {
    const form = loadForm(join(folder, path + FORM_EXTENSION), model);
    forms.set(path, form);
    for (const { to } of form.keys ?? []) {
      const next = to && pathOfReference(path, to);
      if (next && paths.includes(next)) reached.add(next);
    }
  }
  return { start, formAt: (path) => forms.get(path) };
}

export function askingForever(
  { start, formAt }: ServedForms,
  recorder: Recorder,
  isOver: () => boolean,
): Application {
  return (terminal) =>
    followKeys(terminal, {
      start: start ?? "form",
      formAt,
      isOver,
      answered: (path, { key, values }) =>
        recorder.record(
          { form: start && path, key, values },
          (message) => terminal.update(formAt(path)!, { message }),
        ),
    });
}
