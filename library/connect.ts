/** Scripts someone else's host. */
import type { Operator } from "../engine/session/scripted_operator.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import { parseAddress } from "../lines/address.ts";
import type { DialOptions } from "../lines/dial.ts";
import { withCodePage } from "./code_page.ts";
import { checkNames } from "./option_names.ts";
import { RemoteOperator } from "./remote_operator.ts";

export interface ConnectOptions extends DialOptions {
  /** Default: `xterm`. */
  readonly model?: string;
  /** The EBCDIC code page of a 3270: `273`. Default: 037. */
  readonly codePage?: string | number;
  /** How long each wait may take. Default: 10. */
  readonly waitSeconds?: number;
}

// deno-fmt-ignore
const OPTION_NAMES: readonly (keyof ConnectOptions)[] = [
  "model", "codePage", "waitSeconds", "ca", "password", "identity", "knownHosts", "trust", "prompt",
];

/**
 * Puts an emulated terminal on a line to an address, or to a program given as its name and
 * arguments. Resolves once the host has sent its first screen, or has stayed silent for a second.
 */
export async function connect(
  host: string | URL | readonly string[],
  options: ConnectOptions = {},
): Promise<Operator> {
  checkNames("connect", "option", Object.keys(options), OPTION_NAMES);
  const address = typeof host === "string" || host instanceof URL
    ? parseAddress(String(host))
    : { scheme: "program", argv: host } as const;
  const model = withCodePage(modelNamed(options.model ?? "xterm"), options.codePage);
  const operator = await RemoteOperator.dial(address, model, options);
  try {
    await operator.ready();
    return operator;
  } catch (error) {
    operator.close();
    throw error;
  }
}
