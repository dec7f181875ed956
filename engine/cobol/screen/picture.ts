/** What a screen field's PICTURE says of its length and its characters. */
import { swapMarks } from "../../form/formats/decimal.ts";
import { parsePicture } from "../../form/formats/picture.ts";
import { quote } from "../../form/problem.ts";
import { type FieldItem, MAX_SIDE } from "../../form/schema.ts";

export interface Picture {
  readonly rules: Pick<
    FieldItem,
    "length" | "type" | "chars" | "picture" | "mask" | "mustFill" | "justify" | "pattern"
  >;
  /** What it does that a field cannot. */
  readonly loss?: string;
}

interface Run {
  readonly symbol: string;
  count: number;
}

/** The compiler's limits: on a picture as it is written, and on the field that it describes. */
export const MAX_PICTURE_TEXT = 30;
export const MAX_PICTURE_BYTES = 255;

const RUN = /(CR|DB|[AXNZVPSB90/,.+*$-])(?:\((\d+)\))?/gy;
const WIDTHS: Readonly<Record<string, number>> = { V: 0, P: 0, S: 0, CR: 2, DB: 2, N: 2 };
const DIGITS = "0123456789";

/** For the pictures that fix what stands in each position. */
const CLASSES: Readonly<Record<string, string>> = { "A": "[A-Za-z ]", "X": ".", "9": "[0-9]" };

/** Undefined if it is no picture. */
export function readPicture(written: string, decimalComma = false): Picture | undefined {
  const text = swapMarks(written, decimalComma);
  const runs = runsOf(text);
  const length = runs?.reduce((sum, { symbol, count }) => sum + count * (WIDTHS[symbol] ?? 1), 0);
  if (!runs || !length || length > MAX_SIDE ** 2) return undefined;
  const { rules, loss } = meaningOf(text, runs, length);
  const excess = `has a picture of ${length} bytes, and the compiler takes ${MAX_PICTURE_BYTES}`;
  return { rules: { length, ...rules }, loss: length > MAX_PICTURE_BYTES ? excess : loss };
}

/** Whether a numeric item of zero shows as digits under it. */
export function showsZero(picture: string): boolean {
  return /[9*]/.test(picture.replace(/\(\d+\)/g, ""));
}

interface Meaning extends Pick<Picture, "loss"> {
  readonly rules: Omit<Picture["rules"], "length">;
}

function meaningOf(text: string, runs: readonly Run[], length: number): Meaning {
  const isAll = (symbols: string): boolean => runs.every(({ symbol }) => symbols.includes(symbol));
  if (isAll("X")) return { rules: {} };
  if (isAll("A")) return { rules: { type: "alpha-space" } };
  // A 9 must meet a digit.
  if (isAll("9")) return { rules: { type: "numeric", mustFill: length > 1 || undefined } };
  if (isAll("Z9")) {
    const least = runs.at(-1)!.symbol === "9" ? runs.at(-1)!.count : 0;
    const pattern = least > 1 ? `[0-9]{${least},}` : undefined;
    return { rules: { type: "numeric", justify: "right", pattern } };
  }
  if (isAll("AX9")) return { rules: { pattern: patternOf(runs) } };
  if (isAll("AX9B0/") && !isAll("B0/") && length <= MAX_PICTURE_BYTES) {
    const mask = runs.map(({ symbol, count }) => symbol.repeat(count)).join("");
    return { rules: { mask: mask.replaceAll("B", " ") } };
  }
  if (runs.some(({ symbol }) => "AXN".includes(symbol))) {
    return { rules: {}, loss: `takes any characters, whatever its picture ${quote(text)} says` };
  }
  if (typeof parsePicture(text) !== "string") return { rules: { picture: text } };
  const loss = `keeps its number as it is typed or given, without the editing of ${quote(text)}`;
  return { rules: editedNumber(runs), loss };
}

function runsOf(text: string): Run[] | undefined {
  if (text.length > MAX_PICTURE_TEXT) return undefined;
  const matches = [...text.matchAll(RUN)];
  if (matches.map(([whole]) => whole).join("") !== text) return undefined;
  const runs: Run[] = [];
  for (const [, symbol, count = "1"] of matches) {
    if (runs.at(-1)?.symbol === symbol) runs[runs.length - 1].count += Number(count);
    else runs.push({ symbol, count: Number(count) });
  }
  return runs;
}

/** A value has no trailing spaces, so last positions that may be blank may be missing. */
function patternOf(runs: readonly Run[]): string {
  return runs.map(({ symbol, count }, index) => {
    const mayEnd = index === runs.length - 1 && "AX".includes(symbol);
    return CLASSES[symbol] + (mayEnd ? `{0,${count}}` : count > 1 ? `{${count}}` : "");
  }).join("");
}

function editedNumber(runs: readonly Run[]): Omit<Picture["rules"], "length"> {
  const floats = runs.some(({ symbol, count }) =>
    "Z*".includes(symbol) || ("+-$".includes(symbol) && count > 1)
  );
  const justify = floats ? "right" : undefined;
  const marks = runs.map(({ symbol }) => symbol === "B" ? " " : symbol).join("")
    .replace(/[90ZVPS]/g, "");
  if (marks === "") return { type: "numeric", justify };
  if (/^[-+., ]+$/.test(marks)) {
    return { type: marks.includes(" ") ? "decimal-space" : "decimal", justify };
  }
  return { chars: DIGITS + [...new Set(marks)].join(""), justify };
}
