import type { JSX } from "preact";
import { describeItem } from "../../../engine/form/problem.ts";
import { WholeWindowButton } from "../../preview/whole_window.tsx";
import { VIEW_COMMANDS } from "../commands/view.ts";
import { CommandButton } from "../controls/command_button.tsx";
import { itemAt } from "../editing/geometry.ts";
import type { Editor, EditorProps } from "../state/editor.ts";
import { zoom } from "../state/preferences.ts";
import { isTitling, sweep, tool, typing } from "./gestures.ts";

const TOOL_HINTS = {
  text: "Click where the text goes, and type",
  field: "Drag along a row for a field, or down for a repeated one",
  table: "Drag out the table; its top row takes the titles",
  box: "Drag to draw a box or a line",
};

const ITEM_HINTS = {
  text: "Enter edits · arrows move",
  field: "type to rename · arrows move · Shift+arrows resize",
  box: "arrows move · Shift+arrows resize",
  table: "Enter edits the titles · Shift+arrows resize",
  include: "Enter opens it · arrows move",
};

export function StatusBar({ editor }: EditorProps): JSX.Element {
  const { row, col } = editor.cursor.value;
  return (
    <div class="canvas-status">
      <p id="canvas-status" role="status">
        <span class="position">Row {row}, Col {col}</span>
        <span class="hint">{hintFor(editor)}</span>
      </p>
      <CommandButton command={VIEW_COMMANDS.overlay} label="Attributes" />
      <CommandButton command={VIEW_COMMANDS.zoomOut} />
      <CommandButton
        command={VIEW_COMMANDS.zoomToFit}
        label={zoom.value === 1 ? "Fit" : `${zoom.value * 100}%`}
      />
      <CommandButton command={VIEW_COMMANDS.zoomIn} />
      <WholeWindowButton panel="canvas" />
    </div>
  );
}

function hintFor(editor: Editor): string {
  if (typing.value) return "____, __/__/____ or $___.__ makes a field · Enter starts the next line";
  if (isTitling.value) return "Tab goes to the next title · Enter finishes";
  if (sweep.value) return "Let go, or press Enter, to finish · Esc cancels";
  if (tool.value !== "select") return TOOL_HINTS[tool.value];
  const selected = editor.selected.value;
  if (selected.length > 1) return `${selected.length} items · arrows move`;
  if (selected.length === 1) {
    return `${describeItem(selected[0])} · ${ITEM_HINTS[selected[0].kind]}`;
  }
  const form = editor.form.value;
  const hit = itemAt(form, editor.cursor.value);
  if (hit !== undefined) return `${describeItem(form.items[hit])} · Enter selects it`;
  return "Type to write · drag, or Shift+arrows, to draw or select";
}
