/** The properties of a table, and of its current column. */
import type { JSX } from "preact";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import {
  DEFAULT_GAP,
  MAX_SIDE,
  MAX_TABLE_ROWS,
  type TableItem,
} from "../../../engine/form/schema.ts";
import { COLUMN_COMMANDS } from "../commands/structure.tsx";
import { CommandButton } from "../controls/command_button.tsx";
import { withRows } from "../editing/resize.ts";
import { columnAsField, columnIndex, withColumn, withTitle } from "../editing/tables.ts";
import type { EditorProps } from "../state/editor.ts";
import { KindInputs } from "./field_kind.tsx";
import { FieldSections, type FieldsProps } from "./field_sections.tsx";
import { CountInput, Section, TextInput } from "./inputs.tsx";
import { Look } from "./look.tsx";
import { editKeepingNames, nameFault } from "./names.ts";

export function TableSections({ editor, table }: EditorProps & { table: TableItem }): JSX.Element {
  const { rows, max = rows, step = 1, gap = DEFAULT_GAP, columns } = table;
  const index = columnIndex(table, editor.column.value);
  const { decimalComma, letters } = editor.form.peek();
  const edit = (change: (table: TableItem) => ItemEdit, group?: string): void =>
    editKeepingNames(editor, (item) => change(item as TableItem), group);
  const column: FieldsProps = {
    editor,
    fields: [{ ...columnAsField(table, index), decimalComma, letters }],
    change: (change, group) => edit((now) => withColumn(now, index, change), group),
    sampleName: ({ name }) => `${table.name}.${name}`,
  };
  const actions = Object.values(COLUMN_COMMANDS).map((one) => (
    <CommandButton key={one.title} command={one} />
  ));
  return (
    <>
      <Section title="Rows">
        <div class="pair">
          <CountInput
            label="Shown"
            max={MAX_SIDE}
            value={rows}
            onChange={(rows) => edit((now) => withRows(now, rows), "rows")}
          />
          <CountInput
            label="At most"
            min={rows}
            max={MAX_TABLE_ROWS}
            value={max}
            onChange={(max) => edit(() => ({ max: max === rows ? undefined : max }), "max")}
          />
          <CountInput
            label="Apart"
            max={MAX_SIDE}
            value={step}
            onChange={(step) => edit(() => ({ step: step === 1 ? undefined : step }), "step")}
          />
          <CountInput
            label="Gap"
            min={0}
            max={MAX_SIDE}
            value={gap}
            onChange={(gap) => edit(() => ({ gap: gap === DEFAULT_GAP ? undefined : gap }), "gap")}
          />
        </div>
      </Section>
      <Section title="Columns" actions={actions}>
        <div class="column-tabs" role="group" aria-label="Columns">
          {columns.map(({ name }, at) => (
            <button
              key={at}
              type="button"
              aria-pressed={at === index}
              onClick={() => editor.column.value = at}
            >
              {name}
            </button>
          ))}
        </div>
        <TextInput
          label="Title"
          isMono
          value={columns[index].title ?? ""}
          onChange={(title) => edit((now) => withTitle(now, index, title), "title")}
        />
        <TextInput
          label="Its name"
          isMono
          value={columns[index].name}
          faultOf={nameFault}
          onChange={(name) => column.change(() => ({ name }), "name")}
        />
        {index > 0 && (
          <CountInput
            label="Gap before"
            min={0}
            max={MAX_SIDE}
            value={columns[index].gap ?? gap}
            onChange={(own) => column.change(() => ({ gap: own === gap ? undefined : own }), "gap")}
          />
        )}
        <KindInputs key={`${editor.selection.value}:${index}`} {...column} />
      </Section>
      <FieldSections {...column} />
      <Look title="Look of the column" items={column.fields} change={column.change} />
    </>
  );
}
