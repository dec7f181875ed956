/** The forms of the folder, the one on show, and keeping both in step with the disk. */
import { computed, signal } from "@preact/signals";
import { folderOf } from "../../../engine/form/file_name.ts";
import {
  type BrokenFile,
  type OnDisk,
  readFile,
  readFiles,
  readStamps,
  Unreachable,
} from "./api.ts";
import {
  type Draft,
  draftNames,
  draftOf,
  onDraftElsewhere,
  samplesOf,
  unprotected,
} from "./drafts.ts";
import { Editor } from "./editor.ts";
import { followDiskIn, followTabIn, startKeeping, stopKeeping } from "./keeping.ts";
import { clearError, notice, reportError } from "./overlays.ts";

const POLL_MS = 1000;
const UNREAD = "";

/** The views of the whole folder. */
export const FOLDER_VIEWS = ["overview", "find", "flow"] as const;
export type FolderView = typeof FOLDER_VIEWS[number];

export type Shown =
  | { readonly kind: "loading" | "nothing" | FolderView; readonly name?: undefined }
  | { readonly kind: "editor"; readonly name: string; readonly editor: Editor }
  | { readonly kind: "broken"; readonly name: string; readonly file: BrokenFile };

let queue: Promise<unknown> = Promise.resolve();
/** The stamp of the file on show when a poll last read it. */
let stampShown: string | undefined = UNREAD;

export const stamps = signal<ReadonlyMap<string, string>>(new Map());
/** Each form that has been opened or has unsaved work. Its history outlasts a visit to another. */
export const editors = signal<ReadonlyMap<string, Editor>>(new Map());
export const shown = signal<Shown>({ kind: "loading" });
export const isOnline = signal(true);

export const activeEditor = computed(() => {
  return shown.value.kind === "editor" ? shown.value.editor : undefined;
});

export const folderView = computed(() => FOLDER_VIEWS.find((one) => one === shown.value.kind));

const { compare } = new Intl.Collator(undefined, { numeric: true });

/** Joined, so that a save, which changes only a stamp, sorts and redraws no list. */
const listing = computed(() =>
  [...new Set([...stamps.value.keys(), ...draftNames.value])].join("\n")
);

/** A folder at a time, the top one first. A form with unsaved work is listed if its file has gone. */
export const formNames = computed((): readonly string[] =>
  listing.value.split("\n").filter(Boolean)
    .sort((a, b) => compare(folderOf(a), folderOf(b)) || compare(a, b))
);

/**
 * Runs a task on the files after all earlier ones, so that a poll never takes our own save for
 * someone else's. A failure is shown to the user.
 */
export function inTurn(task: () => Promise<void>): Promise<void> {
  const turn = queue.then(task).catch(reportError);
  queue = turn;
  return turn;
}

export function openForm(name: string): Promise<void> {
  clearError();
  return inTurn(() => show(name));
}

export function openView(kind: FolderView): Promise<void> {
  clearError();
  return inTurn(() => Promise.resolve(void (shown.value = { kind })));
}

/** Call it in turn. */
export async function show(name: string): Promise<void> {
  const file = await readFile(name).catch((error) => {
    if (error instanceof Unreachable && editorOf(name)) return undefined;
    throw error;
  });
  const editor = editorOf(name, file);
  if (file && editor) reconcile(editor, file);
  if (file?.kind === "broken" && !editor?.isDirty.value) {
    shown.value = { kind: "broken", name, file };
  } else if (!editor) throw new Error(`There is no form “${name}”.`);
  else if (activeEditor.value !== editor || shown.value.name !== name) {
    shown.value = { kind: "editor", name, editor };
  }
}

/** Shows the first of these forms that there is, or else any. Call it in turn. */
export async function showAnyOf(...wanted: string[]): Promise<void> {
  const name = [...wanted, ...formNames.value].find((one) => formNames.value.includes(one));
  if (name !== undefined) await show(name);
  else if (shown.value.kind !== "nothing") shown.value = { kind: "nothing" };
}

/** The form's editor, made from its draft or its file if it has none yet. */
export function editorOf(name: string, file?: OnDisk): Editor | undefined {
  const known = editors.peek().get(name);
  const start = known ? undefined : draftOf(name) ?? (file?.kind === "form" ? file : undefined);
  if (!start) return known;
  const editor = new Editor(name, start.form, samplesOf(name));
  editor.rebase(start.etag === file?.etag && file?.kind === "form" ? file : { etag: start.etag });
  attach(editor);
  return editor;
}

export function attach(editor: Editor): void {
  startKeeping(editor);
  editors.value = new Map(editors.peek()).set(editor.name, editor);
}

/** Forgets all that the browser holds of a form. */
export function detach(name: string): void {
  stopKeeping(name);
  editors.value = new Map([...editors.peek()].filter(([one]) => one !== name));
}

/** Reads files, and brings their editors in step with them. Call it in turn. */
export async function readInStep(names: readonly string[]): Promise<Map<string, OnDisk>> {
  const files = await readFiles(names);
  for (const [name, file] of files) {
    const editor = editors.peek().get(name);
    if (editor) reconcile(editor, file);
  }
  return files;
}

function reconcile(editor: Editor, file: OnDisk): void {
  followDiskIn(editor, () => editor.reconcile(file));
}

/** Call it in turn. */
export async function refreshList(): Promise<void> {
  const now = await readStamps();
  if ([...now].join() !== [...stamps.value].join()) stamps.value = now;
}

export function watchWorkspace(): void {
  const poll = async (): Promise<void> => {
    if (!document.hidden) await inTurn(followDisk);
    setTimeout(poll, POLL_MS);
  };
  setTimeout(poll, POLL_MS);
  draftNames.value.forEach((name) => editorOf(name));
  onDraftElsewhere(followTab);
  addEventListener("beforeunload", (event) => {
    if (unprotected.value.length > 0) event.preventDefault();
  });
}

async function followDisk(): Promise<void> {
  try {
    await refreshList();
    isOnline.value = true;
    const { kind, name } = shown.value;
    if (kind === "loading" || kind === "nothing") return await showAnyOf();
    if (name === undefined) return;
    const stamp = stamps.value.get(name);
    if (stamp === stampShown) return;
    stampShown = stamp;
    await (stamp === undefined && kind === "broken" ? showAnyOf() : showChanged(name));
  } catch (error) {
    if (!(error instanceof Unreachable)) throw error;
    isOnline.value = false;
    stampShown = UNREAD;
  }
}

async function showChanged(name: string): Promise<void> {
  const before = activeEditor.value?.base.value.etag;
  await show(name);
  const after = activeEditor.value?.base.value.etag;
  if (after && after !== before) {
    notice.value = { text: `Reloaded “${name}”, which changed on disk.` };
  }
}

/** Two tabs share a form's one draft, so each takes up what the other does. */
function followTab(name: string, draft: Draft | undefined): void {
  const editor = editorOf(name);
  if (!editor) return;
  const base = editor.base.value;
  stampShown = UNREAD;
  if (draft) {
    const start = draft.etag === base.etag ? base : { etag: draft.etag };
    return followTabIn(editor, () => editor.replace(draft.form, start));
  }
  // The other tab has saved the work or given it up, and the file says which.
  const form = editor.form.value;
  inTurn(async () => {
    const file = await readFile(name).catch(() => undefined);
    const saved = file?.kind === "form" ? file : base;
    if (draftOf(name) || editor.form.value !== form) return;
    followTabIn(editor, () => saved.form && editor.replace(saved.form, saved));
  });
}
