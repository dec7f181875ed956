/** Decides which of a record's items a form shows, in which sections and under which names. */
import { quote } from "../../form/problem.ts";
import type { Warn } from "../importer.ts";
import { areasOf, clearestOf, isPlaceholder, layoutsOf } from "./areas.ts";
import { type DataItem, isData, type Leaf } from "./data_item.ts";
import { dateFormatOf, dateOrderIn, SPELLED_ORDER } from "./dates.ts";
import { fieldFor, type Unplaced } from "./field.ts";
import { labelOf, prefixOf } from "./labels.ts";
import { uniqueNames } from "./names.ts";

/** What one run of screens shows: a record, or one of the layouts that a part of it may have. */
export interface Outline {
  readonly name: string;
  readonly title: string;
  readonly sections: readonly Section[];
}

export interface Section {
  /** Empty for the record's own items. */
  readonly heading: string;
  readonly entries: readonly Entry[];
}

export type Entry = FieldEntry | TableEntry;

export interface FieldEntry {
  readonly line: number;
  readonly label: string;
  readonly field: Unplaced;
}

export interface TableEntry {
  readonly line: number;
  readonly name: string;
  readonly label: string;
  readonly count: number;
  readonly columns: readonly FieldEntry[];
}

/** Definitions within definitions multiply, so a short schema can describe millions of items. */
export class TooManyItems extends Error {}
export const MAX_DATA_ITEMS = 50_000;
const MAX_DEPTH = 100;

/** More copies within one row of a table would not fit beside each other. */
const MAX_INNER_COPIES = 12;

export class Outliner {
  #visited = 0;

  constructor(private readonly warn: Warn) {}

  /** The record's own outline, and then one for each other layout that REDEFINES gives it. */
  outlinesOf(record: DataItem, outer?: { title: string; prefix: readonly string[] }): Outline[] {
    const variants: DataItem[] = [];
    const leaves = record.occurs === undefined
      ? this.#leavesOf(record, [], variants)
      : [{ item: record, groups: [] }];
    const own = textFor(record, outer?.prefix ?? []);
    const title = outer ? `${outer.title}: ${own}` : own;
    const prefix = prefixOf(
      [...leaves.map(({ item }) => item), ...variants].map(({ name }) => name),
    );
    return [
      { name: record.name, title, sections: this.#sectionsOf(leaves) },
      ...variants.flatMap((variant) => this.outlinesOf(variant, outer ?? { title, prefix })),
    ].filter(({ sections }) => sections.length > 0);
  }

  /** Elementary items and tables. Without `variants`, only the first layout of an area shows. */
  #leavesOf(group: DataItem, groups: readonly DataItem[], variants?: DataItem[]): Leaf[] {
    this.#visited += group.members.length;
    if (this.#visited > MAX_DATA_ITEMS || groups.length > MAX_DEPTH) throw new TooManyItems();
    return this.#membersShown(group, variants).map(asVarying).flatMap((item): Leaf[] => {
      if (item.members.length === 0) return item.type && isData(item) ? [{ item, groups }] : [];
      if (item.occurs !== undefined) return [{ item, groups }];
      return this.#leavesOf(item, item.name ? [...groups, item] : groups, variants);
    });
  }

  #membersShown(group: DataItem, variants?: DataItem[]): DataItem[] {
    return areasOf(group).flatMap((area) => {
      const layouts = variants ? layoutsOf(area) : [];
      if (layouts.length > 0) {
        variants!.push(...layouts);
        return isPlaceholder(area[0]) ? [] : area[0];
      }
      const shown = clearestOf(area);
      const date = { ...shown, dateOrder: area.map(dateOrderIn).find(Boolean) };
      // A date field shows each part of the date, so nothing is lost with them.
      if (date.dateOrder && dateFormatOf(date)) return date;
      for (const { line, name } of area.slice(1).filter((item) => item !== shown && item.name)) {
        const reason = `${quote(shown.name, 40)} shows its bytes`;
        this.warn(line, `${quote(name, 40)} is left out, since ${reason}`);
      }
      return shown;
    });
  }

  /** A group with one item gets no heading, since the item's label says as much. */
  #sectionsOf(leaves: readonly Leaf[]): Section[] {
    const prefix = prefixOf(leaves.map(({ item }) => item.name));
    const names = uniqueNames(leaves);
    const runs: Leaf[][] = [];
    for (const leaf of leaves) {
      const last = runs.at(-1);
      if (last && last[0].groups.at(-1) === leaf.groups.at(-1)) last.push(leaf);
      else runs.push([leaf]);
    }
    const sections: { heading: string; entries: Entry[] }[] = [];
    for (const run of runs) {
      const { groups } = run[0];
      const isLone = groups.length === 1 && groups[0].members.length === 1;
      const heading = isLone ? "" : groups.slice(-2).map((one) => textFor(one, prefix)).join(": ");
      const own = heading ? prefixWithin(run, prefix) : prefix;
      const entries = run.flatMap((leaf) => this.#entryOf(leaf.item, names.get(leaf)!, own) ?? []);
      if (sections.at(-1)?.heading === heading) sections.at(-1)!.entries.push(...entries);
      else if (entries.length > 0) sections.push({ heading, entries });
    }
    return sections;
  }

  #entryOf(item: DataItem, name: string, prefix: readonly string[]): Entry | undefined {
    if (item.occurs === undefined) return this.#fieldEntry(item, name, prefix);
    const leaves = this.#columnsOf(item);
    const names = uniqueNames(leaves);
    const own = prefixWithin(leaves, prefix);
    const columns = leaves.map((leaf) => this.#fieldEntry(leaf.item, names.get(leaf)!, own));
    if (columns.length === 0 || item.occurs === 0) return undefined;
    return { line: item.line, name, label: textFor(item, prefix), count: item.occurs, columns };
  }

  /** A table within a table's row stands beside itself, as numbered columns. */
  #columnsOf(table: DataItem): Leaf[] {
    if (table.members.length === 0) return [{ item: table, groups: [] }];
    return this.#leavesOf(table, []).flatMap((leaf) => {
      const { line, name, occurs } = leaf.item;
      if (occurs === undefined) return leaf;
      if (occurs > MAX_INNER_COPIES) {
        this.warn(
          line,
          `${quote(name, 40)} is left out: a table's row cannot hold ${occurs} of it`,
        );
        return [];
      }
      return Array.from(
        { length: occurs },
        (_, index) =>
          this.#columnsOf(leaf.item).map(({ item, groups }): Leaf => {
            const heading = item.heading && `${item.heading} ${index + 1}`;
            return { item: { ...item, heading, name: `${item.name}-${index + 1}` }, groups };
          }),
      ).flat();
    });
  }

  #fieldEntry(item: DataItem, name: string, prefix: readonly string[]): FieldEntry {
    const field = { ...fieldFor(item, item.type!, this.warn), name };
    const named = field.date ? { ...item, name: item.name.replace(SPELLED_ORDER, "") } : item;
    return { line: item.line, label: textFor(named, prefix), field };
  }
}

/** The prefix that a group's items share, or else their record's. */
function prefixWithin(leaves: readonly Leaf[], outer: readonly string[]): readonly string[] {
  const own = prefixOf(leaves.map(({ item }) => item.name));
  return own.length > 0 ? own : outer;
}

function textFor({ heading, name }: DataItem, prefix: readonly string[]): string {
  return heading || labelOf(name, prefix);
}

/** DB2 describes a VARCHAR as a group of its length and its text, which is one field. */
function asVarying(item: DataItem): DataItem {
  const [length, text] = item.members;
  const isVarying = item.members.length === 2 && length.name === `${item.name}-LEN` &&
    text.name === `${item.name}-TEXT`;
  return isVarying ? { ...item, members: [], type: text.type } : item;
}
