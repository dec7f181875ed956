/** A screen typed in an editor: `____` or `[    ]` is a field, and drawn lines are boxes. */
import { forEachFrameCell } from "../form/boxes.ts";
import type { Problem } from "../form/problem.ts";
import {
  type BoxItem,
  DEFAULT_SIZE,
  type FieldItem,
  type Item,
  MAX_ITEMS,
  MAX_SIDE,
  type TextItem,
} from "../form/schema.ts";
import { fitText } from "../text/cells.ts";
import { columnsOf } from "../text/columns.ts";
import { findBoxes } from "./drawn_boxes.ts";
import { fieldMarksIn } from "./field_marks.ts";
import { about, type Imported, type Importer, MAX_SCREENS, refusal } from "./importer.ts";
import { keysFromLegend } from "./legend_keys.ts";
import { isSecret, nameFields } from "./naming.ts";
import { PAGE_BREAK } from "./source/banners.ts";

const FRAME = /\+[-=]{2}|[-=]{2}\+|[─═━]{2}/;
/** Lines that programs, markup and data have, and that screens all but never do. */
const SIGNS_OF_CODE: readonly RegExp[] = [
  /[;{}]$/,
  /^(?:\/[/*]|#(?:!|[a-z]+ )|#{1,6} [A-Za-z][^#]*$|```|<[/?!]?[a-z]+(?: \w+=.*)?>(?:$|.*<\/))/,
  /^(?:import|from|def|class|function|const|return|if|for|echo) [^\s_[]/,
  /^[a-z&$][\w.]* ?:?= ?[^\s_[=>]/,
  /["'](?:_+|\[ +\])["']|\b__[a-z]+__\b|\]\(\S+\)|^- \[[ x]\] |`\w[^`]*`/,
];
/** A screen of text may have one field, but a longer file with so few is something else. */
const MAX_ROWS_PER_MARK = 30;
const MAX_SHARE_OF_CODE = 0.15;
/** Over a hundred full screens. Each cell may be a field, so more could take half a minute. */
const MAX_CHARACTERS = 250_000;

/** Stands for a space in a title, which must cover the frame as the title's letters do. */
const TITLE_SPACE = "\0";
/** Stands for a cell that a field has taken. */
const TAKEN = "";

type Grid = string[][];

interface Page {
  /** The file's line that its first row is on. */
  readonly line: number;
  readonly rows: readonly string[];
}

export const mockupImporter: Importer = {
  title: "a text mock-up",
  recognizes: looksLikeScreen,
  read(text, name) {
    if (text.length > MAX_CHARACTERS) {
      return tooLarge(1, `the mock-up has more than ${MAX_CHARACTERS} characters`);
    }
    const pages = pagesOf(text);
    if (pages.length > MAX_SCREENS) {
      return tooLarge(pages[MAX_SCREENS].line, `the file has more than ${MAX_SCREENS} screens`);
    }
    const screens = pages.map((page, i) => readPage(page, i === 0 ? name : `${name}-${i + 1}`));
    return {
      forms: screens.flatMap(({ forms }) => forms),
      problems: screens.flatMap(({ problems }) => problems),
    };
  },
};

function looksLikeScreen(text: string): boolean {
  const rows = text.slice(0, MAX_CHARACTERS).replaceAll("\t", " ").split("\n")
    .map((row) => row.trim().slice(0, MAX_SIDE)).filter((row) => row !== "");
  const { code = [], other = [] } = Object.groupBy(
    rows,
    (row) => SIGNS_OF_CODE.some((sign) => sign.test(row)) ? "code" : "other",
  );
  const marked = other.filter((row) => fieldMarksIn(row).length > 0 || FRAME.test(row));
  return marked.length > 0 && rows.length <= marked.length * MAX_ROWS_PER_MARK &&
    (code.length <= rows.length * MAX_SHARE_OF_CODE || code.length < marked.length / 2);
}

function pagesOf(text: string): Page[] {
  let next = 1;
  return text.split(PAGE_BREAK).flatMap((page, index) => {
    const rows = page.split("\n");
    // A form feed on a line of its own is no row of the screen after it.
    const skipped = index > 0 && rows[0] === "" ? 1 : 0;
    const line = next + skipped;
    next += rows.length - 1;
    const used = rows.slice(skipped).map((row) => row.trimEnd());
    used.length = used.findLastIndex((row) => row !== "") + 1;
    return used.length > 0 ? [{ line, rows: used }] : [];
  });
}

function readPage({ line, rows }: Page, name: string): Imported {
  if (rows.length > MAX_SIDE) {
    return tooLarge(line + MAX_SIDE, `the screen has more than ${MAX_SIDE} rows`);
  }
  // Enough of a line to tell that it is too wide, even if every letter has an accent after it.
  const grid = rows.map((row) => columnsOf(row.slice(0, 4 * MAX_SIDE)));
  const wide = grid.findIndex((row) => row.length > MAX_SIDE);
  if (wide >= 0) return tooLarge(line + wide, `the line has more than ${MAX_SIDE} columns`);
  const size = {
    rows: Math.max(DEFAULT_SIZE.rows, grid.length),
    cols: Math.max(DEFAULT_SIZE.cols, ...grid.map((row) => row.length)),
  };

  const fields = takeFields(grid);
  const { boxes, rest, crossed } = takeBoxes(grid);
  const items: Item[] = [...boxes, ...fields, ...textsOf(rest)]
    .sort((a, b) => a.row - b.row || a.col - b.col);
  if (items.length > MAX_ITEMS) {
    return tooLarge(line, `the screen has more than ${MAX_ITEMS} items`);
  }
  const problems = crossed.map(({ row, col }): Problem => ({
    severity: "warning",
    line: line + row - 1,
    message: `the box at ${row},${col} has a field on its frame, so it stays as text`,
    fix: "move the field off the frame",
  }));
  return {
    forms: [{
      name,
      size,
      keys: keysFromLegend(items),
      items: nameFields(items).map(hiddenIfSecret),
    }],
    problems: about(name, problems),
  };
}

function hiddenIfSecret(item: Item): Item {
  return item.kind === "field" && isSecret(item.name) ? { ...item, video: ["invisible"] } : item;
}

/** Takes each field out of the grid, brackets too: some terminals need those cells for attributes. */
function takeFields(grid: Grid): FieldItem[] {
  return grid.flatMap((cells, row) =>
    fieldMarksIn(cells.map((cell) => fitText(cell)).join("")).map((mark): FieldItem => {
      const { index, margin, field } = mark;
      cells.fill(TAKEN, index - margin, index + field.length + margin);
      return {
        kind: "field",
        name: "",
        row: row + 1,
        col: index + 1,
        ...field,
        video: ["underline"],
      };
    })
  );
}

function takeBoxes(grid: Grid): { boxes: BoxItem[]; crossed: BoxItem[]; rest: Grid } {
  const { boxes, rest } = findBoxes(grid);
  const { crossed = [], clear = [] } = Object.groupBy(boxes, (box) => {
    let isCrossed = false;
    forEachFrameCell(box, (row, col) => isCrossed ||= grid[row - 1][col - 1] === TAKEN);
    return isCrossed ? "crossed" : "clear";
  });
  for (const box of crossed) {
    forEachFrameCell(box, (row, col) => rest[row - 1][col - 1] = grid[row - 1][col - 1]);
  }
  for (const box of clear) {
    forEachFrameCell(box, (row, col) => {
      if (grid[row - 1][col - 1] === " ") rest[row - 1][col - 1] = TITLE_SPACE;
    });
  }
  return { boxes: clear, crossed, rest };
}

/** Words with single spaces between them make one text. */
function textsOf(grid: Grid): TextItem[] {
  return grid.flatMap((cells, row) => {
    const ink = cells.map((cell) => cell === TAKEN ? "_" : cell === " " ? " " : "x").join("");
    return [...ink.matchAll(/x+(?: x+)*/g)].map(({ 0: phrase, index }): TextItem => ({
      kind: "text",
      row: row + 1,
      col: index + 1,
      text: cells.slice(index, index + phrase.length).join("").replace(/[\0\u2028\u2029]/g, " "),
    }));
  });
}

function tooLarge(line: number, message: string): Imported {
  return refusal(
    line,
    message,
    "a mock-up is one screen, or several with a form feed between them",
  );
}
