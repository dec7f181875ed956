/** Where the host edits, a mask's and a date's fixed characters are supplied as one types. */
import { separatorsOf } from "./date.ts";
import type { Format } from "./format.ts";
import { isStray, placeTakes } from "./mask.ts";

interface Cell {
  /** What the format always shows here. Undefined in a place for the operator to fill. */
  readonly fixed?: string;
  takes(character: string): boolean;
  /** Whether a character, typed in the fixed text before this place, stands for the rest of it. */
  skips(character: string): boolean;
}

/**
 * The text that a keystroke writes at the cursor: `5` after `(555` writes `) 5`. `before` is the
 * field's text up to the cursor. Once that has left the format, as `1/` leaves `DD/MM/YYYY`,
 * nothing is supplied.
 */
export function keystrokeText(format: Format, before: string, character: string): string {
  if (format.kind === "picture") return character;
  const cells = cellsOf(format);
  const follows = [...before].every((typed, at) => cells[at]?.takes(typed));
  if (!follows || cells[before.length]?.takes(character) !== false) return character;
  const rest = cells.slice(before.length);
  const place = rest.findIndex(({ fixed }) => fixed === undefined);
  if (place <= 0) return character;
  const supplied = rest.slice(0, place).map(({ fixed }) => fixed).join("");
  if (rest[place].skips(character)) return supplied;
  return rest[place].takes(character) ? supplied + character : character;
}

function cellsOf(format: Exclude<Format, { kind: "picture" }>): Cell[] {
  if (format.kind === "mask") {
    return format.places.flatMap(({ before, takes }): Cell[] => [...fixedCells(before), {
      takes: (character) => placeTakes(format, takes, character),
      skips: (character) => isStray(format, takes, character),
    }]).concat(fixedCells(format.after));
  }
  return format.parts.flatMap(({ part, separator }): Cell[] => {
    const place: Cell = {
      takes: (character) => (part === "MON" ? /[a-z]/i : /\d/).test(character),
      skips: (character) => separatorsOf(format).includes(character),
    };
    return [...Array<Cell>(part.length).fill(place), ...fixedCells(separator)];
  });
}

function fixedCells(text: string): Cell[] {
  return [...text].map((fixed) => ({
    fixed,
    takes: (character) => character.toUpperCase() === fixed.toUpperCase(),
    skips: () => false,
  }));
}
