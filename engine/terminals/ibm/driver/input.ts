/** Reads the record that an attention key sends, believing nothing that does not fit the form. */
import {
  inputsOf,
  type Layout,
  nameOfSlot,
  offsetOf,
  placeOf,
  type Slot,
} from "../../../form/layout.ts";
import { INVISIBLE } from "../../../look.ts";
import type { ByteString } from "../../../text/bytes.ts";
import type { KeyRecord, RecordInput } from "../../driver.ts";
import { type FieldData, GarbledReply } from "../../reply.ts";
import type { View } from "../../view.ts";
import { graphicOf } from "../graphics.ts";
import type { Profile } from "../profile.ts";
import {
  AID,
  COMMAND,
  DATA_KEYS,
  decodeAddress,
  END_OF_RECORD,
  EOR,
  IAC,
  MARKS,
  onLine,
  ORDER,
  SHORT_READ_KEYS,
  TEST_REQUEST,
} from "../protocol.ts";
import { nameInForm } from "./keys.ts";
import { END } from "./orders.ts";
import { planOf } from "./plan.ts";

const READ_MODIFIED_ALL = [
  { bytes: onLine([COMMAND.readModifiedAll]), note: "ask for the fields" },
  END,
];

export function inputOf(profile: Profile): RecordInput {
  return {
    kind: "record",
    lengthOf: recordLength,
    // Unlocking the keyboard forgets the last key, so this read is the one record without a key.
    probe: READ_MODIFIED_ALL,
    answersProbe: (record) => record.charCodeAt(0) === AID.none,
    decode(record, view): ReturnType<RecordInput["decode"]> {
      const body = record.slice(0, -END_OF_RECORD.length);
      const aid = body.charCodeAt(0);
      if (body.length > 1 || !SHORT_READ_KEYS.has(aid)) {
        return new RecordDecoder(body, view, profile).decode();
      }
      if (aid !== AID.clear) return { followUp: READ_MODIFIED_ALL };
      return { key: SHORT_READ_KEYS.get(aid)!, fields: new Map(), erasesScreen: true };
    },
  };
}

export function recordLength(pending: ByteString): number {
  const iac = String.fromCharCode(IAC);
  for (let at = pending.indexOf(iac); at >= 0; at = pending.indexOf(iac, at + 2)) {
    if (pending.charCodeAt(at + 1) === EOR) return at + END_OF_RECORD.length;
  }
  return 0;
}

/** Reads one record, without its end. */
class RecordDecoder {
  readonly #layout: Layout;
  readonly #cols: number;
  readonly #cells: number;
  #at = 0;

  constructor(
    private readonly body: ByteString,
    private readonly view: View,
    private readonly profile: Profile,
  ) {
    this.#layout = view.layout;
    const { screen, cells } = planOf(view.layout, profile);
    [this.#cols, this.#cells] = [screen.cols, cells.length];
  }

  decode(): KeyRecord {
    if (this.body.startsWith(onLine(TEST_REQUEST))) {
      this.#at = TEST_REQUEST.length;
      return { key: "SysReq", fields: this.#fields() };
    }
    const aid = this.#byte();
    const key = DATA_KEYS.get(aid) ?? (aid === AID.clear ? undefined : SHORT_READ_KEYS.get(aid));
    if (!key) throw new GarbledReply("the reply starts with no key that sends fields");
    const cursor = this.#address();
    if (cursor >= this.#cells) throw new GarbledReply("the reply has the cursor off the screen");
    return {
      key: nameInForm(key, this.#layout),
      cursor: placeOf(cursor, this.#cols),
      fields: this.#fields(),
    };
  }

  #fields(): Map<Slot, FieldData> {
    const inputs = new Map(
      inputsOf(this.#layout).map((slot) => [offsetOf(slot, this.#cols), slot]),
    );
    const fields = new Map<Slot, FieldData>();
    while (this.#at < this.body.length) {
      const slot = this.#byte() === ORDER.setBufferAddress && inputs.get(this.#address());
      if (!slot) throw new GarbledReply("the reply has data for no input field");
      if (fields.has(slot)) throw new GarbledReply(`the reply has ${nameOfSlot(slot)} twice`);
      fields.set(slot, this.#data(slot));
    }
    // A field that was painted with a value has its tag set, so only Erase Input leaves it out.
    const missing = [...inputs.values()].filter((slot) => !fields.has(slot));
    const wasErased = missing.some(({ index, look }) =>
      this.view.texts[index] && !(look & INVISIBLE)
    );
    if (wasErased) {
      for (const slot of missing) fields.set(slot, { text: "", from: this.#at, end: this.#at });
    }
    return fields;
  }

  #data(slot: Slot): FieldData {
    const from = this.#at;
    let text = "";
    while (
      this.#at < this.body.length && this.body.charCodeAt(this.#at) !== ORDER.setBufferAddress
    ) {
      text += this.#character();
      if (text.length > slot.length) {
        throw new GarbledReply(`the reply has too much data for ${nameOfSlot(slot)}`);
      }
    }
    return { text, from, end: this.#at };
  }

  #character(): string {
    const code = this.#byte();
    const character = code === ORDER.graphicEscape
      ? graphicOf(this.#byte()).trim()
      : MARKS[code] ?? this.profile.page.charOf(code);
    if (!character) throw new GarbledReply("the reply has a stray control code");
    return character;
  }

  #address(): number {
    return decodeAddress(this.#byte(), this.#byte());
  }

  #byte(): number {
    if (this.#at >= this.body.length) throw new GarbledReply("the reply is cut short");
    const byte = this.body.charCodeAt(this.#at);
    if (byte === IAC && this.body.charCodeAt(++this.#at) !== IAC) {
      throw new GarbledReply("the reply has a stray control code");
    }
    this.#at++;
    return byte;
  }
}
