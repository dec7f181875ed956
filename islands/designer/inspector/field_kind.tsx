/** What a field holds, its format, and how a value will look in it. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { textOf } from "../../../engine/form/field_text.ts";
import { FORMAT_PROPERTIES, parseFormat } from "../../../engine/form/formats/format.ts";
import { type Field, MAX_SIDE } from "../../../engine/form/schema.ts";
import {
  FIELD_KINDS,
  type FieldKind,
  FORMAT_EXAMPLES,
  type FormatProperty,
  kindOf,
  withFormat,
  withKind,
  withLength,
} from "../editing/field_kinds.ts";
import { madeUp, sampleOf } from "../editing/samples.ts";
import type { FieldsProps } from "./field_sections.tsx";
import { Choice, CountInput, MIXED, shared, TextInput } from "./inputs.tsx";
import { FeatureMark } from "./support.tsx";

const LABELS = { picture: "Picture", date: "Order", mask: "Mask" };
const FORMAT_OF_KIND: Partial<Record<FieldKind, FormatProperty>> = {
  Number: "picture",
  Money: "picture",
  Date: "date",
  Phone: "mask",
};

/** Give it a key for each selection, since it remembers a choice of Custom. */
export function KindInputs(props: FieldsProps): JSX.Element {
  const { fields, change } = props;
  const [isCustom, setCustom] = useState(false);
  // An input must not vanish when emptying it makes the field of another kind.
  const [typedIn, setTypedIn] = useState<FormatProperty | undefined>(undefined);
  const kind = isCustom ? "Custom" : shared(fields, kindOf);
  const isShown = (property: FormatProperty): boolean =>
    kind === "Custom" || property === typedIn ||
    (kind !== MIXED && FORMAT_OF_KIND[kind] === property);

  function choose(next: FieldKind): void {
    setCustom(next === "Custom");
    setTypedIn(undefined);
    change((field) => withKind(field, next));
  }

  return (
    <>
      <Choice label="Holds" value={kind} options={FIELD_KINDS} onChange={choose} />
      {FORMAT_PROPERTIES.filter(isShown).map((property) => (
        <TextInput
          key={property}
          label={LABELS[property]}
          isMono
          placeholder={FORMAT_EXAMPLES[property][0]}
          suggestions={FORMAT_EXAMPLES[property]}
          value={shared(fields, (field) => field[property] ?? "")}
          mark={<FeatureMark feature={property} />}
          faultOf={(source) => formatFault(fields[0], property, source)}
          onChange={(source) => {
            setTypedIn(property);
            change((field) => withFormat(field, property, source), property);
          }}
        />
      ))}
      <CountInput
        label="Length"
        max={MAX_SIDE ** 2}
        value={shared(fields, ({ length }) => length)}
        faultOf={(length) =>
          fields.every((field) => withLength(field, length))
            ? undefined
            : "Its format cannot show that many characters"}
        onChange={(length) => change((field) => withLength(field, length) ?? {}, "length")}
      />
      {fields.length === 1 && <Shows {...props} />}
    </>
  );
}

function formatFault(field: Field, property: FormatProperty, source: string): string | undefined {
  const format = parseFormat({ ...field, ...withFormat(field, property, source) });
  return typeof format === "string" ? `Not so: ${format}` : undefined;
}

function Shows({ editor, fields: [field], sampleName }: FieldsProps): JSX.Element {
  const [sample] = editor.samples.value.get(sampleName(field)) ?? [];
  const value = sampleOf(field, sample || madeUp(field));
  const text = field.video?.includes("invisible") ? "" : textOf(field, value);
  return (
    <div class="property shows">
      <span class="muted">Shows</span>
      <div role="group" aria-label="How it will look">
        <samp>{text.padEnd(field.length)}</samp>
        {text.trim() !== value && <small>The value is “{value}”.</small>}
      </div>
    </div>
  );
}
