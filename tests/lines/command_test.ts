import assert from "node:assert/strict";
import { join } from "node:path";
import serveCommand from "../../cli/serve.ts";
import {
  BLOCKFORM,
  dialled,
  freePort,
  greet,
  GREETER,
  logOf,
  pathOf,
  portOf,
  press,
  scratchFolder,
  sideBySide,
  socketTo,
  spawned,
  until,
} from "./support.ts";

const FORM = pathOf("fixtures/greeter.form.json");

/** It stands in a folder that has no copy of the library. */
const SELF_SERVING = `
import { defineForm, serve } from "blockform";
const form = defineForm({ name: "own", items: [{ kind: "text", row: 2, col: 2, text: "My own" }] });
serve({ telnet: 0, ssh: 0, model: "att-610" }, async (terminal) => void await terminal.ask(form));
`;

/** Its exports never come to light, since it waits on its server. */
const UNGUARDED = `
import { serve } from "blockform";
export const authenticate = () => false;
await (await serve({}, () => {})).closed;
`;

const asCommand = sideBySide("blockform serve", ["mkfifo"]);

asCommand("a form's answers are printed, up to the one that SIGTERM waits for", async () => {
  await using server = spawned([...BLOCKFORM, "serve", FORM, "--telnet", "0"]);
  await using operator = await dialled(await portOf(server, "telnet"));
  await operator.waitFor("Name");
  operator.emulator.type("Ada");
  await operator.waitFor("Ada");
  press(operator, "F1");
  await until("an answer", () => server.output.stdout && !operator.screen.includes("Ada"));
  server.child.kill("SIGTERM");
  await until("the drain", () => logOf(server).some(({ event }) => event === "draining"));
  operator.emulator.type("Grace");
  press(operator, "F1");

  assert.equal(await server.exited, 0);
  assert.deepEqual(
    server.output.stdout.trim().split("\n").map((line) => JSON.parse(line)),
    ["Ada", "Grace"].map((name) => ({ key: "F1", values: { name, password: "", greeting: "" } })),
  );
  assert.doesNotMatch(server.output.stderr, /Ada|Grace/);
});

asCommand(
  "a stray rejection and SIGXFSZ are survived, and SIGINT ends sessions at once",
  async () => {
    await using server = spawned([
      ...BLOCKFORM,
      "serve",
      GREETER,
      "--telnet",
      "0",
      "--drain",
      "600",
    ]);
    const port = await portOf(server, "telnet");
    await using operator = await dialled(port);
    await greet(operator, "stray");
    await until("the log line", () => logOf(server).some(({ event }) => event === "uncaught"));
    server.child.kill("SIGXFSZ");
    await greet(operator, "Ada");
    server.child.kill("SIGINT");
    await operator.waitFor("shutting down");
    assert.equal(await server.exited, 0);
    assert.equal(server.output.stdout, `Serving on telnet://127.0.0.1:${port}\n`);
  },
);

asCommand(
  "a module that calls serve gets the library, and the flags' lines for its own",
  async () => {
    using folder = scratchFolder();
    Deno.writeTextFileSync(join(folder.path, "app.ts"), SELF_SERVING);
    await using server = spawned([...BLOCKFORM, "serve", "app.ts", "--telnet", "0"], folder.path);
    await using operator = await dialled(await portOf(server, "telnet"));
    await operator.waitFor("My own");
    assert.equal(logOf(server).filter(({ event }) => event === "listening").length, 1);
  },
);

Deno.test("a faulty call or module is explained without a stack", async () => {
  using folder = scratchFolder();
  const modules = {
    empty: "export {};",
    broken: "let = = 1;",
    failing: "\nthrow Error('no db');",
    unguarded: UNGUARDED,
  };
  for (const [name, text] of Object.entries(modules)) {
    Deno.writeTextFileSync(join(folder.path, `${name}.ts`), text);
  }
  const at = (name: string) => join(folder.path, name);
  const calls: [string[], string, RegExp][] = [
    [[FORM], "UsageError", /name a line/],
    [[FORM, "--serial", "tty"], "UsageError", /needs --model/],
    [[FORM, "--stdio", "--start", "menu"], "UsageError", /--start needs a folder/],
    [[FORM, "--telnet", "0", "--tls-cert", "a", "--tls-key", "b"], "UsageError", /encrypts only/],
    [[FORM, "--stdio", "--answers", at("no/file")], "InputError", /no such folder/],
    [[at("missing.ts"), "--stdio"], "InputError", /missing.ts: cannot be read/],
    [[at("empty.ts"), "--stdio"], "InputError", /empty.ts: there is no application/],
    [[at("broken.ts"), "--stdio"], "InputError", /broken.ts:1/],
    [[at("failing.ts"), "--stdio"], "InputError", /failing.ts:2:\d+: no db/],
  ];
  for (const [args, name, message] of calls) {
    await assert.rejects(serveCommand.run(args), { name, message });
  }
  const server = spawned([...BLOCKFORM, "serve", "unguarded.ts", "--ssh", "0"], folder.path);
  assert.equal(await server.exited, 1);
  assert.match(server.output.stderr, /^unguarded.ts: authenticate is exported, but.*\n$/);
});

asCommand(
  "--watch gives new calls each good edit of a module, its imports and its forms",
  async () => {
    using folder = scratchFolder();
    const save = (name: string, text: string) =>
      Deno.writeTextFileSync(join(folder.path, name), text);
    const formSaying = (text: string) =>
      JSON.stringify({ name: "f", items: [{ kind: "text", row: 2, col: 2, text }] });
    save("f.form.json", formSaying("First form"));
    save("words.ts", 'export const message = "First words";');
    save(
      "app.ts",
      `import { loadForm, serve } from "blockform";
    import { message } from "./words.ts";
    const form = loadForm(new URL("f.form.json", import.meta.url));
    await (await serve({}, (terminal) => terminal.ask(form, { message }))).closed;`,
    );
    const argv = [...BLOCKFORM, "serve", "app.ts", "--telnet", "0", "--watch"];
    await using server = spawned(argv, folder.path);
    const port = await portOf(server, "telnet");
    async function shows(screen: RegExp): Promise<void> {
      await using operator = await dialled(port);
      await operator.waitFor("words");
      assert.match(operator.screen, screen);
    }

    await shows(/First form[^]*First words/);
    save("words.ts", 'export const message = "Second words";');
    await shows(/First form[^]*Second words/);
    save("f.form.json", "{");
    await shows(/First form[^]*Second words/);
    save("f.form.json", formSaying("Second form"));
    await shows(/Second form[^]*Second words/);
    save("words.ts", "let = = 1;");
    await shows(/Second form[^]*Second words/);
    save("words.ts", 'await new Promise(() => {}); export const message = "Never";');
    await shows(/Second form[^]*Second words/);
    save("words.ts", 'export const message = "Third words";');
    await shows(/Second form[^]*Third words/);
    const faults = logOf(server).filter(({ event }) => event === "not-reloaded");
    assert.match(
      faults.map(({ reason }) => reason).join(),
      /f.form.json:1[^]*words.ts:1[^]*still loading/,
    );
  },
);

asCommand("paused readers hold up no caller, nor health, nor SIGTERM", async () => {
  using folder = scratchFolder();
  const [telnet, health] = [freePort(), freePort()];
  const flags = ["--telnet", telnet, "--health", health, "--drain", 0].map(String);
  const serve = [...BLOCKFORM, "serve", FORM, ...flags];
  // The pipe is filled first, and the server holds its only reading end.
  const script = "mkfifo pipe; exec 3<>pipe; dd if=/dev/zero of=pipe oflag=nonblock bs=1024;" +
    'exec "$@" >&3 2>&3';
  await using server = spawned(["sh", "-c", script, "sh", ...serve], folder.path);
  using _first = await until("the server", () => socketTo(telnet).catch(() => undefined));
  await using waiting = await dialled(telnet);
  await waiting.waitFor("Name");
  waiting.emulator.press("F1");
  await until("word of the wait", () => waiting.screen.includes("Not saved yet"));

  await using other = await dialled(telnet);
  await other.waitFor("Name");
  await other.type("Ada");
  assert.equal(other.read("Name"), "Ada");
  assert.equal((await (await fetch(`http://127.0.0.1:${health}/health`)).json()).status, "ok");
  const metrics = await (await fetch(`http://127.0.0.1:${health}/metrics`)).text();
  assert.match(metrics, /event="stalled"} 1/);
  server.child.kill("SIGTERM");
  assert.equal(await server.exited, 0);
});
