/** An operator at an application in memory. It needs no timer, so thousands of keys are cheap. */
import { setImmediate as turn } from "node:timers/promises";
import { terminalKey } from "../../engine/keyboard/key_map.ts";
import { lookAt, textAt, textOf } from "../../engine/screen/snapshot.ts";
import { Loopback } from "../../engine/session/loopback.ts";
import { lengthOf } from "../../engine/terminals/pieces.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";

export class Seat {
  /** What the application returned. */
  result;
  bells = 0;
  bytes = 0;
  printed = "";
  #thrown;

  static async at(model, application, options = {}) {
    return await new Seat(modelNamed(model), application, options).settled();
  }

  static asking(model, form, options, settings) {
    return Seat.at(model, (terminal) => terminal.ask(form, options), settings);
  }

  constructor(model, application, { size, messages }) {
    this.model = model;
    const { emulator, session } = new Loopback(model, {
      session: { messages, driver: { size } },
      emulator: {
        size,
        onBell: () => this.bells++,
        onPrint: (bytes) => this.printed += new TextDecoder().decode(bytes),
      },
      onWrite: (pieces) => this.bytes += lengthOf(pieces),
    });
    Object.assign(this, { emulator, session, terminal: session.terminal });
    Promise.try(application, session.terminal)
      .then((result) => this.result = result, (error) => this.#thrown = error);
  }

  async settled() {
    await turn();
    if (this.#thrown) {
      this.session.drop();
      throw this.#thrown;
    }
    return this;
  }

  /** Types text, and presses the keys named in braces: `ab{Tab}c`. Each is an act of its own. */
  async keys(script) {
    for (const [text, key] of script.matchAll(/\{(.+?)\}|[^{]+/g)) {
      if (key) this.emulator.press(terminalKey(this.model, key));
      else this.emulator.type(text);
      await this.settled();
    }
    return this;
  }

  get screen() {
    const { lines, footer, message } = this.emulator.snapshot();
    return [...[...lines, ...footer].map(textOf), message].map((row) => row.trimEnd()).join("\n");
  }

  get cursor() {
    const { row, col } = this.emulator.snapshot().cursor;
    return [row, col];
  }

  get hostEdits() {
    return this.emulator.inputAreas().length === 0;
  }

  textAt(row, col, length) {
    return textAt(this.emulator.snapshot(), row, col, length);
  }

  lookAt(row, col) {
    return lookAt(this.emulator.snapshot(), row, col);
  }

  [Symbol.dispose]() {
    this.session.drop();
  }
}
