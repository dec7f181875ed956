import assert from "node:assert/strict";
import * as fc from "fast-check";
import { exportForms } from "../../engine/export/export.ts";
import { linkIncludes } from "../../engine/form/includes.ts";
import { readForm } from "../../engine/form/read.ts";
import type { Form, Item } from "../../engine/form/schema.ts";
import { writeForm } from "../../engine/form/write.ts";
import { importScreens } from "../../engine/import/import.ts";
import type { Imported } from "../../engine/import/importer.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { VECTORS } from "../form/vectors.ts";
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
  assert.equal(form.messageField, "advisory");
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

/** The text without its comments, margins and line ends. */
const flowing = (text: string): string => text.replace(/^ {6}\*.*$/gm, "").replace(/\s+/g, " ");

const formWith = (traits: object, head: object = {}): Form => ({
  name: "one",
  ...head,
  items: [{ kind: "field", name: "f", row: 1, col: 2, length: 2, ...traits }],
});

Deno.test("a field with any of the rules comes back the same", () => {
  for (const { field, form } of VECTORS) assertComesBack(formWith(field, form));
});

Deno.test("a number may be typed short, and no zero shows that nobody typed", () => {
  const text = (traits: object): string => flowing(exported(formWith(traits)));
  assert.match(text({ type: "numeric" }), /F-WS PIC 9\(2\) .* PIC Z\(2\) USING F-WS/);
  for (const traits of [{ type: "numeric", mustFill: true }, { picture: "Z9" }, { mask: "99" }]) {
    const blanking =
      /ASK-OPERATOR\. DISPLAY ADVISORY-FLD\. IF F-WS = ZERO DISPLAY " " IN F-FLD ELSE/;
    assert.match(text({ ...traits, required: true }), blanking);
  }
  assert.match(text({ picture: "Z9", initial: "0" }), /ASK-OPERATOR\. DISPLAY ONE-SCREEN\./);
});

Deno.test("a picture is a number in the record, with its range as MUST BE", () => {
  const amount = { length: 9, picture: "-Z,ZZ9.99", fill: "_", range: { min: -1.005, max: 1e9 } };
  assert.match(
    flowing(exported(formWith(amount))),
    /F-WS PIC S9\(4\)V99 .* PIC -Z,ZZ9\.99 USING .* MUST BE -1 THRU 9999\.99 FILL "_"/,
  );
  assert.match(
    flowing(exported(formWith(amount, { decimalComma: true }))),
    /DECIMAL-POINT IS COMMA\..* PIC -Z\.ZZ9,99 .* THRU 9999,99 /,
  );
});

Deno.test("a field past the longest picture is cut, with a warning", () => {
  const { files: [{ text }], warnings } = exportForms([formWith({ length: 300 })], {
    to: "scobol",
  });
  assert.match(warnings[0].message, /"f".* a length past 255/);
  assert.doesNotMatch(flowing(text), /\(300\)/);
});

const ACCOUNT = `
 SPECIAL-NAMES.
     F1-KEY IS F1, MORE IS NEXT-PAGE.
 WORKING-STORAGE SECTION.
 01 WS-BAL PIC S9(7)V99.
 01 WS-DT PIC 9(6).
 01 WS-RATE PIC 999V99.
 SCREEN SECTION.
 01 ACCT BASE SIZE 24, 80.
     05 BAL AT 3, 12 PIC $$$,$$9.99 USING WS-BAL MUST BE 0 THRU 5000.
     05 DT AT 4, 12 PIC 99/99/99 USING WS-DT WHEN BLANK SKIP.
     05 RATE AT 5, 12 PIC ZZ9V99 TO WS-RATE LENGTH MUST BE 3 THRU 5.
     05 CODE-IN AT 6, 12 PIC XX FROM OLD-CODE TO NEW-CODE MUST BE "AA" THRU "MM".
     05 PART AT 8, 2 PIC X(9) USING WS-PART OCCURS ON 4 LINES DEPENDING ON PARTS.
     05 LOWER AREA AT 15, 1 SIZE 8, 80.
 01 LOOK-UP OVERLAY SIZE 8, 40.
     05 KEY-IN AT 1, 2 PIC X(5) USING WS-KEY.
 PROCEDURE DIVISION.
     ACCEPT ACCT UNTIL F1-KEY, MORE ESCAPE ON TIMEOUT 300.
     DISPLAY OVERLAY LOOK-UP AT LOWER.
`;

Deno.test("a requester keeps its pictures, names, rules, overlays and time-out", () => {
  const forms = imported(ACCOUNT).forms.map((form) => readForm(writeForm(form)).form!);
  const { files, warnings } = exportForms(forms, { to: "scobol" });
  assert.deepEqual([files.length, warnings], [1, []]);
  for (
    const kept of [
      "WS-BAL PIC S9(7)V99 ",
      "WS-DT PIC 9(6) ",
      "WS-RATE PIC 999V99 ",
      "BAL AT 3, 12 PIC $$$,$$9.99 USING WS-BAL MUST BE 0 THRU 5000.",
      "DT AT 4, 12 PIC 99/99/99 USING WS-DT WHEN BLANK SKIP.",
      "RATE AT 5, 12 PIC ZZ9V99 TO WS-RATE LENGTH MUST BE 3 THRU 5 ",
      'PIC XX FROM OLD-CODE TO NEW-CODE MUST BE "AA" THRU "MM".',
      "USING WS-PART OCCURS ON 4 LINES DEPENDING ON PARTS",
      "LOWER AREA AT 15, 1 SIZE 8, 80.",
      "LOOK-UP-SCREEN OVERLAY SIZE 8, 40.",
      "DISPLAY OVERLAY LOOK-UP-SCREEN AT LOWER.",
      "NEXT-PAGE-KEY IS NEXT-PAGE",
      "UNTIL F1-KEY, NEXT-PAGE-KEY ESCAPE ON TIMEOUT 300.",
    ]
  ) assert.ok(flowing(files[0].text).includes(kept), `${kept} is not in\n${files[0].text}`);
  assert.deepEqual(imported(files[0].text).forms.map(writeForm), forms.map(writeForm));
});

Deno.test("an area that cannot take its overlay is named in a warning", () => {
  const [base, overlay] = imported(ACCOUNT).forms;
  const warned = (change: object): string[] => {
    const areas = [{ ...base.scobol!.areas![0], ...change }];
    return exportForms([{ ...base, scobol: { areas } }, overlay], { to: "scobol" }).warnings
      .map(({ message }) => message);
  };
  assert.deepEqual(warned({ row: 18 }), ["the area LOWER runs off the screen"]);
  assert.deepEqual(warned({ row: 3 }), ['the area LOWER covers field "bal" at 3,12']);
  assert.deepEqual(warned({ cols: 39 }), [
    'the overlay "look-up" is 8 by 40, and the area LOWER only 8 by 39',
  ]);
});

Deno.test("what a field came with gives way to a change, and is never copied unread", () => {
  const [balance] = imported(ACCOUNT).forms[0].items;
  const text = (change: object): string => flowing(exported(formWith({ ...balance, ...change })));
  assert.match(text({ range: { max: 75 } }), /WS-BAL PIC S9\(7\)V99 .* MUST BE 0 THRU 75\./);
  assert.match(text({ picture: "9(9).999", length: 13 }), /WS-BAL PIC S9\(9\)V9\(3\) /);
  assert.doesNotMatch(text({ scobol: { clauses: "PIC $$$,$$9.99. STOP RUN" } }), /STOP/);
});

const HEADER: Form = {
  name: "header",
  items: [
    { kind: "text", row: 1, col: 2, text: "Harbor Supply", video: ["dim"] },
    { kind: "field", name: "clerk", row: 2, col: 20, length: 8, protected: true, initial: "Ann" },
  ],
};
const LINES = {
  kind: "table",
  name: "lines",
  row: 6,
  col: 4,
  rows: 4,
  columns: [
    { name: "part", title: "Part", length: 9, required: true },
    { name: "price", title: "Price", length: 6, picture: "ZZ9.99" },
  ],
};

Deno.test("an include is one section of a copy library, and comes back as an include", () => {
  const forms = [1, 3].map((row) => ({
    name: `screen${row}`,
    items: [{ kind: "include", form: "header", row, col: row }],
  }));
  const linked = forms.map((form) => linkIncludes(form, { path: "x", lookUp: () => HEADER }).form);
  const { files } = exportForms(linked, { to: "scobol" });
  assert.deepEqual(files[2].text.match(/^\?.*/gm), [
    "?SECTION HEADER-PART, ANSI",
    "?SECTION HEADER-DATA, ANSI",
  ]);
  assert.deepEqual(
    files.flatMap(({ text }) => imported(text).forms).map(writeForm),
    [...forms, HEADER].map(writeForm),
  );
});

Deno.test("a table depends on its count, and the paging keys turn its pages", () => {
  const form = { name: "order", items: [{ ...LINES, max: 10 }] };
  assertComesBack(form);
  const { files: [{ text }], warnings } = exportForms([form], { to: "scobol" });
  assert.match(flowing(text), /LINES-ROW OCCURS 12 TIMES.* ON 4 LINES DEPENDING ON LINES-SHOWN/);
  assert.match(flowing(text), /ON-NEXT-PAGE\. IF LINES-TOP < 8 ADD 4 TO LINES-TOP/);
  assert.match(warnings[0].message, /"lines".* holds 12 rows/);

  const bare = exported({ name: "order", items: [LINES] }).replace(/^ {6}\*.*\n/gm, "");
  const { name, rows, columns } = imported(bare).forms[0].items.find(({ kind }) =>
    kind === "table"
  );
  assert.deepEqual([name, rows, columns.map(({ name }) => name)], ["lines", 4, ["part", "price"]]);
});

Deno.test("a screen whose name ends in SCREEN keeps it, unless another screen needs that name", () => {
  const screensOf = (...forms: Form[]) =>
    exportForms(forms, { to: "scobol" }).files[0].text.match(/(?<=01 {2})\S+(?= (BASE|OVERLAY))/g);
  const area = { name: "LOWER", row: 9, col: 1, rows: 5, cols: 80, forms: ["stock"] };
  const base = { name: "stock-screen", items: [] };
  assert.deepEqual(screensOf(base), ["STOCK-SCREEN"]);
  assert.deepEqual(
    screensOf({ ...base, scobol: { areas: [area] } }, { name: "stock", items: [] }),
    ["STOCK-SCREEN-SCREEN", "STOCK-SCREEN"],
  );
});

Deno.test("a column's list of first values gives each row its own", () => {
  for (const [max, item] of [[2, "T-A-WS"], [4, "T-A-ALL"]] as const) {
    const columns = [{ name: "a", length: 3, initial: ["x", "y"] }];
    const items: Item[] = [{ kind: "table", name: "t", row: 3, col: 4, rows: 2, max, columns }];
    const [{ text }] = exportForms([{ name: "list", items }], { to: "scobol" }).files;
    assert.deepEqual(text.match(/MOVE "[xy]".*/g), [
      `MOVE "x" TO ${item} (1).`,
      `MOVE "y" TO ${item} (2).`,
    ]);
  }
});
