/** Which overlay screens go in which areas of a file's base screens. */
import type { Entry } from "../../cobol/screen/entry.ts";
import { sizeOf } from "../../form/layout.ts";
import type { Form } from "../../form/schema.ts";
import type { ImportProblem } from "../importer.ts";
import type { Program } from "./program.ts";
import type { Area } from "./screen.ts";

export interface Screen {
  readonly form: Form;
  /** Its level 01, which the text of a copy library may lack. */
  readonly record?: Entry;
}

/** An overlay goes where DISPLAY OVERLAY puts it, or else in the first area that has room. */
export function withOverlays(
  screens: readonly Screen[],
  { overlays }: Program,
  problems: ImportProblem[],
): Form[] {
  const areas = screens.flatMap(({ form }) => form.scobol?.areas ?? []);
  const placed = new Map<Area, string[]>();
  for (const { form, record } of screens) {
    if (!record?.clauses.isOverlay) continue;
    const { rows, cols } = sizeOf(form);
    const area = areas.find(({ name }) => name === overlays.get(record.name ?? "")) ??
      areas.find((one) => one.rows >= rows && one.cols >= cols);
    if (area) placed.set(area, [...placed.get(area) ?? [], form.name]);
    else {
      const message = `${record.name ?? "the screen"} loses OVERLAY, since no area here takes it`;
      problems.push({ severity: "warning", line: record.line, message, screen: form.name });
    }
  }
  return screens.map(({ form }) => {
    const filled = form.scobol?.areas?.map((area) =>
      placed.has(area) ? { ...area, forms: placed.get(area) } : area
    );
    return filled ? { ...form, scobol: { ...form.scobol, areas: filled } } : form;
  });
}
