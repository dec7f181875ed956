/** Asks what to do when the file and the unsaved work have both changed. */
import type { JSX } from "preact";
import { FORM_EXTENSION } from "../../../engine/form/file_name.ts";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { Icon } from "../controls/icon.tsx";
import { Comparison } from "../dialogs/comparison.tsx";
import type { EditorProps } from "../state/editor.ts";
import { keepBoth, keepMine, keepTheirs } from "../state/files.ts";
import { lookupFor } from "../state/includes.ts";
import { dialog } from "../state/overlays.ts";

/** A file that does not parse is never written over. */
const QUESTIONS = {
  form: {
    event: "changed on disk while you had unsaved changes.",
    answers: [["Keep both", keepBoth], ["Use the file", keepTheirs], [
      "Overwrite the file",
      keepMine,
    ]],
  },
  broken: {
    event: "changed on disk and no longer parses.",
    answers: [["Save mine as a copy", keepBoth], ["Discard mine", keepTheirs]],
  },
  missing: {
    event: "was deleted on disk.",
    answers: [["Save it again", keepMine], ["Discard mine", keepTheirs]],
  },
} as const;

export function Conflict({ editor }: EditorProps): JSX.Element | null {
  const file = editor.conflict.value;
  if (!file) return null;
  return (
    <div class="conflict" role="alert">
      <Icon name="warning" />
      <p>
        <strong>{editor.name}{FORM_EXTENSION}</strong> {QUESTIONS[file.kind].event}
      </p>
      {file.kind === "form" && (
        <button
          type="button"
          class="primary"
          onClick={() => dialog.value = <Compared editor={editor} />}
        >
          Compare
        </button>
      )}
      <Answers editor={editor} />
    </div>
  );
}

function Compared({ editor }: EditorProps): JSX.Element {
  const file = editor.conflict.value;
  return (
    <Dialog title={`Conflict in ${editor.name}`} class="wide">
      {file?.kind === "form" && (
        <Comparison
          lookup={lookupFor(editor.name)}
          before={{ title: "The file", form: file.form }}
          after={{ title: "Your unsaved work", form: editor.form.value }}
        />
      )}
      <div class="modal-buttons" onClick={closeDialog}>
        <Answers editor={editor} />
      </div>
    </Dialog>
  );
}

function Answers({ editor }: EditorProps): JSX.Element {
  const file = editor.conflict.value;
  return (
    <>
      {file &&
        QUESTIONS[file.kind].answers.map(([label, settle]) => (
          <button
            key={label}
            type="button"
            onClick={() => settle(editor)}
          >
            {label}
          </button>
        ))}
    </>
  );
}
