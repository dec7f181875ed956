/** A small application, and servers and terminals for it that clean up after themselves. */
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { modelNamed } from "../../engine/terminals/registry.ts";
import type { Application } from "../../engine/session/terminal.ts";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";
import { Wire } from "../../lines/wire.ts";
import { serve, type ServeOptions, type Server } from "../../library/serve/serve.ts";
import { RemoteOperator } from "../../library/remote_operator.ts";
import { type Address, parseAddress } from "../../lines/address.ts";
import type { DialOptions } from "../../lines/dial.ts";
import { testWith } from "../support/programs.ts";
import greeter from "./fixtures/greeter.ts";

export type LogLine = Record<string, unknown>;
export type Operator = RemoteOperator;

/** Generous, as a wait only takes this long when its test is about to fail. */
const PATIENCE = { waitSeconds: 60 };

export const GREETER = pathOf("fixtures/greeter.ts");
export const BLOCKFORM = [Deno.execPath(), "run", "-A", pathOf("../../main.ts")];

export function pathOf(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

export async function until<T>(what: string, value: () => T | Promise<T>): Promise<NonNullable<T>> {
  const deadline = Date.now() + PATIENCE.waitSeconds * 1000;
  for (; Date.now() < deadline; await sleep(10)) {
    const result = await value();
    if (result) return result;
  }
  assert.fail(`gave up waiting for ${what}`);
}

/** Gives a function like `Deno.test`, whose tests all run at once, since they mostly wait. */
export function sideBySide(title: string, programs: readonly string[] = []) {
  const steps: Deno.TestStepDefinition[] = [];
  const unchecked = { sanitizeOps: false, sanitizeResources: false, sanitizeExit: false };
  testWith(programs, title, async (t) => void await Promise.all(steps.map((step) => t.step(step))));
  return (name: string, fn: () => Promise<void>) => steps.push({ name, fn, ...unchecked });
}

export function logged(log: readonly LogLine[], wanted: LogLine): Promise<LogLine> {
  const matches = (line: LogLine) =>
    Object.entries(wanted).every(([key, one]) => line[key] === one);
  return until(`${JSON.stringify(wanted)} in the log`, () => log.find(matches));
}

/** A server in this process, on telnet, that keeps its log. */
export async function served(
  options: ServeOptions = {},
  application: Application = greeter,
): Promise<Server & { log: LogLine[] }> {
  const log: LogLine[] = [];
  const server = await serve({
    telnet: 0,
    supervise: false,
    log: (event, details) => log.push({ event, ...details }),
    ...options,
  }, application);
  return Object.assign(server, { log });
}

export interface Process extends AsyncDisposable {
  readonly child: Deno.ChildProcess;
  readonly output: { stdout: string; stderr: string };
  /** Its exit status, once its output has ended too. */
  readonly exited: Promise<number>;
}

export function spawned([name, ...args]: readonly string[], cwd?: string): Process {
  const child = new Deno.Command(name, {
    args,
    cwd,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  })
    .spawn();
  const output = { stdout: "", stderr: "" };
  const reading = (["stdout", "stderr"] as const).map(async (name) => {
    for await (const text of child[name].pipeThrough(new TextDecoderStream())) output[name] += text;
  });
  let running = true;
  child.status.then(() => running = false);
  const exited = Promise.all(reading).then(async () => (await child.status).code);
  return {
    child,
    output,
    exited,
    async [Symbol.asyncDispose]() {
      if (running) child.kill("SIGKILL");
      await exited;
    },
  };
}

export function logOf({ output }: Process): LogLine[] {
  // Deno may print a notice of its own there, as when it waits for another Deno's lock.
  const lines = output.stderr.split("\n").slice(0, -1).filter((line) => line.startsWith("{"));
  return lines.map((line) => JSON.parse(line));
}

/** The port that a `blockform serve` has bound for a line. */
export async function portOf(server: Process, line: string): Promise<number> {
  const { url } = await until(
    `a ${line} port`,
    () => logOf(server).find((one) => one.event === "listening" && one.line === line),
  );
  return Number(new URL(String(url)).port);
}

export function freePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

export function scratchFolder(): Disposable & { path: string } {
  const path = Deno.makeTempDirSync();
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

export function dialledAt(
  address: string | Address,
  model = "xterm",
  options: DialOptions = {},
): Promise<Operator> {
  const parsed = typeof address === "string" ? parseAddress(address) : address;
  return RemoteOperator.dial(parsed, modelNamed(model), { ...PATIENCE, ...options });
}

export function dialled(port: number | undefined, model = "xterm"): Promise<Operator> {
  return dialledAt(`telnet://127.0.0.1:${port}`, model);
}

/** A terminal on a program's standard input and output. */
export function running(argv: readonly string[], model = "xterm"): Promise<Operator> {
  return dialledAt({ scheme: "program", argv }, model);
}

/** Gives the greeter a name, and sees it come back. */
export async function greet(operator: Operator, name: string, model = "xterm"): Promise<void> {
  await operator.waitFor("Name");
  operator.emulator.type(name);
  press(operator, "F1", model);
  await operator.waitFor(`Hello, ${name}`);
}

export function press(operator: Operator, key: string, model = "xterm"): void {
  operator.emulator.press(modelNamed(model).keyNames?.[key] ?? key);
}

export interface Socket extends Disposable {
  /** All that has come so far. */
  readonly heard: string;
  readonly closed: boolean;
  send(...parts: (number | string)[]): void;
  hear(text: string): Promise<unknown>;
}

export function byteString(...parts: (number | string)[]): string {
  return parts.map((part) => typeof part === "number" ? String.fromCharCode(part) : part).join("");
}

/** A client that knows nothing of telnet. */
export async function socketTo(port: number | undefined): Promise<Socket> {
  const wire = new Wire(await Deno.connect({ hostname: "127.0.0.1", port: port! }), {
    unpaced: true,
  });
  const socket = {
    heard: "",
    closed: false,
    send: (...parts: (number | string)[]) => wire.write(toBytes(byteString(...parts))),
    hear: (text: string) => until(JSON.stringify(text), () => socket.heard.includes(text)),
    [Symbol.dispose]: () => wire.destroy(),
  };
  wire.listen({
    receive: (bytes) => socket.heard += fromBytes(bytes),
    drop: () => socket.closed = true,
  });
  return socket;
}
