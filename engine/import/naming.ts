/** Names the fields of a screen after their labels. */
import type { FieldItem, FormItem, Item, TextItem } from "../form/schema.ts";
import { fitText, isAscii, widthOf } from "../text/cells.ts";
import { UniqueNames } from "./unique_names.ts";

/** Short enough for COBOL, with room for a suffix. */
const MAX_LENGTH = 24;
/** A tick box's label starts after its bracket and a space. */
const TICK_BOX_REACH = 3;

/**
 * Gives each field whose name is empty one made from its label:
 * `Customer no.:` gives `customer_no`. No two fields end up with one name.
 */
export function nameFields(items: readonly Item[]): Item[] {
  const taken = items.flatMap((item) => item.kind === "field" ? [item.name] : []);
  const names = new UniqueNames("_", taken);
  const rows = rowsOf(items);
  return items.map((item) =>
    item.kind === "field" && item.name === ""
      ? { ...item, name: names.claim(nameFrom(labelOf(item, rows)) || "field") }
      : item
  );
}

/** Whether a field of this name holds a password, which must not show. */
export function isSecret(name: string): boolean {
  return /(?:^|[-_])(?:PASS|PASSWD|PASSWORD|PWD)$/i.test(name);
}

type Rows = ReadonlyMap<number, readonly (TextItem | FieldItem)[]>;

/** Each row's texts and fields, from the left. */
export function rowsOf(items: readonly FormItem[]): Rows {
  const words = items.filter((item) => item.kind === "text" || item.kind === "field");
  return Map.groupBy(words.sort((a, b) => a.col - b.col), ({ row }) => row);
}

function labelOf(field: FieldItem, rows: Rows): string {
  return labelOfTickBox(field, rows) || labelBefore(field, rows) || labelOfFirstLine(field, rows) ||
    headingOver(field, rows);
}

/** As in `[ ] Mail  [ ] Phone`: the words just after a field of one cell, unless it has its own before it. */
function labelOfTickBox(field: FieldItem, rows: Rows): string {
  if (field.length > 1) return "";
  const items = rows.get(field.row) ?? [];
  const at = items.indexOf(field);
  const [earlier, before, after] = [items[at - 2], items[at - 1], items[at + 1]];
  const isFollowed = after?.kind === "text" && after.col <= field.col + TICK_BOX_REACH &&
    /^\p{L}/u.test(after.text);
  if (!isFollowed) return "";
  const hasOwnLabel = before?.kind === "text" && nameFrom(before.text) &&
    !(earlier?.kind === "field" && labelOfTickBox(earlier, rows));
  return hasOwnLabel ? "" : phrasesOf(after.text)[0][0];
}

/** A field that only carries on the one above it, as the lines of an address do, shares its label. */
function labelOfFirstLine(field: FieldItem, rows: Rows): string {
  const above = rows.get(field.row - 1)?.find((item): item is FieldItem =>
    item.kind === "field" && item.col === field.col
  );
  return above ? labelBefore(above, rows) || labelOfFirstLine(above, rows) : "";
}

/** The last phrase before the field. It may be another field's too, as in `Date __/__/__`. */
function labelBefore({ row, col }: FieldItem, rows: Rows): string {
  const texts = (rows.get(row) ?? []).filter((item) => item.kind === "text")
    .filter((item) => item.col < col);
  return texts.flatMap(({ text }) => phrasesOf(text)).findLast(({ 0: phrase }) => nameFrom(phrase))
    ?.[0] ?? "";
}

/** The phrase over the field, looking past the fields of a table's earlier rows and its rules. */
export function headingOver({ row, col, length }: FieldItem, rows: Rows): string {
  const isOver = (start: number, width: number): boolean =>
    start < col + length && start + width > col;
  for (let above = row - 1, blanks = 0; above >= 1 && blanks < 2; above--) {
    const items = rows.get(above) ?? [];
    for (const [at, item] of items.entries()) {
      // Text just before a field is that field's label, and no heading.
      if (item.kind !== "text" || isLabel(item, items[at + 1])) continue;
      const phrase = phrasesOf(item.text).find(({ 0: text, index }) =>
        isOver(item.col + index, widthOf(text)) && nameFrom(text)
      );
      if (phrase) return phrase[0];
    }
    blanks = items.some((item) => item.kind === "field" && isOver(item.col, item.length))
      ? 0
      : blanks + 1;
  }
  return "";
}

function isLabel({ text }: TextItem, next: TextItem | FieldItem | undefined): boolean {
  return next?.kind === "field" && phrasesOf(text).length === 1;
}

/** Words with single spaces between them. */
function phrasesOf(text: string): RegExpExecArray[] {
  return [...text.matchAll(/\S+(?: \S+)*/g)];
}

function nameFrom(label: string): string {
  // A hint in brackets, such as (Y/N), is no part of the name unless it is all there is.
  const words = wordsOf(label.replace(/\([^()]*\)/g, " ")) ?? wordsOf(label) ?? [];
  const name = words.slice(Math.max(0, words.findIndex((word) => /^[a-z]/.test(word)))).join("_");
  if (!/^[a-z]/.test(name)) return "";
  return name.length <= MAX_LENGTH
    ? name
    : name.slice(0, MAX_LENGTH + 1).replace(/_[^_]*$/, "").slice(0, MAX_LENGTH);
}

function wordsOf(text: string): string[] | undefined {
  const plain = text.replaceAll("ß", "ss").normalize("NFKD").replace(
    /\p{L}/gu,
    (letter) => fitText(letter, isAscii),
  );
  return plain.replace(/[\p{M}'’]/gu, "").toLowerCase().match(/[a-z0-9]+/g) ?? undefined;
}
