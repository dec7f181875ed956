/** The keys that end an entry, and the form of the reply. */
import { approximated, impossible, native, type Support } from "../../../form/features.ts";
import { type Layout, type Place, placeOf } from "../../../form/layout.ts";
import { ASCII, type ByteString } from "../../../text/bytes.ts";
import type { BlockInput, KeyCode } from "../../conversation.ts";
import type { Profile } from "../profiles.ts";
import { addressOf, BIAS, COLS, KEY_CODES, ROWS } from "../protocol.ts";
import { READ_MODIFIED } from "./orders.ts";
import { cellOf } from "./painting.ts";

/** The page, the row and the column. */
const KEY_TRAILER = 3;

/** The terminal's names for a form's paging keys. */
export const PAGING_KEYS: Readonly<Record<string, string>> = {
  PageUp: "PrevPage",
  PageDown: "NextPage",
};

/** The key that stands for a form's Enter. The 6520's Return key never reaches the host. */
export function enterKeyOf({ series }: Profile): string {
  return series === "6530" ? "Return" : "F16";
}

function hasKey({ keys }: Layout, wanted: string): boolean {
  return keys.some(({ key }) => key === wanted);
}

export function usesReturn(layout: Layout, profile: Profile): boolean {
  return enterKeyOf(profile) === "Return" && hasKey(layout, "Enter");
}

export function keySupport(key: string, profile: Profile): Support {
  if (KEY_CODES.has(key)) return native();
  if (key in PAGING_KEYS) return native(`the ${PAGING_KEYS[key]} key`);
  if (key !== "Enter") return impossible("use one of F1 to F16, with Shift or without");
  const standIn = enterKeyOf(profile);
  return standIn === "Return" ? native("the Return key") : approximated(`${standIn} stands for it`);
}

export function inputOf(layout: Layout, profile: Profile): BlockInput {
  const enterKey = enterKeyOf(profile);
  const formKeys = new Map(Object.entries(PAGING_KEYS).map(([key, own]) => [own, key]));
  if (!hasKey(layout, enterKey)) formKeys.set(enterKey, "Enter");
  const keys = [...KEY_CODES].map(([own, bytes]): KeyCode => ({
    key: formKeys.get(own) ?? own,
    bytes,
  }));
  const addresses = layout.slots.map((slot) =>
    slot.protected ? undefined : ASCII.DC1 + addressOf(cellOf(slot))
  );
  return {
    kind: "block",
    keys,
    keyTrailer: KEY_TRAILER,
    read: [READ_MODIFIED],
    reply: { kind: "addressed", start: "", end: "", filler: [], addresses },
    cursor: { decode: (trailer) => cursorIn(trailer, layout) },
  };
}

function cursorIn(trailer: ByteString, layout: Layout): Place | undefined {
  const [row, col] = [trailer.charCodeAt(1) - BIAS, trailer.charCodeAt(2) - BIAS];
  if (!(row >= 0 && row < ROWS && col >= 0 && col < COLS)) return undefined;
  // A full field without auto-tab leaves the cursor just past its end.
  const cell = row * COLS + col;
  const isPast = layout.slots.some((slot) =>
    !slot.protected && cellOf(slot) + slot.length === cell
  );
  return placeOf(isPast ? cell - 1 : cell, COLS);
}
