/**
 * Keeps each editor's unsaved work in the browser. Tabs share that one draft, and a tab that only
 * follows is always a little behind, so only the tab that the user last worked in writes it.
 */
import { computed, effect } from "@preact/signals";
import { draftNames, keepDraft, keepSamples } from "./drafts.ts";
import type { Editor } from "./editor.ts";
import { notice } from "./overlays.ts";

const stops = new Map<string, (() => void)[]>();
/** The editors whose last change came from another tab. */
const followers = new WeakSet<Editor>();
let isFollowing = false;

export function startKeeping(editor: Editor): void {
  const { name, form, isDirty, undoMoment } = editor;
  const etag = computed(() => editor.base.value.etag);
  const moment = undoMoment.peek();
  let isStored = draftNames.peek().includes(name) === isDirty.peek();
  stops.set(name, [
    effect(() => {
      const draft = isDirty.value ? { form: form.value, etag: etag.value } : undefined;
      if (!isStored && !isFollowing) {
        followers.delete(editor);
        keepDraft(name, draft);
      }
      isStored = false;
    }),
    effect(() => keepSamples(name, editor.samples.value)),
    undoMoment.subscribe((now) => {
      if (now !== moment && notice.peek()?.action) notice.value = undefined;
    }),
  ]);
}

export function stopKeeping(name: string): void {
  stops.get(name)?.forEach((stop) => stop());
  stops.delete(name);
  keepDraft(name, undefined);
  keepSamples(name, new Map());
}

/** Makes a change that came from another tab. */
export function followTabIn(editor: Editor, change: () => void): void {
  followers.add(editor);
  followDiskIn(editor, change);
}

/** Makes a change that came from the disk. */
export function followDiskIn(editor: Editor, change: () => void): void {
  isFollowing = followers.has(editor);
  try {
    change();
  } finally {
    isFollowing = false;
  }
}
