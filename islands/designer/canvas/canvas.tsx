import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { sizeOf } from "../../../engine/form/layout.ts";
import { isEnabled, menuEntryOf } from "../commands/command.ts";
import { ARRANGE_COMMANDS, EDIT_COMMANDS, LINE_COMMANDS } from "../commands/edit.ts";
import { COLUMN_COMMANDS, STRUCTURE_COMMANDS } from "../commands/structure.tsx";
import { itemAt } from "../editing/geometry.ts";
import type { EditorProps } from "../state/editor.ts";
import { type Menu, openMenu } from "../state/overlays.ts";
import { zoom } from "../state/preferences.ts";
import { Caret } from "./caret.tsx";
import { caret, hovered, tool, typing } from "./gestures.ts";
import { Items } from "./items.tsx";
import { activate } from "./keyboard.ts";
import { Guides, NameTag, Overlay, Selection, Sweep } from "./marks.tsx";
import { cellAt, press } from "./pointer.ts";
import { RulerMarks, Rulers } from "./rulers.tsx";
import { gridOf } from "./item_view.tsx";
import { StatusBar } from "./status_bar.tsx";
import { TableMarks } from "./table_marks.tsx";

export function Canvas({ editor }: EditorProps): JSX.Element {
  const sheet = useRef<HTMLDivElement>(null);
  const form = editor.form.value;
  const size = sizeOf(form);

  /** On the line being typed, the browser handles the pointer, to place the caret or select text. */
  function isOnTypedLine(event: MouseEvent): boolean {
    if (!typing.value || event.target !== caret()) return false;
    const end = typing.value.place.col + caret()!.value.length;
    return cellAt(event, sheet.current!, size).col <= end;
  }

  function onPointerDown(event: PointerEvent): void {
    if (!isOnTypedLine(event)) press(editor, event, sheet.current!);
  }

  function onPointerMove(event: PointerEvent): void {
    const cell = cellAt(event, sheet.current!, size);
    const isOnItem = itemAt(form, cell) !== undefined;
    hovered.value = isOnItem ? cell : undefined;
    sheet.current!.toggleAttribute("data-on-item", isOnItem);
  }

  return (
    <section class="canvas" aria-label="Design" data-panel="canvas">
      <div class="canvas-viewport">
        <div
          class={`canvas-board with-${tool.value}`}
          style={{ ...gridOf(size), "--zoom": zoom.value }}
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onPointerLeave={() => hovered.value = undefined}
          onMouseDown={(event) => isOnTypedLine(event) || event.preventDefault()}
          onDblClick={() => editor.selection.value.length > 0 && !typing.value && activate(editor)}
          onContextMenu={(event) => isOnTypedLine(event) || openMenu(event, "Edit", canvasMenu())}
        >
          <div class="sheet" ref={sheet}>
            <div aria-hidden="true">
              <RulerMarks editor={editor} />
              <Rulers {...size} />
              <Items editor={editor} />
              <Overlay />
              <Guides editor={editor} />
              <Selection editor={editor} />
              <NameTag editor={editor} />
              <Sweep editor={editor} />
            </div>
            <TableMarks editor={editor} />
            {form.items.length === 0 && <FirstSteps />}
            <Caret editor={editor} />
          </div>
        </div>
      </div>
      <StatusBar editor={editor} />
    </section>
  );
}

function canvasMenu(): Menu["groups"] {
  const { cut, copy, paste, duplicate, remove, selectAll } = EDIT_COMMANDS;
  const groups = [STRUCTURE_COMMANDS, COLUMN_COMMANDS, LINE_COMMANDS, ARRANGE_COMMANDS]
    .map((group) => Object.values(group).filter(isEnabled)).filter((group) => group.length > 0);
  return [[cut, copy, paste], [duplicate, remove, selectAll], ...groups]
    .map((group) => group.map(menuEntryOf));
}

function FirstSteps(): JSX.Element {
  return (
    <div class="first-steps">
      <strong>Click anywhere and type</strong>
      <p>
        <code>Name ______</code> makes a label and its field.
      </p>
      <p>Drag along a row for a field, or across rows for a box.</p>
    </div>
  );
}
