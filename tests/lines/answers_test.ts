import assert from "node:assert/strict";
import { join } from "node:path";
import { Answers } from "../../cli/serve_answers.ts";
import { askingForever, loadFolder } from "../../cli/serve_forms.ts";
import { Outlet, streamSink } from "../../library/serve/outlet.ts";
import { testApplication } from "../../mod.ts";
import { form } from "./fixtures/greeter.ts";
import { scratchFolder, until } from "./support.ts";

const namesIn = (file) =>
  Deno.readTextFileSync(file).trim().split("\n").map((line) => JSON.parse(line).values.name);

for (const [model, key] of [["xterm", "F1"], ["tandem-6530", "F4"]]) {
  Deno.test(`${model}: an answer by ${key} that cannot be written stays on the screen`, async () => {
    using folder = scratchFolder();
    const file = join(folder.path, "answers.jsonl");
    Deno.writeTextFileSync(file, '{"values": {"name": "Unended"}}');
    const log = [];
    using answers = await Answers.open({ file, onStdio: false, log: (event) => log.push(event) });
    await using operator = await testApplication(
      askingForever({ formAt: () => form }, answers, () => false),
      { model },
    );
    await operator.type("Ada");
    await operator.press(key);
    assert.deepEqual(namesIn(file), ["Unended", "Ada"]);

    Deno.removeSync(file);
    Deno.mkdirSync(file);
    await operator.type("Grace");
    await operator.press(key);
    assert.match(operator.screen, /Grace[^]*Not saved/);
    assert.deepEqual(log, ["unsaved"]);

    Deno.removeSync(file);
    await operator.press(key);
    assert.deepEqual(namesIn(file), ["Grace"]);
    assert.equal(Deno.statSync(file).mode & 0o777, 0o600);
    assert.doesNotMatch(operator.screen, /Grace|Not saved/);
  });
}

Deno.test("a folder is walked by its keys, and each answer names its form", async () => {
  using folder = scratchFolder();
  const save = (path, text, keys) =>
    Deno.writeTextFileSync(
      join(folder.path, `${path}.form.json`),
      JSON.stringify({ name: "f", items: [{ kind: "text", row: 2, col: 2, text }], keys }),
    );
  Deno.mkdirSync(join(folder.path, "sales"));
  save("menu", "Menu", [{ key: "F1", to: "sales/order" }, { key: "F2", to: "unwritten" }]);
  save("sales/order", "Order", [{ key: "F4", cancel: true, to: "../menu" }]);
  Deno.writeTextFileSync(join(folder.path, "draft.form.json"), "{");
  assert.throws(() => loadFolder(folder.path, "mneu"), /did you mean "menu"/);

  const answers = [];
  const record = ({ form, key }) => void answers.push(`${form} ${key}`);
  const forms = loadFolder(folder.path, join(folder.path, "menu.form.json"));
  await using operator = await testApplication(askingForever(forms, { record }, () => false));
  await operator.press("F1", "F4", "F2");
  assert.match(operator.screen, /Menu[^]*There is no form unwritten/);
  assert.deepEqual(answers, ["menu F1", "sales/order F4", "menu F2"]);
});

Deno.test("a line behind a stalled write can be withdrawn, and half a line spoils no other", async () => {
  const stall = Promise.withResolvers();
  let written = "";
  const turns = [() => stall.promise, () => Promise.reject(new Error("full"))];
  const outlet = new Outlet(streamSink({
    async write(bytes) {
      const count = await turns.shift()?.() ?? bytes.length;
      written += new TextDecoder().decode(bytes.subarray(0, count));
      return count;
    },
  }, 1));
  const patience = new AbortController();
  const [one, two, three] = [
    outlet.put("one", patience.signal),
    outlet.put("two", patience.signal),
    outlet.put("three"),
  ];
  await until("the first write", () => turns.length === 1);
  patience.abort(new Error("too slow"));
  await assert.rejects(two, /too slow/);
  stall.resolve(2);
  await assert.rejects(one, /full/);
  await three;
  assert.equal(written, "on\nthree\n");
});

Deno.test("an answer that still waits when the server stops is logged as unsaved", async () => {
  const [log, write] = [[], Promise.withResolvers()];
  const answers = new Answers({ put: () => write.promise }, (event) => log.push(event));
  const recording = answers.record({}, () => {});
  answers[Symbol.dispose]();
  assert.deepEqual(log, ["unsaved"]);
  write.resolve();
  await recording;
});
