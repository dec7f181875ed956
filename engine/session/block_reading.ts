/** One round of a block terminal's input: a key, the reply to the read, and the cursor's place. */
import { type Layout, nameOfSlot, type Slot, slotAt } from "../form/layout.ts";
import { trimPadding } from "../form/field_text.ts";
import { INVISIBLE } from "../look.ts";
import type { BlockInput, KeyCode } from "../terminals/conversation.ts";
import { decodeReply, type FieldData, GarbledReply } from "../terminals/reply.ts";
import type { Piece, Pieces } from "../terminals/pieces.ts";
import type { View } from "../terminals/view.ts";
import { ASCII, type ByteString } from "../text/bytes.ts";
import type { Entry } from "./dialogue.ts";

/** Four times the largest screen, which leaves room for every address and separator. */
export const MAX_REPLY = 32 * 1024;

/** Padding, flow control and line ends, which a line may put between records. */
const IDLE_BYTES = `${ASCII.NUL}${ASCII.DC1}${ASCII.DC3}${ASCII.CR}${ASCII.LF}`;

export interface ReadingEnds {
  send(stream: Pieces): void;
  entered(entry: Entry): void;
  /** The key wiped the screen. `entered` follows. */
  erased(): void;
  readonly heard?: (stream: Pieces) => void;
}

/** Its methods throw a `GarbledReply` at anything that the grammar does not allow. */
export class BlockReading {
  #awaiting: "key" | "reply" | "cursor" | "nothing" = "key";
  #pending: ByteString = "";
  #key = "";
  #cursorAnswer: ByteString = "";
  #texts: string[] = [];

  /** `view` is what the fields hold unless the reply says otherwise. */
  constructor(
    public view: View,
    private readonly input: BlockInput,
    private readonly ends: ReadingEnds,
  ) {}

  /** Whether the operator still has the form. */
  get awaitsKey(): boolean {
    return this.#awaiting === "key";
  }

  get busy(): boolean {
    return !this.awaitsKey || this.#pending !== "";
  }

  /** Asks for the fields. Any key that comes ahead of the reply is passed over. */
  readFields(): void {
    const { read, cursor } = this.input;
    this.#awaiting = "reply";
    this.ends.send([...read, ...cursor?.request?.stream ?? []]);
  }

  /** Takes bytes from a line with no framing, where the grammar alone shows where a record ends. */
  receive(bytes: ByteString): void {
    this.#pending += bytes;
    while (this.#pending !== "" && this.#awaiting !== "nothing") {
      const stray = this.#strayLength();
      const length = stray || this.#recordLength();
      if (length === 0) break;
      const record = this.#pending.slice(0, length);
      this.#pending = this.#pending.slice(length);
      if (!stray) this.#take(record);
    }
    if (this.#pending.length > MAX_REPLY) throw new GarbledReply("the reply is too long");
  }

  /** Takes a whole record from a line with framing. */
  deliver(record: ByteString, kind: "key" | "reply"): void {
    if ((kind === "key") === this.awaitsKey) this.#take(record);
    else if (kind === "reply") throw new GarbledReply("a reply came before any key");
  }

  /** How many of the pending bytes belong to no record, and are to be skipped. */
  #strayLength(): number {
    const { keys, keyTrailer, reply } = this.input;
    const first = this.#pending[0];
    if (this.#awaiting === "reply" && reply.start !== "" && this.#pending.startsWith(reply.start)) {
      return 0;
    }
    const startsRecord = keys.some(({ bytes }) => bytes[0] === first) ||
      (this.#awaiting === "reply" && (reply.start === "" || reply.start[0] === first));
    if (IDLE_BYTES.includes(first) && !startsRecord) return 1;
    // A second key, struck before the keyboard locked.
    const key = this.#awaiting === "reply" ? this.#keyAtStartOf(this.#pending) : undefined;
    const length = key ? key.bytes.length + keyTrailer : 0;
    return length <= this.#pending.length ? length : 0;
  }

  /** The length of the next record, or 0 while it is not whole. */
  #recordLength(): number {
    const { keys, keyTrailer, reply, cursor } = this.input;
    const pending = this.#pending;
    if (!this.awaitsKey) {
      const end = this.#awaiting === "reply" ? reply.end : cursor!.request!.end;
      const at = pending.indexOf(end);
      return at < 0 ? 0 : at + end.length;
    }
    const key = this.#keyAtStartOf(pending);
    if (key) {
      return pending.length < key.bytes.length + keyTrailer ? 0 : key.bytes.length + keyTrailer;
    }
    if (keys.some(({ bytes }) => bytes.startsWith(pending))) return 0;
    throw new GarbledReply("the terminal sent something that is no key");
  }

  #keyAtStartOf(bytes: ByteString): KeyCode | undefined {
    return this.input.keys.find((key) => bytes.startsWith(key.bytes));
  }

  #take(record: ByteString): void {
    if (this.#awaiting === "key") return this.#takeKey(record);
    if (this.#awaiting === "reply") return this.#takeReply(record);
    this.#cursorAnswer = record;
    this.ends.heard?.([{ bytes: record, note: "the cursor's place" }]);
    this.#finish();
  }

  #takeKey(record: ByteString): void {
    const { keyTrailer } = this.input;
    const key = this.#keyAtStartOf(record);
    if (record.length !== (key?.bytes.length ?? NaN) + keyTrailer) {
      throw new GarbledReply("the terminal reported a key that it does not have");
    }
    this.#key = key!.key;
    this.#cursorAnswer = record.slice(key!.bytes.length);
    this.ends.heard?.([{ bytes: record, note: `the ${this.#key} key` }]);
    this.readFields();
  }

  #takeReply(record: ByteString): void {
    const fields = decodeReply(this.input.reply, this.view.layout, record);
    this.#texts = textsAfter(this.view, fields);
    this.ends.heard?.(explainReply(record, fields, this.view.layout));
    if (this.input.cursor?.request) this.#awaiting = "cursor";
    else this.#finish();
  }

  #finish(): void {
    this.#awaiting = "nothing";
    const place = this.input.cursor?.decode(this.#cursorAnswer);
    const cursor = place && slotAt(this.view.layout, place);
    this.ends.entered({ key: this.#key, texts: this.#texts, cursor });
  }
}

/** What each slot holds, given the data that a reply has for some of them. */
export function textsAfter(view: View, fields: ReadonlyMap<Slot, FieldData>): string[] {
  const texts = [...view.texts];
  for (const [slot, { text }] of fields) {
    if (!slot.protected) texts[slot.index] = trimPadding(text);
  }
  return texts;
}

export function explainReply(
  record: ByteString,
  fields: ReadonlyMap<Slot, FieldData>,
  layout: Layout,
): Pieces {
  // The bytes between the inputs may hold a protected invisible field's value, so they are secret.
  const hasSecrets = layout.slots.some((slot) => slot.protected && slot.look & INVISIBLE);
  const pieces: Piece[] = [];
  let at = 0;
  for (const [slot, { from, end }] of fields) {
    const [name, { item }] = [nameOfSlot(slot), slot];
    pieces.push(
      { bytes: record.slice(at, from), note: `start of ${name}`, item, secret: hasSecrets },
      {
        bytes: record.slice(from, end),
        note: `value of ${name}`,
        item,
        secret: !!(slot.look & INVISIBLE),
      },
    );
    at = end;
  }
  pieces.push({ bytes: record.slice(at), note: "end of the reply", secret: hasSecrets });
  return pieces.filter(({ bytes }) => bytes !== "");
}
