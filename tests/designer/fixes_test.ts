import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkForm } from "../../engine/form/check.ts";
import { isError } from "../../engine/form/problem.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { mended } from "../../islands/designer/editing/items.ts";

const text = (row, col, text) => ({ kind: "text", row, col, text });
const field = (row, col, length, more = {}) => (
  { kind: "field", name: `f${row}_${col}`, row, col, length, ...more }
);
const errorsOf = (form) =>
  [...checkForm(form), ...checkOnModel(form, modelNamed("tandem-6530"))].filter(isError);

function columnsAfterFix(...items) {
  const form = { name: "x", items };
  const fixed = mended(form, errorsOf(form)[0]);
  assert.deepEqual(errorsOf(fixed), []);
  return fixed.items.map(({ col }) => col);
}

Deno.test("one Fix spreads a crowded row", () => {
  const row = [text(3, 2, "("), field(3, 3, 3), text(3, 6, ")"), field(3, 7, 3), text(3, 40, "x")];
  assert.deepEqual(columnsAfterFix(...row), [2, 4, 8, 10, 40]);
});

Deno.test("a row that ends at the edge, or at a box's side, spreads to the left", () => {
  assert.deepEqual(columnsAfterFix(text(3, 70, "Qty"), field(3, 73, 4), field(3, 77, 4)), [
    68,
    72,
    77,
  ]);
  const box = { kind: "box", row: 2, col: 2, rows: 3, cols: 20 };
  assert.deepEqual(columnsAfterFix(box, text(3, 10, "Qty"), field(3, 13, 7)), [2, 9, 13]);
});

Deno.test("a repeated field makes way in each of its rows", () => {
  const column = field(3, 5, 4, { repeat: { count: 3 } });
  assert.deepEqual(columnsAfterFix(text(3, 2, "Qty"), column, text(5, 10, "each")), [2, 6, 11]);
});

Deno.test("any problem's Fix mends its whole row, and changes only places", async () => {
  const part = fc.record({
    isField: fc.boolean(),
    length: fc.integer({ min: 2, max: 8 }),
    gap: fc.integer({ min: -1, max: 2 }),
  });
  const rows = fc.tuple(
    fc.integer({ min: 1, max: 2 }),
    fc.array(part, { maxLength: 8 }),
    fc.boolean(),
  );
  await fc.assert(
    fc.property(rows, ([row, parts, atRight]) => {
      const width = parts.reduce((sum, { length, gap }) => sum + length + gap, 0);
      let next = atRight ? Math.max(1, 80 - width) : 1;
      const items = parts.map(({ isField, length, gap }) => {
        const col = next;
        next += length + gap;
        return isField ? field(row, col, length) : text(row, col, "x".repeat(length));
      });
      const form = { name: "x", items };
      for (const problem of errorsOf(form)) {
        const fixed = mended(form, problem);
        assert.deepEqual(errorsOf(fixed), []);
        assert.deepEqual(fixed.items.map((item, i) => ({ ...item, col: items[i].col })), items);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});
