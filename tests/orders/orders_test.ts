import assert from "node:assert/strict";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { orderDesk } from "../../forms/orders/desk.ts";
import { enterOrder } from "../../forms/orders/order_entry.ts";
import { LINES_AN_ORDER } from "../../forms/orders/screens.ts";
import { Store } from "../../forms/orders/store.ts";
import { models, testApplication } from "../../mod.ts";
import {
  BLOCKFORM,
  dialled,
  pathOf,
  portOf,
  press,
  scratchFolder,
  served,
  spawned,
} from "../lines/support.ts";

/** Each step waits for a text, types (a tab is the Tab key), and presses a key. */
const SIGN_ON = [["Password", "demo\tdemo", "Enter"]];
const START_ORDER = [
  ["Enter an order", "1", "Enter"],
  ["Find a customer", "", "Enter"],
  ["Page 1, more", "", "F8"],
  ["Page 2, more", "3", "Enter"],
  ["New order", "po-17\t1001\t3\t3002\t12", "Enter"],
];
const SAVE_ORDER = [["389.70", "", "F1"], ["Save the order of 389.70", "", "F1"]];

const LINES = [
  { order_id: 1, line: 1, item: "1001", quantity: 3, price: 2450 },
  { order_id: 1, line: 2, item: "3002", quantity: 12, price: 2635 },
];

async function play(operator, model, steps) {
  for (const [text, typing, key] of steps) {
    await operator.waitFor(text);
    typing.split("\t").forEach((part, index) => {
      if (index > 0) operator.emulator.press("Tab");
      operator.emulator.type(part);
    });
    press(operator, key, model);
  }
}

function rowsOf(file, table) {
  using db = new DatabaseSync(file);
  return db.prepare(`SELECT * FROM ${table}`).all().map((row) => ({ ...row }));
}

for (const model of models) {
  Deno.test(`${model}: an order entered over telnet is in the database`, async () => {
    using folder = scratchFolder();
    const file = join(folder.path, "orders.sqlite");
    const store = new Store(file);
    await using server = await served({}, (terminal) => orderDesk(terminal, store));
    await using operator = await dialled(server.ports.telnet, model);
    await play(operator, model, [...SIGN_ON, ...START_ORDER, ...SAVE_ORDER, [
      "Order 1 is saved",
      "",
      "F4",
    ]]);
    await operator.waitForExit();
    await store.close();
    assert.deepEqual(rowsOf(file, "orders"), [{
      id: 1,
      customer: 18,
      reference: "PO-17",
      user: "DEMO",
    }]);
    assert.deepEqual(rowsOf(file, "order_lines"), LINES);
  });
}

Deno.test("killing the application mid-order loses no confirmed order", async () => {
  using folder = scratchFolder();
  await using server = spawned([
    ...BLOCKFORM,
    "serve",
    pathOf("../../forms/orders/app.ts"),
    "--telnet",
    "0",
  ], folder.path);
  await using operator = await dialled(await portOf(server, "telnet"));
  await play(operator, "xterm", [
    ...SIGN_ON,
    ...START_ORDER,
    ...SAVE_ORDER,
    ...START_ORDER,
    SAVE_ORDER[0],
  ]);
  await operator.waitFor("Save the order");
  server.child.kill("SIGKILL");
  await server.exited;
  assert.deepEqual(rowsOf(join(folder.path, "orders.sqlite"), "order_lines"), LINES);
});

Deno.test("the desk refuses a wrong password, an unknown item and an empty order", async () => {
  const store = new Store(":memory:");
  await using operator = await testApplication((terminal) => orderDesk(terminal, store));
  const enter = async (...fields) => {
    for (const [index, text] of fields.entries()) {
      if (index > 0) await operator.press("Tab");
      await operator.type(text);
    }
    await operator.press("Enter");
  };
  await enter("demo", "guess");
  assert.match(operator.screen, /Wrong user or password/);
  for (const text of ["demo", "1", "' OR 1=1 --"]) await enter(text);
  assert.match(operator.screen, /No customer matches/);
  await operator.press("F4");
  for (const text of ["1", "granite", "1"]) await enter(text);
  await operator.press("F1");
  assert.match(operator.screen, /Enter at least one item/);
  await enter("9999", "1");
  assert.match(operator.screen, /There is no item 9999/);
  assert.deepEqual(operator.cursor, { row: 9, col: 5 });
  assert.deepEqual(await store.orders(0, 10), []);
});

Deno.test("a full order says so, and offers no item that it has no line for", async () => {
  const store = new Store(":memory:");
  const [customer] = await store.customers("", 0, 1);
  await using operator = await testApplication((terminal) =>
    enterOrder(terminal, store, "DEMO", customer)
  );
  for (let line = 0; line < LINES_AN_ORDER; line++) {
    await operator.press("F2");
    await operator.type("1");
    await operator.press("Enter");
  }
  await operator.press("F2");
  assert.match(operator.screen, /New order[^]*The order is full/);
});
