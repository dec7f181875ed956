/** The canvas's one focusable element: an input that sits at the cursor and takes all keys. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sizeOf } from "../../../engine/form/layout.ts";
import { within } from "../editing/geometry.ts";
import { focusInspector } from "../inspector/focus.ts";
import type { EditorProps } from "../state/editor.ts";
import { CARET_ID, hovered, isArranging, sweep, typing } from "./gestures.ts";
import { onCanvasKey } from "./keyboard.ts";
import { at } from "./item_view.tsx";
import { startTyping, stopTyping, writeTyped } from "./writing.ts";

export function Caret({ editor }: EditorProps): JSX.Element {
  const cursorMark = useRef<HTMLDivElement>(null);
  const size = sizeOf(editor.form.value);
  const cursor = within(size, editor.cursor.value);
  const place = typing.value?.place ?? cursor;
  const selection = editor.selection.value;

  useLayoutEffect(() => {
    // Scrolling waits for the next frame, since doing it now would force an extra layout.
    const frame = requestAnimationFrame(() =>
      cursorMark.current?.scrollIntoView({ block: "nearest", inline: "nearest" })
    );
    return () => cancelAnimationFrame(frame);
  }, [cursor.row, cursor.col]);
  useLayoutEffect(() => void (isArranging.value = false), [selection.join()]);
  useLayoutEffect(() => {
    // Typing on would undo a change that came from the disk or from another tab.
    if (typing.value && typing.value.written !== editor.form.value) stopTyping(editor);
  });
  useLayoutEffect(() => () => stopTyping(editor), [editor]);

  function onKeyDown(event: KeyboardEvent): void {
    hovered.value = undefined;
    const isCharacter = event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
    const [only, second] = editor.selected.value;
    // Typing on a field renames it. The focus moves to its name first, which then gets the character.
    if (isCharacter && event.key !== " " && only?.kind === "field" && !second) focusInspector();
    else onCanvasKey(editor, event);
  }

  function onBlur(): void {
    stopTyping(editor);
    sweep.value = undefined;
    isArranging.value = false;
  }

  return (
    <>
      <input
        id={CARET_ID}
        class={`at caret ${typing.value ? "typing" : ""}`}
        style={at({ ...place, rows: 1, cols: Math.max(1, size.cols - place.col + 1) })}
        aria-label="Canvas"
        aria-describedby="canvas-status"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onKeyDown={onKeyDown}
        onBeforeInput={({ inputType }) => inputType.startsWith("insert") && startTyping(editor)}
        onInput={() => writeTyped(editor)}
        onBlur={onBlur}
      />
      <div
        ref={cursorMark}
        class={`at cursor ${typing.value || selection.length > 0 ? "resting" : ""}`}
        style={at({ ...cursor, rows: 1, cols: 1 })}
      />
    </>
  );
}
