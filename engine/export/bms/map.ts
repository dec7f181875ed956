/** One form, worked out for both the mapset and the copybook. */
import { InputError } from "../../errors.ts";
import { type Layout, layOut, type Slot } from "../../form/layout.ts";
import { describeItem, quote } from "../../form/problem.ts";
import type { Field, Form, Size } from "../../form/schema.ts";
import { keyLegend } from "../../session/legend.ts";
import { screenFor } from "../../terminals/check.ts";
import type { Model } from "../../terminals/model.ts";
import { cellsOf, fitText } from "../../text/cells.ts";
import type { Warning } from "../warnings.ts";
import { type MapField, mapFieldsOf, type Warn } from "./map_fields.ts";
import { isUnlabelled, labelsOf } from "./naming.ts";
import { rulesInMap } from "./rules.ts";

/** The most fields with a label that CICS takes in a map for COBOL. */
const MAX_LABELS = 1023;

export interface LabelledField extends MapField {
  /** Empty for a field that the program cannot reach. */
  readonly label: string;
  /** How many copies of its slot it stands for, if more than one. */
  readonly occurs?: number;
}

export interface BmsMap {
  /** Of the map, and of the mapset that holds it alone. */
  readonly name: string;
  readonly layout: Layout;
  readonly model: Model;
  readonly screen: Size;
  readonly fields: readonly LabelledField[];
  readonly warnings: readonly Warning[];
}

export function mapOf(form: Form, name: string, model: Model): BmsMap {
  const layout = layOut(form);
  const screen = screenFor(layout.form, model.driver)!;
  const warnings: Warning[] = [];
  const warn: Warn = (index, cause, fix) => {
    const message = `${describeItem(layout.form.items[index])} ${cause}`;
    const { item } = layout.origins[index];
    warnings.push({ severity: "warning", form: form.name, item, message, fix });
  };

  const legend = keyLegend(layout, model);
  const lastRowIsFree = [...layout.labels, ...layout.slots].every(({ row, col, length }) =>
    row + Math.floor((col + length - 2) / screen.cols) < screen.rows
  );
  if (legend && !lastRowIsFree) {
    const message = `the map has no legend of the keys, since row ${screen.rows} is taken`;
    warnings.push({ severity: "warning", form: form.name, message, fix: "draw one as text" });
  }
  warnOfFields(layout, warn);
  warnOfTexts(layout, model, warn);

  // OCCURS lays its copies end to end, each after its attribute.
  const occurs = ({ field: { repeat, initial }, length }: Slot): boolean =>
    repeat !== undefined && repeat.count > 1 && !Array.isArray(initial) &&
    length + 1 === (repeat.rows ?? 1) * screen.cols;
  const labels = labelsOf(layout, name, occurs);
  if (labels.size > MAX_LABELS) {
    throw new InputError(
      `form ${quote(form.name, Infinity)} has ${labels.size} fields, ` +
        `and a BMS map holds ${MAX_LABELS}; split it`,
    );
  }
  const shows = model.driver.carries;
  const fields = mapFieldsOf({ layout, screen, shows, legend: lastRowIsFree ? legend : "", warn })
    .filter(({ slot }) => !slot || slot.copy === 0 || !occurs(slot))
    .map(({ slot, ...rest }): LabelledField => ({
      ...rest,
      slot,
      label: slot && labels.get(slot) || "",
      occurs: slot && occurs(slot) ? slot.field.repeat!.count : undefined,
    }));
  return { name, layout, model, screen, fields, warnings };
}

function warnOfFields(layout: Layout, warn: Warn): void {
  for (const slot of layout.slots.filter(({ copy }) => copy === 0)) {
    const duties = dutiesFor(slot.field);
    if (duties) warn(slot.item, "has more to it than a BMS map can enforce", duties);
    if (!isUnlabelled(slot, layout)) continue;
    warn(slot.item, "only holds the cursor, so it has no label", "to read it, name it in capitals");
  }
}

/** A map cannot reach the terminal's second set of characters, on which `check` counts. */
function warnOfTexts({ form }: Layout, { driver: { shows, carries } }: Model, warn: Warn): void {
  form.items.forEach((item, index) => {
    if (item.kind !== "text") return;
    const lost = [...new Set(cellsOf(item.text))].filter((cell) => shows(cell) && !carries(cell))
      .join("");
    if (lost === "") return;
    const cause = `has ${quote(lost)}, which the map shows as ${quote(fitText(lost, carries))}`;
    warn(index, cause, "keep to the characters of the code page, or choose another page");
  });
}

/** What the program must do for an input, as one clause; empty if nothing. */
function dutiesFor(field: Field): string {
  if (field.protected) return "";
  const { demands } = rulesInMap(field);
  const duties = [
    field.fill !== undefined && "take off its fill",
    field.upshift && "upshift it",
    demands.length > 0 && `enforce that it ${demands.join(", and ")}`,
    field.help !== undefined && "show its help",
  ].filter(Boolean);
  return duties.length === 0 ? "" : `have the program ${duties.join("; ")}`;
}
