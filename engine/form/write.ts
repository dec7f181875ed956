/** A form's file: a stable key order, an item a line and no defaults, so that diffs are small. */
import { VIDEO } from "../look.ts";
import { DEFAULT_SIZE, type Form, FORMAT, type Item, ITEM_SCHEMAS, keySchema } from "./schema.ts";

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
    keys.length > 0 && `"keys": ${list(keys.map((key) => tidy(key, keySchema.shape)))}`,
    `"items": ${list(items.map(tidyItem))}`,
  ];
  return `{\n${members.filter(Boolean).map((member) => `  ${member}`).join(",\n")}\n}\n`;
}

function tidyItem(item: Item): object {
  const video = VIDEO.filter((name) => item.video?.includes(name));
  if (item.kind !== "field") return tidy({ ...item, video }, ITEM_SCHEMAS[item.kind].shape);
  const { range, repeat } = item;
  return tidy({
    ...item,
    video,
    range: range && { min: range.min, max: range.max },
    repeat: repeat && { count: repeat.count, rows: repeat.rows === 1 ? undefined : repeat.rows },
  }, ITEM_SCHEMAS.field.shape);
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

function list(entries: readonly object[]): string {
  if (entries.length === 0) return "[]";
  return `[\n${entries.map((entry) => `    ${inline(entry)}`).join(",\n")}\n  ]`;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([name, member]) => `"${name}": ${inline(member)}`).join(", ")}}`;
}
