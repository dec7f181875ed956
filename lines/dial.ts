/** The terminal's end of every kind of line. Whatever calls a host does it here. */
import { InputError } from "../engine/errors.ts";
import type { Model } from "../engine/terminals/model.ts";
import { type Address, type Endpoint, nameOf, type SshAddress } from "./address.ts";
import { reasonOf } from "./failures.ts";
import { DEFAULT_LIMITS } from "./limits.ts";
import type { Carrier, HostLine, Receiver } from "./line.ts";
import { runProgram } from "./program.ts";
import { dialSerial } from "./serial.ts";
import type { SignOnOptions } from "./ssh/credentials.ts";
import { speakTelnet } from "./telnet/client.ts";
import { Wire } from "./wire.ts";

export interface DialOptions extends SignOnOptions {
  /** For `telnets`: a PEM file of the authorities to trust, in place of the usual ones. */
  readonly ca?: string;
}

const CONNECT_SECONDS = 10;

/** The receiver hears nothing until this has resolved. TLS and ssh load only when dialled. */
export async function dial(
  address: Address,
  model: Model,
  receiver: Receiver,
  options: DialOptions = {},
): Promise<HostLine> {
  if (options.ca !== undefined && address.scheme !== "telnets") {
    throw new InputError(
      `${nameOf(address)} has no certificate to check; use telnets:// with a ca`,
    );
  }
  switch (address.scheme) {
    case "telnet":
      return speakTelnet(await reach(address), model, receiver);
    case "telnets": {
      const { openTls, readAuthorities } = await import("./tls.ts");
      const ca = options.ca === undefined ? undefined : readAuthorities(options.ca);
      return speakTelnet(await openTls(await reach(address), address, ca), model, receiver);
    }
    case "ssh": {
      const { dialSsh } = await import("./ssh/client.ts");
      return dialSsh(await reach(address), address, model, receiver, options);
    }
    case "tcp":
      return bareLine(await reach(address), receiver);
    case "serial":
      return dialSerial(address, model, receiver);
    case "program":
      return runProgram(address.argv, model, receiver);
  }
}

/** Signs on and hangs up, so that any question is asked, and any fault told, before a session. */
export async function trySignOn(address: SshAddress, options: SignOnOptions): Promise<void> {
  const { signOn } = await import("./ssh/client.ts");
  (await signOn(await reach(address), address, options, () => {})).end();
}

function bareLine(carrier: Carrier, receiver: Receiver): HostLine {
  carrier.listen(receiver);
  return { write: (bytes) => carrier.write(bytes.slice()), close: () => carrier.close() };
}

async function reach(address: Address & Endpoint): Promise<Carrier> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), CONNECT_SECONDS * 1000);
  try {
    const { host: hostname, port } = address;
    const conn = await Deno.connect({ hostname, port, signal: patience.signal });
    conn.setNoDelay(true);
    conn.setKeepAlive(true);
    return new Wire(conn, { maxQueued: DEFAULT_LIMITS.queuedBytes, unpaced: true });
  } catch (error) {
    const cause = patience.signal.aborted ? `no answer in ${CONNECT_SECONDS} s` : reasonOf(error);
    throw new InputError(
      `cannot reach ${nameOf(address)}: ${cause}; check that the host is serving there`,
    );
  } finally {
    clearTimeout(timer);
  }
}
