/** What a screen field's PICTURE says of its length and its characters. */
import { quote } from "../../form/problem.ts";
import { type FieldItem, MAX_SIDE } from "../../form/schema.ts";

export interface Picture {
  readonly rules: Pick<FieldItem, "length" | "type" | "chars" | "justify" | "pattern">;
  /** What it does that a field cannot. */
  readonly loss?: string;
}

interface Run {
  readonly symbol: string;
  count: number;
}

const MAX_PICTURE = 30;
const RUN = /(CR|DB|[AXNZVPSB90/,.+*$-])(?:\((\d+)\))?/gy;
const WIDTHS: Readonly<Record<string, number>> = { V: 0, P: 0, S: 0, CR: 2, DB: 2, N: 2 };
const DIGITS = "0123456789";

/** For the pictures that fix what stands in each position. */
const CLASSES: Readonly<Record<string, string>> = {
  "A": "[A-Za-z ]",
  "X": ".",
  "9": "[0-9]",
  "B": " ",
  "0": "0",
  "/": "/",
};

/** Undefined if it is no picture. */
export function readPicture(text: string): Picture | undefined {
  const runs = runsOf(text);
  const length = runs?.reduce((sum, { symbol, count }) => sum + count * (WIDTHS[symbol] ?? 1), 0);
  if (!runs || !length || length > MAX_SIDE ** 2) return undefined;
  const isAll = (symbols: string): boolean => runs.every(({ symbol }) => symbols.includes(symbol));
  if (isAll("X")) return { rules: { length } };
  if (isAll("A")) return { rules: { length, type: "alpha-space" } };
  if (isAll("9")) return { rules: { length, type: "numeric" } };
  if (isAll("Z9")) return { rules: { length, type: "numeric", justify: "right" } };
  if (runs.every(({ symbol }) => symbol in CLASSES)) {
    return { rules: { length, pattern: maskOf(runs) } };
  }
  if (runs.some(({ symbol }) => "AXN".includes(symbol))) {
    return {
      rules: { length },
      loss: `takes any characters, whatever its picture ${quote(text)} says`,
    };
  }
  const loss = `keeps its number as it is typed or given, without the editing of ${quote(text)}`;
  return { rules: { length, ...editedNumber(runs) }, loss };
}

function runsOf(text: string): Run[] | undefined {
  if (text.length > MAX_PICTURE) return undefined;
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
function maskOf(runs: readonly Run[]): string {
  return runs.map(({ symbol, count }, index) => {
    const mayEnd = index === runs.length - 1 && "AXB".includes(symbol);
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
