/** Ways to read a snapshot. */
import { type Look, PLAIN } from "../look.ts";
import type { ScreenRow, Snapshot } from "./emulator.ts";

export function textOf(line: ScreenRow): string {
  return line.runs.map((run) => run.text).join("");
}

/** The main display's rows, full width. */
export function screenOf(snapshot: Snapshot): string[] {
  return snapshot.lines.map(textOf);
}

export function textAt(snapshot: Snapshot, row: number, col: number, length: number): string {
  return [...textOf(snapshot.lines[row - 1])].slice(col - 1, col - 1 + length).join("");
}

export function lookAt(snapshot: Snapshot, row: number, col: number): Look {
  return snapshot.lines[row - 1].runs.findLast((run) => run.col <= col)?.look ?? PLAIN;
}

/** A status line of one look, cut or padded to the screen's width. */
export function lineOf(text: string, cols: number, look: Look = PLAIN): ScreenRow {
  return { runs: [{ col: 1, length: cols, text: text.slice(0, cols).padEnd(cols), look }] };
}
