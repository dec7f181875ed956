import assert from "node:assert/strict";
import { checkForm } from "../../engine/form/check.ts";
import { layOut } from "../../engine/form/layout.ts";
import { formatProblem } from "../../engine/form/problem.ts";
import { parseForm, readForm } from "../../engine/form/read.ts";
import { writeForm } from "../../engine/form/write.ts";
import { defineForm } from "../../engine/session/define.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";

const text = (row, col, text) => ({ kind: "text", row, col, text });
const field = (name, row, col, more) => ({ kind: "field", name, row, col, length: 5, ...more });
const include = (form, row = 1, col = 1) => ({ kind: "include", form, row, col });
const form = (name, ...items) => ({ name, items });
const LINES = {
  kind: "table",
  name: "lines",
  row: 10,
  col: 4,
  rows: 2,
  max: 99,
  columns: [
    { name: "part", title: "Part", length: 9, required: true },
    { name: "price", title: "Price", length: 10, picture: "$$$,$$9.99" },
  ],
};

/** The problems of the form at `path` in a folder of forms. */
function problemsIn(folder, path) {
  const { problems } = readForm(writeForm(folder[path]), { path, lookUp: (at) => folder[at] });
  return problems.map((problem) => formatProblem(path, problem));
}

Deno.test("an include lays its form's items at its place, within another too", () => {
  const folder = {
    "common/logo": form("logo", text(1, 2, "ACME")),
    "common/header": form("header", include("logo"), field("user", 2, 3)),
  };
  const order = form("order", text(9, 2, "Order"), include("../common/header", 3, 11));
  const { linked, problems } = parseForm(order, {
    path: "sales/order",
    lookUp: (at) => folder[at],
  });
  assert.deepEqual(problems, []);
  const { labels, slots, origins } = layOut(linked);
  assert.deepEqual(
    [...labels, ...slots].map(({ row, col, item }) => [row, col, origins[item].item]),
    [[3, 12, 1], [9, 2, 0], [4, 13, 1]],
  );
});

Deno.test("a circle, a missing form and a clash of names are located", () => {
  const folder = {
    a: form("a", include("b")),
    b: form("b", text(1, 2, "B"), include("a", 2)),
    lost: form("lost", text(1, 2, "L"), include("gone", 5)),
    header: form("header", field("user", 1, 2)),
    twice: form("twice", field("user", 4, 2), include("header")),
  };
  assert.deepEqual(["a", "lost", "twice"].flatMap((path) => problemsIn(folder, path)), [
    'a:5: include "b" at 1,1 has a fault: include "a" at 2,1 makes a circle: "a" includes "b" includes "a"; remove one of them',
    'lost:6: include "gone" at 5,1 cannot be laid in: there is no form "gone"',
    'twice:6: include "header" at 1,1: field "user" at 1,2 is a duplicate: the field at 4,2 already has that name; rename one of them',
  ]);
});

Deno.test("defineForm takes an included form itself, and refuses a name or a circle", () => {
  const header = form("header", field("user", 1, 2, { type: "NUMERIC" }));
  defineForm(form("order", include(header)));
  assert.throws(() => defineForm(form("order", include("header"))), /give it the form itself/);
  assert.throws(
    () => defineForm(form("order", include(form("header", { kind: "text", row: 1, col: 1 })))),
    /include "header" at 1,1: text at 1,1 has no "text"/,
  );
  header.items.push(include(header, 2));
  assert.throws(() => defineForm(form("other", include(header))), /includes itself/);
});

Deno.test("includes that double at each step are refused at the limit of items", () => {
  const folder = { f0: form("f0") };
  for (let i = 1; i <= 15; i++) folder[`f${i}`] = form("f", ...Array(9).fill(include(`f${i - 1}`)));
  assert.match(problemsIn(folder, "f15").join(), /takes the form past 10000 items/);
});

Deno.test("a table's columns stand a gap apart under their titles, and it pages", () => {
  const { labels, slots, keys, tables } = layOut(form("order", LINES));
  assert.deepEqual(labels.map(({ row, col, text }) => [row, col, text]), [
    [9, 4, "Part"],
    [9, 15, "Price"],
  ]);
  assert.deepEqual(slots.map(({ row, col, field }) => [row, col, field.column?.name]), [
    [10, 4, "part"],
    [10, 15, "price"],
    [11, 4, "part"],
    [11, 15, "price"],
    [12, 9, undefined],
  ]);
  assert.equal(slots.at(-1).field.pageOf, "lines");
  assert.deepEqual(keys.slice(-3).map(({ key }) => key), ["F6", "PageUp", "PageDown"]);
  assert.deepEqual(tables.map(({ name, rows, max }) => [name, rows, max]), [["lines", 2, 99]]);
});

Deno.test("a table's page field never takes another item's place", () => {
  const frame = { kind: "box", row: 8, col: 2, rows: 5, cols: 26 };
  const boxed = form("order", LINES, frame);
  assert.deepEqual(checkForm(boxed), []);
  assert.ok(layOut(boxed).slots.every(({ field }) => !field.pageOf));
});

Deno.test("a column's fault is pinned on its table, and its Fix mends that column", () => {
  const short = { ...LINES, columns: LINES.columns.with(1, { ...LINES.columns[1], length: 8 }) };
  const [{ message, item, edit }] = checkForm(form("order", text(1, 2, "Order"), short));
  assert.match(message, /^table "lines" at 10,4: field "lines.price" at 10,15 has a length of 8/);
  assert.deepEqual([item, edit], [1, { columns: LINES.columns }]);
  const tight = form("order", text(1, 2, "Order"), { ...LINES, gap: 0 });
  const [clash] = checkOnModel(tight, modelNamed("tandem-6530"));
  assert.deepEqual([clash.item, clash.edit, clash.moves], [1, undefined, undefined]);
  assert.match(clash.fix, /change its gap/);
});

Deno.test("a table and an include are saved and read back", () => {
  const saved = writeForm(form("order", include("header"), LINES));
  assert.match(saved, /^ {6}\{"name": "part", "title": "Part", "length": 9, "required": true\},$/m);
  assert.deepEqual(readForm(saved).form.items, [include("header"), LINES]);
});

Deno.test("a field is called by the text before it, else over it, and only then by its name", () => {
  const { slots } = layOut(form(
    "labels",
    text(1, 2, "Credit limit . . . :"),
    field("credit_limit", 1, 24),
    field("bare", 1, 31),
    field("under", 2, 2),
    text(4, 2, "Part   Unit price"),
    text(5, 4, "1."),
    field("price", 5, 9, { repeat: { count: 1 } }),
    text(7, 2, "Name"),
    field("own", 7, 9, { label: "Surname" }),
  ));
  assert.deepEqual(
    slots.map(({ field }) => field.label),
    ["Credit limit", undefined, undefined, "Unit price", "Surname"],
  );
});

Deno.test("a typed field's faulty properties are named, with the way out", () => {
  const faults = [
    [{ picture: "9(5)", date: "MM/YY" }, /has both a picture and a date; keep one/],
    [{ date: "DD/MM" }, /must have one year, one month/],
    [{ mask: "(999) 9" }, /shows 7 characters; make the length 7/],
    [{ picture: "ZZ9.9", initial: "1000" }, /initial value that does not fit its picture/],
    [{ fill: "0" }, /taken off the ends of real values; use zeroFill/],
    [{ picture: "ZZ9.9", choices: ["5"] }, /gives it as "5.0", so nobody can enter/],
  ];
  for (const [properties, words] of faults) {
    assert.match(problemsIn({ f: form("f", field("a", 2, 2, properties)) }, "f").join(), words);
  }
  const input = { ...form("f", field("note", 2, 2)), messageField: "note" };
  assert.match(problemsIn({ f: input }, "f").join(), /is not a plain protected field/);
});
