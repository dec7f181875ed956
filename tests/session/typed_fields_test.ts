import assert from "node:assert/strict";
import { layOut } from "../../engine/form/layout.ts";
import { ruleMessage } from "../../engine/form/rule_messages.ts";
import { REVERSE } from "../../engine/look.ts";
import { models } from "../../mod.ts";
import { VECTORS } from "../form/vectors.ts";
import { Seat } from "./seat.ts";

function formOf(field, more = {}, ...others) {
  const it = { kind: "field", name: "it", row: 2, col: 20, ...field };
  return { name: "one", ...more, items: [it, ...others] };
}

const note = { kind: "field", name: "note", row: 3, col: 20, length: 8 };
const limit = { length: 9, picture: "ZZ,ZZ9.99", range: { max: 5000 } };
const caption = { kind: "text", row: 2, col: 3, text: "Credit limit" };

for (const model of models) {
  const test = (name, fn) => Deno.test(`${model}: ${name}`, fn);

  test("right entries give their values, and wrong ones are refused", async () => {
    for (const { form: more, field, right, wrong, shows = {} } of VECTORS) {
      const form = formOf(field, more);
      for (const [text, expected] of [...Object.entries(right), ...Object.entries(wrong)]) {
        using seat = await Seat.asking(model, form);
        if (![...text].every(seat.model.driver.carries)) continue;
        const about = `${JSON.stringify(text)} in ${JSON.stringify(field)}`;
        const rang = (await seat.keys(text)).bells > 0;
        // A character that is refused as it is typed never reaches the rules.
        if (rang && text in wrong) continue;
        await seat.keys("{F1}");
        if (text in right) assert.equal(seat.result?.values.it, expected, about);
        else {
          const message = ruleMessage(layOut(form).slots[0].field, expected);
          assert.ok(!seat.result && seat.screen.includes(message.slice(0, 50)), about);
        }
      }
      for (const [it, text] of Object.entries(shows)) {
        using seat = await Seat.asking(model, form, { values: { it } });
        assert.equal(seat.textAt(2, 20, field.length), text.padEnd(field.length));
      }
    }
  });

  test("a fault names the field's label and marks it, with the number edited", async () => {
    using seat = await Seat.asking(model, formOf(limit, {}, caption, note));
    await seat.keys("6000{F1}");
    assert.match(seat.screen, /Credit limit must be 5,000\.00 or less/);
    assert.equal(seat.textAt(2, 20, 9), " 6,000.00");
    const isMarked = () => !!(seat.lookAt(2, 22) & REVERSE);
    assert.equal(isMarked(), seat.model.driver.features().reverse.level === "native");
    await seat.keys(seat.hostEdits ? "{Tab}" : "{F9}");
    assert.equal(isMarked(), false);
  });

  test("a date means the same with its separators and without", async () => {
    for (const script of ["28022026{Tab}x", "28/02/2026x", "28/2/2026{Tab}x"]) {
      using seat = await Seat.asking(model, formOf({ length: 10, date: "DD/MM/YYYY" }, {}, note));
      await seat.keys(`${script}{F1}`);
      assert.deepEqual(seat.result.values, { it: "2026-02-28", note: "x" }, script);
    }
  });

  test("a message field takes the messages, and is no part of the answer's news", async () => {
    const says = { ...note, name: "says", row: 5, length: 30, protected: true };
    const form = formOf({ length: 4, required: true }, { messageField: "says" }, says);
    using seat = await Seat.asking(model, form, { message: "Hello" });
    assert.equal(seat.textAt(5, 20, 30).trim(), "Hello");
    await seat.keys("{F1}");
    assert.equal(seat.textAt(5, 20, 30).trim(), "it is required");
    assert.equal(seat.screen.split("is required").length, 2);
    assert.deepEqual((await seat.keys("a{F1}")).result.values, { it: "a", says: "" });
  });

  test("the next scan replaces one that was refused", async () => {
    const validate = ({ it }) => it === "123" ? undefined : { it: "Unknown" };
    using seat = await Seat.asking(model, formOf({ length: 8, scan: true }), { validate });
    assert.equal((await seat.keys("999999{F1}123{F1}")).result.values.it, "123");
  });
}

Deno.test("where the host edits, fixed characters are supplied and a number is edited on leaving", async () => {
  const phone = { ...note, length: 14, mask: "(999) 999-9999", fill: "_" };
  using seat = await Seat.asking("xterm", formOf(limit, {}, phone), { values: { it: "1000" } });
  await seat.keys("12.5");
  assert.equal(seat.textAt(2, 20, 9), "12.5     ");
  await seat.keys("{Tab}5550");
  assert.deepEqual([seat.textAt(2, 20, 9), seat.textAt(3, 20, 14)], [
    "    12.50",
    "(555) 0_______",
  ]);
  await seat.keys("1{Backspace}{End}100199{F1}");
  assert.deepEqual(seat.result.values, { it: "12.50", note: "5550100199" });
});

Deno.test("a full scan field waits for its Tab", async () => {
  using seat = await Seat.asking(
    "vt100",
    formOf({ length: 3, scan: true, initial: "OLD" }, {}, note),
  );
  assert.deepEqual((await seat.keys("123{Tab}x{F1}")).result.values, { it: "123", note: "x" });
});

Deno.test("a key that does not validate gives what was typed, which shows again as it was", async () => {
  const form = formOf(limit, { keys: [{ key: "F1" }, { key: "F2", validate: false }] });
  using seat = await Seat.at("tandem-6530", async (terminal) => {
    const { values } = await terminal.ask(form, { validate: () => "Never" });
    return await terminal.ask(form, { values, message: `Got ${values.it}` });
  });
  await seat.keys("12,50{F2}");
  assert.match(seat.screen, /12,50[^]*Got 12,50/);
  assert.equal((await seat.keys("{F1}")).result, undefined);
});

Deno.test("a host's value that does not fit is never taken for another", async () => {
  using seat = await Seat.asking("xterm", formOf(limit), { values: { it: "1.005" } });
  await seat.keys("{F1}{F1}");
  assert.deepEqual([seat.result, seat.textAt(2, 20, 9)], [undefined, "#########"]);
});

Deno.test("the #s of a misfit never become a value, though a mask would take them", async () => {
  const keys = [{ key: "F1" }, { key: "F4", cancel: true }];
  const form = formOf({ length: 3, mask: "XXX" }, { keys });
  using seat = await Seat.asking("tandem-6530", form, { values: { it: "ABCD" } });
  assert.equal((await seat.keys("{F1}{F1}")).result, undefined);
  assert.equal((await seat.keys("{F4}")).result.values.it, "ABCD");
});

Deno.test("a protected value comes back plain, whether it was initial, given or derived", async () => {
  const money = { length: 6, picture: "ZZ9.99", protected: true };
  const form = formOf(
    { ...money, initial: "5" },
    {},
    { ...note, ...money, name: "given" },
    { ...note, ...money, name: "derived", row: 4 },
    { ...note, ...money, name: "misfit", row: 5 },
    { ...note, name: "zeros", row: 6, length: 4, zeroFill: true, protected: true },
  );
  using seat = await Seat.asking("xterm", form, {
    values: { given: "007.5", misfit: "1.005", zeros: "42" },
    derive: ({ given }) => ({ derived: String(2 * given) }),
  });
  assert.deepEqual((await seat.keys("{F1}")).result.values, {
    it: "5.00",
    given: "7.50",
    derived: "15.00",
    misfit: "1.005",
    zeros: "0042",
  });
});

Deno.test("a malformed entry that is given back is not read as a plain value", async () => {
  const keys = [{ key: "F1" }, { key: "F2", validate: false }];
  const form = formOf(limit, { decimalComma: true, keys });
  using seat = await Seat.at("xterm", async (terminal) => {
    return await terminal.ask(form, { values: (await terminal.ask(form)).values });
  });
  await seat.keys("1.5{F2}{F1}");
  assert.deepEqual([seat.result, seat.textAt(2, 20, 9).trim()], [undefined, "1.5"]);
});

Deno.test("the operator's messages can be in another language", async () => {
  const messages = { required: "{label} fehlt", numeric: "Nur Ziffern", unusedKey: "{key}? Nein" };
  const form = formOf({ length: 4, required: true, type: "numeric", label: "Menge" });
  using seat = await Seat.asking("xterm", form, {}, { messages });
  assert.match((await seat.keys("{F1}")).screen, /Menge fehlt/);
  assert.match((await seat.keys("x")).screen, /Nur Ziffern/);
  assert.match((await seat.keys("{F9}")).screen, /F9\? Nein/);
  await assert.rejects(Seat.asking("xterm", form, {}, { messages: { requird: "" } }), /"required"/);
});
