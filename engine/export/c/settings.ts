/** The values that an export gives to the macros of `bf_model.h`. */
import { membersOf } from "../../session/cells.ts";
import { MESSAGES, OTHER_KEY } from "../../session/messages.ts";
import type { Framing } from "../../terminals/conversation.ts";
import { type ByteString, hex } from "../../text/bytes.ts";
import { type FormPlan, keyLimit, mostOf, type Plan, replyLimit, textLimit } from "../plan.ts";
import { literal, utf8 } from "./syntax.ts";

/** The most bytes that a character of each encoding's repertoire takes in UTF-8. */
const CHARACTER_SIZE = { "ascii": 1, "latin-1": 2, "utf-8": 3 };
/** Room for a report of the cursor, and for the marks around a paste. */
const LEAST_KEY = 12;

export function settingsOf(plan: Plan): Record<string, string | number> {
  const { model, encoding, framing } = plan;
  return {
    BF_SEVEN_BITS: Number(encoding === "ascii"),
    BF_SENDS_UTF8: Number(encoding === "utf-8"),
    BF_FLOW_CONTROL: Number(model.line.flowControl),
    BF_FRAMED: Number(framing !== undefined),
    BF_HAS_BLOCKS: Number(plan.hasBlocks),
    BF_HAS_EDITOR: Number(plan.hasEditor),
    BF_CAN_INTERRUPT: Number(!plan.hasBlocks),
    BF_MAX_WRITE: plan.maxWrite,
    BF_MAX_KEY: Math.max(keyLimit(plan), LEAST_KEY),
    BF_MAX_REPLY: replyLimit(plan),
    BF_MAX_MESSAGE: plan.messageSize,
    BF_MAX_TEXT: textLimit(plan),
    BF_MAX_CELLS: mostOf(plan, ({ layout }) => layout.rows * layout.cols),
    BF_MAX_SLOTS: mostOf(plan, ({ layout }) => layout.slots.length),
    BF_MAX_VALUES: mostOf(plan, valueCount),
    BF_MAX_TABLES: mostOf(plan, ({ layout }) => layout.tables.length),
    BF_CHARACTER_SIZE: CHARACTER_SIZE[encoding],
    ...framing && framingSettings(framing),
    BF_SAY_GARBLED: said(MESSAGES.garbled),
    BF_SAY_UNUSED_KEY: said(MESSAGES.unusedKey),
    BF_SAY_OTHER_KEY: said(OTHER_KEY),
    BF_SAY_BAD_CHARACTER: said(MESSAGES.badCharacter),
    BF_SAY_NO_MORE_FIELDS: said(MESSAGES.pasteTooLong),
    BF_SAY_INSERT_MODE: said(MESSAGES.insertMode),
    BF_SAY_REPLACE_MODE: said(MESSAGES.replaceMode),
    BF_SAY_PAGE: said(MESSAGES.page),
    BF_SAY_PAGE_AND_MORE: said(MESSAGES.pageWithMore),
    BF_SAY_FIRST_PAGE: said(MESSAGES.firstPage),
    BF_SAY_LAST_PAGE: said(MESSAGES.lastPage),
  };
}

function valueCount({ layout }: FormPlan): number {
  return [...membersOf(layout).values()]
    .reduce((count, { fields, rows }) => count + fields.length * rows, 0);
}

function framingSettings(framing: Framing): Record<string, string> {
  const byte = (bytes: ByteString): string => `0x${hex(bytes.charCodeAt(0))}`;
  return {
    BF_TEXT_START: byte(framing.textStart),
    BF_HEADER_START: byte(framing.headerStart),
    BF_BLOCK_END: byte(framing.end),
    BF_ACK: byte(framing.ack),
    BF_NAK: byte(framing.nak),
    BF_BLOCK_MODE: literal(framing.blockMode).join(" "),
    BF_CONVERSATIONAL_MODE: literal(framing.conversationalMode).join(" "),
    BF_WRITE_AT: byte(framing.writeAt),
  };
}

/** A message's word in braces becomes a conversion for `sprintf`. */
function said(message: string): string {
  return literal(utf8(message.replace(/\{\w+\}/, "%s"))).join(" ");
}
