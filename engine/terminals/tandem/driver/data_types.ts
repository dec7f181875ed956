/** Which of the terminal's eight data types checks each field. */
import type { Layout } from "../../../form/layout.ts";
import { accepts, allowedCharacters } from "../../../form/characters.ts";
import { formatOf } from "../../../form/formats/format.ts";
import type { FieldItem, FieldType } from "../../../form/schema.ts";
import { isAscii } from "../../../text/cells.ts";
import { PREDEFINED_TYPES, TYPED_CHARACTERS } from "../protocol.ts";

export const FREE_ENTRY = 0;
export const NUMERIC_WITH_SPACE = 5;

const TYPE_NUMBERS: Readonly<Record<FieldType, number>> = {
  "any": FREE_ENTRY,
  "alpha": 1,
  "numeric": 2,
  "alphanumeric": 3,
  "decimal": 4,
  "decimal-space": NUMERIC_WITH_SPACE,
  "alpha-space": 6,
  "alphanumeric-space": 7,
};

/** All pages share the table, so a form's own sets replace the types that others need least. */
const LEAST_USED_FIRST = [5, 1, 6, 7, 3, 4, 2];

export interface DataTypes {
  /** A field that is missing here is checked by the host alone. */
  readonly byField: ReadonlyMap<FieldItem, number>;
  /** What each type that the form uses has to admit. */
  readonly sets: ReadonlyMap<number, string>;
}

export function dataTypesOf(layout: Layout): DataTypes {
  const fields = new Set(layout.slots.filter((slot) => !slot.protected).map(({ field }) => field));
  const byField = new Map<FieldItem, number>();
  const sets = new Map<number, string>();
  const assign = (field: FieldItem, type: number | undefined, admits: string): void => {
    if (type === undefined) return;
    byField.set(field, type);
    sets.set(type, admits);
  };
  const custom: [FieldItem, string][] = [];
  for (const field of fields) {
    const admits = admittedBy(field);
    if (admits === undefined) continue;
    if (PREDEFINED_TYPES.includes(admits)) assign(field, PREDEFINED_TYPES.indexOf(admits), admits);
    else custom.push([field, admits]);
  }
  for (const [field, admits] of custom) {
    const same = LEAST_USED_FIRST.find((type) => sets.get(type) === admits);
    assign(field, same ?? LEAST_USED_FIRST.find((type) => !sets.has(type)), admits);
  }
  return { byField, sets };
}

/** The table that a form needs, keeping the other types as they are in `table`. */
export function withSets(table: readonly string[], { sets }: DataTypes): string[] {
  return table.map((admits, type) => sets.get(type) ?? admits);
}

/** The table has no entries past ASCII, so such a set is left to the host. */
function admittedBy(field: FieldItem): string | undefined {
  const allowed = allowedCharacters(field);
  if (allowed !== undefined && ![...allowed].every(isAscii)) return undefined;
  if (allowed === undefined || (field.chars === undefined && !formatOf(field))) {
    return PREDEFINED_TYPES[allowed === undefined ? FREE_ENTRY : TYPE_NUMBERS[field.type ?? "any"]];
  }
  return [...TYPED_CHARACTERS].filter((one) => accepts(field, one)).join("");
}
