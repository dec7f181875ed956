/** The part of a snapshot that reaches the eye, for every way of drawing one. */
import type { Run, ScreenRow, Snapshot } from "../emulator.ts";

/** A host can store such a code in a cell, and it must not act on whatever shows the picture. */
const CONTROLS = /\p{Cc}/gu;

export function linesOf(snapshot: Snapshot): ScreenRow[] {
  return [...snapshot.lines, ...snapshot.footer];
}

/** The runs that fit in `cols` columns, where a double-width character takes two. */
export function shownRuns({ runs, scale }: ScreenRow, cols: number): Run[] {
  const last = scale ? Math.floor(cols / 2) : cols;
  return runs.filter((run) => run.col <= last).map((run) => {
    const length = Math.min(run.length, last - run.col + 1);
    const text = length < run.length ? [...run.text].slice(0, length).join("") : run.text;
    return { ...run, length, text: text.replace(CONTROLS, " ") };
  });
}
