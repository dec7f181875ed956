/** The web line: a page with an emulator, whose bytes travel over a WebSocket. */
import { type Context, Hono } from "hono";
import { isIP } from "node:net";
import type { Model } from "../../engine/terminals/model.ts";
import { modelOfTerminalType, MODELS } from "../../engine/terminals/registry.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { LINE_PATH } from "../../islands/remote/props.ts";
import { assets } from "../../routes/assets.ts";
import { guard } from "../../routes/guard.ts";
import { terminalPage } from "../../routes/terminal_page.tsx";
import {
  type LineEvents,
  type Listener,
  type ListenOptions,
  type TerminalLine,
  urlOf,
} from "../../lines/line.ts";

/** A line that can tell the page why it ends. */
export interface WebLine extends TerminalLine {
  readonly queued: number;
  close(reason?: string): void;
}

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
}

type Env = { Bindings: Deno.ServeHandlerInfo<Deno.NetAddr> };

const NORMAL_CLOSURE = 1000;
/** A close frame has room for this many bytes of reason. */
const MAX_REASON = 123;

export function listenWeb(options: WebOptions, board: WebSwitchboard): Promise<Listener> {
  const { host, title = "blockform", captures = false } = options;
  const model = options.model ?? modelOfTerminalType("xterm") ?? MODELS[0];
  const sockets = new Sockets();
  const app = new Hono<Env>()
    // A load balancer asks by whatever name it has, and learns nothing private.
    .get("/health", () => board.health())
    .use(guard(options))
    .use(async (c, next) =>
      sockets.isDraining ? c.text("the server is stopping", 503) : await next()
    )
    .get("/", terminalPage({ title, model: model.id, captures }))
    .get(LINE_PATH, (c) => answer(c, { ...options, model }, board, sockets))
    .route("/", assets());

  const server = Deno.serve({ hostname: host, port: options.port, onListen() {} }, app.fetch);
  const { port } = server.addr;
  return Promise.resolve({
    url: urlOf("http", host, port),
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

function answer(
  c: Context<Env>,
  options: WebOptions,
  board: WebSwitchboard,
  sockets: Sockets,
): Response {
  const asked = c.req.query("model");
  const model = asked === undefined ? options.model : MODELS.find(({ id }) => id === asked);
  if (!model) return c.text(`use one of the models ${MODELS.map(({ id }) => id).join(", ")}`, 400);

  const address = (options.proxy ? forwardedAddress(c) : undefined) ?? c.env.remoteAddr.hostname;
  try {
    const { socket, response } = Deno.upgradeWebSocket(c.req.raw);
    socket.binaryType = "arraybuffer";
    socket.onopen = () => attach(sockets.add(socket), board, model, address);
    return response;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return c.text("this address takes a WebSocket; the terminal's page is at /", 426);
  }
}

/** Only the last entry is the proxy's own word; the client wrote the others. */
function forwardedAddress(c: Context<Env>): string | undefined {
  const last = c.req.header("X-Forwarded-For")?.split(",").at(-1)?.trim();
  return last && isIP(last) ? last : undefined;
}

function attach(socket: WebSocket, board: WebSwitchboard, model: Model, address: string): void {
  const isOpen = (): boolean => socket.readyState === WebSocket.OPEN;
  const close = (reason = ""): void =>
    socket.close(NORMAL_CLOSURE, reason.replace(/[^ -~]/g, "?").slice(0, MAX_REASON));

  const events = board.accept({
    kind: "web",
    framing: "telnet",
    model,
    address,
    write: (stream) => void (isOpen() && socket.send(bytesOf(stream))),
    get queued(): number {
      return socket.bufferedAmount;
    },
    close,
    destroy(): void {
      close();
      // A WebSocket can only be closed politely, and a stuck reader never answers.
      queueMicrotask(() => events.drop("hung up"));
    },
  });

  socket.onmessage = ({ data }) => {
    if (data instanceof ArrayBuffer) events.receive(new Uint8Array(data));
    else close("The line takes binary messages only");
  };
  socket.onerror = () => events.drop("the WebSocket failed");
  socket.onclose = () => events.drop("the page was closed");
}
