/** What stands to the left and right of a file's own text: carriage control, numbers and indents. */
import { PAGE_BREAK } from "./banners.ts";

/** Which columns have a meaning in a format, and so what may be taken for a margin. */
export type Columns = "assembler" | "cobol" | "drawing";

/** Tandem's editors number inserted lines with fractions. */
const LINE_NUMBER = /^ *(\d+)(\.\d+(?= |$))?[\t:|]?/;
const SEQUENCE_NUMBER = /(?<=^.{72})[A-Z\d]{4}\d{4} *$/;
const SEQUENCE_AREA = 6;
const COBOL_ENTRY = /^\s*(?:\d{6}\s+)?(?:\d\d?|DEF|DEFINITION|RECORD)\s+[A-Z]/i;

/** What a printer does before a line, by the character in the line's first column. */
const CARRIAGE: Readonly<Record<string, string>> = {
  " ": "",
  "+": "",
  "0": "\n",
  "-": "\n\n",
  "1": PAGE_BREAK,
};

/** A printer's line of 132 columns and its control, which may be blank on every line. */
const PRINT_RECORD = 133;

/** A level, or a line number of up to six digits or of eight. Seven are a control and six digits. */
const STARTS_WITH_NUMBER = /^(?:\d{2,6}|\d{8})(?!\d)/;
/** A 1 that is not the first choice of a menu. */
const NEW_PAGE_OF_DRAWING = /^1(?! \S|[\d.)])/;
const RECORD_AT_LEVEL_1 = /^1 [\w-]+\.\s*$/;

const isBlank = (line: string): boolean => line.trim() === "";

export function withoutCarriageControl(lines: string[], columns: Columns): string[] {
  if (!hasCarriageControl(lines.filter((line) => !isBlank(line)), columns)) return lines;
  return lines.map((line) =>
    isBlank(line) ? line : (columns === "drawing" ? CARRIAGE[line[0]] : "") + line.slice(1)
  );
}

function hasCarriageControl(lines: readonly string[], columns: Columns): boolean {
  if (lines.some((line) => !(line[0] in CARRIAGE) || STARTS_WITH_NUMBER.test(line))) return false;
  const isPrinted = lines.every(({ length }) => length === PRINT_RECORD);
  return columns === "drawing"
    ? lines.length > 1 && (isPrinted || NEW_PAGE_OF_DRAWING.test(lines[0]))
    : lines.some((line) => /^[01]/.test(line) && !RECORD_AT_LEVEL_1.test(line));
}

/** A line with no number, among lines that have one, is a prompt or a heading. */
export function withoutLineNumbers(lines: string[], columns: Columns): string[] {
  const numbers = lines.map((line) => LINE_NUMBER.exec(line));
  const found = numbers.filter((number) => number !== null);
  const unnumbered = lines.filter((line, index) => !numbers[index] && !isBlank(line)).length;
  if (found.length === 0 || unnumbered > (columns === "drawing" ? 0 : found.length)) return lines;
  const values = found.map(([, whole, fraction = ""]) => Number(whole + fraction));
  // Members that were joined into one file start their numbers again.
  const falls = values.filter((value, index) => value <= values[index - 1]).length;
  if (falls > values.length / 10) return lines;

  const width = found[0][0].length;
  const texts = lines.map((line, index) => {
    const [number, , fraction = ""] = numbers[index] ?? [];
    if (number) return " ".repeat(fraction.length) + line.slice(number.length);
    return isBlank(line) ? line : isBlank(line.slice(0, width)) ? line.slice(width) : "";
  });
  if (!areLineNumbers(found[0][0], texts, columns)) return lines;
  const hasGap = /\d$/.test(found[0][0]) && texts.every((text) => /^(?:\s|$)/.test(text));
  return hasGap ? texts.map((text) => text.replace(/^ /, "")) : texts;
}

/** Numbers may also be a menu's choices, or COBOL's levels or its sequence area. */
function areLineNumbers(first: string, texts: readonly string[], columns: Columns): boolean {
  if (columns === "assembler") return true;
  if (columns === "drawing") return /^(?:0\d{4}| {4,}1\t?$)/.test(first);
  if (!texts.some((text) => COBOL_ENTRY.test(text))) return false;
  return !/^ *\d{6}$/.test(first) || standsClearOfCode(texts);
}

/** Six digits are a sequence area, unless a whole line of either of COBOL's formats follows them. */
function standsClearOfCode(texts: readonly string[]): boolean {
  const used = texts.filter((text) => !isBlank(text));
  const isTandem = used.every((text) => text[0] === " ") &&
    used.some((text) => /^ [*!?](?!>)/.test(text));
  const isAnsi = used.every((text) => /^ (?: {6}|\d{6})/.test(text)) &&
    used.some((text) => /^.{7}(?:\*| 0?1 | \w+ (?:DIVISION|SECTION))|^ \d{6}/i.test(text));
  return isTandem || isAnsi;
}

/** Moves code that a page or a listing has indented back to the columns that its language needs. */
export function withoutIndent(lines: string[], columns: Columns): string[] {
  const used = lines.filter((line) => !isBlank(line));
  const indent = used.reduce((least, line) => Math.min(least, line.search(/[^ ]/)), Infinity);
  const startsWith = (sign: RegExp): boolean => used.some((line) => sign.test(line.slice(indent)));
  let excess = 0;
  if (columns === "assembler") {
    if (startsWith(/^(?:\*|\S+\s+DFHM)/i)) excess = indent;
  } else if (startsWith(/^\d{6}/)) {
    excess = indent;
  } else if (startsWith(/^[*?-]/)) {
    excess = indent < SEQUENCE_AREA ? indent : indent - SEQUENCE_AREA;
  }
  return excess > 0 ? lines.map((line) => line.slice(excess)) : lines;
}

/** Code ignores columns 73 to 80 of a card by its own rules; a drawing would show them. */
export function withoutSequenceNumbers(lines: string[]): string[] {
  const cards = lines.filter((line) => !isBlank(line));
  const isNumbered = cards.length > 1 && cards.every((line) => SEQUENCE_NUMBER.test(line));
  return isNumbered ? lines.map((line) => line.replace(SEQUENCE_NUMBER, "")) : lines;
}
