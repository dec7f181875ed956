/** Finds the boxes and lines that are drawn in a grid of characters. */
import { armsOf, DOWN, forEachFrameCell, LEFT, RIGHT, UP } from "../form/boxes.ts";
import type { BoxItem } from "../form/schema.ts";

/** Shorter ones are more likely to be punctuation. */
const MIN_RULE = 4;
const MIN_UPRIGHT = 3;

const ALL_ARMS = UP | DOWN | LEFT | RIGHT;

/** Other ways to draw the frame characters. */
const VARIANTS: Readonly<Record<string, string>> = {
  "─": "-=═━╌┄",
  "│": "|║┃╎┆¦",
  "┌": "╔╭┏╒╓",
  "┐": "╗╮┓╕╖",
  "└": "╚╰┗╘╙",
  "┘": "╝╯┛╛╜",
  "├": "╠┣╞╟",
  "┤": "╣┫╡╢",
  "┬": "╦┳╤╥",
  "┴": "╩┻╧╨",
  "┼": "+╬╋╪╫",
};

const ARMS = new Map(
  Object.entries(VARIANTS).flatMap(([glyph, others]) =>
    [glyph, ...others].map((one) => [one, glyph === "┼" ? ALL_ARMS : armsOf(glyph)] as const)
  ),
);

/** One character a cell. */
type Cells = readonly (readonly string[])[];

export interface Drawing {
  readonly boxes: BoxItem[];
  /** The grid with spaces where the frames were. A title on a frame is still there. */
  readonly rest: string[][];
}

/** `armsByCharacter` says which ways a line may go on from each character. */
export function findBoxes(
  cells: Cells,
  armsByCharacter: ReadonlyMap<string, number> = ARMS,
): Drawing {
  const rest = cells.map((row) => [...row]);
  const boxes: BoxItem[] = [];
  /** By cell: the arms that the boxes so far draw there. */
  const drawn = cells.map((row) => row.map(() => 0));
  const has = (row: number, col: number, arms: number): boolean =>
    ((armsByCharacter.get(cells[row]?.[col]) ?? 0) & arms) === arms;
  const isNew = (row: number, col: number, arms: number): boolean =>
    has(row, col, arms) && (drawn[row][col] & arms) === 0;
  const add = (row: number, col: number, rows: number, cols: number): void => {
    const box: BoxItem = { kind: "box", row: row + 1, col: col + 1, rows, cols };
    boxes.push(box);
    forEachFrameCell(box, (row, col, arms) => {
      if (!has(row - 1, col - 1, arms)) return;
      drawn[row - 1][col - 1] |= arms;
      rest[row - 1][col - 1] = " ";
    });
  };
  // Among the rules under a table's titles, a short one is no punctuation.
  const isRuled = cells.map((line, row) =>
    /\S{4}/.test(line.join("")) &&
    line.every((cell, col) => cell === " " || has(row, col, LEFT | RIGHT))
  );
  const forEachCell = (visit: (row: number, col: number) => void): void =>
    cells.forEach((line, row) => line.forEach((_, col) => visit(row, col)));

  forEachCell((row, col) => {
    const size = isNew(row, col, RIGHT | DOWN)
      ? largestBoxAt(row, col, cells[row].length, has)
      : undefined;
    if (size) add(row, col, ...size);
  });
  forEachCell((row, col) => {
    let cols = 1;
    while (isNew(row, col + cols - 1, RIGHT) && has(row, col + cols, LEFT)) cols++;
    if (cols >= MIN_RULE || (cols > 1 && isRuled[row])) add(row, col, 1, cols);
    let rows = 1;
    while (isNew(row + rows - 1, col, DOWN) && has(row + rows, col, UP)) rows++;
    if (rows >= MIN_UPRIGHT) add(row, col, rows, 1);
  });
  return { boxes, rest };
}

type Has = (row: number, col: number, arms: number) => boolean;

function largestBoxAt(
  top: number,
  left: number,
  width: number,
  has: Has,
): [rows: number, cols: number] | undefined {
  const reach = (col: number): number => {
    let row = top;
    while (has(row, col, DOWN) && has(row + 1, col, UP)) row++;
    return row;
  };
  const leftReach = reach(left);
  for (let right = width - 1; right > left; right--) {
    if (!has(top, right, LEFT | DOWN) || !isEdge(top, left, right, has)) continue;
    for (let bottom = Math.min(leftReach, reach(right)); bottom > top; bottom--) {
      const hasCorners = has(bottom, left, UP | RIGHT) && has(bottom, right, UP | LEFT);
      if (hasCorners && isEdge(bottom, left, right, has)) {
        return [bottom - top + 1, right - left + 1];
      }
    }
  }
  return undefined;
}

/** A title may interrupt an edge, but the gap between two boxes, which follows a corner, may not. */
function isEdge(row: number, left: number, right: number, has: Has): boolean {
  for (let col = left + 1; col < right; col++) {
    const isCorner = has(row, col, UP) || has(row, col, DOWN);
    if (
      isCorner &&
      !(has(row, col, LEFT | RIGHT) && has(row, col - 1, RIGHT) && has(row, col + 1, LEFT))
    ) {
      return false;
    }
  }
  return true;
}
