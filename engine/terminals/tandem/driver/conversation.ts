import type { Layout } from "../../../form/layout.ts";
import { ASCII } from "../../../text/bytes.ts";
import type { Conversation, Framing } from "../../conversation.ts";
import { FIRST_CELL } from "../../gaps.ts";
import type { Pieces } from "../../pieces.ts";
import type { Profile } from "../profiles.ts";
import { MESSAGE_WIDTH, MODE_CODES } from "../protocol.ts";
import { fieldScripts, gapsOf, paintFixedText } from "./field_scripts.ts";
import { inputOf } from "./input.ts";
import { Modes } from "./modes.ts";
import {
  END_MESSAGE,
  enterProtect,
  EXIT_PROTECT,
  LOCK,
  resetTags,
  returnSends,
  STANDARD_COLOR,
  START_MESSAGE,
  UNLOCK,
} from "./orders.ts";
import { planOf } from "./plan.ts";

export const FRAMING: Framing = {
  textStart: ASCII.STX,
  headerStart: ASCII.SOH,
  end: ASCII.ETX,
  ack: ASCII.ACK,
  nak: ASCII.NAK,
  maxBlock: 256,
  writeAt: ASCII.DC1,
  blockMode: MODE_CODES.block,
  conversationalMode: MODE_CODES.conversational,
};

/**
 * Exported code keeps no state, so it has one page. Entering protect submode is the cheapest way
 * to clear that and the data type table, which makes it part of each form's `paint`.
 */
export function conversationOf(layout: Layout, profile: Profile): Conversation {
  const plan = planOf(layout, profile);
  const freesReturn: Pieces = profile.series === "6530" ? [returnSends(false)] : [];
  return {
    enter: [],
    paint: [
      ...enterProtect(profile),
      ...new Modes(profile).suit(layout),
      ...paintFixedText(plan),
    ],
    beforeValues: plan.presetsTags ? [LOCK] : [LOCK, resetTags(profile)],
    slots: fieldScripts(plan, profile),
    beforeValue: [{ bytes: ASCII.DC1 + FIRST_CELL, note: "write at the field" }],
    afterValues: [],
    focus: [{ bytes: ASCII.DC3 + FIRST_CELL, note: "put the cursor in the field" }],
    replyAddress: [{ bytes: ASCII.DC1 + FIRST_CELL, note: "the field's address" }],
    gaps: gapsOf(plan, profile),
    hides: { inputs: true, protected: true },
    message: { before: [START_MESSAGE], after: [END_MESSAGE], width: MESSAGE_WIDTH },
    unlock: [UNLOCK],
    input: inputOf(layout, profile),
    leave: [...freesReturn, ...profile.hasColor ? [STANDARD_COLOR] : [], EXIT_PROTECT],
    framing: FRAMING,
  };
}
