import { sizeOf } from "../../../engine/form/layout.ts";
import type { Form } from "../../../engine/form/schema.ts";
import { boundsOf, isWithin } from "../editing/geometry.ts";
import { reportError } from "../state/overlays.ts";
import { counted } from "../state/wording.ts";

/** Says so if an edit has put items where the canvas may not show them. */
export function tellOfOverflow(before: Form, after: Form): void {
  const [was, is] = [before, after].map((form) =>
    form.items.filter((item) => !isWithin(sizeOf(form), boundsOf(item, sizeOf(form)))).length
  );
  if (is <= was) return;
  reportError(
    `That put ${counted(is - was, "item")} past the screen’s edge. ` +
      "Nothing is lost: see Problems, or make the form larger.",
  );
}
