import assert from "node:assert/strict";
import { REVERSE } from "../../engine/look.ts";
import { checkValues } from "../../engine/session/check_values.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { createTerminal, models, testApplication } from "../../mod.ts";
import { Seat } from "./seat.ts";

const table = {
  kind: "table",
  name: "lines",
  row: 5,
  col: 4,
  rows: 2,
  max: 5,
  columns: [
    { name: "part", title: "Part", length: 6, required: true },
    { name: "qty", title: "Qty", length: 3, picture: "ZZ9" },
    { name: "twice", title: "Twice", length: 5, protected: true },
  ],
};
const total = { kind: "field", name: "total", row: 9, col: 4, length: 5, protected: true };
const form = { name: "order", items: [table, total] };

const line = (part = "", qty = "", twice = "") => ({ part, qty, twice });
const derive = ({ lines }) => ({
  lines: lines.map((one) => ({ ...one, twice: one.qty && `${2 * one.qty}` })),
  total: `${lines.reduce((sum, { qty }) => sum + +qty, 0)}`,
});

for (const model of models) {
  const test = (name, fn) => Deno.test(`${model}: ${name}`, fn);

  test("a table's pages keep what was typed, and empty rows at its end are left out", async () => {
    using seat = await Seat.asking(model, form);
    await seat.keys("a{Tab}1{PageDown}{Tab}{Tab}d{Tab}4{PageUp}");
    assert.match(seat.screen, /a +1\n[^]*Page 1, more/);
    assert.match((await seat.keys("{PageUp}")).screen, /This is the first page/);
    assert.deepEqual((await seat.keys("{F1}")).result.values, {
      lines: [line("a", "1"), line(), line(), line("d", "4")],
      total: "",
    });
  });

  test("a last page takes no row past the table's end", async () => {
    using seat = await Seat.asking(model, form);
    await seat.keys("{PageDown}{F8}{PageDown}");
    assert.match(seat.screen, /Page 3\n[^]*This is the last page/);
    assert.ok(seat.emulator.inputAreas().length <= 2);
    await seat.keys("f{F1}");
    assert.deepEqual(seat.result.values.lines.slice(4), [line("f")]);
    assert.deepEqual(seat.result.cursor, { field: "lines", index: 4, column: "part" });
  });

  test("a fault on another page turns to it", async () => {
    const lines = [line("a"), {}, {}, { qty: "4" }];
    const validate = ({ lines }) => lines[0].qty ? undefined : { lines: [{ qty: "How many?" }] };
    using seat = await Seat.asking(model, form, { values: { lines }, validate });
    assert.match((await seat.keys("{F1}")).screen, /Page 2[^]*Part is required/);
    assert.deepEqual(seat.cursor, [6, 4]);
    assert.match((await seat.keys("d{F1}")).screen, /Page 1[^]*How many\?/);
    assert.equal((await seat.keys("7{F1}")).result.values.lines[0].qty, "7");
  });

  test("derived fields follow the inputs", async () => {
    using seat = await Seat.asking(model, form, { values: { lines: [line("a", "2")] }, derive });
    assert.deepEqual([seat.textAt(5, 17, 1), seat.textAt(9, 4, 2)], ["4", "2 "]);
    await seat.keys("{Tab}{Tab}b{Tab}30{Tab}");
    assert.equal(seat.textAt(9, 4, 2), seat.hostEdits ? "32" : "2 ");
    assert.deepEqual((await seat.keys("{F1}")).result.values, {
      lines: [line("a", "2", "4"), line("b", "30", "60")],
      total: "32",
    });
  });
}

Deno.test("a row that the operator empties goes, with what was derived from it", async () => {
  const values = { lines: [line("a", "2", "4")] };
  using seat = await Seat.asking("xterm", form, { values, derive });
  await seat.keys("{Ctrl+K}{Tab}{Ctrl+K}{F1}");
  assert.deepEqual(seat.result.values, { lines: [], total: "0" });
});

Deno.test("derive sees a faulty input as empty, and a late result does not undo a later one", async () => {
  const late = Promise.withResolvers();
  const slowly = async (
    values,
  ) => (values.lines[0]?.qty === "1" && await late.promise, derive(values));
  using seat = await Seat.asking("xterm", form, { derive: slowly });
  await seat.keys("a{Tab}1{Tab}b{Tab}-{Tab}{Tab}5{Tab}");
  late.resolve();
  assert.equal((await seat.settled()).textAt(9, 4, 3), "5  ");
});

Deno.test("what derive throws at a field's exit ends the ask", async () => {
  const failing = ({ lines }) => lines.length > 0 ? Promise.reject(new Error("No prices")) : {};
  using seat = await Seat.asking("xterm", form, { derive: failing });
  await assert.rejects(seat.keys("a{Tab}"), /No prices/);
});

Deno.test("a table without inputs pages as far as its rows go", async () => {
  const columns = table.columns.map((one) => ({ ...one, required: undefined, protected: true }));
  const values = { lines: [..."abc"].map((part) => ({ part })) };
  using seat = await Seat.asking("xterm", { name: "list", items: [{ ...table, columns }] }, {
    values,
  });
  assert.match((await seat.keys("{PageDown}{PageDown}")).screen, /c\n[^]*Page 2\n[^]*last page/);
});

Deno.test("cursor, styles and updates name a table's cells", async () => {
  using seat = await Seat.asking("xterm", form, {
    values: { lines: [line("a"), line("b"), line("c"), line("d")] },
    cursor: { field: "lines", index: 3, column: "qty" },
    fields: { lines: { 2: { part: { video: ["reverse"], protected: true } } } },
  });
  assert.deepEqual([seat.cursor, seat.lookAt(5, 4)], [[6, 12], REVERSE]);
  seat.terminal.update(form, { values: { lines: { 0: { qty: "1" }, 2: { qty: "3" } } } });
  assert.equal((await seat.keys("4")).textAt(5, 12, 3), "  3");
  seat.terminal.update(form, { values: { lines: [{}, {}, {}] } });
  assert.deepEqual((await seat.keys("{F1}")).result.values.lines, [
    line("a", "1"),
    line("b"),
    line("c", "3"),
  ]);
});

Deno.test("rows or columns that a table lacks are an error that names it", async () => {
  for (
    const [lines, error] of [
      [Array(6).fill({}), /table "lines" is given 6 rows, and its max is 5/],
      [[{ prat: "a" }], /"lines" has no column "prat"; did you mean "part"/],
      [["a"], /field "lines" is not a list of records/],
    ]
  ) {
    await assert.rejects(Seat.asking("xterm", form, { values: { lines } }), error);
    const [{ message, fix }] = checkValues(form, { lines }, modelNamed("xterm"));
    assert.match(`${message}; ${fix}`, error);
  }
  const [misfit] = checkValues(form, { lines: [{}, { qty: "1000" }] }, modelNamed("xterm"));
  assert.match(misfit.message, /"lines.qty" in row 2 does not fit its picture/);
  assert.equal(misfit.severity, "warning");
});

Deno.test("a value on a page that never showed comes back as one that did", async () => {
  const columns = table.columns.with(0, { name: "part", length: 6, upshift: true });
  const values = { lines: Array(3).fill(line("a", "02.0")) };
  using seat = await Seat.asking("xterm", { name: "order", items: [{ ...table, columns }] }, {
    values,
  });
  assert.deepEqual((await seat.keys("{F1}")).result.values.lines, Array(3).fill(line("A", "2")));
});

Deno.test("a column is found by its title, though a protected column stands before it", async () => {
  const options = {
    values: { lines: [line("nut"), line("bolt")] },
    fields: { lines: { part: { protected: true } } },
  };
  await using operator = await testApplication((terminal) => terminal.ask(form, options));
  await operator.fill({ "Qty#2": "4" });
  assert.match(operator.screen, /bolt +4/);
});

Deno.test("a column's initial value puts no row in use", async () => {
  const columns = table.columns.with(1, { name: "qty", length: 4, picture: "Z9.9", initial: "1" });
  using seat = await Seat.asking("xterm", { name: "order", items: [{ ...table, columns }] });
  assert.deepEqual((await seat.keys("a{F1}")).result.values.lines, [line("a", "1.0")]);
});

Deno.test("every emulator takes the paging keys by those names", () => {
  for (const model of models) {
    const sent = [];
    const terminal = createTerminal(model, {
      mode: "block",
      onSend: (bytes) => sent.push(...bytes),
    });
    terminal.press("PageUp");
    terminal.press("PageDown");
    if (model === "vt100") assert.equal(String.fromCharCode(...sent), "\x1b7\x1b8");
  }
});
