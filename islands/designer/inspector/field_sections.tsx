/** The properties that only fields have. With several fields selected, a change goes to all. */
import type { JSX } from "preact";
import { FIELD_TYPES, type FieldItem, MAX_SIDE } from "../../../engine/form/schema.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import { patched } from "../editing/items.ts";
import { numberFault, numberOf } from "../editing/numbers.ts";
import { withCopies } from "../editing/resize.ts";
import { withSample } from "../editing/samples.ts";
import type { Editor } from "../state/editor.ts";
import { Choice, CountInput, Flag, MIXED, Section, shared, TextInput } from "./inputs.tsx";
import { FeatureMark } from "./support.tsx";

const FLAGS = {
  required: "Required",
  mustFill: "Must fill",
  upshift: "Upshift",
  protected: "Protected",
  autoTab: "Auto tab",
  alwaysSend: "Always send",
} as const;

interface Props {
  readonly editor: Editor;
  readonly fields: readonly FieldItem[];
}

export function FieldSections(props: Props): JSX.Element {
  return (
    <>
      <Entry {...props} />
      <Values {...props} />
      <Rules {...props} />
      <Table {...props} />
    </>
  );
}

function change(editor: Editor, edit: (field: FieldItem) => ItemEdit, group?: string): void {
  editor.editSelected((item) => edit(item as FieldItem), group);
}

function Entry({ editor, fields }: Props): JSX.Element {
  const type = shared(fields, (field) => field.type ?? "any");
  return (
    <Section title="Entry">
      <Choice
        label="Type"
        value={type}
        options={FIELD_TYPES}
        mark={type !== MIXED && type !== "any" && <FeatureMark feature={type} />}
        onChange={(next) => change(editor, () => ({ type: next, chars: undefined }))}
      />
      <Choice
        label="Justify"
        value={shared(fields, (field) => field.justify ?? "left")}
        options={["left", "right"]}
        mark={<FeatureMark feature="justify" />}
        onChange={(justify) => change(editor, () => ({ justify }))}
      />
      <div class="pair">
        {(Object.keys(FLAGS) as (keyof typeof FLAGS)[]).map((name) => (
          <Flag
            key={name}
            label={FLAGS[name]}
            value={shared(fields, (field) => field[name] ?? name === "autoTab")}
            mark={<FeatureMark feature={name} />}
            onChange={(isOn) => change(editor, () => ({ [name]: isOn }))}
          />
        ))}
      </div>
    </Section>
  );
}

function Values({ editor, fields }: Props): JSX.Element {
  const isList = fields.some((field) => field.repeat);
  const samples = editor.samples.value;

  function setInitial(text: string): void {
    const list = text.replace(/\n+$/, "").split("\n");
    const initialOf = ({ repeat }: FieldItem) => repeat && text.includes("\n") ? list : list[0];
    change(editor, (field) => ({ initial: text ? initialOf(field) : undefined }), "initial");
  }

  function setSample(text: string): void {
    const next = fields.reduce((so, { name }) => withSample(so, name, text.split("\n")), samples);
    editor.edit({ samples: next }, "sample");
  }

  return (
    <Section title="Values">
      <TextInput
        label="Initial"
        isMono
        isList={isList}
        placeholder={isList ? "One, or one a row" : undefined}
        value={shared(fields, ({ initial = "" }) => [initial].flat().join("\n"))}
        onChange={setInitial}
      />
      <TextInput
        label="Sample"
        isMono
        isList={isList}
        placeholder={isList ? "One a row" : "For the preview only"}
        value={shared(fields, ({ name }) => samples.get(name)?.join("\n") ?? "")}
        onChange={setSample}
      />
      <OptionalText editor={editor} fields={fields} name="help" label="Help" />
    </Section>
  );
}

function Rules({ editor, fields }: Props): JSX.Element {
  function setChoices(text: string): void {
    const choices = text.split("\n").filter(Boolean);
    change(editor, () => ({ choices: choices.length > 0 ? choices : undefined }), "choices");
  }

  return (
    <Section title="Rules">
      <OptionalText
        editor={editor}
        fields={fields}
        name="chars"
        label="Characters"
        hint="In place of a type"
      />
      <Bound editor={editor} fields={fields} name="min" label="Minimum" />
      <Bound editor={editor} fields={fields} name="max" label="Maximum" />
      <TextInput
        label="Choices"
        isMono
        isList
        placeholder="One a line"
        value={shared(fields, ({ choices = [] }) => choices.join("\n"))}
        mark={<FeatureMark feature="choices" />}
        onChange={setChoices}
      />
      <OptionalText
        editor={editor}
        fields={fields}
        name="pattern"
        label="Pattern"
        hint="Regular expression"
      />
    </Section>
  );
}

function Table({ editor, fields }: Props): JSX.Element {
  const setApart = (rows: number) =>
    change(editor, ({ repeat }) => ({ repeat: repeat && { ...repeat, rows } }), "apart");
  return (
    <Section title="Repeat">
      <div class="pair">
        <CountInput
          label="Copies"
          max={MAX_SIDE}
          value={shared(fields, (field) => field.repeat?.count ?? 1)}
          onChange={(count) => change(editor, (field) => withCopies(field, count), "copies")}
        />
        {fields.some((field) => field.repeat) && (
          <CountInput
            label="Apart"
            max={MAX_SIDE}
            value={shared(fields, (field) => field.repeat?.rows ?? 1)}
            onChange={setApart}
          />
        )}
      </div>
    </Section>
  );
}

function OptionalText(
  props: Props & { name: "help" | "chars" | "pattern"; label: string; hint?: string },
): JSX.Element {
  const { editor, fields, name, label, hint } = props;
  return (
    <TextInput
      label={label}
      isMono={name !== "help"}
      placeholder={hint}
      value={shared(fields, (field) => field[name] ?? "")}
      mark={<FeatureMark feature={name} />}
      onChange={(text) => change(editor, () => ({ [name]: text || undefined }), name)}
    />
  );
}

function Bound(
  { editor, fields, name, label }: Props & { name: "min" | "max"; label: string },
): JSX.Element {
  function set(text: string): void {
    change(editor, (field) => {
      const range = patched(field.range ?? {}, {
        [name]: text === "" ? undefined : numberOf(text),
      });
      return { range: Object.keys(range).length > 0 ? range : undefined };
    }, name);
  }

  return (
    <TextInput
      label={label}
      isMono
      value={shared(fields, (field) => String(field.range?.[name] ?? ""))}
      faultOf={(text) => text === "" ? undefined : numberFault(text)}
      mark={<FeatureMark feature="range" />}
      onChange={set}
    />
  );
}
