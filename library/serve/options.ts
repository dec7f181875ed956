/** What `serve` can be told, and the check of it. */
import { InputError } from "../../engine/errors.ts";
import { quote } from "../../engine/form/problem.ts";
import type { Messages } from "../../engine/session/messages.ts";
import type { Traits } from "../../engine/terminals/model.ts";
import { DEFAULT_LIMITS, type Limits } from "../../lines/limits.ts";
import type { Log } from "../../lines/line.ts";
import { PARITIES, type SerialPort } from "../../lines/serial.ts";
import type { Authenticate } from "../../lines/ssh/credentials.ts";
import { codePageNamed } from "../code_page.ts";
import { checkNames } from "../option_names.ts";

export interface ServeOptions {
  /** Ports to listen on. 0 takes a free one. */
  readonly telnet?: number;
  /** Telnet over TLS, which needs `tlsCert` and `tlsKey`. */
  readonly telnets?: number;
  readonly ssh?: number;
  readonly web?: number;
  /** A port for `GET /health` alone. The web port has that route too. */
  readonly health?: number;
  /** Devices, each with a terminal on it. */
  readonly serial?: string | SerialPort | readonly (string | SerialPort)[];
  /** Runs one session on standard input and output. */
  readonly stdio?: boolean;
  /** The address to bind. Default: 127.0.0.1. */
  readonly host?: string;
  /** The model on serial lines and stdio, and of a caller whose terminal type names none. */
  readonly model?: string;
  /** Decides on ssh passwords and keys. Without it, ssh serves loopback only, and asks nothing. */
  readonly authenticate?: Authenticate;
  /** The file of the ssh host key. It, and RSA and ECDSA keys beside it, are made if missing. */
  readonly hostKey?: string;
  /** The PEM files of a certificate and its key. With them, the web port is HTTPS. */
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  /** More host names by which browsers may reach the web port. */
  readonly webNames?: readonly string[];
  /** Requires a PROXY header on telnet and ssh, and believes X-Forwarded-For on the web port. */
  readonly proxy?: boolean;
  /** Allows compression commands that early terminals of a model may lack. */
  readonly compress?: boolean;
  /** False sends no colour, for emulators that claim it and cannot take it. */
  readonly color?: boolean;
  /** The EBCDIC code page of 3270s: `273`. Default: 037. */
  readonly codePage?: string | number;
  /** What operators are told, in place of the English. */
  readonly messages?: Partial<Messages>;
  readonly limits?: Partial<Limits>;
  /** Takes the log in place of standard error. */
  readonly log?: Log;
  /** False leaves signals and uncaught errors to the program that the server is part of. */
  readonly supervise?: boolean;
}

export const PORT_NAMES = ["telnet", "telnets", "ssh", "web", "health"] as const;
export type PortName = typeof PORT_NAMES[number];

// deno-fmt-ignore
const OPTION_NAMES: readonly (keyof ServeOptions)[] = [
  ...PORT_NAMES, "serial", "stdio", "host", "model", "authenticate", "hostKey", "webNames", "proxy",
  "tlsCert", "tlsKey", "compress", "color", "codePage", "messages", "limits", "log", "supervise",
];

const MAX_PORT = 65_535;

export function serialPortsOf({ serial = [] }: ServeOptions): SerialPort[] {
  return [serial].flat().map((one) => typeof one === "string" ? { device: one } : one);
}

/** Whether terminals can come by another way than standard input. */
export function hasListener(options: ServeOptions): boolean {
  const { telnet, telnets, ssh, web } = options;
  return (telnet ?? telnets ?? ssh ?? web ?? serialPortsOf(options)[0]) !== undefined;
}

export function limitsOf({ limits = {} }: ServeOptions): Limits {
  // However few the sessions, one address must leave some for the others.
  const half = Math.ceil((limits.sessions ?? DEFAULT_LIMITS.sessions) / 2);
  const sessionsPerAddress = Math.min(DEFAULT_LIMITS.sessionsPerAddress, half);
  return { ...DEFAULT_LIMITS, sessionsPerAddress, ...defined(limits) };
}

export function traitsOf({ color, codePage }: ServeOptions): Traits {
  return { color, codePage: codePage === undefined ? undefined : codePageNamed(codePage) };
}

/** Without its undefined properties, which would hide others in a spread. */
export function defined<T extends object>(object: T): Partial<T> {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Partial<T>;
}

/** Programs run without a type check, so a slip here would otherwise pass in silence. */
export function checkOptions(options: ServeOptions): void {
  checkNames("serve", "option", Object.keys(options), OPTION_NAMES);
  checkNames("serve", "limit", Object.keys(options.limits ?? {}), Object.keys(DEFAULT_LIMITS));
  checkNames(
    "serve",
    "parity",
    serialPortsOf(options).map((port) => port.parity ?? "none"),
    PARITIES,
  );
  if (!options.stdio && !hasListener(options)) {
    throw new InputError("serve has no line to serve; give telnet, ssh, web, serial or stdio");
  }
  if (options.authenticate !== undefined && typeof options.authenticate !== "function") {
    throw new InputError("authenticate is not a function; make it one, or leave it out");
  }
  const tls = [options.tlsCert, options.tlsKey].filter((file) => file !== undefined);
  if (tls.length === 1 || tls.length === 0 && options.telnets !== undefined) {
    throw new InputError("TLS needs a certificate and its key; give both tlsCert and tlsKey");
  }
  for (const name of PORT_NAMES) {
    const port = options[name] ?? 0;
    if (!Number.isInteger(port) || port < 0 || port > MAX_PORT) {
      throw new InputError(
        `the ${name} port is ${quote(String(port))}; give a number from 0 to ${MAX_PORT}`,
      );
    }
  }
  for (const [name, value] of Object.entries(limitsOf(options))) {
    if (typeof value !== "number" || !(value >= 0)) {
      throw new InputError(`the limit ${name} is ${quote(String(value))}; give a number from 0`);
    }
  }
}
