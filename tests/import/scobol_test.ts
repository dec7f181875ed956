import assert from "node:assert/strict";
import * as fc from "fast-check";
import { checkForm } from "../../engine/form/check.ts";
import { isError } from "../../engine/form/problem.ts";
import { brokenRule } from "../../engine/form/rules.ts";
import type { FieldItem } from "../../engine/form/schema.ts";
import { importScreens } from "../../engine/import/import.ts";
import type { Imported } from "../../engine/import/importer.ts";
import { scobolImporter } from "../../engine/import/scobol/importer.ts";

const STOCK = Deno.readTextFileSync(new URL("fixtures/stock.scobol", import.meta.url));

function imported(text: string): Imported {
  return importScreens(new TextEncoder().encode(text), { name: "file" });
}

/** A screen in the Tandem format. Its first entry is on line 3. */
function screen(...entries: string[]): Imported {
  return imported(
    [" SCREEN SECTION.", " 01 S BASE.", ...entries.map((one) => `   ${one}`)].join("\n"),
  );
}

function fieldWith(clauses: string): FieldItem {
  return screen(`05 F AT 1, 2 TO W FULL TAB ${clauses}.`).forms[0].items[0] as FieldItem;
}

function told({ problems }: Imported): string[] {
  return problems.map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
}

Deno.test("a requester gives its screen, with the keys that it accepts", () => {
  const field = { kind: "field", col: 5 };
  const { forms: [form], problems } = imported(STOCK);
  assert.deepEqual(problems, []);
  assert.deepEqual({ ...form, items: form.items.map(({ scobol: _, ...item }) => item) }, {
    name: "stock-screen",
    scobol: { timeout: 60 },
    keys: [
      ...["F1", "F2", "F3", "F4"].map((key) => ({ key })),
      ...["Shift+F16", "PageDown"].map((key) => ({ key, cancel: true })),
    ],
    // deno-fmt-ignore
    items: [
      { kind: "text", row: 1, col: 2, text: 'STOCK "ON HAND" BY DEPOT. 1984', video: ["blink", "reverse"] },
      { ...field, name: "depot", row: 1, col: 70, length: 5, protected: true, initial: "NORTH" },
      { kind: "text", row: 3, col: 5, text: "PART", video: ["dim"] },
      { ...field, name: "part-no", row: 3, col: 11, length: 6, type: "numeric", required: true, mustFill: true, upshift: true },
      { ...field, name: "grade", row: 4, length: 1, type: "alpha-space", choices: ["A", "B", "C", "X"], upshift: true, video: ["dim"] },
      { ...field, name: "ws-bin", row: 6, length: 3, type: "numeric", justify: "right", required: true, range: { min: 1, max: 250 } },
      { ...field, name: "price", row: 8, length: 8, picture: "Z,ZZ9.99", repeat: { count: 3, rows: 2 } },
      { ...field, name: "pin", row: 15, length: 4, fill: "_", autoTab: false, video: ["invisible"] },
    ],
  });
});

Deno.test("a zero is a first value only where the program shows it", () => {
  const partAfter = (statements: string): unknown =>
    imported(STOCK.replace("DISPLAY BASE STOCK-SCREEN.", statements)).forms[0].items[3].initial;
  assert.equal(partAfter("DISPLAY STOCK-SCREEN."), "000000");
  assert.equal(partAfter("DISPLAY BASE DYNAMIC STOCK-SCREEN."), "000000");
  assert.equal(partAfter("DISPLAY DEPOT ACCEPT PART-NO."), undefined);
  assert.equal(partAfter('DISPLAY PART-LINE DISPLAY " " IN PART-NO.'), undefined);
});

Deno.test("what a form cannot keep is reported with its line", () => {
  const { problems } = screen(
    "05 LONG AT 9, 2 PIC X(256) TO W.",
    "05 A AT 1, 2 PIC X TO W USER CONVERSION 3.",
    "05 B REDEFINES A PIC 9 TO W.",
    "05 C AT 2, 2 PIC X TO W OCCURS IN 2 COLUMNS OFFSET 3 DEPENDING ON N.",
    '05 D AT 5, 2 PIC XX TO W MUST BE "AA" THRU "ZZ".',
    "05 E AT 6, 2 PIC X TO W SPARKLE.",
    "05 G AT 7, 2 PIC ZZ9V99 TO W.",
    "COPY MORE IN LIBRARY.",
  );
  assert.deepEqual(problems.map(({ line }) => line), [3, 4, 5, 6, 6, 7, 8, 9, 10]);
  assert.match(problems[0].message, /256 bytes/);
  assert.ok(!problems.some(isError));
});

Deno.test("ADVISORY is the message field, and a screen hands its FILL down", () => {
  const { forms: [form], problems } = imported(
    ' 01 S BASE FILL ".".\n   05 N AT 1, 2 PIC X(5) TO W.\n' +
      '   05 NOTE AT 24, 2 PIC X(60) FILL " " ADVISORY.',
  );
  assert.deepEqual(problems, []);
  assert.deepEqual([form.messageField, ...form.items.map(({ fill }) => fill)], [
    "note",
    ".",
    undefined,
  ]);
});

Deno.test("fields that depend on one count are a table", () => {
  const { forms: [{ items }], problems } = screen(
    ...["PART AT 5, 2 PIC X(4)", "QTY AT 5, 9 PIC ZZ9", "NOTE AT 5, 20 PIC X"]
      .map((one, i) => `05 ${one} USING W${i} OCCURS ON 6 LINES DEPENDING ON USED.`),
  );
  assert.deepEqual(problems, []);
  const { columns, ...table } = items[0];
  assert.deepEqual(table, { kind: "table", name: "used", row: 5, col: 2, rows: 6, gap: 3 });
  assert.deepEqual(columns.map(({ name, gap }) => [name, gap]), [
    ["part", undefined],
    ["qty", undefined],
    ["note", 8],
  ]);
});

Deno.test("with DECIMAL-POINT IS COMMA, a comma is the point of a picture and a literal", () => {
  const { forms: [form] } = imported(
    " SPECIAL-NAMES.\n   DECIMAL-POINT IS COMMA.\n SCREEN SECTION.\n 01 S BASE.\n" +
      "   05 N AT 1, 2 PIC Z.ZZ9,99 TO W MUST BE 0,5 THRU 1000,25.",
  );
  const { picture, range } = form.items[0];
  assert.deepEqual([form.decimalComma, picture, range], [true, "Z,ZZ9.99", {
    min: 0.5,
    max: 1000.25,
  }]);
});

const lines = STOCK.trimEnd().split("\n");
const VARIANTS: Record<string, string[]> = {
  "sequence numbers and card labels": lines.map((line, i) =>
    `${(i + 1) * 100}`.padStart(6, "0") + line.slice(6).padEnd(66) + "STOCK.01"
  ),
  "labels alone": lines.map((line) => line.padEnd(72) + "STOCK001"),
  "the Tandem format": lines.map((line) => line.slice(6)),
  "a change of format": [
    ...lines.slice(0, 18).map((line) => line.slice(6)),
    "?ANSI",
    ...lines.slice(18),
  ],
  "lower case": lines.map((line) => line.replace(/^[^"]*/, (code) => code.toLowerCase())),
  "tabs": lines.map((line) => line.replace(/^ {8}/, "\t")),
  "CRLF": lines.map((line) => `${line}\r`),
};

for (const [name, variant] of Object.entries(VARIANTS)) {
  Deno.test(`a source with ${name} gives the same form`, () => {
    assert.deepEqual(imported(variant.join("\n")).forms, imported(STOCK).forms);
  });
}

Deno.test("a copy library's screen needs no headers", () => {
  const result = imported(
    '   05 FILLER AT 2, 2 VALUE "Name" DIM-ATTR.\n   05 N AT 2, 8 PIC X(9) TO W.',
  );
  assert.deepEqual([result.forms[0].name, result.forms[0].items[0].video], ["file", ["dim"]]);
  assert.match(told(result)[0], /^1 warning: .*taken as DIM/);
});

Deno.test("a field takes what its picture, its LENGTH and its MUST BE take", () => {
  const takes = (clauses: string, ...values: string[]): boolean[] =>
    values.map((value) => brokenRule(fieldWith(clauses), value) === undefined);
  assert.deepEqual(takes("PIC 99/99", "12/31", "1/31", ""), [true, false, true]);
  assert.deepEqual(takes("PIC 9(2)", "07", "7"), [true, false]);
  assert.deepEqual(takes("PIC Z99", "07", "7"), [true, false]);
  assert.deepEqual(takes("PIC A9(2)X", "A12", "112"), [true, false]);
  assert.deepEqual(takes("PIC X(9) LENGTH 2, 4 THRU 5", "ab", "abc", "abcde", ""), [
    true,
    false,
    true,
    false,
  ]);
  assert.deepEqual(takes("PIC $$9.99CR", "$1.50CR", "x"), [true, false]);
  assert.deepEqual(takes("PIC 99 MUST BE 1 THRU 3, 9", "02", "04", "09"), [true, false, true]);
});

Deno.test("OCCURS in columns gives a field for each column", () => {
  const places = (phrase: string): string[] =>
    screen(`05 Q AT 2, 2 PIC XX TO W OCCURS IN 3 COLUMNS ${phrase} ON 2 LINES.`).forms[0].items
      .map((item) =>
        `${(item as FieldItem).name} ${item.col} ${(item as FieldItem).repeat?.count}`
      );
  assert.deepEqual(places("OFFSET 10"), ["q-1 2 2", "q-2 12 2", "q-3 22 2"]);
  assert.deepEqual(places("SKIPPING 1, 5"), ["q-1 2 2", "q-2 5 2", "q-3 12 2"]);
});

Deno.test("text gives way to a field, and two fields of one name are told apart", () => {
  const result = screen(
    '05 FILLER AT 1, 76 PIC X(8) VALUE ALL "-=".',
    "05 F AT 1, 78 PIC X TO W.",
    "05 F AT 3, 2 PIC X TO W.",
    "05 G AT 3, 2 PIC X TO W.",
  );
  assert.deepEqual(
    result.forms[0].items.map((item) =>
      item.kind === "text" ? item.text : (item as FieldItem).name
    ),
    ["-=", "=-", "=-=", "f", "f_2"],
  );
  assert.deepEqual(result.problems.map(({ line }) => line), [3, 5, 6]);
});

Deno.test("a faulty screen gives a located error, and does not stop the next", () => {
  const faults = {
    '05 FILLER AT 1, 1 VALUE "open.': /no closing quote/,
    "05 F AT 1 PIC X TO W.": /expected a column/,
    "05 F AT 25, 1 PIC X TO W.": /does not fit the screen/,
    "05 F AT 1, 1 PIC X(99999999999) TO W.": /is no picture/,
    "05 F PIC X TO W.": /has no AT/,
    "05 F AT @, 1 PIC X TO W.": /no group/,
    "05 F AT 1, 1 PIC X TO W 05 G AT 2, 1 PIC X TO W.": /a clause, or a period/,
    "05 F AT 1, 1 PIC X TO W OCCURS ON 999 LINES.": /a count from 1 to 255/,
  };
  for (const [entry, message] of Object.entries(faults)) {
    const result = screen(entry, "01 GOOD OVERLAY SIZE 2, 20.", '05 FILLER AT 1, 1 VALUE "ok".');
    assert.deepEqual(result.forms.map(({ name, size }) => [name, size]), [["good", {
      rows: 2,
      cols: 20,
    }]]);
    assert.match(told(result)[0], /^3 error/);
    assert.match(told(result)[0], message);
  }
  assert.match(told(screen("05 F AT 1, 1 PIC X TO W"))[0], /^3 error: the file ends within/);
});

Deno.test("mangled source gives sound forms or located errors", async () => {
  const edit = fc.tuple(
    fc.nat(STOCK.length),
    fc.nat(30),
    fc.oneof(
      fc.string({ unit: "binary", maxLength: 3 }),
      fc.constantFrom(...STOCK.split(/ +/), '"', "\n", "(", " 0 ", "\n      * blockform: {\n"),
    ),
  );
  await fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
      const text = edits.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        STOCK,
      );
      const { forms, problems } = scobolImporter.read(text, "file");
      assert.ok(forms.length > 0 || problems.some(isError));
      for (const form of forms) assert.deepEqual(checkForm(form).filter(isError), []);
      for (const { line } of problems) assert.ok(line! >= 1 && line! <= text.split("\n").length);
    }),
    { seed: 1984, numRuns: 1000 },
  );
});
