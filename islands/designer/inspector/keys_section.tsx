/** The keys that end the entry. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { referenceTo } from "../../../engine/form/file_name.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import { type FormKey, KEY_NAMES } from "../../../engine/form/schema.ts";
import { Icon } from "../controls/icon.tsx";
import { patched } from "../editing/items.ts";
import { withKey } from "../editing/keys.ts";
import type { EditorProps } from "../state/editor.ts";
import { formNames } from "../state/workspace.ts";
import { Flag, Section } from "./inputs.tsx";
import { FeatureMark, KeyMark } from "./support.tsx";

const FORMS_LIST = "form-references";

export function KeysSection({ editor }: EditorProps): JSX.Element {
  const form = editor.form.value;
  const { keys = [] } = form;
  // Hundreds of options would slow the drawing of every form.
  const [listsForms, setListsForms] = useState(false);
  const free = KEY_NAMES.filter((name) => !keys.some(({ key }) => key === name));
  const next = free.find((name) => name !== "Enter") ?? free[0];
  const set = (keys: readonly FormKey[], group?: string) =>
    editor.edit({ form: { ...form, keys } }, group);
  const add = (
    <button
      type="button"
      class="ghost icon"
      aria-label="Add a key"
      title="Add a key"
      disabled={!next}
      onClick={() => editor.edit({ form: withKey(form, { key: next }) })}
    >
      <Icon name="plus" />
    </button>
  );
  return (
    <Section
      title="Keys"
      actions={
        <>
          <FeatureMark feature="keyLabel" />
          {add}
        </>
      }
    >
      <p class="note">
        {keys.length === 0
          ? "With none listed, Enter and F1 to F8 end the entry."
          : "Only the keys listed end the entry."}
      </p>
      {keys.map((one, index) => (
        <KeyRow
          key={index}
          formKey={one}
          free={free}
          onFocusTarget={() => setListsForms(true)}
          onChange={(edit, group) => set(keys.with(index, patched(one, edit)), group)}
          onRemove={() => set(keys.toSpliced(index, 1))}
        />
      ))}
      <datalist id={FORMS_LIST}>
        {listsForms &&
          formNames.value.map((path) => (
            <option
              key={path}
              value={referenceTo(editor.name, path)}
            />
          ))}
      </datalist>
    </Section>
  );
}

interface RowProps {
  readonly formKey: FormKey;
  readonly free: readonly string[];
  readonly onChange: (edit: ItemEdit, group?: string) => void;
  readonly onFocusTarget: () => void;
  readonly onRemove: () => void;
}

function KeyRow(
  { formKey: { key, label, cancel, validate, to }, free, onChange, onFocusTarget, onRemove }:
    RowProps,
): JSX.Element {
  return (
    <div class="key-row" role="group" aria-label={`Key ${key}`}>
      <select
        aria-label="Key"
        value={key}
        onChange={(event) => onChange({ key: event.currentTarget.value })}
      >
        {KEY_NAMES.filter((name) => name === key || free.includes(name))
          .map((name) => <option key={name}>{name}</option>)}
      </select>
      <input
        aria-label="Label"
        placeholder="Label"
        value={label ?? ""}
        onInput={(event) => onChange({ label: event.currentTarget.value }, "label")}
      />
      <KeyMark name={key} />
      <button
        type="button"
        class="ghost icon"
        aria-label="Remove"
        title="Remove"
        onClick={onRemove}
      >
        <Icon name="minus" />
      </button>
      <div class="key-more">
        <Flag
          label="Validate"
          value={!cancel && validate !== false}
          isLocked={cancel}
          onChange={(isOn) => onChange({ validate: isOn ? undefined : false })}
        />
        <Flag label="Cancel" value={cancel ?? false} onChange={(cancel) => onChange({ cancel })} />
        <input
          aria-label="Leads to"
          placeholder="Leads to"
          list={FORMS_LIST}
          autocomplete="off"
          value={to ?? ""}
          onFocus={onFocusTarget}
          onInput={(event) => onChange({ to: event.currentTarget.value || undefined }, "to")}
        />
      </div>
    </div>
  );
}
