import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isGenerated } from "../../engine/export/comments.ts";
import { exportForms, TARGETS } from "../../engine/export/export.ts";
import { Names } from "../../engine/export/names.ts";
import type { Form } from "../../engine/form/schema.ts";
import { writeForm } from "../../engine/form/write.ts";
import { MODELS } from "../../engine/terminals/registry.ts";
import { blockform } from "../support/command.ts";
import { testWith } from "../support/programs.ts";
import { column, EVERY_RULE, HOSTILE, PAGED, TANDEM } from "./forms.ts";
import { Build, Folder, LANGUAGES, TOOLS } from "./host.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));

const namesIn = (to: string, model: string, forms = [EVERY_RULE]): string[] =>
  exportForms(forms, { to, model }).files.map(({ name }) => name);

Deno.test("identifiers avoid reserved words, and each other once shortened", () => {
  const names = new Names({ separator: "_", letterCase: "lower", maxLength: 8, reserved: ["INT"] });
  const taken = ["int", "dueDate", "customer-1", "customer-2", "9", "名", "é", "int_2"];
  assert.deepEqual(
    taken.map((name) => names.take(name)),
    ["int_2", "due_date", "customer", "custom_2", "x_9", "x", "e", "int_2_2"],
  );
});

Deno.test("every target gives the same output on every run, and marks each file", () => {
  for (const { id: to } of TARGETS) {
    const run = () => exportForms(structuredClone([EVERY_RULE, HOSTILE]), { to, main: true });
    const { files } = run();
    assert.deepEqual(run().files, files);
    assert.equal(new Set(files.map(({ name }) => name.toLowerCase())).size, files.length);
    for (const { name, text } of files) assert.ok(isGenerated(text), `${to}: ${name}`);
  }
});

Deno.test("C and COBOL are plain ASCII, and COBOL keeps within column 72, on every model", () => {
  for (const model of MODELS.filter(({ driver }) => driver.conversation)) {
    for (const to of LANGUAGES) {
      const { files } = exportForms([HOSTILE, EVERY_RULE], { to, model, main: true });
      for (const { name, text } of files) {
        assert.doesNotMatch(text, /[^\t\n -~]|\b(malloc|undefined)\b/, name);
        if (/\.(cob|cpy)$/.test(name)) assert.doesNotMatch(text, /^(.{73}| {0,5}\S)/m, name);
      }
    }
  }
});

Deno.test("a pattern that no table can hold is named in a warning and in a comment", () => {
  const header = {
    name: "head",
    items: column({ name: "zip", pattern: "[0-9]{5}" }, { name: "twin", pattern: "(.)\\1" }),
  };
  const form: Form = { name: "post", items: [{ kind: "include", form: header, row: 1, col: 1 }] };
  for (const to of [...LANGUAGES, "tal"]) {
    const { files, warnings } = exportForms([form], { to });
    assert.deepEqual(warnings.map(({ item }) => item), [0]);
    assert.match(warnings[0].message, /^field "twin" at 3,12 has a pattern that refers back/);
    assert.match(files[0].text, /Warning: field "twin"/);
  }
});

Deno.test("COBOL warns of a character that its record cannot hold", () => {
  const forms = [{ name: "greek", items: column({ name: "unit", initial: "é Ω" }) }];
  assert.deepEqual(exportForms(forms, { to: "c", model: "xterm" }).warnings, []);
  assert.match(exportForms(forms, { to: "cobol", model: "xterm" }).warnings[0].message, /"Ω"/);
});

Deno.test("a model gets only the support code that it needs", () => {
  const special = (model: string): string[] =>
    namesIn("c", model).filter((name) => /^bf_(block|editor|guardian)\.c/.test(name)).sort();
  assert.deepEqual(special("tandem-6530"), ["bf_block.c", "bf_guardian.c"]);
  assert.deepEqual(special("prime-pt250"), ["bf_block.c"]);
  assert.deepEqual(special("att-610"), ["bf_editor.c"]);
});

Deno.test("a second form adds only its own files", () => {
  const both = [EVERY_RULE, { ...EVERY_RULE, name: "Rules" }];
  const one = namesIn("c", "xterm");
  assert.deepEqual(
    namesIn("c", "xterm", both).filter((name) => !one.includes(name)),
    ["rules_2_form.h", "rules_2_form.c"],
  );
});

Deno.test("an export that cannot be made says why", () => {
  const refuses = (forms: Form[], to: string, model: string, message: RegExp): void =>
    assert.throws(() => exportForms(forms, { to, model }), { name: "InputError", message });
  refuses([EVERY_RULE], "cobal", "xterm", /did you mean "cobol"/);
  refuses([EVERY_RULE, EVERY_RULE], "c", "xterm", /two forms are named "rules"/);
  refuses(
    [{ name: "a", items: column({ name: "b", row: 1, col: 1 }) }],
    "c",
    TANDEM.id,
    /"b" at 1,1/,
  );
  for (const to of ["tal", "scobol"]) {
    refuses([EVERY_RULE], to, "att-610", /does not serve .*choose one of tandem/);
  }
});

for (const language of LANGUAGES) {
  testWith(TOOLS[language], `${language} builds whatever the forms are named`, async () => {
    const items = column({ name: "if" }, { name: "value" }, { name: "h", protected: true });
    const forms = ["main", "bf", "cob", "end", "high", "1"].map((name) => ({ name, items }));
    using build = new Build(language, TANDEM, [{ name: "string", items: [] }, ...forms]);
    await build.make();
    assert.ok(existsSync(join(build.path, "main")));
  });
}

Deno.test("the TypeScript module is the same form, and types its values", async () => {
  using folder = new Folder();
  const { files } = exportForms([EVERY_RULE, HOSTILE, PAGED], { to: "typescript", main: true });
  // Checking the rest of the library too would take several times as long.
  const library = ["define", "terminal"].map((name) =>
    `export * from "${new URL(`../../engine/session/${name}.ts`, import.meta.url)}";`
  );
  folder.write([{ name: "library.ts", text: library.join("\n") }]);
  const use = `
    import type { Terminal } from "blockform";
    import { rulesForm } from "./${files[0].name}";
    import hostile from "./${files[1].name}";
    import paged from "./${files[2].name}";
    import "./main.ts";
    export async function ask(terminal: Terminal): Promise<string[]> {
      const { values } = await terminal.ask(rulesForm);
      // @ts-expect-error: there is no such field
      values.itme;
      const { lines } = (await terminal.ask(paged)).values;
      return [values.item, ...values.qty, lines[0].price];
    }
    console.log(JSON.stringify([rulesForm, hostile]));`;
  folder.write([...files, { name: "use.ts", text: use }].map(({ name, text }) => (
    { name, text: text.replace('"blockform"', '"./library.ts"') }
  )));
  const config = `--config=${join(ROOT, "deno.json")}`;
  const forms = JSON.parse(await folder.run(Deno.execPath(), "run", "--check", config, "use.ts"));
  assert.deepEqual(forms.map(writeForm), [EVERY_RULE, HOSTILE].map(writeForm));
});

Deno.test("--check fails once the folder is out of date, and no file of the user's is lost", async () => {
  using folder = new Folder();
  const run = async (...flags: string[]): Promise<string> => {
    const args = ["run", "-A", join(ROOT, "main.ts"), "export", join(folder.path, "a.form.json")];
    args.push("--to", "c", "--model", "xterm", "--main", "--out", folder.path, ...flags);
    const { code, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).output();
    return `${code} ${new TextDecoder().decode(stderr)}`;
  };
  const save = (name: string): void =>
    folder.write([{
      name: "a.form.json",
      text: writeForm({ name: "a", items: column({ name }) }),
    }]);
  save("first");
  folder.write([{ name: "main.c", text: "mine" }]);
  assert.match(await run(), /^0 .*main\.c: warning: .* it is now .*main\.c\.orig/);
  assert.equal(Deno.readTextFileSync(join(folder.path, "main.c.orig")), "mine");
  assert.equal(await run("--check"), "0 ");
  save("second");
  assert.match(await run("--check"), /^1 .*a_form\.h: is out of date/);
  assert.match(Deno.readTextFileSync(join(folder.path, "a_form.h")), /first/);
});

Deno.test("a folder's forms are all exported, and a faulty one stops no other", async () => {
  using folder = new Folder();
  const formNamed = (name: string): string =>
    writeForm({ name, items: column({ name: "a", color: "red" }) });
  Deno.mkdirSync(join(folder.path, "sales"));
  folder.write([
    { name: "broken.form.json", text: "{" },
    { name: "order.form.json", text: formNamed("order") },
    { name: "sales/order.form.json", text: formNamed("order") },
    { name: "sales/quote.form.json", text: formNamed("quote") },
  ]);
  const out = join(folder.path, "host");
  const { code, stdout, stderr } = await blockform([
    "export",
    folder.path,
    "--to",
    "c",
    "--no-color",
    "--out",
    out,
  ]);
  assert.deepEqual([code, stdout.match(/(?<!bf)_form\.c/g)?.length], [1, 2]);
  assert.match(
    stderr,
    /broken.form.json: was left out[^]*sales.order.form.json: two forms are named/,
  );
  assert.doesNotMatch(folder.read("host/quote_form.c"), /ESC "-1x"/);
});
