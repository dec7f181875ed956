/** What only the C has: its dialect, its fields' own code, its editor and its Guardian back end. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exportForms } from "../../engine/export/export.ts";
import { KEY_NAMES } from "../../engine/form/schema.ts";
import { variantOf } from "../../engine/terminals/model.ts";
import { loadForm } from "../../mod.ts";
import { testWith } from "../support/programs.ts";
import { editorSteps, SCAN, XTERM } from "./editor_steps.ts";
import { column, EVERY_RULE, FAMILY_MODELS, TANDEM } from "./forms.ts";
import { GUARDIAN_HEADERS, guardianSteps } from "./guardian_steps.ts";
import { Build, C89, fixture, Folder, TOOLS } from "./host.ts";
import { benches, verdictOn } from "./vectors.ts";

const RUNTIME = fileURLToPath(new URL("../../engine/export/c/runtime", import.meta.url));

const linesIn = (text: string): number => text.split("\n").length;

Deno.test("the C for the example order alone is under 500 lines on every family", () => {
  const order = loadForm(new URL("../../forms/example-order.form.json", import.meta.url));
  for (const model of FAMILY_MODELS) {
    const [header, source] = exportForms([order], { to: "c", model }).files;
    assert.ok(linesIn(header.text + source.text) < 500, model.id);
  }
});

Deno.test("a repeated field's copies add no line to the C", () => {
  const [two, twenty] = [2, 20].map((count) => {
    const items = column({ name: "qty", initial: "1", type: "numeric", repeat: { count } });
    const { files } = exportForms([{ name: "list", items }], { to: "c", main: true });
    return files.map(({ text }) => linesIn(text));
  });
  assert.deepEqual(twenty, two);
});

Deno.test("the C has a constant and a name for each key, in the schema's order", () => {
  const [header, source] = ["bf_model.h", "bf_terminal.c"]
    .map((name) => Deno.readTextFileSync(join(RUNTIME, name)));
  const constants = header.match(/(?<=BF_KEY_)\w+/g)!.slice(0, -1);
  assert.deepEqual(constants, KEY_NAMES.map((name) => name.toUpperCase().replace("+", "_")));
  assert.deepEqual(JSON.parse(`[${/names\[\w+\] = \{([^}]*)/.exec(source)![1]}]`), KEY_NAMES);
});

Deno.test("without colour, the C sends none and a program can ask for none", () => {
  const items = column({ name: "a", color: "red" });
  const textFor = (color: boolean): string =>
    exportForms([{ name: "red", items }], { to: "c", model: variantOf(TANDEM, { color }) })
      .files.map(({ text }) => text).join("");
  assert.match(textFor(true), /ESC "-1x"[^]*ESC "`/);
  assert.doesNotMatch(textFor(false), /ESC "(-\dx|`)/);
});

testWith(["cc"], "the runtime's files compile where they lie, as C89 and as C99", async () => {
  using folder = new Folder();
  const sources = [...Deno.readDirSync(RUNTIME)].filter(({ name }) => name.endsWith(".c"))
    .map(({ name }) => join(RUNTIME, name));
  for (const flags of [C89, C89.replace("c89", "c99")]) {
    await folder.run("cc", ...flags.split(" "), GUARDIAN_HEADERS, "-fsyntax-only", ...sources);
  }
});

testWith(TOOLS.c, "the C reads, edits and judges each entry as the framework does", async () => {
  const all = await benches(300);
  const { items } = all[0].form;
  // Nor may a long string be one literal.
  const long = column({ name: "memo", row: 2, length: 700, initial: "é".repeat(600), chars: "aé" });
  using build = new Build("c", XTERM, [...all.map(({ form }) => form), {
    name: "long",
    items: long,
  }]);
  build.useMain(Deno.readTextFileSync(fixture("fields.c")));
  await build.make();
  const trials = all.flatMap(({ trials }, form) => trials.map((trial) => ({ ...trial, form })));
  const lines = trials.map(({ form, index, isValue, text }) =>
    `${form} ${index} ${+isValue}:${text}\n`
  );
  build.write([{ name: "trials.txt", text: lines.join("") }]);
  const verdicts = (await build.run(join(build.path, "main"))).split("\n");
  trials.forEach((trial, i) =>
    assert.equal(verdicts[i], verdictOn(trial, 80), `${JSON.stringify(trial)} gave ${verdicts[i]}`)
  );
  assert.ok(trials.length > 100 * items.length);
});

testWith(TOOLS.c, "the C's editor gives only what the operator meant", async (t) => {
  using build = new Build("c", XTERM, [SCAN]);
  build.useMain(Deno.readTextFileSync(fixture("scans.c")));
  await build.make();
  await editorSteps(t, build);
});

testWith(TOOLS.c, "the C for Guardian runs on a double of its calls", async (t) => {
  using build = new Build("c", TANDEM, [EVERY_RULE], GUARDIAN_HEADERS);
  await build.run("cc", "-c", fixture("guardian/double.c"));
  await build.make("SYSTEM=guardian", "LDLIBS=double.o");
  await guardianSteps(t, build);
  await t.step("the sources compile under names that a Guardian volume can hold", async () => {
    await build.make("short-names");
    const short = join(build.path, "short");
    const names = [...Deno.readDirSync(short)].map(({ name }) => name);
    for (const name of names) {
      assert.match(name, /^[a-z][a-z\d]{0,6}[ch]$/);
      // A Guardian compiler finds `name.h` as `nameh`.
      Deno.renameSync(join(short, name), join(short, name.replace(/.$/, ".$&")));
    }
    Deno.copyFileSync(fixture("guardian/cextdecs.h"), join(build.path, "cextdecs"));
    const sources = names.filter((name) => name.endsWith("c")).map((name) =>
      `short/${name.slice(0, -1)}.c`
    );
    await build.run(
      "cc",
      GUARDIAN_HEADERS,
      "-isystem.",
      "-o",
      "short/main",
      ...sources,
      "double.o",
    );
  });
});
