/**
 * Writes a map's fields as a 3270 would, in their order in the source, to learn what would show.
 * A later attribute or text replaces whatever was in its cell, and a field ends at the next attribute.
 */
import { placeOf } from "../../form/layout.ts";
import { quote } from "../../form/problem.ts";
import { trimPadding } from "../../form/field_text.ts";
import type { Size } from "../../form/schema.ts";
import type { Warn } from "../importer.ts";
import type { MapField } from "./map.ts";

/** A field that kept its attribute. */
export interface Shown {
  readonly field: MapField;
  /** Its first cell of text, from 0. */
  readonly start: number;
  /** What is left of its length. */
  readonly length: number;
  /** Every cell up to the next field, which may hold the remains of one that gave way. */
  readonly cells: readonly string[];
}

export function paint(fields: readonly MapField[], screen: Size, warn: Warn): Shown[] {
  const size = screen.rows * screen.cols;
  const chars = new Array<string>(size).fill(" ");
  /** By the first cell that each takes: its attribute's, or for part of a group its text's. */
  const owners = new Map<number, MapField>();
  const overlaps: { loser: MapField; by: MapField }[] = [];
  const claim = (cell: number, by: MapField): void => {
    const loser = owners.get(cell);
    if (!loser || loser === by) return;
    owners.delete(cell);
    overlaps.push({ loser, by });
  };

  for (const field of fields) {
    const first = (field.position + Number(field.continuesGroup)) % size;
    claim(first, field);
    owners.set(first, field);
    if (!field.continuesGroup) chars[first] = " ";
    const start = (field.position + 1) % size;
    field.initial.slice(0, size - start).forEach((char, index) => {
      claim(start + index, field);
      chars[start + index] = char;
    });
  }

  const describe = (field: MapField): string => describeField(field, screen);
  // Fixed text loses nothing as long as its characters show, and a stopper has nothing to lose.
  const isHurt = (field: MapField): boolean =>
    holdsValue(field) ||
    field.initial.some((char, index) =>
      char !== " " && chars[(field.position + 1) % size + index] !== char
    );
  for (const { loser, by } of overlaps.filter(({ loser }) => isHurt(loser))) {
    warn(loser.line, `${describe(loser)} gives way to ${describe(by)} on line ${by.line}`);
  }

  const survivors = [...owners].sort(([a], [b]) => a - b);
  return survivors.map(([, field], index) => {
    const start = (field.position + 1) % size;
    // Only the field whose attribute is in the last cell starts before the first survivor.
    const next = survivors[field.position === size - 1 ? 0 : index + 1];
    const end = Math.max(next?.[0] ?? size, start);
    const length = Math.min(field.length, end - start);
    if (length < field.length && isHurt(field)) {
      const obstacle = next
        ? `${describe(next[1])} on line ${next[1].line}`
        : "the end of the screen";
      warn(
        field.line,
        `${describe(field)} is cut from ${field.length} to ${length} by ${obstacle}`,
      );
    }
    return { field, start, length, cells: chars.slice(start, end) };
  }).sort((a, b) => a.start - b.start);
}

/** The program or the operator can fill it, so it becomes a field and not text. */
export function holdsValue({ name, length, traits }: MapField): boolean {
  return name !== "" || (length > 0 && !traits.rules.protected);
}

export function describeField({ name, initial, position }: MapField, { cols }: Size): string {
  const { row, col } = placeOf(position, cols);
  const text = trimPadding(initial.join(""));
  const what = name ? `field ${quote(name)}` : text ? `text ${quote(text)}` : "the empty field";
  return `${what} at POS=(${row},${col})`;
}
