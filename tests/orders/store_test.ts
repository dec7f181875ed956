import assert from "node:assert/strict";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Store } from "../../forms/orders/store.ts";
import { scratchFolder } from "../lines/support.ts";

Deno.test("another process's lock holds up only the saves, and loses none of them", async () => {
  using folder = scratchFolder();
  const file = join(folder.path, "orders.sqlite");
  const store = new Store(file);
  const [[customer], [item]] = [await store.customers("", 0, 1), await store.items(0, 1)];
  using other = new DatabaseSync(file);
  other.exec("BEGIN EXCLUSIVE");

  const saves = Promise.all(
    ["A", "B"].map((reference) =>
      store.save({ customer, reference, user: "DEMO", lines: [{ item, quantity: 2 }] })
    ),
  );
  await nextTurn();
  const starting = new Store(file);
  assert.equal((await starting.item(item.number))?.price, item.price);
  assert.deepEqual(await store.orders(0, 10), []);

  other.exec("COMMIT");
  assert.deepEqual((await saves).sort(), [1, 2]);
  const totals = (await store.orders(0, 10)).map(({ total }) => total);
  assert.deepEqual(totals, [2 * item.price, 2 * item.price]);
  await Promise.all([store.close(), starting.close()]);
});

Deno.test("an order with a faulty line leaves nothing behind", async () => {
  const store = new Store(":memory:");
  const [[customer], [item]] = [await store.customers("", 0, 1), await store.items(0, 1)];
  const lines = [item, { ...item, number: "none" }].map((one) => ({ item: one, quantity: 1 }));
  await assert.rejects(store.save({ customer, reference: "", user: "DEMO", lines }), /FOREIGN KEY/);
  assert.deepEqual(await store.orders(0, 10), []);
  await store.close();
});
