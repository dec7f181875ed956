/** Attributes of characters and of lines, and the character sets. */
import { BLINK, BOLD, INVISIBLE, type Look, PLAIN, REVERSE, UNDERLINE } from "../../../../look.ts";
import { type Command, commandsFor, type Params } from "../../../../screen/commands.ts";
import type { ScreenRow } from "../../../../screen/emulator.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { charset } from "../../../ansi/emulator/charsets.ts";
import { charsetCommands, designations } from "../../../ansi/emulator/commands.ts";
import type { Att610 } from "../terminal.ts";

const { esc, csi } = commandsFor<Att610>();

const NORMAL = 0;
const ATTRIBUTES: Readonly<Record<number, Look>> = {
  1: BOLD,
  2: BOLD,
  4: UNDERLINE,
  5: BLINK,
  7: REVERSE,
  8: INVISIBLE,
};
/** Each of these replaces the other. */
const INTENSITIES = BOLD | INVISIBLE;

const SECURITIES = charset("!@^*_][", "⅛¼⅜½⅝¾⅞");

const GRAPHICS = String.fromCharCode(...Array(BYTE.DEL).keys()).slice(BYTE.SP + 1);
const MOSAIC = charset(GRAPHICS, "▒".repeat(GRAPHICS.length));

function selectRendition(terminal: Att610, params: Params): void {
  if (params.length === 0) terminal.look = PLAIN;
  for (let i = 0; i < params.length; i++) {
    const code = params[i];
    const attribute = ATTRIBUTES[code ?? NORMAL];
    if (!code) terminal.look = PLAIN;
    else if (attribute & INTENSITIES) terminal.look = terminal.look & ~INTENSITIES | attribute;
    else if (attribute) terminal.look |= attribute;
    else terminal.report("unknown", `There is no attribute ${code}`);
  }
}

function scaling(scale: ScreenRow["scale"]): (terminal: Att610) => void {
  return (terminal) => {
    terminal.scaleRow(scale);
    terminal.eraseColumns(terminal.width, terminal.cols);
    terminal.place(terminal.row, terminal.col);
  };
}

function alignmentTest(terminal: Att610): void {
  terminal.eraseRows(0, terminal.rows);
  terminal.grid.fill(0, terminal.rows * terminal.cols, PLAIN, "E".charCodeAt(0));
  terminal.address(1, 1);
}

export const lookCommands: readonly Command<Att610>[] = [
  csi("m", "SGR", "Set character attributes", selectRendition, { note: "2 is bold, as is 1" }),
  esc("#3", "DHL", "Top half of a double-high line", scaling("top")),
  esc("#4", "DHL", "Bottom half of a double-high line", scaling("bottom")),
  esc("#5", "SWL", "Single-wide line", scaling(undefined)),
  esc("#6", "DWL", "Double-wide line", scaling("wide")),
  esc("#8", "ALN", "Alignment test", alignmentTest),
  ...charsetCommands,
  ...designations("1", "the securities set", SECURITIES),
  ...designations("}", "the mosaic set", MOSAIC).map((command) => ({
    ...command,
    state: "partial" as const,
    note: "the manual's table is lost, so every mosaic shows as ▒",
  })),
];
