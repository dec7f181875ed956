import { type Layout, offsetOf, type Slot } from "../../../form/layout.ts";
import type { Look } from "../../../look.ts";
import { type ByteString, CSI } from "../../../text/bytes.ts";
import type { Conversation, SlotScript } from "../../conversation.ts";
import { ANSI_COORDINATES, byVideo, CELL_AFTER, FIRST_CELL, lookGap } from "../../gaps.ts";
import { byteStringOf, type Piece } from "../../pieces.ts";
import { inputOf } from "./input.ts";
import { paintForm } from "./paint.ts";
import { Pt250Pen } from "./pen.ts";
import { argumentsOf, keepsTags, qualifiersOf } from "./qualifiers.ts";
import {
  CLOSE_MESSAGE,
  enter,
  HOME,
  leave,
  LOCK,
  NO_MESSAGE,
  OPEN_MESSAGE,
  RESET_TAGS,
  resetModes,
  type Screen,
  screenFor,
  scrolls,
  setModes,
  UNLOCK,
} from "./sequences.ts";

/** The system line, less the last column, where the cursor would stick. */
export const MESSAGE_WIDTH = 79;

const VIDEO = lookGap(0);
const PLAIN_VIDEO: Piece = { bytes: `${CSI}m`, note: "plain video" };
const MOVE: Piece = { bytes: `${CSI}${FIRST_CELL}H`, note: "move to the field" };
const PROTECT: ByteString = `${CSI}o`;

export function conversationOf(layout: Layout): Conversation {
  const screen = screenFor(layout);
  const pen = new Pt250Pen(screen, false);
  paintForm(pen, { ...layout, slots: [] }, []);
  return {
    enter: enter(screen),
    paint: [LOCK, ...pen.pieces],
    beforeValues: [
      LOCK,
      resetModes(
        ["logicalAttributes", "visualLock", "insert"],
        "let the host write and style anywhere",
      ),
    ],
    slots: layout.slots.map((slot) => slotScript(layout, screen, slot)),
    beforeValue: [MOVE, { bytes: VIDEO, note: "the field's look from here on" }],
    afterValues: [
      PLAIN_VIDEO,
      ...keepsTags(layout) ? [] : [RESET_TAGS],
      setModes(["logicalAttributes", "visualLock"], "enforce the fields, and keep their looks"),
    ],
    // Writing has moved the window; from the top it scrolls no further than the cursor needs.
    focus: scrolls(screen) ? [HOME, MOVE] : [MOVE],
    replyAddress: [{ bytes: `${CSI}${FIRST_CELL}R`, note: "the field's address" }],
    gaps: {
      columns: screen.cols,
      coordinates: ANSI_COORDINATES,
      looks: [byVideo("video", (look) => renditionOf(screen, look))],
    },
    hides: { inputs: true, protected: true },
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

/** An area runs to the next, so a protected one follows unless a field or the page's end does. */
function slotScript(layout: Layout, { rows, cols }: Screen, slot: Slot): SlotScript {
  const qualifiers = qualifiersOf(layout, { ...slot, protected: false });
  const note = `start an input: ${qualifiers.map(({ words }) => words).join(", ")}`;
  const end = offsetOf(slot, cols) + slot.length;
  const next: Slot | undefined = layout.slots[slot.index + 1];
  const isClosed = end === (next ? offsetOf(next, cols) : rows * cols);
  const close = [
    { bytes: `${CSI}${CELL_AFTER}H`, note: "move past it" },
    { bytes: PROTECT, note: "end the field" },
  ];
  return {
    asInput: [MOVE, { bytes: `${CSI}${argumentsOf(qualifiers)}o`, note }, ...isClosed ? [] : close],
    asProtected: [MOVE, { bytes: PROTECT, note: "protect it" }],
    isFixed: false,
  };
}

function renditionOf(screen: Screen, look: Look): ByteString {
  const pen = new Pt250Pen(screen, false);
  pen.select(look);
  return byteStringOf(pen.pieces) || PLAIN_VIDEO.bytes;
}
