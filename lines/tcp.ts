/** The listening socket that telnet and ssh share, with the PROXY header taken off. */
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "../engine/errors.ts";
import { fromBytes, toBytes } from "../engine/text/bytes.ts";
import { Wire } from "./wire.ts";
import type { Limits } from "./limits.ts";
import { type Carrier, type Listener, type ListenOptions, type Log, urlOf } from "./line.ts";
import { type Origin, siteOf, SiteQuota, UNKNOWN_ADDRESS } from "./origin.ts";
import { parseProxyHeader } from "./proxy_header.ts";

export interface TcpOptions extends ListenOptions {
  readonly limits: Limits;
}

export interface Caller extends Origin {
  readonly carrier: Carrier;
}

/** Room for every terminal of a site to call again at once after an outage. */
const BACKLOG = 4096;
/** Connections allowed beyond the limit on sessions: those that negotiate, or hear of the limit. */
const SPARE_CONNECTIONS = 1024;
const SPARE_FOR_ONE_ADDRESS = 64;
const PROXY_HEADER_MS = 5000;
/** `accept` fails for want of file descriptors, and would again at once. */
const ACCEPT_RETRY_MS = 250;

/** `answer` must listen to the caller's carrier before it returns. */
export function listenTcp(
  scheme: string,
  options: TcpOptions,
  log: Log,
  answer: (caller: Caller) => void,
): Listener {
  const socket = Deno.listen({ hostname: options.host, port: options.port, tcpBacklog: BACKLOG });
  const wires = new Set<Wire>();
  const { sessionsPerAddress } = options.limits;
  const quota = new SiteQuota(sessionsPerAddress && sessionsPerAddress + SPARE_FOR_ONE_ADDRESS);
  let listening = true;

  function admit(conn: Deno.TcpConn): void {
    const peer = conn.remoteAddr.hostname;
    let site: string | undefined;
    const wire = new Wire({
      read: (buffer) => conn.read(buffer),
      write: (bytes) => conn.write(bytes),
      close() {
        wires.delete(wire);
        quota.giveBack(site);
        conn.close();
      },
    }, { maxQueued: options.limits.queuedBytes });

    function refuse(reason: string, address = peer): void {
      log("refused", { line: scheme, address, reason });
      wire.destroy();
    }

    function start(address: string): void {
      const caller = { carrier: wire, address, peer };
      const from = siteOf(caller);
      if (!quota.take(from)) return refuse("too many connections from one address", address);
      site = from;
      answer(caller);
    }

    wires.add(wire);
    if (wires.size > options.limits.sessions + SPARE_CONNECTIONS) {
      return refuse("too many connections");
    }
    conn.setNoDelay(true);
    conn.setKeepAlive(true);
    if (options.proxy) readProxyHeader(wire, start, () => refuse("no valid PROXY header"));
    else start(peer);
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

function readProxyHeader(wire: Wire, start: (address: string) => void, fail: () => void): void {
  let seen = "";
  const timer = setTimeout(fail, PROXY_HEADER_MS);
  wire.listen({
    receive(bytes) {
      seen += fromBytes(bytes);
      const header = parseProxyHeader(seen);
      if (header === "incomplete") return;
      if (header === "invalid") return fail();
      clearTimeout(timer);
      start(header.address ?? UNKNOWN_ADDRESS);
      wire.unread(toBytes(seen.slice(header.length)));
    },
    drop: () => clearTimeout(timer),
  });
}
