/** Takes a problem of a resolved form back to the item that the author can change. */
import { describeItem, type Problem, type Remedy } from "./problem.ts";
import type { Origin } from "./resolve.ts";
import type { TableItem } from "./schema.ts";

/** A column has none of these, or has them in another sense. */
const NOT_A_COLUMNS = ["row", "col", "repeat", "name", "text"];

export function traceProblem(problem: Problem, origins: readonly Origin[]): Problem {
  if (problem.item === undefined) return problem;
  const origin = origins[problem.item];
  const { item, within } = origin;
  const message = within ? `${describeItem(within)}: ${problem.message}` : problem.message;
  const { fix: _fix, edit: _edit, moves: _moves, ...rest } = problem;
  return { ...rest, message, item, ...traceRemedy(problem, origin, origins) };
}

function traceRemedy(
  { fix, edit, moves }: Remedy,
  { within, column }: Origin,
  origins: readonly Origin[],
): Remedy {
  const held = within ?? moves?.map(({ item }) => origins[item].within).find(Boolean);
  if (!held) {
    const traced = moves?.map(({ item, col }) => ({ item: origins[item].item, col }));
    return { ...fix && { fix }, ...edit && { edit }, ...traced && { moves: traced } };
  }
  if (moves || (edit && ("row" in edit || "col" in edit))) {
    const other = held.kind === "table" ? "change its gap or its columns" : "change its form";
    return { fix: `move the ${held.kind} or what it meets, or ${other}` };
  }
  if (edit && "name" in edit) return { fix: "rename one of them" };
  if (!edit || column === undefined || NOT_A_COLUMNS.some((name) => name in edit)) return { fix };
  const { columns } = held as TableItem;
  return { fix, edit: { columns: columns.with(column, { ...columns[column], ...edit }) } };
}
