/** Source lines whose columns have a meaning, as they did on punched cards. */
import { cellsOf } from "./cells.ts";

export const CARD_WIDTH = 80;
const TAB_WIDTH = 8;

/** A line as an editor shows it, one character a column. */
export function columnsOf(line: string): string[] {
  if (!line.includes("\t")) return cellsOf(line);
  const columns: string[] = [];
  for (const cell of cellsOf(line)) {
    if (cell !== "\t") columns.push(cell);
    else columns.push(..." ".repeat(TAB_WIDTH - columns.length % TAB_WIDTH));
  }
  return columns;
}
