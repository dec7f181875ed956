import { ChangesDialog } from "../dialogs/changes.tsx";
import { ExportDialog } from "../dialogs/export.tsx";
import { NewFormDialog, RenameDialog } from "../dialogs/naming.tsx";
import { chooseFilesToImport } from "../importing/import.tsx";
import { draftNames } from "../state/drafts.ts";
import { duplicateForm, save, saveAll } from "../state/files.ts";
import { deleteForms } from "../state/folder_changes.ts";
import { dialog } from "../state/overlays.ts";
import { shown } from "../state/workspace.ts";
import { type Command, editorCommand } from "./command.ts";

/** What can be done to any form in the list. */
export const FORM_ACTIONS = {
  rename: (name: string) => dialog.value = <RenameDialog name={name} />,
  duplicate: duplicateForm,
  delete: (name: string) => deleteForms([name]),
};

export const FILE_COMMANDS = {
  newForm: {
    title: "New form",
    keys: ["Alt+N"],
    icon: "plus",
    run: () => dialog.value = <NewFormDialog />,
  },
  save: editorCommand({ title: "Save", keys: ["Mod+S"] }, save),
  saveAll: {
    title: "Save all",
    keys: ["Mod+Shift+S"],
    isEnabled: () => draftNames.value.length > 0,
    run: saveAll,
  },
  revert: editorCommand(
    { title: "Revert to the saved form" },
    (editor) => editor.edit({ form: editor.base.value.form!, selection: [] }),
    (editor) => editor.isDirty.value && editor.base.value.form !== undefined,
  ),
  changes: editorCommand(
    { title: "See the changes", keys: ["Alt+G"], icon: "compare" },
    (editor) => dialog.value = <ChangesDialog editor={editor} />,
  ),
  import: { title: "Import screens", keys: ["Mod+O"], icon: "upload", run: chooseFilesToImport },
  export: editorCommand(
    { title: "Export host code", keys: ["Mod+E"], icon: "code" },
    (editor) => dialog.value = <ExportDialog names={[editor.name]} />,
  ),
  renameForm: onShownForm("Rename form", FORM_ACTIONS.rename),
  duplicateForm: onShownForm("Duplicate form", FORM_ACTIONS.duplicate),
  deleteForm: onShownForm("Delete form", FORM_ACTIONS.delete),
} satisfies Record<string, Command>;

function onShownForm(title: string, run: (name: string) => unknown): Command {
  return { title, isEnabled: () => !!shown.value.name, run: () => run(shown.value.name!) };
}
