/** The map of the keys that lead from form to form. A drag between two forms links them. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import * as z from "zod/mini";
import { rove } from "../controls/roving.ts";
import { flowOf, type Link, type Stop } from "../editing/flow.ts";
import { allForms } from "../state/contents.ts";
import { dialog } from "../state/overlays.ts";
import { chosenFolder, isInChosenFolder } from "../state/overview.ts";
import { SETUP } from "../state/setup.ts";
import { remembered } from "../state/storage.ts";
import { counted } from "../state/wording.ts";
import { openForm } from "../state/workspace.ts";
import { LinkDialog } from "./link_dialog.tsx";

/** In pixels. */
const STOP = { width: 156, height: 36 };
const PITCH = { x: 256, y: 50 };
const MARGIN = 24;
const DRAG_THRESHOLD = 6;
/** The characters that fit between two columns. */
const MAX_LABEL = 13;

const NOTES = { start: "start", reached: "", unreached: "not reached", missing: "no such form" };

const wantedStart = remembered(`flow-start:${SETUP.folder}`, z.string(), "");
/** The form under the pointer or with the focus, whose links stand out. */
const current = signal<string | undefined>(undefined);
const dragged = signal<{ from: Stop; x: number; y: number } | undefined>(undefined);

export function FlowMap(): JSX.Element {
  const { forms, isComplete } = allForms.value;
  const { start, stops, links } = useMemo(
    () => flowOf(isComplete ? forms : new Map(), wantedStart.value, isInChosenFolder),
    [forms, wantedStart.value, chosenFolder.value],
  );
  const all = [...stops.values()];
  const unreached = all.filter(({ state }) => state === "unreached").length;
  const width = Math.max(0, ...all.map((stop) => cornerOf(stop).x)) + PITCH.x;
  const height = Math.max(0, ...all.map((stop) => cornerOf(stop).y)) + PITCH.y + MARGIN;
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

function cornerOf({ column, row }: Stop): { x: number; y: number } {
  return { x: MARGIN + column * PITCH.x, y: MARGIN + row * PITCH.y };
}

function StopButton({ stop }: { readonly stop: Stop }): JSX.Element {
  const { name, state } = stop;
  const { x, y } = cornerOf(stop);
  const pressedAt = useRef({ x: 0, y: 0 });
  const hasMoved = ({ clientX, clientY }: MouseEvent): boolean =>
    Math.hypot(clientX - pressedAt.current.x, clientY - pressedAt.current.y) > DRAG_THRESHOLD;
  const link = (to?: string) => dialog.value = <LinkDialog from={name} to={to} />;

  function onPointerDown(event: PointerEvent): void {
    pressedAt.current = { x: event.clientX, y: event.clientY };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent): void {
    const isDrag = (event.currentTarget as Element).hasPointerCapture(event.pointerId) &&
      hasMoved(event);
    if (isDrag) dragged.value = { from: stop, x: x + event.offsetX, y: y + event.offsetY };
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

interface ArrowsProps {
  readonly links: readonly Link[];
  readonly stops: ReadonlyMap<string, Stop>;
}

/** A link that leads back or across is faint, and is labelled only while its form is current. */
function Arrows({ links, stops }: ArrowsProps): JSX.Element {
  return (
    <svg aria-hidden="true">
      <marker id="arrow" viewBox="0 -4 8 8" refX="8" markerWidth="7" markerHeight="7" orient="auto">
        <path d="M0 -4L8 0L0 4z" />
      </marker>
      {links.map(({ from, to, keys }) => {
        const [a, b] = [cornerOf(stops.get(from)!), cornerOf(stops.get(to)!)];
        const isBranch = stops.get(to)!.parent === from;
        const isCurrent = from === current.value;
        const label = keys.map(({ key, label = "" }) => keys.length > 1 ? key : `${key} ${label}`)
          .join(" ");
        return (
          <g
            key={`${from}:${to}`}
            class={`${isBranch ? "" : "aside"} ${isCurrent ? "current" : ""}`}
          >
            <path d={isBranch ? branch(a, b) : aside(a, b)} />
            {isBranch && <text x={b.x - 10} y={b.y + STOP.height / 2 - 5}>{shortened(label)}</text>}
            {!isBranch && isCurrent && (
              <text x={b.x + STOP.width / 2 - 6} y={b.y + STOP.height + 11}>
                {shortened(label)}
              </text>
            )}
          </g>
        );
      })}
      <DraggedArrow />
    </svg>
  );
}

type Corner = ReturnType<typeof cornerOf>;

function branch(from: Corner, to: Corner): string {
  const middle = STOP.height / 2;
  return `M${from.x + STOP.width} ${from.y + middle}h10V${to.y + middle}H${to.x}`;
}

/** From under one form to under the other. */
function aside(from: Corner, to: Corner): string {
  const [startX, endX] = [from.x + STOP.width / 4, to.x + STOP.width / 2];
  const [startY, endY] = [from.y + STOP.height, to.y + STOP.height];
  return `M${startX} ${startY}C${startX} ${startY + 28} ${endX} ${
    Math.max(startY, endY) + 28
  } ${endX} ${endY}`;
}

function shortened(label: string): string {
  return label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL - 1)}…` : label;
}

function DraggedArrow(): JSX.Element | null {
  if (!dragged.value) return null;
  const { from, x, y } = dragged.value;
  const start = cornerOf(from);
  return (
    <g class="current">
      <path d={`M${start.x + STOP.width / 2} ${start.y + STOP.height / 2}L${x} ${y}`} />
    </g>
  );
}
