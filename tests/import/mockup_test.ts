import assert from "node:assert/strict";
import type { Item } from "../../engine/form/schema.ts";
import { imported } from "./support.ts";

function itemsOf(...rows: string[]): readonly Item[] {
  return imported(rows.join("\n")).forms[0].items;
}

function fieldsOf(...rows: string[]): unknown[] {
  return itemsOf(...rows).flatMap((item) =>
    item.kind === "field" ? [[item.name, item.row, item.col, item.length]] : []
  );
}

Deno.test("mock-up: underscores and brackets are fields, named after their labels", () => {
  assert.deepEqual(fieldsOf("Customer no.: _____  Town [    ]", "", "Sure?_(Y/N)"), [
    ["customer_no", 1, 15, 5],
    ["town", 1, 28, 4],
    ["sure", 3, 6, 1],
  ]);
});

Deno.test("mock-up: a drawn date, amount or number is one typed field", () => {
  const typed = itemsOf(
    "Phone (___) ___-____  Opened __/__/____",
    "Limit $___,___.__     Closed [__/__/__] (MM/DD/YY)",
    "Name ______. Code __ - __",
  ).filter(({ kind }) => kind === "field")
    .map((
      { name, col, length, mask, date, picture },
    ) => [name, col, length, mask ?? date ?? picture]);
  assert.deepEqual(typed, [
    ["phone", 7, 14, "(999) 999-9999"],
    ["opened", 30, 10, "DD/MM/YYYY"],
    ["limit", 7, 11, "$$$$,$$9.99"],
    ["closed", 31, 8, "MM/DD/YY"],
    ["name", 6, 6, undefined],
    ["code", 19, 2, undefined],
    ["code_2", 24, 2, undefined],
  ]);
});

Deno.test("mock-up: an underscore in a word, and a word in brackets, are text", () => {
  assert.deepEqual(itemsOf("[OK] file_name a__b", "__")[0], {
    kind: "text",
    row: 1,
    col: 1,
    text: "[OK] file_name a__b",
  });
});

Deno.test("mock-up: drawn lines are boxes, and a title keeps the spaces around it", () => {
  const expected = [
    { kind: "box", row: 1, col: 1, rows: 3, cols: 13 },
    { kind: "text", row: 1, col: 4, text: " Part " },
    { kind: "text", row: 2, col: 3, text: "No" },
    { kind: "field", name: "no", row: 2, col: 6, length: 4, video: ["underline"] },
  ];
  assert.deepEqual(itemsOf("+-- Part ---+", "| No ____   |", "+-----------+"), expected);
  assert.deepEqual(itemsOf("╔══ Part ═══╗", "║ No ____   ║", "╚═══════════╝"), expected);
});

Deno.test("mock-up: a box with a field on its frame stays as text, and is reported", () => {
  const { forms, problems } = imported("+-- ___ --+\n|         |\n+---------+");
  assert.ok(forms[0].items.every(({ kind }) => kind !== "box"));
  assert.match(problems[0], /^f:1: warning: the box at 1,1/);
});

Deno.test("mock-up: a tab goes to the next eighth column, and an accent takes no column", () => {
  assert.deepEqual(fieldsOf("Cafe\u0301\t___"), [["cafe", 1, 9, 3]]);
});

Deno.test("mock-up: a form feed starts another screen, and a faulty one stops no other", () => {
  const { forms, problems } = imported(`A __\n\f\n${"x".repeat(300)}\n\f\nC __ ${"y".repeat(95)}`);
  assert.deepEqual(forms.map(({ name, size }) => [name, size]), [
    ["screen", undefined],
    ["screen-3", { rows: 24, cols: 100 }],
  ]);
  assert.match(problems[0], /^f:3: the line has more than 255 columns/);
});

Deno.test("mock-up: a legend's keys end the entry, and those that leave skip validation", () => {
  const { keys } = imported("Name ____\nF3=Exit  F7=Backward  PF10: Save  PF12=Cancel").forms[0];
  assert.deepEqual(keys.slice(-3), [{ key: "F8" }, { key: "F10" }, { key: "F12", cancel: true }]);
  assert.deepEqual(keys.filter(({ cancel }) => cancel).map(({ key }) => key), ["F3", "F12"]);
});

Deno.test("mock-up: a legend is read in the ways that people write one", () => {
  const legends = {
    "F3 Exit  PF12 - Send": "F3! F12",
    "PRESS ENTER TO ADD, PF3 TO EXIT": "F3!",
    "F7/F8 Scroll  PF10/11 Left, right": "F10 F11",
    "PF03 :END SESSION   PF 9 -> Return to menu": "F3! F9!",
    "<F12> Log off  [F11] Print": "F12! F11",
    "Save (F10)  Cancel (F12)": "F10 F12!",
    "PF 1 HELP 3 END 10 PRINT": "F3! F10",
    "PF: 3=Quit 11=Next": "F3! F11",
    "F3=Exit and save  F7=Back F8=Forward  F9=Backup": "F9",
    "PF10-11 Scroll": "F10 F11",
    "SF16-Exit": "Shift+F16!",
    "Form F100, shelf AF10, lens F11.5": "",
  };
  for (const [legend, expected] of Object.entries(legends)) {
    const { keys = [] } = imported(`Name ____\n${legend}`).forms[0];
    const special = keys.filter(({ cancel }, index) => cancel || index > 8);
    assert.equal(special.map(({ key, cancel }) => key + (cancel ? "!" : "")).join(" "), expected);
  }
});

Deno.test("mock-up: a file past the limit is refused", () => {
  assert.match(imported("_ _\n".repeat(100_000)).problems[0], /250000 characters/);
});

Deno.test("mock-up: a letter outside ASCII does not split a field's name", () => {
  assert.deepEqual(fieldsOf("Straße __", "Beløb  __", "Payee’s name __").map(([name]) => name), [
    "strasse",
    "belob",
    "payees_name",
  ]);
});

Deno.test("mock-up: a second line shares its label, and a tick box has the label after it", () => {
  const rows = ["Id ___   Kind _ code", "Address ______________", "        ______________"];
  assert.deepEqual(fieldsOf(...rows, "No __  [ ] Mail  [X] Phone").map(([name]) => name), [
    "id",
    "kind",
    "address",
    "address_2",
    "no",
    "mail",
    "phone",
  ]);
});

Deno.test("mock-up: a value in brackets, a trailing sign and a password are kept", () => {
  const [town, due, password, ...others] = itemsOf(
    "Town [New York   ]  Due _,___.__-  Password ____  [ OK ] [Enter] a[x]",
  ).filter(({ kind }) => kind === "field");
  assert.deepEqual(
    [town.length, town.initial, due.picture, password.video, others],
    [11, "New York", "Z,ZZ9.99-", ["invisible"], []],
  );
});

Deno.test("mock-up: a short rule among longer ones is a line too", () => {
  const lines = itemsOf("--- -----", "_   _____  a -- b").filter(({ kind }) => kind === "box");
  assert.deepEqual(lines.map(({ cols }) => cols), [3, 5]);
});

Deno.test("mock-up: another field's label is no heading", () => {
  assert.deepEqual(fieldsOf("Amount ____", "", "____").map(([name]) => name), ["amount", "field"]);
});
