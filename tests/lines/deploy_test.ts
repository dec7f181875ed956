import assert from "node:assert/strict";
import { join } from "node:path";
import { testWith } from "../support/programs.ts";
import { BLOCKFORM, dialled, pathOf, scratchFolder, served, spawned, until } from "./support.ts";

testWith(
  ["systemd-analyze"],
  "systemd finds no fault in the unit",
  async () => {
    await using check = spawned([
      "systemd-analyze",
      "verify",
      pathOf("../../deploy/blockform.service"),
    ]);
    assert.equal(await check.exited, 0);
    assert.doesNotMatch(check.output.stderr, /blockform/);
  },
);

Deno.test("the health port counts sessions, events and bytes for Prometheus", async () => {
  await using server = await served({ health: 0, limits: { sessions: 1 } });
  const metrics = async () =>
    (await fetch(`http://127.0.0.1:${server.ports.health}/metrics`)).text();
  await using first = await dialled(server.ports.telnet);
  await first.waitFor("Name");
  await using second = await dialled(server.ports.telnet);
  await second.waitFor("full");
  const lines = (await metrics()).split("\n");
  const expected = [
    "# TYPE blockform_events_total counter",
    'blockform_sessions{line="telnet"} 1',
    'blockform_events_total{event="refused"} 1',
    'blockform_events_total{event="error"} 0',
    `blockform_sent_bytes_total ${first.bytes}`,
  ];
  assert.deepEqual(expected.filter((line) => !lines.includes(line)), []);
  await first.hangUp();
  await until("the count to fall", async () => (await metrics()).includes('{line="telnet"} 0'));
});

Deno.test("init makes an application that passes its test, and overwrites nothing", async () => {
  using folder = scratchFolder();
  assert.equal(await spawned([...BLOCKFORM, "init", "new/book"], folder.path).exited, 0);
  const book = join(folder.path, "new/book");
  await using test = spawned([...BLOCKFORM, "test"], book);
  assert.equal(await test.exited, 0, test.output.stdout + test.output.stderr);
  assert.match(test.output.stdout, /given out only once on tandem-6530/);

  await using again = spawned([...BLOCKFORM, "init", "."], book);
  assert.equal(await again.exited, 1);
  assert.match(again.output.stderr, /README.md: it is there already/);
});
