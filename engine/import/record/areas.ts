/** Items that REDEFINES puts in the same bytes. One screen can show only one of them. */
import { type DataItem, isData } from "./data_item.ts";

/** An item, and then those that redefine it. */
export type Area = readonly DataItem[];

/** Text this short is a value that other items take apart. Longer text only reserves room. */
const LONGEST_VALUE = 40;

export function areasOf({ members }: DataItem): Area[] {
  const areas: DataItem[][] = [];
  for (const item of members) {
    if (item.redefines && areas.length > 0) areas.at(-1)!.push(item);
    else areas.push([item]);
  }
  return areas;
}

/** The groups that are alternatives, as in a file with several kinds of record. Each gets a form. */
export function layoutsOf([first, ...others]: Area): DataItem[] {
  const groups = others.filter(isGroup);
  const areAlternatives = isPlaceholder(first) ? groups.length > 1 : isGroup(first);
  return areAlternatives && groups.every(({ name }) => name !== "") ? groups : [];
}

/** The item to show, where the area has no alternatives. */
export function clearestOf([first, ...others]: Area): DataItem {
  if (isRoom(first)) return others.find(isGroup) ?? first;
  return isPlaceholder(first) ? others[0] ?? first : first;
}

/** It only reserves the bytes, or fills them with constants, for the items that redefine it. */
export function isPlaceholder(item: DataItem): boolean {
  if (isGroup(item)) return !item.members.some((member) => isData(member) || isGroup(member));
  return isRoom(item) || !isData(item);
}

function isRoom({ type }: DataItem): boolean {
  return type?.kind === "text" && type.length > LONGEST_VALUE;
}

function isGroup({ members }: DataItem): boolean {
  return members.length > 0;
}
