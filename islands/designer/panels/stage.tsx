/** The canvas over the preview, with a divider to drag between them. */
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Preview } from "../../preview/preview.tsx";
import { Canvas } from "../canvas/canvas.tsx";
import { focusCanvas, goToItem } from "../canvas/gestures.ts";
import { clamp } from "../editing/geometry.ts";
import { valuesOf } from "../editing/samples.ts";
import type { EditorProps } from "../state/editor.ts";
import { link, loadLinked } from "../state/includes.ts";
import { allModels, chooseModel, model } from "../state/models.ts";
import { split, view } from "../state/preferences.ts";
import { Conflict } from "./conflict.tsx";

const SHARE = { least: 0.2, step: 0.04, most: 0.8 };

export function Stage({ editor }: EditorProps): JSX.Element {
  useLayoutEffect(() => {
    // Someone going through the list by keyboard keeps their place in it.
    if (!document.activeElement?.matches(".forms :focus-visible")) focusCanvas();
  }, []);
  return (
    <main class={`stage ${view.value}-view`} style={{ "--split": split.value }}>
      <Conflict editor={editor} />
      {view.value !== "preview" && <Canvas editor={editor} />}
      {view.value === "split" && <Divider />}
      {view.value !== "design" && <PreviewPane editor={editor} />}
    </main>
  );
}

function PreviewPane({ editor }: EditorProps): JSX.Element {
  const form = editor.form.value;

  function onSelect(items: number[]): void {
    // The wire lags an edit a little, and may name an item that has gone.
    const present = items.filter((index) => index < editor.form.value.items.length);
    if (present.length === 1) goToItem(editor, present[0]);
    else editor.select(present);
  }

  return (
    <div class="preview-pane" data-panel="terminal">
      <Preview
        form={link(editor.name, form).form}
        model={model.value}
        allModels={allModels}
        values={valuesOf(form, editor.samples.value)}
        path={editor.name}
        loadForm={async (path) => (await loadLinked(path))?.form}
        selected={editor.selection.value}
        onSelect={onSelect}
        onModelChange={chooseModel}
      />
    </div>
  );
}

function Divider(): JSX.Element {
  const moveTo = (share: number) => split.value = clamp(share, SHARE.least, SHARE.most);

  function onPointerMove(event: PointerEvent): void {
    const divider = event.currentTarget as HTMLElement;
    if (!divider.hasPointerCapture(event.pointerId)) return;
    const { top, height } = divider.parentElement!.getBoundingClientRect();
    moveTo((event.clientY - top) / height);
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "ArrowUp") moveTo(split.value - SHARE.step);
    if (key === "ArrowDown") moveTo(split.value + SHARE.step);
  }

  return (
    <div
      class="stage-divider"
      role="separator"
      tabIndex={0}
      aria-label="Height of the canvas"
      aria-valuenow={Math.round(split.value * 100)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
    />
  );
}
