import assert from "node:assert/strict";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { createTerminal, models } from "../../mod.ts";
import { blockform } from "../support/command.ts";

const form = {
  name: "order",
  items: [
    { kind: "text", row: 1, col: 3, text: "Item" },
    { kind: "field", name: "item", row: 1, col: 9, length: 6, type: "numeric", pattern: "1.*" },
    { kind: "field", name: "pin", row: 2, col: 9, length: 6, video: ["invisible"] },
  ],
};
const files = {
  "f.json": form,
  "old.json": { item: "1" },
  "new.json": { item: "100200", pin: "s3cret" },
};
const ON_TANDEM = ["f.json", "--model", "tandem-6530"];

Deno.test("every command that the help lists has help of its own", async () => {
  const names = [...(await blockform(["--help"])).stdout.matchAll(/^ {2}(\w+)/gm)].map(([, name]) =>
    name
  );
  assert.ok(names.length >= 10);
  for (const name of names) {
    const { code, stdout } = await blockform([name, "--help"]);
    assert.deepEqual([code, stdout.startsWith(`Usage: blockform ${name}`)], [0, true], name);
  }
});

Deno.test("a wrong call exits with 2, and says what was meant", async () => {
  const calls = [
    [["compil"], /did you mean "compile"/],
    [["compile", "f.json"], /--model M is required/],
    [["compile", "f.json", "--model", "tandem6530"], /did you mean "tandem-6530"/],
    [["render", ...ON_TANDEM, "--as", "png"], /--as: "png"/],
    [["check", "f.json", "--jsno"], /did you mean "--json"/],
    [["check", "f.json", "-j"], /no flag "-j"/],
  ];
  for (const [args, message] of calls) {
    const { code, stdout, stderr } = await blockform(args, files);
    assert.deepEqual([code, stdout], [2, ""]);
    assert.match(stderr, message);
  }
});

Deno.test("models lists every model", async () => {
  const { stdout } = await blockform(["models"]);
  assert.deepEqual(stdout.trim().split("\n").map((line) => line.split(" ")[0]), models);
});

Deno.test("check goes on past a faulty file, and exits with 1", async () => {
  const { code, stdout, stderr } = await blockform(["check", "none.json", "bad.json", "f.json"], {
    ...files,
    "bad.json": "{",
  });
  assert.equal(code, 1);
  assert.match(stderr, /^none.json: cannot be read: no such file\nbad.json:1: /);
  assert.match(stdout, /^f.json: ok\n {2}tandem-6520 +host: pattern/);
});

Deno.test("check names the item that has no room for its attribute", async () => {
  const tight = { "f.json": { ...form, items: [form.items[0], { ...form.items[1], col: 7 }] } };
  const { code, stdout } = await blockform(["check", ...ON_TANDEM, "--json"], tight);
  const [{ ok, problems: [{ message, edit }] }] = JSON.parse(stdout);
  assert.deepEqual([code, ok, edit], [1, false, { col: 8 }]);
  assert.match(message, /^field "item" at 1,7 needs a free cell before it on tandem-6530/);
});

Deno.test("compile's bytes paint the form, and --since changes it", async () => {
  const terminal = createTerminal("tandem-6530", { mode: "block" });
  for (
    const [flags, row] of [[["--values", "old.json"], "  Item  1"], [[
      "--values",
      "new.json",
      "--since",
      "old.json",
    ], "  Item  100200"]]
  ) {
    terminal.write(toBytes((await blockform(["compile", ...ON_TANDEM, ...flags], files)).bytes));
    assert.equal(screenOf(terminal.snapshot())[0].trimEnd(), row);
  }
});

Deno.test("neither a listing nor a rendering shows an invisible value", async () => {
  for (
    const args of [["compile", "--list"], ["render"], ["render", "--as", "ansi"], [
      "render",
      "--as",
      "svg",
    ]]
  ) {
    const { stdout } = await blockform([...args, ...ON_TANDEM, "--values", "new.json"], files);
    assert.match(stdout, /100200/);
    assert.doesNotMatch(stdout, /s3cret/);
  }
});

Deno.test("a faulty file of values gets all its faults, and no bytes", async () => {
  const values = '{\n"itme": "1",\n"item": 7,\n"pin": "1234567"}';
  const { code, stdout, stderr } = await blockform(
    ["compile", ...ON_TANDEM, "--values", "v.json"],
    { ...files, "v.json": values },
  );
  assert.deepEqual([code, stdout], [1, ""]);
  assert.match(stderr, /^v.json:2: .*"item"\?\nv.json:3: .*not a string.*\nv.json:4: .*holds 6/);
});

Deno.test("drive answers each request, and goes on after a senseless one", async () => {
  const requests = [
    '{"type":"x"}',
    "{",
    '{"open":"att-610"}',
    '{"key":"Hyper"}',
    '{"host":"\\u0100"}',
    '{"host":"hi\\u0007"}',
    '{"show":true}',
  ];
  const { code, stdout } = await blockform(["drive"], {}, requests.join("\r\n"));
  const answers = stdout.trim().split("\n").map((line) => JSON.parse(line));
  assert.equal(code, 0);
  assert.deepEqual(answers.map(({ ok }) => ok), [false, false, true, false, false, true, true]);
  assert.deepEqual([answers[5].bell, answers[6].screen[0].trim(), answers[6].cursor], [true, "hi", [
    1,
    3,
  ]]);
});

Deno.test("drive's open answer has what the terminal says as it is switched on", async () => {
  const { stdout } = await blockform(["drive"], {}, '{"open":"tandem-6530"}');
  assert.equal(JSON.parse(stdout).sent, "\x05\r");
});

Deno.test("a file's values may be padded, and one that its input refuses is a warning", async () => {
  const { code, stderr } = await blockform(["render", ...ON_TANDEM, "--values", "v.json"], {
    ...files,
    "v.json": { item: "abc".padEnd(20) },
  });
  assert.equal(code, 0);
  assert.match(stderr, /^v.json:1: warning: .*"item" must be changed.*only digits\n$/);
});

Deno.test("a file given as the folder to write in is named as the cause", async () => {
  const { code, stderr } = await blockform(["import", "f.json", "--out", "old.json"], files);
  assert.equal(code, 1);
  assert.match(stderr, /a file stands where its folder should be/);
});

Deno.test("check takes a folder, and one faulty form there stops no other", async () => {
  const include = { kind: "include", form: "../order", row: 3, col: 1 };
  const { code, stdout, stderr } = await blockform(["check", "screens"], {
    "screens/order.form.json": form,
    "screens/broken.form.json": "{",
    "screens/sales/page.form.json": { name: "page", items: [include] },
  });
  assert.equal(code, 1);
  assert.match(stderr, /^screens\/broken.form.json:1: the JSON ends too soon/);
  assert.match(stdout, /screens\/sales\/page.form.json: ok[^]*2 of 3 forms are ok\n$/);
});
