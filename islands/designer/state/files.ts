/** Saving and creating forms, and settling conflicts. */
import { batch } from "@preact/signals";
import { fileNameFor, folderOf, leafOf, pathIn } from "../../../engine/form/file_name.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { uniqueName } from "../editing/naming.ts";
import { readFile, Stale, type Write, writeFiles } from "./api.ts";
import type { Editor } from "./editor.ts";
import { clearError, notice } from "./overlays.ts";
import { counted, quoted } from "./wording.ts";
import {
  detach,
  editorOf,
  editors,
  formNames,
  inTurn,
  readInStep,
  refreshList,
  show,
  showAnyOf,
  shown,
} from "./workspace.ts";

export function save(editor: Editor): Promise<void> {
  return inTurn(async () => {
    if (editor.conflict.value) throw new Error("The file changed on disk. Choose which to keep.");
    if (editor.isDirty.value) await write([editor]);
  });
}

/** Saves every form with unsaved work, but for those whose files have changed meanwhile. */
export function saveAll(): Promise<void> {
  return inTurn(async () => {
    const unsaved = (): Editor[] => [...editors.value.values()].filter((one) => one.isDirty.value);
    await readInStep(unsaved().map(({ name }) => name));
    const ready = unsaved().filter(({ conflict }) => !conflict.value);
    await write(ready);
    const left = unsaved().filter(({ conflict }) => conflict.value).map(({ name }) => name);
    if (left.length > 0) {
      throw new Error(`${quoted(left)} changed on disk. Open each and choose which to keep.`);
    }
    notice.value = { text: `Saved ${counted(ready.length, "form")}.` };
  });
}

/** Settles a conflict for the editor's form, replacing only the version that the user was told of. */
export function keepMine(editor: Editor): Promise<void> {
  const told = editor.conflict.value;
  return inTurn(() => write([editor], () => told?.etag));
}

/** Settles a conflict for the file. */
export function keepTheirs(editor: Editor): Promise<void> {
  return inTurn(() => giveWay(editor));
}

/** Settles a conflict by saving the editor's form under a new name. */
export function keepBoth(editor: Editor): Promise<void> {
  return inTurn(async () => {
    const name = await addBeside(editor.name, "-mine", editor.form.value);
    await giveWay(editor);
    await show(name);
  });
}

export function createForm(path: string, form: Form): Promise<void> {
  return inTurn(async () => {
    const [name] = await add(folderOf(path), [{ ...form, name: leafOf(path) }]);
    await show(name);
  });
}

export function duplicateForm(name: string): Promise<void> {
  return inTurn(async () => {
    const form = editorOf(name, await readFile(name))?.form.value;
    if (!form) throw new Error(`“${name}” cannot be read, so it cannot be duplicated.`);
    await show(await addBeside(name, "-copy", form));
  });
}

/** Stores forms in a folder under the nearest free names, and gives their paths. Call it in turn. */
export async function add(folder: string, forms: readonly Form[]): Promise<string[]> {
  await refreshList();
  const taken = formNames.value.filter((path) => folderOf(path) === folder).map(leafOf);
  const writes = forms.map((form): Write => {
    const name = uniqueName(fileNameFor(form.name), taken);
    taken.push(name);
    return { name: pathIn(folder, name), form: { ...form, name } };
  });
  await writeFiles(writes);
  writes.forEach(({ name }) => detach(name));
  await refreshList();
  return writes.map(({ name }) => name);
}

async function addBeside(path: string, suffix: string, form: Form): Promise<string> {
  return (await add(folderOf(path), [{ ...form, name: leafOf(path) + suffix }]))[0];
}

/** Forgets forms whose files have gone, and shows the next in place of one. Call it in turn. */
export async function close(names: readonly string[]): Promise<void> {
  const current = shown.value.name ?? "";
  const later = formNames.value.slice(formNames.value.indexOf(current));
  batch(() => names.forEach(detach));
  await refreshList();
  if (names.includes(current)) await showAnyOf(...later);
}

async function write(
  some: readonly Editor[],
  etagOf = (editor: Editor): string | undefined => editor.base.value.etag,
): Promise<void> {
  const writes = some.map((one) => ({ name: one.name, form: one.form.value, etag: etagOf(one) }));
  try {
    const etags = await writeFiles(writes);
    some.forEach((editor, index) => {
      editor.rebase({ form: writes[index].form, etag: etags[index] });
      editor.endGroup();
    });
    clearError();
  } catch (error) {
    if (!(error instanceof Stale)) throw error;
    await readInStep(some.map(({ name }) => name));
  }
  await refreshList();
}

async function giveWay(editor: Editor): Promise<void> {
  const file = await readFile(editor.name);
  clearError();
  if (file.kind === "form") editor.replace(file.form, file);
  else await close([editor.name]);
}
