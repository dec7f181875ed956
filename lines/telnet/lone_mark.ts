import type { Encoding } from "../../engine/terminals/model.ts";
import { DATA_MARK } from "./codes.ts";

const EIGHTH_BIT = 0x80;

/**
 * BSD's telnet sends the IAC of a Synch as urgent data, which the socket keeps, so its DM arrives at
 * the start of a packet and looks like data. It is dropped wherever it cannot be a character.
 */
export class LoneMarkFilter {
  #mayBeData: boolean;

  constructor(private readonly encoding: Encoding) {
    this.#mayBeData = encoding === "latin-1" || encoding === "ebcdic";
  }

  pass(data: Uint8Array): Uint8Array {
    if (this.#mayBeData) return data;
    const rest = data[0] === DATA_MARK ? data.subarray(1) : data;
    // On a line that passes parity on, the same byte is an `r`.
    this.#mayBeData = this.encoding === "ascii" && rest.some((byte) => byte >= EIGHTH_BIT);
    return this.#mayBeData ? data : rest;
  }
}
