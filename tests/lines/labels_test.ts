import assert from "node:assert/strict";
import { findField } from "../../engine/session/labels.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { connect, createTerminal, models, testApplication } from "../../mod.ts";
import { served } from "./support.ts";

const text = (row, col, text) => ({ kind: "text", row, col, text });
const field = (name, row, col, length, more) => ({
  kind: "field",
  name,
  row,
  col,
  length,
  video: more?.protected ? [] : ["underline"],
  ...more,
});

const FORM = {
  name: "order",
  items: [
    text(1, 30, "Order name entry"),
    text(3, 3, "Name . . . :"),
    field("name", 3, 17, 12, { initial: "A longer one" }),
    text(3, 40, "Last name"),
    field("last", 3, 51, 8),
    text(4, 3, "Password"),
    field("password", 4, 17, 8, { video: ["invisible", "underline"] }),
    text(5, 3, "Quantity (max 99)"),
    field("quantity", 5, 22, 2, { type: "numeric", initial: "77" }),
    text(6, 3, "Phone"),
    field("phone", 6, 17, 14, { mask: "(999) 999-9999" }),
    text(8, 3, "Part"),
    field("part", 9, 3, 6, { repeat: { count: 2 } }),
    text(12, 3, "Total"),
    field("total", 12, 17, 9, { protected: true, initial: "1,234.50" }),
    text(12, 40, "Notes"),
    field("notes", 12, 47, 9, { protected: true }),
    text(12, 60, "City"),
    field("city", 12, 66, 6),
  ],
};

async function enter(operator, answers) {
  assert.deepEqual(
    ["name", "Total", "Notes", "quantity"].map((label) => operator.read(label)),
    ["A longer one", "1,234.50", "", "77"],
  );
  await operator.fill({ City: "Leeds", "Part#2": "B2", Quantity: "5", Phone: "5550100199" });
  await operator.fill({ Password: "engine", "Last name": "Lovelace", Name: "Ada" });
  assert.deepEqual(["Name", "Password"].map((label) => operator.read(label)), ["Ada", ""]);
  await operator.press("F1");
  assert.deepEqual(answers.pop(), {
    name: "Ada",
    last: "Lovelace",
    password: "engine",
    quantity: "5",
    phone: "5550100199",
    part: ["", "B2"],
    total: "1,234.50",
    notes: "",
    city: "Leeds",
  });
}

const asking = (answers) => async (terminal) => answers.push((await terminal.ask(FORM)).values);

for (const model of models) {
  Deno.test(`${model}: fields are filled and read by their labels`, async () => {
    const answers = [];
    await using operator = await testApplication(asking(answers), { model });
    await enter(operator, answers);
  });
}

Deno.test("connect gives the same operator on a line", async () => {
  await Promise.all(["xterm", "tandem-6530"].map(async (model) => {
    const answers = [];
    await using server = await served({}, asking(answers));
    await using operator = await connect(`telnet://127.0.0.1:${server.ports.telnet}`, { model });
    await operator.waitFor("Total");
    await enter(operator, answers);
  }));
});

Deno.test("a label or a value that will not do is refused before anything is typed", async () => {
  await using operator = await testApplication(asking([]), { model: "tandem-6530" });
  const refusals = [
    [{ Part: "A" }, /write "Part#1" for "Part" at 9,3, "Part#2" for "Part" at 10,3/],
    [{ Pasword: "x" }, /did you mean "Password"/],
    [{ Total: "1" }, /no input field has the label "Total"/],
    [{ Password: "much too long" }, /^InputError: the value for "Password" is longer .* 8 cells$/],
    [{ City: "a\tb" }, /printable/],
  ];
  for (const [values, message] of refusals) {
    await assert.rejects(operator.fill({ Name: "Ada", ...values }), message);
  }
  assert.equal(operator.read("Name"), "A longer one");
  await assert.rejects(operator.fill({ Quantity: "x" }), /"Quantity" refused a part of its value/);
});

Deno.test("plain text from another's host is read by its labels", () => {
  const terminal = createTerminal("xterm");
  const rows = ["Customer: ACME LTD    Order #: 17", "Balance 12.50", "Due:      Terms: Net 30"];
  terminal.write(toBytes(rows.join("\r\n")));
  assert.deepEqual(
    ["customer", "Order #", "Balance", "Due", "Terms"].map((label) =>
      findField(terminal, label, "any").text
    ),
    ["ACME LTD", "17", "12.50", "", "Net 30"],
  );
});

Deno.test("on a line, a field with no look is found by the cursor, and is not overrun", async () => {
  const items = [
    text(2, 2, "Code"),
    field("code", 2, 8, 3),
    text(3, 2, "Bin"),
    field("bin", 3, 8, 3),
  ];
  const bare = { name: "bare", items: items.map(({ video: _, ...item }) => item) };
  await using server = await served({}, (terminal) => terminal.ask(bare));
  await using operator = await connect(`telnet://127.0.0.1:${server.ports.telnet}`);
  await operator.waitFor("Bin");
  await operator.fill({ Bin: "A7" });
  await assert.rejects(operator.fill({ Code: "1234" }), /longer than its field/);
  assert.equal(operator.read("Bin"), "A7");
});

Deno.test("under test, a field with no look is known from the form", async () => {
  const items = FORM.items.map(({ video: _, ...item }) => item);
  await using operator = await testApplication((terminal) => terminal.ask({ ...FORM, items }));
  await operator.fill({ "Part#2": "B2" });
  assert.deepEqual(["Part#2", "Notes"].map((label) => operator.read(label)), ["B2", ""]);
});
