/** Sample values: what the preview's host sends, to see a form as it looks in use. */
import { valueOf } from "../../../engine/form/field_text.ts";
import { editValue, formatOf, sampleValue } from "../../../engine/form/formats/format.ts";
import { sizeOf } from "../../../engine/form/layout.ts";
import type { Field, Form } from "../../../engine/form/schema.ts";
import { cellsOf, widthOf } from "../../../engine/text/cells.ts";
import { fieldsOf } from "./parts.ts";

/** By field name: the text for each copy. A map, since a field may be called `constructor`. */
export type Samples = ReadonlyMap<string, readonly string[]>;

type Row = Record<string, string>;

/** The samples that the form still has fields for, as an application would give them. */
export function valuesOf(form: Form, samples: Samples): Record<string, string | string[] | Row[]> {
  if (samples.size === 0) return {};
  const values = new Map<string, string | string[] | Row[]>();
  for (const field of sampledFields(form)) {
    const { name, repeat, column } = field;
    const texts = samples.get(name)?.slice(0, repeat?.count ?? 1).map((text) =>
      sampleOf(field, text)
    );
    if (!texts) continue;
    if (!column) values.set(name, repeat ? texts : texts[0]);
    else {
      const rows = values.get(column.table);
      const merged = Array.isArray(rows) ? rows as Row[] : [];
      texts.forEach((text, row) => merged[row] = { ...merged[row], [column.name]: text });
      values.set(column.table, merged);
    }
  }
  return Object.fromEntries(values);
}

/** The form's fields. A table's column takes a sample for each row that it holds, shown or not. */
export function sampledFields(form: Form): Field[] {
  const tables = form.items.filter((item) => item.kind === "table");
  return fieldsOf(form).map((field) => {
    const count = tables.find(({ name }) => name === field.column?.table)?.max;
    return count === undefined ? field : { ...field, repeat: { count } };
  });
}

/** A typed field's sample may be written as its value, or as an operator would type it. */
export function sampleOf(field: Field, text: string): string {
  const format = formatOf(field);
  if (!format) return cellsOf(text).slice(0, field.length).join("");
  return valueOf(field, editValue(format, text) ?? text);
}

/** Why a field cannot show the whole of a sample, if it cannot. */
function sampleFault(field: Field, text: string): string | undefined {
  const format = formatOf(field);
  if (!format) {
    return widthOf(text) > field.length ? `At most ${field.length} characters` : undefined;
  }
  const fits = text === "" || editValue(format, sampleOf(field, text)) !== undefined;
  return fits ? undefined : `Such as ${editValue(format, sampleValue(format))?.trim()}`;
}

/** A sample has a line for each of a field's copies. */
export function samplesFault(field: Field, text: string): string | undefined {
  const [lines, rows] = [text.trimEnd().split("\n"), field.repeat?.count ?? 1];
  if (lines.length > rows) return `At most ${rows} rows`;
  return lines.map((line) => sampleFault(field, line)).find(Boolean);
}

export function withSample(
  samples: Samples,
  name: string,
  texts: readonly string[] | undefined,
): Samples {
  const next = new Map(samples);
  if (texts?.some(Boolean)) next.set(name, texts);
  else next.delete(name);
  return next;
}

/** Adds a made-up value for each field that has none. */
export function filledSamples(form: Form, samples: Samples): Samples {
  const next = new Map(samples);
  const { rows, cols } = sizeOf(form);
  for (const item of fieldsOf(form)) {
    if (next.has(item.name) || item.initial !== undefined) continue;
    const copies = item.repeat?.count ?? 1;
    // A field too large for its screen could fill the storage that drafts need.
    if (copies * item.length > rows * cols) continue;
    next.set(item.name, Array.from({ length: copies }, (_, copy) => madeUp(item, copy)));
  }
  return next;
}

/** A made-up value fills its field, to show the layout at its most crowded. */
export function madeUp(field: Field, copy = 0): string {
  const { choices, range, chars, type = "any", length } = field;
  if (choices?.length) return choices[copy % choices.length];
  const bound = range?.max ?? range?.min;
  if (bound !== undefined) return String(bound);
  const format = formatOf(field);
  if (format) return sampleValue(format);
  const isNumber = type === "numeric" || type.startsWith("decimal");
  const alphabet = cellsOf(chars ?? (isNumber ? "1234567890" : "ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
  return Array.from({ length }, (_, at) => alphabet[(copy + at) % alphabet.length]).join("");
}
