/** The properties of fields and of a table's columns. With several, a change goes to all. */
import type { JSX } from "preact";
import { formatOf } from "../../../engine/form/formats/format.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import { CHECK_DIGITS, type Field, FIELD_TYPES, MAX_SIDE } from "../../../engine/form/schema.ts";
import { patched } from "../editing/items.ts";
import { inNotationOf, numberFault, numberOf } from "../editing/numbers.ts";
import { withCopies } from "../editing/resize.ts";
import { sampleOf, samplesFault, withSample } from "../editing/samples.ts";
import type { EditorProps } from "../state/editor.ts";
import { Choice, CountInput, Flag, MIXED, Section, shared, TextInput } from "./inputs.tsx";
import { ScobolFieldSection } from "./scobol.tsx";
import { FeatureMark } from "./support.tsx";

const FLAGS = {
  required: "Required",
  mustFill: "Must fill",
  upshift: "Upshift",
  protected: "Protected",
  zeroFill: "Zero fill",
  scan: "Scan",
  autoTab: "Auto tab",
  alwaysSend: "Always send",
} as const;

const NO_CHECK_DIGIT = "none";

export interface FieldsProps extends EditorProps {
  readonly fields: readonly Field[];
  readonly change: (edit: (field: Field) => ItemEdit, group?: string) => void;
  /** The name that a field's sample is kept under. */
  readonly sampleName: (field: Field) => string;
}

export function FieldSections(props: FieldsProps): JSX.Element {
  return (
    <>
      <Entry {...props} />
      <Values {...props} />
      <Rules {...props} />
      <ScobolFieldSection {...props} />
    </>
  );
}

function Entry(props: FieldsProps): JSX.Element {
  const { fields, change } = props;
  // A format decides these itself.
  const isTyped = fields.every(formatOf);
  const type = shared(fields, (field) => field.type ?? "any");
  return (
    <Section title="Entry">
      {!isTyped && (
        <>
          <Choice
            label="Type"
            value={type}
            options={FIELD_TYPES}
            mark={type !== MIXED && type !== "any" && <FeatureMark feature={type} />}
            onChange={(next) => change(() => ({ type: next, chars: undefined }))}
          />
          <Choice
            label="Justify"
            value={shared(fields, (field) => field.justify ?? "left")}
            options={["left", "right"]}
            mark={<FeatureMark feature="justify" />}
            onChange={(justify) => change(() => ({ justify }))}
          />
        </>
      )}
      <OptionalText {...props} name="fill" label="Fill" hint="Shown in empty cells" />
      <div class="pair">
        {(Object.keys(FLAGS) as (keyof typeof FLAGS)[]).map((name) => (
          <Flag
            key={name}
            label={FLAGS[name]}
            value={shared(fields, (field) => field[name] ?? name === "autoTab")}
            mark={<FeatureMark feature={name} />}
            onChange={(isOn) => change(() => ({ [name]: isOn }))}
          />
        ))}
      </div>
    </Section>
  );
}

function Values(props: FieldsProps): JSX.Element {
  const { editor, fields, change, sampleName } = props;
  const isList = fields.some((field) => field.repeat);
  const samples = editor.samples.value;

  function setInitial(text: string): void {
    const lines = text.replace(/\n+$/, "").split("\n");
    change((field) => {
      const typed = { ...field, decimalComma: fields[0].decimalComma };
      const list = formatOf(typed) ? lines.map((line) => sampleOf(typed, line)) : lines;
      const initial = field.repeat && text.includes("\n") ? list : list[0];
      return { initial: text ? initial : undefined };
    }, "initial");
  }

  function setSample(text: string): void {
    const next = fields.reduce(
      (so, field) => withSample(so, sampleName(field), text.split("\n")),
      samples,
    );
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
        faultOf={(text) =>
          fields.filter(formatOf).map((field) => samplesFault(field, text)).find(Boolean)}
        onChange={setInitial}
      />
      <TextInput
        label="Sample"
        isMono
        isList={isList}
        placeholder={isList ? "One a row" : "For the preview only"}
        value={shared(fields, (field) => samples.get(sampleName(field))?.join("\n") ?? "")}
        faultOf={(text) => fields.map((field) => samplesFault(field, text)).find(Boolean)}
        onChange={setSample}
      />
      <TextInput
        label="Label"
        placeholder="In messages"
        value={shared(fields, ({ label = "" }) => label)}
        onChange={(label) => change(() => ({ label: label || undefined }), "label")}
      />
      <OptionalText {...props} name="help" label="Help" />
    </Section>
  );
}

function Rules(props: FieldsProps): JSX.Element {
  const { fields, change } = props;

  function setChoices(text: string): void {
    const choices = text.split("\n").filter(Boolean);
    change(() => ({ choices: choices.length > 0 ? choices : undefined }), "choices");
  }

  return (
    <Section title="Rules">
      <OptionalText
        {...props}
        name="chars"
        label="Characters"
        hint="In place of a type"
      />
      <Bound {...props} name="min" label="Minimum" />
      <Bound {...props} name="max" label="Maximum" />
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
        {...props}
        name="pattern"
        label="Pattern"
        hint="Regular expression"
      />
      <Choice
        label="Check digit"
        value={shared(fields, (field) => field.checkDigit ?? NO_CHECK_DIGIT)}
        options={[NO_CHECK_DIGIT, ...CHECK_DIGITS]}
        mark={<FeatureMark feature="checkDigit" />}
        onChange={(one) => change(() => ({ checkDigit: one === NO_CHECK_DIGIT ? undefined : one }))}
      />
    </Section>
  );
}

export function RepeatSection({ fields, change }: FieldsProps): JSX.Element {
  const setApart = (rows: number) =>
    change(({ repeat }) => ({ repeat: repeat && { ...repeat, rows } }), "apart");
  return (
    <Section title="Repeat">
      <div class="pair">
        <CountInput
          label="Copies"
          max={MAX_SIDE}
          value={shared(fields, (field) => field.repeat?.count ?? 1)}
          onChange={(count) => change((field) => withCopies(field, count), "copies")}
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
  props: FieldsProps & {
    name: "help" | "chars" | "pattern" | "fill";
    label: string;
    hint?: string;
  },
): JSX.Element {
  const { fields, change, name, label, hint } = props;
  return (
    <TextInput
      label={label}
      isMono={name !== "help"}
      placeholder={hint}
      value={shared(fields, (field) => field[name] ?? "")}
      mark={<FeatureMark feature={name} />}
      onChange={(text) => change(() => ({ [name]: text || undefined }), name)}
    />
  );
}

function Bound(
  { fields, change, name, label }: FieldsProps & { name: "min" | "max"; label: string },
): JSX.Element {
  function set(text: string): void {
    change((field) => {
      const range = patched(field.range ?? {}, {
        [name]: text === "" ? undefined : numberOf(text, fields[0]),
      });
      return { range: Object.keys(range).length > 0 ? range : undefined };
    }, name);
  }

  return (
    <TextInput
      label={label}
      isMono
      value={shared(fields, (field) => inNotationOf(field, String(field.range?.[name] ?? "")))}
      faultOf={(text) => text === "" ? undefined : numberFault(text, fields[0])}
      mark={<FeatureMark feature="range" />}
      onChange={set}
    />
  );
}
