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

/** All that passes from one act of the operator's until the line is quiet. */
type Exchange = readonly Step[];

export interface Script {
  readonly model: Model;
  /** Up to the first form. */
  readonly opening: Exchange;
  /** The first order, which replaces the form's greeting. */
  readonly first: readonly Exchange[];
  /** Two orders that leave the screen as they found it, and so can be played over and over. */
  readonly cycle: readonly Exchange[];
}

/** What goes in one packet from a terminal whose host edits. */
export type Packets = "a form each" | "a key each";

/** The host has said all that it will once it has been silent this long. */
const SILENCE_MS = 50;
const MAX_WAITS = 200;
const CUSTOMERS = ["Lovelace", "Babbage"];
const DETAILS = ["PO-1843", "12 St James's Square", "London", "100200"];

export async function record(
  port: number,
  model: Model,
  packets: Packets = "a form each",
): Promise<Script> {
  let unsent = "";
  let heard = "";
  const emulator = model.emulate({ line: "telnet", onSend: (bytes) => unsent += fromBytes(bytes) });
  const client = await dial({ scheme: "telnet", host: "127.0.0.1", port }, model, {
    receive: (bytes) => heard += fromBytes(bytes),
    drop() {},
  });

  async function answered(): Promise<void> {
    for (let waits = 0; waits < MAX_WAITS; waits++) {
      const before = heard;
      await sleep(SILENCE_MS);
      if (heard && heard === before) return;
    }
  }

  async function exchange(): Promise<Exchange> {
    const steps: Step[] = [];
    do {
      const send = unsent;
      unsent = heard = "";
      client.write(toBytes(send));
      await answered();
      steps.push({ send, expect: heard });
      emulator.write(toBytes(heard));
    } while (unsent);
    return steps;
  }

  function requireShown(text: string): void {
    const obstacle = obstacleTo(emulator, text);
    if (obstacle) throw new Error(`${obstacle} on ${model.id}`);
  }

  async function order(customer: string): Promise<Exchange[]> {
    const exchanges: Exchange[] = [];
    for (const character of [customer, ...DETAILS, ""].join("\t")) {
      if (character === "\t") emulator.press("Tab");
      else emulator.type(character);
      if (packets === "a key each") exchanges.push(await exchange());
    }
    emulator.press(model.keyNames?.F1 ?? "F1");
    exchanges.push(await exchange());
    requireShown(`Saved for ${customer}`);
    return exchanges;
  }

  unsent = "";
  const opening = await exchange();
  requireShown("Ready");
  const first = await order(CUSTOMERS[0]);
  const cycle = [...await order(CUSTOMERS[1]), ...await order(CUSTOMERS[0])];
  client.close();
  return { model, opening, first, cycle };
}

/** The same traffic from the terminal, for a host that only sends it back. */
export function echoed({ model, opening, first, cycle }: Script): Script {
  const echo = (steps: Exchange): Exchange => steps.map(({ send }) => ({ send, expect: send }));
  return { model, opening: echo(opening), first: first.map(echo), cycle: cycle.map(echo) };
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
    for (const step of script.opening) await player.#take(step);
    return player;
  }

  /** Plays the next exchange. */
  async play(): Promise<void> {
    for (const step of this.#nextExchange()) await this.#take(step);
  }

  /** Hangs up halfway through the reply of the next exchange. */
  async breakOff(): Promise<void> {
    const steps = this.#nextExchange();
    const longest = steps.reduce((a, b) => b.send.length > a.send.length ? b : a);
    for (const step of steps.slice(0, steps.indexOf(longest))) await this.#take(step);
    this.hangUp(toBytes(longest.send.slice(0, longest.send.length / 2)));
  }

  hangUp(lastWords = new Uint8Array()): void {
    this.#client.write(lastWords);
    this.#client.close();
  }

  #nextExchange(): Exchange {
    const { first, cycle } = this.#script;
    const at = this.#played++;
    return first[at] ?? cycle[(at - first.length) % cycle.length];
  }

  async #take({ send, expect }: Step): Promise<void> {
    this.#client.write(toBytes(send));
    while (this.#heard.length < expect.length) {
      if (this.#dropped) throw new Error(`a session was lost: ${this.#dropped}`);
      await new Promise<void>((resolve) => this.#wake = resolve);
    }
    if (!this.#heard.startsWith(expect)) {
      const [heard, recorded] = [this.#heard, expect].map((bytes) => spell(bytes.slice(0, 30)));
      throw new Error(
        `the host sent ${heard}…, and not the recorded ${recorded}…; ` +
          "on a busy machine, it may have timed a terminal out",
      );
    }
    this.#heard = this.#heard.slice(expect.length);
  }
}
