import assert from "node:assert/strict";
import { screenOf, textAt } from "../../../engine/screen/snapshot.ts";
import { compile } from "../../../engine/session/compile.ts";
import { Loopback } from "../../../engine/session/loopback.ts";
import { checkOnModel } from "../../../engine/terminals/check.ts";
import { variantOf } from "../../../engine/terminals/model.ts";
import { byteStringOf } from "../../../engine/terminals/pieces.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { toBytes } from "../../../engine/text/bytes.ts";
import { until } from "../../lines/support.ts";
import { address, at, record, terminalAfter } from "./support.ts";

const text = (row, col, text, more) => ({ kind: "text", row, col, text, ...more });
const field = (name, row, col, length, more) => ({
  kind: "field",
  name,
  row,
  col,
  length,
  ...more,
});

const PAY = {
  name: "pay",
  keys: [{ key: "Enter", label: "Pay" }, { key: "Shift+F2", label: "Later" }],
  items: [
    text(1, 3, "Payment", { video: ["bold"] }),
    field("price", 2, 5, 4, { protected: true, initial: "100" }),
    field("qty", 3, 5, 4, { type: "numeric" }),
    field("note", 4, 5, 20),
    field("pin", 5, 5, 8, { video: ["invisible"] }),
  ],
};

/** A session that is asking a form, with a list of what it has written since `wrote` was emptied. */
async function asking(form, options, model = modelNamed("ibm-3279")) {
  const desk = { wrote: [], log: [], answer: undefined };
  const loopback = new Loopback(model, {
    onWrite: (pieces) => desk.wrote.push(byteStringOf(pieces)),
    log: (_, { reason }) => desk.log.push(reason),
  });
  const { emulator, session } = loopback;
  session.terminal.ask(form, options).then((answer) => desk.answer = answer, () => {});
  await loopback.settled();
  return Object.assign(desk, {
    emulator,
    session,
    rows: () => screenOf(emulator.snapshot()).map((row) => row.trimEnd()),
    /** A key's name is pressed, and any other text typed. */
    async strike(...strokes) {
      for (const stroke of strokes) {
        if (emulator.keys.includes(stroke)) emulator.press(stroke);
        else emulator.type(stroke);
        await loopback.settled();
      }
    },
    [Symbol.dispose]: () => session.drop(),
  });
}

Deno.test("the key, the cursor and the fields come in one round trip", async () => {
  using desk = await asking(PAY);
  await desk.strike("7", "Tab", "Rush", "F14");
  assert.equal(desk.wrote.length, 1);
  assert.deepEqual(desk.answer, {
    key: "Shift+F2",
    values: { price: "100", qty: "7", note: "Rush", pin: "" },
    cursor: { field: "note", index: 0 },
  });
  assert.equal(desk.rows()[23], " Enter=Pay  F14=Later");
});

Deno.test("asking again sends the message and the cursor, and no field that stands", async () => {
  using desk = await asking(PAY, { values: { note: "A long note" }, validate: () => "Not now" });
  await desk.strike("7", "Enter");
  assert.equal(desk.rows()[22], " Not now");
  assert.ok(desk.wrote[1].length < 50, `${desk.wrote[1].length} bytes`);
  assert.ok(!desk.wrote[1].includes(record("long").slice(0, -2)));
});

Deno.test("Clear loses nothing that the host had, and a PA key nothing that was typed", async () => {
  using desk = await asking(PAY, { values: { note: "Rush", pin: "1234" } });
  for (const key of ["PA1", "PA2", "PA3", "SysReq"]) await desk.strike("Home", "12", key);
  await desk.strike("Clear");
  assert.deepEqual(desk.rows().slice(0, 4), ["  Payment", "    100", "    12", "    Rush"]);
  await desk.strike("Enter");
  assert.deepEqual(desk.answer.values, { price: "100", qty: "12", note: "Rush", pin: "1234" });
  assert.deepEqual(desk.log, []);
});

Deno.test("Attention leaves what was typed, and is no fault", async () => {
  using desk = await asking(PAY);
  await desk.strike("12");
  desk.session.interrupt();
  await desk.strike("", "3", "Enter");
  assert.equal(desk.answer.values.qty, "123");
  assert.deepEqual(desk.log, []);
});

Deno.test("a screen that is cleared while the host is busy is painted whole", async () => {
  using desk = await asking(PAY);
  await desk.strike("Enter", "Reset", "Clear");
  desk.session.terminal.ask(PAY);
  await desk.strike("");
  assert.equal(desk.rows()[0], "  Payment");
});

Deno.test("what Erase Input empties is empty, though the terminal does not send it", async () => {
  using desk = await asking(PAY, { values: { qty: "3", note: "Rush", pin: "1234" } });
  await desk.strike("EraseInput", "5", "Enter");
  assert.deepEqual(desk.answer.values, { price: "100", qty: "5", note: "", pin: "" });
});

Deno.test("a hidden value is never on the screen, and typing replaces the whole of it", async () => {
  const tried = [];
  const validate = ({ pin }) => tried.push(pin) < 3 ? { qty: "Again" } : undefined;
  using desk = await asking(PAY, { values: { pin: "hunter" }, validate });
  await desk.strike("Enter", "BackTab", "secret", "Enter", "BackTab", "new", "Enter");
  assert.deepEqual(tried, ["hunter", "secret", "new"]);
  for (const word of tried) assert.ok(!desk.wrote.join("").includes(record(word).slice(0, -2)));
});

Deno.test("an update leaves alone what the operator is typing, and the cursor", async () => {
  using desk = await asking(PAY);
  await desk.strike("12");
  desk.session.terminal.update(PAY, { values: { price: "250", note: "New" }, message: "Dearer" });
  await desk.strike("", "3", "Enter");
  assert.deepEqual(desk.answer.values, { price: "250", qty: "123", note: "New", pin: "" });
});

const ENTER = [0x7d, address(3, 5)];
const FORGERIES = {
  "an empty record": [record(), /cut short/],
  "no key": [record(0x60, address(3, 5)), /no key/],
  "a query reply": [record(0x88, 0, 4, 0x81, 0xff), /no key/],
  "Clear with fields": [record(0x6d, address(3, 5), at(3, 5), "1"), /no key/],
  "half a cursor": [record(0x7d, 0x40), /cut short/],
  "a cursor off the screen": [record(0x7d, address(25, 1)), /off the screen/],
  "half an address": [record(ENTER, 0x11, 0x40), /cut short/],
  "a protected field": [record(ENTER, at(2, 5), "1"), /no input field/],
  "the middle of a field": [record(ENTER, at(3, 6), "1"), /no input field/],
  "text without an address": [record(ENTER, "12"), /no input field/],
  "a field twice": [record(ENTER, at(3, 5), "1", at(3, 5), "2"), /qty twice/],
  "too much for a field": [record(ENTER, at(3, 5), "12345"), /too much data for qty/],
  "an order in a value": [record(ENTER, at(4, 5), "a", 0x1d, 0x40), /stray control/],
  "a line end in a value": [record(ENTER, at(4, 5), "a", 0x15, "b"), /stray control/],
  "eight ones in a value": [record(ENTER, at(4, 5), 0xff), /stray control/],
  "a record whose end never comes": [record(ENTER, at(3, 5), "1").slice(0, -2), /cut short/],
  "a record without end": ["\x7d" + "\xc1".repeat(40_000), /too long/],
};

Deno.test("a forged, cut or oversized record is refused, and the form asked again", async () => {
  await Promise.all(
    Object.entries(FORGERIES).map(async ([name, [forged, reason]]) => {
      using desk = await asking(PAY);
      desk.session.receive(toBytes(forged));
      await until(`a new paint after ${name}`, () => desk.wrote.length > 1);
      assert.match(desk.log[0], reason, name);
      assert.equal(desk.answer, undefined, name);
      await desk.strike("", "7", "Enter");
      assert.equal(desk.answer.values.qty, "7", name);
    }),
  );
});

Deno.test("a record may come a byte at a time, and counts only once it has its end", async () => {
  using desk = await asking(PAY);
  const whole = toBytes(record(ENTER, at(3, 5), "12"));
  for (const byte of whole) {
    await desk.strike("");
    assert.equal(desk.answer, undefined);
    desk.session.receive(Uint8Array.of(byte));
  }
  await desk.strike("");
  assert.equal(desk.answer.values.qty, "12");
});

Deno.test("a form of each size fills its screen, from the first cell to the last", async () => {
  for (const [rows, cols] of [[24, 80], [32, 80], [43, 80], [27, 132]]) {
    const items = [field("first", 1, 1, 3), field("last", rows, cols - 3, 3)];
    using desk = await asking({ name: "corners", size: { rows, cols }, items });
    await desk.strike("abcdef", "Enter");
    assert.deepEqual(desk.answer.values, { first: "abc", last: "def" });
    assert.deepEqual([desk.rows().length, desk.rows().at(-1).length], [rows, cols - 1]);
  }
});

Deno.test("a form that is too large for the terminal's own model is refused", () => {
  const tall = { name: "tall", size: { rows: 43, cols: 80 }, items: [] };
  assert.deepEqual(checkOnModel(tall, modelNamed("IBM-3278-4")), []);
  assert.match(checkOnModel(tall, modelNamed("IBM-3278-3"))[0].fix, /24 by 80 or 32 by 80$/);
});

Deno.test("a code page decides the bytes, and which characters a field can hold", async () => {
  const german = variantOf(modelNamed("ibm-3278"), { codePage: "cp1141" });
  using desk = await asking(PAY, { values: { note: "Ä€" } }, german);
  assert.ok(desk.wrote[0].includes("\x4a\x9f"));
  await desk.strike("Tab", "End", "ß", "Enter");
  assert.equal(desk.answer.values.note, "Ä€ß");
});

Deno.test("a terminal without the extended data stream gets only the basic orders", () => {
  const items = [
    { kind: "box", row: 2, col: 2, rows: 3, cols: 12, color: "red" },
    field("name", 3, 4, 5, { video: ["underline"] }),
  ];
  const paint = (type) => byteStringOf(compile({ name: "framed", items }, modelNamed(type)));
  assert.ok([0x08, 0x28, 0x29].every((order) => !toBytes(paint("IBM-3279-2")).includes(order)));
  assert.equal(terminalAfter("IBM-3279-2", paint("IBM-3279-2")).row(2), " +----------+");
  assert.equal(terminalAfter("IBM-3279-2-E", paint("IBM-3279-2-E")).row(2), " ┌──────────┐");
});

Deno.test("on a full screen a message covers text, never a field, until the next key", async () => {
  const rows = Array.from({ length: 23 }, (_, i) => text(i + 1, 2, "x".repeat(70)));
  const form = { name: "full", items: [...rows, field("last", 24, 2, 70)] };
  using desk = await asking(form, { message: "Look here" });
  assert.equal(desk.rows()[22], " Look here");
  await desk.strike("Enter");
  desk.session.terminal.ask(form);
  await desk.strike("");
  assert.equal(textAt(desk.emulator.snapshot(), 23, 2, 70), "x".repeat(70));
});

Deno.test("check says where an attribute has no cell, and what a cell cannot show", () => {
  const messagesFor = (...items) =>
    checkOnModel({ name: "tight", items }, modelNamed("ibm-3279"))
      .map(({ severity, message }) => `${severity}: ${message}`).join("\n");
  assert.match(messagesFor(text(2, 2, "No."), field("a", 2, 5, 3)), /^error.*free cell before it/);
  assert.match(messagesFor(field("a", 2, 5, 3), text(2, 8, "kg")), /^error.*free cell after it/);
  assert.equal(messagesFor(text(2, 1, "No. "), field("a", 2, 5, 3), text(2, 8, " kg")), "");
  assert.equal(messagesFor(text(2, 2, "a"), text(2, 3, "b", { color: "red" })), "");
  assert.match(messagesFor(text(2, 2, "a"), text(2, 3, "b", { video: ["bold"] })), /intensity/);
  assert.match(messagesFor(text(2, 2, "a", { video: ["blink", "reverse"] })), /only reverse/);
});
