/** The records in which the terminal sends its buffer. */
import {
  AID,
  ATTRIBUTE,
  DEFAULT_VALUE,
  encodeAddress,
  FIELD,
  ORDER,
  printable,
  SHORT_READ_KEYS,
  TEST_REQUEST,
} from "../protocol.ts";
import { type Cell, DEFAULT_STYLE, isNull, type Style } from "./buffer.ts";
import { type DisplayStation, REPLY_MODE } from "./terminal.ts";

const STYLE_TYPES = Object.keys(DEFAULT_STYLE) as (keyof Style)[];

/** Sends every cell, nulls and attributes too. */
export function readBuffer(terminal: DisplayStation, aid = terminal.aid): void {
  const record = new InboundRecord(terminal, [aid]);
  record.address(terminal.cursor);
  for (const cell of terminal.buffer.cells) {
    if (cell.kind === "attribute") record.attribute(cell);
    else record.character(cell);
  }
  terminal.send(record.bytes);
}

/** Sends what the last attention key calls for: itself alone, or the modified fields as well. */
export function readModified(terminal: DisplayStation, aid = terminal.aid): void {
  if (SHORT_READ_KEYS.has(aid)) terminal.send([aid]);
  else sendModified(terminal, aid, aid === AID.cursorSelect ? "addresses" : "data");
}

export function readModifiedAll(terminal: DisplayStation, aid = terminal.aid): void {
  sendModified(terminal, aid, "data");
}

function sendModified(terminal: DisplayStation, aid: number, wanted: "addresses" | "data"): void {
  const { buffer } = terminal;
  const isTestRequest = aid === AID.systemRequest;
  const record = new InboundRecord(terminal, isTestRequest ? [...TEST_REQUEST] : [aid]);
  if (!isTestRequest) record.address(terminal.cursor);
  const fields = buffer.fields();
  if (fields.length === 0) record.text(buffer.cells);
  for (const field of fields.filter((field) => buffer.has(field, FIELD.modified))) {
    record.bytes.push(ORDER.setBufferAddress);
    record.address(buffer.step(field));
    if (wanted === "data") record.text(buffer.contentsOf(field).map((at) => buffer.cells[at]));
  }
  terminal.send(record.bytes);
}

class InboundRecord {
  /** The character attributes that the record has set so far. */
  #style = DEFAULT_STYLE;

  constructor(private readonly terminal: DisplayStation, readonly bytes: number[]) {}

  address(address: number): void {
    this.bytes.push(...encodeAddress(address, this.terminal.buffer.size));
  }

  attribute({ code, style }: Cell): void {
    if (this.terminal.replyMode === REPLY_MODE.field) {
      return void this.bytes.push(ORDER.startField, printable(code));
    }
    const pairs = [
      [ATTRIBUTE.field, printable(code)],
      ...STYLE_TYPES.filter((type) => style[type] !== DEFAULT_VALUE)
        .map((type) => [ATTRIBUTE[type], style[type]]),
    ];
    this.bytes.push(ORDER.startFieldExtended, pairs.length, ...pairs.flat());
  }

  /** Nulls are left out, so what follows them closes up. */
  text(cells: readonly Cell[]): void {
    for (const cell of cells) if (!isNull(cell)) this.character(cell);
  }

  character({ kind, code, style }: Cell): void {
    const { replyMode, replyAttributes } = this.terminal;
    if (replyMode === REPLY_MODE.character) {
      for (const type of STYLE_TYPES) {
        if (style[type] === this.#style[type] || !replyAttributes.includes(ATTRIBUTE[type])) {
          continue;
        }
        this.bytes.push(ORDER.setAttribute, ATTRIBUTE[type], style[type]);
      }
      this.#style = style;
    }
    if (kind === "escaped") this.bytes.push(ORDER.graphicEscape);
    this.bytes.push(code);
  }
}
