import assert from "node:assert/strict";
import { followKeys } from "../../engine/session/flow.ts";
import { confirm, models } from "../../mod.ts";
import { Seat } from "./seat.ts";

const rows = { kind: "field", row: 4, repeat: { count: 14 }, video: ["underline"] };
const base = {
  name: "base",
  keys: [{ key: "F1" }, { key: "F2", label: "Find" }],
  items: [
    { kind: "text", row: 1, col: 3, text: "Beneath" },
    { kind: "field", name: "clock", row: 1, col: 60, length: 5, protected: true },
    { kind: "field", name: "secret", row: 2, col: 3, length: 8, video: ["invisible"] },
    { ...rows, name: "code", col: 3, length: 6 },
    { ...rows, name: "note", col: 12, length: 66, initial: "0123456789".repeat(6) },
  ],
};
const small = {
  name: "small",
  size: { rows: 2, cols: 16 },
  keys: base.keys,
  items: [
    { kind: "text", row: 1, col: 1, text: "Pick one" },
    { kind: "field", name: "code", row: 2, col: 1, length: 16, required: true },
  ],
};

/** F2 looks a code up, for the row that has the cursor. */
function lookingUp(over) {
  return (terminal) =>
    terminal.ask(base, {
      actions: {
        async F2({ values, cursor }) {
          const { code } = (await terminal.ask(small, { over })).values;
          return { values: { code: values.code.with(cursor.index, code) }, message: "Found" };
        },
      },
    });
}

for (const model of models) {
  const test = (name, fn) => Deno.test(`${model}: ${name}`, fn);

  test("a pop-up stands framed over the fields, and loses nothing typed beneath", async () => {
    using seat = await Seat.at(model, lookingUp({ row: 6, col: 30 }));
    await seat.keys("hush{Tab}ab{Tab}{Tab}{F2}");
    assert.match(seat.textAt(6, 12, 50), /^012345678901234 \S Pick one {9}\S 7890/);
    assert.match(seat.textAt(5, 29, 18), /^\S{18}$/);
    assert.match(seat.screen, /Beneath[^]*ab/);
    assert.doesNotMatch(seat.screen, /hush/);
    assert.deepEqual(seat.cursor, [7, 30]);
    assert.ok(seat.emulator.inputAreas().length <= 1);
    assert.match((await seat.keys("{F1}")).screen, /is required/);

    await seat.keys("{Tab}xy{F1}");
    assert.match(seat.screen, /Found/);
    assert.deepEqual([seat.textAt(6, 12, 60), seat.cursor], [base.items[4].initial, [5, 3]]);
    const { secret, code } = (await seat.keys("{F1}")).result.values;
    assert.deepEqual([secret, ...code.slice(0, 3)], ["hush", "ab", "xy", ""]);
  });

  test("print reaches the terminal's printer, or says that it has none", async () => {
    using seat = await Seat.at(model, async (terminal) => {
      const hasPrinter = terminal.print("Before\n");
      const actions = { F2: () => void terminal.print("Order \x1b[4i7\n") };
      return [hasPrinter, (await terminal.ask(base, { actions })).values.secret];
    });
    await seat.keys("ab{F2}{F1}");
    assert.deepEqual(seat.result, [seat.model.driver.print !== undefined, "ab"]);
    assert.match(seat.printed, seat.result[0] ? /^Before\r?\n[^]*Order .?\[4i7\r?\n/ : /^$/);
  });
}

Deno.test("closing a pop-up sends about the cells that it covered", async () => {
  for (const model of ["xterm", "att-610", "tandem-6530"]) {
    using seat = await Seat.at(model, lookingUp(true));
    await seat.keys("{Tab}{F2}x");
    const before = seat.bytes;
    await seat.keys("{F1}");
    assert.ok(seat.bytes - before < 4 * 22 + 130, `${model}: ${seat.bytes - before}`);
  }
});

Deno.test("pop-ups stack while they are asked, and what is beneath still takes updates", async () => {
  using seat = await Seat.at("xterm", async (terminal) => {
    await terminal.show(base);
    const actions = { F2: async () => void await confirm(terminal, "Sure?", { over: true }) };
    await terminal.ask(small, { over: { row: 3, col: 5 }, actions });
    await confirm(terminal, "Done?", { over: true });
  });
  await seat.keys("a{F2}");
  assert.ok(seat.terminal.update(base, { values: { clock: "12:00" } }));
  assert.match((await seat.settled()).screen, /12:00[^]*Pick one[^]*Sure\?/);
  await seat.keys("{F1}{F1}");
  assert.match(seat.screen, /Beneath[^]*Done\?/);
  assert.doesNotMatch(seat.screen, /Pick one|Sure/);
});

Deno.test("a pop-up keeps to the screen, and one that cannot is an error", async () => {
  using seat = await Seat.asking("xterm", small, { over: { row: 99, col: 99 } });
  assert.equal(seat.textAt(22, 61, 10), "│ Pick one");
  await assert.rejects(
    Seat.asking("xterm", { ...small, size: { rows: 23, cols: 16 } }, { over: true }),
    /form "small": as a pop-up it needs 25 by 20 with its frame, and the screen is 24 by 80/,
  );
});

Deno.test("an action needs its key, and its handler must await what it asks", async () => {
  await assert.rejects(Seat.asking("xterm", base, { actions: { F3() {} } }), /action for "F3"/);
  using seat = await Seat.at(
    "xterm",
    (terminal) => terminal.ask(base, { actions: { F2: () => void terminal.ask(small) } }),
  );
  await assert.rejects(seat.keys("{F2}"), /still being asked/);
});

Deno.test("the terminal's size is its window's, where it has one", async () => {
  const size = { rows: 16, cols: 20 };
  using windowed = await Seat.at("xterm", (terminal) => terminal.size, { size });
  using fixed = await Seat.at("tandem-6530", (terminal) => terminal.size, { size });
  assert.deepEqual([windowed.result, fixed.result], [size, { rows: 24, cols: 80 }]);
});

Deno.test("a flow follows the keys' to, and stays where an answer is refused", async () => {
  const forms = {
    "menu": { ...base, keys: [{ key: "F1", to: "sales/pick" }, { key: "F2", to: "nowhere" }] },
    "sales/pick": {
      ...small,
      keys: [{ key: "F1", to: "../menu" }],
      items: [{ ...small.items[1], col: 2, length: 9 }],
    },
  };
  const heard = [];
  using seat = await Seat.at("xterm", (terminal) =>
    followKeys(terminal, {
      start: "menu",
      formAt: (path) => forms[path],
      answered: (path, { key }) =>
        heard.push(`${path} ${key}`) === 3 ? "The disk is full" : undefined,
    }));
  assert.match((await seat.keys("{F2}")).screen, /There is no form nowhere/);
  assert.match((await seat.keys("{F1}kept{F1}")).screen, /kept[^]*The disk is full/);
  assert.match((await seat.keys("{F1}")).screen, /Beneath/);
  assert.deepEqual(heard, ["menu F2", "menu F1", "sales/pick F1", "sales/pick F1"]);
});
