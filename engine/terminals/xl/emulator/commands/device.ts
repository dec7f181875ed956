import type { Params } from "../../../../screen/commands.ts";
import { BYTE, CSI } from "../../../../text/bytes.ts";
import { STRING } from "../../codes.ts";
import { primaryOrigin } from "../motion.ts";
import { inXlFormat, OLDER_STRING } from "../older_strings.ts";
import type { XlTerminal } from "../terminal.ts";
import { badParameter, control, csi, esc } from "./declare.ts";

const READY = 0, BUSY = 1, ASK_STATUS = 5, ASK_CURSOR = 6;
const XL_STRING = ">";

/** Printing takes no time here, so the terminal is never busy. */
function statusReport(terminal: XlTerminal, [what = READY]: Params, ready: string): void {
  if (what === ASK_STATUS) terminal.send(`${CSI}${ready}n`);
  else if (what === ASK_CURSOR) {
    const { row, col } = terminal.registers.primary;
    const place = [Math.max(0, row - primaryOrigin(terminal)), col];
    terminal.send(`${CSI}${place.map((at) => `${at + 1}`.padStart(2, "0")).join(";")}R`);
  } else if (what > BUSY) badParameter(terminal, "DSR", what);
}

function endString(terminal: XlTerminal): void {
  const text = terminal.registers.deviceString;
  terminal.registers.deviceString = undefined;
  if (text === undefined) return;
  if (text[0] !== XL_STRING && text[0] !== OLDER_STRING) {
    return terminal.report("unknown", "A device control string that loads no key");
  }
  const source = text[0] === XL_STRING ? text.slice(1) : inXlFormat(text);
  for (const fault of terminal.strings.load(source)) terminal.report("refused", fault);
}

export const deviceControls = [
  control(BYTE.NUL, "NUL", "Padding", () => {}),
  control(BYTE.BEL, "BEL", "Bell", (terminal) => terminal.bell()),
  control(BYTE.ENQ, "ENQ", "Enquiry", (terminal) => terminal.perform(STRING.ENQ)),
];

export const deviceCommands = [
  csi("c", "DA", "Device attributes", (terminal, [what]) => {
    if (!what) terminal.perform(STRING.DA);
  }),
  csi("n", "DSR", "Device status report", (terminal, params) => {
    statusReport(terminal, params, `${READY}`);
  }),
  csi(">n", "DSR", "Device status report, once printing ends", (terminal, params) => {
    statusReport(terminal, params, "");
  }),
  csi("R", "CPR", "Cursor position report", () => {}, { note: "Sent in answer to DSR 6." }),
  esc("P", "DCS", "Device control string", ({ registers }) => void (registers.deviceString = ""), {
    note: "Takes the older key strings that start with a backquote too, but not those with p.",
  }),
  esc("\\", "ST", "String terminator", endString),
];
