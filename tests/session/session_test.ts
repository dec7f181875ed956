import assert from "node:assert/strict";
import { layOut } from "../../engine/form/layout.ts";
import { REVERSE } from "../../engine/look.ts";
import { lookAt } from "../../engine/screen/snapshot.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { byteStringOf } from "../../engine/terminals/pieces.ts";
import { defineForm, LineDropped, models, testApplication, TimedOut } from "../../mod.ts";

const order = defineForm({
  name: "order",
  keys: [{ key: "Enter" }, { key: "F1", label: "Save" }, {
    key: "F4",
    label: "Cancel",
    cancel: true,
  }],
  items: [
    { kind: "text", row: 2, col: 3, text: "Item" },
    { kind: "field", name: "item", row: 2, col: 10, length: 6, type: "numeric", required: true },
    {
      kind: "field",
      name: "qty",
      row: 3,
      col: 10,
      length: 4,
      range: { min: 1, max: 9 },
      help: "How many",
    },
    { kind: "field", name: "note", row: 4, col: 10, length: 20 },
    { kind: "field", name: "clock", row: 6, col: 10, length: 8, protected: true },
  ],
});

const signOn = defineForm({
  name: "sign-on",
  items: [{ kind: "field", name: "password", row: 5, col: 5, length: 12, video: ["invisible"] }],
});

const EMPTY = { item: "", qty: "", note: "", clock: "" };

/** An operator at an application that asks once, and what it was answered. */
async function asked(model, options = {}, form = order) {
  const seen = {};
  const operator = await testApplication(async (terminal) => {
    seen.terminal = terminal;
    seen.answer = await terminal.ask(form, options);
  }, { model });
  return Object.assign(operator, { seen });
}

for (const model of models) {
  const test = (name, fn) => Deno.test(`${model}: ${name}`, fn);

  test("a broken rule is shown, with the cursor on its field and nothing lost", async () => {
    await using operator = await asked(model, { values: { qty: "77" } });
    await operator.type("007");
    await operator.press("F1");
    assert.match(operator.screen, /qty must be a number from 1 to 9/);
    assert.deepEqual(operator.cursor, { row: 3, col: 10 });
    await operator.type("05");
    await operator.press("Enter");
    assert.deepEqual(operator.seen.answer.values, { ...EMPTY, item: "007", qty: "05" });
    assert.equal(operator.seen.answer.key, "Enter");
  });

  test("a cancel key skips every check", async () => {
    await using operator = await asked(model, { validate: () => "Never" });
    await operator.press("F4");
    assert.deepEqual([operator.seen.answer.key, operator.seen.answer.values], ["F4", EMPTY]);
  });

  test("an empty required field stops the entry", async () => {
    await using operator = await asked(model);
    await operator.press("F1");
    assert.equal(operator.seen.answer, undefined);
  });

  test("the application's own check points to a field", async () => {
    const validate = ({ note }) => Promise.resolve(note ? undefined : { note: "Say why" });
    await using operator = await asked(model, { values: { item: "1" }, validate });
    await operator.press("F1");
    assert.match(operator.screen, /Say why/);
    await operator.type("a_b");
    await operator.press("F1");
    assert.equal(operator.seen.answer.values.note, "a_b");
  });

  test("a key that the form does not use shows the field's help", async () => {
    await using operator = await asked(model, { values: { item: "1" }, cursor: "qty" });
    await operator.press("F6");
    assert.match(operator.screen, /How many/);
    assert.equal(operator.seen.answer, undefined);
  });

  test("an update leaves the operator's typing alone", async () => {
    await using operator = await asked(model);
    await operator.type("12");
    assert.ok(
      operator.seen.terminal.update(order, { values: { clock: "12:00:01" }, message: "Tick" }),
    );
    await operator.waitFor("12:00:01");
    assert.match(operator.screen, /Tick/);
    await operator.type("34");
    await operator.press("F1");
    assert.deepEqual(operator.seen.answer.values, { ...EMPTY, item: "1234", clock: "12:00:01" });
  });

  test("a field is protected and highlighted for one ask only", async () => {
    const answers = [];
    await using operator = await testApplication(async (terminal) => {
      const fields = { item: { protected: true, video: ["reverse"] } };
      answers.push(await terminal.ask(order, { values: { item: "1" }, fields }));
      answers.push(await terminal.ask(order));
    }, { model });
    for (const isReverse of [true, false]) {
      assert.equal(Boolean(lookAt(operator.emulator.snapshot(), 2, 10) & REVERSE), isReverse);
      await operator.type("5");
      await operator.press("F1");
    }
    assert.deepEqual(answers.map(({ values }) => [values.item, values.qty]), [["1", "5"], [
      "5",
      "",
    ]]);
  });

  test("asking again sends only what changed", async () => {
    await using operator = await testApplication(async (terminal) => {
      for (const clock of ["1", "2"]) await terminal.ask(order, { values: { item: "1", clock } });
    }, { model });
    const before = operator.bytes;
    await operator.press("F1");
    assert.ok(operator.bytes - before < 80, `${operator.bytes - before} bytes`);
  });

  test("an escape in a value or a message stays text", async () => {
    const hostile = "a\x1b[2J\x11\x9b\x1d";
    await using operator = await asked(model, { values: { note: hostile }, message: hostile });
    assert.match(operator.screen, /Item/);
    assert.equal(operator.screen.split("a [2J").length, 3);
  });

  test("a password never shows, and an error that holds it is logged without it", async () => {
    const log = [];
    const loopback = new Loopback(modelNamed(model), { log: (...entry) => log.push(entry) });
    const run = loopback.session.run(async (terminal) => {
      const { values } = await terminal.ask(signOn);
      throw new Error(`no user has ${values.password}`);
    });
    await loopback.settled();
    loopback.emulator.type("hunter2");
    await loopback.settled();
    assert.doesNotMatch(JSON.stringify(loopback.emulator.snapshot()), /hunter2/);
    loopback.emulator.press("F1");
    await run;
    await loopback.settled();
    assert.equal(log[0][1].message, "no user has ***");
    assert.doesNotMatch(JSON.stringify([log, loopback.emulator.snapshot()]), /hunter2/);
    assert.match(JSON.stringify(loopback.emulator.snapshot()), /The application failed/);
  });

  test("after a time-out the terminal can be asked again, afresh", async () => {
    const loopback = new Loopback(modelNamed(model));
    const { terminal } = loopback.session;
    const first = terminal.ask(order, { timeout: 30 });
    await loopback.settled();
    loopback.emulator.type("999");
    await assert.rejects(first, TimedOut);
    const second = terminal.ask(order);
    await loopback.settled();
    loopback.emulator.type("1");
    loopback.emulator.press("F1");
    assert.equal((await second).values.item, "1");
    loopback.session.drop();
  });
}

Deno.test("a dropped line rejects the pending ask, and every later one", async () => {
  const { session } = new Loopback(modelNamed("xterm"));
  const asking = session.terminal.ask(order);
  session.drop();
  await assert.rejects(asking, LineDropped);
  await assert.rejects(session.terminal.ask(order), LineDropped);
  assert.equal(session.terminal.update(order, { message: "Late" }), false);
});

Deno.test("a misspelt field, or a second ask at once, is the application's error", async () => {
  const { session } = new Loopback(modelNamed("xterm"));
  await assert.rejects(
    session.terminal.ask(order, { values: { itme: "1" } }),
    /did you mean "item"/,
  );
  session.terminal.ask(order);
  await assert.rejects(session.terminal.ask(order), /still being asked/);
  session.drop();
});

Deno.test("show paints at once, with the keyboard locked", async () => {
  const loopback = new Loopback(modelNamed("tandem-6530"));
  await loopback.session.terminal.show(order, { message: "Working" });
  await loopback.settled();
  const { locked, message } = loopback.emulator.snapshot();
  assert.deepEqual([locked, message.includes("Working")], [true, true]);
  loopback.session.drop();
});

Deno.test("going back to a form that a Tandem page holds costs its changes and 32 bytes", () => {
  const model = modelNamed("tandem-6530");
  const painter = model.driver.mode(layOut(order)).painter({});
  const show = (form, texts) => {
    const layout = layOut(form);
    return byteStringOf([
      ...painter.show({ layout, texts, message: "", cursor: layout.slots[0] }),
      ...painter.unlock(),
    ]);
  };
  for (const [form, texts] of [[order, ["1", "", "", ""]], [signOn, [""]]]) {
    show(form, texts);
    painter.typed(texts);
  }
  assert.ok(show(order, ["123456", "", "", ""]).length <= 6 + 32);
});

Deno.test("a value that the terminal can only approximate comes back whole if untouched", async () => {
  await using operator = await asked("att-610", { values: { item: "1", note: "Zoë “Z”" } });
  assert.match(operator.screen, /Zoe "Z"/);
  await operator.press("F1");
  assert.equal(operator.seen.answer.values.note, "Zoë “Z”");
});

Deno.test("a value that is too long is not cut without the operator's knowing", async () => {
  await using operator = await asked("xterm", { values: { item: "12345678" } });
  await operator.press("F1");
  assert.match(operator.screen, /Item holds 6 characters at most/);
  await operator.press("F1");
  assert.equal(operator.seen.answer.values.item, "123456");
});
