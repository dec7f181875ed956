/** Asks a terminal for what its type does not tell: its larger screen, and whether it has colour. */
import { MAX_SIDE, type Size } from "../../../form/schema.ts";
import { toBytes } from "../../../text/bytes.ts";
import type { Survey, Traits } from "../../model.ts";
import {
  AID,
  COLOR_CODES,
  COMMAND,
  DEFAULT_SCREEN,
  END_OF_RECORD,
  IAC,
  onLine,
  QUERY,
  QUERY_REPLY,
  STRUCTURED_FIELD,
} from "../protocol.ts";
import { recordLength } from "./input.ts";
import { END } from "./orders.ts";

/** As many as an address of 14 bits reaches. */
const MAX_CELLS = 2 ** 14;
/** A reply starts with two bytes of length, the identifier of replies, and its own code. */
const REPLY_HEAD = 4;
/** Where the contents of two replies have the alternate screen's columns and rows. */
const SIZE_AT = { implicitPartition: 9, usableArea: 2 };
/** The colour reply's pairs follow its flags and their count. */
const COLOR_PAIRS_AT = 2;

const READ_PARTITION = [STRUCTURED_FIELD.readPartition, QUERY.partition, QUERY.plain];

export const FULL_SURVEY: Survey = {
  question: [{
    bytes: onLine([COMMAND.writeStructuredField, 0, READ_PARTITION.length + 2, ...READ_PARTITION]),
    note: "ask what the terminal can do",
  }, END],
  traitsIn(pending): Traits | undefined {
    const length = recordLength(pending);
    if (length === 0) return undefined;
    const record = pending.slice(0, length - END_OF_RECORD.length)
      .replaceAll(onLine([IAC]), String.fromCharCode(IAC));
    const replies = repliesIn(toBytes(record));
    return {
      size: sizeIn(replies),
      color: hasColorIn(replies.get(QUERY_REPLY.color)),
    };
  },
};

/** Takes a terminal that proves to have colour for one of this type. */
export function colorSurvey(terminalType: string): Survey {
  return {
    ...FULL_SURVEY,
    traitsIn(pending): Traits | undefined {
      const traits = FULL_SURVEY.traitsIn(pending);
      return traits && (traits.color ? { terminalType } : {});
    },
  };
}

/** The contents of each reply, by its code. */
function repliesIn(record: Uint8Array): Map<number, Uint8Array> {
  const replies = new Map<number, Uint8Array>();
  if (record[0] !== AID.structuredField) return replies;
  for (let at = 1; wordAt(record, at) >= REPLY_HEAD; at += wordAt(record, at)) {
    const reply = record.subarray(at, at + wordAt(record, at));
    if (reply[2] === STRUCTURED_FIELD.queryReply) replies.set(reply[3], reply.subarray(REPLY_HEAD));
  }
  return replies;
}

/** Undefined for a size that is no larger than every 3270's, or that no form could address. */
function sizeIn(replies: ReadonlyMap<number, Uint8Array>): Size | undefined {
  const source = replies.has(QUERY_REPLY.implicitPartition) ? "implicitPartition" : "usableArea";
  const contents = replies.get(QUERY_REPLY[source]) ?? new Uint8Array();
  const cols = wordAt(contents, SIZE_AT[source]);
  const rows = wordAt(contents, SIZE_AT[source] + 2);
  const growth = [rows - DEFAULT_SCREEN.rows, cols - DEFAULT_SCREEN.cols];
  const isLarger = Math.min(...growth) >= 0 && Math.max(...growth) > 0;
  const isInReach = Math.max(rows, cols) <= MAX_SIDE && rows * cols <= MAX_CELLS;
  return isLarger && isInReach ? { rows, cols } : undefined;
}

/** Each pair is a colour that the host may ask for, and the one that then shows. */
function hasColorIn(contents: Uint8Array = new Uint8Array()): boolean {
  const pairs = contents.subarray(COLOR_PAIRS_AT);
  return pairs.some((code, at) => at % 2 === 0 && COLOR_CODES.has(code) && pairs[at + 1] === code);
}

/** Zero past the end. */
function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] << 8 | bytes[at + 1];
}
