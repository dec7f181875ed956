/** The health route on a port of its own, which goes on answering while the server drains. */
import { type Listener, type ListenOptions, type Switchboard, urlOf } from "../../lines/line.ts";

const PATH = "/health";

export function listenHealth({ host, port }: ListenOptions, board: Switchboard): Listener {
  const server = Deno.serve(
    { hostname: host, port, onListen() {} },
    (request) =>
      URL.parse(request.url)?.pathname === PATH
        ? board.health()
        : new Response(`There is only ${PATH} here.\n`, { status: 404 }),
  );
  return {
    url: urlOf("http", host, server.addr.port) + PATH,
    port: server.addr.port,
    close: () => void server.shutdown(),
  };
}
