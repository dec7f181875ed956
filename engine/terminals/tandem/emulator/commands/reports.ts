/** Status, configuration and response times. */
import type { Params } from "../../../../screen/commands.ts";
import { ASCII } from "../../../../text/bytes.ts";
import { CELLS } from "../../protocol.ts";
import { configure, describeConfiguration } from "../configuration.ts";
import { MAX_BUCKETS, MAX_COUNT, ResponseTimes, STOP_EVENT } from "../response_times.ts";
import { STATUS, type TandemTerminal } from "../terminal.ts";
import { esc, extended, onModels, readLine, SERIES_6530, type TandemCommand } from "./declare.ts";

const TERMINAL_IDS = { "6520": "C", "6530": "F" };
const REVISION = "C00";
/** Numbers in a status report travel six bits to a byte, with this added. */
const SIX_BITS = 0x40;
const ID_BYTES = 4;

function reportStatus(terminal: TandemTerminal): void {
  const numbers = [terminal.pageCount, Math.floor(CELLS / SIX_BITS), CELLS % SIX_BITS];
  const memory = terminal.mode === "block" ? numbers.map((number) => SIX_BITS + number) : [];
  const identity = TERMINAL_IDS[terminal.profile.series] + REVISION[0];
  const status = String.fromCharCode(terminal.status);
  terminal.status &= ~STATUS.poweredUp;
  terminal.line.sendHeader(`?${status}${identity}${String.fromCharCode(...memory)}`);
}

function controlTiming(
  terminal: TandemTerminal,
  [event = 0, buckets = 0, ...bounds]: Params,
): void {
  const partitions = bounds.map((bound) => bound ?? Infinity);
  const valid = Object.values<number>(STOP_EVENT).includes(event) && buckets <= MAX_BUCKETS &&
    partitions.length === buckets - 1 &&
    partitions.every((bound, i) => bound <= MAX_COUNT && bound > (partitions[i - 1] ?? -1));
  if (!valid) return terminal.report("invalid", "Faulty response time controls");
  terminal.responseTimes = new ResponseTimes(event, partitions);
  terminal.timesResponses = true;
}

function uploadTiming(terminal: TandemTerminal, id: Params): void {
  if (id.length !== ID_BYTES || id.some((byte = Infinity) => byte > 0xff)) {
    return terminal.report("invalid", "Faulty response time tag");
  }
  const data = `${id.join(";")};${terminal.responseTimes.report()}`;
  if (terminal.mode === "block") terminal.line.sendText(data);
  else terminal.line.sendRaw(data + ASCII.CR);
}

export const reportCommands: readonly TandemCommand[] = [
  esc("^", "RTS", "Read terminal status", reportStatus),

  ...onModels(SERIES_6530, [
    esc("_", "RRL", "Read full revision level", ({ line }) => {
      line.sendHeader(`#${REVISION}T0${REVISION}`);
    }),
    esc("?", "RTC", "Read terminal configuration", ({ line, configuration, profile }) => {
      line.sendHeader(`!${describeConfiguration(configuration, profile)}`);
    }),
    esc("v", "STC", "Set terminal configuration", (terminal) =>
      readLine((text) => {
        const ignored = configure(terminal.configuration, terminal.profile, text);
        if (ignored.length > 0) terminal.report("invalid", `Cannot set ${ignored.join(", ")}`);
      }), {
      syntax: "ESC v … CR",
      note: "parameters of the line, the tube and the key click are only stored",
    }),
    extended("i", "RTMC", "Response time control", controlTiming),
    extended("j", "RTMU", "Response time upload", uploadTiming),
  ]),
];
