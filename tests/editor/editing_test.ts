import assert from "node:assert/strict";
import { toBytes } from "../../engine/text/bytes.ts";
import { Desk, formOf } from "./desk.ts";

/** The operator's keys give the same fields on both terminals, and the screen shows them. */
function edits(
  name: string,
  fields: Parameters<typeof formOf>,
  script: string,
  texts: string[],
): void {
  Deno.test(name, () => {
    for (const model of ["xterm", "att-610"]) {
      const desk = new Desk(formOf(...fields), { model }).keys(script);
      assert.deepEqual(desk.send(), texts, model);
      assert.deepEqual(texts.map((_, i) => desk.row(i + 1).slice(9)), texts, model);
    }
  });
}

edits("typing replaces", [{ initial: "abcd" }], "{Right}X", ["aXcd"]);
edits("insert mode pushes text along", [{ initial: "abcd" }], "{InsertChar}XY", ["XYabcd"]);
edits("insert mode loses nothing off the end", [{ initial: "abcdef" }], "{InsertChar}X", [
  "abcdef",
]);
edits("delete closes the gap", [{ initial: "abcd" }], "{Right}{DeleteChar}", ["acd"]);
edits("backspace takes out the character before", [{}], "abc{Left}{Backspace}", ["ac"]);
edits("backspace stops at a field's start", [{}, {}], "ab{Tab}{Backspace}c", ["ab", "c"]);
edits("backspace undoes an auto-tab", [{}, {}], "abcdef{Backspace}X", ["abcdeX", ""]);
edits("Ctrl+K erases to the field's end", [{ initial: "abcd" }], "{Right}{Ctrl+K}", ["a"]);
edits("End goes after the text", [{ initial: "ab" }], "{End}c", ["abc"]);
edits("Home goes to the field's start", [{}, {}], "{Tab}bc{Home}X", ["", "Xc"]);
edits("Home again goes to the first field", [{}, {}], "{Tab}b{Home}{Home}X", ["X", "b"]);
edits("Tab skips protected fields", [{}, { protected: true }, {}], "{Tab}c", ["", "", "c"]);
edits("Tab and BackTab go round", [{}, {}], "{BackTab}b{Tab}a", ["a", "b"]);
edits("Left goes back into the last field", [{}, {}], "{Tab}{Left}x", ["     x", ""]);
edits("a full field moves the cursor on", [{}, {}], "abcdefg", ["abcdef", "g"]);
edits("without auto-tab the excess is refused", [{ autoTab: false }, {}], "abcdefg", [
  "abcdef",
  "",
]);
edits("a lone field is not typed over when full", [{}], "abcdefg", ["abcdef"]);
edits("an upshifted field shows capitals", [{ upshift: true, chars: "AB" }], "abc", ["AB"]);
edits("Return moves on where it is not the form's", [{}, {}], "a{Return}b", ["a", "b"]);
edits("leaving a field justifies it", [{ justify: "right" }, {}], "12{Tab}", ["    12", ""]);
edits("sending justifies the last field", [{ justify: "right" }], "12", ["    12"]);
edits("a justified value is typed afresh", [{ justify: "right", initial: "12" }], "5", ["     5"]);
edits("a justified value grows leftwards", [{ justify: "right", initial: "1" }], "{End}23", [
  "   123",
]);
edits("the Escape key does not eat the next", [{}], "{Escape}a{Escape}b", ["ab"]);
edits("a full justified value is typed afresh", [{ justify: "right", initial: "100000" }], "5", [
  "     5",
]);
edits("the last field does not overflow into the first", [{}, {}], "a{Tab}123456789", [
  "a",
  "123456",
]);

Deno.test("a numeric field refuses a letter, with a bell and the reason", () => {
  const desk = new Desk(formOf({ type: "numeric" })).keys("1x");
  assert.deepEqual([desk.bells, desk.cursor, desk.message], [1, [1, 11], "a takes only digits"]);
  assert.equal(desk.keys("2").message, "");
});

Deno.test("Up and Down keep to a table's column", () => {
  const repeat = { count: 3 };
  const desk = new Desk(formOf({ row: 5, repeat }, { row: 5, col: 30, repeat }));
  assert.deepEqual(desk.keys("{Tab}{Down}").cursor, [6, 30]);
  assert.deepEqual(desk.keys("{Up}{Up}").cursor, [7, 30]);
});

Deno.test("a field runs on into the next row, and Down moves within it", () => {
  for (const model of ["xterm", "att-610"]) {
    const desk = new Desk(formOf({ col: 78, length: 100 }), { model }).keys("abcde{Down}x");
    assert.deepEqual([desk.textAt(1, 78, 3), desk.row(2), desk.row(3)], ["abc", "de", "  x"]);
  }
});

Deno.test("typing in the screen's last cell does not scroll", () => {
  for (const model of ["xterm", "att-610"]) {
    const desk = new Desk(formOf({ initial: "top" }, { row: 24, col: 79, length: 2 }), { model });
    desk.keys("{Tab}yz");
    assert.deepEqual([desk.row(1).trim(), desk.textAt(24, 79, 2)], ["top", "yz"]);
  }
});

Deno.test("a character typed in a field costs one byte", () => {
  const desk = new Desk(formOf({ video: ["underline"] })).keys("a");
  desk.written = "";
  assert.equal(desk.keys("bc").written, "bc");
});

Deno.test("an invisible field's text is never sent, and is marked secret when heard", () => {
  const form = formOf({}, { video: ["invisible"], length: 12 });
  const desk = new Desk(form, { values: { b: "QQ" } }).reads("abcdefWW").keys("ZZ{Ctrl+L}");
  assert.equal(desk.send()[1], "WWZZ");
  assert.doesNotMatch(desk.written, /[QWZ]/);
  assert.ok(desk.heard.filter(({ bytes }) => /[WZ]/.test(bytes)).every(({ secret }) => secret));
});

Deno.test("help follows the cursor, but does not hide a new message", () => {
  const desk = new Desk(formOf({ help: "First" }, { help: "Second" }, {}), { model: "att-610" });
  assert.equal(desk.message, "First");
  assert.equal(desk.ask("No such item").message, "No such item");
  assert.equal(desk.keys("{Tab}").message, "Second");
  assert.equal(desk.ask().keys("{BackTab}").message, "");
});

Deno.test("a key that the form does not use leaves the entry open", () => {
  const desk = new Desk(formOf({})).keys("a{F7}");
  assert.deepEqual([desk.entries, desk.bells, desk.message], [[], 1, "F7 is not used here"]);
  assert.deepEqual(desk.keys("b").send(), ["ab"]);
});

Deno.test("a form without input still takes its keys", () => {
  const desk = new Desk(formOf({ protected: true, initial: "fixed" })).keys("x{Tab}");
  assert.equal(desk.emulator.snapshot().cursor.visible, false);
  assert.deepEqual(desk.send(), ["fixed"]);
});

Deno.test("an update leaves the operator's text and cursor alone", () => {
  const desk = new Desk(formOf({}, {})).keys("ab");
  const { state } = desk;
  const slots = state.indexesOf(state.fill({ b: "new" })).map((index) => state.layout.slots[index]);
  desk.dialogue.update(state.view, slots);
  assert.deepEqual(desk.keys("c").send(), ["abc", "new"]);
});

Deno.test("the redraw key mends a screen that something else wrote on", () => {
  const desk = new Desk(formOf({ video: ["reverse"] }), { model: "att-610" }).keys("ab");
  const before = desk.emulator.snapshot();
  desk.emulator.write(toBytes("\x1b[5;9r\x1b[?6h\x1b(0\x1b[4hnoise\x1b[1p\x1b[13h"));
  assert.deepEqual(desk.keys("{Clear}").emulator.snapshot(), before);
});

Deno.test("keys typed while the application is busy go into the next form", () => {
  const desk = new Desk(formOf({}, {})).reads("a\x1bOPb\tc\x1bOQd");
  assert.equal(desk.entries.length, 1);
  desk.ask().ask();
  assert.deepEqual(desk.entries.map(({ key, texts }) => [key, ...texts]), [
    ["F1", "a", ""],
    ["F2", "b", "c"],
  ]);
  assert.deepEqual(desk.send(), ["d", ""]);
});

Deno.test("type-ahead is bounded, and nothing after the gap is obeyed", () => {
  const desk = new Desk(formOf({})).keys("{F1}").reads("a", "\t".repeat(100_000), "b\x1bOP");
  assert.ok(desk.bells > 0);
  assert.equal(desk.ask().entries.length, 1);
  assert.ok(desk.heard.length < 2000);
  assert.deepEqual(desk.send(), ["a"]);
});
