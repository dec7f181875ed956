import assert from "node:assert/strict";
import { join } from "node:path";
import { programPath, testWith } from "../support/programs.ts";
import {
  BLOCKFORM,
  dialled,
  freePort,
  greet,
  GREETER,
  logOf,
  pathOf,
  portOf,
  press,
  type Process,
  running,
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
const OPERATORS = 8;
const MODELS = ["xterm", "tandem-6530"];

function startServer(hostKey: string): Process {
  const lines = Object.keys(PORTS).flatMap((line) => [`--${line}`, "0"]);
  const flags = ["--proxy", "--drain", "600", "--host-key", hostKey, ...lines];
  return spawned([...BLOCKFORM, "serve", GREETER, ...flags]);
}

/** Writes the shipped configuration with nothing changed but its ports, and returns the changes. */
async function configure(path: string, servers: Process[]): Promise<Map<number, number>> {
  const ports = new Map<number, number>();
  for (const [line, { back }] of Object.entries(PORTS)) {
    for (const [i, server] of servers.entries()) ports.set(back[i], await portOf(server, line));
  }
  for (const { front } of Object.values(PORTS)) if (front) ports.set(front, freePort());
  const shipped = Deno.readTextFileSync(pathOf("../../deploy/haproxy.cfg"));
  const actual = (port: string) => String(ports.get(Number(port)) ?? assert.fail(`port ${port}`));
  Deno.writeTextFileSync(path, shipped.replace(/(?<=127\.0\.0\.1:)\d+/g, actual));
  return ports;
}

/** One whole session, which fails if any part of it is lost. */
async function work(port: number, model: string): Promise<void> {
  await using operator = await dialled(port, model);
  for (const name of ["Ada", "Grace", "Edith"]) await greet(operator, name, model);
  press(operator, "F4", model);
  await operator.waitForExit();
}

function count(server: Process, event: string): number {
  return logOf(server).filter((line) => line.event === event).length;
}

testWith(["haproxy", "ssh"], "behind HAProxy, a process drains under load", async (t) => {
  using folder = scratchFolder();
  await using one = startServer(join(folder.path, "host"));
  await using two = startServer(join(folder.path, "host"));
  const config = join(folder.path, "haproxy.cfg");
  const ports = await configure(config, [one, two]);
  const [telnet, ssh, web] = Object.values(PORTS).map(({ front }) => ports.get(front!)!);
  await using _haproxy = spawned([programPath("haproxy")!, "-db", "-n", "200", "-f", config]);
  const health = () => fetch(`http://127.0.0.1:${web}/health`).then((reply) => reply.json());
  await until("HAProxy", () => health().catch(() => undefined));

  await t.step("no session is lost", async () => {
    let wanted = true;
    let finished = 0;
    const load = Promise.all(Array.from({ length: OPERATORS }, async (_, i) => {
      for (; wanted; finished++) await work(telnet, MODELS[i % MODELS.length]);
    }));
    const during = <T>(step: Promise<T>) => Promise.race([step, load]);
    await during(until("load on both", () => Math.min(count(one, "open"), count(two, "open")) > 8));
    one.child.kill("SIGTERM");
    assert.equal(await during(one.exited), 0);
    const before = finished;
    await during(until("more sessions", () => finished > before + 2 * OPERATORS));
    wanted = false;
    await load;

    assert.equal(count(one, "draining"), 1);
    await until("the last log line", () => count(one, "close") + count(two, "close") === finished);
    const closes = [one, two].flatMap(logOf).filter(({ event }) => event === "close");
    assert.deepEqual(
      new Set(closes.map(({ reason }) => reason)),
      new Set(["the application ended"]),
    );
  });

  await t.step("ssh reaches the process that is left", async () => {
    const options = ["UserKnownHostsFile=/dev/null", "StrictHostKeyChecking=no", `Port=${ssh}`];
    const flags = options.flatMap((option) => ["-o", option]);
    await using operator = await running(["ssh", "-tt", "-F", "none", ...flags, "127.0.0.1"]);
    await greet(operator, "Ada");
  });
});
