/** Folds numbered fields that stand in columns, such as `ACCTNO1` to `ACCTNO7`, into a table. */
import { sizeOf } from "../../form/layout.ts";
import { quote } from "../../form/problem.ts";
import {
  DEFAULT_GAP,
  type FieldItem,
  type Form,
  type FormItem,
  type TableColumn,
  type TableItem,
  type TextItem,
} from "../../form/schema.ts";
import { writeForm } from "../../form/write.ts";
import { headingOver, rowsOf } from "../naming.ts";
import { UniqueNames } from "../unique_names.ts";

/** Like fields, evenly spaced, one under another. */
interface Column {
  /** Their names without the number. */
  readonly stem: string;
  /** From the top. */
  readonly fields: readonly FieldItem[];
  /** How many rows apart they are. */
  readonly step: number;
}

/** The last number in a name: `SEL01`, `DAY_1` or `TRAN1K`. */
const NUMBER = /[-_]?(\d+)(?=\D*$)/;
/** One column of two fields is more often a title and its subtitle. */
const FEWEST_FIELDS = 3;

export function withColumnsFolded(form: Form, note: (change: string) => void): Form {
  const blocks = Map.groupBy(
    columnsOf(form),
    ({ fields, step }) => [fields[0].row, fields.length, step].join(),
  );
  const names = new UniqueNames("_", form.items.flatMap((item) => "name" in item ? item.name : []));
  const changes = new Map<FormItem, FormItem[]>();

  for (const block of blocks.values()) {
    block.sort((a, b) => a.fields[0].col - b.fields[0].col);
    if (!isList(block, form)) continue;
    const titles = block.map((column) => titleOf(column, form));
    const table = tableOf(block, titles, names.claim("lines"), form);
    const old = [...block.flatMap(({ fields }) => fields), ...titles.flatMap((one) => one ?? [])];
    old.forEach((item, index) => changes.set(item, index === 0 ? [table] : []));
    note(`${block.map(spanOf).join(", ")} are now the table ${quote(table.name)}`);
  }
  return changes.size === 0
    ? form
    : { ...form, items: form.items.flatMap((item) => changes.get(item) ?? item) };
}

function columnsOf(form: Form): Column[] {
  const numbered = form.items.filter((item) => item.kind === "field")
    .filter(({ name, repeat }) => !repeat && name !== form.messageField);
  const families = Map.groupBy(numbered, ({ name }) => name.replace(NUMBER, ""));
  return [...families].flatMap(([stem, family]): Column[] => {
    const fields = family.sort((a, b) => a.row - b.row);
    const [first, second = first] = fields;
    const step = second.row - first.row;
    // A mock-up names the fields under one heading `qty`, `qty_2`, `qty_3`.
    const numbers = fields.map(({ name }) => Number(NUMBER.exec(name)?.[1] ?? 1));
    const isColumn = stem !== "" && step > 0 && numbers[0] <= 1 &&
      first.col + first.length - 1 <= sizeOf(form).cols &&
      fields.every((field, index) =>
        numbers[index] === numbers[0] + index && field.row === first.row + index * step &&
        traitsOf(field) === traitsOf(first)
      );
    return isColumn ? [{ stem, fields, step }] : [];
  });
}

/** What the fields of a column have in common. Maps often send only the first row unchanged. */
function traitsOf(field: FieldItem): string {
  const common = { ...field, name: "", row: 1, initial: undefined, alwaysSend: undefined };
  return writeForm({ name: "", items: [common] });
}

/** Two rows or one column are no list if they have labels of their own, or are labels themselves. */
function isList(block: readonly Column[], { items }: Form): boolean {
  const [{ fields }] = block;
  const hasLabels = fields.some(({ row, col }) =>
    items.some((item) =>
      item.kind === "text" && item.row === row && item.col < col && /\p{L}/u.test(item.text)
    )
  );
  const isLong = fields.length >= FEWEST_FIELDS;
  if (block.length > 1) return isLong || !hasLabels;
  const areLabels = fields[0].protected &&
    new Set(fields.map(({ initial }) => initial || "")).size > 1;
  return isLong && !hasLabels && !areLabels;
}

/** Plain text that stands just where a table would put the column's title. */
function titleOf({ fields: [{ row, col }] }: Column, { items }: Form): TextItem | undefined {
  return items.filter((item) => item.kind === "text").find((text) =>
    text.row === row - 1 && text.col === col && !text.color && !text.video?.length &&
    /^\p{L}\S*(?: \S+)*$/u.test(text.text)
  );
}

function tableOf(
  block: readonly Column[],
  titles: readonly (TextItem | undefined)[],
  name: string,
  { items }: Form,
): TableItem {
  const rows = rowsOf(items);
  const columns = block.map(({ stem, fields }, index): TableColumn => {
    const { kind: _kind, row: _row, repeat: _repeat, col, ...traits } = mergedField(fields);
    const before = block[index - 1]?.fields[0];
    const gap = before ? col - before.col - before.length : DEFAULT_GAP;
    const title = titles[index]?.text;
    const label = traits.label || (title ? undefined : headingOver(fields[0], rows));
    return { ...traits, name: stem, title, label, gap: gap === DEFAULT_GAP ? undefined : gap };
  });
  const [{ fields, step }] = block;
  return {
    kind: "table",
    name,
    row: fields[0].row,
    col: fields[0].col,
    rows: fields.length,
    step,
    columns,
  };
}

function mergedField(fields: readonly FieldItem[]): FieldItem {
  const initials = fields.map(({ initial = "" }) => String(initial));
  return {
    ...fields[0],
    initial: initials.some(Boolean) ? initials : undefined,
    alwaysSend: fields.some(({ alwaysSend }) => alwaysSend),
  };
}

function spanOf({ fields }: Column): string {
  return `${fields[0].name} to ${fields.at(-1)!.name}`;
}
