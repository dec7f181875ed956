import { featureTable, native } from "../../../form/features.ts";
import { DEFAULT_SIZE, MAX_SIDE, type Size } from "../../../form/schema.ts";
import { VIDEO } from "../../../look.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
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

const DIALECT: AnsiDialect = {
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
  shown: (look) => look,
  rendition: "adds",
  lineSet: VT100_FRAMES,
  wrap: "delayed",
  down: VT,
  addressesColumns: true,
  maxRepeat: MAX_SIDE,
  hidesCursor: true,
  drawsLegend: true,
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

export const xtermDriver: Driver = ansiDriver(DIALECT, {
  features: () => FEATURES,
  keySupport: () => native(),
  sizes: SIZES,
});
