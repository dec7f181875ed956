import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkForm } from "../../engine/form/check.ts";
import { isError } from "../../engine/form/problem.ts";
import { type Form, formSchema, type Item } from "../../engine/form/schema.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { highlight } from "../../islands/designer/dialogs/highlight.ts";
import { alignItems, distributeItems } from "../../islands/designer/editing/arrange.ts";
import { itemsFromText, itemsToText } from "../../islands/designer/editing/clipboard.ts";
import { itemAt } from "../../islands/designer/editing/geometry.ts";
import { moveItems, pasteItems } from "../../islands/designer/editing/items.ts";
import { numberFault, numberOf } from "../../islands/designer/editing/numbers.ts";
import { HANDLES, resizeItems } from "../../islands/designer/editing/resize.ts";
import { filledSamples, valuesOf } from "../../islands/designer/editing/samples.ts";
import { TEMPLATES } from "../../islands/designer/editing/templates.ts";
import { typeLine, typeLines } from "../../islands/designer/editing/typing.ts";
import { arbitraryForm } from "../support/forms.ts";
import { ORDER } from "./folder.ts";

const formOf = (...items: Item[]): Form => ({ name: "test", items });
const placesOf = ({ items }: Form): string[] => items.map(({ row, col }) => `${row},${col}`);
const namesOf = ({ items }: Form): string[] =>
  items.map((item) => item.kind === "field" ? item.name : item.kind);

Deno.test("typed underscores become fields named after their labels", () => {
  const { form } = typeLine(formOf(), { row: 2, col: 3 }, "Unit price: ____  a_b _ Unit price __");
  assert.deepEqual(namesOf(form), ["text", "unit_price", "text", "a_b", "text", "unit_price_2"]);
  assert.deepEqual(placesOf(form), ["2,3", "2,15", "2,21", "2,25", "2,27", "2,38"]);
});

Deno.test("retyped text keeps its look and its line in the file", () => {
  const before = formOf(
    { kind: "text", row: 1, col: 2, text: "Old", video: ["reverse"] },
    ORDER.items[1],
  );
  const { form } = typeLine(before, { row: 1, col: 2 }, " New ", 0);
  assert.deepEqual(form.items, [{ ...before.items[0], text: " New " }, before.items[1]]);
});

Deno.test("a pasted mock-up loses its tabs and controls, and nothing past the screen's edge", () => {
  const pasted = `A\x1b\t___\r\n${" ".repeat(84)}B\r\nC`;
  const { form } = typeLines(formOf(), { row: 23, col: 1 }, pasted);
  assert.deepEqual(placesOf(form), ["23,1", "23,9", "24,85", "25,1"]);
  assert.deepEqual(checkForm(form).map(({ item }) => item), [2, 3]);
  assert.throws(() => typeLines(formOf(), { row: 1, col: 1 }, "x\n".repeat(256)), /Nothing was/);
});

Deno.test("a bound is the whole of what was typed, or is refused", () => {
  const taken = { "99,999.99": 99999.99, " -.5": -0.5, "1.": 1, "+1,000,000": 1e6 };
  for (const [text, number] of Object.entries(taken)) {
    assert.deepEqual([numberFault(text), numberOf(text)], [undefined, number]);
  }
  for (
    const text of ["12,50", "0,125", ",100", "1e3", "0x10", "-", ".", " ", "12345678901234567"]
  ) {
    assert.ok(numberFault(text), text);
  }
  assert.equal(numberOf("1.001,234", { decimalComma: true }), 1001.234);
  assert.ok(numberFault("1.5", { decimalComma: true }));
});

Deno.test("a box is hollow, and its title is on top of it", () => {
  const form = formOf({ kind: "text", row: 2, col: 4, text: "Title" }, {
    kind: "box",
    row: 2,
    col: 2,
    rows: 4,
    cols: 20,
  });
  const cells = [[2, 5], [2, 15], [3, 5], [3, 21]].map(([row, col]) => itemAt(form, { row, col }));
  assert.deepEqual(cells, [0, 1, undefined, 1]);
});

Deno.test("items moved together stop together at the edge", () => {
  const moved = moveItems(ORDER, [0, 1], { rows: -9, cols: 99 });
  assert.deepEqual(placesOf(moved), ["1,68", "1,75", "5,5", "5,14"]);
  assert.equal(moveItems(moved, [0, 1], { rows: -1, cols: 1 }), moved);
});

Deno.test("a copy lands in free rows under a new name", () => {
  const { form, selection } = pasteItems(ORDER, ORDER.items);
  assert.deepEqual(selection, [4, 5, 6, 7]);
  assert.deepEqual(namesOf(form).slice(4), ["text", "item_2", "text", "qty_2"]);
  assert.deepEqual(checkForm(form), []);
});

Deno.test("one item aligns with the screen, and several with each other", () => {
  assert.equal(alignItems(ORDER, [0], "col", "center").items[0].col, 39);
  assert.deepEqual(placesOf(alignItems(ORDER, [1, 3], "col", "start")), [
    "3,5",
    "3,12",
    "5,5",
    "5,12",
  ]);
});

Deno.test("distributing rows keeps each label beside its field", () => {
  const { form } = typeLines(formOf(), { row: 1, col: 2 }, "A __\nB __\n\n\n\n\nC __");
  const spread = distributeItems(form, [...form.items.keys()], "row");
  assert.deepEqual(spread.items.map(({ row }) => row), [1, 1, 4, 4, 7, 7]);
});

Deno.test("the clipboard takes items as a form file has them, and nothing else", () => {
  assert.deepEqual(itemsFromText(`${itemsToText(ORDER.items)},\n`), ORDER.items);
  for (const text of ["", "Name __", "12", '{"kind":"text"}']) {
    assert.equal(itemsFromText(text), undefined);
  }
});

Deno.test("samples follow their field's length and copies", () => {
  const form = formOf({
    kind: "field",
    name: "constructor",
    row: 1,
    col: 2,
    length: 2,
    repeat: { count: 2 },
  });
  const samples = new Map([["constructor", ["abc", "d", "e"]], ["gone", ["x"]]]);
  assert.deepEqual(valuesOf(form, samples), { constructor: ["ab", "d"] });
  assert.deepEqual(valuesOf(ORDER, filledSamples(ORDER, new Map())), {
    item: "ABCDEF",
    qty: "1234",
  });
});

Deno.test("every template runs on every model", () => {
  for (const { title, form } of TEMPLATES) {
    const problems = [...checkForm(form), ...MODELS.flatMap((model) => checkOnModel(form, model))];
    assert.deepEqual(problems.filter(isError), [], title);
  }
});

Deno.test("no move, resize or arrangement makes a form that cannot be saved", async () => {
  const step = fc.record({
    rows: fc.integer({ min: -300, max: 300 }),
    cols: fc.integer({ min: -300, max: 300 }),
  });
  const forms = arbitraryForm(modelNamed("xterm")).filter(({ items }) => items.length > 0);
  await fc.assert(
    fc.property(forms, step, fc.constantFrom(...HANDLES.box), (form, step, handle) => {
      const all = [...form.items.keys()];
      const results = [
        moveItems(form, all, step),
        resizeItems(form, all, handle, step),
        alignItems(form, all, "col", "end"),
        distributeItems(form, all, "col"),
        pasteItems(form, form.items, { row: 24, col: 80 }).form,
      ];
      results.forEach((result) => formSchema.parse(result));
    }),
    { seed: 1 },
  );
});

Deno.test("highlighting tells comments from strings, and changes no text", async () => {
  const kindsOf = (name: string, text: string) =>
    highlight(name, text).flat().flatMap(({ kind }) => kind ?? []);
  assert.deepEqual(kindsOf("a.c", 'return "/* \\" */"; /* "x" */'), [
    "keyword",
    "string",
    "comment",
  ]);
  assert.deepEqual(kindsOf("a.cob", '      * MOVE\n       MOVE "A""B" TO MOVE-TO'), [
    "comment",
    "keyword",
    "string",
    "keyword",
  ]);
  await fc.assert(
    fc.property(
      fc.constantFrom("a.c", "a.cob", "a.tal", "Makefile", "a"),
      fc.array(fc.string()),
      (name, lines) => {
        const joined = highlight(name, lines.join("\n")).map((line) =>
          line.map(({ text }) => text).join("")
        );
        assert.equal(joined.join("\n"), lines.join("\n"));
      },
    ),
    { seed: 1 },
  );
});
