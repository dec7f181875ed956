/** Fixed-format COBOL: the indicator in column 7, area A from 8, area B from 12, nothing past 72. */
import { wrapText } from "../comments.ts";

export const LAST_COLUMN = 72;
const SEQUENCE_AREA = " ".repeat(6);
const INDENT = "    ";

/** The longest word of COBOL-85. */
export const MAX_WORD = 30;

const CONTINUATION = '      -    "';
/** What fits a line of area B, period and all. */
const LONGEST_LITERAL = 60;
/** A last line has a character of the literal, as well as its quote and the period. */
const LEAST_REST = 3;

/** A literal, spaces and all, or else a run of anything but spaces. */
const TOKEN = /(?:"[^"]*"|[^\s"])+/g;

/**
 * An entry or a statement, broken between words. Depth 0 is area A, and 1 is area B. Each word or
 * literal must fit a line of area B: there are no continuation lines.
 */
export function code(depth: number, text: string): string[] {
  const margin = `${SEQUENCE_AREA} ${INDENT.repeat(depth)}`;
  if (margin.length + text.length <= LAST_COLUMN) return [margin + text];
  const lines: string[] = [];
  for (const token of text.match(TOKEN) ?? []) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + token.length <= LAST_COLUMN) {
      lines[lines.length - 1] = `${last}${/^ +\d\d$/.test(last) ? "  " : " "}${token}`;
    } else {
      const indent = last === undefined ? margin : margin + INDENT;
      lines.push(indent.slice(0, LAST_COLUMN - token.length) + token);
    }
  }
  return lines;
}

/** Comment lines whose text lines up with code of that depth. Any text is safe in them. */
export function comment(depth: number, text: string): string[] {
  const margin = `${SEQUENCE_AREA}*${INDENT.repeat(depth) || " "}`;
  return wrapText(text, LAST_COLUMN - margin.length).map((line) => margin + line);
}

/** Quotes printable ASCII. */
export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function fitsOneLine(text: string): boolean {
  return quoted(text).length <= LONGEST_LITERAL;
}

/** An entry that ends in a VALUE, whose literal goes over continuation lines if it must. */
export function valued(depth: number, head: string, text: string): string[] {
  if (fitsOneLine(text)) return code(depth, `${head} VALUE ${quoted(text)}.`);
  const lines = code(depth, `${head} VALUE`);
  let margin = CONTINUATION.replace("-", " ");
  let rest = `${quoted(text).slice(1)}.`;
  while (margin.length + rest.length > LAST_COLUMN) {
    // The literal takes in every column, so a line is moved right rather than end within quotes.
    let length = Math.min(LAST_COLUMN - margin.length, rest.length - LEAST_REST);
    if (rest.slice(0, length).split('"').length % 2 === 0) length--;
    lines.push(margin.slice(0, -1).padEnd(LAST_COLUMN - length - 1) + `"${rest.slice(0, length)}`);
    [margin, rest] = [CONTINUATION, rest.slice(length)];
  }
  return [...lines, margin + rest];
}
