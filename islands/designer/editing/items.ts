/** Changes to a form's items. Each gives a new form, in which untouched items are the same objects. */
import { type Place, sizeOf } from "../../../engine/form/layout.ts";
import type { ItemEdit, Problem } from "../../../engine/form/problem.ts";
import type { FieldItem, Form, FormItem, Size } from "../../../engine/form/schema.ts";
import { nameFields } from "../../../engine/import/naming.ts";
import {
  between,
  bottomOf,
  boundsOf,
  clamp,
  itemsIn,
  type Rect,
  rectsOf,
  rightOf,
  union,
} from "./geometry.ts";
import { fieldNames, uniqueName } from "./naming.ts";
import { allPartsOf } from "./parts.ts";

/** A form, and what to select in it. */
export interface Edited {
  readonly form: Form;
  readonly selection: readonly number[];
}

/** A distance in cells, down and to the right. */
export type Step = Size;

/** Sets properties, and removes those that are undefined. */
export function patched<T extends object>(value: T, edit: ItemEdit): T {
  const entries = Object.entries({ ...value, ...edit });
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined)) as T;
}

export function changeItems(
  form: Form,
  indexes: readonly number[],
  change: (item: FormItem) => ItemEdit,
): Form {
  const chosen = new Set(indexes);
  const items = form.items.map((item, index) => {
    if (!chosen.has(index)) return item;
    const next = patched(item, change(item));
    return JSON.stringify(next) === JSON.stringify(item) ? item : next;
  });
  return items.every((item, index) => item === form.items[index]) ? form : { ...form, items };
}

/** Takes the way out that a problem proposes. */
export function mended(form: Form, { item, edit, moves = [] }: Problem): Form {
  const edited = edit && item !== undefined ? changeItems(form, [item], () => edit) : form;
  return moves.reduce((all, { item, col }) => changeItems(all, [item], () => ({ col })), edited);
}

export function removeItems(form: Form, indexes: readonly number[]): Form {
  const gone = new Set(indexes);
  return { ...form, items: form.items.filter((_, index) => !gone.has(index)) };
}

/** Appends items, renaming each field or table whose name is taken. */
export function addItems(form: Form, added: readonly FormItem[]): Edited {
  const taken = fieldNames(form);
  const renamed = added.map((item) => {
    if (item.kind !== "field" && item.kind !== "table") return item;
    const name = uniqueName(item.name, taken);
    taken.add(name);
    return { ...item, name };
  });
  return {
    form: { ...form, items: [...form.items, ...renamed] },
    selection: added.map((_, index) => form.items.length + index),
  };
}

/** A field over the rectangle, named after its label. More rows than one make it a table's column. */
export function addField(
  form: Form,
  { row, col, rows, cols }: Rect,
  format: ItemEdit = {},
): Edited {
  const drawn: FieldItem = {
    kind: "field",
    name: "",
    row,
    col,
    length: cols,
    video: ["underline"],
  };
  const field = patched(drawn, { ...format, repeat: rows > 1 ? { count: rows } : undefined });
  return addItems(form, nameFields([...allPartsOf(form), field]).slice(-1));
}

export function addBox(form: Form, rect: Rect): Edited {
  return addItems(form, [{ kind: "box", ...rect }]);
}

/** Moves items together, as far as the screen's edges allow. */
export function moveItems(form: Form, indexes: readonly number[], step: Step): Form {
  const allowed = allowedStep(indexes.map((index) => form.items[index]), step, sizeOf(form));
  return changeItems(form, indexes, (item) => shifted(item, allowed));
}

/** Adds copies at a place; or, given none, in the first free rows from where they were. */
export function pasteItems(form: Form, items: readonly FormItem[], at?: Place): Edited {
  const size = sizeOf(form);
  const bounds = union(items.map((item) => boundsOf(item, size)));
  const wanted = at
    ? { rows: at.row - bounds.row, cols: at.col - bounds.col }
    : { rows: rowsToFreeSpace(form, items, bounds), cols: 0 };
  const step = allowedStep(items, wanted, size);
  return addItems(form, items.map((item) => ({ ...item, ...shifted(item, step) })));
}

function shifted({ row, col }: Place, step: Step): { row: number; col: number } {
  return { row: row + step.rows, col: col + step.cols };
}

/** Items that are already off the screen may come back, but go no further. */
function allowedStep(items: readonly FormItem[], step: Step, size: Size): Step {
  const rect = union(items.map((item) => {
    const bounds = boundsOf(item, size);
    // An include's own place must stay on the screen too.
    if (item.kind === "include") return union([bounds, between(item, item)]);
    const runsOn = item.kind === "field" && item.col + item.length - 1 > size.cols;
    return runsOn ? { ...bounds, col: item.col, cols: 1 } : bounds;
  }));
  return {
    rows: clamp(step.rows, 1 - rect.row, Math.max(0, size.rows - bottomOf(rect))),
    cols: clamp(step.cols, 1 - rect.col, Math.max(0, size.cols - rightOf(rect))),
  };
}

function rowsToFreeSpace(form: Form, items: readonly FormItem[], bounds: Rect): number {
  const size = sizeOf(form);
  const parts = items.flatMap((item) => rectsOf(item, size));
  const isFree = (rows: number) =>
    parts.every((part) => itemsIn(form, { ...part, row: part.row + rows }).length === 0);
  for (let rows = 0; bottomOf(bounds) + rows <= size.rows; rows++) if (isFree(rows)) return rows;
  for (let rows = -1; bounds.row + rows >= 1; rows--) if (isFree(rows)) return rows;
  return 1;
}
