import type { Signal } from "@preact/signals";
import { type Panel, wholeWindow } from "../../preview/whole_window.tsx";
import { focusTerminal } from "../../terminal/terminal.tsx";
import { focusCanvas, goToItem } from "../canvas/gestures.ts";
import type { IconName } from "../controls/icon.tsx";
import { clamp } from "../editing/geometry.ts";
import type { Editor } from "../state/editor.ts";
import { findings } from "../state/findings.ts";
import { model } from "../state/models.ts";
import { showsOverlay, showsSidebar, theme, view, zoom } from "../state/preferences.ts";
import { type FolderView, folderView, openView } from "../state/workspace.ts";
import { type Command, editorCommand } from "./command.ts";

const ZOOM = { least: 0.5, step: 0.25, most: 3 };

export const VIEW_COMMANDS = {
  designView: viewCommand("Design view", "Alt+1", "design"),
  splitView: viewCommand("Split view", "Alt+2", "split"),
  previewView: viewCommand("Preview view", "Alt+3", "preview"),
  canvas: editorCommand({ title: "Go to the canvas", keys: ["Alt+C"] }, showCanvas),
  nextProblem: editorCommand(
    { title: "Go to the next problem", keys: ["Alt+P"] },
    goToNextProblem,
    (editor) => itemsWithProblems(editor).length > 0,
  ),
  wholeWindow: editorCommand(
    { title: "Give this panel the whole window", keys: ["Alt+Z"] },
    toggleWholeWindow,
  ),
  overlay: toggle("Attributes and tab order", "Alt+O", "layers", showsOverlay),
  sidebar: toggle("Sidebar", "Mod+\\", "sidebar", showsSidebar),
  zoomIn: { title: "Zoom in", keys: ["Alt+="], icon: "plus", run: () => zoomBy(1) },
  zoomOut: { title: "Zoom out", keys: ["Alt+-"], icon: "minus", run: () => zoomBy(-1) },
  zoomToFit: { title: "Zoom to fit", keys: ["Alt+0"], run: () => zoom.value = 1 },
  theme: { title: "Switch theme", icon: "theme", run: switchTheme },
} satisfies Record<string, Command>;

export const FOLDER_COMMANDS = {
  overview: folderCommand("Overview of all forms", ["Alt+4"], "overview"),
  find: folderCommand("Find and replace in all forms", ["Mod+Shift+F", "Alt+5"], "find"),
  flow: folderCommand("Flow map", ["Alt+6"], "flow"),
};

function folderCommand(title: string, keys: string[], which: FolderView): Command {
  const isOn = () => folderView.value === which;
  return { title, keys, icon: which, isOn, run: () => openView(which) };
}

/** Selects an item where it can be seen. */
export function revealItem(editor: Editor, index: number): void {
  goToItem(editor, index);
  showCanvas();
}

function showCanvas(): void {
  if (wholeWindow.value !== "canvas") wholeWindow.value = undefined;
  if (view.value === "preview") view.value = "split";
  // A canvas that was hidden is there only after the next render.
  queueMicrotask(focusCanvas);
}

function viewCommand(title: string, key: string, which: typeof view.value): Command {
  const isOn = () => view.value === which;
  return editorCommand({ title, keys: [key], isOn }, () => {
    view.value = which;
    wholeWindow.value = undefined;
    // The terminal may be switched on only by this render.
    if (which === "preview") requestAnimationFrame(() => focusTerminal(model.value));
    else showCanvas();
  });
}

function toggleWholeWindow(): void {
  const focused = document.activeElement?.closest<HTMLElement>("[data-panel]")?.dataset.panel;
  const usual = view.value === "preview" ? "terminal" : "canvas";
  wholeWindow.value = wholeWindow.value ? undefined : focused as Panel | undefined ?? usual;
}

function toggle(title: string, key: string, icon: IconName, flag: Signal<boolean>): Command {
  return { title, keys: [key], icon, isOn: () => flag.value, run: () => flag.value = !flag.value };
}

function zoomBy(steps: number): void {
  zoom.value = clamp(zoom.value + steps * ZOOM.step, ZOOM.least, ZOOM.most);
}

function itemsWithProblems(editor: Editor): number[] {
  const { form, problems } = findings.value;
  return form === editor.form.value ? [...new Set(problems.flatMap(({ item }) => item ?? []))] : [];
}

function goToNextProblem(editor: Editor): void {
  const items = itemsWithProblems(editor);
  revealItem(editor, items[(items.indexOf(editor.selection.value[0]) + 1) % items.length]);
}

/** Choosing the theme that the system has goes back to following the system. */
function switchTheme(): void {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (theme.value === "system" ? systemTheme : theme.value) === "dark" ? "light" : "dark";
  theme.value = next === systemTheme ? "system" : next;
}
