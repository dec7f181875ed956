import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { decodeEbcdic } from "../../engine/import/ebcdic.ts";
import { importScreens } from "../../engine/import/import.ts";
import { compile } from "../../engine/session/compile.ts";
import { MODELS } from "../../engine/terminals/registry.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { STOCK_MAPSET } from "./maps.ts";
import { imported } from "./support.ts";

const MOCKUP =
  "+-- Café ---------+\n| Name   [      ] |\n|                 |\n+-----------------+\n\nAge ___\n";

const CODE_PAGE = decodeEbcdic(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const ebcdic = (text: string): Uint8Array =>
  Uint8Array.from(text, (one) => CODE_PAGE.indexOf(one, 0x40));
const linesOf = (text: string): string[] => text.trimEnd().split("\n");
const numbered = (text: string): string[] =>
  linesOf(text).map((line, index) => line.padEnd(72) + `${index + 1}00`.padStart(8, "0"));

const SAVINGS: Record<string, (text: string) => string | Uint8Array> = {
  "CRLF and a final Ctrl-Z": (text) => `${text.replaceAll("\n", "\r\n")}\x1a`,
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "tabs": (text) => text.replace(/^ {8}/gm, "\t"),
  "sequence numbers": (text) => numbered(text).join("\n"),
  "cards with no line ends": (text) => linesOf(text).map((line) => line.padEnd(80)).join(""),
  "numbered EBCDIC cards": (text) => ebcdic(numbered(text).join("")),
};

for (const [way, save] of Object.entries(SAVINGS)) {
  Deno.test(`a file with ${way} imports as the clean one does`, () => {
    for (const text of [STOCK_MAPSET, MOCKUP]) {
      assert.deepEqual(imported(save(text)), imported(text));
    }
  });
}

Deno.test("EBCDIC has its letters, digits and punctuation where code page 037 does", () => {
  assert.equal(
    decodeEbcdic(Uint8Array.of(0xc4, 0x86, 0xf1, 0x7e, 0x4d, 0x7d, 0x6b, 0x5d)),
    "Df1=(',)",
  );
});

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
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), scrap), { minLength: 1, maxLength: 6 });
  const property = fc.property(fc.constantFrom(STOCK_MAPSET, MOCKUP), edits, (text, edits) => {
    for (const [place, cut, scrap] of edits) {
      const at = place % text.length;
      text = text.slice(0, at) + scrap + text.slice(at + cut);
    }
    const { forms, problems } = imported(text);
    assert.ok(forms.length > 0 || problems.some((problem) => !problem.includes("warning:")));
    for (const problem of problems) assert.match(problem, /^f:\d+: [^\p{Cc}]+$/u);
  });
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
