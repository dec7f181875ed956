/** Setting up a tty by `stty`, and writing streams to one. */
import { InputError } from "../engine/errors.ts";
import { bytesOf, type Pieces } from "../engine/terminals/pieces.ts";
import type { Wire } from "./wire.ts";

/** A start bit, eight of data and parity, and a stop bit. */
const BITS_PER_BYTE = 10;

export const HAS_STTY = Deno.build.os !== "windows";

const decoder = new TextDecoder();

/** Runs `stty` on a device, or on standard input without one, and returns what it prints. */
export function stty(device: string | undefined, settings: readonly string[]): string {
  const place = device === undefined ? [] : [Deno.build.os === "linux" ? "-F" : "-f", device];
  const args = [...place, ...settings];
  const { success, stdout, stderr } = new Deno.Command("stty", { args, stdin: "inherit" })
    .outputSync();
  if (!success) {
    throw new InputError(decoder.decode(stderr).trim().split("\n")[0]);
  }
  return decoder.decode(stdout).trim();
}

/** Every byte passes unchanged, but for XON and XOFF where they are flow control. */
export function rawSettings(flowControl: boolean): string[] {
  return ["raw", "-echo", "-iexten", ...flowControl ? ["ixon", "ixoff"] : ["-ixon", "-ixoff"]];
}

export function byteMsAt(baud: number): number {
  return baud > 0 ? BITS_PER_BYTE * 1000 / baud : 0;
}

/** Writes a stream with the silences that its terminal needs after slow commands. */
export function writeWithPauses(wire: Wire, stream: Pieces): void {
  let start = 0;
  stream.forEach(({ pause }, index) => {
    if (!pause) return;
    wire.write(bytesOf(stream.slice(start, index + 1)));
    wire.pause(pause);
    start = index + 1;
  });
  wire.write(bytesOf(stream.slice(start)));
}
