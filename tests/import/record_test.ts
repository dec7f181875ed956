import assert from "node:assert/strict";
import * as fc from "fast-check";
import { layOut } from "../../engine/form/layout.ts";
import { isError } from "../../engine/form/problem.ts";
import { checkOnModel } from "../../engine/terminals/check.ts";
import { MODELS } from "../../engine/terminals/registry.ts";
import { testApplication } from "../../mod.ts";
import { CUSTOMER_COPYBOOK, PARTS_SCHEMA } from "./records.ts";
import { drawn, imported } from "./support.ts";

const copybook = (...entries: string[]) => imported(entries.map((one) => ` ${one}.`).join("\n"));
const namesOf = (form) => form.items.flatMap(({ name }) => name ?? []);

/** By name: each field's properties, but for its place and its look. */
function rulesIn(form) {
  return Object.fromEntries(
    form.items.filter(({ kind }) => kind === "field")
      .map(({ kind: _kind, name, row: _row, col: _col, video: _video, ...rules }) => [name, rules]),
  );
}

Deno.test("record: a copybook is laid out with labels from its names, and a table for OCCURS", () => {
  const { forms, problems } = imported(CUSTOMER_COPYBOOK);
  assert.deepEqual([forms.map(({ name }) => name), problems], [["CUSTOMER-REC"], []]);
  assert.deepEqual(drawn(forms[0]).slice(0, 12), [
    "  Customer record",
    "",
    " Customer ID   ______",
    " Name          ______________________________",
    " Status        _  (A/C/D)",
    " Credit limit  _____________",
    " Rating        __",
    " Opened        __________  (YYYY-MM-DD)",
    "",
    " ORDERS",
    " Part       Quantity ordered  Price",
    " _________  _____             __________",
  ]);
  const { name, rows, max, columns } = forms[0].items.at(-1);
  assert.deepEqual([name, rows, max], ["CUST-ORDERS", 10, 50]);
  assert.deepEqual(columns.map(({ picture }) => picture), [undefined, "ZZZ9-", "$$$,$$9.99"]);
});

Deno.test("record: items keep their names, signs, scales and values", () => {
  assert.deepEqual(rulesIn(imported(CUSTOMER_COPYBOOK).forms[0]), {
    "CUST-ID": { length: 6, type: "numeric", zeroFill: true },
    "CUST-Name": { length: 30 },
    "CUST-STATUS": {
      length: 1,
      upshift: true,
      initial: "A",
      help: "A Active",
      choices: ["A", "C", "D"],
    },
    "CUST-CREDIT-LIMIT": { length: 13, picture: "Z,ZZZ,ZZ9.99-" },
    "CUST-RATING": { length: 2, picture: "Z9", range: { min: 1, max: 10 } },
    "CUST-OPENED-YYYYMMDD": { length: 10, date: "YYYY-MM-DD" },
  });
});

Deno.test("record: the form runs, and gives the record's values", async () => {
  const [form] = imported(CUSTOMER_COPYBOOK).forms;
  let answer;
  const application = async (terminal) => void (answer = await terminal.ask(form));
  await using operator = await testApplication(application, { model: "tandem-6530" });
  await operator.type("42");
  await operator.press("Tab", "Tab", "Tab");
  await operator.type("-1234.5");
  await operator.press("F1");
  const { "CUST-ID": id, "CUST-CREDIT-LIMIT": limit, "CUST-ORDERS": orders } = answer.values;
  assert.deepEqual([id, limit, orders], ["000042", "-1234.50", []]);
});

Deno.test("record: DDL gives its outermost definitions, with what they take from others", () => {
  const { forms, problems } = imported(PARTS_SCHEMA);
  assert.deepEqual([forms.map(({ name }) => name), problems], [["parts"], []]);
  assert.equal(drawn(forms[0])[2], " Part number  _________");
  const range = (min, max) => ({ range: { min, max } });
  assert.deepEqual(rulesIn(forms[0]), {
    "part-no": { length: 9, upshift: true, help: "As on the box" },
    "shade": {
      length: 6,
      picture: "ZZZZ9-",
      initial: "1",
      help: "0 Red, 1 Navy blue",
      choices: ["0", "1"],
    },
    "qty": { length: 5, picture: "ZZZZ9", ...range(1, 99999) },
    "cost": { length: 13, picture: "ZZ,ZZZ,ZZ9.99", ...range(0, 42949672.95) },
    "weight": { length: 5, picture: "**9.9" },
    "note": { length: 20, justify: "right" },
    "due": { length: 10, date: "YYYY-MM-DD" },
  });
  assert.equal(forms[0].items.at(-1).rows, 3);
});

Deno.test("record: a full screen goes on in another, and keys lead between them", () => {
  const names = Array.from({ length: 45 }, (_, i) => `LINE-${i}`);
  const { forms } = copybook("01 LONG", ...names.map((name) => `05 ${name} PIC X(40)`));
  assert.deepEqual(forms.flatMap(namesOf), names);
  assert.match(drawn(forms[1])[0], /^ {2}Long +2 of 3$/);
  assert.deepEqual(forms[1].keys.slice(1, 3), [
    { key: "F1", label: "Next", to: "LONG-3" },
    { key: "F2", label: "Back", validate: false, to: "LONG" },
  ]);
});

Deno.test("record: short fields stand in pairs if that saves a screen", () => {
  const { forms } = copybook("01 R", ...Array.from({ length: 30 }, (_, i) => `05 F${i} PIC XX`));
  assert.equal(forms.length, 1);
  assert.match(drawn(forms[0])[2], /^ F0 +__ +F1 +__$/);
});

Deno.test("record: each layout of an area is a screen, and a second view of a value is left out", () => {
  const { forms, problems } = copybook(
    "01 MESSAGE",
    "05 SENT PIC X(8)",
    "05 SENT-PARTS REDEFINES SENT. 10 HH PIC 99. 10 REST PIC X(6)",
    "05 BODY PIC X(500)",
    "05 ORDER REDEFINES BODY. 10 PART PIC X(9)",
    "05 REFUND REDEFINES BODY. 10 REASON PIC X(30)",
    "05 FILLER PIC X(4)",
    "05 TRAILER REDEFINES FILLER PIC 9(4)",
  );
  assert.deepEqual(forms.map((form) => [form.name, ...namesOf(form)]), [
    ["MESSAGE", "SENT", "TRAILER"],
    ["ORDER", "PART"],
    ["REFUND", "REASON"],
  ]);
  assert.match(problems.join("\n"), /^f:3: warning: "SENT-PARTS" is left out[^\n]*$/);
});

Deno.test("record: items of one name are told apart by their groups", () => {
  const address = ["10 STREET PIC X(20)", "10 TOWN PIC X(20)"];
  const { forms } = copybook("01 R", "05 BILL", ...address, "05 SHIP", ...address);
  assert.deepEqual(namesOf(forms[0]), ["BILL-STREET", "BILL-TOWN", "SHIP-STREET", "SHIP-TOWN"]);
});

Deno.test("record: what does not fit or cannot be read costs a warning, and no other item", () => {
  const faults = {
    "05 A PIC X(4096)": /"A" takes only 240 of its 4096 characters/,
    "05 A PIC X(99) OCCURS 2": /"A" takes only 78 of its 99 characters in a table's row/,
    "05 A OCCURS 2. 10 B PIC X(50). 10 C PIC X(50)": /goes on in "A-PART-2"/,
    "05 A PIC 9Q": /"9Q" is no picture/,
    "05 A PIC X WOBBLY": /expected a clause, but found "WOBBLY"/,
    "05 A PIC X. 88 B VALUE X'C1'": /values of "A" is left out: the bytes "C1" depend on/,
    "05 A PIC 99 VALUE 123": /"A" starts empty, since its field cannot hold "123"/,
    "05 A TYPE NOWHERE": /"NOWHERE" is not defined in this file/,
    "COPY OTHER": /"COPY OTHER" is not followed/,
  };
  for (const [entry, cause] of Object.entries(faults)) {
    const { forms, problems } = copybook("01 R", entry, "05 LAST PIC X");
    assert.equal(namesOf(forms.at(-1)).at(-1), "LAST");
    assert.match(problems.join(), /^f:2: warning: /);
    assert.match(problems.join(), cause);
  }
});

Deno.test("record: conditions are choices only where they can be all of an item's values", () => {
  const cases = {
    "PIC X. 88 B VALUE 'Y'": undefined,
    "PIC X VALUE 'N'. 88 B VALUE 'Y'": ["Y", "N"],
    "PIC X. 88 B VALUE 'Y' WHEN SET TO FALSE IS 'N'": ["Y", "N"],
    "PIC X. 88 B VALUE 'Y' X'00'. 88 C VALUE N'N'": ["Y", "N"],
    "PIC X. 88 B VALUE 'Y' 'N'. 88 C VALUE X'C1'": undefined,
    "PIC 9 VALUE 7. 88 B VALUE 1 THRU 2": ["1", "2", "7"],
    "PIC 9 VALUE 2. 88 B VALUE 1 THRU 3": undefined,
  };
  for (const [clauses, choices] of Object.entries(cases)) {
    assert.deepEqual(rulesIn(copybook("01 R", `05 A ${clauses}`).forms[0]).A.choices, choices);
  }
});

Deno.test("record: an item with a date's name and size is a date, in the order that the record gives", () => {
  const cases = {
    "SHIP-DT PIC X(10)": "YYYY-MM-DD",
    "HIREDATE PIC S9(8) COMP-3": "YYYY-MM-DD",
    "DATE-OF-BIRTH PIC 9(8)": "YYYY-MM-DD",
    "DUE-MMDDCCYY PIC 9(8)": "MM/DD/YYYY",
    "BORN PIC 9(8). 05 P REDEFINES BORN.\n 10 B-DAY PIC 99. 10 B-MONTH PIC 99. 10 B-YEAR PIC 9(4)":
      "DD/MM/YYYY",
    "END-DATE PIC 9(8). 88 NEVER VALUE 99999999": undefined,
    "RUN-DATE PIC 9(6)": undefined,
    "RUN-DATE PIC X(8)": undefined,
    "LAST-UPDATE PIC X(10)": undefined,
    "DATE-FORMAT PIC X(10)": undefined,
  };
  for (const [entry, date] of Object.entries(cases)) {
    const { forms, problems } = copybook("01 R", `05 ${entry}`);
    assert.deepEqual([Object.values(rulesIn(forms[0]))[0].date, problems], [date, []], entry);
  }
});

Deno.test("record: a missing period, a key or a national name loses no item", () => {
  const { forms, problems } = copybook(
    "01 R",
    "05 A PIC X(3) VALUE ALL '*'\n 05 B PIC 99\n 88 C VALUE 1\n 2 THRU 3\n 05 GRÖSSE PIC X",
    "05 EMP# PIC X",
    "05 T OCCURS\n 5 TIMES ASCENDING KEY IS K INDEXED BY I. 10 K PIC X",
  );
  assert.deepEqual([namesOf(forms[0]), problems], [["A", "B", "GRÖSSE", "EMP#", "T"], []]);
  const { A, B } = rulesIn(forms[0]);
  assert.deepEqual([A.initial, B.choices], ["***", ["1", "2", "3"]]);
});

Deno.test("record: a copybook that writes its decimals after a comma keeps them", () => {
  const { forms, problems } = copybook("01 R", "05 A PIC 99V9 VALUE 12,5", "05 B PIC Z.ZZ9,99");
  const { A, B } = rulesIn(forms[0]);
  assert.deepEqual([forms[0].decimalComma, A.initial, B.picture], [true, "12.5", "Z,ZZ9.99"]);
  assert.deepEqual(problems, []);
  assert.equal(copybook("01 R", "05 A PIC Z,ZZZ,999").forms[0].decimalComma, undefined);
});

Deno.test("record: a level in column 7 does not hide the comments and numbers of cards", () => {
  const { forms, problems } = imported(
    "      * Why\n      01 R.\n         05 A PIC X.\n         05 B PIC X.\n000500   05 C PIC X.",
  );
  assert.deepEqual([namesOf(forms[0]), problems], [["A", "B", "C"], []]);
});

Deno.test("record: a word past column 72 counts, in a file whose cards have no labels", () => {
  const lines = [
    "       01 R.",
    "          05 A PIC 9.",
    `${"             88 B VALUE 1".padEnd(72)}THRU`,
    "                5.",
  ];
  assert.deepEqual(rulesIn(imported(lines.join("\n")).forms[0]).A.range, { min: 1, max: 5 });
});

Deno.test("record: a program gives its records only when asked to", () => {
  const program =
    " IDENTIFICATION DIVISION.\n DATA DIVISION.\n 01 :X:-R.\n 05 :X:-A PIC X. *> why\n" +
    " PROCEDURE DIVISION.\n 10 MOVE.";
  assert.deepEqual(imported(program).forms, []);
  const { forms, problems } = imported(program, { from: "copybook" });
  assert.deepEqual([forms.map(namesOf), problems], [[["X-A"]], []]);
});

Deno.test("record: definitions that multiply past the limit are refused", () => {
  const definitions = Array.from(
    { length: 40 },
    (_, i) => `DEF d${i + 1}. 02 a TYPE d${i}. 02 b TYPE d${i}. END`,
  );
  assert.match(
    imported(["DEF d0 PIC X.", ...definitions].join("\n")).problems[0],
    /more than 50000 items/,
  );
});

Deno.test("record: any record gives forms that pass on every model", async () => {
  const name = fc.array(fc.constantFrom("A", "ID", "CUSTOMER", "INTERNATIONALISED"), {
    minLength: 1,
    maxLength: 3,
  });
  const size = fc.oneof(fc.integer({ min: 1, max: 90 }), fc.constantFrom(159, 160, 161, 640, 9999));
  const clauses = fc.tuple(
    fc.oneof(
      size.map((length) => `PIC X(${length})`),
      fc.constantFrom("", "PIC S9(18)V9(9)", "PIC V9", "COMP-2"),
    ),
    fc.constantFrom("", "", "", "", "OCCURS 2", "OCCURS 10", "OCCURS 99", "REDEFINES A"),
  );
  const entry = fc.tuple(fc.constantFrom("05", "05", "10", "15"), name, clauses)
    .map(([level, words, rest]) => `${level} ${words.join("-")}\n ${rest.join(" ")}`);
  const property = fc.property(fc.array(entry, { maxLength: 30, size: "max" }), (entries) => {
    for (const form of copybook("01 R", ...entries, "05 LAST PIC X").forms) {
      assert.ok(layOut(form).slots.length > 0);
      for (const model of MODELS) assert.deepEqual(checkOnModel(form, model).filter(isError), []);
    }
  });
  await fc.assert(property, { seed: 88, numRuns: Number(Deno.env.get("RUNS") ?? 25) });
});
