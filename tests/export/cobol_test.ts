/** What only the COBOL has: its dialect, its record, its fields' own code and its NonStop module. */
import assert from "node:assert/strict";
import { exportForms } from "../../engine/export/export.ts";
import { formatOf } from "../../engine/form/formats/format.ts";
import type { Form } from "../../engine/form/schema.ts";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { loadForm } from "../../mod.ts";
import { testWith } from "../support/programs.ts";
import { act, compare, key, showing } from "./compare.ts";
import { editorSteps, SCAN, XTERM } from "./editor_steps.ts";
import { column, EVERY_RULE, FAMILY_MODELS, HOSTILE, PAGED, TANDEM, TYPED } from "./forms.ts";
import { GUARDIAN_HEADERS, guardianSteps } from "./guardian_steps.ts";
import { Build, fixture, Folder, TOOLS } from "./host.ts";
import { benches, type Trial, verdictOn } from "./vectors.ts";

const NONSTOP_LINE = "bf-line-nonstop.cob";

Deno.test("the COBOL for the example order alone is under 600 lines on every family", () => {
  const order = loadForm(new URL("../../forms/example-order.form.json", import.meta.url));
  for (const model of FAMILY_MODELS) {
    const [copybook, subprogram] = exportForms([order], { to: "cobol", model }).files;
    assert.ok((copybook.text + subprogram.text).split("\n").length < 600, model.id);
  }
});

Deno.test("a table's count keeps its name beside a column named count", () => {
  const columns = [{ name: "count", length: 3 }];
  const table = { kind: "table", name: "lines", row: 3, col: 4, rows: 2, columns } as const;
  const [{ text }] = exportForms([{ name: "bin", items: [table] }], { to: "cobol" }).files;
  assert.match(text, /BIN-LINES-COUNT PIC 9\(5\)[^]*BIN-LINES-COUNT-2 PIC X\(3\)/);
});

testWith(["cobc"], "all the COBOL but the NonStop line module is COBOL-85", async () => {
  using folder = new Folder();
  // On a Guru the host edits the form that has a password, and the terminal the others.
  const [model, forms] = [modelNamed("xl-guru"), [TYPED, EVERY_RULE, PAGED, HOSTILE]];
  const { files } = exportForms(forms, { to: "cobol", model, main: true });
  folder.write(files);
  const programs = files.map(({ name }) => name).filter((name) => name.endsWith(".cob"));
  assert.ok(programs.includes("bf-block.cob") && programs.includes("bf-editor.cob"));
  for (const dialect of ["cobol85", "default"]) {
    await folder.run("cobc", `-std=${dialect}`, "-Wall", "-Werror", "-fsyntax-only", ...programs);
  }
});

/** The record has no room for any other value. */
function fitsRecord({ field, text, isValue }: Trial): boolean {
  const format = formatOf(field);
  if (!isValue || !format) return true;
  if (format.kind === "picture") return /^-?[\d.]+$/.test(text);
  return text.length <= (format.kind === "mask" ? format.places.length : format.hasDay ? 10 : 7);
}

testWith(
  TOOLS.cobol,
  "the COBOL reads, edits and judges each entry as the framework does",
  async () => {
    const all = await benches(150);
    using build = new Build("cobol", XTERM, all.map(({ form }) => form));
    build.write(
      all.map(({ form }) => `${form.name}-form.cob`).map((name) => (
        { name, text: build.read(name).replace('"BF-ASK"', '"TRY-FORM"') }
      )),
    );
    build.useMain(Deno.readTextFileSync(fixture("fields.cob")));
    await build.make();
    const trials = all.flatMap(({ trials }, form) => trials.map((trial) => ({ ...trial, form })))
      .filter(fitsRecord);
    const lines = trials.map(({ form, index, isValue, text }) =>
      `${form}${String(index).padStart(2, "0")}${+isValue}${text}\n`
    );
    build.write([{ name: "trials.txt", text: lines.join("") }]);
    const verdicts = (await build.run(`${build.path}/main`)).split("\n");
    assert.ok(trials.length > 3000);
    trials.forEach((trial, i) =>
      assert.equal(
        verdicts[i],
        verdictOn(trial, 80),
        `${JSON.stringify(trial)} gave ${verdicts[i]}`,
      )
    );
  },
);

testWith(TOOLS.cobol, "the COBOL's editor gives only what the operator meant", async (t) => {
  using build = new Build("cobol", XTERM, [SCAN]);
  build.useMain(Deno.readTextFileSync(fixture("scans.cob")));
  await build.make();
  await editorSteps(t, build);
});

const MEMO = `${'"x" '.repeat(45)}end`;

const BILL: Form = {
  name: "bill",
  items: [
    ...column(
      { name: "owed", picture: "ZZ9.9CR", length: 7 },
      { name: "paid", picture: "Z9.99", length: 5 },
      { name: "rate", picture: "9.9", length: 3, repeat: { count: 3 }, initial: ["1.5", "", "4"] },
    ),
    { kind: "field", name: "memo", row: 15, col: 2, length: 400, initial: MEMO },
    {
      kind: "table",
      name: "lines",
      row: 9,
      col: 12,
      rows: 2,
      max: 1200,
      columns: [{ name: "price", length: 8, picture: "Z,ZZ9.99" }],
    },
  ],
};

testWith(
  TOOLS.cobol,
  "a program computes with the record, and points to a table's row",
  async () => {
    using build = new Build("cobol", TANDEM, [BILL]);
    assert.match(build.read("bill.cpy"), /BILL-PAID PIC S9\(2\)V99 /);
    build.useMain(Deno.readTextFileSync(fixture("invoice.cob")));
    await build.make();
    await using host = build.start();
    await showing(host, TANDEM, BILL, "Check the prices");
    const rows = screenOf(host.emulator.snapshot()).slice(1, 11).map((row) => row.trim());
    assert.deepEqual(rows, ["2.5CR", "0.00", "1.5", "", "4.0", "", "", "", "", "Page 2"]);
    for (const action of ["234.5", key("F1")]) act(host.emulator, TANDEM, action);
    assert.deepEqual(await host.ending(), {
      code: 1,
      stderr: `00003   1234.50\n${MEMO}\n` +
        'The style "PROTECTED SPARKLE" has a word that is no look or protection\n',
    });
  },
);

testWith(TOOLS.cobol, "each letter that a form adds is taken and upshifted", async () => {
  const items = column({ name: "name", type: "alpha", upshift: true, pattern: "M[ÄÜ]\\w+" });
  const form = { name: "letters", letters: "äü", items };
  using build = new Build("cobol", XTERM, [form]);
  await build.make();
  const actions = ["méä", key("F1"), key("Home"), "mül’ler", key("F1")];
  assert.equal(await compare(build, form, actions), "key=F1\nname=MÜLLER\n");
});

/** How each procedure takes its parameters: by value, by reference, or as a string and its size. */
const PARAMETERS: Record<string, string> = {
  MYTERM: "r",
  OLDFILENAME_TO_FILENAME_: "rsr",
  FILE_OPEN_: "sr",
  FILE_CLOSE_: "v",
  FILE_GETINFO_: "vr",
  PROCESS_DELAY_: "V",
  SETMODE: "vvvvr",
  WRITEX: "vrv",
  READX: "vrvr",
  WRITEREADX: "vrvvr",
};
const NAME = String.raw`(?!GIVING|ENTER|END-|WHEN|PERFORM|SET |IF )[A-Z][A-Z-]+(?: \(1:[A-Z-]+\))?`;
const ENTER = new RegExp(
  String.raw`ENTER TAL "(\w+)"\s+USING((?:\s+${NAME})+)(?:\s+GIVING (\S+))?`,
  "g",
);

/** The NonStop module in GnuCOBOL's words, passing what NonStop's compiler would. */
function forGnuCobol(source: string): string {
  const pass = (name: string, way: string): string =>
    ({
      v: `BY VALUE ${name}`,
      V: `BY VALUE SIZE 8 ${name}`,
      r: `BY REFERENCE ${name}`,
      s: `BY REFERENCE ${name} BY VALUE ${/:(.*)\)/.exec(name)?.[1] ?? `LENGTH OF ${name}`}`,
    })[way]!;
  return source.replace(ENTER, (_, procedure, list, result = "OMITTED") => {
    const names: string[] = list.match(new RegExp(NAME, "g"));
    const passed = names.map((name, i) => pass(name, PARAMETERS[procedure][i]));
    return [`CALL "${procedure}" USING`, ...passed, `RETURNING ${result}`].join("\n           ");
  })
    .replace('ENTER TAL "ABEND"', "STOP RUN RETURNING 1")
    .replace(/DISPLAY .*/g, "$&\n           UPON SYSERR")
    .replaceAll("NATIVE-2", "BINARY-SHORT").replaceAll("NATIVE-8", "BINARY-DOUBLE");
}

testWith(TOOLS.cobol, "with -DBF_GUARDIAN the line module in C runs on the double", async (t) => {
  using build = new Build("cobol", TANDEM, [EVERY_RULE], `-DBF_GUARDIAN ${GUARDIAN_HEADERS}`);
  await build.run("cc", "-c", fixture("guardian/double.c"));
  await build.make("SOURCES=bf_cobol.c bf_guardian.c", "LDLIBS=double.o");
  await guardianSteps(t, build);
});

testWith(TOOLS.cobol, "the COBOL for NonStop runs on a double of the Guardian calls", async (t) => {
  using build = new Build("cobol", TANDEM, [EVERY_RULE]);
  build.write([{ name: "line.cob", text: forGnuCobol(build.read(NONSTOP_LINE)) }]);
  await build.run("cc", "-c", fixture("guardian/double.c"));
  await build.run("cobc", "-c", "-fstatic-call", "-debug", "line.cob");
  await build.make("OBJECTS=", "LDLIBS=line.o double.o");
  await guardianSteps(t, build);

  await t.step("each COPY of the one source file names a section of the one library", async () => {
    await build.make("short-names");
    const copied = build.read("short/source").match(/(?<=^ +COPY )[^ .\n]+/gm)!;
    const sections = build.read("short/copylib").match(/(?<=^\?SECTION )[\w-]+/gm)!;
    assert.deepEqual(new Set(copied), new Set(sections));
    assert.match(build.read("short/source"), /^\?ANSI\n[^]*ENTER TAL "WRITEREADX"/);
  });
});
