import assert from "node:assert/strict";
import { connect } from "../../mod.ts";
import visitorsBook from "../../starter/app.ts";
import { BLOCKFORM, pathOf, served, spawned } from "./support.ts";

Deno.test("the scripts of the guide work on the application that init makes", async () => {
  await using server = await served({}, visitorsBook);
  const page = Deno.readTextFileSync(pathOf("../../docs/scripting.md"))
    .replaceAll(":2323", `:${server.ports.telnet}`);
  const example = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)[1];

  let printed = "";
  const body = example("ts").replace('import { connect } from "blockform";', "");
  const source = `export default async (connect, console) => { ${body} };`;
  const { default: script } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  await script(connect, { log: (line) => printed += `${line}\n` });
  assert.equal(printed, example("text"));

  const command = example("sh").replace("blockform", '"$@"');
  await using shell = spawned(["sh", "-c", command, "sh", ...BLOCKFORM]);
  assert.equal(await shell.exited, 0);
  const answers = shell.output.stdout.trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(answers.map(({ ok, error }) => error ?? ok), [true, true, true]);
  assert.equal(answers[1].value, "Edith");
});
