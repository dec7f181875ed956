/** The speed of the line that the preview imagines. */
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { lengthOf, type Pieces } from "../../engine/terminals/pieces.ts";

const BAUD_RATES = [1200, 2400, 4800, 9600, 19200];

/** A start bit, eight of data and parity, and a stop bit. */
const BITS_A_BYTE = 10;

const baud = signal(9600);

export function bytesPerSecond(): number {
  return baud.value / BITS_A_BYTE;
}

/** With the pauses that the terminal's manual asks for. */
export function paintTime(stream: Pieces): string {
  const pauses = stream.reduce((sum, { pause = 0 }) => sum + pause, 0);
  return `${(lengthOf(stream) / bytesPerSecond() + pauses / 1000).toFixed(2)} s`;
}

export function BaudChoice(): VNode {
  return (
    <select
      aria-label="Line speed"
      value={baud.value}
      onChange={(event) => baud.value = Number(event.currentTarget.value)}
    >
      {BAUD_RATES.map((rate) => <option key={rate} value={rate}>{rate} baud</option>)}
    </select>
  );
}
