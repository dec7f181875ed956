/** The map of the keys that lead from form to form. A drag between two forms links them. */
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import * as z from "zod/mini";
import { rove } from "../controls/roving.ts";
import { flowOf, type Stop } from "../editing/flow.ts";
import { allForms } from "../state/contents.ts";
import { dialog } from "../state/overlays.ts";
import { chosenFolder, isInChosenFolder } from "../state/overview.ts";
import { SETUP } from "../state/setup.ts";
import { remembered } from "../state/storage.ts";
import { counted } from "../state/wording.ts";
import { openForm } from "../state/workspace.ts";
import { Arrows, cornerOf, current, dragged, PITCH, STOP } from "./flow_arrows.tsx";
import { LinkDialog } from "./link_dialog.tsx";

const DRAG_THRESHOLD_PX = 6;

const NOTES = { start: "start", reached: "", unreached: "not reached", missing: "no such form" };

const wantedStart = remembered(`flow-start:${SETUP.folder}`, z.string(), "");

export function FlowMap(): JSX.Element {
  const { forms, isComplete } = allForms.value;
  const { start, stops, links } = useMemo(
    () => flowOf(isComplete ? forms : new Map(), wantedStart.value, isInChosenFolder),
    [forms, wantedStart.value, chosenFolder.value],
  );
  const all = [...stops.values()];
  const unreached = all.filter(({ state }) => state === "unreached").length;
  const width = Math.max(0, ...all.map((stop) => cornerOf(stop).x)) + PITCH.x;
  const height = Math.max(0, ...all.map((stop) => cornerOf(stop).y)) + 2 * PITCH.y;
  return (
    <main class="folder-view">
      <div class="folder-bar">
        <label>
          Start at
          <select value={start} onChange={(event) => wantedStart.value = event.currentTarget.value}>
            {[...forms.keys()].filter((name) => stops.has(name)).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <p class="muted" role="status">
          {isComplete
            ? `${counted(links.length, "link")}; ${counted(unreached, "form")} not reached`
            : "Reading the forms"}
        </p>
        <span class="muted">Drag from one form to another, or press L on it, to link them.</span>
      </div>
      <div class="folder-body flow">
        <div
          style={{ width: `${width}px`, height: `${height}px` }}
          onKeyDown={(event) => rove(event, "button")}
        >
          <Arrows links={links} stops={stops} />
          {all.map((stop) => <StopButton key={stop.name} stop={stop} />)}
        </div>
      </div>
    </main>
  );
}

function StopButton({ stop }: { readonly stop: Stop }): JSX.Element {
  const { name, state } = stop;
  const { x, y } = cornerOf(stop);
  const pressedAt = useRef({ x: 0, y: 0 });
  const hasMoved = ({ clientX, clientY }: MouseEvent): boolean =>
    Math.hypot(clientX - pressedAt.current.x, clientY - pressedAt.current.y) > DRAG_THRESHOLD_PX;
  const link = (to?: string) => dialog.value = <LinkDialog from={name} to={to} />;

  function onPointerDown(event: PointerEvent): void {
    pressedAt.current = { x: event.clientX, y: event.clientY };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    const isDrag = (event.currentTarget as Element).hasPointerCapture(event.pointerId) &&
      hasMoved(event);
    if (isDrag) dragged.value = { from: stop, to: { x: x + event.offsetX, y: y + event.offsetY } };
  }

  function onPointerUp({ clientX, clientY }: PointerEvent): void {
    const target = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>("[data-form]");
    if (dragged.value && target && target.dataset.form !== name) link(target.dataset.form);
  }

  return (
    <button
      type="button"
      class={`stop ${state}`}
      style={{
        left: `${x}px`,
        top: `${y}px`,
        width: `${STOP.width}px`,
        height: `${STOP.height}px`,
      }}
      title={name}
      data-form={name}
      disabled={state === "missing"}
      onClick={(event) => (event.detail === 0 || !hasMoved(event)) && openForm(name)}
      onKeyUp={({ key, altKey, ctrlKey }) =>
        key.toUpperCase() === "L" && !altKey && !ctrlKey && link()}
      onFocus={() => current.value = name}
      onPointerEnter={() => current.value = name}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={() => dragged.value = undefined}
    >
      <span>{name}</span> <small>{NOTES[state]}</small>
    </button>
  );
}
