/** Starts the listeners that the options ask for. */
import { InputError, messageOf } from "../../engine/errors.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { listenHealth } from "./health.ts";
import type { Listener } from "../../lines/line.ts";
import {
  limitsOf,
  PORT_NAMES,
  type PortName,
  serialPortsOf,
  type ServeOptions,
  traitsOf,
} from "./options.ts";
import type { Board } from "./switchboard.ts";
import { listenSerial } from "../../lines/serial.ts";
import type { TcpOptions } from "../../lines/tcp.ts";
import { listenTelnet } from "../../lines/telnet/server.ts";
import type { TlsIdentity } from "../../lines/tls.ts";

export interface Opened {
  readonly name: PortName | "serial";
  readonly listener: Listener;
}

type Listen = (
  at: TcpOptions & { readonly tls?: TlsIdentity },
  board: Board,
  options: ServeOptions,
) => Listener | Promise<Listener>;

const DEFAULT_HOST = "127.0.0.1";

/** TLS, ssh and the web bring large libraries, which load only when asked for. */
const LISTEN: Readonly<Record<PortName, Listen>> = {
  telnet: listenTelnet,
  telnets: async (at, board) =>
    (await import("../../lines/telnet/secure_server.ts")).listenTelnets(at, at.tls!, board),
  ssh: async (at, board, { hostKey, authenticate }) =>
    (await import("../../lines/ssh/server.ts")).listenSsh({ ...at, hostKey, authenticate }, board),
  web: async (at, board, options) =>
    (await import("../web.ts")).listenWeb({
      ...at,
      names: options.webNames,
      codePage: traitsOf(options).codePage,
    }, board),
  health: listenHealth,
};

/** Yields each as it opens, so that the caller can close those before one that fails. */
export async function* openListeners(
  options: ServeOptions,
  model: Model | undefined,
  board: Board,
): AsyncGenerator<Opened> {
  const { host = DEFAULT_HOST, proxy } = options;
  const limits = limitsOf(options);
  const tls = await identityOf(options);
  for (const name of PORT_NAMES) {
    const port = options[name];
    if (port === undefined) continue;
    const at = { host, port, model, proxy, limits, tls };
    yield { name, listener: await listen(name, at, board, options) };
  }
  for (const port of serialPortsOf(options)) {
    const onPort = port.model === undefined ? model : modelNamed(port.model);
    if (!onPort) {
      throw new InputError(
        `${port.device}: a serial terminal does not say what it is; give a model`,
      );
    }
    yield { name: "serial", listener: listenSerial(port, { model: onPort, limits }, board) };
  }
}

async function identityOf({ tlsCert, tlsKey }: ServeOptions): Promise<TlsIdentity | undefined> {
  if (tlsCert === undefined || tlsKey === undefined) return undefined;
  return (await import("../../lines/tls.ts")).readIdentity(tlsCert, tlsKey);
}

async function listen(
  name: PortName,
  ...[at, ...rest]: Parameters<Listen>
): Promise<Listener> {
  try {
    return await LISTEN[name](at, ...rest);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot serve ${name} on ${at.host} port ${at.port}: ${explain(error)}`);
  }
}

function explain(error: unknown): string {
  if (error instanceof Deno.errors.AddrInUse) {
    return "the port is in use; stop the program that has it, or choose another";
  }
  if (error instanceof Deno.errors.PermissionDenied) {
    return "the port is reserved; choose one above 1023";
  }
  return `${messageOf(error)}; give an address of this machine as the host`;
}
