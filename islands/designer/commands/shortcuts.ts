/** Turns keys and the clipboard's events, anywhere in the page, into commands. */
import { copied, paste, removeSelected } from "../canvas/clipboard.ts";
import { caret, typing } from "../canvas/gestures.ts";
import { dialog, menu } from "../state/overlays.ts";
import { view } from "../state/preferences.ts";
import { activeEditor } from "../state/workspace.ts";
import { ALL_COMMANDS } from "./all.tsx";
import { perform } from "./command.ts";
import { chordOf } from "./keys.ts";

const TEXT_CHORDS = ["Mod+Z", "Mod+Shift+Z", "Mod+Y"];
const HAS_OWN_KEYS = "input:not([type=checkbox]), textarea, select, .preview-pane, .sidebar";

export function listenForShortcuts(): void {
  addEventListener("keydown", onKeyDown);
  document.addEventListener("copy", onClipboard);
  document.addEventListener("cut", onClipboard);
  document.addEventListener("paste", onClipboard);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || dialog.value || menu.value) return;
  const chord = chordOf(event);
  const command = ALL_COMMANDS.find(({ keys }) => keys?.includes(chord));
  if (!command || command.scope === "browser") return;
  if (command.scope === "canvas" && !isForCanvas()) return;
  // In a search box, Undo is the box's own. The inspector's inputs edit the form.
  if (
    TEXT_CHORDS.includes(chord) && isInText() &&
    !document.activeElement!.closest(".inspector, .stage")
  ) return;
  // On a Mac, Option with a letter is how many characters are typed.
  if (event.altKey && !/^[ -~]$/.test(event.key) && isInText()) return;
  event.preventDefault();
  perform(command);
}

function onClipboard(event: ClipboardEvent): void {
  const [editor, data] = [activeEditor.value, event.clipboardData];
  if (!editor || !data || dialog.value || !isForCanvas()) return;
  if (event.type === "paste") {
    paste(editor, data.getData("text/plain"));
  } else {
    if (editor.selection.value.length === 0 || getSelection()?.toString()) return;
    data.setData("text/plain", copied(editor));
    if (event.type === "cut") removeSelected(editor);
  }
  event.preventDefault();
}

function isForCanvas(): boolean {
  const focused = document.activeElement;
  if (focused === caret()) return !typing.value;
  return activeEditor.value !== undefined && view.value !== "preview" &&
    !focused?.closest(HAS_OWN_KEYS);
}

function isInText(): boolean {
  return !isForCanvas() &&
    !!document.activeElement?.matches("input:not([type=checkbox]), textarea");
}
