/** Runs an application against an emulator in memory, for its tests. */
import type { Emulator } from "../screen/emulator.ts";
import { textOf } from "../screen/snapshot.ts";
import type { Model } from "../terminals/model.ts";
import { modelNamed } from "../terminals/registry.ts";
import { lengthOf } from "../terminals/pieces.ts";
import { Loopback } from "./loopback.ts";
import { type Application, LineDropped } from "./terminal.ts";

/** Milliseconds that an application gets to come back to the operator. */
const PATIENCE = 10_000;

/** Each action resolves once the application waits for the operator, and rejects if it throws. */
export interface Operator extends AsyncDisposable {
  type(text: string): Promise<void>;
  /** `Enter` and the function keys go by a form's names on every model. */
  press(...keys: string[]): Promise<void>;
  /** Resolves once the text is on the screen. */
  waitFor(text: string): Promise<void>;
  /** Drops the line, and waits for the application to end. */
  hangUp(): Promise<void>;
  /** The display, then its status lines, without trailing spaces. */
  readonly screen: string;
  readonly message: string;
  readonly cursor: { readonly row: number; readonly col: number };
  /** How many bytes the host has sent. */
  readonly bytes: number;
  /** Whether the application has returned. */
  readonly ended: boolean;
  readonly emulator: Emulator;
}

export interface OperatorOptions {
  /** Default: `xterm`. */
  readonly model?: string;
  readonly user?: string;
}

/** Starts the application, and resolves once its first form waits. */
export async function testApplication(
  application: Application,
  { model = "xterm", user }: OperatorOptions = {},
): Promise<Operator> {
  const operator = new TestOperator(application, modelNamed(model), user);
  await operator.ready();
  return operator;
}

class TestOperator implements Operator {
  bytes = 0;
  ended = false;
  readonly #loopback: Loopback;
  readonly #run: Promise<void>;
  #failure?: { readonly error: unknown };

  constructor(application: Application, private readonly model: Model, user?: string) {
    this.#loopback = new Loopback(model, {
      session: { user },
      onWrite: (stream) => this.bytes += lengthOf(stream),
    });
    this.#run = this.#loopback.session.run(async (terminal) => {
      try {
        await application(terminal);
      } catch (error) {
        if (!(error instanceof LineDropped)) this.#failure = { error };
        throw error;
      }
    }).then(() => void (this.ended = true));
  }

  get emulator(): Emulator {
    return this.#loopback.emulator;
  }

  get screen(): string {
    const { lines, footer } = this.emulator.snapshot();
    return [...lines, ...footer].map((line) => textOf(line).trimEnd()).join("\n");
  }

  get message(): string {
    return this.emulator.snapshot().message;
  }

  get cursor(): Operator["cursor"] {
    const { row, col } = this.emulator.snapshot().cursor;
    return { row, col };
  }

  type(text: string): Promise<void> {
    this.emulator.type(text);
    return this.ready();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      this.emulator.press(this.model.keyNames?.[key] ?? key);
      await this.ready();
    }
  }

  waitFor(text: string): Promise<void> {
    const isShown = (): boolean => this.screen.includes(text) || this.message.includes(text);
    return this.#until(isShown, `${JSON.stringify(text)} did not appear`);
  }

  ready(): Promise<void> {
    return this.#until(() => this.ended || this.#loopback.session.isWaiting, "no form was asked");
  }

  async hangUp(): Promise<void> {
    this.#loopback.session.drop();
    await this.#run;
    this.#rethrow();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.hangUp();
  }

  async #until(holds: () => boolean, complaint: string): Promise<void> {
    const deadline = Date.now() + PATIENCE;
    for (;;) {
      await this.#loopback.settled();
      this.#rethrow();
      if (holds()) return;
      if (this.ended || Date.now() > deadline) {
        throw new Error(`${complaint} on ${this.model.id}. The screen is:\n${this.screen}`);
      }
    }
  }

  #rethrow(): void {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
  }
}
