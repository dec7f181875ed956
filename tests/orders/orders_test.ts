import assert from "node:assert/strict";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { orderDesk } from "../../forms/orders/desk.ts";
import { Store } from "../../forms/orders/store.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { models, testApplication } from "../../mod.ts";
import {
  BLOCKFORM,
  dialled,
  pathOf,
  portOf,
  running,
  scratchFolder,
  served,
  spawned,
} from "../lines/support.ts";
import { testWith } from "../support/programs.ts";
import { S3270 } from "../terminals/ibm/s3270.ts";
import { LINES, SAVE_AND_PRINT, SIGN_ON, START_ORDER, TOTAL, TYPE_ORDER } from "./script.ts";

const WHOLE_ORDER = [...SIGN_ON, ...START_ORDER, ...TYPE_ORDER, ...SAVE_AND_PRINT];

async function play(operator, steps) {
  for (const [text, typing, key] of steps) {
    await operator.waitFor(text);
    await operator.type("");
    typing.split("\t").forEach((part, index) => {
      if (index > 0) operator.emulator.press("Tab");
      operator.emulator.type(part);
    });
    await operator.press(key);
  }
}

function assertSaved(file) {
  using db = new DatabaseSync(file);
  const rowsOf = (table) => db.prepare(`SELECT * FROM ${table}`).all().map((row) => ({ ...row }));
  assert.deepEqual(rowsOf("orders"), [{ id: 1, customer: 17, reference: "PO-17", user: "DEMO" }]);
  assert.deepEqual(rowsOf("deliveries"), [{ order_id: 1, wanted: "2026-12-31" }]);
  assert.deepEqual(rowsOf("order_lines"), LINES);
}

for (const model of models) {
  Deno.test(`${model}: a 20-line order is in the database, and on the printer`, async () => {
    using folder = scratchFolder();
    const file = join(folder.path, "orders.sqlite");
    const store = new Store(file);
    await using operator = await testApplication((terminal) => orderDesk(terminal, store), {
      model,
    });
    await play(operator, WHOLE_ORDER);
    await store.close();
    assertSaved(file);
    assert.match(operator.screen, /Order 1 is saved/);
    if (!modelNamed(model).driver.print) assert.match(operator.screen, /has no printer/);
    else {assert.match(
        operator.printed,
        new RegExp(`^Order 1 for [^]* 58 x Deck[^]*Total +${TOTAL}`),
      );}
  });
}

Deno.test("a block terminal enters the same order over telnet", async () => {
  using folder = scratchFolder();
  const file = join(folder.path, "orders.sqlite");
  const store = new Store(file);
  await using server = await served({}, (terminal) => orderDesk(terminal, store));
  await using operator = await dialled(server.ports.telnet, "tandem-6530");
  await play(operator, [...WHOLE_ORDER, ["Order 1 is saved", "", "F4"]]);
  await store.close();
  assertSaved(file);
});

testWith(["ssh", "telnet", "socat"], "real ssh and telnet enter the same order", async () => {
  const clients = {
    ssh: (port) =>
      `ssh -F none -oUserKnownHostsFile=/dev/null -oStrictHostKeyChecking=no -p ${port} 127.0.0.1`,
    telnet: (port) => `telnet 127.0.0.1 ${port}`,
  };
  await Promise.all(
    Object.entries(clients).map(async ([line, client]) => {
      using folder = scratchFolder();
      const file = join(folder.path, "orders.sqlite");
      const store = new Store(file);
      const options = { [line]: 0, hostKey: join(folder.path, "host") };
      await using server = await served(options, (terminal) => orderDesk(terminal, store));
      const command = `EXEC:${client(server.ports[line])},pty,setsid,ctty,stderr`;
      await using operator = await running(["socat", "-", command]);
      await play(operator, WHOLE_ORDER);
      await operator.waitFor("Order 1 is saved");
      await store.close();
      assertSaved(file);
    }),
  );
});

testWith(["s3270"], "real s3270 signs on and enters the same order", async () => {
  using folder = scratchFolder();
  const file = join(folder.path, "orders.sqlite");
  const store = new Store(file);
  await using server = await served({}, (terminal) => orderDesk(terminal, store));
  await using client = new S3270();
  await client.run(`Connect(127.0.0.1:${server.ports.telnet})`);
  for (const [text, typing, key] of WHOLE_ORDER) {
    await client.waitFor(text);
    await client.run(`String(${JSON.stringify(typing)})`);
    await client.press(modelNamed("ibm-3279").keyNames[key] ?? key);
  }
  await client.waitFor("Order 1 is saved");
  await store.close();
  assertSaved(file);
});

Deno.test("killing the application mid-order loses no confirmed order", async () => {
  using folder = scratchFolder();
  const app = pathOf("../../forms/orders/app.ts");
  await using server = spawned([...BLOCKFORM, "serve", app, "--telnet", "0"], folder.path);
  await using operator = await dialled(await portOf(server, "telnet"));
  await play(operator, [...WHOLE_ORDER, ...START_ORDER, ["New order", "\t1001\t1", "F1"]]);
  await operator.waitFor("Save the order");
  server.child.kill("SIGKILL");
  await server.exited;
  assertSaved(join(folder.path, "orders.sqlite"));
});

Deno.test("the desk refuses a wrong password, an unknown item and an empty order", async () => {
  const store = new Store(":memory:");
  await using operator = await testApplication((terminal) => orderDesk(terminal, store));
  await play(operator, [
    ["Password", "demo\tguess", "Enter"],
    ["Wrong user or password", "demo", "Enter"],
    ["Enter an order", "1", "Enter"],
    ["Find a customer", "' OR 1=1 --", "Enter"],
    ["No customer matches", "", "F4"],
    ...START_ORDER,
    ["New order", "", "F1"],
    ["Enter at least one item", "9999\t1", "Enter"],
  ]);
  assert.match(operator.screen, /There is no such item/);
  assert.deepEqual(operator.cursor, { row: 9, col: 5 });
  assert.deepEqual(await store.orders(0, 10), []);
});

Deno.test("an order that cannot be saved stays on the screen, with its live total", async () => {
  const store = new Store(":memory:");
  const save = store.save;
  store.save = () => (store.save = save, Promise.reject("the disk is full, as this test intends"));
  await using operator = await testApplication((terminal) => orderDesk(terminal, store));
  await play(operator, [...SIGN_ON, ...START_ORDER, ["New order", "\t1001\t3", "Tab"]]);
  await play(operator, [
    ["$73.50", "", "F1"],
    ["Save the order", "", "F1"],
    ["could not be saved", "", "F1"],
    ["Save the order", "", "F1"],
  ]);
  assert.deepEqual((await store.orders(0, 10)).map(({ total }) => total), [7350]);
});
