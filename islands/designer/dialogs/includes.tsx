/** The dialogs that make an include of the selection, and that include a form. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  folderOf,
  leafOf,
  pathIn,
  pathOfReference,
  referenceTo,
} from "../../../engine/form/file_name.ts";
import type { Place } from "../../../engine/form/layout.ts";
import { afterMoves } from "../../../engine/form/moving.ts";
import { FormDialog } from "../controls/dialog.tsx";
import { Sketch } from "../controls/sketch.tsx";
import { includesOf, usersOf } from "../editing/flow.ts";
import { liftOut } from "../editing/includes.ts";
import { addItems } from "../editing/items.ts";
import { uniqueName } from "../editing/naming.ts";
import { nameOf } from "../editing/parts.ts";
import { allForms } from "../state/contents.ts";
import { type EditorProps, HOME } from "../state/editor.ts";
import { add } from "../state/files.ts";
import { lookupFor } from "../state/includes.ts";
import { notice } from "../state/overlays.ts";
import { formNames, inTurn } from "../state/workspace.ts";
import { faultOf, NameInput } from "./naming.tsx";

export function MakeIncludeDialog({ editor }: EditorProps): JSX.Element {
  const [path, setPath] = useState(
    uniqueName(pathIn(folderOf(editor.name), "header"), formNames.value),
  );

  function make(path: string): void {
    const form = editor.form.value;
    const { lifted, edited } = liftOut(
      form,
      editor.selection.value,
      referenceTo(editor.name, path),
    );
    // Includes among the items must name their forms from the new form's folder.
    const moved = afterMoves(lifted, editor.name, new Map([[editor.name, path]]));
    inTurn(async () => {
      await add(folderOf(path), [{ ...moved, name: leafOf(path) }]);
      if (editor.form.value !== form) {
        throw new Error(`“${path}” was made, but the form had changed, so it is not included.`);
      }
      editor.edit(edited);
      notice.value = { text: `Made “${path}”. Double-click the include to open it.` };
    });
  }

  return (
    <FormDialog
      title="Make an include"
      action="Make"
      isReady={!faultOf(path)}
      onAccept={() => make(path.trim())}
    >
      <NameInput name={path} onChange={setPath} />
    </FormDialog>
  );
}

export function InsertIncludeDialog({ editor }: EditorProps): JSX.Element {
  const { forms } = allForms.value;
  // These would make a circle.
  const barred = new Set([editor.name, ...usersOf(editor.name, forms)]);
  const inUse = [...forms].flatMap(([name, form]) => includesOf(name, form));
  const options = [...new Set([...inUse, ...forms.keys()])].filter((name) =>
    forms.has(name) && !barred.has(name)
  );
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  const path = chosen ?? options[0];

  function insert(): void {
    const { row, col } = editor.cursor.value === HOME ? usualPlaceOf(path) : editor.cursor.value;
    const form = referenceTo(editor.name, path);
    editor.edit(addItems(editor.form.value, [{ kind: "include", form, row, col }]));
  }

  return (
    <FormDialog
      title="Include a form"
      action="Include"
      isReady={path !== undefined}
      onAccept={insert}
    >
      <div class="name-input">
        <label for="included">Form</label>
        <select
          id="included"
          autofocus
          value={path}
          onChange={(event) => setChosen(event.currentTarget.value)}
        >
          {options.map((name) => <option key={name} value={name}>{name}</option>)}
        </select>
      </div>
      <div class="thumbnail">
        {path && <Sketch form={forms.get(path)!} lookup={lookupFor(path)} />}
      </div>
    </FormDialog>
  );
}

/** Where another form has the include. */
function usualPlaceOf(path: string): Place {
  const uses = [...allForms.value.forms].flatMap(([name, { items }]) =>
    items.filter((item) => item.kind === "include" && pathOfReference(name, nameOf(item)) === path)
  );
  return uses[0] ?? { row: 1, col: 1 };
}
