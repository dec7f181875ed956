import type { Layout } from "../../../form/layout.ts";
import type { Conversation } from "../../conversation.ts";
import type { Pieces } from "../../pieces.ts";
import { inputOf } from "./input.ts";
import { focus, paintForm, RULES_OFF, RULES_ON } from "./paint.ts";
import { Pen } from "./pen.ts";
import { keepsTags } from "./qualifiers.ts";
import {
  CLOSE_MESSAGE,
  enter,
  leave,
  LOCK,
  NO_MESSAGE,
  OPEN_MESSAGE,
  RESET_TAGS,
  screenFor,
  UNLOCK,
} from "./sequences.ts";

/** The system line, less the last column, where the cursor would stick. */
export const MESSAGE_WIDTH = 79;

export function conversationOf(layout: Layout): Conversation {
  const screen = screenFor(layout);
  const drawn = (draw: (pen: Pen) => void): Pieces => {
    const pen = new Pen(screen, false);
    draw(pen);
    return pen.pieces;
  };
  return {
    enter: enter(screen),
    paint: [LOCK, ...drawn((pen) => paintForm(pen, layout, []))],
    beforeValues: [LOCK, RULES_OFF],
    slots: layout.slots.map((slot) => ({
      before: drawn((pen) => pen.moveTo(pen.cellOf(slot))),
      after: [],
      focus: slot.protected ? [] : drawn((pen) => focus(pen, slot)),
    })),
    afterValues: keepsTags(layout) ? [RULES_ON] : [RESET_TAGS, RULES_ON],
    message: {
      before: [OPEN_MESSAGE],
      after: [CLOSE_MESSAGE],
      width: MESSAGE_WIDTH,
      clear: [NO_MESSAGE],
    },
    unlock: [UNLOCK],
    input: inputOf(layout),
    leave: leave(screen),
  };
}
