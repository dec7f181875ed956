import {
  approximated,
  type FeatureTable,
  featureTable,
  impossible,
  native,
} from "../../../form/features.ts";
import type { Size } from "../../../form/schema.ts";
import { BLINK, BOLD, INVISIBLE, type Look, REVERSE, UNDERLINE } from "../../../look.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import { type AnsiDialect, lineSet, VT100_FRAMES } from "../../ansi/driver/dialect.ts";
import { ansiDriver } from "../../ansi/driver/driver.ts";
import type { Driver } from "../../driver.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { KEYBOARD, LABELLED_KEYS } from "./keyboard.ts";
import { keyLabels } from "./labels.ts";

const { CR, ESC, SI, VT } = ASCII;

const NARROW: Size = { rows: 24, cols: 80 };
const WIDE: Size = { rows: 24, cols: 132 };
const MAX_REPEAT = 255;
const TAB_WIDTH = 8;

const STATUS_LINE = {
  open: [
    { bytes: `${ESC}7`, note: "save the cursor" },
    { bytes: `${CSI}x`, note: "move to the status line" },
    { bytes: `${CSI}K`, note: "erase the last message" },
  ],
  close: [{ bytes: `${ESC}8`, note: "restore the cursor" }],
};

function columns({ cols }: Size): Piece {
  return { bytes: `${CSI}?3${cols === WIDE.cols ? "h" : "l"}`, note: `${cols} columns` };
}

/** The operator owns the options, so none can be taken for granted. None of this is saved. */
function enter(screen: Size): Pieces {
  return [
    { bytes: `${CSI}4i`, note: "media copy off" },
    { bytes: `${CSI}?4i`, note: "print on-line off" },
    { bytes: `${CSI}13l`, note: "monitor mode off" },
    { bytes: `${CSI}4;20l`, note: "characters replace, and a line feed keeps its column" },
    { bytes: `${CSI}12h`, note: "local echo off" },
    columns(screen),
    {
      bytes: `${CSI}?6;10l${CSI}r`,
      note: "the whole screen shows, and addresses count from its top",
    },
    { bytes: `${CSI}?7h`, note: "text wraps at the right edge" },
    { bytes: `${ESC}(B${ESC})0${SI}`, note: "ASCII in G0, line drawing in G1" },
    { bytes: `${CSI}8;0|`, note: "Return sends CR" },
    { bytes: `${CSI}25;1|${CR}`, note: "Enter sends CR" },
    { bytes: `${CSI}p`, note: "show the Sys keys' labels" },
  ];
}

function leave(screen: Size): Pieces {
  return [
    ...STATUS_LINE.open,
    ...STATUS_LINE.close,
    ...screen.cols === WIDE.cols ? [columns(NARROW)] : [],
    { bytes: `${ESC})B${SI}`, note: "ASCII in G1" },
    { bytes: `${CSI}1p`, note: "show the User keys' labels" },
  ];
}

/** Blank takes the place of bold, and overrides blink. */
function shown(look: Look): Look {
  return look & (UNDERLINE | REVERSE | (look & INVISIBLE ? INVISIBLE : BOLD | BLINK));
}

const DIALECT: AnsiDialect = {
  keyboard: KEYBOARD,
  screenFor: ({ cols }) => cols > NARROW.cols ? WIDE : NARROW,
  enter,
  leave,
  shown,
  rendition: "adds",
  lineSet: { ...VT100_FRAMES, ...lineSet("◆▒°±≤≥π≠£·", "`afgyz{|}~") },
  wrap: "delayed",
  down: VT,
  tabWidth: TAB_WIDTH,
  maxRepeat: MAX_REPEAT,
  hidesCursor: true,
  statusLine: STATUS_LINE,
  keyLabels,
  prints: true,
};

const FEATURES: FeatureTable = featureTable({
  bold: native(),
  dim: approximated("shown at normal intensity"),
  underline: native(),
  blink: native(),
  reverse: native(),
  invisible: native(),
  strike: approximated("not shown"),
  color: approximated("not shown"),
  box: native(),
  keyLabel: native("for F1 to F8, in 16 characters"),
});

/** For a form that labels a key which has no pad on the screen. */
const FEATURES_WITH_LEGEND: FeatureTable = {
  ...FEATURES,
  keyLabel: approximated("listed on the status line too, since only F1 to F8 have labels"),
};

export const att610Driver: Driver = ansiDriver(DIALECT, {
  features(layout): FeatureTable {
    const lacksPad = layout?.keys.some(({ key, label }) =>
      label && !LABELLED_KEYS.some((labelled) => labelled.key === key)
    );
    return lacksPad ? FEATURES_WITH_LEGEND : FEATURES;
  },
  keySupport: (key) =>
    KEYBOARD.keys.some((known) => known.key === key)
      ? native()
      : impossible("use Enter, F1 to F14, or Shift+F9 to Shift+F14"),
  sizes: [NARROW, WIDE],
});
