import assert from "node:assert/strict";
import { Driving } from "../../cli/driving.ts";
import { connect } from "../../mod.ts";
import visitorsBook from "../../starter/app.ts";
import { pathOf, served } from "./support.ts";

Deno.test("the scripts of the guide work on the application that init makes", async () => {
  await using server = await served({}, visitorsBook);
  const page = Deno.readTextFileSync(pathOf("../../docs/drive.md"))
    .replaceAll(":2323", `:${server.ports.telnet}`);
  const example = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)[1];

  const printed = [];
  const body = example("ts").replace('import { connect } from "blockform";', "");
  const source = `export default async (connect, console) => { ${body} };`;
  const { default: script } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  await script(connect, { log: (value) => printed.push(value) });

  const driving = new Driving();
  for (const request of example("jsonl").trim().split("\n")) {
    const { ok, error, value } = await driving.answer(request);
    assert.ok(ok, error);
    if (value) printed.push(value);
  }
  driving.close();
  assert.deepEqual(printed, ["Ada", "Grace"]);
});
