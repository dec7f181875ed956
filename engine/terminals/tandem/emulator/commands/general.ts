/** The keyboard, the message line, resets, and the controls of the line itself. */
import type { Params } from "../../../../screen/commands.ts";
import { readCount, type Reader } from "../../../../screen/readers.ts";
import { ASCII, BYTE, toBytes } from "../../../../text/bytes.ts";
import { BIAS, TYPED_CHARACTERS, VIDEO_MASK } from "../../protocol.ts";
import { windowOf } from "../display.ts";
import { modeIn } from "../line.ts";
import { STOP_EVENT } from "../response_times.ts";
import { STATUS, type TandemTerminal } from "../terminal.ts";
import { sendFunctionKey } from "../transmit.ts";
import {
  control,
  esc,
  HARDWARE,
  inMode,
  onModels,
  SERIES_6520,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";
import { startMessage } from "./message.ts";
import { print } from "./text.ts";

const MAX_RETURN_STRING = 8;

/** A header is a mode switch, or the echo of a function key. Those of F3 and F4 start alike. */
function readHeader(terminal: TandemTerminal): Reader {
  let header = "";
  let ended = false;
  return (byte) => {
    const one = String.fromCharCode(byte);
    if (ended) {
      const mode = modeIn(header);
      if (mode) terminal.line.switchMode(mode, one);
      return "done";
    }
    ended = byte === BYTE.ETX;
    if (!ended) header = (header + one).slice(0, 2);
    return byte === BYTE.CR ? "done" : "more";
  };
}

function defineReturn(terminal: TandemTerminal, [count = 0]: Params): Reader | undefined {
  return readCount(count - BIAS, (text) => {
    const isBarred = terminal.is6530 && (text.includes(ASCII.NUL) || text.includes(ASCII.ENQ));
    if (text.length > MAX_RETURN_STRING) terminal.report("invalid", "String too long");
    else if (isBarred) terminal.report("invalid", "Return cannot send NUL or ENQ");
    else terminal.returnString = text;
  });
}

/** Leaves the test pattern: every character, then a sample of each video attribute. */
function selfTest(terminal: TandemTerminal): void {
  terminal.reinitialize();
  terminal.locked = terminal.mode === "block";
  terminal.status |= STATUS.selfTestPassed | STATUS.poweredUp;
  const { memory } = windowOf(terminal);
  const sample = toBytes("TEST");
  memory.chars.set(toBytes(TYPED_CHARACTERS));
  for (let video = 0; video <= VIDEO_MASK + 1; video++) {
    const cell = 2 * memory.cols + video * (sample.length + 1);
    memory.setAttribute(cell, video);
    if (video <= VIDEO_MASK) memory.chars.set(sample, cell + 1);
  }
}

/** The 6520 has these in block mode only. */
const keyboardCommands: readonly TandemCommand[] = [
  esc("b", "UNLK", "Unlock keyboard", (terminal) => {
    terminal.locked = terminal.keyboardLatch = false;
    terminal.responseTimes.stop(STOP_EVENT.unlock);
  }),
  esc("c", "LOCK", "Lock keyboard", (terminal) => void (terminal.locked = true)),
  esc("d", "SFK", "Simulate function key", (terminal, [code = 0]) => {
    sendFunctionKey(terminal, String.fromCharCode(code));
  }, { operands: 1 }),
  esc("q", "INIT", "Reinitialize", (terminal) => terminal.reinitialize()),
  esc("@", "WAIT", "Delay one second", () => {}, { state: "ignored" }),
];

const returnCommand = esc("u", "DRK", "Define Return key", defineReturn, { operands: 1 });

export const generalCommands: readonly TandemCommand[] = [
  control(BYTE.BEL, "BEL", "Bell", (terminal) => terminal.bell()),
  control(BYTE.DEL, "DEL", "The last graphic character", (terminal) => {
    print(terminal, Uint8Array.of(BYTE.DEL), 0, 1);
  }),
  esc("o", "MSG", "Write to the message line", startMessage, { syntax: "ESC o … CR" }),
  ...onModels(SERIES_6520, [
    ...inMode("block", keyboardCommands),
    ...inMode("conversational", [returnCommand]),
  ]),
  ...onModels(SERIES_6530, [
    ...keyboardCommands,
    returnCommand,
    control(BYTE.SO, "SO", "Shift out to G1", (terminal) => void (terminal.shiftedOut = true)),
    control(BYTE.SI, "SI", "Shift in to G0", (terminal) => void (terminal.shiftedOut = false)),
  ]),
  ...onModels(HARDWARE, [esc("z", "TEST", "Execute self-test", selfTest)]),
];

export const lineCommands: readonly TandemCommand[] = [
  control(BYTE.NUL, "NUL", "Fill", ({ selected }) => {
    if (selected.em3270) selected.repeat(BYTE.NUL, 1);
  }, { note: "stored on a 3270 page" }),
  control(BYTE.SOH, "SOH", "Mode switch, or the echo of a function key", readHeader, {
    syntax: "SOH …",
  }),
  control(BYTE.STX, "STX", "Start of text", () => {}, { note: "starts a block on a serial line" }),
  control(BYTE.ETX, "ETX", "End of text", ({ mode, options }) => {
    if (mode === "block" && options.line === "telnet") return () => "done";
  }, { note: "on a line in block mode, the LRC follows" }),
  control(BYTE.EOT, "EOT", "End of transmission", () => {}, { note: "abandons a serial block" }),
  control(BYTE.ACK, "ACK", "Acknowledge", () => {}, { note: "accepts a serial block" }),
  control(BYTE.NAK, "NAK", "Negative acknowledge", () => {}, { note: "repeats a serial block" }),
  ...inMode("block", [
    control(BYTE.ENQ, "ENQ", "The host waits for a key", () => {}, {
      state: "ignored",
      note: "a function key is sent at once",
    }),
  ]),
];
