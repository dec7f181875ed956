import { copied, paste, removeSelected } from "../canvas/clipboard.ts";
import { focusCanvas, type Tool, tool } from "../canvas/gestures.ts";
import { tellOfOverflow } from "../canvas/overflow.ts";
import { stopTyping } from "../canvas/writing.ts";
import { alignItems, type Alignment, type Axis, distributeItems } from "../editing/arrange.ts";
import { itemAt } from "../editing/geometry.ts";
import { pasteItems } from "../editing/items.ts";
import { deleteLine, insertLine } from "../editing/lines.ts";
import { filledSamples } from "../editing/samples.ts";
import type { IconName } from "../controls/icon.tsx";
import type { Editor } from "../state/editor.ts";
import { notice } from "../state/overlays.ts";
import { view } from "../state/preferences.ts";
import { canRedo, canUndo, redo, undo } from "../state/steps.ts";
import { counted } from "../state/wording.ts";
import { activeEditor } from "../state/workspace.ts";
import { type Command, type Description, editorCommand } from "./command.ts";

export const TOOL_COMMANDS = {
  selectTool: toolCommand("Select", "Alt+M", "select"),
  textTool: toolCommand("Text", "Alt+T", "text"),
  fieldTool: toolCommand("Field", "Alt+F", "field"),
  boxTool: toolCommand("Box", "Alt+B", "box"),
  tableTool: toolCommand("Table", "Alt+Q", "table"),
};

export const EDIT_COMMANDS = {
  undo: {
    title: "Undo",
    keys: ["Mod+Z"],
    icon: "undo",
    isEnabled: () => canUndo.value,
    run(): void {
      if (activeEditor.value) stopTyping(activeEditor.value);
      undo();
    },
  },
  redo: {
    title: "Redo",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    icon: "redo",
    isEnabled: () => canRedo.value,
    run: redo,
  },
  cut: onSelection({ title: "Cut", keys: ["Mod+X"], scope: "browser" }, async (editor) => {
    await navigator.clipboard.writeText(copied(editor));
    removeSelected(editor);
  }),
  copy: onSelection(
    { title: "Copy", keys: ["Mod+C"], scope: "browser" },
    (editor) => navigator.clipboard.writeText(copied(editor)),
  ),
  paste: editorCommand(
    { title: "Paste", keys: ["Mod+V"], scope: "browser" },
    async (editor) => paste(editor, await navigator.clipboard.readText()),
  ),
  duplicate: onSelection(
    { title: "Duplicate", keys: ["Mod+D"], icon: "copy" },
    (editor) => editor.edit(pasteItems(editor.form.value, editor.selected.value)),
  ),
  remove: editorCommand(
    { title: "Delete", keys: ["Delete", "Backspace"], icon: "trash", scope: "canvas" },
    (editor) => {
      editor.select(targetsOf(editor));
      removeSelected(editor);
    },
    (editor) => targetsOf(editor).length > 0,
  ),
  selectAll: editorCommand(
    { title: "Select all", keys: ["Mod+A"], scope: "canvas" },
    (editor) => editor.select([...editor.form.value.items.keys()]),
  ),
  fillSamples: editorCommand(
    { title: "Fill in sample values" },
    (editor) => editor.edit({ samples: filledSamples(editor.form.value, editor.samples.value) }),
  ),
  clearSamples: editorCommand(
    { title: "Clear sample values" },
    (editor) => editor.edit({ samples: new Map() }),
    (editor) => editor.samples.value.size > 0,
  ),
} satisfies Record<string, Command>;

export const ARRANGE_COMMANDS = {
  alignLeft: align("Align left", "Alt+A", "alignLeft", ["col", "start"]),
  alignCenter: align("Align centres", "Alt+H", "alignCenter", ["col", "center"]),
  alignRight: align("Align right", "Alt+D", "alignRight", ["col", "end"]),
  alignTop: align("Align top", "Alt+W", "alignTop", ["row", "start"]),
  alignMiddle: align("Align middles", "Alt+V", "alignMiddle", ["row", "center"]),
  alignBottom: align("Align bottom", "Alt+S", "alignBottom", ["row", "end"]),
  spreadAcross: distribute("Distribute across", "Alt+Shift+H", "spreadAcross", "col"),
  spreadDown: distribute("Distribute down", "Alt+Shift+V", "spreadDown", "row"),
};

export const LINE_COMMANDS = {
  insertRow: atCursor("Insert a row", "Alt+R", "row", insertLine),
  deleteRow: atCursor("Delete the row", "Alt+Shift+R", "row", deleteLine),
  insertColumn: atCursor("Insert a column", "Alt+L", "col", insertLine),
  deleteColumn: atCursor("Delete the column", "Alt+Shift+L", "col", deleteLine),
};

function atCursor(title: string, key: string, axis: Axis, change: typeof insertLine): Command {
  return editorCommand({ title, keys: [key], scope: "canvas" }, (editor) => {
    const before = editor.form.value;
    const form = change(before, axis, editor.cursor.value[axis]);
    editor.edit({ form, selection: [] });
    const deleted = before.items.length - form.items.length;
    if (deleted > 0) notice.value = { text: `Deleted ${counted(deleted, "item")} with it.` };
    tellOfOverflow(before, editor.form.value);
  });
}

function onSelection(
  description: Description,
  run: (editor: Editor) => unknown,
  least = 1,
): Command {
  const can = (editor: Editor) => editor.selection.value.length >= least;
  return editorCommand({ scope: "canvas", ...description }, run, can);
}

function toolCommand(title: string, key: string, which: Tool): Command {
  const isOn = () => tool.value === which;
  return editorCommand({ title, keys: [key], icon: which, scope: "canvas", isOn }, (editor) => {
    stopTyping(editor);
    if (which !== "select") editor.select([]);
    if (view.value === "preview") view.value = "split";
    tool.value = which;
    focusCanvas();
  });
}

function align(title: string, key: string, icon: IconName, how: [Axis, Alignment]): Command {
  return onSelection({ title, keys: [key], icon }, (editor) => {
    editor.edit({ form: alignItems(editor.form.value, editor.selection.value, ...how) });
  });
}

function distribute(title: string, key: string, icon: IconName, axis: Axis): Command {
  return onSelection({ title, keys: [key], icon }, (editor) => {
    editor.edit({ form: distributeItems(editor.form.value, editor.selection.value, axis) });
  }, 3);
}

/** The selection, or else the item under the cursor. */
function targetsOf(editor: Editor): readonly number[] {
  if (editor.selection.value.length > 0) return editor.selection.value;
  const hit = itemAt(editor.form.value, editor.cursor.value);
  return hit === undefined ? [] : [hit];
}
