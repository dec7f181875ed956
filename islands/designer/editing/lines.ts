/** Inserting and deleting a whole row or column. What follows moves, and what spans it stretches. */
import { sizeOf } from "../../../engine/form/layout.ts";
import type { ItemEdit } from "../../../engine/form/problem.ts";
import type { Form, FormItem } from "../../../engine/form/schema.ts";
import type { Axis } from "./arrange.ts";
import { boundsOf, cornerOf } from "./geometry.ts";
import { changeItems, removeItems } from "./items.ts";
import { withCopies, withRows } from "./resize.ts";

const EXTENT = { row: "rows", col: "cols" } as const;

export function insertLine(form: Form, axis: Axis, at: number): Form {
  return changeItems(form, [...form.items.keys()], (item) => {
    const [first, last] = reachOf(form, item, axis);
    if (first >= at) return { [axis]: item[axis] + 1 };
    return last >= at ? stretched(item, axis, 1) : {};
  });
}

/** Deletes the items that lie wholly in it. No text or field is shortened. */
export function deleteLine(form: Form, axis: Axis, at: number): Form {
  const within = [...form.items.keys()].filter((index) =>
    reachOf(form, form.items[index], axis).every((line) => line === at)
  );
  const rest = removeItems(form, within);
  return changeItems(rest, [...rest.items.keys()], (item) => {
    const [first, last] = reachOf(form, item, axis);
    // An include may stand in row or column 1 while its items lie further on.
    if (first > at) return { [axis]: Math.max(1, item[axis] - 1) };
    return last >= at ? stretched(item, axis, -1) : {};
  });
}

function reachOf(form: Form, item: FormItem, axis: Axis): [first: number, last: number] {
  const bounds = boundsOf(item, sizeOf(form));
  const first = cornerOf(item, sizeOf(form))[axis];
  return [first, bounds[axis] + bounds[EXTENT[axis]] - 1];
}

function stretched(item: FormItem, axis: Axis, by: 1 | -1): ItemEdit {
  if (item.kind === "box") return { [EXTENT[axis]]: item[EXTENT[axis]] + by };
  if (axis === "col") return {};
  if (item.kind === "table" && (item.step ?? 1) === 1) {
    return withRows(item, Math.max(1, item.rows + by));
  }
  const isColumn = item.kind === "field" && item.repeat && (item.repeat.rows ?? 1) === 1;
  return isColumn ? withCopies(item, Math.max(1, item.repeat!.count + by)) : {};
}
