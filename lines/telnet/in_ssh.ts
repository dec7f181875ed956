/**
 * Telnet inside an ssh channel, which NonStop hosts and some of their clients speak. Others do not,
 * and would show its commands as text, so bytes pass untouched until the far end sends one.
 */
import { type ByteString, toBytes } from "../../engine/text/bytes.ts";
import { BREAK, IAC, WILL } from "./codes.ts";
import { Telnet } from "./protocol.ts";

export class TelnetInSsh extends Telnet {
  #isSpoken = false;

  get isSpoken(): boolean {
    return this.#isSpoken;
  }

  override send(data: ByteString): void {
    if (this.#isSpoken) super.send(data);
    else this.ends.transmit(toBytes(data));
  }

  override receive(bytes: Uint8Array): void {
    if (!this.#isSpoken && hasCommand(bytes)) {
      this.#isSpoken = true;
      this.open();
    }
    if (this.#isSpoken) super.receive(bytes);
    else this.ends.deliver(bytes);
  }
}

/** FF is also `ÿ`, so it counts only before a verb or a Break. */
function hasCommand(bytes: Uint8Array): boolean {
  return bytes.some((byte, at) =>
    bytes[at - 1] === IAC && (byte === BREAK || byte >= WILL && byte < IAC)
  );
}
