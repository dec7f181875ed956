/** What each model does with its printer, its paging keys and its Break key. */
import assert from "node:assert/strict";
import { compile } from "../../engine/session/compile.ts";
import { testApplication } from "../../engine/session/operator.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import { variantOf } from "../../engine/terminals/model.ts";
import { bytesOf, byteStringOf } from "../../engine/terminals/pieces.ts";
import { modelNamed, modelOfTerminalType, MODELS } from "../../engine/terminals/registry.ts";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";

const FIELD = { kind: "field", name: "a", row: 2, col: 10, length: 5 };
const FORM = { name: "f", keys: [{ key: "PageUp" }, { key: "PageDown" }], items: [FIELD] };

for (const model of MODELS) {
  Deno.test(`${model.id}: the paging keys end an entry`, async () => {
    const keys = [];
    await using operator = await testApplication(async (terminal) => {
      for (;;) keys.push((await terminal.ask(FORM)).key);
    }, { model: model.id });
    await operator.press("PageDown", "PageUp");
    assert.deepEqual(keys, ["PageDown", "PageUp"]);
  });
}

for (const model of MODELS.filter(({ driver }) => driver.print)) {
  Deno.test(`${model.id}: any text goes to the printer, and none to the screen`, () => {
    let printed = "";
    const emulator = model.emulate({
      mode: "block",
      onPrint: (bytes) => printed += fromBytes(bytes),
    });
    emulator.write(bytesOf(compile(FORM, model)));
    const before = emulator.snapshot();
    const long = "x".repeat(600);
    emulator.write(bytesOf(model.driver.print(`a\tb\x1b[4i\x03\x12c\r\n\n${long}\fend`)));
    assert.equal(printed, `a       b [4i  c\r\n\r\n${long}\r\n\fend\r\n`);
    assert.deepEqual(emulator.snapshot(), before);
  });
}

for (
  const [id, leftOn] of [["att-610", "\x1b[?5i"], ["xl-genie", "\x1b[5i"], [
    "prime-pt250",
    "\x1b[>3i",
  ]]
) {
  Deno.test(`${id}: a form is not copied to a printer that the last program left on`, () => {
    let printed = "";
    const emulator = modelNamed(id).emulate({ onPrint: (bytes) => printed += fromBytes(bytes) });
    emulator.write(toBytes(leftOn));
    emulator.write(bytesOf(compile(FORM, modelNamed(id), { values: { a: "mine" } })));
    emulator.write(toBytes("\r\n"));
    assert.doesNotMatch(printed, /mine/);
  });
}

Deno.test("Break is a signal to the line, even on a Tandem whose keyboard is locked", () => {
  for (const id of ["tandem-6520", "tandem-6530", "xl-guru", "att-610", "vt100"]) {
    let breaks = 0;
    modelNamed(id).emulate({ mode: "block", onBreak: () => breaks++ }).press("Break");
    assert.equal(breaks, 1, id);
  }
});

Deno.test("a table that pages may not share its key with the form", () => {
  const columns = [{ name: "part", length: 5 }];
  const items = [{ kind: "table", name: "lines", row: 4, col: 4, rows: 2, max: 9, columns }];
  const form = { name: "f", keys: [{ key: "F7" }], items };
  const errorsOn = (id) =>
    checkOnModel(form, modelNamed(id)).filter(({ severity }) => severity === "error")
      .map(({ message, fix }) => `${message}; ${fix}`);
  assert.deepEqual(errorsOn("prime-pt250"), [
    "keys PageUp and F7 are the same key on prime-pt250; use another key in place of F7",
  ]);
  assert.deepEqual(errorsOn("tandem-6530"), []);
});

Deno.test("a caller that may be PuTTY gets its frames in UTF-8, and colour can be switched off", () => {
  const form = {
    name: "f",
    items: [{ kind: "box", row: 1, col: 1, rows: 2, cols: 3, color: "red" }],
  };
  const paintOn = (model) => new TextDecoder().decode(toBytes(byteStringOf(compile(form, model))));
  assert.match(paintOn(modelOfTerminalType("XTERM")), /\[31m┌─┐/);
  assert.ok(paintOn(modelOfTerminalType("tmux")).includes("\x0elqk"));
  assert.match(paintOn(variantOf(modelNamed("putty"), { color: false })), /J┌─┐/);
});
