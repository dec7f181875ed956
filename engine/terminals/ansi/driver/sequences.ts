/** The shortest spellings of the ECMA-48 commands that a painter needs. */
import type { Place } from "../../../form/layout.ts";
import { ALL_VIDEO, colorOf, COLORS, type Look, type Video, videoOf } from "../../../look.ts";
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import type { AnsiDialect } from "./dialect.ts";

const [CUU, CUD, CUF, CUB, CHA, CUP, ED, EL, REP, SGR] = "ABCDGHJKbm";

export const ERASE_BELOW: ByteString = CSI + ED;
export const ERASE_RIGHT: ByteString = CSI + EL;
export const HIDE_CURSOR: ByteString = `${CSI}?25l`;
export const SHOW_CURSOR: ByteString = `${CSI}?25h`;
export const START_PRINTING: ByteString = `${CSI}5i`;
export const END_PRINTING: ByteString = `${CSI}4i`;
export const ADDRESS = { lead: CSI, between: ";", tail: CUP } as const;

const VIDEO_CODES: Readonly<Record<Video, number>> = {
  bold: 1,
  dim: 2,
  underline: 4,
  blink: 5,
  reverse: 7,
  invisible: 8,
  strike: 9,
};
const RESET_CODE = 0;
const FIRST_COLOR_CODE = 30;

/** Repeating a one-byte move more often than this never beats a control sequence. */
const MAX_STEPS = 4;

function counted(count: number, final: string): ByteString {
  return count === 1 ? CSI + final : CSI + count + final;
}

/** The first of the two, in a tie. */
function shorter(one: ByteString, other: ByteString): ByteString {
  return other.length < one.length ? other : one;
}

function stepped(step: ByteString | undefined, count: number, final: string): ByteString {
  const sequence = counted(count, final);
  return step && count <= MAX_STEPS ? shorter(sequence, step.repeat(count)) : sequence;
}

export function address({ row, col }: Place): ByteString {
  return col === 1 ? counted(row, CUP) : `${CSI}${row === 1 ? "" : row};${col}${CUP}`;
}

/**
 * The cheapest move. `from.col` is undefined in the limbo after the last column. The `slack` cells
 * before `to` are spaces in the rendition in force, and so can be crossed by writing them.
 */
export function move(
  dialect: AnsiDialect,
  from: { readonly row: number; readonly col: number | undefined },
  to: Place,
  slack: number,
): ByteString {
  const rows = to.row - from.row;
  let best = address(to);
  if (from.col !== undefined) {
    best = shorter(best, vertical(dialect, rows) + horizontal(dialect, from.col, to.col, slack));
  }
  const feeds = rows > 0 && rows <= MAX_STEPS ? ASCII.LF.repeat(rows) : vertical(dialect, rows);
  return shorter(best, ASCII.CR + feeds + horizontal(dialect, 1, to.col, slack));
}

function vertical({ down }: AnsiDialect, rows: number): ByteString {
  if (rows === 0) return "";
  return rows < 0 ? counted(-rows, CUU) : stepped(down, rows, CUD);
}

function horizontal(dialect: AnsiDialect, from: number, to: number, slack: number): ByteString {
  if (from === to) return "";
  let best = to < from ? stepped(ASCII.BS, from - to, CUB) : forward(to - from, slack);
  if (dialect.addressesColumns) best = shorter(best, counted(to, CHA));
  const { tabWidth } = dialect;
  if (!tabWidth) return best;
  const stopsBefore = (col: number): number => Math.floor((col - 1) / tabWidth);
  const tabs = stopsBefore(to) - stopsBefore(from);
  if (tabs <= 0 || tabs > MAX_STEPS) return best;
  return shorter(best, ASCII.HT.repeat(tabs) + forward((to - 1) % tabWidth, slack));
}

function forward(count: number, slack: number): ByteString {
  return count === 0 ? "" : stepped(count <= slack ? " " : undefined, count, CUF);
}

/** Changes the rendition, from one that may be unknown. */
export function rendition(dialect: AnsiDialect, from: Look | undefined, to: Look): ByteString {
  const select = (codes: readonly number[]): ByteString => CSI + codes.join(";") + SGR;
  const wanted = codesOf(to);
  if (wanted.length === 0 || dialect.rendition === "replaces") return select(wanted);
  const losesSome = from === undefined || (from & ALL_VIDEO & ~to) !== 0 ||
    (colorOf(from) && !colorOf(to));
  if (losesSome) return select([RESET_CODE, ...wanted]);
  const held = codesOf(from);
  return select(wanted.filter((code) => !held.includes(code)));
}

function codesOf(look: Look): number[] {
  const codes = videoOf(look).map((video) => VIDEO_CODES[video]);
  const color = colorOf(look);
  return color ? [...codes, FIRST_COLOR_CODE + COLORS.indexOf(color)] : codes;
}

/** Five of a kind cost as much either way. Some terminals repeat only ASCII. */
const REPEATED = /([ -~])\1{5,}/g;

export function withRepeats(bytes: ByteString, maxRepeat: number): ByteString {
  return bytes.replace(REPEATED, (run, character: string) => {
    let short = "";
    for (let left = run.length; left > 0; left -= maxRepeat + 1) {
      const count = Math.min(left - 1, maxRepeat);
      short += character + shorter(character.repeat(count), counted(count, REP));
    }
    return short;
  });
}
