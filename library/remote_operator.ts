/** An emulated terminal on a line to a host, with what a script needs to wait for that host. */
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import type { Emulator, EmulatorOptions } from "../engine/screen/emulator.ts";
import { BURST_GAP_MS } from "../engine/session/editor/key_decoder.ts";
import { ScriptedOperator, shows } from "../engine/session/scripted_operator.ts";
import type { Model } from "../engine/terminals/model.ts";
import { type Address, framingOf } from "../lines/address.ts";
import { dial, type DialOptions } from "../lines/dial.ts";
import type { Ending, HostLine } from "../lines/line.ts";

export interface RemoteOptions extends DialOptions {
  /** How long a wait may take. Default: 10. */
  readonly waitSeconds?: number;
  readonly hooks?: Pick<EmulatorOptions, "onSend" | "onBell" | "onBreak" | "onPrint" | "onReport">;
  /** The host has written to the screen. */
  readonly onChange?: () => void;
  readonly onDrop?: (reason: string) => void;
}

const POLL_MS = 5;
/** A host that has been silent this long has finished its paint. */
const LULL_MS = 20;
/** Where the host edits, keys closer together than this may be taken for a scanner's one burst. */
const REST_MS = BURST_GAP_MS * 1.5;
/** A host that never falls silent, as one with a clock on the screen, is waited for no longer. */
const MAX_LULL_WAIT_MS = 500;
/** A key that has had no answer in this time is one that the host does not answer. */
const ECHO_MS = 1000;
const QUOTED_STDERR = 300;

export class RemoteOperator extends ScriptedOperator {
  readonly emulator: Emulator;
  #line: HostLine | undefined;
  #heardAt = 0;
  #sentAt = 0;
  #slowestEchoMs = 0;
  #hungUp = false;
  /** Why the line is down. */
  #dropped: string | undefined;

  private constructor(address: Address, model: Model, { hooks, waitSeconds }: RemoteOptions) {
    super(model, waitSeconds);
    this.emulator = model.emulate({
      ...hooks,
      line: framingOf(address),
      onSend: (bytes) => {
        // What a terminal says as it is switched on comes before it has a line, and is lost.
        if (!this.#line) return;
        this.#sentAt = performance.now();
        this.#line.write(bytes);
        hooks?.onSend?.(bytes);
      },
      onBreak: () => {
        this.#sentAt = performance.now();
        this.#line?.sendBreak?.();
        hooks?.onBreak?.();
      },
      onBell: () => {
        this.bells++;
        hooks?.onBell?.();
      },
    });
  }

  /** Resolves once the line is up, which may be before the host has said anything. */
  static async dial(
    address: Address,
    model: Model,
    options: RemoteOptions = {},
  ): Promise<RemoteOperator> {
    const operator = new RemoteOperator(address, model, options);
    operator.#line = await dial(address, model, {
      receive(bytes) {
        operator.#receive(bytes);
        options.onChange?.();
      },
      drop(reason) {
        operator.#dropped = reason;
        options.onDrop?.(reason);
      },
    }, options);
    // The call itself awaits an answer, as a key does.
    operator.#sentAt = performance.now();
    return operator;
  }

  get ended(): boolean {
    return this.#dropped !== undefined;
  }

  /** Resolves once the screen or the message line shows the text, and the keyboard is free. */
  override async waitFor(text: string): Promise<void> {
    const obstacle = (): string | undefined => obstacleTo(this.emulator, text);
    do {
      await this.until(obstacle);
      await this.#lull(LULL_MS);
    } while (obstacle());
  }

  async ready({ mayChangeNothing } = { mayChangeNothing: false }): Promise<void> {
    const usualMs = 2 * this.#slowestEchoMs + REST_MS;
    const patienceMs = mayChangeNothing ? Math.min(usualMs, ECHO_MS) : ECHO_MS;
    await this.until(() => {
      if (this.ended) return undefined;
      if (this.#heardAt < this.#sentAt && performance.now() < this.#sentAt + patienceMs) {
        return "no answer came";
      }
      return this.emulator.snapshot().locked ? "the keyboard is locked" : undefined;
    });
    await this.#lull(LULL_MS);
  }

  override rest(): Promise<void> | void {
    if (this.emulator.inputAreas().length === 0) return this.#lull(REST_MS);
  }

  /** Resolves once the program has ended, or the host has hung up. */
  async waitForExit(): Promise<Ending> {
    await this.until(() => this.ended ? undefined : "the host is still running");
    return this.#line?.ending ?? {};
  }

  /** Hangs up without waiting. What the host still sends is not shown. */
  close(): void {
    this.#hungUp = true;
    this.#line?.close();
  }

  async hangUp(): Promise<void> {
    this.close();
    await this.waitForExit();
  }

  protected pause(): Promise<void> {
    return sleep(POLL_MS);
  }

  protected failure(complaint: string): Error {
    const said = this.#line?.ending?.stderr?.trim().slice(-QUOTED_STDERR);
    const circumstances = [
      this.#dropped ? `${complaint}, and ${this.#dropped}` : complaint,
      ...said ? [`its standard error ends ${quote(said, Infinity)}`] : [],
    ];
    return new InputError(circumstances.join("; "));
  }

  #receive(bytes: Uint8Array): void {
    if (this.#hungUp) return;
    this.bytes += bytes.length;
    const isEcho = this.#heardAt < this.#sentAt;
    this.#heardAt = performance.now();
    if (isEcho) this.#slowestEchoMs = Math.max(this.#slowestEchoMs, this.#heardAt - this.#sentAt);
    // What the terminal reports of itself is no key, and so awaits no echo.
    const sentAt = this.#sentAt;
    this.emulator.write(bytes);
    if (this.#sentAt !== sentAt && this.emulator.inputAreas().length === 0) this.#sentAt = sentAt;
  }

  /** Waits until nothing has passed either way for this long. */
  async #lull(ms: number): Promise<void> {
    const latest = performance.now() + MAX_LULL_WAIT_MS;
    const isBusy = (now: number): boolean =>
      now < Math.min(Math.max(this.#heardAt, this.#sentAt) + ms, latest);
    while (!this.ended && isBusy(performance.now())) await this.pause();
  }
}

/** Why an operator who waits for this text could not go on yet, if there is a reason. */
export function obstacleTo(emulator: Emulator, text: string): string | undefined {
  if (!shows(emulator, text)) return `${quote(text, 80)} does not show`;
  if (emulator.snapshot().locked) return `${quote(text, 80)} shows, but the keyboard is locked`;
}
