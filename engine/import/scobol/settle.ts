/** Makes a sound form of items that may overlap or share names, and says what gave way. */
import { canShowMessages, checkForm } from "../../form/check.ts";
import { offsetOf, rowsOf } from "../../form/layout.ts";
import { describeItem, isError, type Problem } from "../../form/problem.ts";
import type { FieldItem, Form, FormItem, Item, Size, TextItem } from "../../form/schema.ts";
import { cellsOf } from "../../text/cells.ts";
import { nameFields } from "../naming.ts";
import type { Located } from "./screen.ts";
import { withTables } from "./tables.ts";
import { Fault } from "../../cobol/sentences.ts";

type Warn = (line: number, message: string) => void;

/** Throws a `Fault` if an error is left that no machine can mend. */
export function settle(
  head: Omit<Form, "items">,
  size: Size,
  all: readonly Located[],
  warnings: Problem[],
): Form {
  const warn: Warn = (line, message) => warnings.push({ severity: "warning", line, message });
  const located = withoutOverlaps(all, size, warn);
  const isPlain = (item: FormItem): item is Item =>
    item.kind !== "table" && item.kind !== "include";
  const named = nameFields(located.map(({ item }) => item).filter(isPlain)).values();
  const items = located.map(({ item }) => isPlain(item) ? named.next().value! : item);
  for (const { item, edit, message, fix } of checkForm({ ...head, items }).filter(isError)) {
    if (item === undefined || !edit || "row" in edit || "col" in edit || "length" in edit) continue;
    items[item] = { ...items[item], ...edit } as FormItem;
    warn(located[item].line, `${message}; the import took this way out: ${fix}`);
  }
  const mended = located.map((one, index) => ({ ...one, item: items[index] }));
  const parts = withTables(mended, warn);
  const form = JSON.parse(JSON.stringify({
    messageField: messageFieldOf(mended, warn),
    ...head,
    items: parts.map(({ item }) => item),
  })) as Form;
  const error = checkForm(form).find(isError);
  if (error) throw new Fault(parts[error.item ?? 0]?.line ?? 1, error.message, error.fix);
  return { ...form, items: form.items.map(withIncludeByName) };
}

function messageFieldOf(located: readonly Located[], warn: Warn): string | undefined {
  const { item, line } = located.find(({ entry }) => entry?.clauses.isAdvisory) ?? {};
  if (item?.kind !== "field") return undefined;
  if (canShowMessages(item)) return item.name;
  warn(line!, `${describeItem(item)} loses ADVISORY, since only a plain output shows messages`);
  return undefined;
}

/** Until it is checked, an include has an empty form, since its text is in another file. */
function withIncludeByName(item: FormItem): FormItem {
  return item.kind === "include" ? { ...item, form: (item.form as Form).name } : item;
}

/** A field keeps its cells from any text and from a later field. Of two texts the later shows. */
function withoutOverlaps(all: readonly Located[], { cols }: Size, warn: Warn): Located[] {
  const owners = new Map<number, Located>();
  const parts = new Map<Located, Located[]>();
  const report = (loser: Located, owner: Located, outcome: string): void =>
    warn(
      loser.line,
      `${describeItem(loser.item)} overlaps ${describeItem(owner.item)}, and ${outcome}`,
    );

  for (const one of all) {
    if (one.item.kind !== "field") continue;
    const owner = firstOwner(cellsOfField(one.item, cols), owners);
    if (!owner) { for (const cell of cellsOfField(one.item, cols)) owners.set(cell, one); }
    else {
      parts.set(one, []);
      report(one, owner, "is left out");
    }
  }
  for (const one of all.toReversed()) {
    if (one.item.kind !== "text") continue;
    const start = offsetOf(one.item, cols);
    const cells = cellsOf(one.item.text).map((_, i) => start + i);
    const owner = firstOwner(cells, owners);
    if (owner) {
      const free = freeParts(one.item, cells.map((cell) => !owners.has(cell)));
      parts.set(one, free.map((item) => ({ ...one, item })));
      report(one, owner, "gives way there");
    }
    for (const cell of cells) if (!owners.has(cell)) owners.set(cell, one);
  }
  return all.flatMap((one) => parts.get(one) ?? [one]);
}

function* cellsOfField(field: FieldItem, cols: number): Generator<number> {
  for (const row of rowsOf(field)) {
    const start = offsetOf({ row, col: field.col }, cols);
    for (let cell = start; cell < start + field.length; cell++) yield cell;
  }
}

function firstOwner(
  cells: Iterable<number>,
  owners: ReadonlyMap<number, Located>,
): Located | undefined {
  for (const cell of cells) if (owners.has(cell)) return owners.get(cell);
  return undefined;
}

function freeParts(item: TextItem, isFree: readonly boolean[]): TextItem[] {
  const cells = cellsOf(item.text);
  const mask = isFree.map((free) => free ? "+" : " ").join("");
  return [...mask.matchAll(/\++/g)].map(({ 0: run, index }) => (
    { ...item, col: item.col + index, text: cells.slice(index, index + run.length).join("") }
  ));
}
