/** The properties that only a SCREEN COBOL export uses. They stay folded away until they are wanted. */
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import {
  MAX_SIDE,
  type ScobolField,
  scobolFieldSchema,
  type ScobolScreen,
  scobolScreenSchema,
} from "../../../engine/form/schema.ts";
import { patched } from "../editing/items.ts";
import type { EditorProps } from "../state/editor.ts";
import type { FieldsProps } from "./field_sections.tsx";
import { CountInput, shared, TextInput } from "./inputs.tsx";

const FIELD_LABELS: Readonly<Record<keyof ScobolField, string>> = {
  name: "Field name",
  using: "USING",
  from: "FROM",
  to: "TO",
  dependingOn: "Counted by",
  dataPicture: "Data PIC",
  clauses: "Clauses",
};
const AREA_LABELS = { row: "Row", col: "Column", rows: "Height", cols: "Width" } as const;

type Area = NonNullable<ScobolScreen["areas"]>[number];

export function ScobolFieldSection({ fields, change }: FieldsProps): JSX.Element {
  return (
    <Folded>
      {(Object.keys(FIELD_LABELS) as (keyof ScobolField)[]).map((name) => (
        <TextInput
          key={name}
          label={FIELD_LABELS[name]}
          isMono
          value={shared(fields, ({ scobol }) => scobol?.[name] ?? "")}
          faultOf={(text) => fieldFault(name, text || undefined)}
          onChange={(text) =>
            change(({ scobol }) => withScobol(scobol, { [name]: text || undefined }), name)}
        />
      ))}
    </Folded>
  );
}

export function ScobolFormSection({ editor }: EditorProps): JSX.Element {
  const form = editor.form.value;
  const { timeout, areas = [] } = form.scobol ?? {};
  const set = (edit: ItemEdit, group?: string) =>
    editor.edit({ form: patched(form, withScobol(form.scobol, edit)) }, group);
  const setAreas = (all: readonly Area[], group?: string) =>
    set({ areas: all.length > 0 ? all : undefined }, group);
  const added = { name: `AREA-${areas.length + 1}`, row: 2, col: 2, rows: 5, cols: 40 };
  return (
    <Folded>
      <TextInput
        label="Timeout"
        placeholder="In seconds"
        value={String(timeout ?? "")}
        faultOf={(text) => text === "" || isTimeout(text) ? undefined : "From 1 to 32767"}
        onChange={(text) => set({ timeout: text === "" ? undefined : Number(text) }, "timeout")}
      />
      {areas.map((area, index) => (
        <AreaInputs
          key={index}
          area={area}
          onChange={(edit) => setAreas(areas.with(index, patched(area, edit)), "area")}
          onRemove={() => setAreas(areas.toSpliced(index, 1))}
        />
      ))}
      <button type="button" onClick={() => setAreas([...areas, added])}>Add an overlay area</button>
    </Folded>
  );
}

function AreaInputs(
  props: { area: Area; onChange(edit: ItemEdit): void; onRemove(): void },
): JSX.Element {
  const { area, onChange, onRemove } = props;
  return (
    <>
      <TextInput
        label="Area"
        isMono
        value={area.name}
        faultOf={(name) => fieldFault("name", name)}
        onChange={(name) => onChange({ name })}
      />
      <div class="pair">
        {(Object.keys(AREA_LABELS) as (keyof typeof AREA_LABELS)[]).map((name) => (
          <CountInput
            key={name}
            label={AREA_LABELS[name]}
            max={MAX_SIDE}
            value={area[name]}
            onChange={(count) => onChange({ [name]: count })}
          />
        ))}
      </div>
      <TextInput
        label="Its forms"
        isList
        placeholder="One a line"
        value={area.forms?.join("\n") ?? ""}
        onChange={(text) =>
          onChange({ forms: text ? text.split("\n").filter(Boolean) : undefined })}
      />
      <button type="button" onClick={onRemove}>Remove {area.name}</button>
    </>
  );
}

function Folded({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <section class="section">
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>SCREEN COBOL</summary>
      </details>
      {isOpen && children}
    </section>
  );
}

function withScobol(scobol: object | undefined, edit: ItemEdit): ItemEdit {
  const next = patched(scobol ?? {}, edit);
  return { scobol: Object.keys(next).length > 0 ? next : undefined };
}

function fieldFault(name: keyof ScobolField, text: string | undefined): string | undefined {
  const [issue] = scobolFieldSchema.safeParse({ [name]: text }).error?.issues ?? [];
  return issue && `It must be ${issue.message}`;
}

function isTimeout(text: string): boolean {
  return /^\d+$/.test(text) && scobolScreenSchema.safeParse({ timeout: Number(text) }).success;
}
