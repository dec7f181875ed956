/** The properties of the selected items. */
import type { JSX } from "preact";
import { memo } from "preact/compat";
import { type FieldItem, type Item, MAX_NAME, MAX_SIDE } from "../../../engine/form/schema.ts";
import { COLORS, VIDEO, type Video } from "../../../engine/look.ts";
import { WholeWindowButton } from "../../preview/whole_window.tsx";
import { ARRANGE_COMMANDS, EDIT_COMMANDS } from "../commands/edit.ts";
import { CommandButton } from "../controls/command_button.tsx";
import { Icon } from "../controls/icon.tsx";
import { changeItems } from "../editing/items.ts";
import { fieldNames } from "../editing/naming.ts";
import { withSample } from "../editing/samples.ts";
import type { Editor, EditorProps } from "../state/editor.ts";
import { FieldSections } from "./field_sections.tsx";
import { Choice, CountInput, Flag, Section, shared, TextInput } from "./inputs.tsx";
import { FeatureMark, SupportSection } from "./support.tsx";

const NO_COLOR = "default";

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
        <div class="pair">
          <Dimension editor={editor} name="row" label="Row" />
          <Dimension editor={editor} name="col" label="Column" />
          {kind === "field" && <Dimension editor={editor} name="length" label="Length" />}
          {kind === "box" && <Dimension editor={editor} name="rows" label="Height" />}
          {kind === "box" && <Dimension editor={editor} name="cols" label="Width" />}
        </div>
        <div class="arrange" role="group" aria-label="Arrange">
          {Object.values(ARRANGE_COMMANDS).map((one) => (
            <CommandButton key={one.title} command={one} />
          ))}
        </div>
      </section>
      <Details editor={editor} items={items} />
    </>
  );
}

interface ItemsProps extends EditorProps {
  readonly items: readonly Item[];
}

/** None of this shows an item's place, so a drag need not redraw it at each step. */
const Details = memo(
  ({ editor, items }: ItemsProps): JSX.Element => (
    <>
      {items.every((item) => item.kind === "field") && (
        <FieldSections editor={editor} fields={items} />
      )}
      <Look editor={editor} items={items} />
      <SupportSection items={items} />
    </>
  ),
  (old, next) =>
    old.editor === next.editor && withoutPlaces(old.items) === withoutPlaces(next.items),
);

function withoutPlaces(items: readonly Item[]): string {
  return JSON.stringify(items.map((item) => ({ ...item, row: 0, col: 0 })));
}

function Identity({ editor, item }: EditorProps & { item: Item }): JSX.Element | null {
  if (item.kind === "box") return null;
  if (item.kind === "field") {
    return (
      <TextInput
        label="Name"
        isMono
        value={item.name}
        faultOf={nameFault}
        onChange={(name) => renameField(editor, name)}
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

export function nameFault(name: string): string | undefined {
  return name.length >= 1 && name.length <= MAX_NAME
    ? undefined
    : `From 1 to ${MAX_NAME} characters`;
}

/** The sample goes along, unless the new name is for now another field's too. */
function renameField(editor: Editor, name: string): void {
  const field = editor.selected.value[0] as FieldItem;
  const form = changeItems(editor.form.value, editor.selection.value, () => ({ name }));
  let samples = editor.samples.value;
  const sample = samples.get(field.name);
  if (sample && !fieldNames(editor.form.value).has(name) && !fieldNames(form).has(field.name)) {
    samples = withSample(withSample(samples, field.name, undefined), name, sample);
  }
  editor.edit({ form, samples }, "name");
}

function Dimension(
  { editor, name, label }: EditorProps & { name: string; label: string },
): JSX.Element {
  return (
    <CountInput
      label={label}
      max={name === "length" ? MAX_SIDE ** 2 : MAX_SIDE}
      value={shared(editor.selected.value, (item): number => Reflect.get(item, name))}
      onChange={(count) => editor.editSelected(() => ({ [name]: count }), name)}
    />
  );
}

function Look({ editor, items }: ItemsProps): JSX.Element {
  function setVideo(name: Video, isOn: boolean): void {
    editor.editSelected(({ video }) => ({
      video: VIDEO.filter((one) => one === name ? isOn : video?.includes(one)),
    }));
  }

  return (
    <Section title="Look">
      <div class="pair">
        {VIDEO.map((name) => (
          <Flag
            key={name}
            label={capitalized(name)}
            value={shared(items, ({ video = [] }) => video.includes(name))}
            mark={<FeatureMark feature={name} />}
            onChange={(isOn) => setVideo(name, isOn)}
          />
        ))}
      </div>
      <Choice
        label="Colour"
        value={shared(items, ({ color }) => color ?? NO_COLOR)}
        options={[NO_COLOR, ...COLORS]}
        mark={<FeatureMark feature="color" />}
        onChange={(color) =>
          editor.editSelected(() => ({ color: color === NO_COLOR ? undefined : color }))}
      />
    </Section>
  );
}

function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
