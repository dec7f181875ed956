/** Where the flow map's forms stand, and the arrows between them. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Flow, Link, Stop } from "../editing/flow.ts";

/** In pixels. */
export const STOP = { width: 156, height: 36 };
export const PITCH = { x: 256, y: 50 };
const MARGIN = 24;
const BEND = 36;
/** The characters that fit between two columns. */
const MAX_LABEL = 13;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** The form under the pointer or with the focus, whose links stand out. */
export const current = signal<string | undefined>(undefined);
export const dragged = signal<{ from: Stop; to: Point } | undefined>(undefined);

export function cornerOf({ column, row }: Stop): Point {
  return { x: MARGIN + column * PITCH.x, y: MARGIN + row * PITCH.y };
}

export function Arrows({ links, stops }: Pick<Flow, "links" | "stops">): JSX.Element {
  return (
    <svg aria-hidden="true">
      <marker id="arrow" viewBox="0 -4 8 8" refX="8" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 -4L8 0L0 4z" />
      </marker>
      {links.map((link, index) => (
        <Arrow key={index} link={link} from={stops.get(link.from)!} to={stops.get(link.to)!} />
      ))}
      <DraggedArrow />
    </svg>
  );
}

/** A link that leads back or across is faint, and is labelled only while its form is current. */
function Arrow({ link: { keys }, from, to }: { link: Link; from: Stop; to: Stop }): JSX.Element {
  const isBranch = to.parent === from.name;
  const isCurrent = from.name === current.value;
  const route = isBranch ? branch : from.column === to.column ? sideways : underneath;
  const { path, label } = route(cornerOf(from), cornerOf(to));
  const text = keys.map(({ key, label = "" }) => keys.length > 1 ? key : `${key} ${label}`).join(
    " ",
  );
  return (
    <g class={`${isBranch ? "" : "aside"} ${isCurrent ? "current" : ""}`}>
      <path d={path} />
      {(isBranch || isCurrent) && (
        <text {...label}>
          {text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 1)}…` : text}
        </text>
      )}
    </g>
  );
}

/** `label` is where the label ends. */
type Route = (from: Point, to: Point) => { path: string; label: Point };

const branch: Route = (from, to) => {
  const y = to.y + STOP.height / 2;
  return {
    path: `M${from.x + STOP.width} ${from.y + STOP.height / 2}h10V${y}H${to.x}`,
    label: { x: to.x - 10, y: y - 5 },
  };
};

const sideways: Route = (from, to) => {
  const [x, start, end] = [
    from.x + STOP.width,
    from.y + STOP.height * 0.8,
    to.y + STOP.height * 0.2,
  ];
  return {
    path: `M${x} ${start}C${x + BEND} ${start} ${x + BEND} ${end} ${x} ${end}`,
    label: { x: to.x + PITCH.x - 6, y: end + 8 },
  };
};

const underneath: Route = (from, to) => {
  const start = { x: from.x + STOP.width / 4, y: from.y + STOP.height };
  const end = { x: to.x + STOP.width / 2, y: to.y + STOP.height };
  const low = Math.max(start.y, end.y) + BEND / 2;
  return {
    path: `M${start.x} ${start.y}C${start.x} ${
      start.y + BEND / 2
    } ${end.x} ${low} ${end.x} ${end.y}`,
    label: { x: end.x - 6, y: end.y + 11 },
  };
};

function DraggedArrow(): JSX.Element | null {
  if (!dragged.value) return null;
  const { from, to } = dragged.value;
  const { x, y } = cornerOf(from);
  return (
    <g class="current">
      <path d={`M${x + STOP.width / 2} ${y + STOP.height / 2}L${to.x} ${to.y}`} />
    </g>
  );
}
