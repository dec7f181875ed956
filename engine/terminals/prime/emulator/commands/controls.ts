import { BYTE } from "../../../../text/bytes.ts";
import { ALTERNATE, BLOCK_GRAPHICS } from "../characters.ts";
import { writeAtPointer } from "../dsc.ts";
import { lineFeed, newLine } from "../editing.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { print } from "../text.ts";
import { moveAlong, moveToColumn, tab } from "./cursor.ts";
import { control, ignore } from "./declare.ts";

const IGNORED = { state: "ignored" } as const;
const FLOW = { state: "ignored", note: "Flow control is the line's business." } as const;

function isTrapped({ modes, fromKeyboard }: Pt250Terminal): boolean {
  return modes.dataTrap && !fromKeyboard;
}

export const controlCommands = [
  control(BYTE.NUL, "NUL", "Null", (terminal) => {
    if (terminal.dsc?.inStream && !terminal.fromKeyboard) writeAtPointer(terminal, BYTE.NUL);
  }, { note: "Padding, except within DSC data." }),
  control(BYTE.STX, "STX", "Start of transmission", ignore, IGNORED),
  control(BYTE.ETX, "ETX", "End of transmission", ignore, IGNORED),
  control(BYTE.BEL, "BEL", "Bell", (terminal) => terminal.ring()),
  control(BYTE.BS, "BS", "Backspace", (terminal) => moveAlong(terminal, -1)),
  control(BYTE.HT, "HT", "Horizontal tab", (terminal) => {
    if (!isTrapped(terminal) && !terminal.systemLine.holdsCursor) tab(terminal, 1);
  }),
  control(BYTE.LF, "LF", "Line feed", (terminal) => {
    if (terminal.systemLine.holdsCursor) return;
    if (terminal.modes.newLine) newLine(terminal);
    else lineFeed(terminal);
  }),
  control(BYTE.CR, "CR", "Carriage return", (terminal) => {
    if (!isTrapped(terminal)) moveToColumn(terminal, 0);
  }),
  control(BYTE.SO, "SO", "Shift out, to G1", ({ pen }) => void (pen.shiftedOut = true)),
  control(BYTE.SI, "SI", "Shift in, to G0", ({ pen }) => void (pen.shiftedOut = false)),
  control(BYTE.DLE, "DLE", "Break", ignore, FLOW),
  control(BYTE.DC1, "XON", "Resume transmission", ignore, FLOW),
  control(BYTE.DC3, "XOFF", "Suspend transmission", ignore, FLOW),
  control(BYTE.DEL, "DEL", "Delete", (terminal) => {
    const { set } = terminal.pen;
    if (terminal.dsc) terminal.reject("is not valid in DSC mode");
    else if (set === BLOCK_GRAPHICS || set === ALTERNATE) {
      print(terminal, Uint8Array.of(BYTE.DEL), 0, 1);
    }
  }, { note: "A full block in block graphics and `ÿ` in the alternate set; otherwise padding." }),
];
