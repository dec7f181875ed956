/** Undo and Redo, over both the edits of the form on show and the changes to the folder's files. */
import { computed, signal } from "@preact/signals";
import { nextMoment } from "../editing/history.ts";
import { Unreachable } from "./api.ts";
import { notice } from "./overlays.ts";
import { activeEditor, inTurn } from "./workspace.ts";

/** A change to files. Both of its functions are called in turn. */
export interface FolderStep {
  /** What the user is told: `Renamed “a” to “b”.` */
  readonly report: string;
  apply(): Promise<void>;
  revert(): Promise<void>;
}

type Taken = FolderStep & { readonly moment: number };

/** In both, the next one is last. */
const done = signal<readonly Taken[]>([]);
const undone = signal<readonly Taken[]>([]);

/** Whether files are being changed, which takes seconds for hundreds of them. */
export const isBusy = signal(false);

export const canUndo = computed(() =>
  done.value.length > 0 || activeEditor.value?.undoMoment.value !== undefined
);
export const canRedo = computed(() =>
  undone.value.length > 0 || activeEditor.value?.redoMoment.value !== undefined
);

/** Call it in turn. */
export async function takeStep(step: FolderStep): Promise<void> {
  await whileBusy(step.apply);
  undone.value = [];
  record({ ...step, moment: nextMoment() });
}

export function undo(): void {
  const editor = activeEditor.value;
  if ((done.value.at(-1)?.moment ?? 0) > (editor?.undoMoment.value ?? 0)) undoStep();
  else editor?.undo();
}

export function redo(): void {
  const editor = activeEditor.value;
  if ((undone.value.at(-1)?.moment ?? Infinity) < (editor?.redoMoment.value ?? Infinity)) {
    redoStep();
  } else editor?.redo();
}

function undoStep(): void {
  withLastOf(done, async (step) => {
    await step.revert();
    undone.value = [...undone.value, step];
    notice.value = { text: `Undone: ${step.report}`, action: { label: "Redo", run: redoStep } };
  });
}

function redoStep(): void {
  withLastOf(undone, async (step) => {
    await step.apply();
    record(step);
  });
}

function record(step: Taken): void {
  done.value = [...done.value, step];
  notice.value = { text: step.report, action: { label: "Undo", run: undoStep } };
}

/** A step that the files no longer allow is dropped, or it would block all those before it. */
function withLastOf(steps: typeof done, run: (step: Taken) => Promise<void>): void {
  inTurn(async () => {
    const all = steps.value;
    if (all.length === 0) return;
    steps.value = all.slice(0, -1);
    try {
      await whileBusy(() => run(all.at(-1)!));
    } catch (error) {
      if (error instanceof Unreachable) steps.value = all;
      throw error;
    }
  });
}

async function whileBusy(task: () => Promise<void>): Promise<void> {
  isBusy.value = true;
  await task().finally(() => isBusy.value = false);
}
