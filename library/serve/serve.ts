/** Runs an application for every terminal that calls. */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../engine/errors.ts";
import { messagesWith } from "../../engine/session/messages.ts";
import type { Application } from "../../engine/session/terminal.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import type { Log } from "../../lines/line.ts";
import { serveStdio } from "../../lines/stdio.ts";
import { type Opened, openListeners } from "./listeners.ts";
import { holdAside, logToStandardError } from "./log.ts";
import {
  checkOptions,
  hasListener,
  limitsOf,
  type PortName,
  type ServeOptions,
  traitsOf,
} from "./options.ts";
import { superviseProcess } from "./process.ts";
import { Board } from "./switchboard.ts";

export type { ServeOptions } from "./options.ts";
export type { Credentials } from "../../lines/ssh/credentials.ts";

export interface Server {
  /** The ports that were bound, which is how to learn what port 0 became. */
  readonly ports: Readonly<Partial<Record<PortName, number>>>;
  /** `telnet://127.0.0.1:2323`, and so on for each listener. */
  readonly urls: readonly string[];
  /** How many sessions are up. */
  readonly sessions: number;
  /** Whether it has been told to close. An application's loop can end early on this. */
  readonly closing: boolean;
  /** Takes no more calls, and ends the sessions still up after `seconds`; default: `drainSeconds`. */
  close(seconds?: number): Promise<void>;
  /** Resolves when all has ended: by `close`, by a signal, or with the only session, on stdio. */
  readonly closed: Promise<void>;
  /** Closes at once. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** A server as the command line has it. */
export interface StartedServer extends Server {
  /** Writes to its log, and counts the event in its metrics. */
  readonly report: Log;
}

type Serve = (options: ServeOptions, application: Application) => Promise<Server>;

/**
 * How long calls are still taken once the health route says "draining". A call that a balancer
 * sends just as the port closes is reset, and past retrying, so the balancer must stop first.
 */
const NOTICE_MS = 3000;
/** How long sessions get to put their terminals back, once their time to finish is up. */
const FAREWELL_MS = 2000;
const POLL_MS = 10;
/** The ports on which `authenticate` is never asked. */
const UNGUARDED: readonly string[] = ["telnet", "telnets", "web"];

let interceptor: Serve | undefined;

/** Resolves once every line listens. The server runs on whether or not that is awaited. */
export function serve(options: ServeOptions, application: Application): Promise<Server> {
  return (interceptor ?? startServer)(options, application);
}

/** Lets the command line lay its flags over the options of a module that calls `serve` itself. */
export function interceptServe(handler: Serve): void {
  interceptor = handler;
}

export async function startServer(
  options: ServeOptions,
  application: Application,
): Promise<StartedServer> {
  checkOptions(options);
  if (typeof application !== "function") {
    throw new InputError("serve needs an application; write serve(options, async (terminal) => …)");
  }
  const server = new RunningServer(options, application);
  try {
    await server.open();
    return server;
  } catch (error) {
    await server.close(0);
    throw error;
  }
}

class RunningServer implements StartedServer {
  readonly report: Log;
  readonly #options: ServeOptions;
  readonly #board: Board;
  readonly #listeners: Opened[] = [];
  readonly #closed = Promise.withResolvers<void>();
  #unsupervise: (() => void) | undefined;
  /** When the sessions' time to finish is up. */
  #deadline: number | undefined;

  constructor(options: ServeOptions, application: Application) {
    const { log = logToStandardError, compress } = options;
    const messages = messagesWith(options.messages);
    const traits = traitsOf(options);
    this.#options = options;
    this.#board = new Board({
      application,
      limits: limitsOf(options),
      log,
      compress,
      traits,
      messages,
    });
    this.report = this.#board.log;
  }

  get ports(): Server["ports"] {
    const bound = this.#listeners.filter(({ listener }) => listener.port !== undefined);
    return Object.fromEntries(bound.map(({ name, listener }) => [name, listener.port]));
  }

  get urls(): string[] {
    return this.#listeners.map(({ listener }) => listener.url);
  }

  get sessions(): number {
    return this.#board.sessions;
  }

  get closing(): boolean {
    return this.#deadline !== undefined;
  }

  get closed(): Promise<void> {
    return this.#closed.promise;
  }

  async open(): Promise<void> {
    const options = this.#options;
    const board = this.#board;
    const model = options.model === undefined ? undefined : modelNamed(options.model);
    for await (const opened of openListeners(options, model, board)) this.#listeners.push(opened);
    // One user's own program is expected to end when told, as any other in a shell does.
    const alone = !hasListener(options);
    if (options.supervise !== false) {
      this.#unsupervise = superviseProcess({
        onStdio: options.stdio === true,
        log: board.log,
        close: (seconds) => this.close(alone ? 0 : seconds),
      });
    }
    for (const { name, listener } of this.#listeners) {
      board.log("listening", { line: name, url: listener.url });
    }
    const unasked = this.#listeners.filter(({ name }) => UNGUARDED.includes(name));
    if (options.authenticate && unasked.length > 0) {
      board.log("unguarded", { lines: unasked.map(({ name }) => name) });
    }
    if (!options.stdio) return;
    serveStdio({ model, onExit: () => board.stopAll(), holdLog: holdAside }, board).then(() => {
      if (alone) this.close();
    });
  }

  close(seconds = limitsOf(this.#options).drainSeconds): Promise<void> {
    const first = !this.closing;
    this.#deadline = Math.min(this.#deadline ?? Infinity, performance.now() + seconds * 1000);
    if (first) this.#closed.resolve(this.#shutDown(seconds));
    return this.closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close(0);
  }

  async #shutDown(seconds: number): Promise<void> {
    const board = this.#board;
    const health = this.#listeners.find(({ name }) => name === "health")?.listener;
    const lines = this.#listeners.map(({ listener }) => listener).filter((one) => one !== health);
    const overdue = () => performance.now() >= this.#deadline!;

    board.markDraining();
    if (health || this.sessions > 0) board.log("draining", { sessions: this.sessions, seconds });
    if (health) await until(overdue, NOTICE_MS);
    for (const line of lines) line.close();
    await until(() => overdue() || board.isEmpty && lines.every((line) => !line.connections));
    board.stopAll();
    await until(() => board.isEmpty, FAREWELL_MS);
    board.close();
    for (const line of lines) line.destroy?.();
    health?.close();
    this.#unsupervise?.();
  }
}

async function until(holds: () => boolean, mostMs = Infinity): Promise<void> {
  const end = performance.now() + mostMs;
  while (!holds() && performance.now() < end) await sleep(POLL_MS);
}
