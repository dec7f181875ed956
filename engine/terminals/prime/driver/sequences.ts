/** The commands that the driver sends, each with the reason for it. */
import type { Size } from "../../../form/schema.ts";
import { ASCII, CSI } from "../../../text/bytes.ts";
import type { Piece, Pieces } from "../../pieces.ts";

const { ESC, SI } = ASCII;

export interface Screen extends Size {
  /** The argument of Set Display Size. */
  readonly number: number;
}

/** 80 by 25 is left out: it has no line for messages, and a form of that size fits 132 by 27. */
export const SCREENS: readonly Screen[] = [
  { rows: 24, cols: 80, number: 1 },
  { rows: 27, cols: 132, number: 3 },
  { rows: 48, cols: 80, number: 2 },
];

const [USUAL_SCREEN, WIDE_SCREEN] = SCREENS;

export function screenFor({ rows, cols }: Size): Screen {
  return SCREENS.find((screen) => rows <= screen.rows && cols <= screen.cols) ?? WIDE_SCREEN;
}

/** Whether the screen is a window on a taller memory. */
export function scrolls(screen: Screen): boolean {
  return screen.rows > WIDE_SCREEN.rows;
}

const MODE = {
  insert: "4",
  eraseProtected: "6",
  ignoreSelection: "17",
  autoLineFeed: ">1",
  block: ">2",
  logicalAttributes: ">3",
  sendLine: ">4",
  modifiedOnly: ">6",
  spacePad: ">7",
  screenWrap: ">8",
  truncate: ">9",
  visualLock: ">12",
  dataTrap: ">14",
  notifyHost: ">16",
  sendTabs: ">17",
  softLockOption: ">19",
  e2: ">21",
  dosMerge: ">25",
} as const;

type Mode = keyof typeof MODE;

export function setModes(modes: readonly Mode[], note: string): Piece {
  return { bytes: `${CSI}${modes.map((mode) => MODE[mode]).join(";")}h`, note };
}

export function resetModes(modes: readonly Mode[], note: string): Piece {
  return { bytes: `${CSI}${modes.map((mode) => MODE[mode]).join(";")}l`, note };
}

export const LOCK: Piece = { bytes: `${ESC}\``, note: "lock the keyboard" };
export const UNLOCK: Piece = { bytes: `${ESC}b`, note: "unlock the keyboard" };
export const CLEAR: Piece = { bytes: `${ESC}?`, note: "clear the screen and protect all of it" };
export const HOME: Piece = { bytes: `${ESC}$B`, note: "move to row 1, column 1" };
export const SAVE_CURSOR: Piece = { bytes: `${ESC}$O`, note: "save the operator's cursor" };
export const RESTORE_CURSOR: Piece = { bytes: `${ESC}$Q`, note: "restore the operator's cursor" };
export const RESET_TAGS: Piece = { bytes: `${ESC}$J`, note: "mark every field unchanged" };
export const EMPTY_FIELDS: Piece = { bytes: `${CSI}2J`, note: "empty every input field" };
export const ERASE_REST: Piece = { bytes: `${CSI}O`, note: "erase the rest of the field" };
export const START_PROTECTED: Piece = { bytes: `${ESC}V`, note: "make one area from here" };
export const END_PROTECTED: Piece = { bytes: `${ESC}W`, note: "to here" };
export const SEND_BLOCK: Piece = { bytes: `${ESC}5`, note: "ask for the changed fields" };
export const ASK_CURSOR: Piece = { bytes: `${CSI}6n`, note: "ask where the cursor is" };
export const OPEN_MESSAGE: Piece = { bytes: `${ESC}$V`, note: "write on a blank system line" };
export const CLOSE_MESSAGE: Piece = { bytes: `${ESC}$U`, note: "come back from the system line" };
export const NO_MESSAGE: Piece = { bytes: `${ESC}$T`, note: "show the status line" };
export const START_PRINTING: Piece = { bytes: `${CSI}5i`, note: "what follows is for the printer" };
export const END_PRINTING: Piece = { bytes: `${CSI}4i`, note: "end any copying to the printer" };

export const G0_STANDARD = `${ESC}$0`;
export const G1_ALTERNATE = `${ESC}$3`;
const PLAIN_VIDEO: Piece = { bytes: `${CSI}m`, note: "plain video" };
export const SOFT_UNLOCK: Piece = { bytes: `${ESC}$G`, note: "end any soft lock" };

export function setSize({ rows, cols, number }: Screen): Piece {
  return { bytes: `${CSI}${number}N`, note: `${rows} rows of ${cols} columns`, setup: true };
}

/** Sets all that the driver relies on, whatever the last program left. */
export function enter(screen: Screen): Pieces {
  const lines = scrolls(screen) ? USUAL_SCREEN.rows : screen.rows;
  return [
    END_PRINTING,
    LOCK,
    NO_MESSAGE,
    { bytes: `${ESC}:${ESC}\\`, note: "erase any old error message" },
    setModes(
      ["block", "autoLineFeed", "modifiedOnly", "spacePad", "screenWrap", "ignoreSelection"],
      "block mode; Return goes to the next row; send changed fields, less trailing spaces; never scroll",
    ),
    resetModes(
      [
        "sendLine",
        "sendTabs",
        "truncate",
        "dataTrap",
        "notifyHost",
        "softLockOption",
        "e2",
        "eraseProtected",
        "dosMerge",
      ],
      "send the page, with addresses; wrap lines; no lock after a slip; erase only fields",
    ),
    setSize(screen),
    { bytes: `${CSI}1;${lines}y`, note: "unlock any locked lines" },
    { bytes: `${ESC}$P`, note: "unblank the screen" },
    { bytes: `${CSI}3Q`, note: "insert and delete within a field" },
    { bytes: G0_STANDARD, note: "ASCII in G0" },
    { bytes: G1_ALTERNATE, note: "accented letters in G1" },
    { bytes: SI, note: "use G0" },
    { bytes: `${ESC}$W`, note: "keep the cursor in view" },
    { bytes: `${ESC}$R`, note: "show the cursor" },
    PLAIN_VIDEO,
  ].map((piece) => ({ ...piece, setup: true }));
}

/** Gives back the terminal in its state at power-on. */
export function leave(screen: Screen): Pieces {
  return [
    NO_MESSAGE,
    resetModes(
      ["logicalAttributes", "visualLock", "block", "autoLineFeed", "screenWrap", "insert"],
      "character mode, with no fields",
    ),
    setModes(["sendTabs"], "send tabs again"),
    { bytes: `${CSI}Q`, note: "insert and delete within the display" },
    ...screen === USUAL_SCREEN ? [] : [setSize(USUAL_SCREEN)],
    { ...CLEAR, note: "clear the screen" },
    SOFT_UNLOCK,
    UNLOCK,
  ];
}
