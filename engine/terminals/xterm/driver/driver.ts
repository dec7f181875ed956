import { approximated, featureTable, native } from "../../../form/features.ts";
import { DEFAULT_SIZE, MAX_SIDE, type Size } from "../../../form/schema.ts";
import { ALL_VIDEO, VIDEO } from "../../../look.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import { isNarrow } from "../../../text/cells.ts";
import { type AnsiDialect, VT100_FRAMES } from "../../ansi/driver/dialect.ts";
import { ansiDriver } from "../../ansi/driver/driver.ts";
import type { Driver } from "../../driver.ts";
import type { Pieces } from "../../pieces.ts";
import { KEYBOARD } from "./keyboard.ts";

const { ESC, SI, VT } = ASCII;

const ENTER: Pieces = [
  { bytes: `${CSI}?1049h`, note: "keep the user's screen, and take the alternate one" },
  { bytes: `${CSI}4;20l`, note: "characters replace, and a line feed keeps its column" },
  { bytes: `${CSI}?6l${CSI}r`, note: "addresses count from the top of the whole screen" },
  { bytes: `${CSI}?7h`, note: "text wraps at the right edge" },
  { bytes: `${CSI}?2004h`, note: "mark pasted text" },
  { bytes: `${ESC}>`, note: "the keypad sends digits" },
  { bytes: `${ESC}(B${ESC})0${SI}`, note: "ASCII in G0, line drawing in G1" },
];

const LEAVE: Pieces = [
  { bytes: `${CSI}?2004l`, note: "stop marking pasted text" },
  { bytes: `${ESC})B${SI}`, note: "ASCII in G1" },
  { bytes: `${CSI}?1049l`, note: "bring the user's screen back" },
];

const DIALECT: Omit<AnsiDialect, "shown" | "lineSet"> = {
  keyboard: KEYBOARD,
  screenFor: ({ rows, cols }) => ({
    rows: Math.max(rows, DEFAULT_SIZE.rows),
    cols: Math.max(cols, DEFAULT_SIZE.cols),
  }),
  askForWindow: ({ rows, cols }) =>
    rows > DEFAULT_SIZE.rows || cols > DEFAULT_SIZE.cols
      ? [{ bytes: `${CSI}8;${rows};${cols}t`, note: `ask for ${rows} rows of ${cols} columns` }]
      : [],
  enter: () => ENTER,
  leave: () => LEAVE,
  rendition: "adds",
  carries: isNarrow,
  wrap: "delayed",
  down: VT,
  addressesColumns: true,
  maxRepeat: MAX_SIDE,
  hidesCursor: true,
  drawsLegend: true,
  prints: true,
};

const FEATURES = featureTable({
  ...Object.fromEntries(VIDEO.map((video) => [video, native()])),
  color: native(),
  box: native(),
  keyLabel: native("as a legend, on a row that the form leaves free"),
});

/** A window can have any size; these are the usual ones, and the largest. */
const SIZES: readonly Size[] = [
  DEFAULT_SIZE,
  { rows: 24, cols: 132 },
  { rows: 60, cols: 80 },
  { rows: 66, cols: 160 },
  { rows: MAX_SIDE, cols: MAX_SIDE },
];

export interface XtermSettings {
  readonly color: boolean;
  /** Frames are sent as UTF-8, which takes more bytes than the line-drawing set. */
  readonly unicodeFrames: boolean;
}

export function xtermDriver({ color, unicodeFrames }: XtermSettings): Driver {
  const dialect: AnsiDialect = {
    ...DIALECT,
    shown: (look) => color ? look : look & ALL_VIDEO,
    lineSet: unicodeFrames ? {} : VT100_FRAMES,
  };
  const features = color ? FEATURES : { ...FEATURES, color: approximated("not shown") };
  return ansiDriver(dialect, {
    features: () => features,
    keySupport: () => native(),
    sizes: SIZES,
  });
}
