/** Finding and replacing the names and the wording in a form. */
import type { Form } from "../../../engine/form/schema.ts";
import { memoized } from "../../../engine/memoized.ts";

export const SCOPES = {
  all: "Anything",
  fields: "Fields",
  labels: "Labels",
  keys: "Keys",
  includes: "Includes",
};

export type Scope = keyof typeof SCOPES;

export interface Search {
  readonly text: string;
  readonly scope: Scope;
  readonly matchesCase: boolean;
  /** It must be all of a name or a text, and not just part of one. */
  readonly isWhole: boolean;
}

/** A string in a form that a search looks at. */
export interface Spot {
  readonly scope: Scope;
  /** `field`, `key label`. */
  readonly what: string;
  readonly text: string;
  readonly path: readonly (string | number)[];
  /** The index of its item, if it is in one. */
  readonly item?: number;
}

type Searched = Readonly<Record<string, readonly [scope: Scope, what: string]>>;

const IN_FIELD: Searched = {
  name: ["fields", "field"],
  label: ["labels", "label"],
  help: ["labels", "help"],
};

/** By the kind of thing, and then by property. */
const SEARCHED: Readonly<Record<string, Searched>> = {
  form: { messageField: ["fields", "message field"] },
  key: { key: ["keys", "key"], label: ["keys", "key label"], to: ["keys", "leads to"] },
  text: { text: ["labels", "text"] },
  field: IN_FIELD,
  table: { name: ["fields", "table"] },
  column: { ...IN_FIELD, name: ["fields", "column"], title: ["labels", "title"] },
  include: { form: ["includes", "include"] },
};

const spotsOf = memoized((form: Form): Spot[] => {
  const spots: Spot[] = [];
  const look = (kind: string, holder: object, path: Spot["path"], item?: number): void => {
    for (const [property, [scope, what]] of Object.entries(SEARCHED[kind] ?? {})) {
      const text: string | undefined = Reflect.get(holder, property);
      if (text) spots.push({ scope, what, text, path: [...path, property], item });
    }
  };
  look("form", form, []);
  form.keys?.forEach((key, index) => look("key", key, ["keys", index]));
  form.items.forEach((item, index) => {
    look(item.kind, item, ["items", index], index);
    if (item.kind !== "table") return;
    item.columns.forEach((one, at) => look("column", one, ["items", index, "columns", at], index));
  });
  return spots;
});

/** It captures what it finds, and has no operator that could backtrack. */
export const patternOf = memoized(({ text, matchesCase, isWhole }: Search): RegExp => {
  const literal = `(${text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")})`;
  return new RegExp(isWhole ? `^${literal}$` : literal, matchesCase ? "g" : "gi");
});

export function find(form: Form, search: Search): Spot[] {
  // An empty search still lists the spots, so that the first key finds them ready.
  const [spots, pattern] = [spotsOf(form), patternOf(search)];
  return search.text === ""
    ? []
    : spots.filter(({ scope, text }) =>
      (search.scope === "all" || search.scope === scope) && text.search(pattern) >= 0
    );
}

export function replaceIn(form: Form, search: Search, replacement: string): Form {
  return find(form, search).reduce(
    (all, { text, path }) =>
      withValue(
        all,
        path,
        text.replace(patternOf(search), (match) => casedLike(match, replacement, search)),
      ),
    form,
  );
}

/** Unless case is matched, a replacement in small letters takes the case of what it replaces. */
export function casedLike(match: string, replacement: string, { matchesCase }: Search): string {
  if (matchesCase || /\p{Lu}/u.test(replacement) || !/^\P{L}*\p{Lu}/u.test(match)) {
    return replacement;
  }
  return replacement.replace(/\p{Ll}/u.test(match) ? /\p{L}/u : /.*/, (part) => part.toUpperCase());
}

function withValue<T extends object>(holder: T, [step, ...rest]: Spot["path"], value: string): T {
  const inner = rest.length === 0
    ? value
    : withValue(Reflect.get(holder, step) as object, rest, value);
  return Object.assign(Array.isArray(holder) ? [...holder] : { ...holder }, { [step]: inner }) as T;
}
