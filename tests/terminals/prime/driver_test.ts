import assert from "node:assert/strict";
import { layOut } from "../../../engine/form/layout.ts";
import type { FieldItem, Form, Item } from "../../../engine/form/schema.ts";
import { REVERSE } from "../../../engine/look.ts";
import { lookAt, textAt } from "../../../engine/screen/snapshot.ts";
import { compile } from "../../../engine/session/compile.ts";
import { type Operator, testApplication } from "../../../engine/session/operator.ts";
import type { Answer, Application } from "../../../engine/session/terminal.ts";
import { fillGaps } from "../fill_gaps.ts";
import { byteStringOf, lengthOf } from "../../../engine/terminals/pieces.ts";
import { Bench, PT250 } from "./bench.ts";

function field(name: string, row: number, col: number, length: number, rest = {}): FieldItem {
  return { kind: "field", name, row, col, length, ...rest };
}

function formOf(...items: Item[]): Form {
  return { name: "test", items };
}

function painted(form: Form, before = ""): Bench {
  return new Bench(before + byteStringOf(compile(form, PT250)));
}

function operate(application: Application): Promise<Operator> {
  return testApplication(application, { model: PT250.id });
}

Deno.test("fields may touch, start at home, cross rows and end in the last cell", () => {
  const items = [
    field("a", 1, 1, 2),
    field("b", 1, 3, 100, { type: "alpha" }),
    field("c", 24, 79, 2),
  ];
  const bench = painted(formOf(...items));
  assert.deepEqual(
    bench.emulator.inputAreas().map(({ row, col, length }) => [row, col, length]),
    [[1, 1, 2], [1, 3, 100], [24, 79, 2]],
  );
  assert.deepEqual(bench.reports, []);
});

Deno.test("a form comes up the same whatever the last program left", () => {
  const form = formOf(
    { kind: "text", row: 1, col: 1, text: "Café" },
    field("a", 2, 78, 9, { initial: "wrapping" }),
  );
  const mess = "␛[>2;>3;>4;>9;>12;>14;>19;>21;4;6h␛[>6;>7;17l␛$2\x0e␛[7m␛[3u␛$S␛$F" +
    "␛:OLD␛\\␛$E␛[>25h␛$Vold␛[5i";
  assert.deepEqual(painted(form, mess).emulator.snapshot(), painted(form).emulator.snapshot());
  assert.equal(painted(form).row(1), "Café");
});

Deno.test("a box is drawn along the edges of its cells", () => {
  const bench = painted(formOf({ kind: "box", row: 1, col: 1, rows: 3, cols: 4 }));
  assert.deepEqual([1, 2, 3].map((row) => bench.row(row)), [" ▁▁▁", "▕  ▕", "▕▁▁🭿"]);
});

Deno.test("a wide form and a tall one each get their screen", async () => {
  const answers: Answer[] = [];
  await using operator = await operate(async (terminal) => {
    answers.push(
      await terminal.ask({ ...formOf(field("a", 27, 120, 9)), size: { rows: 27, cols: 132 } }),
    );
    answers.push(
      await terminal.ask({ ...formOf(field("b", 40, 2, 9)), size: { rows: 48, cols: 80 } }),
    );
  });
  for (const text of ["wide", "tall"]) {
    await operator.type(text);
    assert.match(operator.screen, new RegExp(text));
    await operator.press("Enter");
  }
  assert.deepEqual(answers.map(({ values, cursor }) => [values, cursor?.field]), [
    [{ a: "wide" }, "a"],
    [{ b: "tall" }, "b"],
  ]);
});

Deno.test("Enter as a cancel key gets past a required field", async () => {
  const form = {
    ...formOf(field("a", 1, 1, 3, { required: true })),
    keys: [{ key: "Enter", cancel: true }],
  };
  await using operator = await operate((terminal) => terminal.ask(form));
  await operator.press("Enter");
  assert.ok(operator.ended);
});

Deno.test("the PF keys are a form's F1 to F12, and shifted its F13 to F24", async () => {
  const form = { ...formOf(), keys: ["F1", "F12", "F24"].map((key) => ({ key })) };
  const keys: string[] = [];
  await using operator = await operate(async (terminal) => {
    for (;;) keys.push((await terminal.ask(form)).key);
  });
  await operator.press("PF1", "PF12", "Shift+PF12");
  assert.deepEqual(keys, ["F1", "F12", "F24"]);
});

Deno.test("one ask may restyle a field, and swap which fields are protected", async () => {
  const form = formOf(field("a", 1, 1, 3), field("b", 1, 4, 3, { protected: true }));
  await using operator = await operate(async (terminal) => {
    await terminal.ask(form);
    const fields = { a: { protected: true }, b: { protected: false, video: ["reverse"] } } as const;
    await terminal.ask(form, { fields });
  });
  await operator.press("F1");
  assert.deepEqual(operator.emulator.inputAreas().map(({ col, length }) => [col, length]), [[
    4,
    3,
  ]]);
  assert.equal(lookAt(operator.emulator.snapshot(), 1, 6), REVERSE);
});

Deno.test("an update leaves the operator's cursor and typing alone", async () => {
  const form = formOf(field("clock", 1, 1, 8, { protected: true }), field("name", 3, 1, 9));
  let tick = (): void => {};
  await using operator = await operate((terminal) => {
    tick = () => terminal.update(form, { values: { clock: "12:01" }, message: "Tick" });
    return terminal.ask(form, { values: { clock: "12:00:59" } });
  });
  await operator.type("An");
  tick();
  await operator.waitFor("Tick");
  await operator.type("n");
  const screen = operator.emulator.snapshot();
  assert.deepEqual([textAt(screen, 1, 1, 8), textAt(screen, 3, 1, 4)], ["12:01   ", "Ann "]);
});

Deno.test("asking afresh empties all that was typed in a few bytes", async () => {
  const form = formOf(field("line", 2, 1, 30, { repeat: { count: 9 } }));
  await using operator = await operate(async (terminal) => {
    for (;;) await terminal.ask(form);
  });
  await operator.type("x".repeat(200));
  const before = operator.bytes;
  await operator.press("F1");
  assert.doesNotMatch(operator.screen, /x/);
  assert.ok(operator.bytes - before <= 24, `${operator.bytes - before} bytes`);
});

Deno.test("emptying a very long field stays within the 32 bytes", () => {
  const form = formOf(field("notes", 2, 1, 1500));
  const since = { notes: "x".repeat(1500) };
  const change = compile(form, PT250, { values: { notes: "y" }, since });
  const bench = new Bench(byteStringOf([...compile(form, PT250, { values: since }), ...change]));
  assert.deepEqual([bench.row(2), bench.row(20)], ["y", ""]);
  assert.ok(lengthOf(change) <= 33);
});

Deno.test("leaving gives the terminal back as it was at power-on", async () => {
  await using operator = await operate((terminal) =>
    terminal.ask({ ...formOf(field("a", 1, 1, 3)), size: { rows: 27, cols: 132 } }, {
      message: "Hi",
    })
  );
  await operator.press("F1");
  assert.deepEqual(operator.emulator.snapshot(), new Bench().emulator.snapshot());
});

Deno.test("the conversation, as exported code plays it, shows values and reads changes", () => {
  const layout = layOut(formOf(field("a", 2, 2, 3, { type: "numeric" }), field("b", 24, 78, 3)));
  const {
    enter,
    paint,
    beforeValues,
    slots,
    beforeValue,
    afterValues,
    focus,
    gaps,
    unlock,
    input,
  } = PT250.driver.conversation(layout);
  const values = layout.slots.map((slot, i) =>
    byteStringOf(fillGaps([...slots[i].asInput, ...beforeValue], gaps, slot)) + ["12 ", "xyz"][i]
  );
  const bench = new Bench(
    byteStringOf([...enter, ...paint, ...beforeValues]) + values.join("") +
      byteStringOf([...afterValues, ...fillGaps(focus, gaps, layout.slots[1]), ...unlock]),
  );
  bench.type("Q");
  assert.deepEqual([bench.row(2), bench.row(24).trim()], [" 12", "Qyz"]);
  assert.ok(input.kind === "block");
  assert.equal(bench.host(byteStringOf(input.read)), "\x02␛$0␛$3␛[24;78R\x0f␛[0mQyz\x03");
});

Deno.test("Return goes on to the next row's field", () => {
  const bench = painted(formOf(field("a", 2, 10, 9), field("b", 3, 10, 9)));
  bench.type("12");
  bench.press("Return");
  bench.type("8");
  assert.deepEqual([bench.row(2).trim(), bench.row(3).trim()], ["12", "8"]);
});

Deno.test("Enter gets past a table's empty rows, though a column is required", async () => {
  const columns = [{ name: "part", length: 5, required: true }];
  const items = [{ kind: "table", name: "lines", row: 4, col: 4, rows: 3, columns }] as const;
  await using operator = await operate((terminal) => terminal.ask({ name: "test", items }));
  await operator.type("A1");
  await operator.press("Enter");
  assert.ok(operator.ended);
});

Deno.test("after Ctrl+Clear has wiped a form, Break brings it back", async () => {
  const form = formOf({ kind: "text", row: 1, col: 1, text: "Stock" }, field("a", 2, 1, 3));
  await using operator = await operate((terminal) => terminal.ask(form));
  await operator.press("Ctrl+Clear");
  assert.doesNotMatch(operator.screen, /Stock/);
  await operator.press("Break");
  await operator.waitFor("Stock");
});
