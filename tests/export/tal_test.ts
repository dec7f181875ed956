import assert from "node:assert/strict";
import * as fc from "fast-check";
import { exportForms } from "../../engine/export/export.ts";
import { brokenRule } from "../../engine/form/rules.ts";
import type { FieldItem, Form } from "../../engine/form/schema.ts";
import type { Emulator, Snapshot } from "../../engine/screen/emulator.ts";
import { textAt } from "../../engine/screen/snapshot.ts";
import { compile } from "../../engine/session/compile.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { arbitraryForm } from "../support/forms.ts";
import { runTal, type Turn } from "./tal/guardian.ts";

const MODEL = "tandem-6530";

const ORDER: Form = {
  name: "order",
  keys: [{ key: "F1", label: "Save" }, { key: "F4", label: "Cancel", cancel: true }],
  items: [
    { kind: "text", row: 2, col: 2, text: "Item", video: ["dim"] },
    { kind: "field", name: "item", row: 2, col: 10, length: 6, required: true, upshift: true },
    { kind: "field", name: "unit", row: 3, col: 10, length: 4, choices: ["kg", "box"] },
    { kind: "field", name: "total", row: 4, col: 10, length: 5, protected: true, initial: "0.00" },
    {
      kind: "field",
      name: "qty",
      row: 6,
      col: 10,
      length: 4,
      type: "numeric",
      justify: "right",
      range: { min: 1, max: 500 },
      repeat: { count: 2 },
    },
  ],
};

function entering(texts: readonly string[], key = "F1"): Turn {
  return (emulator) => {
    for (const text of texts) {
      emulator.press("EraseLine");
      emulator.type(text);
      emulator.press("Tab");
    }
    emulator.press(key);
  };
}

function compiled(form: Form, model: string): Snapshot {
  const emulator = modelNamed(model).emulate({ mode: "block" });
  emulator.write(bytesOf(compile(form, modelNamed(model))));
  return emulator.snapshot();
}

function firstScreen(form: Form, model = MODEL): Snapshot | undefined {
  let screen: Snapshot | undefined;
  runTal([form], model, [(emulator) => void (screen = emulator.snapshot())]);
  return screen;
}

function seeing(message: string, row: number, then: Turn): Turn {
  return (emulator: Emulator) => {
    const screen = emulator.snapshot();
    assert.deepEqual([screen.message, screen.cursor.row], [message, row]);
    return then(emulator);
  };
}

for (const model of ["tandem-6520", MODEL]) {
  Deno.test(`${model}: the TAL paints random forms as compile does`, async () => {
    const property = fc.property(arbitraryForm(modelNamed(model)), (form) => {
      assert.deepEqual(firstScreen(form, model), compiled(form, model));
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });

  Deno.test(`${model}: the TAL asks until the values keep the rules, and lists them`, () => {
    const { lines, inBlockMode } = runTal([ORDER], model, [
      seeing("F1=Save  F4=Cancel", 2, entering([], "F2")),
      seeing("That key is not used here. F1=Save  F4=Cancel", 2, entering([])),
      seeing("item is required", 2, entering(["ab1", "kgs", "7", "501"])),
      seeing("unit must be one of kg, box", 3, entering(["box"])),
      seeing("qty must be a number from 1 to 500", 7, (emulator) => {
        assert.equal(textAt(emulator.snapshot(), 6, 10, 4), "   7");
        entering(["500"])(emulator);
      }),
    ]);
    assert.deepEqual(lines, [
      "key=F1",
      "item=AB1",
      "unit=box",
      "total=0.00",
      "qty[0]=7",
      "qty[1]=500",
    ]);
    assert.equal(inBlockMode, false);
  });
}

Deno.test("a cancel key ends the TAL's entry unchecked", () => {
  assert.equal(runTal([ORDER], MODEL, [entering([], "F4")]).lines[0], "key=F4");
});

Deno.test("a forged or overlong reply leaves the TAL's record alone, and the form is asked again", () => {
  const protectedField = "\x11#)9.99";
  for (const reply of ["\x11!)TOOLONG", `\x11!)A${protectedField}`, "\x11!", "x".repeat(9000)]) {
    const { lines } = runTal([ORDER], MODEL, [
      (emulator) => (emulator.press("F1"), reply),
      seeing("That did not arrive whole. Check the form and send it again.", 2, entering([], "F4")),
    ]);
    assert.deepEqual(lines.slice(1, 4), ["item=", "unit=", "total=0.00"]);
  }
});

Deno.test("the TAL gives up at a file-system error, and leaves block mode", () => {
  const { abended, inBlockMode } = runTal([ORDER], MODEL, []);
  assert.deepEqual({ abended, inBlockMode }, { abended: true, inBlockMode: false });
});

Deno.test("the TAL judges a range as the framework does", async () => {
  const range = { min: -2.5, max: 10.25 };
  const field: FieldItem = { kind: "field", name: "n", row: 2, col: 2, length: 30, range };
  const form = { name: "range", items: [field] };
  const edges = ["10.25", "10.251", "10.2500", "-2.5", "2.501-", "9".repeat(29), "-0", ".", "1,0"];
  const noise = fc.string({ unit: fc.constantFrom(..."0125.+-,x"), minLength: 1, maxLength: 6 });
  const property = fc.property(noise, (text) => {
    const { abended } = runTal([form], MODEL, [entering([text])]);
    assert.equal(abended, brokenRule(field, text) !== undefined);
  });
  await fc.assert(property, { seed: 7, numRuns: 120, examples: edges.map((edge) => [edge]) });
});

Deno.test("users' text and names stay text and names in the TAL", () => {
  const hostile = `"]; CALL ABEND; ! -- # %s \\ ??/ é "" ${'"'.repeat(30)}`;
  const names = [
    "end",
    "END",
    "esc",
    "9 lives",
    "text",
    `${"long".repeat(12)}a`,
    `${"long".repeat(12)}b`,
  ];
  const form: Form = {
    name: 'bf" max\u202e write',
    keys: [{ key: "F1", label: '"!--' }],
    items: [
      { kind: "text", row: 1, col: 2, text: hostile },
      ...names.map((name, i): FieldItem => (
        {
          kind: "field",
          name,
          row: i + 2,
          col: 2,
          length: 70,
          initial: hostile,
          choices: [hostile],
        }
      )),
      { kind: "field", name: "memo", row: 12, col: 1, length: 700, initial: hostile.repeat(9) },
    ],
  };
  assert.deepEqual(firstScreen(form), compiled(form, MODEL));
  const { lines } = runTal([form], MODEL, [entering([])]);
  assert.deepEqual(lines.slice(1, -1), names.map((name) => `${name}=${hostile}`));
});

Deno.test("forms share one support file, under names that Guardian takes", () => {
  const forms = ["customer-search", "customer-status", "main"].map((name) => ({ ...ORDER, name }));
  const { files } = exportForms(forms, { to: "tal" });
  const names = ["customer.tal", "custome2.tal", "main2.tal", "bform.tal"];
  assert.deepEqual(files.map(({ name }) => name), names);
});

Deno.test("what the TAL cannot enforce is named in a warning and in a comment", () => {
  const field = { kind: "field", name: "n", row: 2, col: 2, length: 9 } as const;
  const items = [{ ...field, pattern: "a+", range: { max: 1e30 } }];
  const { files, warnings } = exportForms([{ name: "odd", items }], { to: "tal" });
  assert.deepEqual(warnings.map(({ message }) => /pattern|range/.exec(message)?.[0]), [
    "pattern",
    "range",
  ]);
  assert.match(files[0].text, /^-- Warning: field "n" at 2,2 has the pattern "a\+"/m);
});
