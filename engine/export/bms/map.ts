/** One form, worked out for both the mapset and the copybook. */
import { type Layout, layOut, type Slot } from "../../form/layout.ts";
import { describeItem } from "../../form/problem.ts";
import type { Field, Form, Size } from "../../form/schema.ts";
import { keyLegend } from "../../session/legend.ts";
import { screenFor } from "../../terminals/check.ts";
import type { Model } from "../../terminals/model.ts";
import type { Warning } from "../warnings.ts";
import { type MapField, mapFieldsOf } from "./map_fields.ts";
import { isUnlabelled, labelsOf } from "./naming.ts";
import { rulesInMap } from "./rules.ts";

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
  const warn = (item: number, cause: string, fix: string): void => {
    const message = `${describeItem(layout.form.items[item])} ${cause}`;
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
  for (const slot of layout.slots.filter(({ copy }) => copy === 0)) {
    const duties = dutiesFor(slot.field);
    if (duties) warn(slot.item, "has more to it than a BMS map can enforce", duties);
    if (isUnlabelled(slot, layout)) {
      warn(
        slot.item,
        "only holds the cursor, so it has no label",
        "to read it, name it in capitals",
      );
    }
  }

  // OCCURS lays its copies end to end, each after its attribute.
  const occurs = ({ field: { repeat, initial }, length }: Slot): boolean =>
    repeat !== undefined && repeat.count > 1 && !Array.isArray(initial) &&
    length + 1 === (repeat.rows ?? 1) * screen.cols;
  const labels = labelsOf(layout, name, occurs);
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

/** What the program must do for an input, as one clause; empty if nothing. */
function dutiesFor(field: Field): string {
  if (field.protected) return "";
  const { demands } = rulesInMap(field);
  const duties = [
    field.fill !== undefined && "take off its fill",
    field.upshift && "upshift it",
    demands.length > 0 && `check that it ${demands.join(", and ")}`,
    field.help !== undefined && "show its help",
  ].filter(Boolean);
  return duties.length === 0 ? "" : `have the program ${duties.join("; ")}`;
}
