/** Two `serve` processes behind HAProxy, by the configuration that is shipped. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { programPath } from "../support/programs.ts";
import {
  BLOCKFORM,
  freePort,
  pathOf,
  portOf,
  type Process,
  scratchFolder,
  spawned,
  until,
} from "./support.ts";

/** As the shipped file has them: HAProxy's own port, and those of the two processes. */
const PORTS = {
  telnet: { front: 2323, back: [2301, 2302] },
  ssh: { front: 2222, back: [2201, 2202] },
  web: { front: 8080, back: [8001, 8002] },
  health: { front: undefined, back: [9001, 9002] },
};

/** `environment` is settings such as `NAME=value`. */
export async function behindHaproxy(
  application: string,
  ...environment: string[]
) {
  await using stack = new AsyncDisposableStack();
  const folder = stack.use(scratchFolder());
  const lines = Object.keys(PORTS).flatMap((line) => [`--${line}`, "0"]);
  const flags = ["--proxy", "--drain", "600", "--host-key", join(folder.path, "host"), ...lines];
  const argv = ["env", ...environment, ...BLOCKFORM, "serve", application, ...flags];
  const servers = [stack.use(spawned(argv)), stack.use(spawned(argv))];
  const config = join(folder.path, "haproxy.cfg");
  const ports = await configure(config, servers);
  const [telnet, ssh, web] = Object.values(PORTS).map(({ front }) => ports.get(front!)!);
  stack.use(spawned([programPath("haproxy")!, "-db", "-n", "200", "-f", config]));
  const health = () => fetch(`http://127.0.0.1:${web}/health`).then((reply) => reply.json());
  await until("HAProxy", () => health().catch(() => undefined));
  return Object.assign(stack.move(), { servers, telnet, ssh });
}

/** Writes the shipped configuration with nothing changed but its ports, and returns the changes. */
async function configure(path: string, servers: Process[]): Promise<Map<number, number>> {
  const ports = new Map<number, number>();
  for (const [line, { back }] of Object.entries(PORTS)) {
    for (const [i, server] of servers.entries()) {
      ports.set(back[i], await portOf(server, line));
    }
  }
  for (const { front } of Object.values(PORTS)) {
    if (front) ports.set(front, freePort());
  }
  const shipped = Deno.readTextFileSync(pathOf("../../deploy/haproxy.cfg"));
  const actual = (port: string) => String(ports.get(Number(port)) ?? assert.fail(`port ${port}`));
  Deno.writeTextFileSync(path, shipped.replace(/(?<=127\.0\.0\.1:)\d+/g, actual));
  return ports;
}
