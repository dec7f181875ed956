import assert from "node:assert/strict";
import { once } from "node:events";
import { request } from "node:http";
import { fileURLToPath } from "node:url";
import { inputsOf, layOut } from "../../engine/form/layout.ts";
import { readForm } from "../../engine/form/read.ts";
import type { Answer } from "../../engine/session/terminal.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { serve, type Server } from "../../library/serve/serve.ts";
import { listenWeb } from "../../library/web.ts";
import { relayTo } from "../../library/web_relay.ts";
import { assertAccessible, browserTests } from "../support/browser.ts";
import { signOn } from "./form.ts";
import { button, saved, shows } from "./pages.ts";

const HOST = "127.0.0.1";

/** Each session asks once and hangs up. */
function serveSignOn(answers: Answer[] = []): Promise<Server> {
  const limits = { drainSeconds: 0 };
  return serve({ web: 0, telnet: 0, limits, supervise: false, log() {} }, async (terminal) => {
    answers.push(await terminal.ask(signOn));
  });
}

browserTests("the web terminal", async (step) => {
  const answers: Answer[] = [];
  const server = await serveSignOn(answers);
  const url = `http://${HOST}:${server.ports.web}/`;

  await step("every model can be chosen, and fills in the form", async (page) => {
    await page.goto(url);
    await assertAccessible(page);
    for (const { id } of MODELS) {
      await page.getByLabel("Terminal model").selectOption(id);
      await shows(page.locator(`[data-model="${id}"][data-locked="false"]`), "Note");
      await page.keyboard.type("42\thunter2\thello");
      await shows(page, "hello");
      assert.doesNotMatch(await page.content(), /hunter2/);
      await page.keyboard.press("F1");
      await page.getByText("The host hung up").waitFor();
      assert.deepEqual(answers.pop()?.values, {
        account: "42",
        password: "hunter2",
        note: "hello",
      });
    }
  });

  await step("an on-screen key ends the entry, and Reconnect starts anew", async (page) => {
    await page.goto(`${url}?model=tandem-6530`);
    await shows(page, "Note");
    await button(page, "F5").click();
    await button(page, "Reconnect").waitFor();
    assert.equal(answers.pop()?.key, "F5");
    await assertAccessible(page);
    await page.keyboard.press("Enter");
    await page.getByText("Connected").waitFor();
    await shows(page, "Account");
  }, { colorScheme: "dark" });

  await step("what the application prints is offered as a download", async (page) => {
    await using printing = await serve({ web: 0, supervise: false, log() {} }, async (terminal) => {
      await terminal.ask(signOn, { values: { account: "42" } });
      await terminal.print("Order 7\nCafé");
      await terminal.ask(signOn);
    });
    await page.goto(`http://${HOST}:${printing.ports.web}/`);
    await shows(page, "Note");
    assert.equal(await button(page, "Save printout").count(), 0);
    await page.keyboard.press("F1");
    await button(page, "Save printout").waitFor();
    const { name, bytes } = await saved(button(page, "Save printout"));
    assert.equal(name, "printout.txt");
    assert.match(new TextDecoder().decode(bytes), /^Order 7\r?\nCafé/);
    await button(page, "Save printout").waitFor({ state: "detached" });
  });

  await step("connect shows another's host, and saves its screen as a form", async (page) => {
    const options = { host: HOST, port: 0, model: modelNamed("tandem-6530"), captures: true };
    const relay = await listenWeb(
      options,
      relayTo({ scheme: "telnet", host: HOST, port: server.ports.telnet! }, {
        report: assert.fail,
      }),
    );
    await page.goto(relay.url);
    await shows(page, "Note");
    await button(page, "Save as form…").click();
    await page.getByLabel("Name").fill("rescued");
    await assertAccessible(page);
    const file = await saved(button(page, "Save"));
    relay.close();

    const { form, problems } = readForm(file.bytes);
    assert.equal(file.name, "rescued.form.json");
    assert.deepEqual(problems, []);
    const inputs = inputsOf(layOut(form!)).map(({ row, col, length }) => [row, col, length]);
    assert.deepEqual(inputs, [[4, 17, 6], [6, 17, 12], [8, 17, 20]]);

    await page.locator(".terminal-glass").click();
    await page.keyboard.type("7");
    await page.keyboard.press("F1");
    await page.getByText("The host hung up").waitFor();
    assert.equal(answers.pop()?.values.account, "7");
  });

  await server.close();

  await step("connect says so when the host has stopped serving", async (page) => {
    const faults: string[] = [];
    const board = relayTo(
      { scheme: "telnet", host: HOST, port: server.ports.telnet! },
      { report: (fault) => faults.push(fault) },
    );
    const relay = await listenWeb({ host: HOST, port: 0 }, board);
    await page.goto(relay.url);
    await page.getByText("cannot reach telnet://").waitFor();
    relay.close();
    assert.equal(faults.length, 1);
  });
});

Deno.test("the web line opens a WebSocket only to its own page or a script", async () => {
  const server = await serveSignOn();
  const port = server.ports.web;
  const handshake = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": btoa("sixteen bytes...."),
  };
  const statusOf = (path: string, headers: Record<string, string>): Promise<number | undefined> =>
    new Promise((resolve, reject) => {
      request({ host: HOST, port, path, headers, agent: false })
        .on("response", (response) => resolve(response.resume().statusCode))
        .on("upgrade", (response, socket) => resolve(socket.destroy() && response.statusCode))
        .on("error", reject).end();
    });

  assert.equal(await statusOf("/line", handshake), 101);
  assert.equal(await statusOf("/line", { ...handshake, Origin: `http://${HOST}:${port}` }), 101);
  assert.equal(await statusOf("/line", { ...handshake, Origin: "http://other.example" }), 403);
  assert.equal(await statusOf("/line", { ...handshake, Host: "other.example" }), 403);
  assert.equal(await statusOf("/line?model=vt9000", handshake), 400);
  assert.equal(await statusOf("/line", {}), 426);
  assert.equal(await statusOf("/health", { Host: "balancer.example" }), 200);
  await server.close();
});

Deno.test("the connect command prints the address of a page that offers capture", async () => {
  const server = await serveSignOn();
  const main = fileURLToPath(new URL("../../main.ts", import.meta.url));
  const host = `telnet://${HOST}:${server.ports.telnet}`;
  await using command = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", main, "connect", host, "--model", "prime-pt250"],
    stdout: "piped",
  }).spawn();
  const output = command.stdout.pipeThrough(new TextDecoderStream()).getReader();
  const [url] = /http:\S+/.exec((await output.read()).value ?? "") ?? assert.fail("no address");
  const page = (await (await fetch(url)).text()).replaceAll("&quot;", '"');
  await Promise.all([output.cancel(), server.close()]);
  assert.ok(
    page.includes(
      JSON.stringify({ title: host, model: "prime-pt250", captures: true }).slice(0, -1),
    ),
  );
});

Deno.test("a stopping server lets a web session finish, and takes no other", async () => {
  const answers: Answer[] = [];
  const server = await serveSignOn(answers);
  const url = `http://${HOST}:${server.ports.web}/`;
  const socket = new WebSocket(`ws://${HOST}:${server.ports.web}/line?model=xterm`);
  await once(socket, "message");

  const closed = server.close(60);
  const refusal = await fetch(url);
  assert.deepEqual([refusal.status, await refusal.text()], [503, "the server is stopping"]);
  const terminal = modelNamed("xterm").emulate({ onSend: (bytes) => socket.send(bytes.slice()) });
  terminal.type("7");
  terminal.press("F1");
  await Promise.all([closed, once(socket, "close")]);
  assert.equal(answers[0]?.values.account, "7");
});
