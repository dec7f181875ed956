import assert from "node:assert/strict";
import type { Item } from "../../engine/form/schema.ts";
import { continued, STOCK_MAPSET } from "./maps.ts";
import { imported } from "./support.ts";

/** One map with these fields, the first of them on line 2. A name stands before a colon. */
function mapOf(...fields: string[]): { items: readonly Item[]; problems: string[] } {
  const lines = fields.map((field) => field.replace(/^(?:(\w+): )?/, "$1 DFHMDF "));
  const { forms, problems } = imported(["M DFHMDI SIZE=(24,80)", ...lines].join("\n"));
  return { items: forms[0]?.items, problems };
}

const text = (row: number, col: number, text: string): Item => ({ kind: "text", row, col, text });
const field = (name: string, row: number, col: number, length: number, rest = {}): Item => (
  { kind: "field", name, row, col, length, ...rest }
);

Deno.test("BMS: each map of a mapset becomes a form, its text one cell after POS", () => {
  const color = "blue";
  assert.deepEqual(imported(STOCK_MAPSET), {
    problems: [],
    forms: [{
      format: 1,
      name: "ASK",
      items: [
        { ...text(1, 2, "Smith & Son's stock, by part"), video: ["bold"], color },
        { ...text(3, 2, "Part [no.]"), color },
        field("PART", 3, 13, 6, {
          type: "numeric",
          required: true,
          mustFill: true,
          justify: "right",
          zeroFill: true,
          alwaysSend: true,
          video: ["underline"],
          color: "cyan",
        }),
      ],
    }, {
      format: 1,
      name: "ANSWER",
      items: [
        field("PRICE", 3, 3, 7, { protected: true, justify: "right", initial: "0.00", color }),
      ],
    }],
  });
});

Deno.test("BMS: an ATTRB with no protection is an input, named after its label if it has no name", () => {
  const { items } = mapOf("POS=(1,1),INITIAL='PIN:'", "POS=(1,6),LENGTH=4,ATTRB=DRK");
  assert.deepEqual(items[1], field("pin", 1, 7, 4, { video: ["invisible"] }));
});

/** What one input field of 7 cells has besides its place. A stopper follows if `stopped`. */
function inputWith(operands: string, stopped = true): [object, string] {
  const { items, problems } = mapOf(
    `A: POS=(1,1),LENGTH=7,ATTRB=UNPROT,\n ${operands}`.replace(/ATTRB=UNPROT,(?=\n ATTRB)/, ""),
    `POS=(1,${stopped ? 9 : 20}),LENGTH=0`,
  );
  const { kind: _kind, name: _name, row: _row, col: _col, ...rest } = items[0];
  return [rest, problems.join()];
}

Deno.test("BMS: pictures, justification and fill are kept", () => {
  const zeros = { justify: "right", zeroFill: true };
  const cases = {
    "PICIN='9(7)'": { type: "numeric" },
    "PICIN='A(7)'": { type: "alpha-space" },
    "PICIN='X(7)',PICOUT='X(7)'": {},
    "PICIN='-999.99'": { picture: "-999.99" },
    "PICIN='9(5)V99',PICOUT='$$$9.99',INITIAL='  $1.50'": { picture: "$$$9.99", initial: "1.50" },
    "ATTRB=NUM,PICOUT='Z(4)9CR'": { picture: "Z(4)9CR" },
    "PICOUT='XXX/X(3)'": { mask: "XXX/XXX" },
    "ATTRB=NUM": { type: "numeric", ...zeros },
    "ATTRB=NUM,JUSTIFY=BLANK": { type: "numeric" },
    "JUSTIFY=RIGHT": zeros,
    "JUSTIFY=ZERO": zeros,
    "JUSTIFY=(RIGHT,BLANK)": { justify: "right" },
    "INITIAL='_______'": { fill: "_" },
    "INITIAL='AB_____'": { fill: "_", initial: "AB" },
    "INITIAL='.......'": { fill: "." },
    "INITIAL='A_B...'": { initial: "A_B..." },
    "INITIAL='__/____'": { fill: "_", mask: "99/9999" },
    "ATTRB=DRK,INITIAL='_______'": { video: ["invisible"] },
  };
  for (const [operands, expected] of Object.entries(cases)) {
    assert.deepEqual(inputWith(operands), [{ length: 7, ...expected }, ""], operands);
  }
});

Deno.test("BMS: an implied point or sign gets a cell if there is one, and is reported either way", () => {
  const [grown, growth] = inputWith("PICIN='S9(5)V99'", false);
  assert.deepEqual(grown, { length: 9, picture: "ZZZZ9.99-" });
  assert.match(growth, /grows from 7 to 9 cells/);
  const [kept, loss] = inputWith("PICIN='9(5)V99'");
  assert.deepEqual(kept, { length: 7, type: "numeric" });
  assert.match(loss, /no room for the picture "ZZZZ9.99"/);
  assert.match(inputWith("PICOUT='ZZZ9.99',INITIAL='none'")[1], /loses its initial text/);
});

Deno.test("BMS: OCCURS down the screen is a column, and along it separate fields", () => {
  const { items } = mapOf("ROW: POS=(2,1),LENGTH=79,OCCURS=3", "DAY: POS=(9,1),LENGTH=2,OCCURS=2");
  assert.deepEqual(items, [
    field("ROW", 2, 2, 79, { protected: true, repeat: { count: 3 } }),
    field("DAY_1", 9, 2, 2, { protected: true }),
    field("DAY_2", 9, 5, 2, { protected: true }),
  ]);
});

Deno.test("BMS: the parts of a group touch, and share the first one's attribute", () => {
  const { items, problems } = mapOf(
    "MM: POS=(1,1),LENGTH=2,ATTRB=NUM,GRPNAME=DATE",
    "YY: POS=(1,3),LENGTH=2,GRPNAME=DATE",
  );
  const number = { type: "numeric", justify: "right", zeroFill: true };
  assert.deepEqual([items, problems], [[
    field("MM", 1, 2, 2, number),
    field("YY", 1, 4, 2, number),
  ], []]);
});

Deno.test("BMS: LINE and COLUMN place a small map, whose offsets count its own width", () => {
  const { forms } = imported("M DFHMDI SIZE=(5,20),LINE=10,COLUMN=31\n DFHMDF POS=21,INITIAL='x'");
  assert.deepEqual(forms[0].items, [text(11, 33, "x")]);
});

Deno.test("BMS: text runs on over a row's end, and from the last cell to the first", () => {
  const { items } = mapOf(
    "POS=(1,78),INITIAL='abcd'",
    "POS=(24,80),XINIT=C889",
    "POS=(4,0),INITIAL='z'",
  );
  assert.deepEqual(items, [text(1, 1, "Hi"), text(1, 79, "ab"), text(2, 1, "cd"), text(4, 1, "z")]);
});

Deno.test("BMS: a stopper cuts a field that overruns it, and the report names both lines", () => {
  const { items, problems } = mapOf("A: POS=(1,1),LENGTH=9,ATTRB=UNPROT", "POS=(1,6),LENGTH=0");
  assert.deepEqual(items, [field("A", 1, 2, 4)]);
  assert.match(problems.join(), /^f:2: warning: field "A" .* cut from 9 to 4 .* on line 3$/);
});

Deno.test("BMS: of two fields at one place the later shows, over what is left of the earlier", () => {
  const { items, problems } = mapOf("POS=(1,1),INITIAL='Customer'", "POS=(1,1),INITIAL='Buy'");
  assert.deepEqual(items, [text(1, 2, "Buytomer")]);
  assert.match(problems[0], /^f:2: warning: text "Customer" .* gives way to text "Buy" .* line 3$/);
});

Deno.test("BMS: later text wipes out an earlier field's attribute", () => {
  const { items, problems } = mapOf(
    "A: POS=(1,3),LENGTH=2,ATTRB=UNPROT",
    "POS=(1,1),INITIAL='Title'",
  );
  assert.deepEqual(items, [text(1, 2, "Title")]);
  assert.match(problems[0], /field "A" .* gives way/);
});

Deno.test("BMS: what a form cannot express is reported on its own line", () => {
  const { items, problems } = mapOf(
    "A: POS=(1,1),LENGTH=2,INITIAL='abc',ATTRB=DET",
    `A: POS=(2,1),LENGTH=2,ATTRB=IC,\n${" ".repeat(15)}OUTLINE=BOX,JUSTIFY=(LEFT,ZERO)`,
  );
  assert.deepEqual(items.map((item) => item.kind === "field" && item.name), ["A", "A_2"]);
  const expected = [
    /^f:2:.*DET/,
    /^f:2:.*loses "c"/,
    /^f:3:.*"A_2"/,
    /^f:3:.*IC/,
    /^f:4:.*ZERO/,
    /^f:4:.*OUTLINE/,
  ];
  assert.equal(problems.length, expected.length);
  expected.forEach((pattern, index) => assert.match(problems[index], pattern));
});

Deno.test("BMS: one odd statement costs a warning, and the rest of the map is kept", () => {
  const faults = {
    "POS=(25,1),LENGTH=1": /has no place on the screen/,
    "POS=(1,x),LENGTH=1": /cannot be read; write it as POS=/,
    "POS=(1,1),LENGTH=WIDTH": /cannot be read; write it as LENGTH=/,
    "POS=(1,1),INITIAL='open": /has no end/,
    "POS=(1,1),INITIAL=bare": /is no quoted text/,
    "POS=(1,1": /parentheses/,
    "POS=(1,1),": /end in a comma/,
    "POS=(1,1), LENGTH=3": /"LENGTH=3" is left out, since the assembler takes it for a remark/,
    "POS=(24,1),LENGTH=9,OCCURS=999999999": /runs off the screen, which holds 8/,
  };
  for (const [operands, cause] of Object.entries(faults)) {
    const { items, problems } = mapOf(operands, "A: POS=(5,1),LENGTH=2,ATTRB=UNPROT");
    assert.deepEqual(items.filter(({ kind }) => kind === "field"), [field("A", 5, 2, 2)]);
    assert.match(problems[0], /^f:2: warning: /);
    assert.match(problems[0], cause);
  }
});

Deno.test("BMS: operands that a missing comma turns into a remark are not lost in silence", () => {
  const { problems } = imported(`M DFHMDI\n${continued(" DFHMDF POS=1,LENGTH=1", "ATTRB=UNPROT")}`);
  assert.match(problems[0], /^f:3: warning: .*takes it for a remark/);
});

Deno.test("BMS: a field with no length is a stopper", () => {
  const { items } = mapOf("A: POS=(1,1),LENGTH=9,ATTRB=UNPROT", "POS=(1,6),ATTRB=ASKIP");
  assert.deepEqual(items, [field("A", 1, 2, 4)]);
});

Deno.test("BMS: fields with no map, as in a copied member, make one", () => {
  const { forms, problems } = imported(" DFHMDF POS=(1,1),INITIAL='Head'");
  assert.deepEqual(forms[0].items, [text(1, 2, "Head")]);
  assert.match(problems[0], /warning: no DFHMDI/);
});

Deno.test("BMS: a card goes on whether or not it is full, and wherever its operands resume", () => {
  for (let length = 20; length <= 25; length++) {
    for (const indent of [9, 15]) {
      const initial = "A".repeat(length);
      const card = `PART     DFHMDF POS=(2,10),LENGTH=30,INITIAL='${initial}',`.padEnd(71);
      const lines = [
        card + (length < 24 ? "X" : ""),
        "* why",
        "",
        `${" ".repeat(indent)}ATTRB=UNPROT`,
      ];
      assert.deepEqual(imported(["M DFHMDI", ...lines].join("\n")), {
        forms: [{ format: 1, name: "M", items: [field("PART", 2, 11, 30, { initial })] }],
        problems: [],
      });
    }
  }
});

Deno.test("BMS: lost padding, defaults and stoppers are not worth a warning", () => {
  const { problems } = mapOf(
    "POS=(1,1),LENGTH=10,INITIAL='Part',CASE=MIXED",
    "POS=(1,10),LENGTH=0",
    "A: POS=(1,10),LENGTH=2,INITIAL='ab   '",
  );
  assert.deepEqual(problems, []);
});

Deno.test("BMS: a repeated warning is given once, with its count", () => {
  const rows = Array.from({ length: 20 }, (_, i) => `POS=(${i + 1},1),LENGTH=1`);
  assert.match(
    mapOf(...rows.map((row, i) => `${row},PS=${i}`)).problems.join("\n"),
    /^f:2: warning: .*"PS".* \(20 times, on lines 2, 3, 4, 5, 6, \.\.\.\)$/,
  );
  assert.match(
    mapOf(...rows.map((row, i) => `${row},INITIAL='x${i}'`)).problems.join("\n"),
    /^f:2: warning: .* loses "0" \(20 like this, .*\)$/,
  );
});
