import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import { LineDropped } from "../../engine/session/terminal.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { Wire } from "../../lines/wire.ts";
import { SLOW_READER } from "../../lines/limits.ts";
import { dial } from "../../lines/dial.ts";
import type { HostLine } from "../../lines/line.ts";
import { IAC, OPTION, WONT } from "../../lines/telnet/codes.ts";
import greeter, { form } from "./fixtures/greeter.ts";
import { byteString, dialled, greet, logged, press, served, sideBySide, until } from "./support.ts";

const NOISE = createHash("shake256", { outputLength: 8192 }).update("seed").digest();

for (const id of ["tandem-6530", "xl-ambassador", "prime-pt250"]) {
  Deno.test(`a ${id} that drops in mid-reply rejects its ask with LineDropped`, async () => {
    const outcome = Promise.withResolvers<unknown>();
    await using server = await served({}, async (terminal) => {
      outcome.resolve(await terminal.ask(form).catch((error) => error));
    });
    const model = modelNamed(id);
    let client: HostLine | undefined = undefined;
    const emulator = model.emulate({
      line: "telnet",
      onSend(bytes) {
        const cut = String.fromCharCode(...bytes).indexOf("lace");
        client?.write(cut < 0 ? bytes : bytes.subarray(0, cut));
        if (cut >= 0) client?.close();
      },
    });
    client = await dial(
      { scheme: "telnet", host: "127.0.0.1", port: server.ports.telnet! },
      model,
      {
        receive: (bytes) => emulator.write(bytes),
        drop() {},
      },
    );
    await until(
      "the form",
      () => emulator.inputAreas().length === 2 && !emulator.snapshot().locked,
    );
    emulator.type("Lovelace");
    emulator.press(model.keyNames?.F1 ?? "F1");
    assert.ok(await outcome.promise instanceof LineDropped);
    await until("the session to end", () => server.sessions === 0);
  });
}

const abused = sideBySide("under abuse");

abused("floods of noise on every model leave another session unharmed", async () => {
  await using server = await served();
  await using operator = await dialled(server.ports.telnet);
  const address = { scheme: "telnet", host: "127.0.0.1", port: server.ports.telnet! } as const;
  const noisy = await Promise.all(
    MODELS.map((model) => dial(address, model, { receive() {}, drop() {} })),
  );
  await until(
    "every session",
    () => server.log.filter((line) => line.model).length > MODELS.length,
  );
  for (const client of noisy) client.write(NOISE);
  for (const name of ["Ada", "Grace", "Edith"]) await greet(operator, name);
  for (const client of noisy) client.close();
  await until("the noisy sessions to end", () => server.sessions === 1);
  await greet(operator, "Mary");
  assert.doesNotMatch(JSON.stringify(server.log), /internal error/);
});

Deno.test("a flood is read no faster than a terminal could send it", async () => {
  const ended = Promise.withResolvers<string>();
  let reads = 0;
  const start = performance.now();
  new Wire({
    read: (buffer) => Promise.resolve(reads++ < 8 ? buffer.length : null),
    write: (bytes) => Promise.resolve(bytes.length),
    close() {},
  }).listen({ receive() {}, drop: ended.resolve });
  await ended.promise;
  // A lower bound, which a busy machine cannot break: 8 KB at 80 KB a second.
  assert.ok(performance.now() - start > 80);
});

abused("a client that never reads is cut off, and another session is unharmed", async () => {
  const wall = {
    name: "wall",
    items: [{ kind: "field", name: "text", row: 1, col: 1, length: 1600, protected: true }],
  } as const;
  let calls = 0;
  await using server = await served({ limits: { queuedBytes: 16_384 } }, async (terminal) => {
    if (calls++ === 0) return await greeter(terminal);
    for (let turn = 0; server.sessions > 1; turn++) {
      await terminal.show(wall, { values: { text: (turn % 2 ? "ab" : "ba").repeat(800) } });
      await nextTurn();
    }
  });
  await using operator = await dialled(server.ports.telnet);
  await operator.waitFor("Name");
  using deaf = await Deno.connect({ hostname: "127.0.0.1", port: server.ports.telnet! });
  await deaf.write(toBytes(byteString(IAC, WONT, OPTION.terminalType)));
  await greet(operator, "Ada");
  await logged(server.log, { event: "close", session: 2, reason: SLOW_READER });
  await greet(operator, "Grace");
});

Deno.test("an exception ends its own session, and its log line holds no password", async () => {
  await using server = await served();
  await using bystander = await dialled(server.ports.telnet);
  await using operator = await dialled(server.ports.telnet);
  await operator.waitFor("Name");
  operator.emulator.type("throw");
  press(operator, "Tab");
  operator.emulator.type("k1ngf15her");
  press(operator, "F1");
  await operator.waitForExit();
  await greet(bystander, "Ada");
  assert.match(JSON.stringify(server.log), /no account has the password/);
  assert.doesNotMatch(JSON.stringify(server.log), /k1ngf15her/);
});
