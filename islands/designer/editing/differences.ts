/** What differs between two versions of a form, in words. */
import { sizeOf } from "../../../engine/form/layout.ts";
import { describeItem, quote } from "../../../engine/form/problem.ts";
import type { Form, FormItem } from "../../../engine/form/schema.ts";
import { writeForm } from "../../../engine/form/write.ts";

const MAX_QUOTED = 60;

export interface Difference {
  readonly kind: "added" | "removed" | "changed";
  /** `field "qty" at 4,12`. */
  readonly subject: string;
  /** `length 4 → 6`. */
  readonly details: readonly string[];
  /** The item's index in each version that has it. */
  readonly before?: number;
  readonly after?: number;
}

type Identity<T> = (one: T) => string | undefined;

/** The ways in which two items can be one item, the surest first. */
const ITEM_IDENTITIES: readonly Identity<FormItem>[] = [
  (item) => JSON.stringify(item),
  (item) => "name" in item ? `${item.kind} ${item.name}` : undefined,
  (item) => JSON.stringify({ ...item, row: 0, col: 0 }),
  ({ kind, row, col }) => `${kind} ${row},${col}`,
];

export function differencesOf(oldForm: Form, newForm: Form): Difference[] {
  const [old, next] = [oldForm, newForm].map((form): Form => JSON.parse(writeForm(form)));
  const [oldHead, newHead] = [old, next].map((form) => (
    { ...form, ...sizeOf(form), size: undefined, keys: undefined, items: undefined }
  ));
  const keys = compare(
    old.keys ?? [],
    next.keys ?? [],
    [({ key }) => key],
    ({ key }) => `key ${key}`,
  );
  return [
    ...compare([oldHead], [newHead], [() => "form"], () => "the form"),
    ...keys,
  ].map((one): Difference => ({ ...one, before: undefined, after: undefined }))
    .concat(compare(old.items, next.items, ITEM_IDENTITIES, describeItem));
}

function compare<T extends object>(
  old: readonly T[],
  next: readonly T[],
  identities: readonly Identity<T>[],
  describe: (one: T) => string,
): Difference[] {
  const unmatched = new Set(old.keys());
  const partners = new Map<number, number>();
  for (const identityOf of identities) {
    const waiting = Map.groupBy(unmatched, (index) => identityOf(old[index]));
    waiting.delete(undefined);
    next.forEach((one, index) => {
      const partner = partners.has(index) ? undefined : waiting.get(identityOf(one))?.shift();
      if (partner === undefined) return;
      partners.set(index, partner);
      unmatched.delete(partner);
    });
  }
  return [
    ...next.flatMap((one, after): Difference[] => {
      const [before, subject] = [partners.get(after), describe(one)];
      if (before === undefined) return [{ kind: "added", subject, details: [], after }];
      const details = detailsOf(old[before], one);
      return details.length === 0 ? [] : [{ kind: "changed", subject, details, before, after }];
    }),
    ...[...unmatched].map((before): Difference => (
      { kind: "removed", subject: describe(old[before]), details: [], before }
    )),
  ];
}

function detailsOf(old: object, next: object): string[] {
  return [...new Set([old, next].flatMap(Object.keys))].flatMap((property) => {
    const [was, is] = [old, next].map((one) => Reflect.get(one, property));
    if (JSON.stringify(was) === JSON.stringify(is)) return [];
    if (property === "columns") return columnDetails(was, is);
    const areGroups = [was, is].every((one) => one === undefined || isGroup(one));
    if (typeof (was ?? is) === "boolean") {
      return `${property} ${spelled(was ?? !is)} → ${spelled(is ?? !was)}`;
    }
    if (!areGroups) return `${property} ${spelled(was)} → ${spelled(is)}`;
    return detailsOf(was ?? {}, is ?? {}).map((detail) => `${property} ${detail}`);
  });
}

/** Whether it is a group of properties, such as a range. */
function isGroup(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function columnDetails(
  old: readonly { name: string }[],
  next: readonly { name: string }[],
): string[] {
  const found = compare(old, next, [({ name }) => name], ({ name }) => `column ${quote(name)}`)
    .map(({ kind, subject, details }) => `${subject} ${details.join(", ") || kind}`);
  return found.length > 0 ? found : ["the order of its columns"];
}

function spelled(value: unknown): string {
  if (value === undefined) return "none";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (Array.isArray(value)) return value.map(spelled).join(" and ") || "none";
  if (!isGroup(value)) return typeof value === "string" ? quote(value, MAX_QUOTED) : String(value);
  return `(${Object.entries(value).map(([name, one]) => `${name} ${spelled(one)}`).join(", ")})`;
}
