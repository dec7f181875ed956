/** The order desk as it is deployed. It needs a PostgreSQL server's programs, and takes a while. */
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { join } from "node:path";
import postgres from "postgres";
import { Store } from "../forms/orders/store.ts";
import { behindHaproxy } from "../tests/lines/haproxy.ts";
import {
  dialled,
  freePort,
  logOf,
  pathOf,
  scratchFolder,
  spawned,
  until,
} from "../tests/lines/support.ts";
import { programPath } from "../tests/support/programs.ts";

const OPERATORS = 8;
const MODELS = ["tandem-6530", "prime-pt250"];
const ORDERS_EACH_PHASE = 3 * OPERATORS;

/** A server of its own on loopback. PostgreSQL refuses to run as root. */
async function startPostgres() {
  await using stack = new AsyncDisposableStack();
  const folder = stack.use(scratchFolder());
  Deno.chmodSync(folder.path, 0o777);
  const unprivileged = Deno.uid() === 0
    ? ["setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups"]
    : [];
  const run = (name, ...args) => {
    const path = programPath(name) ?? globSync(`/usr/lib/postgresql/*/bin/${name}`).at(-1) ?? name;
    return spawned([...unprivileged, path, "-D", join(folder.path, "data"), ...args], folder.path);
  };
  const initdb = run("initdb", "--no-sync", "--auth=trust", "--username=desk");
  assert.equal(await initdb.exited, 0, initdb.output.stderr);
  const port = freePort();
  const server = run("postgres", "-h", "127.0.0.1", "-p", String(port), "-k", "");
  stack.defer(() => {
    server.child.kill("SIGINT");
    return server.exited;
  });
  await until("PostgreSQL", () => server.output.stderr.includes("ready to accept"));
  return Object.assign(stack.move(), { url: `postgres://desk@127.0.0.1:${port}/postgres` });
}

async function signOn(operator) {
  await operator.waitFor("Password");
  await operator.fill({ User: "demo", Password: "demo" });
  await operator.press("Enter");
}

/** Gives the number that the operator was shown. */
async function enterOrder(operator, reference) {
  const steps = [["Enter an order", "1"], ["Find a customer", ""], ["Page 1", "1"]];
  for (const [text, typing] of steps) {
    await operator.waitFor(text);
    await operator.type(typing);
    await operator.press("Enter");
  }
  await operator.waitFor("New order");
  for (const text of [reference, "1001", "3", "3002", "12"]) {
    await operator.type(text);
    await operator.press("Tab");
  }
  await operator.press("F1");
  await operator.waitFor("Save the order");
  await operator.press("F1");
  await operator.waitFor("is saved");
  return Number(/Order (\d+) is saved/.exec(operator.screen)[1]);
}

Deno.test("when one of two processes is killed, no confirmed order is lost or doubled", async () => {
  await using database = await startPostgres();
  await using site = await behindHaproxy(
    pathOf("../../forms/orders/app.ts"),
    `DATABASE_URL=${database.url}`,
  );
  const confirmed = new Map();
  let [tried, cutOff, isWanted] = [0, 0, true];

  async function work(model) {
    while (isWanted) {
      await using operator = await dialled(site.telnet, model);
      try {
        await signOn(operator);
        while (isWanted) {
          const reference = `PO-${++tried}`;
          confirmed.set(reference, await enterOrder(operator, reference));
        }
      } catch (error) {
        if (!operator.ended) throw error;
        cutOff++;
      }
    }
  }
  const load = Promise.all(Array.from({ length: OPERATORS }, (_, i) => work(MODELS[i % 2])));
  const reach = (count) => Promise.race([load, until("orders", () => confirmed.size >= count)]);
  await reach(ORDERS_EACH_PHASE);
  site.servers[0].child.kill("SIGKILL");
  await reach(confirmed.size + ORDERS_EACH_PHASE);
  isWanted = false;
  await load;

  const sql = postgres(database.url);
  const saved = await sql`
    SELECT id, reference, (SELECT count(*)::int FROM order_lines WHERE order_id = id) AS lines
    FROM orders`;
  await sql.end();
  const numbers = new Map(saved.map(({ reference, id }) => [reference, id]));
  assert.ok(cutOff > 0);
  assert.equal(numbers.size, saved.length);
  assert.deepEqual([...confirmed].filter(([reference, id]) => numbers.get(reference) !== id), []);
  assert.deepEqual(saved.filter(({ lines }) => lines !== 2), []);
  assert.deepEqual(logOf(site.servers[1]).filter(({ event }) => event === "error"), []);

  const store = new Store(database.url);
  assert.equal((await store.orders(0, 1))[0].total, 38970);
  await store.close();
});
