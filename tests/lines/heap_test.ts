import assert from "node:assert/strict";

/** Lets go of 60 MB that had grown old, and says whether it was collected within so many waits. */
const PROGRAM = `
  import { trimHeap } from ${JSON.stringify(import.meta.resolve("../../library/serve/heap.ts"))};
  const megabytes = () => Deno.memoryUsage().heapUsed / 2 ** 20;
  globalThis.held = Array.from({ length: 1_000_000 }, (_, i) => ({ i, a: i, b: i, c: i, d: i }));
  gc();
  globalThis.held = undefined;
  const [sessions, waits] = Deno.args.map(Number);
  const stop = trimHeap(() => sessions);
  for (let i = 0; i < waits && megabytes() > 30; i++) await new Promise((go) => setTimeout(go, 50));
  stop();
  console.log(megabytes() > 30 ? "kept" : "collected");
`;

async function garbageAfter(sessions: number, waits: number) {
  const args = ["eval", "--v8-flags=--expose-gc,--no-memory-reducer", PROGRAM];
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: [...args, String(sessions), String(waits)],
    stderr: "inherit",
  }).output();
  return new TextDecoder().decode(stdout).trim();
}

Deno.test("a server with many sessions has its old garbage collected", async () => {
  assert.equal(await garbageAfter(1000, 600), "collected");
});

Deno.test("a server with few sessions leaves the heap to V8", async () => {
  assert.equal(await garbageAfter(10, 6), "kept");
});
