import assert from "node:assert/strict";
import { testWith } from "../support/programs.ts";
import { behindHaproxy } from "./haproxy.ts";
import { dialled, greet, GREETER, logOf, press, type Process, running, until } from "./support.ts";

const OPERATORS = 8;
const MODELS = ["xterm", "tandem-6530"];

/** One whole session, which fails if any part of it is lost. */
async function work(port: number, model: string): Promise<void> {
  await using operator = await dialled(port, model);
  for (const name of ["Ada", "Grace", "Edith"]) {
    await greet(operator, name, model);
  }
  press(operator, "F4", model);
  await operator.waitForExit();
}

function count(server: Process, event: string): number {
  return logOf(server).filter((line) => line.event === event).length;
}

testWith(
  ["haproxy", "ssh"],
  "behind HAProxy, a process drains under load",
  async (t) => {
    await using site = await behindHaproxy(GREETER);
    const { servers: [one, two], telnet, ssh } = site;

    await t.step("no session is lost", async () => {
      let wanted = true;
      let finished = 0;
      const load = Promise.all(
        Array.from({ length: OPERATORS }, async (_, i) => {
          for (; wanted; finished++) {
            await work(telnet, MODELS[i % MODELS.length]);
          }
        }),
      );
      const during = <T>(step: Promise<T>) => Promise.race([step, load]);
      await during(
        until("load on both", () => Math.min(count(one, "open"), count(two, "open")) > 8),
      );
      one.child.kill("SIGTERM");
      assert.equal(await during(one.exited), 0);
      const before = finished;
      await during(until("more sessions", () => finished > before + 2 * OPERATORS));
      wanted = false;
      await load;

      assert.equal(count(one, "draining"), 1);
      await until(
        "the last log line",
        () => count(one, "close") + count(two, "close") === finished,
      );
      const closes = [one, two].flatMap(logOf).filter(({ event }) => event === "close");
      assert.deepEqual(
        new Set(closes.map(({ reason }) => reason)),
        new Set(["the application ended"]),
      );
    });

    await t.step("ssh reaches the process that is left", async () => {
      const options = ["UserKnownHostsFile=/dev/null", "StrictHostKeyChecking=no", `Port=${ssh}`];
      const flags = options.flatMap((option) => ["-o", option]);
      await using operator = await running(["ssh", "-tt", "-F", "none", ...flags, "127.0.0.1"]);
      await greet(operator, "Ada");
    });
  },
);
