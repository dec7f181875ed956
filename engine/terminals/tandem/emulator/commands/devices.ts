/** Printers, and the commands that would reach the user's machine, which are read and refused. */
import type { CommandOptions, Handler, Params } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { ASCII, BYTE, type ByteString } from "../../../../text/bytes.ts";
import { pairOf } from "../configuration.ts";
import { FORM_FEEDS, LINE_ENDS } from "../printer.ts";
import type { TandemTerminal } from "../terminal.ts";
import {
  esc,
  extended,
  onModels,
  ranged,
  readLine,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";

const REFUSED: CommandOptions = { state: "refused" };
const ANSWERED_EMPTY: CommandOptions = { state: "refused", note: "answers with empty strings" };
const FIRST_AUX_DEVICE = "T2";
const ACCESS_DENIED = "%%";
const SECURITY_VIOLATION = "$~   ";
const STRING_PARAMETERS = 7;
const LAUNCH_PARAMETERS = 6;

function refuse(terminal: TandemTerminal, deed: string, answer?: ByteString): void {
  terminal.report("refused", `A host may not ${deed}`);
  if (answer) terminal.line.sendHeader(answer);
}

/** Reads to the end of the line, so that nothing in it shows or is obeyed. */
function refuseLine(deed: string, answer?: ByteString): Handler<TandemTerminal> {
  return (terminal) => readLine(() => refuse(terminal, deed, answer));
}

function refuseStrings(count: number): Handler<TandemTerminal> {
  return (terminal, [which]) => {
    const strings = ranged(which, count, 0) ? 1 : count;
    refuse(terminal, "read the machine's settings", `(${ASCII.DC2.repeat(strings)}`);
  };
}

function refuseDirectory(terminal: TandemTerminal): Reader {
  return (byte) => {
    const drive = /[A-Z]/.exec(String.fromCharCode(byte))?.[0] ?? "C";
    refuse(terminal, "read a directory's name", `'${drive}${ASCII.DC2}${ASCII.DC2}`);
    return "done";
  };
}

function passThrough(terminal: TandemTerminal, [, terminator = 0]: Params): Reader {
  const end = terminator >= BYTE.ETX && terminator <= BYTE.DEL ? terminator : BYTE.DC2;
  return (byte) => {
    if (byte === end) return "done";
    terminal.print(String.fromCharCode(byte));
    return "more";
  };
}

function configureDevice(terminal: TandemTerminal, text: ByteString): void {
  const [settings, ...name] = text.split("I");
  if (name.length > 0) refuse(terminal, "name a file as the printer");
  if (!settings.replaceAll(" ", "").startsWith(FIRST_AUX_DEVICE)) return;
  for (const [, code, digits] of settings.matchAll(/([GH]) *(\d+)/g)) {
    const value = Number(digits);
    if (code === "G" && value < FORM_FEEDS.length) terminal.printer.formFeed = value;
    if (code === "H" && value < LINE_ENDS.length) terminal.printer.lineEnd = value;
  }
}

function reportDevice({ line, printer }: TandemTerminal, [letter = 0, number = 0]: Params): void {
  const isPrinter = String.fromCharCode(letter, number) === FIRST_AUX_DEVICE;
  const settings = pairOf("G", printer.formFeed) + pairOf("H", printer.lineEnd);
  line.sendHeader(`!${isPrinter ? settings : ""}I`);
}

export const deviceCommands: readonly TandemCommand[] = [
  esc("f", "DISC", "Disconnect modem", (terminal) => refuse(terminal, "hang up"), REFUSED),

  ...onModels(SERIES_6530, [
    extended("O", "AUX", "Write to an auxiliary device", passThrough, {
      note: "both devices are the printer",
    }),
    esc("x", "SDC", "Set device configuration", (terminal) => {
      return readLine((text) => configureDevice(terminal, text));
    }, { syntax: "ESC x … CR", state: "partial", note: "a device name is refused" }),
    esc("y", "RDC", "Read device configuration", reportDevice, {
      operands: 2,
      note: "the device name is empty",
    }),
    esc("{", "WF", "Write to file or device", refuseLine("write a file"), REFUSED),
    esc("}", "WRF", "Write and read a file or device", refuseLine("use a file", ACCESS_DENIED), {
      ...REFUSED,
      note: "answers that access is denied",
    }),
    extended("V", "EXEC", "Run a program", refuseLine("run a program"), REFUSED),
    extended("W", "RXC", "Report a program's return code", ({ line }) => {
      line.sendHeader(SECURITY_VIOLATION);
    }, { note: "always a security violation" }),
    extended("c", "SSP", "Set string parameters", refuseLine("store start-up commands"), REFUSED),
    extended(
      "d",
      "RSP",
      "Read string parameters",
      refuseStrings(STRING_PARAMETERS),
      ANSWERED_EMPTY,
    ),
    extended(
      "g",
      "RLP",
      "Read launch parameters",
      refuseStrings(LAUNCH_PARAMETERS),
      ANSWERED_EMPTY,
    ),
    extended("e", "GMN", "Get machine name", (terminal) => {
      refuse(terminal, "read the machine's name", "&");
    }, ANSWERED_EMPTY),
    extended("f", "GCD", "Get current directory", refuseDirectory, ANSWERED_EMPTY),
    extended("z", "QUIT", "Terminate the emulator", (terminal) => {
      refuse(terminal, "end the terminal");
    }, REFUSED),
    esc("k", "TIME", "Set the PC's timer", (terminal) => refuse(terminal, "set the clock"), {
      ...REFUSED,
      note: "the guide gives no format",
    }),
  ]),

  ...onModels(["TS530"], [
    esc("Y", "RIR", "Read IR data", () => {}, { state: "ignored", note: "for the factory" }),
    esc("Z", "WIR", "Write IR data", () => {}, { state: "ignored", note: "for the factory" }),
  ]),
];
