import assert from "node:assert/strict";
import { join } from "node:path";
import { BLOCKFORM, scratchFolder, spawned } from "../lines/support.ts";
import { ROOT } from "../support/command.ts";

/** A block of code, its language, and the paragraph before it. */
const BLOCK = /((?:[^`\n].*\n|`[^`].*\n)*)\n```(\w+)\n([^]*?)```/g;

const wordsOf = (text: string): string => text.trim().replace(/\s+/g, " ");

Deno.test("the guide's screens go in, are changed, and come out as it says", async () => {
  using folder = scratchFolder();
  const page = Deno.readTextFileSync(join(ROOT, "docs/migrating.md"));
  const languages = new Set();
  for (const [, before, language, code] of page.matchAll(BLOCK)) {
    const file = join(folder.path, /`([\w/-]+\.[\w.]+)`/.exec(before)?.[1] ?? "");
    languages.add(language);
    if (language === "sh") {
      for (const line of code.trim().split("\n")) {
        await using command = spawned([...BLOCKFORM, ...line.split(" ").slice(1)], folder.path);
        assert.equal(await command.exited, 0, `${line}\n${command.output.stderr}`);
      }
    } else if (language === "json") {
      const edited = Deno.readTextFileSync(file).replace(/"range": \{.*?\}/, code.trim());
      Deno.writeTextFileSync(file, edited);
    } else if (language === "text") {
      assert.ok(wordsOf(Deno.readTextFileSync(file)).includes(wordsOf(code)), code);
    } else {
      Deno.writeTextFileSync(file, code);
    }
  }
  assert.deepEqual(languages, new Set(["cobol", "sh", "json", "text", "hlasm"]));
});
