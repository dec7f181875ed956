/** What a table or an include puts on the screen. */
import { resolveForm } from "../../../engine/form/resolve.ts";
import type {
  BoxItem,
  Field,
  Form,
  FormItem,
  IncludeItem,
  TableItem,
  TextItem,
} from "../../../engine/form/schema.ts";
import { partsOfTable } from "../../../engine/form/tables.ts";
import { memoized } from "../../../engine/memoized.ts";

export type Part = TextItem | BoxItem | Field;

/** The form that an include names, with its own includes in place. */
export type IncludeLookup = (reference: string) => Form | undefined;

let usualLookup: IncludeLookup = () => undefined;

/** Sets where the form on show finds its includes, so that no editing function needs telling. */
export function findIncludesWith(lookup: IncludeLookup): void {
  usualLookup = lookup;
}

const tableParts = memoized((table: TableItem) => partsOfTable(table).flat());

const includedParts = memoized((form: Form) =>
  memoized(({ row, col }: IncludeItem): Part[] =>
    resolveForm(form).form.items.filter((part) => !("pageOf" in part))
      .map((part) => ({ ...part, row: part.row + row - 1, col: part.col + col - 1 }))
  )
);

/** Never empty: an include with nothing to show has its name, so that it can still be selected. */
export function partsOf(item: FormItem, lookup: IncludeLookup = usualLookup): readonly Part[] {
  if (item.kind === "table") return tableParts(item);
  if (item.kind !== "include") return [item];
  const form = typeof item.form === "string" ? lookup(item.form) : item.form;
  const parts = form ? includedParts(form)(item) : [];
  const text = `[${nameOf(item)}]`;
  return parts.length > 0
    ? parts
    : [{ kind: "text", row: item.row, col: item.col, text, video: ["dim"] }];
}

export function allPartsOf({ items }: Form): Part[] {
  return items.flatMap((item) => partsOf(item));
}

/** Every field on the screen, in reading order, with its form's settings. */
export function fieldsOf(form: Form): Field[] {
  const { decimalComma, letters } = form;
  return allPartsOf(form).filter((part) => part.kind === "field")
    .map((field) => ({
      ...field,
      decimalComma: field.decimalComma ?? decimalComma,
      letters: field.letters ?? letters,
    }))
    .sort((a, b) => a.row - b.row || a.col - b.col);
}

/** What an author knows an item by. A box has nothing. */
export function nameOf(item: FormItem): string {
  if (item.kind === "include") return typeof item.form === "string" ? item.form : item.form.name;
  return item.kind === "text" ? item.text : item.kind === "box" ? "" : item.name;
}
