/** Setting a terminal up for forms, and putting it back. */
import { DEFAULT_SIZE, type Size } from "../../../form/schema.ts";
import { PLAIN } from "../../../look.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { EXTENT, sgrOf } from "../codes.ts";
import { POWER_ON, type Variant } from "../variant.ts";
import { LOAD_BLOCK_STRINGS, LOAD_KEYS, RESTORE_KEYS } from "./keys.ts";
import {
  ASCII_SETS,
  erasePage,
  LOCK,
  NO_LOCAL_COPY,
  NO_MARGINS,
  partition,
  RECOVER,
  resetModes,
  selectExtent,
  setModes,
} from "./sequences.ts";

const WIDTHS = [80, 132, 160];
const PLAIN_LOOK: Piece = { bytes: sgrOf(PLAIN), note: "plain from here on" };

export function sizesOf({ largestScreen: { rows, cols } }: Variant): Size[] {
  const widths = WIDTHS.filter((width) => width <= cols);
  return [DEFAULT_SIZE, ...widths.map((width) => ({ rows, cols: width }))];
}

export function pageFor(form: Size): Size {
  const cols = WIDTHS.find((width) => width >= form.cols) ?? form.cols;
  return { rows: Math.max(form.rows, DEFAULT_SIZE.rows), cols };
}

/** The page, and under it a row for messages if the model has one to spare. */
export function screenFor(variant: Variant, form: Size): Size {
  const { rows, cols } = pageFor(form);
  return { rows: Math.min(rows + 1, variant.largestScreen.rows), cols };
}

function resize(variant: Variant, pageRows: number, { rows, cols }: Size): Piece {
  const widths = variant.variableWidth ? [cols, cols] : [];
  return partition(
    [pageRows, 0, 0, rows, ...widths],
    `a screen of ${rows} rows and ${cols} columns`,
  );
}

/** What both ways of editing rely on. A terminal starts with whatever its operator saved. */
export function enterScreen(variant: Variant, screen: Size): Pieces {
  return [
    NO_LOCAL_COPY,
    resetModes(["zAPM", "zSSM", "zMBM"], "text shows as it comes, and there is no margin bell"),
    resetModes(
      ["IRM", "ERM", "LNM", "zHDM", "zACM", "zMKM", "zCNM", "zICM", "z8RCM", "zETN"],
      "text replaces, erasing spares labels, no local echo, the primary cursor in view",
    ),
    setModes(
      ["zKPCM", "zWFM", "zWBM", "zSPM", "zAXM"],
      "cursor keys need no Shift, rows wrap, the page never scrolls, XON and XOFF are sent",
    ),
    resize(variant, screen.rows, screen),
    NO_MARGINS,
    LOAD_KEYS,
  ];
}

/** Leaves the page blank, with no form, the cursor at home and the rendition plain. */
export function enterBlockMode(variant: Variant, form: Size): Pieces {
  const screen = screenFor(variant, form);
  const hasMessageRow = screen.rows > pageFor(form).rows;
  return [
    RECOVER,
    LOCK,
    ...enterScreen(variant, screen),
    LOAD_BLOCK_STRINGS,
    resetModes(
      ["GATM", "SRM", "zDDM", "zLTM", "zCSTM", "zGRTM", "zHAM"],
      "the terminal edits the fields, and sends them at once and bare",
    ),
    setModes(
      ["FETM", "TTM", "SATM", "zDBM", "zFSTM"],
      "it sends the whole page with HT before each field, and Backspace erases",
    ),
    selectExtent(EXTENT.area, "insertion stays within a field"),
    ASCII_SETS,
    PLAIN_LOOK,
    erasePage(screen),
    ...hasMessageRow ? [partition([screen.rows, 0, 1], "the last row is for messages")] : [],
  ].map((piece) => ({ ...piece, setup: true }));
}

/** RIS would bring back the operator's own settings, but it restarts the line's interface too. */
export function leaveScreen(variant: Variant): Pieces {
  const page = { rows: POWER_ON.pageRows, cols: POWER_ON.cols };
  return [
    resetModes(
      ["IRM", "FETM", "TTM", "SATM", "zDBM", "zSPM", "zFSTM", "zHAM", "zACM"],
      "undo the modes for forms",
    ),
    resize(variant, page.rows, { ...page, rows: POWER_ON.screenRows }),
    PLAIN_LOOK,
    erasePage(page),
    selectExtent(EXTENT.line, "insertion reaches the end of the line"),
    ASCII_SETS,
    RESTORE_KEYS,
    setModes(["SRM"], "keys go to the host"),
    resetModes(["KAM"], "unlock the keyboard"),
  ];
}
