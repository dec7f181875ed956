/** The terminal's end of telnet. */
import { InputError, messageOf } from "../../engine/errors.ts";
import { quote } from "../../engine/form/problem.ts";
import type { Size } from "../../engine/form/schema.ts";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";
import { Wire } from "../wire.ts";
import { DEFAULT_LIMITS } from "../limits.ts";
import { type Receiver, urlOf } from "../line.ts";
import { encodeWindowSize, OPTION, TYPE_IS, TYPE_SEND } from "./codes.ts";
import { Telnet } from "./protocol.ts";

export interface TelnetAddress {
  readonly host: string;
  readonly port: number;
}

export interface DialOptions extends Receiver {
  readonly terminalType: string;
  /** The window of a terminal that has no fixed size. Without it, NAWS is refused. */
  readonly size?: Size;
}

export interface TelnetClient {
  write(bytes: Uint8Array): void;
  close(): void;
}

const TELNET_PORT = 23;
const CONNECT_SECONDS = 10;

export function parseTelnetUrl(text: string): TelnetAddress {
  const url = URL.parse(text);
  if (url?.protocol !== "telnet:" || url.hostname === "") {
    throw new InputError(`${quote(text, 80)} is no telnet address; write telnet://HOST:PORT`);
  }
  return { host: url.hostname.replace(/^\[|\]$/g, ""), port: Number(url.port || TELNET_PORT) };
}

export async function dialTelnet(
  address: TelnetAddress,
  options: DialOptions,
): Promise<TelnetClient> {
  const { terminalType, size } = options;
  const wire = new Wire(await connect(address), {
    maxQueued: DEFAULT_LIMITS.queuedBytes,
    unpaced: true,
  });
  const shared = [OPTION.binary, OPTION.suppressGoAhead];
  const telnet: Telnet = new Telnet({
    ours: [...shared, OPTION.terminalType, ...size ? [OPTION.windowSize] : []],
    theirs: [...shared, OPTION.echo],
  }, {
    transmit: (bytes) => wire.write(bytes),
    deliver: (bytes) => options.receive(bytes),
    settled(_side, option, on) {
      if (size && on && option === OPTION.windowSize) {
        telnet.subnegotiate(option, encodeWindowSize(size));
      }
    },
    subnegotiated(option, [verb]) {
      if (option === OPTION.terminalType && verb === TYPE_SEND) {
        telnet.subnegotiate(option, [TYPE_IS, ...toBytes(terminalType)]);
      }
    },
  });
  // Some NonStop hosts wait for the offer.
  telnet.request({ ours: [OPTION.terminalType] });
  wire.listen({
    receive: (bytes) => telnet.receive(bytes),
    drop: (reason) => options.drop(reason),
  });
  return { write: (bytes) => telnet.send(fromBytes(bytes)), close: () => wire.close() };
}

async function connect({ host, port }: TelnetAddress): Promise<Deno.TcpConn> {
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), CONNECT_SECONDS * 1000);
  try {
    const conn = await Deno.connect({ hostname: host, port, signal: patience.signal });
    conn.setNoDelay(true);
    conn.setKeepAlive(true);
    return conn;
  } catch (error) {
    const cause = patience.signal.aborted ? `no answer in ${CONNECT_SECONDS} s` : messageOf(error);
    throw new InputError(
      `cannot reach ${urlOf("telnet", host, port)}: ${cause}; check that the host is serving there`,
    );
  } finally {
    clearTimeout(timer);
  }
}
