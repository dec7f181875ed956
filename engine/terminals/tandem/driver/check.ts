/** What a Tandem cannot place, and how to make room for it. */
import type { Layout } from "../../../form/layout.ts";
import { makeRoomFor } from "../../../form/placement.ts";
import { describeItem, type Problem } from "../../../form/problem.ts";
import { REVERSE, UNDERLINE } from "../../../look.ts";
import { modelIdOf, type Profile } from "../profiles.ts";
import { describeCell } from "./orders.ts";
import { planOf } from "./plan.ts";
import { isInput } from "./spans.ts";

export function checkLayout(layout: Layout, profile: Profile): Problem[] {
  return [
    ...clashProblems(layout, profile),
    ...gapWarnings(layout, profile),
    ...hiddenLookWarnings(layout, profile),
  ];
}

/** One error an item, though each copy of a repeated field may clash. */
export function clashProblems(layout: Layout, profile: Profile): Problem[] {
  const plan = planOf(layout, profile);
  const { items } = layout.form;
  return firstByItem(plan.clashes, ({ span }) => span.item).map(({ span, before }) => {
    const neighbor = before ? describeItem(items[before.item]) : "the edge of the page";
    const cause = before && isInput(before)
      ? `needs a free cell between it and ${neighbor} on ${modelIdOf(profile)}`
      : `needs a free cell before it on ${modelIdOf(profile)}, but follows ${neighbor}`;
    return {
      severity: "error",
      message: `${describeItem(items[span.item])} ${cause}`,
      item: span.item,
      fix: "move it, or what is around it, to leave a cell free",
      ...makeRoomFor(layout.form, span.item),
    };
  });
}

function gapWarnings(layout: Layout, profile: Profile): Problem[] {
  const { gaps } = planOf(layout, profile);
  return firstByItem(gaps, ({ item }) => item).map(({ item, cell }) => ({
    severity: "warning",
    message: `${describeItem(layout.form.items[item])} has a gap at ${describeCell(cell)} on ` +
      `${modelIdOf(profile)}, where an attribute needs the cell`,
    fix: cell === 0 ? "start it in column 2" : "leave a free cell between it and its neighbour",
    item,
  }));
}

function hiddenLookWarnings(layout: Layout, profile: Profile): Problem[] {
  const hidden = planOf(layout, profile).spans.filter(({ look }) =>
    profile.name === "TS530" && look & REVERSE && look & UNDERLINE
  );
  return firstByItem(hidden, ({ item }) => item).map(({ item }) => ({
    severity: "warning",
    message: `${describeItem(layout.form.items[item])} shows no underline on ` +
      `${modelIdOf(profile)}, where reverse hides it`,
    fix: "keep one of reverse and underline",
    item,
  }));
}

function firstByItem<T>(all: readonly T[], itemOf: (one: T) => number): T[] {
  return [...Map.groupBy(all, itemOf).values()].map(([first]) => first);
}
