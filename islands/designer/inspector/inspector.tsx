import type { JSX } from "preact";
import { focusCanvas } from "../canvas/gestures.ts";
import type { EditorProps } from "../state/editor.ts";
import { INSPECTOR_ID } from "./focus.ts";
import { FormInspector } from "./form_inspector.tsx";
import { ItemInspector } from "./item_inspector.tsx";
import { Legend } from "./support.tsx";

export function Inspector({ editor }: EditorProps): JSX.Element {
  const selection = editor.selection.value;
  return (
    <aside
      id={INSPECTOR_ID}
      class="inspector"
      aria-label="Inspector"
      data-panel="inspector"
      onKeyDown={returnToCanvas}
      onFocusOut={() => editor.endGroup()}
    >
      <div class="inspector-body">
        {selection.length > 0
          ? <ItemInspector editor={editor} />
          : <FormInspector editor={editor} />}
      </div>
      <Legend />
    </aside>
  );
}

function returnToCanvas(event: KeyboardEvent): void {
  const isDone = event.key === "Enter" && event.target instanceof HTMLInputElement;
  if (event.isComposing || (!isDone && event.key !== "Escape")) return;
  event.preventDefault();
  focusCanvas();
}
