/** The PC's colour map and palette. The TS530 takes the same commands, and ignores them. */
import type { Params } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { BLINK, DIM, REVERSE, UNDERLINE } from "../../../../look.ts";
import { hex } from "../../../../text/bytes.ts";
import { lookOfVideoBits, REGISTER_COLORS, VIDEO_MASK } from "../../protocol.ts";
import type { TandemTerminal } from "../terminal.ts";
import {
  extended,
  inMode,
  onModels,
  ranged,
  readHex,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";

const MAP_ENTRIES = VIDEO_MASK + 1;
/** The parts of a map entry, which is a PC's attribute byte. */
const ENTRY = { bright: 0x08, backgroundShift: 4, blink: 0x80 };
/** What a VGA's sixteen palette registers hold at first. */
const DEFAULT_PALETTE = [0, 1, 2, 3, 4, 5, 0x14, 7, 0x38, 0x39, 0x3a, 0x3b, 0x3c, 0x3d, 0x3e, 0x3f];
const RESET = 1;

/** White on blue, and brown for underscore. */
function defaultEntry(video: number): number {
  const look = lookOfVideoBits(video);
  const ink = REGISTER_COLORS.indexOf(look & UNDERLINE ? "yellow" : "white");
  const paper = REGISTER_COLORS.indexOf("blue");
  const [foreground, background] = look & REVERSE ? [paper, ink] : [ink, paper];
  return foreground | background << ENTRY.backgroundShift | (look & DIM ? 0 : ENTRY.bright) |
    (look & BLINK ? ENTRY.blink : 0);
}

function readEntries(
  terminal: TandemTerminal,
  table: Map<number, number>,
  first: number,
  last: number,
): Reader | undefined {
  return readHex(terminal, last - first + 1, (entries) => {
    entries.forEach((entry, i) => table.set(first + i, entry));
  });
}

function setMap(terminal: TandemTerminal, [action, from, to]: Params): Reader | void {
  if (action === RESET) return terminal.colorMap.clear();
  const [first, last] = [ranged(from, MAP_ENTRIES, 1), ranged(to, MAP_ENTRIES, MAP_ENTRIES)];
  return readEntries(terminal, terminal.colorMap, first - 1, last - 1);
}

function setPalette(terminal: TandemTerminal, [action, first = 0, last]: Params): Reader | void {
  if (action === RESET) return terminal.palette.clear();
  const most = DEFAULT_PALETTE.length - 1;
  return readEntries(terminal, terminal.palette, first, Math.min(last ?? most, most));
}

function reportMap({ profile, line, colorMap }: TandemTerminal): void {
  const entries = Array.from({ length: MAP_ENTRIES }, (_, i) => colorMap.get(i) ?? defaultEntry(i));
  if (profile.hasColor) line.sendHeader(`0${entries.map(hex).join("")}`);
}

function reportPalette({ profile, line, palette }: TandemTerminal): void {
  const pairs = DEFAULT_PALETTE.map((value, i) => hex(i) + hex(palette.get(i) ?? value));
  if (profile.hasColor) line.sendHeader(`1${hex(pairs.length)}${pairs.join("")}`);
}

export const colorCommands: readonly TandemCommand[] = onModels(SERIES_6530, [
  extended("q", "SCM", "Set or reset colour map", setMap, {
    note: "entries that the host sets show under enhanced colour",
  }),
  extended("v", "RCM", "Read colour map", reportMap),
  extended("t", "SCC", "Set colour configuration", setPalette, { state: "stored" }),
  extended("u", "RCC", "Read colour configuration", reportPalette),
  ...inMode("block", [
    extended("x", "SEC", "Set enhanced colour", (terminal, [on]) => {
      terminal.enhancedColor = on === 1 && terminal.profile.hasColor;
    }),
  ]),
]);
