import assert from "node:assert/strict";
import * as fc from "fast-check";
import { exportForms } from "../../engine/export/export.ts";
import { readForm } from "../../engine/form/read.ts";
import type { Form, Item } from "../../engine/form/schema.ts";
import { writeForm } from "../../engine/form/write.ts";
import { importScreens } from "../../engine/import/import.ts";
import type { Imported } from "../../engine/import/importer.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { arbitraryFilling } from "../support/forms.ts";

function exported(form: Form, model = "tandem-6530"): string {
  return exportForms([form], { to: "scobol", model }).files[0].text;
}

function imported(text: string): Imported {
  return importScreens(new TextEncoder().encode(text), { name: "file" });
}

function assertComesBack(form: Form): void {
  const text = exported(form);
  for (const line of text.split("\n")) assert.match(line, /^[ -~]{0,72}$/);
  const { forms, problems } = imported(text);
  assert.deepEqual(problems, []);
  assert.deepEqual(forms.map(writeForm), [writeForm(form)]);
}

const ORDER: Form = {
  name: "order",
  keys: [{ key: "F4", cancel: true }, { key: "Enter" }, { key: "Shift+F2" }],
  // deno-fmt-ignore
  items: [
    { kind: "text", row: 1, col: 2, text: "Order", video: ["reverse"] },
    { kind: "field", name: "date", row: 2, col: 2, length: 8, protected: true, initial: "today" },
    { kind: "field", name: "qty", row: 3, col: 2, length: 3, type: "numeric", justify: "right", range: { min: 1, max: 99 }, repeat: { count: 3, rows: 2 } },
    { kind: "field", name: "code", row: 9, col: 2, length: 2, upshift: true, mustFill: true, choices: ["AB", "CD"], autoTab: false, video: ["invisible"] },
  ],
};

Deno.test("the example forms come back the same", () => {
  for (const name of ["example-order", "item-entry"]) {
    assertComesBack(
      readForm(Deno.readFileSync(new URL(`../../forms/${name}.form.json`, import.meta.url))).form!,
    );
  }
});

Deno.test("random forms come back the same", async () => {
  await fc.assert(
    fc.property(arbitraryFilling(modelNamed("tandem-6530")), ({ form, values }) => {
      const items = form.items.map((item) =>
        item.kind === "field" ? { ...item, initial: values[item.name] } : item
      );
      assertComesBack({ ...form, items });
    }),
    { seed: 6530, numRuns: 100 },
  );
});

Deno.test("the clauses alone carry a form that SCREEN COBOL can say", () => {
  const { forms: [form] } = imported(exported(ORDER).replace(/^ {6}\*.*\n/gm, ""));
  assert.deepEqual(form.items.slice(0, -1), ORDER.items);
  assert.equal(form.items.at(-1)!.row, 24, "the ADVISORY field");
  assert.deepEqual(form.keys, [{ key: "Enter" }, { key: "Shift+F2" }, { key: "F4", cancel: true }]);
  assert.deepEqual(exportForms([ORDER], { to: "scobol" }).warnings, []);
});

Deno.test("users' text stays text, wherever a long literal breaks", () => {
  for (let length = 50; length <= 78; length++) {
    const texts = [
      '"'.repeat(length),
      `${"x".repeat(length - 4)}". "`,
      "a".padEnd(length),
      "?ANSI. *é─",
    ];
    const items = texts.map((text, i): Item => ({ kind: "text", row: i + 1, col: 2, text }));
    const help = texts.join(" ");
    assertComesBack({
      name: 'blockform: {"entries":9}',
      keys: [{ key: "F1", label: 'STOP RUN. "' }],
      items: [...items, {
        kind: "field",
        name: "f",
        row: 9,
        col: 2,
        length,
        help,
        initial: texts[1],
      }],
    });
  }
});

Deno.test("names that are reserved, or alike once shortened, stay apart", () => {
  const names = [
    "move",
    "advisory",
    "1st",
    "é",
    "a_b",
    "a-b",
    `${"long".repeat(9)}1`,
    `${"long".repeat(9)}2`,
  ];
  const items = names.map((name, i): Item => ({
    kind: "field",
    name,
    row: i + 1,
    col: 2,
    length: 3,
  }));
  const form = { name: "names", items };
  const declared = [...exported(form).matchAll(/^ +\d\d {2}([\w-]+)/gm)].map(([, name]) => name);
  assert.equal(new Set(declared).size, declared.length);
  assert.ok(declared.every((name) => name.length <= 30 && name.includes("-")));
  assertComesBack(form);
});

Deno.test("a rule that SCREEN COBOL lacks is named in a warning and in a comment", () => {
  const form: Form = {
    name: "p",
    items: [{ kind: "field", name: "f", row: 1, col: 2, length: 3, pattern: "a+" }],
  };
  assert.match(
    exportForms([form], { to: "scobol" }).warnings[0].message,
    /"f".*cannot say: pattern/,
  );
  assert.match(exported(form), /^ {6}\* +Left to the program: pattern/m);
});

Deno.test("the requester names its terminal, and the key that stands for Enter there", () => {
  assert.match(exported(ORDER), /TERMINAL IS T16-6530[^]*RETURN-KEY IS RETURN-KEY/);
  assert.match(exported(ORDER, "tandem-6520"), /TERMINAL IS T16-6520[^]*UNTIL F16-KEY/);
  assert.throws(() => exported(ORDER, "xterm"), /does not serve .*choose one of tandem/);
});
