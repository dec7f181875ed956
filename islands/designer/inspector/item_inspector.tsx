/** The properties of the selected items. */
import type { JSX } from "preact";
import { memo } from "preact/compat";
import { referenceTo } from "../../../engine/form/file_name.ts";
import { type FieldItem, type FormItem, MAX_SIDE } from "../../../engine/form/schema.ts";
import { WholeWindowButton } from "../../preview/whole_window.tsx";
import { ARRANGE_COMMANDS, EDIT_COMMANDS } from "../commands/edit.ts";
import { STRUCTURE_COMMANDS } from "../commands/structure.tsx";
import { CommandButton } from "../controls/command_button.tsx";
import { Icon } from "../controls/icon.tsx";
import { nameOf, partsOf } from "../editing/parts.ts";
import type { EditorProps } from "../state/editor.ts";
import { openInclude } from "../state/includes.ts";
import { capitalized } from "../state/wording.ts";
import { formNames } from "../state/workspace.ts";
import { KindInputs } from "./field_kind.tsx";
import { FieldSections, type FieldsProps, RepeatSection } from "./field_sections.tsx";
import { CountInput, shared, TextInput } from "./inputs.tsx";
import { Look } from "./look.tsx";
import { editKeepingNames, nameFault } from "./names.ts";
import { FeatureMark, SupportSection } from "./support.tsx";
import { TableSections } from "./table_sections.tsx";

export function ItemInspector({ editor }: EditorProps): JSX.Element {
  const items = editor.selected.value;
  const [first] = items;
  const kind = items.every((item) => item.kind === first.kind) ? first.kind : undefined;
  const plural = kind === "box" ? "boxes" : `${kind ?? "item"}s`;
  return (
    <>
      <div class="inspector-head">
        <Icon name={kind ?? "select"} />
        <h2>{items.length === 1 ? capitalized(first.kind) : `${items.length} ${plural}`}</h2>
        {kind === "box" && <FeatureMark feature="box" />}
        <CommandButton command={EDIT_COMMANDS.duplicate} />
        <CommandButton command={EDIT_COMMANDS.remove} />
        <WholeWindowButton panel="inspector" />
      </div>
      <section class="section">
        {items.length === 1 && <Identity editor={editor} item={first} />}
        {kind === "field" && (
          <FieldKind key={editor.selection.value.join()} editor={editor} items={items} />
        )}
        <div class="pair">
          <Dimension editor={editor} name="row" label="Row" />
          <Dimension editor={editor} name="col" label="Column" />
          {kind === "box" && <Dimension editor={editor} name="rows" label="Height" />}
          {kind === "box" && <Dimension editor={editor} name="cols" label="Width" />}
        </div>
        <div class="arrange" role="group" aria-label="Arrange">
          {Object.values(ARRANGE_COMMANDS).map((one) => (
            <CommandButton key={one.title} command={one} />
          ))}
        </div>
        {items.length > 1 && (
          <div class="pair">
            <CommandButton
              command={STRUCTURE_COMMANDS.makeInclude}
              label="Make an include"
              class=""
            />
            <CommandButton command={STRUCTURE_COMMANDS.makeTable} label="Make a table" class="" />
          </div>
        )}
      </section>
      <Details editor={editor} items={items} />
    </>
  );
}

interface ItemsProps extends EditorProps {
  readonly items: readonly FormItem[];
}

/** Neither of these shows an item's place, so a drag need not redraw them at each step. */
const FieldKind = memo(
  (props: ItemsProps) => <KindInputs {...fieldsProps(props)} />,
  isSameButForPlaces,
);
const Details = memo((props: ItemsProps): JSX.Element => {
  const { editor, items } = props;
  const [first, second] = items;
  const looks = items.filter((item) => item.kind !== "include");
  return (
    <>
      {items.every((item) => item.kind === "field") && (
        <>
          <FieldSections {...fieldsProps(props)} />
          <RepeatSection {...fieldsProps(props)} />
        </>
      )}
      {first.kind === "table" && !second && <TableSections editor={editor} table={first} />}
      {looks.length > 0 && (
        <Look
          title={first.kind === "table" ? "Look of the titles" : "Look"}
          items={looks}
          change={(edit) =>
            editor.editSelected((item) => item.kind === "include" ? {} : edit(item))}
        />
      )}
      <SupportSection items={looks.flatMap((item) => partsOf(item))} />
    </>
  );
}, isSameButForPlaces);

function fieldsProps({ editor, items }: ItemsProps): FieldsProps {
  const { decimalComma, letters } = editor.form.peek();
  return {
    editor,
    fields: items.map((item) => ({ ...item as FieldItem, decimalComma, letters })),
    change: (edit, group) => editor.editSelected((item) => edit(item as FieldItem), group),
    sampleName: ({ name }) => name,
  };
}

function isSameButForPlaces(old: ItemsProps, next: ItemsProps): boolean {
  return old.editor === next.editor && withoutPlaces(old.items) === withoutPlaces(next.items);
}

function withoutPlaces(items: readonly FormItem[]): string {
  return JSON.stringify(items.map((item) => ({ ...item, row: 0, col: 0 })));
}

function Identity({ editor, item }: EditorProps & { item: FormItem }): JSX.Element | null {
  if (item.kind === "box") return null;
  if (item.kind === "include") {
    return (
      <>
        <TextInput
          label="Form"
          isMono
          value={nameOf(item)}
          suggestions={formNames.value.map((path) => referenceTo(editor.name, path))}
          faultOf={(form) => form === "" ? "A form’s name" : undefined}
          onChange={(form) => editor.editSelected(() => ({ form }), "form")}
        />
        <button type="button" onClick={() => openInclude(editor, item)}>Open it</button>
      </>
    );
  }
  if (item.kind !== "text") {
    return (
      <TextInput
        label="Name"
        isMono
        value={item.name}
        faultOf={nameFault}
        onChange={(name) => editKeepingNames(editor, () => ({ name }), "name")}
      />
    );
  }
  return (
    <TextInput
      label="Text"
      isMono
      value={item.text}
      onChange={(text) => editor.editSelected(() => ({ text }), "text")}
    />
  );
}

function Dimension(
  { editor, name, label }: EditorProps & { name: string; label: string },
): JSX.Element {
  return (
    <CountInput
      label={label}
      max={MAX_SIDE}
      value={shared(editor.selected.value, (item): number => Reflect.get(item, name))}
      onChange={(count) => editor.editSelected(() => ({ [name]: count }), name)}
    />
  );
}
