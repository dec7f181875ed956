/** Turns what a 3270 would show of a map into a form's items. */
import { placeOf } from "../../form/layout.ts";
import { quote } from "../../form/problem.ts";
import { trimPadding } from "../../form/field_text.ts";
import {
  type FieldItem,
  type Item,
  MAX_NAME,
  MAX_SIDE,
  type Size,
  type TextItem,
} from "../../form/schema.ts";
import type { Warn } from "../importer.ts";
import { nameFields } from "../naming.ts";
import { UniqueNames } from "../unique_names.ts";
import { describeField, holdsValue, type Shown } from "./buffer.ts";
import { withContent } from "./content.ts";

/** Room for the number that tells one occurrence from another. */
const SUFFIX_ROOM = 10;

export function itemsOf(shown: readonly Shown[], screen: Size, warn: Warn): Item[] {
  const columns = columnsAmong(shown, screen);
  const names = new UniqueNames("_");
  const items = shown.flatMap((one): Item[] => {
    const { field, length } = one;
    if (!holdsValue(field)) return textsOf(one, 0, screen);
    const rest = textsOf(one, length, screen);
    if (length === 0) {
      if (field.name) {
        warn(field.line, `${describeField(field, screen)} has no room, and is left out`);
      }
      return rest;
    }
    const column = columns.get(field.line);
    if (column && column[0] !== one) return rest;
    const name = uniqueName(one, column !== undefined, names, warn);
    const item = fieldOf(one, name, screen, warn);
    const repeat = column && { count: column.length, rows: (length + 1) / screen.cols };
    return [{ ...item, repeat }, ...rest];
  });
  reportCursor(shown, screen, warn);
  return nameFields(items);
}

function fieldOf(shown: Shown, name: string, screen: Size, warn: Warn): FieldItem {
  const { field, start, length, cells } = shown;
  const { rules, look, pictures } = field.traits;
  const text = trimPadding(cells.slice(0, length).join(""));
  const initial = rules.justify === "right" ? text.replace(/^ +/, "") : text;
  const canGrow = !field.occurrence && cells.slice(length).every((cell) => cell === " ");
  return withContent(
    { kind: "field", name, ...placeOf(start, screen.cols), length, ...rules, initial, ...look },
    pictures,
    canGrow ? cells.length : length,
    (cause) => warn(field.line, `${describeField(field, screen)} ${cause}`),
  );
}

/** By line: the fields whose occurrences are all whole, alike, and one under another. */
function columnsAmong(shown: readonly Shown[], screen: Size): Map<number, Shown[]> {
  const textOf = ({ cells, length }: Shown): string => cells.slice(0, length).join("");
  const repeated = Map.groupBy(
    shown.filter(({ field }) => field.occurrence),
    ({ field }) => field.line,
  );
  return new Map([...repeated].filter(([, copies]) => {
    const { length, occurrence } = copies[0].field;
    return (length + 1) % screen.cols === 0 && copies.length === occurrence!.count &&
      copies.length <= MAX_SIDE &&
      copies.every((copy, index) =>
        copy.field.occurrence!.index === index && copy.length === length &&
        textOf(copy) === textOf(copies[0])
      );
  }));
}

function uniqueName({ field }: Shown, isColumn: boolean, names: UniqueNames, warn: Warn): string {
  const { name: label, occurrence, line } = field;
  if (label === "") return "";
  const stem = label.slice(0, MAX_NAME - SUFFIX_ROOM);
  const isNumbered = occurrence && !isColumn;
  const wanted = isNumbered ? `${stem}_${occurrence.index + 1}` : label;
  if (isNumbered && occurrence.index === 0) {
    const span = `${quote(wanted)} to ${quote(`${stem}_${occurrence.count}`)}`;
    warn(
      line,
      `the occurrences of ${quote(label)} make no column, so they are the fields ${span}`,
    );
  }
  const name = names.claim(wanted);
  if (name !== wanted) {
    warn(line, `another field is named ${quote(wanted)}, so this is ${quote(name)}`);
  }
  return name;
}

/** The fixed text in a field's cells from `skip` on, an item a row. */
function textsOf({ field, start, length, cells }: Shown, skip: number, { cols }: Size): TextItem[] {
  const { look } = field.traits;
  const showsBlanks = look.video?.some((video) => video === "reverse" || video === "underline");
  const end = Math.max(cells.findLastIndex((cell) => cell !== " ") + 1, showsBlanks ? length : 0);
  const texts: TextItem[] = [];
  for (let from = skip, to = 0; from < end; from = to) {
    to = Math.min(end, from + cols - (start + from) % cols);
    const row = cells.slice(from, to).join("");
    const indent = showsBlanks ? 0 : row.search(/[^ ]|$/);
    const text = showsBlanks ? row : trimPadding(row.slice(indent));
    if (text) texts.push({ kind: "text", ...placeOf(start + from + indent, cols), text, ...look });
  }
  return texts;
}

/** The last IC in the source wins. */
function reportCursor(shown: readonly Shown[], screen: Size, warn: Warn): void {
  const first = shown.find(({ field, length }) => length > 0 && !field.traits.rules.protected);
  const wanted = shown.map(({ field }) => field).filter(({ traits }) => traits.hasCursor)
    .sort((a, b) => a.line - b.line).at(-1);
  if (!wanted || !first || wanted.line === first.field.line || !holdsValue(wanted)) return;
  warn(
    wanted.line,
    `IC on ${describeField(wanted, screen)} is left out, since a form starts at its first input`,
    "have the application place the cursor",
  );
}
