/** An emulated terminal on a line to a host, for scripts: it can wait for what the host will show. */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import type { Emulator, EmulatorOptions, LineKind } from "../engine/screen/emulator.ts";
import { screenOf } from "../engine/screen/snapshot.ts";
import { BURST_GAP_MS } from "../engine/session/editor/key_decoder.ts";
import type { Model } from "../engine/terminals/model.ts";
import type { Receiver } from "./line.ts";
import { type Program, runProgram } from "./program.ts";
import { dialTelnet, parseTelnetUrl, type TelnetClient } from "./telnet/client.ts";

export interface WiringOptions extends Omit<EmulatorOptions, "line" | "mode"> {
  /** How long a wait may take. Default: 10. */
  readonly waitSeconds?: number;
}

export interface Ending {
  /** Both are there if the host was a program. */
  readonly exit?: number;
  readonly stderr?: string;
}

const WAIT_SECONDS = 10;
const POLL_MS = 5;
/** A wait ends in a lull, so as not to return halfway through a paint; or after this many polls. */
const MAX_BUSY_POLLS = 40;
const QUOTED_STDERR = 300;

export class WiredTerminal {
  readonly emulator: Emulator;
  readonly #waitSeconds: number;
  #line: TelnetClient | Program | undefined;
  #received = 0;
  #hungUp = false;
  /** Why the line is down. */
  #dropped: string | undefined;

  readonly #receiver: Receiver = {
    receive: (bytes) => {
      this.#received += bytes.length;
      if (!this.#hungUp) this.emulator.write(bytes);
    },
    drop: (reason) => this.#dropped = reason,
  };

  private constructor(model: Model, line: LineKind, options: WiringOptions) {
    this.#waitSeconds = options.waitSeconds ?? WAIT_SECONDS;
    this.emulator = model.emulate({
      ...options,
      line,
      // What a terminal says as it is switched on comes before it has a line, and is lost.
      onSend: (bytes) => {
        this.#line?.write(bytes);
        if (this.#line) options.onSend?.(bytes);
      },
    });
  }

  static async dial(
    model: Model,
    url: string,
    options: WiringOptions = {},
  ): Promise<WiredTerminal> {
    const terminal = new WiredTerminal(model, "telnet", options);
    terminal.#line = await dialTelnet(parseTelnetUrl(url), {
      terminalType: model.terminalTypes[0],
      ...terminal.#receiver,
    });
    return terminal;
  }

  static exec(model: Model, argv: readonly string[], options: WiringOptions = {}): WiredTerminal {
    const terminal = new WiredTerminal(model, "serial", options);
    const env = { TERM: model.terminalTypes[0].toLowerCase() };
    terminal.#line = runProgram(argv, { env, ...terminal.#receiver });
    return terminal;
  }

  /** Resolves once the screen or the message line shows the text, and the keyboard is free. */
  async waitFor(text: string): Promise<void> {
    await this.#until(() => obstacle(this.emulator, text) === undefined);
    assertReady(this.emulator, text, this.#circumstances());
    // A host that edits the fields must not take the next key for part of the last burst.
    if (this.emulator.inputAreas().length === 0) await sleep(BURST_GAP_MS + POLL_MS);
  }

  /** Resolves once the program has ended, or the host has hung up. */
  async waitForExit(): Promise<Ending> {
    await this.#until(() => false);
    if (this.#dropped === undefined) {
      throw new InputError(`the host is still running${this.#circumstances()}`);
    }
    const { exit, stderr } = this.#program ?? {};
    return { exit, stderr };
  }

  /** Hangs up. What the host still sends is not shown. */
  close(): void {
    this.#hungUp = true;
    this.#line?.close();
  }

  get #program(): Program | undefined {
    return this.#line && "stderr" in this.#line ? this.#line : undefined;
  }

  /** Also returns when the line is down, or the time is up. */
  async #until(holds: () => boolean): Promise<void> {
    const deadline = performance.now() + this.#waitSeconds * 1000;
    for (let busyPolls = 0; this.#dropped === undefined && performance.now() < deadline;) {
      const received = this.#received;
      await sleep(POLL_MS);
      if (holds() && (received === this.#received || ++busyPolls > MAX_BUSY_POLLS)) return;
    }
  }

  #circumstances(): string {
    const when = this.#dropped ? `, and ${this.#dropped}` : ` after ${this.#waitSeconds} s`;
    const said = this.#program?.stderr.trim().slice(-QUOTED_STDERR);
    return said ? `${when}; its standard error ends ${quote(said, Infinity)}` : when;
  }
}

export function assertReady(emulator: Emulator, text: string, circumstances = ""): void {
  const state = obstacle(emulator, text);
  if (state) throw new InputError(`${quote(text, 80)} ${state}${circumstances}`);
}

function obstacle(emulator: Emulator, text: string): string | undefined {
  const snapshot = emulator.snapshot();
  const rows = [...screenOf(snapshot), snapshot.message];
  if (!rows.join("\n").includes(text)) return "does not show";
  return snapshot.locked ? "shows, but the keyboard is locked" : undefined;
}
