/** Editing a selected table's columns where they stand. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { TableItem } from "../../../engine/form/schema.ts";
import { columnStarts, heightOfTable } from "../../../engine/form/tables.ts";
import { columnIndex, withTitle } from "../editing/tables.ts";
import type { Editor, EditorProps } from "../state/editor.ts";
import { focusCanvas, isTitling } from "./gestures.ts";
import { at } from "./item_view.tsx";

export function selectedTable(editor: Editor): TableItem | undefined {
  const [only, second] = editor.selected.value;
  return only?.kind === "table" && !second ? only : undefined;
}

export function TableMarks({ editor }: EditorProps): JSX.Element | null {
  const table = selectedTable(editor);
  if (!table) return null;
  const current = columnIndex(table, editor.column.value);
  return (
    <>
      {columnStarts(table).map((col, index) => (
        <div
          key={index}
          class={`at selected of-column ${index === current ? "current" : ""}`}
          style={at({
            row: table.row,
            col,
            rows: heightOfTable(table),
            cols: table.columns[index].length,
          })}
        >
          <i data-handle="e" data-column={index} />
        </div>
      ))}
      {isTitling.value && <TitleInput editor={editor} table={table} index={current} />}
    </>
  );
}

function TitleInput(
  { editor, table, index }: EditorProps & { table: TableItem; index: number },
): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const { title = "", length } = table.columns[index];
  useLayoutEffect(() => {
    input.current!.focus();
    input.current!.select();
    editor.endGroup();
  }, [index]);
  useLayoutEffect(() => () => {
    isTitling.value = false;
    editor.endGroup();
  }, []);

  function onInput({ currentTarget }: Event): void {
    const { value } = currentTarget as HTMLInputElement;
    editor.retype(() =>
      editor.editSelected((item) => withTitle(item as TableItem, index, value), "title")
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || !["Tab", "Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    const next = index + (event.shiftKey ? -1 : 1);
    if (event.key === "Tab" && table.columns[next]) editor.column.value = next;
    else focusCanvas();
  }

  const place = { row: Math.max(1, table.row - 1), col: columnStarts(table)[index] };
  return (
    <input
      ref={input}
      class="at title-input"
      style={at({ ...place, rows: 1, cols: Math.max(length, title.length + 1) })}
      aria-label={`Title of column ${index + 1}`}
      autocomplete="off"
      spellcheck={false}
      value={title}
      onInput={onInput}
      onKeyDown={onKeyDown}
      onPointerDown={(event) => event.stopPropagation()}
      onMouseDown={(event) => event.stopPropagation()}
      onBlur={() => isTitling.value = false}
    />
  );
}
