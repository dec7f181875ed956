/** Health and metrics on a port of their own, which goes on answering while the server drains. */
import { type Listener, type ListenOptions, urlOf } from "../../lines/line.ts";
import type { Board } from "./switchboard.ts";

export function listenHealth({ host, port }: ListenOptions, board: Board): Listener {
  const server = Deno.serve(
    { hostname: host, port, onListen() {} },
    (request) => {
      const path = URL.parse(request.url)?.pathname;
      if (path === "/health") return board.health();
      if (path === "/metrics") return board.metrics();
      return new Response("There are only /health and /metrics here.\n", { status: 404 });
    },
  );
  return {
    url: `${urlOf("http", host, server.addr.port)}/health`,
    port: server.addr.port,
    close: () => void server.shutdown(),
  };
}
