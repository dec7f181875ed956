import assert from "node:assert/strict";
import { afterMoves } from "../../engine/form/moving.ts";
import { itemsFromText } from "../../islands/designer/editing/clipboard.ts";
import { differencesOf } from "../../islands/designer/editing/differences.ts";
import { flowOf, referrersOf, usersOf } from "../../islands/designer/editing/flow.ts";
import { find, replaceIn } from "../../islands/designer/editing/search.ts";
import { namesakeOf, place, withOwnNames } from "../../islands/designer/importing/plan.ts";
import { ORDER } from "./folder.ts";

const include = (form) => ({ kind: "include", form, row: 1, col: 1 });
const leading = (name, ...targets) => (
  { name, keys: targets.map((to, index) => ({ key: `F${index + 1}`, to })), items: [] }
);
const searchFor = (text, more = {}) => ({
  text,
  scope: "all",
  matchesCase: false,
  isWhole: false,
  ...more,
});

Deno.test("after moves, keys and includes name the forms that they named", () => {
  const form = { ...leading("order", "menu", "order", "../out"), items: [include("parts/head")] };
  const moved = afterMoves(
    form,
    "order",
    new Map([["order", "sales/sale"], ["parts/head", "sales/top"]]),
  );
  assert.deepEqual(moved, {
    ...leading("sale", "../menu", "sale", "../out"),
    items: [include("top")],
  });
  const base = {
    name: "base",
    scobol: { areas: [{ name: "A", forms: ["help", "list"] }] },
    items: [],
  };
  const { scobol } = afterMoves(base, "base", new Map([["help", "aid"]]));
  assert.deepEqual(scobol.areas[0].forms, ["aid", "list"]);
  assert.equal(afterMoves(form, "order", new Map([["other", "another"]])), form);
});

Deno.test("a search takes its text as text, and a replacement keeps the case that it finds", () => {
  const items = [...ORDER.items, { kind: "text", row: 9, col: 2, text: "QTY (max.)" }];
  const form = { ...ORDER, messageField: "qty", items };
  assert.deepEqual(find(form, searchFor("(max.")).map(({ item }) => item), [4]);
  assert.deepEqual(find(form, searchFor("q.y")), []);
  const texts = (search, by) =>
    find(replaceIn(form, search, by), searchFor(by)).map(({ text }) => text);
  assert.deepEqual(texts(searchFor("qty"), "n$&"), ["n$&", "N$&", "n$&", "N$& (max.)"]);
  assert.deepEqual(texts(searchFor("Qty", { matchesCase: true }), "count"), ["count"]);
  assert.deepEqual(texts(searchFor("qty", { isWhole: true, scope: "labels" }), "sum"), ["Sum"]);
});

Deno.test("the flow starts where most is reached, and marks the rest", () => {
  const forms = new Map(Object.entries({
    "menu": leading("menu", "sales/order", "signon", "gone"),
    "signon": { ...leading("signon", "menu"), items: [include("head")] },
    "sales/order": leading("order", "../menu"),
    "a": leading("a", "b"),
    "b": leading("b", "a"),
    "loose": ORDER,
    "head": { name: "head", items: [include("logo")] },
    "logo": ORDER,
  }));
  const stops = [...flowOf(forms, "").stops.values()];
  assert.deepEqual(stops.map(({ name, state }) => `${name} ${state}`), [
    "signon start",
    "menu reached",
    "sales/order reached",
    "gone missing",
    "a unreached",
    "b unreached",
    "loose unreached",
  ]);
  assert.equal(new Set(stops.map(({ row, column }) => `${row},${column}`)).size, stops.length);
  assert.equal(flowOf(forms, "b").stops.get("a").state, "reached");
  assert.deepEqual(usersOf("logo", forms), ["head", "signon"]);
  assert.deepEqual(referrersOf(["logo", "menu", "signon"], forms), ["sales/order", "head"]);
});

Deno.test("differences follow an item through a move, a rename and a new order", () => {
  const [label, item, , qty] = ORDER.items;
  const items = [
    { ...qty, name: "count" },
    { ...item, required: false },
    { ...label, row: 4 },
    include("head"),
  ];
  const next = { name: "order", size: { rows: 24, cols: 132 }, keys: [{ key: "F1" }], items };
  assert.deepEqual(
    differencesOf(ORDER, next).map(({ kind, subject, details }) =>
      [kind, subject, ...details].join("; ")
    ),
    [
      "changed; the form; cols 80 → 132",
      "added; key F1",
      'changed; field "count" at 5,14; name "qty" → "count"',
      'changed; text "Item" at 4,5; row 3 → 4',
      'added; include "head" at 1,1',
      'removed; text "Qty" at 5,5',
    ],
  );
});

Deno.test("a difference is told in words, never as JSON", () => {
  const [field] = ORDER.items.slice(-1);
  const changed = { ...field, required: true, range: { min: 1 }, video: ["bold", "dim"] };
  const [{ details }] = differencesOf({ ...ORDER, items: [field] }, { ...ORDER, items: [changed] });
  assert.deepEqual(details.toSorted(), [
    "range min none → 1",
    "required no → yes",
    'video none → "bold" and "dim"',
  ]);
});

Deno.test("an include that is pasted into another folder names the same form", () => {
  const text = JSON.stringify(include("head"));
  assert.deepEqual(itemsFromText(text, "order", "stock/count"), [include("../head")]);
});

Deno.test("imported screens still lead to each other, wherever each one goes", () => {
  const paths = ["menu", "old/help"];
  const forms = withOwnNames([[leading("menu", "help"), leading("help", "menu")], [
    leading("help", "help"),
  ]]);
  const screens = forms.map((form) => {
    const existing = namesakeOf(form.name, "", paths);
    return { form, existing, fate: existing === "old/help" ? "update" : "add" };
  });
  assert.deepEqual(place(screens, "", paths).map(({ path, form }) => [path, form.keys[0].to]), [
    ["menu_2", "old/help"],
    ["old/help", "../menu_2"],
    ["help_2", "help_2"],
  ]);
});
