import { sizeOf } from "../../../engine/form/layout.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { between, boundsOf, union } from "./geometry.ts";
import { addItems, type Edited, removeItems } from "./items.ts";

/** A new form of some of a form's items, and that form with an include in their place. */
export function liftOut(
  form: Form,
  indexes: readonly number[],
  name: string,
): { lifted: Form; edited: Edited } {
  const chosen = form.items.filter((_, index) => indexes.includes(index));
  const corner = union(
    chosen.flatMap((item) => [boundsOf(item, sizeOf(form)), between(item, item)]),
  );
  // The items start in column 2, since the new form must leave an attribute its cell too.
  const [row, col] = [corner.row, Math.max(1, corner.col - 1)];
  const items = chosen.map((item) => ({
    ...item,
    row: item.row - row + 1,
    col: item.col - col + 1,
  }));
  return {
    lifted: { name, size: form.size, items },
    edited: addItems(removeItems(form, indexes), [{ kind: "include", form: name, row, col }]),
  };
}
