/** The paging keys, on a terminal that sends none of its own. */
import type { Layout } from "../form/layout.ts";
import type { KeyCode } from "./conversation.ts";

export const PAGING_STAND_INS: Readonly<Record<string, string>> = { PageUp: "F7", PageDown: "F8" };

/** The stand-ins' codes once more, under the paging keys' names. */
export function pagingCodes(keys: readonly KeyCode[]): KeyCode[] {
  return Object.entries(PAGING_STAND_INS).flatMap(([key, standIn]) =>
    keys.filter((code) => code.key === standIn).map(({ bytes }) => ({ key, bytes }))
  );
}

/** Where keys share a code, keeps the first that the form uses, or the first if it uses none. */
export function keysFor(layout: Layout, keys: readonly KeyCode[]): KeyCode[] {
  const used = new Set(layout.keys.map(({ key }) => key));
  return [...Map.groupBy(keys, ({ bytes }) => bytes).values()]
    .map((rivals) => rivals.find(({ key }) => used.has(key)) ?? rivals[0]);
}
