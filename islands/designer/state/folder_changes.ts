/** Renaming, moving, deleting and rewriting files, each as one step that can be undone. */
import { leafOf, pathIn } from "../../../engine/form/file_name.ts";
import { afterMoves, type Moves } from "../../../engine/form/moving.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { isSameForm } from "../editing/compare.ts";
import { referrersOf } from "../editing/flow.ts";
import {
  deleteFile,
  formsAmong,
  moveFiles,
  type OnDisk,
  readFiles,
  restoreFile,
  writeFiles,
} from "./api.ts";
import type { Editor } from "./editor.ts";
import { close } from "./files.ts";
import { takeStep } from "./steps.ts";
import { quoted } from "./wording.ts";
import {
  attach,
  detach,
  editors,
  folderView,
  formNames,
  inTurn,
  readInStep,
  refreshList,
  show,
  shown,
} from "./workspace.ts";

export type Rewrite = (form: Form, name: string) => Form;

export function renameForm(name: string, to: string): Promise<void> {
  return moveAsStep(new Map([[name, to]]), `Renamed “${name}” to “${to}”.`);
}

export function moveForms(names: readonly string[], folder: string): Promise<void> {
  const moves = names.map((name) => [name, pathIn(folder, leafOf(name))] as const)
    .filter(([name, to]) => name !== to);
  const place = folder === "" ? "the top folder" : `“${folder}”`;
  return moveAsStep(new Map(moves), `Moved ${quoted(moves.map(([name]) => name))} to ${place}.`);
}

function moveAsStep(moves: Moves, report: string): Promise<void> {
  const back = new Map([...moves].map(([name, to]) => [to, name]));
  return inTurn(() => takeStep({ report, apply: () => move(moves), revert: () => move(back) }));
}

/** The server mends the files. The unsaved work and the history of each editor are mended here. */
async function move(moves: Moves): Promise<void> {
  const open = [...editors.value.values()];
  const files = await readInStep([...new Set([...moves.keys(), ...editors.value.keys()])]);
  requireSettled([...moves.keys()], files);
  await moveFiles([...moves].map(([name, to]) => ({ name, to, etag: files.get(name)!.etag })));
  const pathOf = (name: string): string => moves.get(name) ?? name;
  const mended = await readFiles(open.map(({ name }) => pathOf(name)));
  for (const editor of open) {
    const { name, conflict } = editor;
    const file = mended.get(pathOf(name))!;
    if (moves.has(name)) detach(name);
    editor.name = pathOf(name);
    editor.follow((form) => afterMoves(form, name, moves), conflict.value ? undefined : file);
    if (moves.has(name)) attach(editor);
  }
  await refreshList();
  const current = shown.value.name;
  if (current !== undefined && moves.has(current)) await show(pathOf(current));
}

export function deleteForms(names: readonly string[]): Promise<void> {
  let deleted: string[] = [];
  let closed: Editor[] = [];

  async function apply(): Promise<void> {
    deleted = [];
    closed = names.flatMap((name) => editors.value.get(name) ?? []);
    try {
      for (const [name, file] of await readFiles(names)) {
        if (file.kind === "missing") continue;
        await deleteFile(name, file.etag);
        deleted.push(name);
      }
    } catch (error) {
      for (const name of deleted) await restoreFile(name);
      throw error;
    }
    await close(names);
  }

  async function revert(): Promise<void> {
    for (const name of deleted) await restoreFile(name);
    closed.forEach(attach);
    await refreshList();
    if (!folderView.value) await show(names[0]);
  }

  return inTurn(async () => {
    const referrers = referrersOf(names, formsAmong(await readFiles(formNames.value)));
    const warning = referrers.length > 0 ? `, still needed by ${quoted(referrers)}` : "";
    await takeStep({ report: `Deleted ${quoted(names)}${warning}.`, apply, revert });
  });
}

/** Changes forms both on disk and in their unsaved work, which stays unsaved. Call it in turn. */
export async function rewriteForms(
  names: readonly string[],
  rewrite: Rewrite,
  report: string,
): Promise<void> {
  const files = await readInStep(names);
  requireSettled(names, files);
  const before = formsAmong(files);
  const after = new Map([...before].map(([name, form]) => [name, rewrite(form, name)]));
  const originals = new WeakMap<Form, Form>();
  const forward: Rewrite = (form, name) => {
    const rewritten = { ...rewrite(form, name) };
    originals.set(rewritten, form);
    return rewritten;
  };
  // An editor that was opened after the step started from the rewritten file.
  const backward: Rewrite = (form, name) =>
    originals.get(form) ?? (isSameForm(form, after.get(name)!) ? before.get(name)! : form);
  await takeStep({
    report,
    apply: () => swap(before, after, forward),
    revert: () => swap(after, before, backward),
  });
}

/** Makes the files hold the forms `to`, provided that they all still hold the forms `from`. */
async function swap(
  from: ReadonlyMap<string, Form>,
  to: ReadonlyMap<string, Form>,
  rewrite: Rewrite,
): Promise<void> {
  const writes = [...await readInStep([...from.keys()])].map(([name, file]) => {
    if (file.kind !== "form" || !isSameForm(file.form, from.get(name)!)) {
      throw new Error(`“${name}” has changed since, so nothing was changed.`);
    }
    return { name, form: to.get(name)!, etag: file.etag };
  });
  const etags = await writeFiles(writes);
  writes.forEach(({ name, form }, index) => {
    const file = { kind: "form", form, etag: etags[index] } as const;
    editors.value.get(name)?.follow((work) => rewrite(work, name), file);
  });
  await refreshList();
}

function requireSettled(names: readonly string[], files: ReadonlyMap<string, OnDisk>): void {
  for (const name of names) {
    const editor = editors.value.get(name);
    if (files.get(name)!.kind === "missing" || (editor?.conflict.value && editor.isDirty.value)) {
      throw new Error(`“${name}” changed on disk. Open it and choose which to keep.`);
    }
  }
}
