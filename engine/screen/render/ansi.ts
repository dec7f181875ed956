/** A screen as text with ECMA-48 renditions, for today's terminals. */
import {
  backgroundOf,
  colorOf,
  COLORS,
  type Look,
  PLAIN,
  type Video,
  videoOf,
} from "../../look.ts";
import { ASCII, CSI } from "../../text/bytes.ts";
import type { ScreenRow, Snapshot } from "../emulator.ts";
import { linesOf, shownRuns } from "./shown.ts";

const RENDITIONS: Readonly<Record<Video, number>> = {
  bold: 1,
  dim: 2,
  underline: 4,
  blink: 5,
  reverse: 7,
  invisible: 8,
  strike: 9,
};
const RESET = 0;
const FIRST_COLOR = 30;
const FIRST_BACKGROUND = 40;

/** DECDWL, and the two halves of DECDHL. */
const LINE_SIZES = { wide: `${ASCII.ESC}#6`, top: `${ASCII.ESC}#3`, bottom: `${ASCII.ESC}#4` };

/** The screen and the lines under it, a line a row. */
export function renderAnsi(snapshot: Snapshot): string {
  return linesOf(snapshot).map((line) => `${ansiLine(line, snapshot.cols)}\n`).join("");
}

/** One row without its trailing blanks. It starts and ends in the plain rendition. */
export function ansiLine(line: ScreenRow, cols: number): string {
  let text = line.scale ? LINE_SIZES[line.scale] : "";
  let look = PLAIN;
  for (const run of shownRuns(line, cols)) {
    if (run.look !== look) text += rendition(run.look);
    look = run.look;
    text += run.text;
  }
  return look === PLAIN ? text.trimEnd() : text + rendition(PLAIN);
}

function rendition(look: Look): string {
  const color = colorOf(look);
  const background = backgroundOf(look);
  const params = [RESET, ...videoOf(look).map((video) => RENDITIONS[video])];
  if (color) params.push(FIRST_COLOR + COLORS.indexOf(color));
  if (background) params.push(FIRST_BACKGROUND + COLORS.indexOf(background));
  return `${CSI}${params.join(";")}m`;
}
