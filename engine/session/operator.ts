/** Runs an application against an emulator in memory, for its tests. */
import type { Size } from "../form/schema.ts";
import type { Emulator } from "../screen/emulator.ts";
import type { Model } from "../terminals/model.ts";
import { lengthOf } from "../terminals/pieces.ts";
import { modelNamed } from "../terminals/registry.ts";
import { type ByteString, fromBytes, toBytes } from "../text/bytes.ts";
import { decodeText } from "../text/decode.ts";
import type { Stretch } from "./labels.ts";
import { Loopback } from "./loopback.ts";
import type { Messages } from "./messages.ts";
import { type Operator, ScriptedOperator } from "./scripted_operator.ts";
import { type Application, LineDropped } from "./terminal.ts";

export type { Operator };

export interface OperatorOptions {
  /** Default: `xterm`. */
  readonly model?: string;
  readonly user?: string;
  /** The window, on a model that has one. */
  readonly size?: Size;
  readonly messages?: Partial<Messages>;
}

/** Starts the application, and resolves once its first form waits. */
export async function testApplication(
  application: Application,
  { model = "xterm", ...options }: OperatorOptions = {},
): Promise<Operator & { readonly printed: string }> {
  const operator = new TestOperator(application, modelNamed(model), options);
  await operator.ready();
  return operator;
}

class TestOperator extends ScriptedOperator {
  ended = false;
  #printed: ByteString = "";
  readonly #loopback: Loopback;
  readonly #run: Promise<void>;
  #thrown?: { readonly error: unknown };

  constructor(application: Application, model: Model, { user, size, messages }: OperatorOptions) {
    super(model);
    this.#loopback = new Loopback(model, {
      session: { user, messages, driver: { size } },
      emulator: {
        size,
        onBell: () => this.bells++,
        onPrint: (bytes) => this.#printed += fromBytes(bytes),
      },
      onWrite: (pieces) => this.bytes += lengthOf(pieces),
    });
    this.#run = this.#loopback.session.run(async (terminal) => {
      try {
        await application(terminal);
      } catch (error) {
        if (!(error instanceof LineDropped)) this.#thrown = { error };
        throw error;
      }
    }).then(() => void (this.ended = true));
  }

  get printed(): string {
    return decodeText(toBytes(this.#printed));
  }

  get emulator(): Emulator {
    return this.#loopback.emulator;
  }

  ready(): Promise<void> {
    return this.until(() =>
      this.ended || this.#loopback.session.isWaiting ? undefined : "no form was asked"
    );
  }

  async hangUp(): Promise<void> {
    this.#loopback.session.drop();
    await this.#run;
    this.#rethrow();
  }

  /** Where the host edits, the terminal does not know its fields, but the session does. */
  protected override get inputs(): readonly Stretch[] {
    return super.inputs.length > 0 ? super.inputs : this.#loopback.session.inputs;
  }

  protected async pause(): Promise<void> {
    await this.#loopback.settled();
    this.#rethrow();
  }

  protected failure(complaint: string): Error {
    return new Error(`${complaint} on ${this.model.id}. The screen is:\n${this.screen}`);
  }

  #rethrow(): void {
    const thrown = this.#thrown;
    this.#thrown = undefined;
    if (thrown) throw thrown.error;
  }
}
