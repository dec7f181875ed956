/** Values, verdicts and timings that an application's author did not think of. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { Loopback } from "../../engine/session/loopback.ts";
import { Session } from "../../engine/session/session.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { models, testApplication, TimedOut } from "../../mod.ts";

const formOf = (more) => ({
  name: "one",
  items: [{ kind: "field", name: "it", row: 2, col: 5, length: 10, ...more }],
});

async function asked(model, form, options) {
  const seen = {};
  const operator = await testApplication(async (terminal) => {
    seen.terminal = terminal;
    seen.values = (await terminal.ask(form, options)).values;
  }, { model });
  return Object.assign(operator, { seen });
}

for (const model of models) {
  const test = (name, fn) => Deno.test(`${model}: ${name}`, fn);

  test("a refused password leaves nothing behind for a shorter one", async () => {
    for (const verdict of ["Wrong", { it: "Wrong" }]) {
      const validate = ({ it }) => it === "demo" ? undefined : verdict;
      await using operator = await asked(model, formOf({ video: ["invisible"] }), { validate });
      for (const password of ["longguess", "demo"]) {
        await operator.type(password);
        await operator.press("F1");
      }
      assert.deepEqual(operator.seen.values, { it: "demo" });
    }
  });

  test("a key that beats the time-out counts, though its fields come after it", async () => {
    const incoming = [];
    const emulator = modelNamed(model).emulate({
      line: "telnet",
      onSend: (bytes) => incoming.push(bytes.slice()),
    });
    const session = new Session(modelNamed(model), {
      write: (stream) => emulator.write(bytesOf(stream)),
    }, { line: "telnet" });
    const deliver = () => incoming.splice(0).forEach((bytes) => session.receive(bytes));
    const asking = session.terminal.ask(formOf(), { timeout: 1 });
    while (incoming.length > 0) deliver();
    emulator.type("in time");
    emulator.press("F1");
    deliver();
    await sleep(5);
    while (incoming.length > 0) deliver();
    assert.deepEqual((await asking).values, { it: "in time" });
    session.drop();
  });

  for (const line of ["telnet", "serial"]) {
    test(`a key on a ${line} line at a time-out does not answer the next form`, async () => {
      const [up, down] = [[], []];
      const emulator = modelNamed(model).emulate({
        line,
        onSend: (bytes) => up.push(bytes.slice()),
      });
      const session = new Session(modelNamed(model), { write: (one) => down.push(one) }, { line });
      const deliver = () => {
        while (up.length + down.length > 0) {
          down.splice(0).forEach((stream) => emulator.write(bytesOf(stream)));
          up.splice(0).forEach((bytes) => session.receive(bytes));
        }
      };
      const first = session.terminal.ask(formOf(), { timeout: 1 });
      deliver();
      emulator.type("late");
      emulator.press("F1");
      await assert.rejects(first, TimedOut);
      const next = session.terminal.ask(formOf({ row: 5, required: true }));
      deliver();
      session.pause();
      deliver();
      emulator.type("new");
      emulator.press("F2");
      deliver();
      const { key, values } = await next;
      assert.deepEqual([key, values], ["F2", { it: "new" }]);
      session.drop();
    });
  }

  test("a key struck after a time-out does not answer the next form", async () => {
    const loopback = new Loopback(modelNamed(model));
    const { session, emulator } = loopback;
    await assert.rejects(session.terminal.ask(formOf(), { timeout: 1 }), TimedOut);
    emulator.press("F1");
    await loopback.settled();
    const next = session.terminal.ask(formOf({ row: 5 }));
    await loopback.settled();
    emulator.press("F2");
    assert.equal((await next).key, "F2");
    session.drop();
  });
}

Deno.test("a password is kept when another field is refused", async () => {
  const [password] = formOf({ video: ["invisible"] }).items;
  const form = { name: "two", items: [password, { ...password, name: "user", row: 3, video: [] }] };
  const validate = ({ user }) => user ? undefined : { user: "Who?" };
  await using operator = await asked("xterm", form, { validate });
  for (const text of ["secret", "me"]) {
    await operator.type(text);
    await operator.press("F1");
  }
  assert.deepEqual(operator.seen.values, { it: "secret", user: "me" });
});

Deno.test("a control character in an input's value comes back as the space that showed", async () => {
  await using operator = await asked("tandem-6530", formOf(), { values: { it: "é\tb\n" } });
  await operator.press("F1");
  assert.deepEqual(operator.seen.values, { it: "é b" });
});

Deno.test("a fault that the screen's approximation hides does not trap the operator", async () => {
  const values = { it: "Zoë" };
  await using operator = await asked("att-610", formOf({ type: "alpha" }), { values });
  await operator.press("F1");
  assert.match(operator.screen, /takes only letters/);
  await operator.press("F1");
  assert.deepEqual(operator.seen.values, { it: "Zoe" });
});

Deno.test("a right-justified value shows whole, however it was padded", async () => {
  const values = { it: "19.90".padStart(14) };
  await using operator = await asked("xterm", formOf({ justify: "right" }), { values });
  assert.match(operator.screen, /^ {9}19\.90$/m);
});

Deno.test("the answer is what was checked, whatever is updated while validate runs", async () => {
  const form = formOf({ type: "numeric" });
  const validate = () => void operator.seen.terminal.update(form, { values: { it: "bad" } });
  await using operator = await asked("xterm", form, { values: { it: "1" }, validate });
  await operator.press("F1");
  assert.deepEqual(operator.seen.values, { it: "1" });
});

Deno.test("a verdict that is no message is the application's error, and no approval", async () => {
  for (const [verdict, error] of [[new Error("No stock"), /No stock/], [true, /must give/]]) {
    await using operator = await asked("xterm", formOf(), { validate: () => verdict });
    await assert.rejects(operator.press("F1"), error);
  }
});

Deno.test("a list of values that has no room is refused, and not cut", async () => {
  const options = { values: { it: ["1", "2", "3"] } };
  await assert.rejects(
    asked("xterm", formOf({ repeat: { count: 2 } }), options),
    /3 entries for 2/,
  );
  await assert.rejects(asked("xterm", formOf(), options), /does not repeat/);
});
