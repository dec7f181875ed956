/** What every form of the folder holds, read when it is first needed and kept in step after that. */
import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Problem } from "../../../engine/form/problem.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { type OnDisk, Unreachable } from "./api.ts";
import { editors, formNames, inTurn, isOnline, readInStep, stamps } from "./workspace.ts";

/** Few enough that what the user asks for meanwhile need not wait long for its turn. */
const FORMS_A_REQUEST = 40;

/** A form with its unsaved work, or why its file cannot be read. A missing file has neither. */
export interface Content {
  readonly form?: Form;
  readonly problems?: readonly Problem[];
}

interface Entry {
  readonly file: Signal<OnDisk | undefined>;
  readonly content: ReadonlySignal<Content | undefined>;
  /** The file's stamp when it was read. */
  stamp?: string;
}

const entries = new Map<string, Entry>();
let isReading = false;

/** Undefined until the file has been read, which this sets going. */
export function contentOf(name: string): Content | undefined {
  if (!entries.has(name)) {
    entries.set(name, entryFor(name));
    readStale();
  }
  return entries.get(name)!.content.value;
}

/** The forms that can be read, as far as they have been. */
export const allForms = computed((): { forms: Map<string, Form>; isComplete: boolean } => {
  const contents = formNames.value.map((name) => [name, contentOf(name)] as const);
  return {
    forms: new Map(
      contents.flatMap(([name, content]) => content?.form ? [[name, content.form]] : []),
    ),
    isComplete: contents.every(([, content]) => content !== undefined),
  };
});

export function keepContentsInStep(): void {
  stamps.subscribe(readStale);
  isOnline.subscribe(readStale);
}

function entryFor(name: string): Entry {
  const file = signal<OnDisk | undefined>(undefined);
  const form = computed(() => {
    const editor = editors.value.get(name);
    if (editor && (editor.isDirty.value || !editor.conflict.value)) return editor.form.value;
    return file.value?.kind === "form" ? file.value.form : undefined;
  });
  const content = computed((): Content | undefined => {
    if (form.value) return { form: form.value };
    return file.value && (file.value.kind === "broken" ? { problems: file.value.problems } : {});
  });
  return { file, content };
}

function readStale(): void {
  if (isReading) return;
  isReading = true;
  inTurn(async () => {
    isReading = false;
    const now = stamps.value;
    const stale = [...entries]
      .filter(([name, { file, stamp }]) => !file.value || stamp !== now.get(name))
      .slice(0, FORMS_A_REQUEST);
    if (stale.length === 0) return;
    try {
      const files = await readInStep(stale.map(([name]) => name));
      batch(() => {
        for (const [name, entry] of stale) {
          entry.stamp = now.get(name);
          entry.file.value = files.get(name);
        }
      });
      readStale();
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
    }
  });
}
