/** What the engine says of the form on show, on the chosen models. */
import { computed, signal } from "@preact/signals";
import type { FeatureTable } from "../../../engine/form/features.ts";
import { pathOfReference } from "../../../engine/form/file_name.ts";
import { isError, type Problem, quote } from "../../../engine/form/problem.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { examine, problemsOn } from "../../../engine/session/layouts.ts";
import type { Model } from "../../../engine/terminals/model.ts";
import { contentOf } from "./contents.ts";
import { link } from "./includes.ts";
import { chosenModels } from "./models.ts";
import { activeEditor, formNames, shown } from "./workspace.ts";

/** The form on show with its includes in place. Its items have the indexes that they had. */
const linkedForm = computed(() => {
  const editor = activeEditor.value;
  return editor && link(shown.value.name!, editor.form.value).form;
});

/** Without the items that are at fault on any model. */
export const layout = computed(() => linkedForm.value && examine(linkedForm.value).layout);

/** Errors come first. `form` is the one that their indexes refer to. */
export const findings = signal<{ form?: Form; problems: readonly Problem[] }>({ problems: [] });

export const faultyItems = computed(() =>
  new Set(findings.value.problems.filter(isError).map(({ item }) => item))
);

/** Checks each edit once its frame is drawn, so that checking on ten models does not hold that up. */
export function keepChecking(): void {
  let isDue = false;
  const check = () => {
    isDue = false;
    const tables = tablesNow();
    // An edit seldom changes them, and then need not redraw every mark.
    if (spelled(tables) !== spelled(featureTables.value)) featureTables.value = tables;
    const editor = activeEditor.value;
    const form = editor?.form.value;
    findings.value = { form, problems: editor && form ? problemsOf(editor.name, form) : [] };
  };
  const schedule = () => {
    if (!isDue) requestAnimationFrame(() => setTimeout(check));
    isDue = true;
  };
  linkedForm.subscribe(schedule);
  formNames.subscribe(schedule);
  chosenModels.subscribe(schedule);
}

/** How each chosen model gives each feature, for the form as it was last checked. */
export const featureTables = signal(tablesNow());

function tablesNow(): { model: Model; table: FeatureTable }[] {
  return chosenModels.value.map((model) => ({ model, table: model.driver.features(layout.value) }));
}

function spelled(tables: ReturnType<typeof tablesNow>): string {
  return JSON.stringify(tables.map(({ model, table }) => [model.id, table]));
}

/** The problems that a form would have at a path, on the chosen models. Errors come first. */
export function problemsOf(path: string, form: Form): Problem[] {
  const linked = link(path, form);
  const { problems, layout } = examine(linked.form);
  return [
    ...linked.problems,
    ...problems,
    ...chosenModels.value.flatMap((model) => problemsOn(layout, model)),
    ...deadEndsOf(path, form),
  ].sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

/** The same for any form of the folder, or undefined until it has been read. */
export function problemsIn(path: string): readonly Problem[] | undefined {
  const content = contentOf(path);
  return content?.form ? problemsOf(path, content.form) : content?.problems;
}

function deadEndsOf(path: string, { keys = [] }: Form): Problem[] {
  return keys.flatMap(({ key, to }): Problem[] => {
    if (to === undefined || formNames.value.includes(pathOfReference(path, to) ?? "")) return [];
    return [{
      severity: "warning",
      message: `key ${key} leads to ${quote(to, 80)}, which is no form here`,
    }];
  });
}
