/** Finds room for the message and the keys' legend, since a 3270 has no line apart for them. */
import type { Layout } from "../../../form/layout.ts";
import { memoized } from "../../../memoized.ts";
import { isAttribute } from "./cells.ts";
import { nameOnKeyboard } from "./keys.ts";
import { isFree, isSlot, type Plan } from "./plan.ts";

/** Cells within one row. The first and the last are for attributes. */
export interface Room {
  readonly start: number;
  readonly end: number;
}

export interface Caption extends Room {
  readonly text: string;
  readonly kind: "message" | "legend";
}

/** A narrower stretch is a gap among the form's items, and no line of its own. */
const LEAST_WIDTH = 58;

export function widthOf({ start, end }: Room): number {
  return Math.max(0, end - start - 2);
}

/** The lowest free line takes the legend, and the next one up the message. */
export function captionsOf(layout: Layout, plan: Plan, message: string): Caption[] {
  const { free, coverable } = roomsOf(plan);
  const legend = legendOf(layout);
  const legends: Caption[] = legend && free[0]
    ? [{ ...free[0], text: legend, kind: "legend" }]
    : [];
  if (message === "") return legends;
  const rooms = [...free.slice(legends.length), ...legends, ...coverable];
  const room = rooms.find((room) => widthOf(room) >= message.length) ?? widest(rooms);
  if (!room) return legends;
  const others = legends.filter(({ start, end }) => end <= room.start || start >= room.end);
  return [...others, { start: room.start, end: room.end, text: message, kind: "message" }];
}

/** Empty for a form that has drawn its own. */
function legendOf({ keys, labels }: Layout): string {
  const entries = keys.filter(({ label }) => label)
    .map(({ key, label }) => `${nameOnKeyboard(key)}=${label}`);
  const isDrawn = (entry: string): boolean => labels.some(({ text }) => text.includes(entry));
  return entries.every(isDrawn) ? "" : entries.join("  ");
}

/** How many characters of a message can show. */
export function messageRoomOf(plan: Plan): number {
  const room = widest(roomsOf(plan).coverable);
  return room ? widthOf(room) : 0;
}

function widest(rooms: readonly Room[]): Room | undefined {
  return rooms.toSorted((a, b) => widthOf(b) - widthOf(a))[0];
}

/** From the bottom up. Where no line is free, a message covers fixed text, but never a field. */
const roomsOf = memoized((plan: Plan) => {
  const hasField = (address: number): boolean => {
    const owner = plan.owners[address];
    return owner !== undefined && isSlot(owner);
  };
  const isSpare = (address: number): boolean =>
    isFree(plan, address) || (isAttribute(plan.cells[address]) && !plan.owners[address]);
  return {
    free: stretches(plan, isSpare).filter((room) => widthOf(room) >= LEAST_WIDTH),
    coverable: stretches(plan, (address) => !hasField(address)),
  };
});

function stretches(
  { screen: { rows, cols } }: Plan,
  isUsable: (address: number) => boolean,
): Room[] {
  const found: Room[] = [];
  for (let row = rows - 1; row >= 0; row--) {
    let start = row * cols;
    for (let end = start; end <= (row + 1) * cols; end++) {
      if (end < (row + 1) * cols && isUsable(end)) continue;
      if (widthOf({ start, end }) > 0) found.push({ start, end });
      start = end + 1;
    }
  }
  return found;
}
