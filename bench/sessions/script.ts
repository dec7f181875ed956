/**
 * A session as bytes, recorded from an emulator and played back by many clients. Ten thousand
 * emulators would measure the load generator; played back, every byte from the host is still checked.
 */
import { setTimeout as sleep } from "node:timers/promises";
import type { Model } from "../../engine/terminals/model.ts";
import { type ByteString, fromBytes, spell, toBytes } from "../../engine/text/bytes.ts";
import { obstacleTo } from "../../library/remote_operator.ts";
import { dial } from "../../lines/dial.ts";
import type { HostLine } from "../../lines/line.ts";

/** The terminal sends, and the host answers. */
interface Step {
  send: ByteString;
  expect: ByteString;
}

export interface Script {
  readonly model: Model;
  /** The steps up to the first form, and then those of each transaction. */
  readonly exchanges: readonly (readonly Step[])[];
}

/** The host has said all that it will once it has been silent this long. */
const SILENCE_MS = 100;
const MAX_WAITS = 100;

export async function record(port: number, model: Model, transactions: number): Promise<Script> {
  let unsent = "";
  let heard = "";
  const emulator = model.emulate({ line: "telnet", onSend: (bytes) => unsent += fromBytes(bytes) });
  const client = await dial({ scheme: "telnet", host: "127.0.0.1", port }, model, {
    receive: (bytes) => heard += fromBytes(bytes),
    drop() {},
  });

  async function answered(): Promise<void> {
    for (
      let length = 0, waits = 0;
      (!heard || heard.length > length) && waits < MAX_WAITS;
      waits++
    ) {
      length = heard.length;
      await sleep(SILENCE_MS);
    }
  }

  async function exchange(outcome: string): Promise<Step[]> {
    const steps: Step[] = [];
    do {
      const send = unsent;
      unsent = heard = "";
      client.write(toBytes(send));
      await answered();
      steps.push({ send, expect: heard });
      emulator.write(toBytes(heard));
    } while (unsent);
    const obstacle = obstacleTo(emulator, outcome);
    if (obstacle) throw new Error(`${obstacle} on ${model.id}`);
    return steps;
  }

  unsent = "";
  const exchanges = [await exchange("Ready")];
  for (let i = 0; i < transactions; i++) {
    for (const text of [`Lovelace ${i}`, "PO-1843", "12 St James's Square", "London", "100200"]) {
      emulator.type(text);
      emulator.press("Tab");
    }
    emulator.press(model.keyNames?.F1 ?? "F1");
    exchanges.push(await exchange(`Saved for Lovelace ${i}`));
  }
  client.close();
  return { model, exchanges };
}

/** The same traffic from the terminal, for a host that only sends it back. */
export function echoed({ model, exchanges }: Script): Script {
  const echo = ({ send }: Step): Step => ({ send, expect: send });
  return { model, exchanges: exchanges.map((steps) => steps.map(echo)) };
}

export class Player {
  readonly #script: Script;
  #client!: HostLine;
  #played = 0;
  #heard = "";
  #dropped: string | undefined;
  #wake: (() => void) | undefined;

  private constructor(script: Script) {
    this.#script = script;
  }

  /** Resolves once the form is up. */
  static async dial(port: number, script: Script): Promise<Player> {
    const player = new Player(script);
    player.#client = await dial({ scheme: "telnet", host: "127.0.0.1", port }, script.model, {
      receive(bytes) {
        player.#heard += fromBytes(bytes);
        player.#wake?.();
      },
      drop(reason) {
        player.#dropped = reason;
        player.#wake?.();
      },
    });
    await player.play();
    return player;
  }

  /** Plays the next exchange. */
  async play(): Promise<void> {
    for (const step of this.#script.exchanges[this.#played++]) await this.#take(step);
  }

  /** Hangs up halfway through the reply of the next exchange. */
  async breakOff(): Promise<void> {
    const steps = this.#script.exchanges[this.#played];
    const longest = steps.reduce((a, b) => b.send.length > a.send.length ? b : a);
    for (const step of steps.slice(0, steps.indexOf(longest))) await this.#take(step);
    this.hangUp(toBytes(longest.send.slice(0, longest.send.length / 2)));
  }

  hangUp(lastWords = new Uint8Array()): void {
    this.#client.write(lastWords);
    this.#client.close();
  }

  async #take({ send, expect }: Step): Promise<void> {
    this.#client.write(toBytes(send));
    while (this.#heard.length < expect.length) {
      if (this.#dropped) throw new Error(`a session was lost: ${this.#dropped}`);
      await new Promise<void>((resolve) => this.#wake = resolve);
    }
    if (!this.#heard.startsWith(expect)) {
      throw new Error(`the host sent ${spell(this.#heard)}, and not the recorded ${spell(expect)}`);
    }
    this.#heard = this.#heard.slice(expect.length);
  }
}
