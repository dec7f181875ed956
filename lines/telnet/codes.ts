/** The bytes of telnet (RFC 854) and of the options that we speak. */
import type { Size } from "../../engine/form/schema.ts";

export const IAC = 255;
export const DONT = 254;
export const DO = 253;
export const WONT = 252;
export const WILL = 251;
export const SB = 250;
export const ARE_YOU_THERE = 246;
export const INTERRUPT_PROCESS = 244;
export const BREAK = 243;
export const DATA_MARK = 242;
export const NOP = 241;
export const SE = 240;
export const END_OF_RECORD = 239;

export const OPTION = {
  /** RFC 856 */
  binary: 0,
  /** RFC 857 */
  echo: 1,
  /** RFC 858 */
  suppressGoAhead: 3,
  /** RFC 1091 */
  terminalType: 24,
  /** RFC 885 */
  endOfRecord: 25,
  /** RFC 1073 */
  windowSize: 31,
} as const;

/** The first byte of a terminal type's subnegotiation. */
export const TYPE_IS = 0;
export const TYPE_SEND = 1;

/** Undefined for a malformed report, and for a client that does not know its size and says 0. */
export function decodeWindowSize(data: readonly number[]): Size | undefined {
  const cols = data[0] << 8 | data[1];
  const rows = data[2] << 8 | data[3];
  return data.length === 4 && rows > 0 && cols > 0 ? { rows, cols } : undefined;
}
