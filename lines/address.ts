/** Where a terminal can dial, and how that is written. */
import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import type { LineKind } from "../engine/screen/emulator.ts";
import { suggest } from "../engine/text/suggest.ts";
import { urlOf } from "./line.ts";
import { PARITIES, type SerialPort } from "./serial.ts";

export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

export interface SshAddress extends Endpoint {
  readonly scheme: "ssh";
  /** Default: the name of this process's user. */
  readonly user?: string;
  /** Asked for in place of a shell. */
  readonly subsystem?: string;
}

export type Address =
  | Endpoint & { readonly scheme: "telnet" | "telnets" | "tcp" }
  | SshAddress
  | SerialPort & { readonly scheme: "serial" }
  | { readonly scheme: "program"; readonly argv: readonly string[] };

const DEFAULT_PORTS = { telnet: 23, telnets: 992, ssh: 22, tcp: undefined } as const;
const WAYS = "telnet://HOST:PORT, telnets://HOST:PORT, ssh://USER@HOST, tcp://HOST:PORT or " +
  "serial:DEVICE";

export function parseAddress(text: string): Address {
  // First, so that no message repeats it.
  if (/^[^:]*:(\/\/)?[^@:/]*:.*@|^[^@:/]+:[^@/]*@/s.test(text)) {
    throw new InputError(
      "an address must hold no password, since other users can see arguments; leave it out",
    );
  }
  if (/^serial:./i.test(text)) return parseSerial(text.replace(/^serial:(\/\/(?=\/))?/i, ""));
  const url = URL.parse(text);
  const scheme = url?.protocol.slice(0, -1) as keyof typeof DEFAULT_PORTS;
  const port = Number(url?.port || DEFAULT_PORTS[scheme]);
  if (!url?.hostname || !Object.hasOwn(DEFAULT_PORTS, scheme) || !(port > 0)) {
    throw new InputError(`${quote(text, 80)} is no address of a host; write ${WAYS}`);
  }
  const host = url.hostname.replace(/^\[|\]$/g, "");
  if (scheme !== "ssh") return { scheme, host, port };
  const user = url.username.replace(/(%[\da-f]{2})+/gi, unescaped) || undefined;
  return { scheme, host, port, user, subsystem: url.pathname.slice(1) || undefined };
}

/** The address for a heading or a message. */
export function nameOf(address: Address): string {
  if (address.scheme === "serial") return `serial:${address.device}`;
  if (address.scheme === "program") return address.argv[0];
  return urlOf(address.scheme, address.host, address.port);
}

/** A bare socket is taken to lead to a serial port, as a terminal server's does. */
export function framingOf({ scheme }: Address): LineKind {
  return scheme === "telnet" || scheme === "telnets" || scheme === "ssh" ? "telnet" : "serial";
}

/** `/dev/ttyS0?baud=19200&parity=even&flow=none` */
function parseSerial(text: string): Address {
  const [device, query] = text.split("?");
  const settings = new URLSearchParams(query);

  function choice<T extends string>(what: string, word: string, words: readonly T[]): T {
    const found = words.find((one) => one === word.toLowerCase());
    if (found) return found;
    throw new InputError(`${device}: there is no ${what} ${quote(word)}; ${suggest(word, words)}`);
  }

  let port: SerialPort = { device };
  for (const [name, value] of settings) {
    const setting = choice("setting", name, ["baud", "parity", "flow"]);
    if (setting === "parity") port = { ...port, parity: choice(name, value, PARITIES) };
    else if (setting === "flow") {
      port = { ...port, flowControl: choice(name, value, ["xon", "none"]) === "xon" };
    } else if (/^[1-9]\d*$/.test(value)) port = { ...port, baud: Number(value) };
    else throw new InputError(`${device}: ${quote(value)} is no speed; write one such as 9600`);
  }
  return { scheme: "serial", ...port };
}

/** A `%` that starts no escape is kept as it is. */
function unescaped(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}
