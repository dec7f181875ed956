import assert from "node:assert/strict";
import { mkdtempDisposableSync, readdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { blockform } from "../support/command.ts";
import { STOCK_MAPSET } from "./maps.ts";

Deno.test("import writes each sound screen under a safe name, past faulty ones", async () => {
  using out = mkdtempDisposableSync(join(tmpdir(), "import-"));
  const files = {
    "stock.bms": STOCK_MAPSET,
    "odd.bms": "../UP DFHMDI SIZE=(24,80)\nBAD DFHMDI SIZE=(0,0)",
    "ask.txt": "Name ____",
  };
  const { code, stderr } = await blockform([
    "import",
    "gone",
    ...Object.keys(files),
    "--out",
    out.path,
  ], files);
  assert.equal(code, 1);
  assert.match(
    stderr.replace(/^.*: read as .*\n/gm, ""),
    /^gone: cannot be read.*\nodd\.bms:2: warning: "SIZE.*\nask\.txt: warning: another/,
  );
  assert.deepEqual(
    readdirSync(out.path).sort(),
    ["-UP", "ANSWER", "ASK", "BAD", "ask-2"].map((name) => `${name}.form.json`),
  );
});

Deno.test("import replaces a form only with --force", async () => {
  using out = mkdtempDisposableSync(join(tmpdir(), "import-"));
  const target = join(out.path, "ask.form.json");
  const run = (...flags: string[]) =>
    blockform(["import", "ask.txt", "--out", out.path, ...flags], { "ask.txt": "Name ____" });
  Deno.writeTextFileSync(target, "mine");
  const refused = await run();
  assert.deepEqual([refused.code, Deno.readTextFileSync(target)], [1, "mine"]);
  assert.match(refused.stderr, /--force/);
  const forced = await run("--force");
  assert.deepEqual([forced.code, forced.stdout], [0, `${target}\n`]);
  assert.match(Deno.readTextFileSync(target), /"name": "name"/);
});

Deno.test("import says which format it read, and takes --from and --encoding", async () => {
  using out = mkdtempDisposableSync(join(tmpdir(), "import-"));
  const run = (...flags: string[]) =>
    blockform(["import", "note.txt", "--out", out.path, ...flags], { "note.txt": "Closed today" });
  assert.equal((await run()).code, 1);
  assert.match((await run("--encoding", "cp1084")).stderr, /"cp1084" is unknown; did you mean/);
  const { code, stderr } = await run("--from", "mockup", "--encoding", "Latin-1");
  assert.deepEqual([code, stderr.trim()], [0, "note.txt: read as a text mock-up"]);
});

Deno.test("import --fold writes a shared header once, and never over another", async () => {
  using out = mkdtempDisposableSync(join(tmpdir(), "import-"));
  const read = (name: string) =>
    JSON.parse(Deno.readTextFileSync(join(out.path, `${name}.form.json`)));
  Deno.writeTextFileSync(join(out.path, "header.form.json"), "mine");
  const files = { "a.txt": "ACME    Stock\n\nPart ____", "b.txt": "ACME    Stock\n\nBin __" };
  const args = ["import", "a.txt", "b.txt", "--out", out.path, "--fold", "--force"];
  for (const _run of [1, 2]) assert.equal((await blockform(args, files)).code, 0);
  assert.equal(readdirSync(out.path).length, 4);
  assert.deepEqual(read("b").items[0], { kind: "include", form: "header-2", row: 1, col: 1 });
  assert.deepEqual(read("header-2").items.map(({ text }) => text), ["ACME", "Stock"]);
  assert.equal(Deno.readTextFileSync(join(out.path, "header.form.json")), "mine");
});

Deno.test("import keeps a record's screens linked when it must rename them", async () => {
  using out = mkdtempDisposableSync(join(tmpdir(), "import-"));
  const items = Array.from({ length: 25 }, (_, i) => ` 05 ITEM-${i} PIC X(40).`);
  const record = [" 01 R.", ...items].join("\n");
  await blockform(["import", "r.txt", "r.cpy", "--out", out.path], {
    "r.txt": "A __",
    "r.cpy": record,
  });
  const { keys } = JSON.parse(Deno.readTextFileSync(join(out.path, "R-2.form.json")));
  assert.equal(keys[0].to, "R-2-2");
});
