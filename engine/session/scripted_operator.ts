/** A script at an emulator's keyboard, whether the host is in memory or at the end of a line. */
import { InputError } from "../errors.ts";
import { quote } from "../form/problem.ts";
import { keyFor, keyMapOf, terminalKey } from "../keyboard/key_map.ts";
import type { Emulator } from "../screen/emulator.ts";
import { textOf } from "../screen/snapshot.ts";
import type { Model } from "../terminals/model.ts";
import { hasControl } from "../text/cells.ts";
import { findField, offsetIn, type ScreenField, type Stretch } from "./labels.ts";

/** How long a host gets to come back to the operator. */
const WAIT_SECONDS = 10;
/** A character moves the cursor one cell, and past any fixed ones after it, such as `) `. */
const LONGEST_STEP = 3;

/** Each action resolves once the application waits for the operator, and rejects if it throws. */
export interface Operator extends AsyncDisposable {
  type(text: string): Promise<void>;
  /** `Enter` and the function keys go by a form's names on every model. */
  press(...keys: string[]): Promise<void>;
  /** Tabs to the field that has each label, and types the value in place of what it held. */
  fill(values: Readonly<Record<string, string>>): Promise<void>;
  /** What shows in the field that has this label, without its padding. */
  read(label: string): string;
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
  /** Whether the application has returned, or the host has hung up. */
  readonly ended: boolean;
  readonly emulator: Emulator;
}

export abstract class ScriptedOperator implements Operator {
  abstract readonly emulator: Emulator;
  abstract readonly ended: boolean;
  bytes = 0;
  /** How often the terminal's bell has rung. */
  protected bells = 0;

  constructor(readonly model: Model, protected readonly waitSeconds = WAIT_SECONDS) {}

  abstract hangUp(): Promise<void>;
  /** Resolves once the host has dealt with what the keyboard sent, which may need no answer. */
  abstract ready(keys?: { readonly mayChangeNothing: boolean }): Promise<void>;
  /** Gives the host a turn, between two looks at the screen. */
  protected abstract pause(): Promise<void>;
  /** The error for a wait that has failed. */
  protected abstract failure(complaint: string): Error;

  /** Waits long enough that the host takes the next keys as a new burst. */
  rest(): Promise<void> | void {}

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
    return this.#act(() => this.emulator.type(text));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.#act(() => this.emulator.press(terminalKey(this.model, key)));
    }
  }

  async fill(values: Readonly<Record<string, string>>): Promise<void> {
    await this.ready();
    // All are checked first, so that a slip in one leaves the screen as it was.
    const entries = Object.entries(values).map(([label, value]) => {
      const field = findField(this.emulator, label, "input", this.inputs);
      checkValue(label, value, field);
      return { label, value, field };
    });
    // In the screen's order, since a terminal may hold the cursor in a field that must be filled.
    entries.sort((a, b) => a.field.row - b.field.row || a.field.col - b.field.col);
    for (const { label, value, field } of entries) {
      await this.rest();
      await this.#tabTo(label, field);
      await this.#replace(label, field, value);
    }
  }

  read(label: string): string {
    return findField(this.emulator, label, "any", this.inputs).text;
  }

  waitFor(text: string): Promise<void> {
    return this.until(() =>
      shows(this.emulator, text) ? undefined : `${JSON.stringify(text)} did not appear`
    );
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.hangUp();
  }

  /** Where the operator can type, as far as that is known. */
  protected get inputs(): readonly Stretch[] {
    return this.emulator.inputAreas();
  }

  /** Waits until nothing is in the way. Fails when the time is up, or nothing more can change. */
  protected async until(obstacle: () => string | undefined): Promise<void> {
    const deadline = Date.now() + this.waitSeconds * 1000;
    for (;;) {
      await this.pause();
      const complaint = obstacle();
      if (complaint === undefined) return;
      if (this.ended) throw this.failure(complaint);
      if (Date.now() > deadline) throw this.failure(`${complaint} after ${this.waitSeconds} s`);
    }
  }

  async #act(keystrokes: () => void): Promise<void> {
    // If there is no need to wait, strike the keys at once: a caller may not await this call.
    const rest = this.rest();
    if (rest) await rest;
    keystrokes();
    await this.ready();
  }

  async #tabTo(label: string, field: ScreenField): Promise<void> {
    const { cols } = this.emulator.snapshot();
    const visited = new Set<string>();
    for (let hasMoved = false;; hasMoved = true) {
      const { row, col } = this.cursor;
      const offset = offsetIn(field, { row, col }, cols);
      // A tab may stop past the first cell, as after a mask's bracket.
      if (offset === 0 || offset !== undefined && (hasMoved || !field.isMarked && !field.text)) {
        return;
      }
      if (visited.has(`${row},${col}`)) {
        throw this.failure(
          `the cursor does not reach ${quote(label)} at ${field.row},${field.col}`,
        );
      }
      visited.add(`${row},${col}`);
      const isBefore = row < field.row || row === field.row && col < field.col;
      this.#strike(isBefore ? "Tab" : "Shift+Tab");
      await this.ready();
    }
  }

  async #replace(label: string, field: ScreenField, value: string): Promise<void> {
    const { keys } = this.emulator;
    const filled = field.isMarked ? field.length : field.text.length;
    // Without a key that deletes forwards, Ctrl+K is the usual way to erase to the end.
    if (keys.includes("DeleteChar") || !keys.includes("Ctrl+K")) this.#strike("Delete", filled);
    else if (filled > 0) this.emulator.press("Ctrl+K");
    // A field that looks empty is erased too, since it may be invisible.
    await this.ready({ mayChangeNothing: !field.text });
    const bells = this.bells;
    if (field.isMarked) this.emulator.type(value);
    else await this.#typeWithin(label, [...value]);
    await this.ready();
    if (this.bells > bells) throw this.failure(`${quote(label)} refused a part of its value`);
  }

  /** A field of unknown length shows its end only by sending the cursor on to another. */
  async #typeWithin(label: string, characters: readonly string[]): Promise<void> {
    for (const [index, character] of characters.entries()) {
      const before = this.cursor;
      this.emulator.type(character);
      if (index === characters.length - 1) return;
      await this.ready();
      const { row, col } = this.cursor;
      if (row !== before.row || col < before.col || col > before.col + LONGEST_STEP) {
        throw this.failure(`the value for ${quote(label)} is longer than its field`);
      }
    }
  }

  /** Presses the terminal's key for a PC's. */
  #strike(chord: string, times = 1): void {
    const key = keyFor(keyMapOf(this.model, this.emulator.keys), chord) ?? chord;
    for (let count = 0; count < times; count++) this.emulator.press(key);
  }
}

/** Whether the text is on the screen or a status line, with or without the spaces that end rows. */
export function shows(emulator: Emulator, text: string): boolean {
  const { lines, footer, message } = emulator.snapshot();
  const rows = [...[...lines, ...footer].map(textOf), message];
  return [rows, rows.map((row) => row.trimEnd())].some((some) => some.join("\n").includes(text));
}

/** No message has the value, which may be a password. */
function checkValue(label: string, value: unknown, { isMarked, length }: ScreenField): void {
  if (typeof value !== "string" || hasControl(value)) {
    throw new InputError(`the value for ${quote(label)} must be a string of printable characters`);
  }
  if (isMarked && [...value].length > length) {
    throw new InputError(
      `the value for ${quote(label)} is longer than its field's ${length} cells`,
    );
  }
}
