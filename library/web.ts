/** The web line: a page with an emulator, whose bytes travel over a WebSocket. */
import { type Context, Hono } from "hono";
import { isIP } from "node:net";
import type { LineKind } from "../engine/screen/emulator.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed, modelOfTerminalType, MODELS } from "../engine/terminals/registry.ts";
import { type LineEvents, type Listener, type ListenOptions, urlOf } from "../lines/line.ts";
import { siteOf, UNKNOWN_ADDRESS } from "../lines/origin.ts";
import type { TlsIdentity } from "../lines/tls.ts";
import { serveWebSocket, type WebLine } from "../lines/websocket.ts";
import { LINE_PATH } from "../lines/websocket_protocol.ts";
import { assets } from "../routes/assets.ts";
import { guard } from "../routes/guard.ts";
import { terminalPage } from "../routes/terminal_page.tsx";

/** What the listener needs of a switchboard. */
export interface WebSwitchboard {
  accept(line: WebLine): LineEvents;
  health(): Response;
}

export interface WebOptions extends ListenOptions {
  /** More names that the server goes by, such as a proxy's. */
  readonly names?: readonly string[];
  /** The page's heading. */
  readonly title?: string;
  /** Whether the page offers to save the screen as a form. */
  readonly captures?: boolean;
  /** The line protocol that the page's terminal speaks. Default: telnet's. */
  readonly framing?: LineKind;
  /** For a terminal that speaks EBCDIC. */
  readonly codePage?: string;
  /** With it, the page is served by HTTPS. */
  readonly tls?: TlsIdentity;
}

type Env = { Bindings: Deno.ServeHandlerInfo<Deno.NetAddr> };

export function listenWeb(options: WebOptions, board: WebSwitchboard): Promise<Listener> {
  const { host, title = "blockform", captures = false, framing = "telnet", codePage, tls } =
    options;
  const model = options.model ?? modelOfTerminalType("xterm") ?? MODELS[0];
  const sockets = new Sockets();
  const app = new Hono<Env>()
    // A load balancer asks by whatever name it has, and learns nothing private.
    .get("/health", () => board.health())
    .use(guard(options))
    .use(async (c, next) =>
      sockets.isDraining ? c.text("the server is stopping", 503) : await next()
    )
    .get("/", terminalPage({ title, model: nameOf(model), captures, framing, codePage }))
    .get(LINE_PATH, (c) => answer(c, { ...options, model }, board, sockets))
    .route("/", assets());

  const server = Deno.serve(
    { hostname: host, port: options.port, ...tls, onListen() {} },
    app.fetch,
  );
  const { port } = server.addr;
  return Promise.resolve({
    url: urlOf(tls ? "https" : "http", host, port),
    port,
    get connections(): number {
      return sockets.count;
    },
    close: () => sockets.drain(() => server.shutdown()),
    destroy: () => void server.shutdown(),
  });
}

/** Shutting the HTTP server down closes its WebSockets, so that must wait for the last of them. */
class Sockets {
  count = 0;
  #onDrained?: () => void;

  get isDraining(): boolean {
    return this.#onDrained !== undefined;
  }

  add(socket: WebSocket): WebSocket {
    this.count++;
    socket.addEventListener("close", () => --this.count === 0 && this.#onDrained?.());
    return socket;
  }

  drain(onDrained: () => void): void {
    this.#onDrained = onDrained;
    if (this.count === 0) onDrained();
  }
}

/** A model that was chosen by one of its other terminal types goes by that, which may tell its size. */
function nameOf({ id, terminalTypes: [type] }: Model): string {
  return type === modelNamed(id).terminalTypes[0] ? id : type;
}

function answer(
  c: Context<Env>,
  options: WebOptions,
  board: WebSwitchboard,
  sockets: Sockets,
): Response {
  const asked = c.req.query("model");
  const offered = options.model && modelNamed(nameOf(options.model));
  const model = asked === undefined || asked === offered?.id
    ? offered
    : MODELS.find(({ id }) => id === asked);
  if (!model) return c.text(`use one of the models ${MODELS.map(({ id }) => id).join(", ")}`, 400);

  const peer = c.env.remoteAddr.hostname;
  const address = options.proxy ? forwardedAddress(c) : peer;
  const facts = { model, address, site: siteOf({ address, peer }) };
  try {
    const { socket, response } = Deno.upgradeWebSocket(c.req.raw);
    socket.onopen = () => serveWebSocket(sockets.add(socket), facts, (line) => board.accept(line));
    return response;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return c.text("this address takes a WebSocket; the terminal's page is at /", 426);
  }
}

/** Only the last entry is the proxy's own word; the client wrote the others. */
function forwardedAddress(c: Context<Env>): string {
  const last = c.req.header("X-Forwarded-For")?.split(",").at(-1)?.trim();
  return last && isIP(last) ? last : UNKNOWN_ADDRESS;
}
