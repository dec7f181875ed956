/** The listening socket that telnet and ssh share, with the PROXY header taken off. */
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../engine/errors.ts";
import { fromBytes, toBytes } from "../engine/text/bytes.ts";
import { Wire } from "./wire.ts";
import type { Limits } from "./limits.ts";
import { type Listener, type ListenOptions, type Log, type Receiver, urlOf } from "./line.ts";
import { parseProxyHeader } from "./proxy_header.ts";

export interface TcpOptions extends ListenOptions {
  readonly limits: Limits;
}

export interface Caller {
  readonly wire: Wire;
  /** The client, as the proxy names it if there is one. */
  readonly address: string;
  /** The other end of the socket. */
  readonly peer: string;
}

/** Room for every terminal of a site to call again at once after an outage. */
const BACKLOG = 4096;
/** Connections allowed beyond the limit on sessions: those that negotiate, or hear of the limit. */
const SPARE_CONNECTIONS = 1024;
const PROXY_HEADER_MS = 5000;
/** `accept` fails for want of file descriptors, and would again at once. */
const ACCEPT_RETRY_MS = 250;

export function listenTcp(
  scheme: string,
  options: TcpOptions,
  log: Log,
  answer: (caller: Caller) => Receiver,
): Listener {
  const socket = Deno.listen({ hostname: options.host, port: options.port, tcpBacklog: BACKLOG });
  const wires = new Set<Wire>();
  let listening = true;

  function admit(conn: Deno.TcpConn): void {
    const peer = conn.remoteAddr.hostname;
    const refuse = (reason: string, address = peer) =>
      log("refused", { line: scheme, address, reason });
    const wire = new Wire({
      read: (buffer) => conn.read(buffer),
      write: (bytes) => conn.write(bytes),
      close() {
        wires.delete(wire);
        conn.close();
      },
    }, { maxQueued: options.limits.queuedBytes });
    wires.add(wire);
    if (wires.size > options.limits.sessions + SPARE_CONNECTIONS) {
      refuse("too many connections");
      return wire.destroy();
    }
    conn.setNoDelay(true);
    conn.setKeepAlive(true);
    const start = (address = peer) => answer({ wire, address, peer });
    wire.listen(options.proxy ? afterProxyHeader(wire, start, refuse) : start());
  }

  async function acceptAll(): Promise<void> {
    while (listening) {
      try {
        admit(await socket.accept());
      } catch (error) {
        if (!listening) return;
        log("accept-failed", { line: scheme, reason: messageOf(error) });
        await sleep(ACCEPT_RETRY_MS);
      }
    }
  }

  void acceptAll();
  return {
    url: urlOf(scheme, options.host, socket.addr.port),
    port: socket.addr.port,
    close() {
      if (listening) socket.close();
      listening = false;
    },
    get connections() {
      return wires.size;
    },
    destroy: () => wires.forEach((wire) => wire.destroy()),
  };
}

function afterProxyHeader(
  wire: Wire,
  start: (address?: string) => Receiver,
  refuse: (reason: string) => void,
): Receiver {
  let seen = "";
  const timer = setTimeout(fail, PROXY_HEADER_MS);

  function fail(): void {
    refuse("no valid PROXY header");
    wire.destroy();
  }

  return {
    receive(bytes) {
      seen += fromBytes(bytes);
      const header = parseProxyHeader(seen);
      if (header === "incomplete") return;
      if (header === "invalid") return fail();
      clearTimeout(timer);
      const next = start(header.address);
      wire.listen(next);
      next.receive(toBytes(seen.slice(header.length)));
    },
    drop: () => clearTimeout(timer),
  };
}
