/** The host's text, which goes to the cursor, or in block mode to the buffer address. */
import { G1_BIT, isGraphic } from "../languages.ts";
import type { TandemTerminal } from "../terminal.ts";

export function print(terminal: TandemTerminal, bytes: Uint8Array, from: number, to: number): void {
  const memory = terminal.mode === "block" ? terminal.selected : terminal.roll;
  if (!terminal.shiftedOut && isAscii(bytes, from, to)) return memory.print(bytes, from, to);
  const stored = bytes.slice(from, to).map((byte) => terminal.shifted(byte)).filter(isGraphic);
  memory.print(stored, 0, stored.length);
}

function isAscii(bytes: Uint8Array, from: number, to: number): boolean {
  while (from < to && bytes[from] < G1_BIT) from++;
  return from === to;
}
