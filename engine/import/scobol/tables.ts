/** The fields that OCCUR side by side, DEPENDING ON one count, as a table. */
import { isPaired } from "../../cobol/screen/entry.ts";
import { describeItem } from "../../form/problem.ts";
import {
  DEFAULT_GAP,
  type FieldItem,
  MAX_NAME,
  MAX_SIDE,
  scobolFieldSchema,
  type TableColumn,
  type TableItem,
} from "../../form/schema.ts";
import type { Located } from "./screen.ts";

type Column = Located & { readonly item: FieldItem };

/** An export names the count for its table: `LINES-COUNT`. */
const COUNT_SUFFIX = /-(COUNT|SHOWN)$/;

/** Each table takes the place of its first field. Titles stay text. */
export function withTables(
  all: readonly Located[],
  warn: (line: number, message: string) => void,
): Located[] {
  const counted = all.filter((one): one is Column => one.item.kind === "field" && !!counterOf(one));
  const taken = new Set(all.map(({ item }) => "name" in item ? item.name : ""));
  const replaced = new Map<Located, Located[]>();
  for (const [counter, columns] of Map.groupBy(counted, (one) => counterOf(one)!)) {
    const [{ item, line }] = columns;
    if (!standSideBySide(columns)) {
      warn(
        line,
        `${describeItem(item)} loses DEPENDING ON ${counter}, since its rows make no table`,
      );
      continue;
    }
    let name = counter.replace(COUNT_SUFFIX, "").toLowerCase().slice(0, MAX_NAME / 2);
    while (taken.has(name)) name += "-rows";
    taken.add(name);
    for (const column of columns) replaced.set(column, []);
    replaced.set(columns[0], [{ item: tableOf(name, counter, columns), line }]);
  }
  return all.flatMap((one) => replaced.get(one) ?? [one]);
}

function counterOf({ entry }: Located): string | undefined {
  return entry?.clauses.occurs?.counter;
}

function standSideBySide(columns: readonly Column[]): boolean {
  const [{ item: first }] = columns;
  return columns.every(({ item: { row, col, length, repeat }, entry }) =>
    row === first.row && col + length <= MAX_SIDE && !entry!.clauses.occurs!.columns &&
    repeat && repeat.count === first.repeat!.count && repeat.rows === first.repeat!.rows
  );
}

function tableOf(name: string, counter: string, all: readonly Column[]): TableItem {
  const sorted = all.toSorted((a, b) => a.item.col - b.item.col);
  const gaps = sorted.slice(1).map(({ item }, i) =>
    item.col - sorted[i].item.col - sorted[i].item.length
  );
  const [gap = DEFAULT_GAP] = gaps;
  const columns = sorted.map((one, i) => ({
    ...columnOf(
      one,
      name,
      i === 0 && counter !== `${name.toUpperCase()}-COUNT` ? counter : undefined,
    ),
    gap: i > 0 && gaps[i - 1] !== gap ? gaps[i - 1] : undefined,
  }));
  const { row, col, repeat } = sorted[0].item;
  return { kind: "table", name, row, col, rows: repeat!.count, step: repeat!.rows, gap, columns };
}

/** An export starts a column's names with its table's, so any others have to be kept. */
function columnOf({ item, entry }: Column, table: string, dependingOn?: string): TableColumn {
  const { kind: _kind, row: _row, col: _col, repeat: _repeat, ...traits } = item;
  const { from, to } = entry!.clauses;
  const isPrefixed = item.name.startsWith(`${table}-`);
  const names = isPaired(entry!) && !isPrefixed &&
    { name: entry!.name, ...to === from ? { using: to } : { from, to } };
  const scobol = scobolFieldSchema.safeParse({ ...names, ...item.scobol, dependingOn }).data;
  return {
    ...traits,
    name: isPrefixed ? item.name.slice(table.length + 1) : item.name,
    scobol: Object.values(scobol ?? {}).some(Boolean) ? scobol : item.scobol,
  };
}
