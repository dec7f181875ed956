/** Assembler source: a label from column 1, and a mark in column 72 where a statement goes on. */
import { MARK_COLUMN, RESUME_COLUMN } from "../../bms/words.ts";
import { wrapText } from "../comments.ts";

const LABEL_WIDTH = 8;
const MARK = "X";

/** An operand that is undefined is left out, and so is an empty list. */
export type Operands = Readonly<Record<string, string | number | readonly string[] | undefined>>;

/** Lines break after a comma. An operand that is longer than a line runs right up to the mark. */
export function statement(label: string, operation: string, operands: Operands = {}): string[] {
  const written = Object.entries(operands).flatMap(([keyword, value]) => {
    if (typeof value !== "object") return value === undefined ? [] : `${keyword}=${value}`;
    return value.length === 0 ? [] : `${keyword}=(${value.join(",")})`;
  });
  const indent = " ".repeat(RESUME_COLUMN);
  const lines: string[] = [];
  let line = `${label.padEnd(LABEL_WIDTH)} ${operation} `;
  written.forEach((operand, index) => {
    const text = index < written.length - 1 ? `${operand},` : operand;
    if (index > 0 && line.length + text.length > MARK_COLUMN) {
      lines.push(line);
      line = indent;
    }
    for (line += text; line.length > MARK_COLUMN; line = indent + line.slice(MARK_COLUMN)) {
      lines.push(line.slice(0, MARK_COLUMN));
    }
  });
  return [...lines.map((one) => one.padEnd(MARK_COLUMN) + MARK), line.trimEnd()];
}

export function comment(text: string): string[] {
  return wrapText(text, MARK_COLUMN - "* ".length).map((line) => `* ${line}`);
}

/** An ampersand that was not doubled would start a macro variable. */
export function quoted(text: string): string {
  return `'${text.replace(/['&]/g, "$&$&")}'`;
}
