/** Files that are dropped or chosen become forms. None replaces a form unless the user says so. */
import { messageOf } from "../../../engine/errors.ts";
import { pathIn } from "../../../engine/form/file_name.ts";
import { formatProblem, isError } from "../../../engine/form/problem.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { isSameForm } from "../editing/compare.ts";
import { formsAmong, importFile, type Reading } from "../state/api.ts";
import { add } from "../state/files.ts";
import { rewriteForms } from "../state/folder_changes.ts";
import { model } from "../state/models.ts";
import { dialog, notice } from "../state/overlays.ts";
import { currentFolder } from "../state/overview.ts";
import { counted, quoted } from "../state/wording.ts";
import {
  folderView,
  formNames,
  inTurn,
  readInStep,
  refreshList,
  show,
} from "../state/workspace.ts";
import {
  type Fate,
  namesakeOf,
  place,
  type Screen,
  updated,
  wasFolded,
  withOwnNames,
} from "./plan.ts";
import { type Outcome, Report } from "./report.tsx";
import { Review } from "./review.tsx";

export function chooseFilesToImport(): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  picker.addEventListener("change", () => importFiles([...picker.files ?? []]));
  picker.click();
}

export function importFiles(files: readonly File[], reading: Reading = {}): Promise<void> {
  return inTurn(async () => {
    const outcomes: Outcome[] = [];
    for (const file of files) outcomes.push(await read(file, reading));
    await refreshList();
    const folder = currentFolder.value;
    const forms = withOwnNames(outcomes.map((outcome) => outcome.forms));
    const screenOf = (form: Form): Screen => ({
      form,
      existing: namesakeOf(form.name, folder, formNames.value),
    });
    const screens = forms.map(screenOf);
    const { foldForms } = await import("../../../engine/import/fold/fold.ts");
    const stored = formsAmong(await readInStep(formNames.value));
    const folded = foldForms(forms, (header) => {
      const old = stored.get(pathIn(folder, header.name));
      return !screenOf(header).existing || (old !== undefined && isSameForm(old, header));
    });
    if (folded.notes.length === 0 && screens.every(({ existing }) => !existing)) {
      return finish(screens.map((screen) => ({ ...screen, fate: "add" })), folder, outcomes);
    }
    dialog.value = (
      <Review
        plain={screens}
        folded={folded.forms.map(screenOf)}
        wasFolded={screens.some(({ form, existing = "" }, at) =>
          stored.has(existing) && wasFolded(form, folded.forms[at], stored.get(existing)!)
        )}
        notes={folded.notes}
        losses={outcomes.flatMap(({ file, problems }) =>
          problems.filter(isError).map((one) => formatProblem(file.name, one))
        )}
        onImport={(chosen) => inTurn(() => finish(chosen, folder, outcomes))}
      />
    );
  });
}

async function read(file: File, reading: Reading): Promise<Outcome> {
  try {
    return { file, ...await importFile(file, model.value.id, reading) };
  } catch (error) {
    return {
      file,
      forms: [],
      problems: [{ severity: "error", message: messageOf(error) }],
    };
  }
}

async function finish(
  screens: readonly (Screen & { readonly fate: Fate })[],
  folder: string,
  outcomes: readonly Outcome[],
): Promise<void> {
  const { add: added = [], update = [] } = Object.groupBy(
    place(screens, folder, formNames.value),
    ({ fate }) => fate,
  );
  const names = await add(folder, added.map(({ form }) => form));
  const updates = new Map(update.map(({ path, form }) => [path, form]));
  const title = `Imported ${counted(names.length + updates.size, "form")}`;
  names.push(...updates.keys());
  if (updates.size > 0) {
    const paths = [...updates.keys()];
    await rewriteForms(
      paths,
      (old, path) => updated(old, updates.get(path)!),
      `Updated ${quoted(paths)}.`,
    );
  } else notice.value = { text: `${title}.` };
  if (names.length > 0 && !folderView.value) await show(names[0]);
  if (outcomes.some(({ problems }) => problems.length > 0)) {
    dialog.value = (
      <Report title={title} names={names} outcomes={outcomes} onReadAgain={importFiles} />
    );
  }
}
