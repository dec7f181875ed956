/** Finds the text and output fields that several screens have at their top. */
import { sizeOf } from "../../form/layout.ts";
import type { Form, FormItem, Size } from "../../form/schema.ts";
import { writeForm } from "../../form/write.ts";

export interface Header {
  readonly items: readonly FormItem[];
  readonly size: Size;
  /** By the index of each screen that has it: that screen's other items. */
  readonly users: ReadonlyMap<number, FormItem[]>;
}

const HEADER_ROWS = 4;
/** One item is as easily repeated as included. */
const FEWEST_ITEMS = 2;
/** The tops that are compared in pairs, for each header. The rest are still matched against it. */
const MAX_TOPS_COMPARED = 24;
const MAX_HEADERS = 50;

/** A screen's items that could be a header's, each by how its file would have it. */
type Top = ReadonlyMap<string, FormItem>;

/** Takes the header that saves most items, and then looks among the screens that lack it. */
export function sharedHeaders(forms: readonly Form[]): Header[] {
  const tops = new Map(forms.map(topOf).entries().filter(([, top]) => top.size >= FEWEST_ITEMS));
  const headers: Header[] = [];
  while (headers.length < MAX_HEADERS) {
    const best = bestShared(tops);
    if (!best) break;
    const users = new Map(best.users.map((index) => {
      const shared = new Set(best.keys.map((key) => tops.get(index)!.get(key)));
      return [index, forms[index].items.filter((item) => !shared.has(item))];
    }));
    const [first] = best.users;
    const items = best.keys.map((key) => tops.get(first)!.get(key)!);
    headers.push({ items, size: sizeOf(forms[first]), users });
    for (const index of best.users) tops.delete(index);
  }
  return headers;
}

function topOf(form: Form): Top {
  const isInHeader = (item: FormItem): boolean =>
    item.kind === "box" ? item.row + item.rows - 1 <= HEADER_ROWS : item.row <= HEADER_ROWS &&
      (item.kind === "text" || (item.kind === "field" && !!item.protected && !item.repeat));
  const { size, decimalComma } = form;
  return new Map(
    form.items.filter(isInHeader).map((
      item,
    ) => [writeForm({ name: "", size, decimalComma, items: [item] }), item]),
  );
}

function bestShared(
  tops: ReadonlyMap<number, Top>,
): { keys: string[]; users: number[] } | undefined {
  const screensWith = Map.groupBy(
    [...tops.values()].flatMap((top) => [...top.keys()]),
    (key) => key,
  );
  const shared = [...tops.values()]
    .map((top) => [...top.keys()].filter((key) => screensWith.get(key)!.length > 1))
    .filter((keys) => keys.length >= FEWEST_ITEMS);
  const distinct = [...new Map(shared.map((keys) => [keys.join(), new Set(keys)])).values()]
    .slice(0, MAX_TOPS_COMPARED);
  const candidates = distinct
    .flatMap((one, index) => distinct.slice(index).map((other) => [...one.intersection(other)]))
    .filter((keys) => keys.length >= FEWEST_ITEMS)
    .map((keys) => {
      const users = [...tops].filter(([, top]) => keys.every((key) => top.has(key)));
      return {
        keys,
        users: users.map(([index]) => index),
        saving: keys.length * (users.length - 1),
      };
    });
  return candidates.filter(({ saving }) => saving > 0).sort((a, b) => b.saving - a.saving)[0];
}
