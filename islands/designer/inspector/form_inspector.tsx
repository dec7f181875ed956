/** The form's own properties, shown while nothing is selected. */
import type { JSX } from "preact";
import { memo } from "preact/compat";
import {
  fileNameFault,
  folderOf,
  FORM_EXTENSION,
  leafOf,
  pathIn,
} from "../../../engine/form/file_name.ts";
import { formatOf } from "../../../engine/form/formats/format.ts";
import { sizeOf } from "../../../engine/form/layout.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import { MAX_SIDE } from "../../../engine/form/schema.ts";
import { WholeWindowButton } from "../../preview/whole_window.tsx";
import { EDIT_COMMANDS } from "../commands/edit.ts";
import { CommandButton } from "../controls/command_button.tsx";
import { Icon } from "../controls/icon.tsx";
import { patched } from "../editing/items.ts";
import { fieldsOf } from "../editing/parts.ts";
import { sampledFields, samplesFault, withSample } from "../editing/samples.ts";
import type { EditorProps } from "../state/editor.ts";
import { renameForm } from "../state/folder_changes.ts";
import { CATALOGUE, checkOn, isAlsoChecked, model } from "../state/models.ts";
import { Choice, CountInput, Flag, Section, TextInput } from "./inputs.tsx";
import { KeysSection } from "./keys_section.tsx";
import { nameFault } from "./names.ts";
import { ScobolFormSection } from "./scobol.tsx";

/** Inputs are slow to draw, and this list is drawn each time that the selection is dropped. */
const MAX_SAMPLES = 60;
const STATUS_LINE = "(the status line)";

export function FormInspector({ editor }: EditorProps): JSX.Element {
  const form = editor.form.value;
  const size = sizeOf(form);
  const resize = (side: "rows" | "cols") => (count: number) =>
    editor.edit({ form: { ...form, size: { ...size, [side]: count } } }, side);
  return (
    <>
      <div class="inspector-head">
        <Icon name="form" />
        <h2>Form</h2>
        <WholeWindowButton panel="inspector" />
      </div>
      <section class="section">
        <TextInput
          label="Name"
          isMono
          value={form.name}
          faultOf={nameFault}
          onChange={(name) => editor.edit({ form: { ...form, name } }, "name")}
        />
        <NameDrift editor={editor} />
        <div class="pair">
          <CountInput label="Rows" max={MAX_SIDE} value={size.rows} onChange={resize("rows")} />
          <CountInput label="Columns" max={MAX_SIDE} value={size.cols} onChange={resize("cols")} />
        </div>
      </section>
      <KeysSection editor={editor} />
      <Settings editor={editor} />
      <CheckedOn />
      <SampleValues editor={editor} />
      <ScobolFormSection editor={editor} />
    </>
  );
}

/** The form and its file may have different names, but never without the author knowing. */
function NameDrift({ editor }: EditorProps): JSX.Element | null {
  const form = editor.form.value;
  const leaf = leafOf(editor.name);
  if (form.name === leaf) return null;
  return (
    <div class="name-drift">
      <p class="note">
        Exported code takes this name. The file is{" "}
        {leaf + FORM_EXTENSION}, and other forms know it as “{leaf}”.
      </p>
      <button
        type="button"
        disabled={fileNameFault(form.name) !== undefined}
        onClick={() => renameForm(editor.name, pathIn(folderOf(editor.name), form.name))}
      >
        Rename the file
      </button>
      <button type="button" onClick={() => editor.edit({ form: { ...form, name: leaf } })}>
        Use the file’s name
      </button>
    </div>
  );
}

function Settings({ editor }: EditorProps): JSX.Element {
  const form = editor.form.value;
  const { messageField = STATUS_LINE, letters = "", decimalComma = false } = form;
  const set = (edit: ItemEdit, group?: string) => editor.edit({ form: patched(form, edit) }, group);
  const candidates = fieldsOf(form).filter((field) =>
    field.protected && !field.repeat && !formatOf(field)
  );
  return (
    <Section title="Messages and language">
      <Choice
        label="Messages"
        value={messageField}
        options={[...new Set([STATUS_LINE, ...candidates.map(({ name }) => name), messageField])]}
        onChange={(name) => set({ messageField: name === STATUS_LINE ? undefined : name })}
      />
      <TextInput
        label="Letters"
        placeholder="Such as äöüß"
        value={letters}
        onChange={(letters) => set({ letters: letters || undefined }, "letters")}
      />
      <Flag
        label="Decimal comma: 1.234,50"
        value={decimalComma}
        onChange={(isOn) => set({ decimalComma: isOn || undefined })}
      />
    </Section>
  );
}

function CheckedOn(): JSX.Element {
  return (
    <Section title="Check on">
      <div class="pair">
        {CATALOGUE.map(({ id }) => (
          <Flag
            key={id}
            label={id}
            isLocked={id === model.value.id}
            value={id === model.value.id || isAlsoChecked(id)}
            onChange={(isOn) => checkOn(id, isOn)}
          />
        ))}
      </div>
    </Section>
  );
}

function SampleValues({ editor }: EditorProps): JSX.Element | null {
  const fields = sampledFields(editor.form.value);
  if (fields.length === 0) return null;
  const actions = (
    <>
      <CommandButton command={EDIT_COMMANDS.fillSamples} label="Fill" />
      <CommandButton command={EDIT_COMMANDS.clearSamples} label="Clear" />
    </>
  );
  return (
    <Section title="Sample values" class="samples" actions={actions}>
      {fields.slice(0, MAX_SAMPLES).map(({ name, repeat }, index) => (
        <Sample
          key={index}
          editor={editor}
          name={name}
          isList={repeat !== undefined}
          texts={editor.samples.value.get(name)}
        />
      ))}
      {fields.length > MAX_SAMPLES && <p class="note">Select a later field to give it a sample.</p>}
    </Section>
  );
}

interface SampleProps extends EditorProps {
  readonly name: string;
  readonly isList: boolean;
  readonly texts: readonly string[] | undefined;
}

const Sample = memo(({ editor, name, isList, texts }: SampleProps): JSX.Element => (
  <TextInput
    label={name}
    isMono
    isList={isList}
    placeholder={isList ? "One a row" : undefined}
    value={texts?.join("\n") ?? ""}
    faultOf={(text) => {
      const field = sampledFields(editor.form.peek()).find((one) => one.name === name);
      return field && samplesFault(field, text);
    }}
    onChange={(text) =>
      editor.edit({ samples: withSample(editor.samples.value, name, text.split("\n")) }, "sample")}
  />
));
