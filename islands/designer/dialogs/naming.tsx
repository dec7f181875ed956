/** The dialogs that ask for a form's name. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FORM_EXTENSION, formPathFault, leafOf, pathIn } from "../../../engine/form/file_name.ts";
import { FormDialog } from "../controls/dialog.tsx";
import { Sketch } from "../controls/sketch.tsx";
import { uniqueName } from "../editing/naming.ts";
import { TEMPLATES } from "../editing/templates.ts";
import { createForm } from "../state/files.ts";
import { moveForms, renameForm } from "../state/folder_changes.ts";
import { currentFolder, folders } from "../state/overview.ts";
import { quoted } from "../state/wording.ts";
import { formNames } from "../state/workspace.ts";

export function NewFormDialog(): JSX.Element {
  const [template, setTemplate] = useState(TEMPLATES[0]);
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const name = typed ??
    uniqueName(pathIn(currentFolder.value, template.form.name), formNames.value);
  return (
    <FormDialog
      title="New form"
      class="new-form"
      action="Create"
      isReady={!faultOf(name)}
      onAccept={() => createForm(name.trim(), template.form)}
    >
      <NameInput name={name} onChange={setTyped} />
      <fieldset class="templates">
        <legend>Start from</legend>
        {TEMPLATES.map((one) => (
          <label key={one.title}>
            <input
              type="radio"
              name="template"
              checked={one === template}
              onChange={() => setTemplate(one)}
            />
            <div class="thumbnail">
              <Sketch form={one.form} />
            </div>
            {one.title}
          </label>
        ))}
      </fieldset>
    </FormDialog>
  );
}

export function RenameDialog({ name }: { readonly name: string }): JSX.Element {
  const [to, setTo] = useState(name);
  return (
    <FormDialog
      title="Rename form"
      action="Rename"
      isReady={!faultOf(to)}
      onAccept={() => renameForm(name, to.trim())}
    >
      <NameInput name={to} current={name} onChange={setTo} />
    </FormDialog>
  );
}

export function MoveDialog({ names }: { readonly names: readonly string[] }): JSX.Element {
  const [typed, setTyped] = useState("");
  const folder = typed.trim().replace(/\/$/, "");
  const paths = names.map((name) => pathIn(folder, leafOf(name))).filter((path, at) =>
    path !== names[at]
  );
  const faulty = paths.find(faultOf);
  return (
    <FormDialog
      title={`Move ${quoted(names)}`}
      action="Move"
      isReady={!faulty && paths.length > 0}
      onAccept={() => moveForms(names, folder)}
    >
      <div class="name-input">
        <label for="folder">To the folder</label>
        <input
          id="folder"
          autofocus
          autocomplete="off"
          list="folders"
          aria-describedby="folder-note"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <datalist id="folders">
          {[...folders.value.keys()].map((one) => <option key={one} value={one} />)}
        </datalist>
        <p id="folder-note" class={faulty ? "fault" : "note"} aria-live="polite">
          {faulty
            ? `${faulty}: ${faultOf(faulty)}`
            : "A new one is made. Leave it empty for the top folder."}
        </p>
      </div>
    </FormDialog>
  );
}

export function faultOf(typed: string): string | undefined {
  const name = typed.trim();
  const fault = formPathFault(name);
  if (fault) return `That cannot name a file: ${fault}.`;
  const isTaken = formNames.value.some((one) => one.toLowerCase() === name.toLowerCase());
  return isTaken ? "There is already a form of that name." : undefined;
}

export function NameInput(
  props: { name: string; current?: string; onChange(name: string): void },
): JSX.Element {
  const { name, current, onChange } = props;
  const fault = name === current || name === "" ? undefined : faultOf(name);
  return (
    <div class="name-input">
      <label for="form-name">Name</label>
      <input
        id="form-name"
        autofocus
        autocomplete="off"
        spellcheck={false}
        value={name}
        aria-invalid={fault !== undefined}
        aria-describedby="form-name-note"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      <p id="form-name-note" class={fault ? "fault" : "note"} aria-live="polite">
        {fault ?? name.trim() + FORM_EXTENSION}
      </p>
    </div>
  );
}
