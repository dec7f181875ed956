import type { Form, Item, Size } from "../../engine/form/schema.ts";
import type { Emulator } from "../../engine/screen/emulator.ts";
import { screenOf, textAt } from "../../engine/screen/snapshot.ts";
import type { Entry } from "../../engine/session/dialogue.ts";
import { EditingDialogue } from "../../engine/session/editor/editing_dialogue.ts";
import { layoutFor } from "../../engine/session/layouts.ts";
import { FormState } from "../../engine/session/form_state.ts";
import type { SomeValues } from "../../engine/session/terminal.ts";
import type { CharacterMode } from "../../engine/terminals/character_mode.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { bytesOf, byteStringOf, type Piece } from "../../engine/terminals/pieces.ts";
import { type ByteString, toBytes } from "../../engine/text/bytes.ts";

/** Fields `a`, `b`… one under the other in column 10, with these properties. */
export function formOf(...fields: Partial<Item>[]): Form {
  const items = fields.map((field, i) => (
    { kind: "field", name: "abcdef"[i], row: i + 1, col: 10, length: 6, ...field } as Item
  ));
  return { name: "test", keys: [{ key: "F1" }, { key: "F2", cancel: true }], items };
}

interface DeskOptions {
  model?: string;
  values?: SomeValues;
  size?: Size;
  terminalType?: string;
}

/** An operator at a terminal whose form the host edits. */
export class Desk {
  readonly emulator: Emulator;
  readonly dialogue: EditingDialogue;
  readonly state: FormState;
  readonly entries: Entry[] = [];
  readonly heard: Piece[] = [];
  /** All that the host has sent. */
  written: ByteString = "";
  bells = 0;

  constructor(
    form: Form,
    { model: id = "xterm", values, size, terminalType }: DeskOptions = {},
  ) {
    const model = modelNamed(id);
    const layout = layoutFor(form, model);
    this.emulator = model.emulate({
      size,
      onSend: (bytes) => this.dialogue.receive(bytes),
      onBell: () => this.bells++,
      onReport: ({ message }) => {
        throw new Error(message);
      },
    });
    this.dialogue = new EditingDialogue(model.driver.mode(layout) as CharacterMode, {
      size,
      terminalType,
    }, {
      send: (stream) => {
        this.written += byteStringOf(stream);
        this.emulator.write(bytesOf(stream));
      },
      entered: (entry) => this.entries.push(entry),
      garbled: () => {},
      heard: (stream) => this.heard.push(...stream),
    });
    this.state = new FormState(layout, model);
    this.state.fill(values);
    this.ask();
  }

  ask(message = ""): this {
    this.state.message = message;
    this.dialogue.show(this.state.view, "open");
    return this;
  }

  /** Types text a key at a time, and presses the keys named in braces: `ab{Tab}c`. */
  keys(script: string): this {
    for (const [character, key] of script.matchAll(/\{(.+?)\}|./gu)) {
      this.dialogue.pause();
      if (key) this.emulator.press(key);
      else this.emulator.type(character);
    }
    return this;
  }

  /** Each argument reaches the host as one read, and together they are one burst. */
  reads(...reads: ByteString[]): this {
    this.dialogue.pause();
    for (const bytes of reads) this.dialogue.receive(toBytes(bytes));
    return this;
  }

  /** Presses F1, and gives what the fields held. */
  send(): readonly string[] {
    return this.keys("{F1}").entries.at(-1)!.texts;
  }

  textAt(row: number, col: number, length: number): string {
    return textAt(this.emulator.snapshot(), row, col, length);
  }

  row(row: number): string {
    return screenOf(this.emulator.snapshot())[row - 1].trimEnd();
  }

  get cursor(): [number, number] {
    const { row, col } = this.emulator.snapshot().cursor;
    return [row, col];
  }

  get message(): string {
    return this.emulator.snapshot().message || this.row(24);
  }
}
