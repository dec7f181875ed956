/** What `serve` can be told, and the check of it. */
import { InputError } from "../../engine/errors.ts";
import { quote } from "../../engine/form/problem.ts";
import { suggest } from "../../engine/text/suggest.ts";
import { DEFAULT_LIMITS, type Limits } from "../../lines/limits.ts";
import type { Log } from "../../lines/line.ts";
import { PARITIES, type SerialPort } from "../../lines/serial.ts";
import type { Authenticate } from "../../lines/ssh/credentials.ts";

export interface ServeOptions {
  /** Ports to listen on. 0 takes a free one. */
  readonly telnet?: number;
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
  /** The file of the ssh host key, which is made if it is missing. */
  readonly hostKey?: string;
  /** More host names by which browsers may reach the web port. */
  readonly webNames?: readonly string[];
  /** Requires a PROXY header on telnet and ssh, and believes X-Forwarded-For on the web port. */
  readonly proxy?: boolean;
  /** Allows compression commands that early terminals of a model may lack. */
  readonly compress?: boolean;
  readonly limits?: Partial<Limits>;
  /** Takes the log in place of standard error. */
  readonly log?: Log;
  /** False leaves signals and uncaught errors to the program that the server is part of. */
  readonly supervise?: boolean;
}

export const PORT_NAMES = ["telnet", "ssh", "web", "health"] as const;
export type PortName = typeof PORT_NAMES[number];

// deno-fmt-ignore
const OPTION_NAMES: readonly (keyof ServeOptions)[] = [
  ...PORT_NAMES, "serial", "stdio", "host", "model", "authenticate", "hostKey", "webNames", "proxy",
  "compress", "limits", "log", "supervise",
];

const MAX_PORT = 65_535;

export function serialPortsOf({ serial = [] }: ServeOptions): SerialPort[] {
  return [serial].flat().map((one) => typeof one === "string" ? { device: one } : one);
}

/** Whether terminals can come by another way than standard input. */
export function hasListener(options: ServeOptions): boolean {
  return (options.telnet ?? options.ssh ?? options.web ?? serialPortsOf(options)[0]) !== undefined;
}

export function limitsOf({ limits = {} }: ServeOptions): Limits {
  return { ...DEFAULT_LIMITS, ...defined(limits) };
}

/** Without its undefined properties, which would hide others in a spread. */
export function defined<T extends object>(object: T): Partial<T> {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Partial<T>;
}

/** Programs run without a type check, so a slip here would otherwise pass in silence. */
export function checkOptions(options: ServeOptions): void {
  checkNames("option", Object.keys(options), OPTION_NAMES);
  checkNames("limit", Object.keys(options.limits ?? {}), Object.keys(DEFAULT_LIMITS));
  checkNames("parity", serialPortsOf(options).map((port) => port.parity ?? "none"), PARITIES);
  if (!options.stdio && !hasListener(options)) {
    throw new InputError("serve has no line to serve; give telnet, ssh, web, serial or stdio");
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

function checkNames(what: string, names: readonly string[], known: readonly string[]): void {
  const wrong = names.find((name) => !known.includes(name));
  if (wrong === undefined) return;
  throw new InputError(`serve has no ${what} ${quote(wrong)}; ${suggest(wrong, known)}`);
}
