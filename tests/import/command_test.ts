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
