/** The commands that mean the same on every `AnsiDisplay`. A count of 0 means 1. */
import { type Command, commandsFor, type Params } from "../../../screen/commands.ts";
import { BYTE, type ByteString, CSI, toBytes } from "../../../text/bytes.ts";
import { type Charset, LINE_DRAWING, UNITED_KINGDOM, US } from "./charsets.ts";
import type { AnsiDisplay } from "./display.ts";
import { MEDIA_COPY, readMediaCopy } from "./media_copy.ts";

const { control, esc, csi } = commandsFor<AnsiDisplay>();

const TO_END = 0, TO_START = 1, ALL = 2;
const REPORT_STATUS = 5, REPORT_CURSOR = 6;

export function countOf(params: Params): number {
  return params[0] || 1;
}

export const controlCommands: readonly Command<AnsiDisplay>[] = [
  control(BYTE.BEL, "BEL", "Bell", (display) => display.options.onBell?.()),
  control(BYTE.BS, "BS", "Backspace", (display) => display.place(display.row, display.col - 1)),
  control(BYTE.HT, "HT", "Horizontal tab", (display) => display.tab(1)),
  control(BYTE.CR, "CR", "Carriage return", (display) => display.place(display.row, 0)),
  control(BYTE.SO, "SO", "Shift out: use G1", (display) => void (display.shifted = true)),
  control(BYTE.SI, "SI", "Shift in: use G0", (display) => void (display.shifted = false)),
];

const address = (display: AnsiDisplay, params: Params): void =>
  display.address(params[0] ?? 1, params[1] ?? 1);

const moveRight = (display: AnsiDisplay, cols: number): void =>
  display.place(display.row, display.col + cols);

export const cursorCommands: readonly Command<AnsiDisplay>[] = [
  csi("A", "CUU", "Cursor up", (display, params) => display.moveDown(-countOf(params))),
  csi("B", "CUD", "Cursor down", (display, params) => display.moveDown(countOf(params))),
  csi("C", "CUF", "Cursor right", (display, params) => moveRight(display, countOf(params))),
  csi("D", "CUB", "Cursor left", (display, params) => moveRight(display, -countOf(params))),
  csi("H", "CUP", "Cursor position", address),
  csi("f", "HVP", "Cursor position", address),
  csi("Z", "CBT", "Back tab", (display, params) => display.tab(-countOf(params))),
  esc("D", "IND", "Index", (display) => display.index(1)),
  esc("M", "RI", "Reverse index", (display) => display.index(-1)),
  esc("E", "NEL", "New line", (display) => display.newLine()),
  esc("7", "SC", "Save the cursor and attributes", (display) => display.save()),
  esc("8", "RC", "Restore the cursor and attributes", (display) => display.restore()),
  csi("r", "STBM", "Set the scrolling region", (display, params) => {
    const top = (params[0] || 1) - 1;
    const bottom = Math.min(params[1] || display.rows, display.rows) - 1;
    if (top < bottom) {
      display.top = top;
      display.bottom = bottom;
    } else display.report("invalid", "A scrolling region needs two rows or more");
    display.address(1, 1);
  }),
];

export const editCommands: readonly Command<AnsiDisplay>[] = [
  csi("J", "ED", "Erase in the screen", (display, params) => {
    const part = params[0] ?? TO_END;
    if (part === ALL) display.eraseRows(0, display.rows);
    else if (part < ALL) display.eraseFromCursor(part === TO_END ? 1 : -1);
    else display.report("invalid", `There is no erasure ${part}`);
  }),
  csi("K", "EL", "Erase in the line", (display, params) => {
    const part = params[0] ?? TO_END;
    const { col, cols } = display;
    if (part > ALL) return display.report("invalid", `There is no erasure ${part}`);
    display.eraseColumns(part === TO_END ? col : 0, part === TO_START ? col + 1 : cols);
  }),
  csi("L", "IL", "Insert lines", (display, params) => display.shiftRows(countOf(params))),
  csi("M", "DL", "Delete lines", (display, params) => display.shiftRows(-countOf(params))),
  csi("@", "ICH", "Insert characters", (display, params) => display.shiftChars(countOf(params))),
  csi("P", "DCH", "Delete characters", (display, params) => display.shiftChars(-countOf(params))),
];

export const scrollCommands: readonly Command<AnsiDisplay>[] = [
  csi("S", "SU", "Scroll up", (display, params) => display.scroll(display.top, -countOf(params))),
  csi("T", "SD", "Scroll down", (display, params) => display.scroll(display.top, countOf(params))),
];

export const statusCommand: Command<AnsiDisplay> = csi(
  "n",
  "DSR",
  "Report the status (5) or the cursor's position (6)",
  (display, [request = 0]) => {
    if (request === REPORT_STATUS) display.send(`${CSI}0n`);
    else if (request === REPORT_CURSOR) {
      display.send(`${CSI}${display.row + 1};${display.col + 1}R`);
    } else display.report("invalid", `There is no status request ${request}`);
  },
);

export const mediaCopyCommand: Command<AnsiDisplay> = csi(
  "i",
  "MC",
  "Pass text to the printer (5), until 4",
  (display, [request = 0]) => {
    const print = (bytes: ByteString): void => display.options.onPrint?.(toBytes(bytes));
    if (request === MEDIA_COPY.on) return readMediaCopy(print);
    if (request !== MEDIA_COPY.off) display.report("invalid", `There is no media copy ${request}`);
  },
  { state: "partial", note: "the screen itself is not printed" },
);

export const eraseCharactersCommand: Command<AnsiDisplay> = csi(
  "X",
  "ECH",
  "Erase characters",
  (display, params) => display.eraseColumns(display.col, display.col + countOf(params)),
);

const lineFeed = (display: AnsiDisplay): void => display.index(1);

/** For a terminal on which a line feed always keeps its column. */
export const lineFeedCommands: readonly Command<AnsiDisplay>[] = [
  control(BYTE.LF, "LF", "Line feed", lineFeed),
  control(BYTE.VT, "VT", "Line feed", lineFeed),
  control(BYTE.FF, "FF", "Line feed", lineFeed),
];

/** The two commands that put a character set in G0 and in G1. */
export function designations(final: string, name: string, set: Charset): Command<AnsiDisplay>[] {
  return [
    esc(`(${final}`, "SCS", `G0 is ${name}`, (display) => void (display.g0 = set)),
    esc(`)${final}`, "SCS", `G1 is ${name}`, (display) => void (display.g1 = set)),
  ];
}

export const charsetCommands: readonly Command<AnsiDisplay>[] = [
  ...designations("B", "United States ASCII", US),
  ...designations("A", "the United Kingdom set", UNITED_KINGDOM),
  ...designations("0", "the line-drawing set", LINE_DRAWING),
];

/** What setting and resetting each mode does, by its number. */
export type Modes<T> = Readonly<Record<number, (terminal: T, on: boolean) => void>>;

export function setModes<T extends AnsiDisplay>(
  terminal: T,
  modes: Modes<T>,
  params: Params,
  on: boolean,
): void {
  for (const mode of params) {
    if (mode !== undefined && mode in modes) modes[mode](terminal, on);
    else terminal.report("unknown", `There is no mode ${mode ?? 0}`);
  }
}
