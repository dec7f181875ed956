import assert from "node:assert/strict";
import { confirm, menu, models, pagedList, testApplication, workWith } from "../../mod.ts";
import { Seat } from "./seat.ts";

async function running(model, dialog) {
  const outcome = {};
  const operator = await testApplication(
    async (terminal) => void (outcome.value = await dialog(terminal)),
    { model },
  );
  return Object.assign(operator, { outcome });
}

const numbers = {
  title: "Numbers",
  rows: Array.from({ length: 30 }, (_, i) => i),
  columns: [{ title: "Square", width: 8, justify: "right", text: (n) => `=${n * n}` }],
};

for (const model of models) {
  Deno.test(`${model}: a menu gives the choice, and refuses a number that it lacks`, async () => {
    const choices = { add: "Add one", quit: "Go \x1b[2J home" };
    await using operator = await running(
      model,
      (terminal) => menu(terminal, { title: "Main", choices }),
    );
    assert.match(operator.screen, /1 {2}Add one\n.*2 {2}Go {2}\[2J home/);
    await operator.type("3");
    await operator.press("Enter");
    assert.match(operator.screen, /Type a number from 1 to 2/);
    await operator.type("2");
    await operator.press("Enter");
    assert.equal(operator.outcome.value, "quit");
  });

  Deno.test(`${model}: a confirmation wraps its question, and takes yes or no`, async () => {
    for (const [key, expected] of [["F1", true], ["F4", false]]) {
      await using operator = await running(
        model,
        (terminal) => confirm(terminal, `${"Really ".repeat(9)}go?`),
      );
      assert.match(operator.screen, /Really go\?/);
      await operator.press(key);
      assert.equal(operator.outcome.value, expected);
    }
  });
}

Deno.test("a list turns its pages, and stops at both ends", async () => {
  await using operator = await running("tandem-6530", (terminal) => pagedList(terminal, numbers));
  await operator.press("F7");
  assert.match(operator.screen, /Page 1, more[^]*first page/);
  await operator.press("F8", "F8");
  assert.match(operator.screen, /Page 2\n[^]*=841[^]*last page/);
  await operator.type("1");
  await operator.press("Enter");
  assert.equal(operator.outcome.value, 15);
});

Deno.test("an empty list says so, and F4 leaves it", async () => {
  await using operator = await running(
    "xterm",
    (terminal) => pagedList(terminal, { ...numbers, rows: () => [] }),
  );
  assert.match(operator.screen, /Nothing to show/);
  await operator.press("F4");
  assert.deepEqual([operator.ended, operator.outcome.value], [true, undefined]);
});

Deno.test("the test operator passes on what the application throws", async () => {
  await assert.rejects(testApplication(() => Promise.reject(new Error("Oops"))), /Oops/);
});

const header = {
  name: "header",
  items: [
    { kind: "text", row: 1, col: 2, text: "ACME" },
    { kind: "field", name: "page", row: 1, col: 10, length: 6, protected: true },
    { kind: "text", row: 2, col: 2, text: "-----" },
  ],
};
const working = { ...numbers, actions: { E: "Edit", D: "Delete" } };

for (const model of models) {
  Deno.test(`${model}: a work-with list keeps its marks across pages, alone or as a pop-up`, async () => {
    for (const more of [{ header }, { over: true }]) {
      using seat = await Seat.at(model, (terminal) => workWith(terminal, { ...working, ...more }));
      assert.match((await seat.keys("{Enter}")).screen, /Type one of E, D beside a row/);
      assert.match((await seat.keys("x{PageDown}")).screen, /Page 1[^]*Opt must be one of E, D/);
      await seat.keys("d{PageDown}e{PageUp}");
      assert.match(seat.screen, /D +=0/);
      const [first, second, ...rest] = (await seat.keys("{Enter}")).result;
      assert.deepEqual([first, second.action, rest], [{ action: "D", row: 0 }, "E", []]);
      assert.ok(second.row > 5);
    }
  });
}

Deno.test("a mark stays with its row when the source changes", async () => {
  const all = [...numbers.rows];
  const rows = (offset, limit) => all.slice(offset, offset + limit);
  using seat = await Seat.at("xterm", (terminal) => workWith(terminal, { ...working, rows }));
  await seat.keys("{Tab}d{PageDown}");
  all.shift();
  assert.deepEqual((await seat.keys("{PageUp}{Enter}")).result, [{ action: "D", row: 1 }]);
});

Deno.test("every dialog fits a scanner's screen, with its keys and a message", async () => {
  const columns = [{ title: "Name", width: 30, text: (n) => `Number ${n}` }, ...numbers.columns];
  const more = { header, over: true, message: "Mind the gap" };
  for (
    const [dialog, shows, script, result] of [
      [
        (t) => pagedList(t, { ...numbers, columns, ...more }),
        /Page 1, more[^]*Number 0[^]*8=Next/,
        "2{Enter}",
        1,
      ],
      [(t) => workWith(t, { ...working, ...more }), /=0[^]*D=Delete[^]*F4=Back/, "e{Enter}", [{
        action: "E",
        row: 0,
      }]],
      [
        (t) => menu(t, { title: "Main", choices: { in: "Receive" }, ...more }),
        /1 {2}Receive/,
        "1{Enter}",
        "in",
      ],
      [
        (t) => confirm(t, "Move all of pallet 12345 to bay 7?", more),
        /Move all[^]*bay 7\?[^]*F4=No/,
        "{F1}",
        true,
      ],
    ]
  ) {
    for (const model of ["xterm", "vt100"]) {
      using seat = await Seat.at(model, dialog, { size: { rows: 16, cols: 20 } });
      for (const text of [shows, /ACME/, /Mind the gap/]) assert.match(seat.screen, text);
      assert.deepEqual((await seat.keys(script)).result, result);
    }
  }
});

Deno.test("a dialog shows its header's values, and runs its own keys", async () => {
  const rows = [1];
  const keys = {
    F6: { label: "Add", run: () => void rows.push(2) },
    F3: { label: "Exit", run: () => "exit" },
  };
  const options = { ...numbers, rows, header, values: { page: "Ann" }, keys };
  using seat = await Seat.at("xterm", (terminal) => pagedList(terminal, options));
  assert.match(seat.screen, /ACME +Ann\n -----\n\n +Numbers[^]*F6=Add {2}F3=Exit/);
  assert.match((await seat.keys("{F6}")).screen, /2 +=4/);
  assert.equal((await seat.keys("{F3}")).result, "exit");
});

Deno.test("a dialog works on a terminal that an application has wrapped", async () => {
  using seat = await Seat.at("xterm", ({ ask }) => pagedList({ ask }, numbers));
  assert.equal((await seat.keys("{F8}1{Enter}")).result, 15);
});

Deno.test("a question that does not fit is seen to be cut", async () => {
  const size = { rows: 16, cols: 20 };
  using seat = await Seat.at("xterm", (terminal) => confirm(terminal, "Sure? ".repeat(99)), {
    size,
  });
  assert.match(seat.screen, /Sure\? Sure\? Sure\?\.\.\.\n/);
});

Deno.test("a list goes back a page when a key takes away the page on show", async () => {
  const rows = [...numbers.rows, 30];
  const keys = { F6: { run: () => void rows.pop() } };
  using seat = await Seat.at(
    "xterm",
    (terminal) => pagedList(terminal, { ...numbers, rows, keys }),
  );
  assert.match((await seat.keys("{F8}{F8}")).screen, /Page 3/);
  assert.match((await seat.keys("{F6}")).screen, /Page 2[^]*=841/);
});
