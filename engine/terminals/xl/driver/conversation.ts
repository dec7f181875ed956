/** The conversation of a form that the terminal edits, as data. */
import { offsetOf, type Slot } from "../../../form/layout.ts";
import { PLAIN } from "../../../look.ts";
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import type { BlockInput, Conversation, MessageScript, SlotScript } from "../../conversation.ts";
import type { Pieces } from "../../pieces.ts";
import { AREA } from "../codes.ts";
import { KEY_CODES, REPLY_END, REPLY_START } from "./keys.ts";
import { paintForm, wipe } from "./paint.ts";
import { isWithheld, type Plan } from "./plan.ts";
import { enterBlockMode, leaveScreen } from "./screen.ts";
import {
  HOLD,
  LOCK,
  qualifier,
  REPLACE,
  resetModes,
  TRANSMIT,
  UNLOCK,
  USE_ALTERNATE,
  USE_PRIMARY,
} from "./sequences.ts";
import { Writer } from "./writer.ts";

const CURSOR: BlockInput["cursor"] = {
  request: { stream: [{ bytes: `${CSI}6n`, note: "report the cursor" }], end: "R" },
  decode(answer: ByteString) {
    const parts = answer.startsWith(CSI) && /^(\d+);(\d+)R$/.exec(answer.slice(CSI.length));
    return parts ? { row: Number(parts[1]), col: Number(parts[2]) } : undefined;
  },
};

/** A key sends only its code. An HT comes before each input, unless that is in the first cell. */
export function inputOf(plan: Plan): BlockInput {
  const order = plan.inputs.map(({ index }) => index);
  const startsAtHome = plan.inputs[0]?.start === 0;
  return {
    kind: "block",
    keys: KEY_CODES,
    keyTrailer: 0,
    read: startsAtHome ? readFromHome(plan) : [LOCK, USE_PRIMARY, TRANSMIT],
    reply: {
      kind: "ordered",
      start: REPLY_START,
      end: REPLY_END,
      separator: ASCII.HT,
      filler: [],
      order: startsAtHome ? order : [undefined, ...order],
    },
    cursor: CURSOR,
  };
}

/** The manual does not say whether a tab stop in the first cell sends HT, so it is taken away. */
function readFromHome(plan: Plan): Pieces {
  const { parameters } = plan.marks[0];
  const withoutStop = parameters.filter((parameter) => parameter !== AREA.tabStop);
  return new Writer(plan).add(LOCK, USE_ALTERNATE).moveTo(0).add(
    { bytes: qualifier(withoutStop, false), note: "no tab stop here while the fields are sent" },
    USE_PRIMARY,
    TRANSMIT,
    USE_ALTERNATE,
    { bytes: qualifier(parameters, false), note: "the first field has its tab stop again" },
    USE_PRIMARY,
  ).pieces;
}

export function blockConversation(plan: Plan): Conversation {
  const paint = new Writer(plan)
    .add(LOCK, resetModes(["IRM", "zHAM"], "text replaces, and a full field moves the cursor on"));
  wipe(paint);
  if (plan.holds) paint.add(HOLD);
  paintForm(paint, []);
  return {
    enter: enterBlockMode(plan.variant, plan.layout),
    paint: paint.pieces,
    beforeValues: [LOCK, REPLACE],
    slots: plan.layout.slots.map((slot) => slotScript(plan, slot)),
    afterValues: new Writer(plan).setLook(plan.typingLook).pieces,
    message: messageScript(plan),
    unlock: [UNLOCK],
    input: inputOf(plan),
    leave: leaveScreen(plan.variant),
  };
}

function slotScript(plan: Plan, slot: Slot): SlotScript {
  const atSlot = (): Writer => new Writer(plan).moveTo(offsetOf(slot, plan.page.cols), slot.item);
  return {
    before: atSlot().setLook(slot.look, slot.item).pieces,
    after: [],
    focus: slot.protected ? [] : atSlot().pieces,
    withheld: isWithheld(plan, slot),
  };
}

function messageScript(plan: Plan): MessageScript {
  const { cell, width } = plan.message;
  const before = new Writer(plan).add(USE_ALTERNATE).moveTo(cell).setLook(PLAIN)
    .write(" ".repeat(width), { note: "blank the last message" }).moveTo(cell).pieces;
  return { before, after: [USE_PRIMARY], width };
}
