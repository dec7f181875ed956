import assert from "node:assert/strict";
import { keyFor, keyMapOf, splitKey, terminalKey } from "../../engine/keyboard/key_map.ts";
import { paste } from "../../engine/keyboard/paste.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { testApplication } from "../../mod.ts";

Deno.test("on every model, a PC has the keys that forms need", () => {
  for (const model of MODELS) {
    const map = keyMapOf(model, model.emulate().keys);
    assert.equal(keyFor(map, "Ctrl+Enter"), terminalKey(model, "Enter"), model.id);
    assert.equal(keyFor(map, "Alt+5"), "F5", model.id);
    assert.equal(keyFor(map, "Shift+Tab"), "BackTab", model.id);
    for (const chord of ["F8", "Tab", "Enter", "Shift+Backspace", "Delete", "Left"]) {
      assert.ok(keyFor(map, chord), `${chord} on ${model.id}`);
    }
  }
});

Deno.test("a change binds or frees a chord, and never names a key that the terminal lacks", () => {
  const changes = { "Ctrl+L": "F16", "F5": null, "F6": "NoSuchKey" };
  const map = keyMapOf(modelNamed("tandem-6530"), ["F5", "F6", "F16"], changes);
  assert.deepEqual(["Ctrl+L", "F5", "F6"].map((chord) => keyFor(map, chord)), [
    "F16",
    undefined,
    "F6",
  ]);
});

Deno.test("a terminal's own modifier is no PC's", () => {
  assert.deepEqual(splitKey("Ctrl+Keypad+"), { name: "Keypad+", modifiers: ["Ctrl"] });
  assert.deepEqual([...keyMapOf(MODELS[0], ["Zoom+Up", "Ctrl+a"])], [["Ctrl+A", "Ctrl+a"]]);
});

/** Pastes into three fields of six characters, and then presses F1. */
async function pasted(text: string, model = "att-610") {
  const items = [2, 3, 4].map((row) => ({
    kind: "field",
    name: `f${row}`,
    row,
    col: 5,
    length: 6,
  }));
  let answer;
  await using operator = await testApplication(async (terminal) => {
    answer = await terminal.ask({ name: "three", items });
  }, { model });
  const { emulator } = operator;
  const target = {
    emulator,
    keys: emulator.keys,
    type: (text) => emulator.type(text),
    press: (key) => emulator.press(key),
  };
  const notice = paste(target, text, modelNamed(model));
  await operator.type("");
  await operator.press("F1");
  assert.equal(answer.key, "F1");
  return { values: Object.values(answer.values), notice };
}

Deno.test("on every model, a pasted row fills a field a cell, and sends nothing", async () => {
  for (const { id } of MODELS) {
    const expected = { values: ["123456", "b", "c"], notice: undefined };
    assert.deepEqual(await pasted("123456\tb\r\nc\r\n", id), expected, id);
  }
});

Deno.test("a block terminal's paste stops at a cell that has no room, and says so", async () => {
  const long = await pasted("a\t1234567\tc", "tandem-6530");
  assert.deepEqual(long.values, ["a", "", ""]);
  assert.match(long.notice, /cell 2: it has 7 characters/);
  const many = await pasted("a\tb\tc\td", "prime-pt250");
  assert.deepEqual(many.values, ["a", "b", "c"]);
  assert.match(many.notice, /no more fields/);
});

Deno.test("a paste maps curly quotes and controls, and says so", async () => {
  const { values, notice } = await pasted("“x”\u001b[J");
  assert.equal(values[0], '"x" [J');
  assert.match(notice, /lacks some/);
});

Deno.test("a paste past the limit types nothing", async () => {
  const { values, notice } = await pasted("x".repeat(10_001));
  assert.deepEqual(values, ["", "", ""]);
  assert.match(notice, /limit of 10000/);
});
