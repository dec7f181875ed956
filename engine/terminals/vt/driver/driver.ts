/** The host's side of a VT100 or a VT220. It sends nothing that the model lacks. */
import {
  approximated,
  featureTable,
  host,
  impossible,
  native,
  type Support,
} from "../../../form/features.ts";
import type { Size } from "../../../form/schema.ts";
import { BLINK, BOLD, REVERSE, UNDERLINE } from "../../../look.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import { type AnsiDialect, lineSet, VT100_FRAMES } from "../../ansi/driver/dialect.ts";
import { ansiDriver } from "../../ansi/driver/driver.ts";
import type { Driver } from "../../driver.ts";
import { PAGING_STAND_INS } from "../../paging.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { type Profile, repertoireOf } from "../profile.ts";
import { keyboardOf, keyNamesOf } from "./keyboard.ts";

const { ESC, SI } = ASCII;

const NARROW: Size = { rows: 24, cols: 80 };
const WIDE: Size = { rows: 24, cols: 132 };
const FUNCTION_KEYS = { VT100: 10, VT220: 20 };

const VT100_MODES: Pieces = [
  { bytes: `${ESC}<`, note: "leave VT52 mode" },
  { bytes: `${CSI}20l`, note: "a line feed keeps its column, and Return sends CR" },
  { bytes: `${CSI}?6l${CSI}r`, note: "addresses count from the top of the whole screen" },
  { bytes: `${CSI}?7h`, note: "text wraps at the right edge" },
  { bytes: `${ESC}>`, note: "the keypad sends digits" },
  { bytes: `${ESC}(B${ESC})0${SI}`, note: "ASCII in G0, line drawing in G1" },
];
const VT220_MODES: Pieces = [
  { bytes: `${CSI}4i${CSI}?4i`, note: "nothing goes to the printer" },
  ...VT100_MODES,
  { bytes: `${CSI}2;4l`, note: "the keyboard is free, and characters replace" },
  { bytes: `${CSI}12h`, note: "local echo off" },
  { bytes: `${ESC} F`, note: "keys send 7-bit codes" },
];
const EIGHT_BIT_TEXT: Piece = {
  bytes: `${ESC}*<${ESC}}`,
  note: "accented letters in the upper half of the code table",
};

function columns({ cols }: Size): Piece {
  return { bytes: `${CSI}?3${cols === WIDE.cols ? "h" : "l"}`, note: `${cols} columns` };
}

function dialectOf(profile: Profile): AnsiDialect {
  const isVt220 = profile.name === "VT220";
  const modes = isVt220
    ? [...VT220_MODES, ...profile.eightBit ? [EIGHT_BIT_TEXT] : []]
    : VT100_MODES;
  return {
    keyboard: keyboardOf(profile),
    keyNames: keyNamesOf(profile),
    screenFor: ({ cols }) => cols > NARROW.cols ? WIDE : NARROW,
    // This is sent only when the line tells no size. A window or a scanner's screen keeps its own.
    askForWindow: (screen) => [columns(screen)],
    enter: () => modes,
    leave: ({ rows, cols }) => [
      ...rows === WIDE.rows && cols === WIDE.cols ? [columns(NARROW)] : [],
      { bytes: `${ESC})B${SI}`, note: "ASCII in G1" },
    ],
    shown: (look) => look & (BOLD | UNDERLINE | BLINK | REVERSE),
    rendition: "adds",
    carries: repertoireOf(profile),
    lineSet: { ...VT100_FRAMES, ...lineSet("◆▒°±≤≥π≠£·", "`afgyz{|}~") },
    wrap: "delayed",
    hidesCursor: isVt220,
    drawsLegend: true,
    prints: isVt220,
  };
}

const FEATURES = featureTable({
  bold: native(),
  dim: approximated("shown at normal intensity"),
  underline: native(),
  blink: native(),
  reverse: native(),
  invisible: host("the text is never sent"),
  strike: approximated("not shown"),
  color: approximated("not shown"),
  box: native(),
  keyLabel: native("as a legend, on rows that the form leaves free"),
});

function keySupport(key: string, profile: Profile): Support {
  const own = keyNamesOf(profile)[key];
  if (own) return native(`pressed as ${own}`);
  const last = FUNCTION_KEYS[profile.name];
  const has = key === "Enter" || key in PAGING_STAND_INS ||
    Number(/^F(\d+)$/.exec(key)?.[1]) <= last;
  return has ? native() : impossible(`use Enter or one of F1 to F${last}`);
}

export function vtDriver(profile: Profile): Driver {
  return ansiDriver(dialectOf(profile), {
    features: () => FEATURES,
    keySupport: (key) => keySupport(key, profile),
    sizes: [NARROW, WIDE],
  });
}
