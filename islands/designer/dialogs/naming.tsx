/** The dialogs that ask for a form's name. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { FORM_EXTENSION, formPathFault } from "../../../engine/form/file_name.ts";
import { sizeOf } from "../../../engine/form/layout.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { gridOf, ItemView } from "../canvas/item_view.tsx";
import { closeDialog, Dialog } from "../controls/dialog.tsx";
import { uniqueName } from "../editing/naming.ts";
import { TEMPLATES } from "../editing/templates.ts";
import { createForm } from "../state/files.ts";
import { renameForm } from "../state/folder_changes.ts";
import { formNames } from "../state/workspace.ts";

export function NewFormDialog(): JSX.Element {
  const [template, setTemplate] = useState(TEMPLATES[0]);
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const name = typed ?? uniqueName(template.form.name, formNames.value);
  return (
    <Dialog title="New form" class="new-form">
      <form onSubmit={submitting(name, (name) => createForm(name, template.form))}>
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
              <Thumbnail form={one.form} />
              {one.title}
            </label>
          ))}
        </fieldset>
        <Buttons action="Create" isReady={!faultOf(name)} />
      </form>
    </Dialog>
  );
}

export function RenameDialog({ name }: { readonly name: string }): JSX.Element {
  const [to, setTo] = useState(name);
  return (
    <Dialog title="Rename form" class="rename">
      <form onSubmit={submitting(to, (to) => renameForm(name, to))}>
        <NameInput name={to} current={name} onChange={setTo} />
        <Buttons action="Rename" isReady={!faultOf(to)} />
      </form>
    </Dialog>
  );
}

function faultOf(typed: string): string | undefined {
  const name = typed.trim();
  const fault = formPathFault(name);
  if (fault) return `That cannot name a file: ${fault}.`;
  return uniqueName(name, formNames.value) === name
    ? undefined
    : "There is already a form of that name.";
}

function submitting(typed: string, run: (name: string) => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    closeDialog();
    run(typed.trim());
  };
}

function NameInput(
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

function Buttons({ action, isReady }: { action: string; isReady: boolean }): JSX.Element {
  return (
    <div class="modal-buttons">
      <button type="button" onClick={closeDialog}>Cancel</button>
      <button type="submit" class="primary" disabled={!isReady}>{action}</button>
    </div>
  );
}

function Thumbnail({ form }: { form: Form }): JSX.Element {
  const size = sizeOf(form);
  return (
    <div class="thumbnail" aria-hidden="true">
      <div class="sheet" style={gridOf(size)}>
        {form.items.map((item, index) => <ItemView key={index} item={item} {...size} />)}
      </div>
    </div>
  );
}
