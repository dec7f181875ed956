/**
 * What a user of the first release has must keep working. The files in `released/` stand for it,
 * and are never edited: when one of these tests fails, mend the product.
 */
import assert from "node:assert/strict";
import { writeForm } from "../engine/form/write.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import { loadForm } from "../mod.ts";
import { act, type Action, key, showing } from "./export/compare.ts";
import { Build, type Language, TOOLS } from "./export/host.ts";
import { call, emulate, idle, MODELS, work } from "./released/application.ts";
import { testWith } from "./support/programs.ts";

const RELEASED_MODELS = [
  "tandem-6520",
  "tandem-6524",
  "tandem-6530",
  "tandem-ts530",
  "xl-genie",
  "xl-ambassador",
  "xl-guru",
  "prime-pt250",
  "att-610",
  "xterm",
];

const released = (name: string): URL => new URL(`released/${name}`, import.meta.url);
const [SIGN_ON, ORDER] = ["sign-on", "order"].map((name) =>
  loadForm(released(`${name}.form.json`))
);

Deno.test("a released form opens whole, and is saved with nothing lost", () => {
  const saved = JSON.parse(Deno.readTextFileSync(released("order.form.json")));
  assert.deepEqual(ORDER, saved);
  // The size is the default, which a save leaves out.
  assert.deepEqual({ size: saved.size, ...JSON.parse(writeForm(ORDER)) }, saved);
});

Deno.test("a released form in Latin-1, with DOS line ends and any letter case, opens", () => {
  const { keys, items } = loadForm(released("wide-latin1.form.json"));
  assert.deepEqual(keys, [{ key: "F24" }, { key: "Shift+F16", label: "Zurück", cancel: true }]);
  const place = { row: 39, col: 120, length: 5 };
  assert.deepEqual(items, [
    { kind: "field", name: "größe", ...place, type: "numeric", range: { max: 99 } },
  ]);
});

Deno.test("a released application runs on every released model", async () => {
  assert.deepEqual(RELEASED_MODELS.filter((id) => !MODELS.includes(id)), []);
  for (const model of RELEASED_MODELS) {
    assert.deepEqual([model, ...await work(model)], [
      model,
      "cursor 4,3",
      "refused true",
      "F1 york ann",
      "Bolt 17 A1 7+2 true",
      "menu true",
      "bytes true, ended false",
      "locked false",
      "LineDropped",
    ]);
  }
  assert.deepEqual(await idle(), ["TimedOut"]);
});

Deno.test("a released application serves and emulates", async () => {
  assert.deepEqual(await call(), [
    "listening telnet",
    "telnet://127.0.0.1:PORT",
    "sessions 1",
    "closing true",
  ]);
  assert.deepEqual(emulate(), [
    "CUP",
    "bell",
    "unknown",
    "sent a",
    "sent \t",
    "10 by 40, cursor 2,5, footer 0",
    "F16 true, areas true",
  ]);
});

const CALLERS: [Language, file: string, model: string, cflags: string][] = [
  ["c", "caller.c", "tandem-6530", "-DTANDEM -DBLOCK_MODE"],
  ["c", "caller.c", "xterm", ""],
  ["cobol", "caller.cob", "tandem-6530", ""],
  ["cobol", "caller.cob", "xterm", ""],
];

for (const [language, file, id, cflags] of CALLERS) {
  testWith(TOOLS[language], `a released ${language} caller builds and runs on ${id}`, async () => {
    const model = modelNamed(id);
    using build = new Build(language, model, [SIGN_ON, ORDER], cflags);
    build.useMain(Deno.readTextFileSync(released(file)));
    await build.make();
    await using host = build.start();
    const steps: [form: typeof ORDER, shown: string, typed: Action][] = [
      [SIGN_ON, "Who are you?", ""],
      [SIGN_ON, "No such user", "ann"],
      [ORDER, "Order entry", "999999"],
      [ORDER, "No such item", "100200"],
    ];
    for (const [form, shown, typed] of steps) {
      await showing(host, model, form, shown);
      for (const action of [typed, key("F1")]) act(host.emulator, model, action);
    }
    assert.deepEqual(await host.ending(), {
      code: 0,
      stderr: "F1|100200|EA|1,250.50|2026-01-31|R2|ann|1|42|3\n",
    });
  });
}
