/** One round of input from a terminal whose key comes with its data, as one record. */
import { slotAt } from "../form/layout.ts";
import type { RecordInput } from "../terminals/driver.ts";
import { GarbledReply } from "../terminals/reply.ts";
import type { View } from "../terminals/view.ts";
import type { ByteString } from "../text/bytes.ts";
import { explainReply, MAX_REPLY, type ReadingEnds, textsAfter } from "./block_reading.ts";

/** Its methods throw a `GarbledReply` at a record that does not fit the form. */
export class RecordReading {
  #pending: ByteString = "";
  #hasFollowedUp = false;
  #isOver = false;
  #isProbing = false;

  /** `view` is what the fields hold unless the record says otherwise. */
  constructor(
    public view: View,
    private readonly input: RecordInput,
    private readonly ends: ReadingEnds,
  ) {}

  /** Whether the operator still has the form. */
  get awaitsKey(): boolean {
    return !this.#hasFollowedUp;
  }

  get busy(): boolean {
    return this.#hasFollowedUp || this.#isProbing || this.#pending !== "";
  }

  /** Passes over the keys that were struck before the keyboard was last unlocked. */
  skipEarlierKeys(): void {
    this.#isProbing = true;
    this.ends.send(this.input.probe);
  }

  receive(bytes: ByteString): void {
    this.#pending += bytes;
    while (!this.#isOver) {
      const length = this.input.lengthOf(this.#pending);
      if (length === 0) break;
      const record = this.#pending.slice(0, length);
      this.#pending = this.#pending.slice(length);
      this.deliver(record);
    }
    if (this.#pending.length > MAX_REPLY) throw new GarbledReply("the reply is too long");
  }

  deliver(record: ByteString): void {
    if (this.#isProbing) return void (this.#isProbing = !this.input.answersProbe(record));
    const decoded = this.input.decode(record, this.view);
    if ("followUp" in decoded) {
      if (this.#hasFollowedUp) throw new GarbledReply("the terminal did not send its fields");
      this.#hasFollowedUp = true;
      this.ends.heard?.([{ bytes: record, note: "a key without its fields" }]);
      return this.ends.send(decoded.followUp);
    }
    this.#isOver = true;
    const { key, fields, cursor, erasesScreen } = decoded;
    const { layout } = this.view;
    this.ends.heard?.(explainReply(record, fields, layout));
    if (erasesScreen) this.ends.erased();
    const texts = textsAfter(this.view, fields);
    this.ends.entered({ key, texts, cursor: cursor && slotAt(layout, cursor) });
  }
}
