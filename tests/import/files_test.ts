import assert from "node:assert/strict";
import * as fc from "fast-check";
import { importScreens } from "../../engine/import/import.ts";
import { compile } from "../../engine/session/compile.ts";
import { MODELS } from "../../engine/terminals/registry.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { STOCK_MAPSET } from "./maps.ts";
import { CUSTOMER_COPYBOOK, PARTS_SCHEMA } from "./records.ts";
import { imported } from "./support.ts";

const MOCKUP =
  "+-- Café ---------+\n| Name   [      ] |\n|                 |\n+-----------------+\n\nAge ___\n";

Deno.test("a map in lower case, or with its marks out of place, is the same map", () => {
  const expected = imported("M DFHMDI\nA DFHMDF POS=(1,1),LENGTH=2,ATTRB=NUM,INITIAL='7'");
  assert.deepEqual(
    imported("m dfhmdi\na dfhmdf pos=(1,1),length=2,attrb=num,initial='7'"),
    expected,
  );
  assert.deepEqual(
    imported("M\tDFHMDI\nA\tDFHMDF\tPOS=(1,1),\tX\n\tLENGTH=2,ATTRB=NUM,INITIAL='7'"),
    expected,
  );
  assert.deepEqual(
    imported("000100 M DFHMDI\n000200 A DFHMDF POS=0,LENGTH=2,ATTRB=NUM,INITIAL='7'"),
    expected,
  );
});

Deno.test("a captured stream needs its model, on every model", () => {
  const [form] = imported(MOCKUP).forms;
  for (const model of MODELS) {
    const bytes = bytesOf(compile(form, model));
    assert.match(imported(bytes).problems[0], /--model/);
    const { forms } = importScreens(bytes, { name: "capture", model });
    assert.ok(
      forms[0].items.some((item) => item.kind === "field" && item.name === "age"),
      model.id,
    );
  }
});

Deno.test("a form file imports as itself", () => {
  const { forms } = imported(MOCKUP);
  assert.deepEqual(imported(JSON.stringify(forms[0])).forms, forms);
});

Deno.test("an empty file, and prose, are errors with a way out", () => {
  assert.match(imported("").problems[0], /^f:1: the file is empty; /);
  assert.match(imported("Dear reader,\n").problems[0], /^f:1: the file is not .*; in a mock-up/);
});

Deno.test("mangled input gives sound forms or a located error", async () => {
  const scrap = fc.oneof(
    fc.string({ maxLength: 3, unit: "binary" }),
    fc.constantFrom(
      ..."',()&=\n\t\f_[]+-|0179",
      "",
      ",OCCURS=9",
      ",GRPNAME=G",
      "POS=(24,80),",
      "999",
      " OCCURS 30 ",
      " REDEFINES A ",
      ". 88 A VALUE 'x', 1",
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), scrap), { minLength: 1, maxLength: 6 });
  const property = fc.property(
    fc.constantFrom(STOCK_MAPSET, MOCKUP, CUSTOMER_COPYBOOK, PARTS_SCHEMA),
    edits,
    (text, edits) => {
      for (const [place, cut, scrap] of edits) {
        const at = place % text.length;
        text = text.slice(0, at) + scrap + text.slice(at + cut);
      }
      const { forms, problems } = imported(text);
      assert.ok(forms.length > 0 || problems.some((problem) => !problem.includes("warning:")));
      for (const problem of problems) assert.match(problem, /^f:\d+: [^\p{Cc}]+$/u);
    },
  );
  await fc.assert(property, { seed: 3270, numRuns: Number(Deno.env.get("RUNS") ?? 500) });
});

Deno.test("any pile of overlapping BMS fields gives a sound form", async () => {
  const field = fc.record({
    name: fc.constantFrom("", "", "A", "B", "A_1"),
    position: fc.nat(24).map((offset) => (offset + 1910) % 1920),
    length: fc.oneof(fc.nat(8), fc.constant(79)),
    rest: fc.subarray([
      ",INITIAL='a b c'",
      ",ATTRB=NUM",
      ",HILIGHT=REVERSE",
      ",GRPNAME=G",
      ",OCCURS=2",
      ",PICIN='S9V9'",
    ]),
  });
  const property = fc.property(fc.array(field, { maxLength: 8 }), (fields) => {
    const lines = fields.map(({ name, position, length, rest }) =>
      `${name} DFHMDF POS=${position},\n LENGTH=${length}${rest.join("")}`
    );
    const { forms, problems } = imported(["M DFHMDI SIZE=(24,80)", ...lines].join("\n"));
    assert.ok(forms.length === 1 || problems.some((problem) => problem.includes("off the screen")));
  });
  await fc.assert(property, { seed: 3270, numRuns: Number(Deno.env.get("RUNS") ?? 500) });
});

const FOREIGN = {
  "IBM i DDS": "     A          R STOCK\n     A                                  2  2'________'",
  "ISPF panel": ")ATTR\n _ TYPE(INPUT)\n)BODY\n+---- Stock ----\n+Part%===>_part  +\n)END",
  "IMS MFS": "STOCK    FMT\n         DFLD  '________',POS=(1,2)\n         FMTEND",
  "Informix": "database formonly\nscreen\n{\n+----------+\n Part [f1  ]\n}\nattributes",
  "standard COBOL's Screen Section":
    ' SCREEN SECTION.\n 01 STOCK.\n   05 VALUE "Part"\n     LINE 2 COL 2.',
  "nothing has a place": "       SCREEN SECTION.\n       01  COUNTER PIC 9.",
};

for (const [title, source] of Object.entries(FOREIGN)) {
  Deno.test(`a file is refused by name: ${title}`, () => {
    const numbered = source.split("\n").map((line, i) =>
      `${i + 1}\t${line}`.padStart(line.length + 7)
    );
    for (const text of [source, numbered.join("\n")]) {
      const { forms, problems } = imported(text);
      assert.deepEqual(forms, []);
      assert.match(problems.join(), new RegExp(`^f:1: the file is .*${title}`));
    }
  });
}

Deno.test("code and documents that happen to have underscores or rules are no mock-ups", () => {
  const texts = [
    "class Part:\n  def __init__(self):\n    pass",
    'int main() {\n  puts("Name ____");\n}',
    "# Plan\n\n- [ ] paint\n- [ ] dry",
    `${"Some words.\n".repeat(60)}Signed ______`,
  ];
  for (const text of texts) {
    assert.match(imported(text).problems[0], /not in a format/, text);
    assert.equal(imported(text, { from: "mockup" }).forms.length, 1);
  }
});

Deno.test("a mock-up is one though it has numbered rows, a command line or words of COBOL", () => {
  const text =
    "Record no. ____\n1 Account type ____\n1 Address line 1 ____\n2 Value at line 2 ___\nCommand ===> ____\nF1=Help F2=Split F3=End";
  const texts = imported(text).forms[0].items.flatMap((item) => item.text ?? []);
  assert.deepEqual(texts, text.replace(/ _+/g, "").split("\n"));
});

Deno.test("a mock-up may be framed with #, and have labels in lower case", () => {
  for (const text of ["##########\n# Age __ #\n##########", "from ____\nfor [   ]"]) {
    assert.equal(imported(text).forms.length, 1, text);
  }
});
