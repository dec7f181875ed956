import assert from "node:assert/strict";
import { editedText, entryOf, textOf, valueOf } from "../../engine/form/field_text.ts";
import { drawnFields } from "../../engine/form/formats/drawn_field.ts";
import { keystrokeText } from "../../engine/form/formats/fixed_characters.ts";
import { formatOf } from "../../engine/form/formats/format.ts";
import { layOut } from "../../engine/form/layout.ts";
import { RULE_MESSAGES, ruleMessage } from "../../engine/form/rule_messages.ts";
import { brokenRule } from "../../engine/form/rules.ts";
import { fitText, isAscii } from "../../engine/text/cells.ts";
import { VECTORS } from "./vectors.ts";

const field = (more) => ({ kind: "field", name: "f", row: 1, col: 2, length: 6, ...more });

Deno.test("each rule takes what it should, and no more", () => {
  for (const { form, field: properties, right, wrong, shows = {} } of VECTORS) {
    const tried = field({ ...form, ...properties });
    for (const [text, value] of Object.entries(right)) {
      assert.deepEqual([brokenRule(tried, text), valueOf(tried, text)], [undefined, value], text);
      assert.equal(valueOf(tried, editedText(tried, text)), value, text);
      assert.equal(valueOf(tried, entryOf(tried, value)), value, text);
    }
    for (const [text, rule] of Object.entries(wrong)) {
      assert.equal(brokenRule(tried, text), rule, text);
      assert.equal(brokenRule(tried, editedText(tried, text)), rule, text);
    }
    for (const [value, text] of Object.entries(shows)) assert.equal(textOf(tried, value), text);
  }
  assert.equal(brokenRule(field(), "1234567"), "length");
  assert.equal(brokenRule(field({ type: "numeric" }), "١"), "characters");
});

Deno.test("a zero that its picture blanks is still a zero", () => {
  const count = field({ length: 3, picture: "ZZZ", required: true });
  assert.equal(textOf(count, "0"), "");
  assert.equal(editedText(count, "0"), "0");
  assert.equal(brokenRule(count, entryOf(count, "0")), undefined);
});

Deno.test("a form's own letters are letters, and are upshifted", () => {
  const name = field({ type: "alpha", upshift: true, letters: "üß" });
  assert.equal(brokenRule(name, "Müßig"), undefined);
  assert.equal(valueOf(name, "Müßig"), "MÜßIG");
  assert.equal(brokenRule(name, "René"), "characters");
});

Deno.test("messages speak of a field by its label, in the operator's numbers and dates", () => {
  const limit = field({ label: "Credit limit", picture: "Z,ZZ9.99", range: { min: 0, max: 5000 } });
  assert.equal(ruleMessage(limit, "range"), "Credit limit must be 5,000.00 or less");
  const opened = field({ label: "Opened", length: 10, date: "DD/MM/YYYY" });
  assert.equal(ruleMessage(opened, "date"), "Opened must be a date, such as 31/12/2026");
  const german = { ...RULE_MESSAGES, atMost: "{label}: höchstens {max}" };
  assert.equal(
    ruleMessage({ ...limit, label: "{max}", decimalComma: true }, "range", german),
    "{max}: höchstens 5.000,00",
  );
});

Deno.test("fixed characters are supplied as one types, and may be typed too", () => {
  const typed = (properties, keys) =>
    [...keys].reduce(
      (text, key) => text + keystrokeText(formatOf(field(properties)), text, key),
      "",
    );
  for (const keys of ["5550100199", "(555) 010-0199", "555-010-0199"]) {
    assert.equal(typed({ mask: "(999) 999-9999" }, keys), "(555) 010-0199");
  }
  const dates = { "28022026": "28/02/2026", "28.02.2026": "28/02/2026", "1/2/2026": "1/2/2026" };
  for (const [keys, text] of Object.entries(dates)) {
    assert.equal(typed({ date: "DD/MM/YYYY" }, keys), text);
  }
});

Deno.test("a drawn date, phone number or amount is one typed field", () => {
  assert.deepEqual(drawnFields("(___) ___-____ __/__/____ $___,___.__ ___.__ (___), _____,__."), [
    { index: 0, field: { length: 14, mask: "(999) 999-9999" } },
    { index: 15, field: { length: 10, date: "DD/MM/YYYY" } },
    { index: 26, field: { length: 11, picture: "$$$$,$$9.99" } },
    { index: 38, field: { length: 6, picture: "ZZ9.99" } },
    { index: 46, field: { length: 3 } },
    { index: 52, field: { length: 5 } },
    { index: 58, field: { length: 2 } },
  ]);
});

Deno.test("a value loses its padding, and keeps all else", () => {
  assert.equal(valueOf(field(), " a_b_ "), " a_b_");
  assert.equal(valueOf(field({ justify: "right" }), " 19.90"), "19.90");
  assert.equal(valueOf(field({ type: "numeric" }), " 007  "), "007");
  assert.equal(valueOf(field({ upshift: true }), "straße"), "STRAßE");
});

Deno.test("a character that a terminal lacks still takes one cell", () => {
  assert.equal(fitText("e\u0301“ß”漢😀\x1b!", isAscii), 'e"s"?? !');
});

Deno.test("boxes that meet share their junctions", () => {
  const box = (col) => ({ kind: "box", row: 1, col, rows: 2, cols: 3 });
  const { labels } = layOut({ name: "x", items: [box(1), box(3)] });
  assert.equal(labels.map(({ text }) => text).join(""), "┌─┬─┐└─┴─┘");
});
