/** Items keep their names. Those that share one are told apart by their groups, as in a program. */
import { MAX_NAME } from "../../form/schema.ts";
import { UniqueNames } from "../unique_names.ts";
import type { Leaf } from "./data_item.ts";

/** Room for the numbers that tell namesakes apart, and the parts of a wide table. */
const SUFFIX_ROOM = 10;
/** How many of its groups a name may take in. */
const DEPTHS = [0, 1, 2, 3];

export function uniqueNames(leaves: readonly Leaf[]): Map<Leaf, string> {
  const names = new Map<Leaf, string>();
  const unique = new UniqueNames("-");
  const namesakes = Map.groupBy(leaves, (leaf) => qualified(leaf, 0).toUpperCase());
  // Items with no namesake come first, so that a made-up name never takes one of theirs.
  for (const group of [...namesakes.values()].sort((a, b) => a.length - b.length)) {
    const depth = DEPTHS.find((depth) => differAt(depth, group)) ?? 1;
    for (const leaf of group) names.set(leaf, unique.claim(qualified(leaf, depth)));
  }
  return names;
}

function differAt(depth: number, leaves: readonly Leaf[]): boolean {
  return new Set(leaves.map((leaf) => qualified(leaf, depth).toUpperCase())).size === leaves.length;
}

/** The name after those of its nearest groups. Of the items that show, only a table may have none. */
function qualified({ item, groups }: Leaf, depth: number): string {
  const nearest = groups.slice(Math.max(0, groups.length - depth)).map(({ name }) => name);
  return [...nearest, item.name || "TABLE"].join("-").slice(SUFFIX_ROOM - MAX_NAME);
}
