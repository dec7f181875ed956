/** Modes, reports and the keyboard's locks. */
import type { CommandInfo, Handler } from "../../../../screen/commands.ts";
import { MAX_PARAMS } from "../../../../screen/param_list.ts";
import { readString } from "../../../../screen/readers.ts";
import { ASCII, BYTE, type ByteString, CSI } from "../../../../text/bytes.ts";
import { argumentAt, spellArgument } from "../arguments.ts";
import { loadKeyboardTable } from "../keyboard_table.ts";
import { MODE_BY_ARGUMENT, MODES } from "../modes.ts";
import { applyStateString, stateString } from "../state_string.ts";
import { switchMode } from "../switch_mode.ts";
import { NOTICE, type Pt250Terminal } from "../terminal.ts";
import { positionReport } from "../transmit.ts";
import { csi, esc, ignore, OUT_OF_RANGE, readText, TO_HOST } from "./declare.ts";
import { obstacleTo } from "./needs.ts";

const DEVICE_TYPE = 10;
const STATUS = { ready: 0, askStatus: 5, askPosition: 6 } as const;
/** The columns of the system line, from 0, that hold a 3270's reason for waiting. */
const DSC_WAIT_MESSAGE = { start: 7, end: 59 };
/** The parser takes these for `>`, and `ESC [?25h` is another terminal's mode, not DOS Merge. */
const FOREIGN_MARKER = /[<=?]/;

const switchModes = (on: boolean): Handler<Pt250Terminal> => (terminal, params, marked) => {
  if (marked && FOREIGN_MARKER.test(terminal.sequence())) return terminal.reject(OUT_OF_RANGE);
  const hadRules = terminal.modes.logicalAttributes;
  for (let index = 0; index < params.length; index++) {
    const mode = MODE_BY_ARGUMENT.get(argumentAt(params, marked, index));
    if (!mode) terminal.reject(OUT_OF_RANGE);
    else if (mode === "dsc" && terminal.modes.dsc === on) {
      terminal.reject("leaves DSC mode as it is");
    } else if (!switchMode(terminal, mode, on)) {
      terminal.report("changes a mode that DSC mode or the system line fixes");
    }
  }
  const { logicalAttributes, block } = terminal.modes;
  if (on && logicalAttributes && !hadRules && !block) {
    terminal.reject("has no effect until block mode");
  }
};

const reportStatus: Handler<Pt250Terminal> = (terminal, [request = STATUS.ready]) => {
  if (request === STATUS.askStatus) return terminal.send(`${CSI}${STATUS.ready}n`);
  if (request === STATUS.ready) return;
  const reason = request === STATUS.askPosition ? obstacleTo("onDisplay", terminal) : OUT_OF_RANGE;
  if (reason) terminal.reject(reason);
  else terminal.send(positionReport(terminal, terminal.cursor.cell));
};

function controlDevice(terminal: Pt250Terminal, text: ByteString): void {
  if (text === "") terminal.send(stateString(terminal));
  else if (!applyStateString(terminal, text)) terminal.reject("ends a malformed state string");
}

function softUnlock({ status }: Pt250Terminal): void {
  status.softLock = false;
  status.fault = "";
}

export const deviceCommands = [
  csi("h", "SM", "Set mode", switchModes(true), { most: MAX_PARAMS }),
  csi("l", "RM", "Reset mode", switchModes(false), { most: MAX_PARAMS }),
  csi("c", "DA", "Device attributes", (terminal, [argument]) => {
    if (!argument) terminal.send(`${CSI}${DEVICE_TYPE}c`);
  }),
  csi("n", "DSR", "Device status report", reportStatus),
  esc("P", "DCS", "Device control string", (t) => readText(t, (text) => controlDevice(t, text)), {
    syntax: "ESC P … ESC \\",
    note: "Bits for the hardware are stored and reported. The terminal stays online.",
  }),
  esc("\\", "ST", "String terminator", ({ settings }) => {
    const act = settings.atTerminator;
    settings.atTerminator = undefined;
    act?.();
  }),
  esc("c", "RIS", "Reset to initial state", (terminal) => {
    terminal.send(ASCII.DLE);
    if (terminal.modes.notifyHost) terminal.sendNotice(NOTICE.reset);
    terminal.reset();
  }),
  esc("]", "OSC", "Operating system command", (terminal) => readText(terminal, ignore), {
    ...TO_HOST,
    syntax: "ESC ] … ESC \\",
  }),
];

export const keyboardCommands = [
  esc("`", "DMI", "Disable manual input", ({ status }) => void (status.hardLock = true), {
    needs: ["fromHost"],
  }),
  esc("b", "EMI", "Enable manual input", (terminal) => {
    terminal.status.hardLock = false;
    if (terminal.dsc) softUnlock(terminal);
  }),
  esc("$F", "SKL", "Soft keyboard lock", ({ status }) => void (status.softLock = true)),
  esc("$G", "SKU", "Soft keyboard unlock", (terminal) => {
    const { start, end } = DSC_WAIT_MESSAGE;
    softUnlock(terminal);
    if (terminal.dsc) terminal.systemLine.chars.fill(BYTE.SP, start, end);
  }),
  esc("$H", "EKD", "Escape key disable", ({ status }) => void (status.escapeKeyDisabled = true)),
  esc("$I", "EKE", "Escape key enable", ({ status }) => void (status.escapeKeyDisabled = false)),
  esc("<", "LKT", "Load keyboard table", (t) => readString((text) => loadKeyboardTable(t, text)), {
    syntax: "ESC < … ESC \\",
    state: "partial",
    note: "Only Home and Scroll Lock can change, since the figure that numbers the keys is lost.",
  }),
  esc("_", "APC", "Application program command", (terminal) => readText(terminal, ignore), {
    ...TO_HOST,
    syntax: "ESC _ … ESC \\",
  }),
  esc("N", "SS2", "Single shift two", ignore, { ...TO_HOST, operands: 1 }),
  esc("O", "SS3", "Single shift three", ignore, { ...TO_HOST, operands: 1 }),
  esc("S", "STS", "Set transmit state", ignore, TO_HOST),
  esc("=", "SPD", "Set page dump", ignore, TO_HOST),
];

/** The arguments of Set Mode and Reset Mode, as rows for the docs. */
export const modeRows: readonly CommandInfo[] = MODES.map((
  [, { argument, title, initial, state = "full" }],
) => ({
  syntax: `ESC [ ${spellArgument(argument)} h`,
  mnemonic: "SM",
  title: `${title} mode`,
  state,
  note: initial ? "Set at power-on." : undefined,
}));
