/** What scanners, pastes and slow lines do to an exported field editor. */
import assert from "node:assert/strict";
import type { Form } from "../../engine/form/schema.ts";
import { screenOf } from "../../engine/screen/snapshot.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { showing } from "./compare.ts";
import { column } from "./forms.ts";
import type { Build } from "./host.ts";

export const XTERM = modelNamed("xterm");

export const SCAN: Form = {
  name: "scan",
  keys: [{ key: "Enter" }, { key: "F1" }, { key: "F4", cancel: true }],
  items: [
    { kind: "text", row: 1, col: 2, text: "Scan" },
    ...column(
      { name: "part", type: "numeric", length: 4, mustFill: true },
      { name: "qty", length: 3, justify: "right", initial: "100", range: { max: 500 } },
      { name: "pin", length: 3, video: ["invisible"] },
    ),
  ],
};

const [ESC, CANCEL] = ["\x1b", "\x1bOS"];

/** Sends each burst once the screen has the text that follows the last. Gives what was saved. */
async function scanning(build: Build, ...turns: [burst: string, shown: string][]): Promise<string> {
  await using host = build.start();
  await showing(host, XTERM, SCAN, "Scan");
  for (const [burst, shown] of turns) {
    host.written = "";
    host.send(burst);
    await showing(host, XTERM, SCAN, shown);
  }
  host.send(CANCEL);
  return (await host.ending()).stderr;
}

/** The build's program is `fixtures/scans.c`, or its like in another language. */
export async function editorSteps(t: Deno.TestContext, build: Build): Promise<void> {
  await t.step("fifty scans in one burst all arrive", async () => {
    const parts = Array.from({ length: 50 }, (_, i) => String(1000 + i));
    const saved = await scanning(build, [parts.map((part) => `${part}\r\n`).join(""), "Saved"]);
    assert.equal(saved, parts.map((part) => `${part}|100|\n`).join(""));
  });
  await t.step("keys struck ahead of a refused entry are dropped", async () => {
    assert.equal(await scanning(build, ["12\r34\r", "needs all 4"]), "");
    assert.equal(await scanning(build, ["0000\r1234\r", "No such part"]), "");
  });
  await t.step("a burst that lost a character does not end the entry", async () => {
    const turns: [string, string][] = [["12x34\r", "only digits"], ["5678\r", "Saved"]];
    assert.equal(await scanning(build, ...turns), "5678|100|\n");
    assert.equal(await scanning(build, ["12\x1d34\r", "cannot be used"]), "");
  });
  await t.step("nothing overflows into the first field", async () => {
    assert.equal(await scanning(build, ["123400177799\r", "3 characters at most"]), "");
  });
  await t.step("typing at the start of a full right-justified value replaces it", async () => {
    assert.equal(await scanning(build, ["123415\r", "Saved"]), "1234|15|\n");
  });
  await t.step("a pasted cell stays in its field, and ends no entry", async () => {
    const paste = `${ESC}[200~1234\t7\r\n77\r9${ESC}[201~`;
    const turns: [string, string][] = [[paste, "no more fields"], ["\r", "Saved"]];
    assert.equal(await scanning(build, ...turns), "1234|7|77\n");
  });
  await t.step("a refused password is emptied", async () => {
    const turns: [string, string][] = [["1234\t999\r", "Wrong pin"], ["77\r", "Saved"]];
    assert.equal(await scanning(build, ...turns), "1234|100|77\n");
  });
  await t.step("a code that the line splits slowly is neither text nor a key", async () => {
    await using host = build.start();
    await showing(host, XTERM, SCAN, "Scan");
    host.send(`1234${ESC}`);
    await host.until(() => assert.match(screenOf(host.emulator.snapshot())[1], /1234/));
    await new Promise((resolve) => setTimeout(resolve, 2000));
    host.send(`OP${ESC}[9;9z${ESC}[P\r${CANCEL}`);
    assert.match((await host.ending()).stderr, /^1234\|1?00\|\n$/);
  });
}
