/** The commands for includes and tables. */
import type { ItemEdit } from "../../../engine/form/problem.ts";
import type { TableItem } from "../../../engine/form/schema.ts";
import { selectedTable } from "../canvas/table_marks.tsx";
import type { IconName } from "../controls/icon.tsx";
import { InsertIncludeDialog, MakeIncludeDialog } from "../dialogs/includes.tsx";
import { columnIndex, tableFrom, withColumnAdded, withColumnMoved } from "../editing/tables.ts";
import { dialog } from "../state/overlays.ts";
import { formNames } from "../state/workspace.ts";
import { type Command, editorCommand } from "./command.ts";

export const STRUCTURE_COMMANDS = {
  makeInclude: editorCommand(
    { title: "Make an include", keys: ["Alt+K"], icon: "include", scope: "canvas" },
    (editor) => dialog.value = <MakeIncludeDialog editor={editor} />,
    (editor) => editor.selection.value.length > 0,
  ),
  insertInclude: editorCommand(
    { title: "Include a form", keys: ["Alt+I"], icon: "include", scope: "canvas" },
    (editor) => dialog.value = <InsertIncludeDialog editor={editor} />,
    () => formNames.value.length > 1,
  ),
  makeTable: editorCommand(
    { title: "Make a table", keys: ["Alt+Shift+Q"], icon: "table", scope: "canvas" },
    (editor) => editor.edit(tableFrom(editor.form.value, editor.selection.value)),
    (editor) => editor.selected.value.some((item) => item.kind === "field" && item.repeat),
  ),
};

export const COLUMN_COMMANDS = {
  moveLeft: onColumn("Move the table’s column left", "left", -1, withColumnMoved),
  moveRight: onColumn("Move the table’s column right", "right", 1, withColumnMoved),
  add: editorCommand({ title: "Add a column to the table", icon: "plus" }, (editor) => {
    const table = selectedTable(editor)!;
    editor.column.value = columnIndex(table, editor.column.value) + 1;
    editor.editSelected(() => withColumnAdded(table, editor.column.value));
  }, (editor) => selectedTable(editor) !== undefined),
  remove: onColumn("Remove the table’s column", "minus", 0, ({ columns }, index) => (
    { columns: columns.toSpliced(index, 1) }
  )),
};

/** A command for a table of several columns, after which the one `step` further on is current. */
function onColumn(
  title: string,
  icon: IconName,
  step: number,
  change: (table: TableItem, from: number, to: number) => ItemEdit,
): Command {
  return editorCommand({ title, icon }, (editor) => {
    const table = selectedTable(editor)!;
    const from = columnIndex(table, editor.column.value);
    editor.editSelected(() => change(table, from, from + step));
    editor.column.value = from + step;
  }, (editor) => {
    const table = selectedTable(editor);
    const to = table && table.columns[columnIndex(table, editor.column.value) + step];
    return to !== undefined && table!.columns.length > 1;
  });
}
