import assert from "node:assert/strict";
import { checkForm } from "../../engine/form/check.ts";
import { linkIncludes } from "../../engine/form/includes.ts";
import { writeForm } from "../../engine/form/write.ts";
import { foldForms } from "../../engine/import/fold/fold.ts";
import { drawn, imported } from "./support.ts";

const text = (row, col, text) => ({ kind: "text", row, col, text });
const field = (name, row, col, length, rest = {}) => ({
  kind: "field",
  name,
  row,
  col,
  length,
  ...rest,
});
const column = (stem, col, length, { count = 3, step = 1, ...rest } = {}) =>
  Array.from(
    { length: count },
    (_, i) => field(stem.replace("#", i + 1), 6 + i * step, col, length, rest),
  );

/** The forms as their files would have them. Each is sound, and looks as it did. */
function folded(...screens) {
  const before = screens.map((items, index) => ({ name: `S${index + 1}`, items }));
  const { forms, notes } = foldForms(before);
  const saved = forms.map((form) => JSON.parse(writeForm(form)));
  before.forEach((original, index) => {
    const lookUp = (path) => saved.find(({ name }) => name === path);
    const { form } = linkIncludes(saved[index], { path: original.name, lookUp });
    assert.deepEqual([checkForm(form), drawn(form)], [[], drawn(original)]);
  });
  return { forms: saved, notes };
}

Deno.test("fold: numbered fields in columns become a table, and stay where they were", () => {
  const { forms, notes } = folded([
    text(4, 19, "Account"),
    text(5, 3, "Sel"),
    ...column("SEL000#", 3, 1),
    ...column("ACCTNO#", 20, 11, { protected: true }),
    ...column("TRAN#K", 33, 4, { initial: "x" }),
  ]);
  assert.deepEqual(forms[0].items, [text(4, 19, "Account"), {
    kind: "table",
    name: "lines",
    row: 6,
    col: 3,
    rows: 3,
    columns: [
      { name: "SEL", title: "Sel", length: 1 },
      { name: "ACCTNO", gap: 16, length: 11, label: "Account", protected: true },
      { name: "TRANK", length: 4, initial: ["x", "x", "x"] },
    ],
  }]);
  assert.match(notes.join(), /^S1: SEL0001 to SEL0003, ACCTNO1 to ACCTNO3, .* the table "lines"$/);
});

Deno.test("fold: the rows of a mock-up under their headings become a table", () => {
  const { items } = imported(`Part     Qty\n${"______   ___\n".repeat(4)}`).forms[0];
  const [{ rows, columns }] = folded(items).forms[0].items;
  assert.deepEqual([rows, columns.map(({ name, title }) => [name, title])], [4, [["part", "Part"], [
    "qty",
    "Qty",
  ]]]);
});

Deno.test("fold: rows with space between them become a table with a step", () => {
  const spaced = [...column("DAY_#", 5, 2, { step: 2 }), ...column("SUM#", 9, 4, { step: 2 })];
  const columns = [{ name: "DAY", length: 2 }, { name: "SUM", length: 4 }];
  assert.deepEqual(folded(spaced).forms[0].items, [
    { kind: "table", name: "lines", row: 6, col: 5, rows: 3, step: 2, columns },
  ]);
});

Deno.test("fold: numbered fields that are no list stay as they are", () => {
  const [first, second, third] = column("A#", 10, 5);
  const screens = [
    [first, second],
    [first, second, { ...third, length: 6 }],
    [first, second, { ...third, row: 9 }],
    [first, second, { ...third, name: "A4" }],
    [first, second, third, text(6, 2, "Street"), text(8, 2, "Town")],
    [first, second, third].map((one) => ({ ...one, protected: true, initial: one.name })),
  ];
  for (const items of screens) assert.deepEqual(folded(items).notes, []);
});

Deno.test("fold: what several screens have at their top becomes one include", () => {
  const header = [
    text(1, 2, "Date"),
    field("DATE", 1, 8, 8, { protected: true }),
    text(2, 2, "ACME"),
  ];
  const own = (
    title,
  ) => [text(1, 30, title), field("PART", 3, 2, 4), text(9, 2, "Shared, but low")];
  const { forms } = folded([...header, ...own("Add")], [...header, ...own("Find")], own("Alone"));
  const include = { kind: "include", form: "header", row: 1, col: 1 };
  assert.deepEqual(forms.map(({ items }) => items), [
    [include, ...own("Add")],
    [include, ...own("Find")],
    own("Alone"),
    header,
  ]);
});

Deno.test("fold: the error line becomes the message field", () => {
  const line = (name, row, length = 78) => field(name, row, 2, length, { protected: true });
  const messageFieldOf = (...items) => folded(items).forms[0].messageField;
  assert.equal(messageFieldOf(line("ERRMSG", 22), line("INFOMSG", 23)), "ERRMSG");
  assert.equal(messageFieldOf(line("MESSAGE", 23)), "MESSAGE");
  assert.equal(messageFieldOf(line("ERRCODE", 22, 4), field("MSG", 23, 2, 70)), undefined);
});
