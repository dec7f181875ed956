/** A form's file: a stable key order, an item a line and no defaults, so that diffs are small. */
import { VIDEO } from "../look.ts";
import {
  columnSchema,
  DEFAULT_GAP,
  DEFAULT_SIZE,
  type FieldItem,
  type Form,
  FORMAT,
  type FormItem,
  ITEM_SCHEMAS,
  keySchema,
} from "./schema.ts";

const DEFAULTS: Readonly<Record<string, unknown>> = {
  type: "any",
  justify: "left",
  autoTab: true,
  protected: false,
  required: false,
  mustFill: false,
  upshift: false,
  alwaysSend: false,
  zeroFill: false,
  scan: false,
  cancel: false,
  validate: true,
  initial: "",
  help: "",
  label: "",
  title: "",
};

export function writeForm(form: Form): string {
  const { $schema, name, size, decimalComma, letters, messageField, keys = [], items } = form;
  const isUsualSize = !size || (size.rows === DEFAULT_SIZE.rows && size.cols === DEFAULT_SIZE.cols);
  const members = [
    $schema !== undefined && `"$schema": ${inline($schema)}`,
    `"format": ${FORMAT}`,
    `"name": ${inline(name)}`,
    !isUsualSize && `"size": ${inline({ rows: size.rows, cols: size.cols })}`,
    decimalComma && `"decimalComma": true`,
    letters && `"letters": ${inline(letters)}`,
    messageField !== undefined && `"messageField": ${inline(messageField)}`,
    form.scobol && `"scobol": ${inline(form.scobol)}`,
    keys.length > 0 && `"keys": ${list(keys.map((key) => tidy(key, keySchema.shape)))}`,
    `"items": ${list(items.map(tidyItem))}`,
  ];
  return `{\n${members.filter(Boolean).map((member) => `  ${member}`).join(",\n")}\n}\n`;
}

function tidyItem(item: FormItem): object {
  if (item.kind !== "table") return tidyTraits(item, ITEM_SCHEMAS[item.kind].shape);
  const columns = item.columns.map((column) => tidyTraits(column, columnSchema.shape));
  const max = item.max === item.rows ? undefined : item.max;
  const gap = item.gap === DEFAULT_GAP ? undefined : item.gap;
  const step = item.step === 1 ? undefined : item.step;
  return tidyTraits({ ...item, max, step, gap, columns }, ITEM_SCHEMAS.table.shape);
}

type Traits = Pick<FieldItem, "video" | "range" | "repeat"> & Readonly<Record<string, unknown>>;

function tidyTraits(traits: Traits, shape: object): object {
  const { video, range, repeat } = traits;
  return tidy({
    ...traits,
    video: VIDEO.filter((name) => video?.includes(name)),
    range: range && { min: range.min, max: range.max },
    repeat: repeat && { count: repeat.count, rows: repeat.rows === 1 ? undefined : repeat.rows },
  }, shape);
}

/** The properties in the schema's order, without those that say nothing. */
function tidy(data: Readonly<Record<string, unknown>>, shape: object): object {
  const says = (name: string, value: unknown): boolean =>
    value !== DEFAULTS[name] && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(
    Object.keys(shape).map((name) => [name, data[name]] as const)
      .filter(([name, value]) => says(name, value)),
  );
}

function list(entries: readonly object[], indent = "  "): string {
  if (entries.length === 0) return "[]";
  const lines = entries.map((entry) => `${indent}  ${line(entry)}`);
  return `[\n${lines.join(",\n")}\n${indent}]`;
}

/** A table's columns get a line each. */
function line({ columns, ...rest }: { columns?: readonly object[] }): string {
  if (!columns) return inline(rest);
  return `${inline(rest).slice(0, -1)}, "columns": ${list(columns, "    ")}}`;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([name, member]) => `${inline(name)}: ${inline(member)}`).join(", ")}}`;
}
