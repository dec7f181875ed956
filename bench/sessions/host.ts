/**
 * The process under load: an order form on the `serve` of the module that its argument names or,
 * with no argument, a bare echo server. It prints its port, and then its `Usage` for each line on
 * standard input.
 */
import process from "node:process";
import { createInterface } from "node:readline";
import type { Form, Item } from "../../engine/form/schema.ts";
import type { Terminal } from "../../engine/session/terminal.ts";

export interface Usage {
  /** Resident bytes, as they stand. */
  readonly resident: number;
  /** The most that they have been. */
  readonly peakResident: number;
  /** Bytes of objects and buffers that survive a full collection. */
  readonly live: number;
  readonly cpuMs: number;
  readonly connections: number;
}

const SAMPLE_MS = 50;

const HEADER = ["Customer", "Reference", "Street", "Town"];
const COLUMNS = ["Item", "Quantity", "Price", "Amount"];

/** 37 fields, 9 of them the host's. */
const ORDER: Form = {
  name: "order",
  keys: [{ key: "F1", label: "Save" }, { key: "F4", label: "Cancel", cancel: true }],
  items: [
    { kind: "box", row: 2, col: 2, rows: 6, cols: 76 },
    ...HEADER.flatMap((text, i): Item[] => [
      { kind: "text", row: 3 + i, col: 5, text },
      { kind: "field", name: text, row: 3 + i, col: 18, length: 30, video: ["underline"] },
    ]),
    ...COLUMNS.flatMap((text, i): Item[] => [
      { kind: "text", row: 9, col: 5 + 18 * i, text },
      {
        kind: "field",
        name: text,
        row: 10,
        col: 5 + 18 * i,
        length: 10,
        repeat: { count: 8 },
        ...text === "Amount" ? { protected: true } : { type: "decimal", video: ["underline"] },
      },
    ]),
    { kind: "field", name: "Status", row: 20, col: 5, length: 40, protected: true },
  ],
};

async function takeOrders(terminal: Terminal): Promise<void> {
  for (let Status = "Ready";;) {
    const { values } = await terminal.ask(ORDER, { values: { Status } });
    Status = `Saved for ${values.Customer}`;
  }
}

function startEcho(): { port: number; connections(): number } {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0, tcpBacklog: 4096 });
  let connections = 0;
  async function echo(conn: Deno.TcpConn): Promise<void> {
    connections++;
    conn.setNoDelay(true);
    const buffer = new Uint8Array(1024);
    for (let count; (count = await conn.read(buffer).catch(() => null)) !== null;) {
      await conn.write(buffer.subarray(0, count)).catch(() => {});
    }
    conn.close();
    connections--;
  }
  (async () => {
    for await (const conn of listener) echo(conn);
  })();
  return { port: listener.addr.port, connections: () => connections };
}

async function startServe(module: string): Promise<ReturnType<typeof startEcho>> {
  const { serve }: typeof import("../../mod.ts") = await import(module);
  const server = await serve({ telnet: 0 }, takeOrders);
  return { port: server.ports.telnet!, connections: () => server.sessions };
}

/** Buffers that one collection finds dead are only counted as freed by the next. */
function collectGarbage(): void {
  const { gc } = globalThis as unknown as { gc(): void };
  gc();
  gc();
}

// The system's own high-water mark is inherited from the parent, which holds the load generator.
let peakResident = 0;
setInterval(() => peakResident = Math.max(peakResident, Deno.memoryUsage().rss), SAMPLE_MS);

const host = Deno.args[0] ? await startServe(Deno.args[0]) : startEcho();
console.log(host.port);
for await (const request of createInterface({ input: process.stdin })) {
  const resident = Deno.memoryUsage().rss;
  const { user, system } = process.cpuUsage();
  if (request === "collect") collectGarbage();
  const { heapUsed, external } = Deno.memoryUsage();
  const usage: Usage = {
    resident,
    peakResident: Math.max(peakResident, resident),
    live: heapUsed + external,
    cpuMs: (user + system) / 1000,
    connections: host.connections(),
  };
  console.log(JSON.stringify(usage));
}
Deno.exit();
