/** What only the C has: its dialect, its fields' own code, its editor and its Guardian back end. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { exportForms } from "../../engine/export/export.ts";
import { type Form, KEY_NAMES } from "../../engine/form/schema.ts";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { variantOf } from "../../engine/terminals/model.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { loadForm } from "../../mod.ts";
import { testWith } from "../support/programs.ts";
import { act, compare, key, showing } from "./compare.ts";
import { column, EVERY_RULE, FAMILY_MODELS, TANDEM } from "./forms.ts";
import { Build, C89, fixture, Folder, type Host, RETRIED_ERRORS, TOOLS } from "./host.ts";
import { benches, verdictOn } from "./vectors.ts";

const XTERM = modelNamed("xterm");
const RUNTIME = fileURLToPath(new URL("../../engine/export/c/runtime", import.meta.url));
const GUARDIAN_HEADERS = `-isystem${fixture("guardian")}`;
const SAVE = key("F1");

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

const SCAN: Form = {
  name: "scan",
  keys: [{ key: "Enter" }, { key: "F1" }, { key: "F4", cancel: true }],
  items: [
    { kind: "text", row: 1, col: 2, text: "Scan" },
    ...column(
      { name: "part", type: "numeric", length: 4, mustFill: true },
      { name: "qty", length: 3, justify: "right", initial: "100", range: { max: 500 } },
      { name: "pin", length: 3, video: ["invisible"] },
    ),
  ],
};

const [ESC, CANCEL] = ["\x1b", "\x1bOS"];

/** Sends each burst once the screen has the text that follows the last. Gives what was saved. */
async function scanning(build: Build, ...turns: [burst: string, shown: string][]): Promise<string> {
  await using host = build.start();
  await showing(host, XTERM, SCAN, "Scan");
  for (const [burst, shown] of turns) {
    host.written = "";
    host.send(burst);
    await showing(host, XTERM, SCAN, shown);
  }
  host.send(CANCEL);
  return (await host.ending()).stderr;
}

testWith(TOOLS.c, "the C's editor gives only what the operator meant", async (t) => {
  using build = new Build("c", XTERM, [SCAN]);
  build.useMain(Deno.readTextFileSync(fixture("scans.c")));
  await build.make();

  await t.step("fifty scans in one burst all arrive", async () => {
    const parts = Array.from({ length: 50 }, (_, i) => String(1000 + i));
    const saved = await scanning(build, [parts.map((part) => `${part}\r\n`).join(""), "Saved"]);
    assert.equal(saved, parts.map((part) => `${part}|100|\n`).join(""));
  });
  await t.step("keys struck ahead of a refused entry are dropped", async () => {
    assert.equal(await scanning(build, ["12\r34\r", "needs all 4"]), "");
    assert.equal(await scanning(build, ["0000\r1234\r", "No such part"]), "");
  });
  await t.step("a burst that lost a character does not end the entry", async () => {
    const turns: [string, string][] = [["12x34\r", "only digits"], ["5678\r", "Saved"]];
    assert.equal(await scanning(build, ...turns), "5678|100|\n");
    assert.equal(await scanning(build, ["12\x1d34\r", "cannot be used"]), "");
  });
  await t.step("nothing overflows into the first field", async () => {
    assert.equal(await scanning(build, ["123400177799\r", "3 characters at most"]), "");
  });
  await t.step("typing at the start of a full right-justified value replaces it", async () => {
    assert.equal(await scanning(build, ["123415\r", "Saved"]), "1234|15|\n");
  });
  await t.step("a pasted cell stays in its field, and ends no entry", async () => {
    const paste = `${ESC}[200~1234\t7\r\n77\r9${ESC}[201~`;
    const turns: [string, string][] = [[paste, "no more fields"], ["\r", "Saved"]];
    assert.equal(await scanning(build, ...turns), "1234|7|77\n");
  });
  await t.step("a refused password is emptied", async () => {
    const turns: [string, string][] = [["1234\t999\r", "Wrong pin"], ["77\r", "Saved"]];
    assert.equal(await scanning(build, ...turns), "1234|100|77\n");
  });
  await t.step("a code that the line splits slowly is neither text nor a key", async () => {
    await using host = build.start();
    await showing(host, XTERM, SCAN, "Scan");
    host.send(`1234${ESC}`);
    await host.until(() => assert.match(screenOf(host.emulator.snapshot())[1], /1234/));
    await new Promise((resolve) => setTimeout(resolve, 2000));
    host.send(`OP${ESC}[9;9z${ESC}[P\r${CANCEL}`);
    assert.match((await host.ending()).stderr, /^1234\|1?00\|\n$/);
  });
});

testWith(TOOLS.c, "the C for Guardian runs on a double of its calls", async (t) => {
  using build = new Build("c", TANDEM, [EVERY_RULE], GUARDIAN_HEADERS);
  await build.run("cc", "-c", fixture("guardian/double.c"));
  await build.make("SYSTEM=guardian", "LDLIBS=double.o");
  const log = (): string => build.read("guardian.log").replaceAll("\n", " ");
  /** Each read that is tried again unlocks the keyboard once more. */
  const pressing = async (host: Host, unlocks = 1): Promise<void> => {
    await host.until(() => assert.equal(host.written.split(`${ESC}b`).length - 1, unlocks));
    assert.match(screenOf(host.emulator.snapshot())[1], /^ \| {2}Item {32}\|/);
    for (const action of ["1234", SAVE]) act(host.emulator, TANDEM, action);
  };

  await t.step("it takes BREAK and block mode, and gives them back", async () => {
    await compare(build, EVERY_RULE, [SAVE, "1234", SAVE]);
    assert.match(
      log(),
      /^FILE_OPEN_ \S+ SETMODE 11,0 SETMODE 8,1 ((WRITEX )+READX WRITEREADX ){2}(WRITEX )*SETMODE 8,0 SETMODE 11,1234 FILE_CLOSE_ $/,
    );
  });
  await t.step("each error that may pass is tried again, and the entry is whole", async () => {
    for (const errors of Map.groupBy(RETRIED_ERRORS, (_, i) => Math.floor(i / 4)).values()) {
      const faults = (call: string, mark = ""): string[] =>
        errors.map((one) => `${call}:${one}${mark}`);
      const all = [
        "WRITEX:0",
        "WRITEX:0",
        ...faults("WRITEX", "!"),
        ...faults("READX"),
        ...faults("WRITEREADX", "!"),
      ];
      build.env = { GUARDIAN_ERRORS: all.join() };
      await using host = build.start();
      await pressing(host, 1 + errors.length);
      assert.match((await host.ending()).stderr, /^key=F1\nitem=1234\n[^]*clerk= {2}Ann\n/);
      assert.equal(log().match(/ error \d+ PROCESS_DELAY_/g)?.length, 3 * errors.length);
    }
  });
  await t.step("a key that BREAK swallowed can be pressed again, however often", async () => {
    build.env = { GUARDIAN_ERRORS: ["READX:111!", ...Array(20).fill("READX:110")].join() };
    await using host = build.start();
    await pressing(host);
    await host.until(() => assert.equal(host.written.split(`${ESC}b`).length - 1, 1 + 21));
    act(host.emulator, TANDEM, SAVE);
    assert.match((await host.ending()).stderr, /^key=F1\nitem=1234\n/);
  });
  await t.step("an error that does not pass drops the line", async () => {
    build.env = { GUARDIAN_ERRORS: Array(9).fill("WRITEREADX:201").join() };
    await using host = build.start();
    await pressing(host);
    assert.deepEqual(await host.ending(), {
      code: 1,
      stderr: "the line to the terminal dropped\n",
    });
    assert.match(log(), /SETMODE 8,0 SETMODE 11,1234 FILE_CLOSE_ $/);
  });
  await t.step("the sources compile under names that a Guardian volume can hold", async () => {
    await build.make("short-names");
    const short = join(build.path, "short");
    const names = [...Deno.readDirSync(short)].map(({ name }) => name);
    for (const name of names) {
      assert.match(name, /^[a-z][a-z\d]{0,6}[ch]$/);
      // A Guardian compiler finds `name.h` as `nameh`.
      Deno.renameSync(join(short, name), join(short, name.replace(/.$/, ".$&")));
    }
    const sources = names.filter((name) => name.endsWith("c")).map((name) =>
      `short/${name.slice(0, -1)}.c`
    );
    await build.run(
      "cc",
      GUARDIAN_HEADERS,
      "-DBF_ON_guardian",
      "-o",
      "short/main",
      ...sources,
      "double.o",
    );
  });
});
