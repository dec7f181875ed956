import type { Layout } from "../../../form/layout.ts";
import { ASCII } from "../../../text/bytes.ts";
import type { Conversation, Framing } from "../../conversation.ts";
import type { Pieces } from "../../pieces.ts";
import type { Profile } from "../profiles.ts";
import { MESSAGE_WIDTH, MODE_CODES } from "../protocol.ts";
import { inputOf } from "./input.ts";
import { Modes } from "./modes.ts";
import {
  cursorTo,
  END_MESSAGE,
  enterProtect,
  EXIT_PROTECT,
  LOCK,
  resetTags,
  returnSends,
  STANDARD_COLOR,
  START_MESSAGE,
  UNLOCK,
  writeAt,
} from "./orders.ts";
import { cellOf, paintPage } from "./painting.ts";
import { planOf } from "./plan.ts";

export const FRAMING: Framing = {
  textStart: ASCII.STX,
  headerStart: ASCII.SOH,
  end: ASCII.ETX,
  ack: ASCII.ACK,
  nak: ASCII.NAK,
  maxBlock: 256,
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
      ...paintPage(plan, [], {}, 0),
    ],
    beforeValues: plan.presetsTags ? [LOCK] : [LOCK, resetTags(profile)],
    slots: layout.slots.map((slot) => ({
      before: [writeAt(cellOf(slot), slot.item)],
      after: [],
      focus: slot.protected ? [] : [cursorTo(cellOf(slot), slot.item)],
    })),
    afterValues: [],
    message: { before: [START_MESSAGE], after: [END_MESSAGE], width: MESSAGE_WIDTH },
    unlock: [UNLOCK],
    input: inputOf(layout, profile),
    leave: [...freesReturn, ...profile.hasColor ? [STANDARD_COLOR] : [], EXIT_PROTECT],
    framing: FRAMING,
  };
}
