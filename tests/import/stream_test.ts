import assert from "node:assert/strict";
import * as fc from "fast-check";
import { layOut } from "../../engine/form/layout.ts";
import { importStream } from "../../engine/import/stream.ts";
import { compile } from "../../engine/session/compile.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { arbitraryFilling } from "../support/forms.ts";

const order = {
  name: "order",
  keys: [{ key: "F1", label: "Save" }],
  items: [
    { kind: "text", row: 4, col: 5, text: "Item no." },
    { kind: "field", name: "x", row: 4, col: 15, length: 6, type: "alpha", video: ["underline"] },
  ],
};

function screenAfter(model, bytes) {
  const emulator = model.emulate({ mode: "block" });
  emulator.write(bytes);
  return { lines: emulator.snapshot().lines, areas: emulator.inputAreas() };
}

const fieldsOf = (form) => form.items.filter(({ kind }) => kind === "field");

for (const model of MODELS) {
  Deno.test(`${model.id}: a captured field is named after its label`, () => {
    const { forms: [form] } = importStream(bytesOf(compile(order, model)), model, "lost");
    assert.deepEqual(
      fieldsOf(form).map(({ name, row, col, length }) => [name, row, col, length]),
      [["item_no", 4, 15, 6]],
    );
  });

  Deno.test(`${model.id}: a capture of two screens gives two forms`, () => {
    const other = { name: "other", items: order.items.map((item) => ({ ...item, row: 9 })) };
    const bytes = bytesOf([...compile(order, model), ...compile(other, model)]);
    const { forms } = importStream(bytes, model, "lost");
    assert.deepEqual(forms.map((form) => [form.name, fieldsOf(form)[0].row]), [["lost", 4], [
      "lost-2",
      9,
    ]]);
  });

  Deno.test(`${model.id}: the terminal's own status line is not reported as lost`, () => {
    const bytes = bytesOf(compile({ ...order, keys: undefined }, model));
    assert.deepEqual(importStream(bytes, model, "lost").problems, []);
  });

  const isBlockMode = (form) => model.driver.mode(layOut(form)).editing === "terminal";
  if (!isBlockMode(order)) continue;

  Deno.test(`${model.id}: an imported stream compiles to the same screen and input areas`, () => {
    const property = fc.property(arbitraryFilling(model), ({ form, values }) => {
      const bytes = bytesOf(compile(form, model, { values }));
      const { forms: [lifted = { name: "empty", items: [] }] } = importStream(
        bytes,
        model,
        "lifted",
      );
      fc.pre(isBlockMode(form));
      assert.deepEqual(
        screenAfter(model, bytesOf(compile(lifted, model))),
        screenAfter(model, bytes),
      );
    });
    return fc.assert(property, { seed: 7, numRuns: Number(Deno.env.get("RUNS") ?? 20) });
  });
}

Deno.test("a sequence that the terminal does not know is reported with its place", () => {
  const { forms, problems } = importStream(toBytes("Hello\x1b[9y"), modelNamed("att-610"), "x");
  assert.equal(forms[0].items[0].text, "Hello");
  assert.match(problems[0].message, /^at byte 9: .*ESC \[9y/);
});

Deno.test("a stream that paints nothing, or is too long, is an error", () => {
  for (const [bytes, cause] of [[new Uint8Array(0), /empty/], [new Uint8Array(200_000), /limit/]]) {
    const { forms, problems } = importStream(bytes, modelNamed("xterm"), "x");
    assert.deepEqual(forms, []);
    assert.match(problems[0].message, cause);
  }
});

Deno.test("a message that the host put on the status line is reported as lost", () => {
  const { problems } = importStream(toBytes("Hello\x1boSign on\r"), modelNamed("tandem-6530"), "x");
  assert.match(problems.at(-1).message, /status line.*Sign on/);
});
