/** The forms as a map: which key leads where, what nothing reaches, and a place for each form. */
import { leafOf, pathOfReference } from "../../../engine/form/file_name.ts";
import type { Form, FormKey } from "../../../engine/form/schema.ts";

/** How many forms that have no links stand side by side. */
const LOOSE_COLUMNS = 4;
/** What a first form is called, from the least likely to the most. */
const USUAL_STARTS = [/menu/i, /main|start/i, /si?gn-?on|log-?[io]n/i];

export interface Link {
  readonly from: string;
  readonly to: string;
  readonly keys: readonly FormKey[];
}

export interface Stop {
  readonly name: string;
  readonly state: "start" | "reached" | "unreached" | "missing";
  /** The form from which it is first reached. */
  readonly parent?: string;
  /** From 0. */
  readonly column: number;
  readonly row: number;
}

export interface Flow {
  readonly start?: string;
  readonly stops: ReadonlyMap<string, Stop>;
  readonly links: readonly Link[];
}

type LinksByForm = ReadonlyMap<string, readonly Link[]>;

/**
 * Lays the forms out as trees, a column for each key pressed on the shortest way from the start.
 * Unlike a general graph layout, that keeps a menu's forms together whatever leads back to it.
 */
export function flowOf(
  forms: ReadonlyMap<string, Form>,
  wantedStart: string,
  isWanted: (name: string) => boolean = () => true,
): Flow {
  const names = [...forms.keys()].filter(isWanted);
  const linksFrom = new Map(names.map((name) => [name, linksOf(name, forms.get(name)!)]));
  const links = [...linksFrom.values()].flat();
  const targets = new Set(links.map(({ to }) => to));
  const sources = [...new Set(links.map(({ from }) => from))];
  const included = new Set([...forms].flatMap(([name, form]) => includesOf(name, form)));
  const screens = names.filter((name) => !included.has(name));
  const start = names.includes(wantedStart)
    ? wantedStart
    : likelyStart(sources, linksFrom) ?? screens[0];

  const stops = new Map<string, Stop>();
  let row = 0;
  const heads = sources.filter((name) => !targets.has(name));
  for (const root of start === undefined ? [] : [start, ...heads, ...sources]) {
    if (stops.has(root)) continue;
    const children = treeFrom(root, linksFrom, stops);
    const place = (name: string, column: number, parent?: string): void => {
      const reach = name === start ? "start" : root === start ? "reached" : "unreached";
      stops.set(name, { name, parent, column, row, state: forms.has(name) ? reach : "missing" });
      if (children.get(name)!.length === 0) row++;
      for (const child of children.get(name)!) place(child, column + 1, name);
    };
    place(root, 0);
    row += 0.5;
  }
  screens.filter((name) => !stops.has(name)).forEach((name, index) => {
    const place = { column: index % LOOSE_COLUMNS, row: row + Math.floor(index / LOOSE_COLUMNS) };
    stops.set(name, { name, state: "unreached", ...place });
  });
  return { start, stops, links };
}

function linksOf(from: string, { keys = [] }: Form): Link[] {
  const byTarget = Map.groupBy(
    keys.filter(({ to }) => to !== undefined),
    ({ to }) => pathOfReference(from, to!) ?? to!,
  );
  return [...byTarget].map(([to, keys]) => ({ from, to, keys }));
}

/** The paths of the forms that a form includes itself. */
export function includesOf(path: string, { items }: Form): string[] {
  const references = items.flatMap((item) => item.kind === "include" ? [item.form] : []);
  return references.flatMap((one) => typeof one === "string" && pathOfReference(path, one) || []);
}

/** The forms that include the one at `path`, themselves or through others. */
export function usersOf(path: string, forms: ReadonlyMap<string, Form>): string[] {
  const uses = [...forms].flatMap(([name, form]) =>
    includesOf(name, form).map((used) => ({ name, used }))
  );
  const byUsed = Map.groupBy(uses, ({ used }) => used);
  const found = new Set([path]);
  for (const used of found) byUsed.get(used)?.forEach(({ name }) => found.add(name));
  return [...found].slice(1);
}

/** The other forms that include one of those at `paths`, or have a key that leads to one. */
export function referrersOf(paths: readonly string[], forms: ReadonlyMap<string, Form>): string[] {
  const wanted = new Set(paths);
  return [...forms].flatMap(([name, form]) => {
    const named = [...includesOf(name, form), ...linksOf(name, form).map(({ to }) => to)];
    return !wanted.has(name) && named.some((path) => wanted.has(path)) ? name : [];
  });
}

/** The form that reaches the most others; of several, one whose name says that it comes first. */
function likelyStart(sources: readonly string[], linksFrom: LinksByForm): string | undefined {
  const worths = sources.map((name) => ({
    name,
    reach: treeFrom(name, linksFrom, new Map()).size,
    rank: USUAL_STARTS.findLastIndex((usual) => usual.test(leafOf(name))),
  }));
  return worths.sort((a, b) => b.reach - a.reach || b.rank - a.rank)[0]?.name;
}

/** Each form that the root reaches, with those that are first reached from it. */
function treeFrom(
  root: string,
  linksFrom: LinksByForm,
  placed: ReadonlyMap<string, unknown>,
): Map<string, string[]> {
  const tree = new Map<string, string[]>([[root, []]]);
  for (const [name, children] of tree) {
    for (const { to } of linksFrom.get(name) ?? []) {
      if (tree.has(to) || placed.has(to)) continue;
      children.push(to);
      tree.set(to, []);
    }
  }
  return tree;
}
