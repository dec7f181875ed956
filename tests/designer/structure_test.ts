import assert from "node:assert/strict";
import { checkForm } from "../../engine/form/check.ts";
import { layOut } from "../../engine/form/layout.ts";
import {
  FIELD_KINDS,
  kindOf,
  withKind,
  withLength,
} from "../../islands/designer/editing/field_kinds.ts";
import { liftOut } from "../../islands/designer/editing/includes.ts";
import { patched } from "../../islands/designer/editing/items.ts";
import { deleteLine, insertLine } from "../../islands/designer/editing/lines.ts";
import { valuesOf } from "../../islands/designer/editing/samples.ts";
import { addTable, tableFrom, withTitle } from "../../islands/designer/editing/tables.ts";
import { typeLine } from "../../islands/designer/editing/typing.ts";
import { ORDER } from "./folder.ts";

const formOf = (...items) => ({ name: "test", items });
const text = (row, col, text) => ({ kind: "text", row, col, text });
const field = (name, row, col, length, more = {}) => ({
  kind: "field",
  name,
  row,
  col,
  length,
  ...more,
});

Deno.test("a date, a phone number and an amount are each one field at every keystroke's end", () => {
  const line = "Phone (___) ___-____  Opened __/__/____  Limit $___,___.__";
  const typed = (end) => typeLine(formOf(), { row: 2, col: 2 }, line.slice(0, end)).form;
  const fields = typed(line.length).items.filter(({ kind }) => kind === "field");
  assert.deepEqual(fields.map((one) => [one.name, one.col, kindOf(one)]), [
    ["phone", 8, "Phone"],
    ["opened", 31, "Date"],
    ["limit", 49, "Money"],
  ]);
  for (let end = 1; end <= line.length; end++) assert.deepEqual(checkForm(typed(end)), []);
});

Deno.test("a field of any kind becomes a sound one of any other", () => {
  const kinds = FIELD_KINDS.filter((kind) => kind !== "Custom");
  for (const length of [1, 4, 12, 60]) {
    for (const [from, to] of kinds.flatMap((from) => kinds.map((to) => [from, to]))) {
      const made = [from, to].reduce(
        (one, kind) => patched(one, withKind(one, kind)),
        field("f", 2, 2, length),
      );
      assert.deepEqual(
        [kindOf(made), checkForm(formOf(made))],
        [to, []],
        `${from} to ${to}, ${length}`,
      );
    }
  }
});

Deno.test("a picture follows its field's length, and a date's length follows its order", () => {
  const resized = (picture, length) =>
    withLength(field("f", 1, 2, 0, { picture }), length)?.picture;
  assert.equal(resized("$$$,$$9.99", 14), "$$$,$$$,$$9.99");
  assert.equal(resized("ZZ,ZZ9.99CR", 9), "ZZZ9.99CR");
  assert.equal(resized("9(3)", 5), "99999");
  assert.equal(resized("-ZZ9", 6), "-ZZZZ9");
  assert.equal(resized("---9.9", 8), "-----9.9");
  assert.equal(resized("ZZ9.99", 3), undefined);
  assert.equal(withLength(field("f", 1, 2, 10, { date: "DD/MM/YYYY" }), 9), undefined);
});

Deno.test("samples are given as an application would give them", () => {
  const columns = [{ name: "a", length: 3 }, { name: "b", length: 8, date: "DD/MM/YY" }];
  const form = formOf({ kind: "table", name: "t", row: 3, col: 2, rows: 1, max: 2, columns });
  const samples = new Map([["t.a", ["x"]], ["t.b", ["2026-02-28", "1/3/26", "2/3/26"]]]);
  assert.deepEqual(valuesOf(form, samples), {
    t: [{ a: "x", b: "2026-02-28" }, { b: "2026-03-01" }],
  });
});

Deno.test("a drawn table is sound, however small", () => {
  for (const [rows, cols] of [[1, 2], [2, 1], [6, 22], [20, 78]]) {
    assert.deepEqual(checkForm(addTable(formOf(), { row: 2, col: 2, rows, cols }).form), []);
  }
});

Deno.test("repeated fields become a table with their rules, and the headings that fit", () => {
  const repeat = { count: 5 };
  const fields = [
    field("qty", 4, 13, 3, { repeat, required: true }),
    field("part", 4, 2, 8, { repeat }),
  ];
  const { form } = tableFrom(
    formOf(text(3, 2, "Part no    Qty"), text(3, 30, "Aside"), ...fields),
    [2, 3],
  );
  const columns = [
    { name: "part", length: 8, title: "Part no" },
    { name: "qty", length: 3, required: true, title: "Qty" },
  ];
  const table = { kind: "table", name: "lines", row: 4, col: 2, rows: 5, gap: 3, columns };
  assert.deepEqual(form.items, [text(3, 30, "Aside"), table]);
  assert.throws(() => tableFrom(formOf(fields[0], { ...fields[1], row: 5 }), [0, 1]), /one row/);
});

Deno.test("making an include leaves the screen as it was", () => {
  const { lifted, edited } = liftOut(ORDER, [3, 2], "part");
  const items = edited.form.items.map((item) => item.form ? { ...item, form: lifted } : item);
  assert.deepEqual(layOut({ ...ORDER, items }).form.items, layOut(ORDER).form.items);
});

Deno.test("an inserted row or column moves what follows and stretches what spans it", () => {
  const form = formOf(
    { kind: "box", row: 2, col: 2, rows: 8, cols: 30 },
    text(3, 5, "Spanning"),
    field("a", 4, 20, 5, { repeat: { count: 3 } }),
    text(8, 5, "Last"),
  );
  const [box, spanning, column, last] = form.items;
  const taller = [{ ...box, rows: 9 }, spanning, { ...column, repeat: { count: 4 } }, {
    ...last,
    row: 9,
  }];
  assert.deepEqual(insertLine(form, "row", 5).items, taller);
  assert.deepEqual(insertLine(form, "col", 7).items, [{ ...box, cols: 31 }, spanning, {
    ...column,
    col: 21,
  }, last]);
  for (const axis of ["row", "col"]) {
    for (let at = 1; at < 34; at++) {
      assert.equal(
        JSON.stringify(deleteLine(insertLine(form, axis, at), axis, at)),
        JSON.stringify(form),
      );
    }
  }
  assert.deepEqual(deleteLine(form, "row", 8).items, [{ ...box, rows: 7 }, spanning, column]);
});

Deno.test("pasted titles go to a column each, and a long one moves the next column aside", () => {
  const { form } = addTable({ name: "a", items: [] }, { row: 2, col: 3, rows: 4, cols: 22 });
  const [old] = form.items;
  const table = patched(old, withTitle(old, 0, "Item\tExtended unit price\tQty"));
  assert.deepEqual(table.columns.map(({ name, length, gap }) => [name, length, gap]), [
    ["item", 10, undefined],
    ["extended_unit_price", 10, undefined],
    ["qty", 10, 10],
  ]);
  assert.deepEqual(checkForm({ ...form, items: [table] }), []);
});
