/** The state of one 3270, which the host's commands and the operator's keys both act on. */
import type { Size } from "../../../form/schema.ts";
import type { EmulatorOptions } from "../../../screen/emulator.ts";
import { toBytes } from "../../../text/bytes.ts";
import type { Profile } from "../profile.ts";
import { AID, DEFAULT_SCREEN, END_OF_RECORD, FIELD, onLine } from "../protocol.ts";
import { CharacterBuffer } from "./buffer.ts";

/** How much the terminal tells of attributes when it is read. */
export const REPLY_MODE = { field: 0, extendedField: 1, character: 2 } as const;

/**
 * Why the keyboard is locked. After an attention key it `waits`. If the host then writes without
 * restoring it, the `system` holds it. The other two are the operator's errors.
 */
export type Lock = "waits" | "system" | "protected" | "overflow";

export class DisplayStation {
  buffer = new CharacterBuffer(DEFAULT_SCREEN);
  cursor = 0;
  lock?: Lock;
  /** Having answered a query, the terminal takes no keys until the host writes. */
  awaitsWrite = false;
  insertMode = false;
  /** Typing turns the nulls before the cursor into spaces, and inserting pushes spaces out. */
  blankFill = true;
  /** The last attention key, until the host restores the keyboard. */
  aid: number = AID.none;
  replyMode: number = REPLY_MODE.field;
  /** The types of character attribute that are sent in character mode. */
  replyAttributes: readonly number[] = [];

  constructor(
    readonly profile: Profile,
    public alternate: Size,
    readonly options: EmulatorOptions,
  ) {}

  get isLocked(): boolean {
    return this.lock !== undefined || this.awaitsWrite;
  }

  get hasErred(): boolean {
    return this.lock === "protected" || this.lock === "overflow";
  }

  erase(screen: Size = this.buffer): void {
    this.buffer = new CharacterBuffer(screen);
    this.cursor = 0;
  }

  /** Empties the unprotected fields, resets their tags, and moves the cursor to the first. */
  eraseInput(): void {
    const { buffer } = this;
    const fields = buffer.fields();
    if (fields.length === 0) return this.erase();
    const inputs = fields.filter((field) => !buffer.has(field, FIELD.protected));
    for (const field of inputs) {
      buffer.erase(buffer.contentsOf(field));
      buffer.setModified(field, false);
    }
    this.cursor = inputs.length > 0 ? buffer.step(inputs[0]) : 0;
  }

  /** What the Reset key does. */
  unlock(): void {
    this.lock = undefined;
    this.awaitsWrite = this.insertMode = false;
  }

  restoreKeyboard(): void {
    this.aid = AID.none;
    this.unlock();
  }

  send(record: readonly number[]): void {
    this.options.onSend?.(toBytes(onLine(record) + END_OF_RECORD));
  }
}
