import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { exportForms } from "../../engine/export/export.ts";
import { layOut } from "../../engine/form/layout.ts";
import { writeForm } from "../../engine/form/write.ts";
import { importScreens } from "../../engine/import/import.ts";
import { variantOf } from "../../engine/terminals/model.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { continued, STOCK_MAPSET } from "../import/maps.ts";
import { scratchFolder } from "../lines/support.ts";
import { arbitraryForm } from "../support/forms.ts";
import { testWith } from "../support/programs.ts";

const field = (name, row, col, length, more) => ({
  kind: "field",
  name,
  row,
  col,
  length,
  ...more,
});
const imported = (text) => importScreens(new TextEncoder().encode(text), { name: "map" });

function exported(form, model) {
  const { files: [mapset, copybook], warnings } = exportForms([form], { to: "bms", model });
  return { mapset: mapset.text, copybook: copybook.text, name: copybook.name, warnings };
}

function assertComesBack(form) {
  const { forms, problems } = imported(exported(form).mapset);
  assert.deepEqual(problems, []);
  assert.equal(writeForm(forms[0]), writeForm(form));
}

const ODD_MAPSET = [
  "ODD      DFHMDI SIZE=(24,80)",
  "CORNER   DFHMDF POS=(24,80),LENGTH=4,ATTRB=UNPROT",
  "AMOUNT   DFHMDF POS=(2,1),LENGTH=10,PICOUT='+ZZ,ZZ9.99'",
  "PHONE    DFHMDF POS=(3,1),ATTRB=UNPROT,INITIAL='(___) ___-____'",
  "CODE     DFHMDF POS=(4,1),LENGTH=3,PICIN='999',JUSTIFY=(RIGHT)",
  "         DFHMDF POS=(5,1),XINIT=D4DC939385996B40C4C5",
  "PASS     DFHMDF POS=(6,1),LENGTH=8,ATTRB=(UNPROT,DRK)",
  "         DFHMDF POS=(6,10),LENGTH=1,ATTRB=(UNPROT,DRK)",
  "ROW      DFHMDF POS=(8,1),LENGTH=79,OCCURS=3",
  continued(
    "         DFHMDF POS=(12,70),HILIGHT=REVERSE,",
    "INITIAL='It''s on && on, over the edge'",
  ),
  "         DFHMDF POS=(23,1),INITIAL='F3=Exit  F12=Cancel'",
].join("\n");

Deno.test("an imported map that is exported and imported again is the same form", () => {
  const forms = [STOCK_MAPSET, ODD_MAPSET].flatMap((text) => imported(text).forms);
  assert.equal(forms.length, 3);
  forms.forEach(assertComesBack);
});

Deno.test("any form's map has its fields in their places, and lines that an assembler takes", () => {
  const places = (form) =>
    layOut(form).slots.map((slot) => [slot.start, slot.length, slot.protected]);
  const property = fc.property(arbitraryForm(modelNamed("ibm-3279")), (form) => {
    let mapset;
    try {
      mapset = exported(form).mapset;
    } catch (error) {
      return void assert.match(error.message, /needs a free cell before it in a BMS map/);
    }
    assert.doesNotMatch(mapset, /^.{73}|^.{71}[^X\n]|X\n(?<=^.{72}\n)(?! {15})/m);
    const [back] = imported(mapset).forms;
    assert.deepEqual(places(back), places(form));
    assertComesBack(back);
  });
  return fc.assert(property, { seed: 3270, numRuns: Number(Deno.env.get("RUNS") ?? 40) });
});

const ORDER = {
  name: "order entry",
  keys: [{ key: "F1", label: "Save" }],
  items: [
    field("dat", 2, 10, 8, { date: "DD/MM/YY", required: true }),
    field("order_e", 3, 10, 6, { type: "numeric", range: { max: 500 } }),
    field("total", 4, 10, 10, { picture: "$$$,$$9.99", protected: true }),
    field("notes", 5, 2, 79, { repeat: { count: 2 }, protected: true }),
    {
      kind: "table",
      name: "lines",
      row: 10,
      col: 4,
      rows: 12,
      columns: [{ name: "part", length: 5 }, { name: "price", length: 6, picture: "ZZ9.99" }],
    },
  ],
};

const PROGRAM = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TRY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       COPY "ORDEREN.cpy".
       PROCEDURE DIVISION.
           MOVE 1234.5 TO TOTALO
           MOVE "second" TO NOTESO (2)
           MOVE 7.5 TO LINES-PRICE-O (12)
           MOVE "A1" TO LINESPART03I
           DISPLAY TOTALI "|" NOTESI (2) (1:6) "|" LINESPRICE12I "|"
               LINES-PART-I (3) "|" LENGTH OF DAT2I "|"
               LENGTH OF ORDERENI "|" LENGTH OF ORDERENO
           STOP RUN.
`;

testWith(["cobc"], "the copybook's input, output and table records lie over one another", () => {
  using folder = scratchFolder();
  const { name, copybook } = exported(ORDER);
  Deno.writeTextFileSync(join(folder.path, name), copybook);
  Deno.writeTextFileSync(join(folder.path, "overlay.cob"), PROGRAM);
  const { stdout, stderr } = new Deno.Command("cobc", {
    args: ["-std=ibm", "-x", "-j", "overlay.cob"],
    cwd: folder.path,
  }).outputSync();
  const size = 12 + 29 * 7 + 8 + 6 + 10 + 2 * 79 + 12 * (5 + 6);
  assert.equal(
    new TextDecoder().decode(stdout).replace(/\+?0*(\d+)(?=\||$)/gm, "$1"),
    ` $1,234.50|second|  7.50|A1   |8|${size}|${size}\n`,
    new TextDecoder().decode(stderr),
  );
});

Deno.test("what a map cannot enforce is a warning, and a comment in the mapset", () => {
  const { mapset, warnings } = exported(ORDER);
  assert.match(warnings[0].fix, /enforce that it is required, and must be a date/);
  assert.match(warnings[1].fix, /takes only digits, and must be a number, 500 or less/);
  assert.match(mapset, /^\* Warning: field "dat" at 2,10/m);
  assert.match(mapset, /POS=\(24,1\),LENGTH=7,.*INITIAL='F1=Save'/s);
});

Deno.test("a table's required column does not insist on every row", () => {
  const columns = [{ name: "a", length: 2 }, { name: "b", length: 2, required: true }];
  const items = [{ kind: "table", name: "t", row: 3, col: 2, rows: 2, columns }];
  const { mapset, warnings: [warning] } = exported({ name: "a", items });
  assert.doesNotMatch(mapset, /MUSTENTER/);
  assert.match(warning.fix, /in each row that is in use/);
  assert.equal(warning.item, 0);
});

Deno.test("text reaches the host in its code page, or a warning says what it becomes", () => {
  const saying = (text) => ({ name: "a", items: [{ kind: "text", row: 2, col: 2, text }] });
  const inPage = (codePage) => variantOf(modelNamed("ibm-3279"), { codePage });
  assert.match(exported(saying("5 €")).warnings[0].message, /"€", which the map shows as "E"/);
  const german = exported(saying("Ä€"), inPage("cp1141"));
  assert.match(german.mapset, /XINIT=4A9F$/m);
  assert.deepEqual(german.warnings, []);
  assert.match(exported(saying("[^]")).mapset, /XINIT=BAB0BB$/m);
  assert.match(exported(saying("[^]"), inPage("cp1047")).mapset, /XINIT=AD5FBD$/m);
});

Deno.test("a map warns of a field that runs from the screen's last cell to its first", () => {
  const { warnings } = exported({ name: "a", items: [field("corner", 1, 1, 4)] });
  assert.match(warnings[0].message, /"corner" at 1,1 has its attribute in the screen's last cell/);
});

Deno.test("a map of more labels than CICS takes is refused", () => {
  const column = (_, i) => field(`f${i}x`, 1, 2 + 2 * i, 1, { repeat: { count: 32 } });
  const form = {
    name: "a",
    size: { rows: 43, cols: 80 },
    items: Array.from({ length: 32 }, column),
  };
  assert.throws(() => exported(form), /has 1024 fields, and a BMS map holds 1023/);
});

Deno.test("a field that BMS cannot place is an error that names it", () => {
  const tight = [
    { kind: "text", row: 2, col: 2, text: "$" },
    field("sum", 2, 3, 5, { protected: true }),
  ];
  assert.throws(() => exported({ name: "a", items: tight }), /"sum" at 2,3 needs a free cell/);
  assert.throws(() => exported({ name: "a", items: [field("long", 2, 2, 300)] }), /256 cells/);
});

Deno.test("BMS serves only the 3270, and the other host languages say that they do not", () => {
  assert.throws(() => exportForms([ORDER], { to: "bms", model: "xterm" }), /one of ibm-3278/);
  for (const to of ["c", "cobol", "tal", "scobol"]) {
    assert.throws(
      () => exportForms([ORDER], { to, model: "ibm-3279" }),
      /does not serve ibm-3279.*export to one of bms, typescript/,
    );
  }
});
