/** One open form: its content, selection and history, and how it stands to its file. */
import { batch, computed, signal } from "@preact/signals";
import type { Place } from "../../../engine/form/layout.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import { type Form, type FormItem, formSchema, MAX_ITEMS } from "../../../engine/form/schema.ts";
import { isSameForm } from "../editing/compare.ts";
import {
  type History,
  historyOf,
  mapped,
  nextMoment,
  pushed,
  redone,
  undone,
} from "../editing/history.ts";
import { changeItems } from "../editing/items.ts";
import type { Samples } from "../editing/samples.ts";
import type { OnDisk } from "./api.ts";
import { reportError } from "./overlays.ts";

interface Work {
  readonly form: Form;
  readonly samples: Samples;
  readonly selection: readonly number[];
  /** When it was made, by `nextMoment`. */
  readonly moment: number;
}

/** The version of the file that the work started from, as far as it is known. */
interface Base {
  readonly etag?: string;
  readonly form?: Form;
}

/** Where the cursor starts. It is clear of column 1, which leaves no room for an attribute. */
export const HOME: Place = { row: 2, col: 3 };

export class Editor {
  readonly #history;
  /** Edits of the same group that follow each other are undone together. */
  #group: string | undefined;

  readonly base = signal<Base>({});
  /** What is on disk, while that is not the base and the user has not said what to do about it. */
  readonly conflict = signal<OnDisk | undefined>(undefined);
  readonly cursor = signal(HOME);
  /** Which column of a selected table is being edited. It may be past the last. */
  readonly column = signal(0);

  readonly form = computed((): Form => this.#history.value.present.form);
  readonly samples = computed((): Samples => this.#history.value.present.samples);
  readonly selection = computed((): readonly number[] => this.#history.value.present.selection);
  readonly selected = computed(() => this.selection.value.map((at) => this.form.value.items[at]));
  /** When the edits that Undo would take back and Redo would make were made, if there are any. */
  readonly undoMoment = computed((): number | undefined => {
    const { past, present } = this.#history.value;
    return past.length > 0 ? present.moment : undefined;
  });
  readonly redoMoment = computed((): number | undefined => this.#history.value.future[0]?.moment);

  readonly isDirty = computed((): boolean => {
    const saved = this.base.value.form;
    return !saved || !isSameForm(this.form.value, saved);
  });

  constructor(public name: string, form: Form, samples: Samples) {
    this.#history = signal<History<Work>>(historyOf({ form, samples, selection: [], moment: 0 }));
  }

  edit(change: Partial<Work>, group?: string): void {
    const history = this.#history.peek();
    const next = { ...history.present, ...change, moment: nextMoment() };
    if (next.form === history.present.form && next.samples === history.present.samples) return;
    if (!fitsFormat(next.form, history.present.form)) {
      return reportError("That would go past what a form file can hold.");
    }
    const continues = group !== undefined && group === this.#group;
    this.#group = group;
    this.#history.value = continues ? { ...history, present: next } : pushed(history, next);
  }

  editSelected(change: (item: FormItem) => ItemEdit, group?: string): void {
    this.edit({ form: changeItems(this.form.value, this.selection.value, change) }, group);
  }

  endGroup(): void {
    this.#group = undefined;
  }

  /** Takes back the group that is under way, as if it had never begun. */
  cancelGroup(): void {
    if (this.#group === undefined) return;
    this.endGroup();
    this.#history.value = { ...undone(this.#history.peek()), future: [] };
  }

  /** Makes a keystroke's edit in place of the keystrokes before it, on the form as it was then. */
  retype(edit: () => void): void {
    batch(() => {
      this.cancelGroup();
      edit();
    });
  }

  select(selection: readonly number[]): void {
    const history = this.#history.peek();
    if (selection.join() === history.present.selection.join()) return;
    this.endGroup();
    this.#history.value = { ...history, present: { ...history.present, selection } };
  }

  undo(): void {
    this.endGroup();
    this.#history.value = undone(this.#history.peek());
  }

  redo(): void {
    this.endGroup();
    this.#history.value = redone(this.#history.peek());
  }

  /** Takes a form from elsewhere in place of this one, as a step that can be undone. */
  replace(form: Form, base: Base = this.base.peek()): void {
    batch(() => {
      if (!isSameForm(form, this.form.peek())) this.edit({ form, selection: [] });
      this.rebase(base);
    });
  }

  /** Follows a change to the folder, in the past too, so that undoing an edit does not revert it. */
  follow(mend: (form: Form) => Form, file?: OnDisk): void {
    this.endGroup();
    batch(() => {
      this.#history.value = mapped(this.#history.peek(), (work) => {
        const form = mend(work.form);
        return { ...work, form, selection: work.selection.filter((at) => at < form.items.length) };
      });
      if (file?.kind === "form") this.rebase(file);
    });
  }

  rebase({ etag, form }: Base): void {
    batch(() => {
      this.base.value = { etag, form };
      this.conflict.value = undefined;
    });
  }

  /** Follows the file where that loses nothing, and otherwise leaves a conflict for the user. */
  reconcile(file: OnDisk): void {
    if (file.kind !== "form") {
      this.conflict.value = file;
    } else if (file.etag === this.base.peek().etag) {
      // The known form shares its items with the work, which makes them quick to compare.
      this.rebase({ ...file, form: this.base.peek().form ?? file.form });
    } else if (!this.isDirty.peek() || isSameForm(file.form, this.form.peek())) {
      this.replace(file.form, file);
    } else {
      this.conflict.value = file;
    }
  }
}

/** A form outside the schema could be neither saved nor read back from its draft. */
function fitsFormat(form: Form, before: Form): boolean {
  const changed = form.items.filter((item, index) => item !== before.items[index]);
  return form.items.length <= MAX_ITEMS &&
    formSchema.safeParse({ ...form, items: changed }).success;
}

export interface EditorProps {
  readonly editor: Editor;
}
