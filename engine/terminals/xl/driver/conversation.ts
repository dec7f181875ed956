/** The conversation of a form that the terminal edits, as data. */
import { offsetOf, type Slot } from "../../../form/layout.ts";
import { INVISIBLE, PLAIN } from "../../../look.ts";
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import { ADDRESS } from "../../ansi/driver/sequences.ts";
import type { BlockInput, Conversation, MessageScript, SlotScript } from "../../conversation.ts";
import {
  ANSI_COORDINATES,
  byVideo,
  CELL_AFTER,
  FIRST_CELL,
  type GapCoding,
  lookGap,
} from "../../gaps.ts";
import { keysFor } from "../../paging.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { AREA, MAX_QUALIFIERS, sgrOf } from "../codes.ts";
import { KEY_CODES, REPLY_END, REPLY_START } from "./keys.ts";
import { paintForm, wipe } from "./paint.ts";
import { parametersOf, type Plan } from "./plan.ts";
import { enterBlockMode, leaveScreen } from "./screen.ts";
import {
  GUARD,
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
    keys: keysFor(plan.layout, KEY_CODES),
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
  const parameters = parametersOf(plan.inputs[0]);
  const withoutStop = parameters.filter((parameter) => parameter !== AREA.tabStop);
  return new Writer(plan).add(LOCK, USE_ALTERNATE).moveTo(0).add(
    {
      bytes: qualifier(withoutStop.join(";"), false),
      note: "no tab stop here while the fields are sent",
    },
    USE_PRIMARY,
    TRANSMIT,
    USE_ALTERNATE,
    {
      bytes: qualifier(parameters.join(";"), false),
      note: "the first field has its tab stop again",
    },
    USE_PRIMARY,
  ).pieces;
}

const [VIDEO, PRIVATE_LIST, CONCEALED] = [0, 1, 2].map(lookGap);
const PROTECT = qualifier(GUARD, false);
const MOVE = moveTo(FIRST_CELL, "move to the field");

function moveTo(gap: ByteString, note: string): Piece {
  return { bytes: ADDRESS.lead + gap + ADDRESS.tail, note };
}

export function blockConversation(plan: Plan): Conversation {
  const { layout, variant } = plan;
  // A slot takes two qualifiers at most. Protected slots get them only if all of them can.
  const marked = 2 * layout.slots.length < MAX_QUALIFIERS ? layout.slots : plan.inputs;
  const starts = new Set(marked.map((slot) => offsetOf(slot, plan.page.cols)));
  return {
    enter: enterBlockMode(variant, layout),
    paint: paintFixedText(plan, starts.has(0)),
    beforeValues: [LOCK, REPLACE],
    slots: layout.slots.map((slot) => slotScript(plan, slot, starts)),
    beforeValue: [MOVE, { bytes: VIDEO, note: "the field's look from here on" }],
    afterValues: new Writer(plan).setLook(plan.typingLook).pieces,
    focus: [MOVE],
    replyAddress: [],
    gaps: gapsOf(plan),
    hides: { inputs: variant.conceals, protected: false },
    message: messageScript(plan),
    unlock: [UNLOCK],
    input: inputOf(plan),
    leave: leaveScreen(variant),
  };
}

function paintFixedText(plan: Plan, startsWithField: boolean): Pieces {
  const guard = { cell: 0, rules: GUARD, note: "protect all up to the first field" };
  const layout = { ...plan.layout, slots: [] };
  const marks = startsWithField ? [] : [guard];
  const writer = new Writer({ ...plan, layout, marks, inputs: [], typingLook: PLAIN })
    .add(LOCK, resetModes(["IRM", "zHAM"], "text replaces, and a full field moves the cursor on"));
  wipe(writer);
  if (plan.holds) writer.add(HOLD);
  paintForm(writer, []);
  return writer.pieces;
}

/** `starts` has the first cell of each slot that has a qualifier of its own. */
function slotScript({ layout, page }: Plan, slot: Slot, starts: ReadonlySet<number>): SlotScript {
  const start = offsetOf(slot, page.cols);
  const end = start + slot.length;
  const visible = qualifier(parametersOf({ ...slot, look: PLAIN }).join(";"), true);
  const area = CSI + PRIVATE_LIST + visible.slice(CSI.length, -1) + CONCEALED + visible.slice(-1);
  const close = [moveTo(CELL_AFTER, "move past it"), { bytes: PROTECT, note: "end the field" }];
  const isClosed = starts.has(end) || end === page.rows * page.cols;
  return {
    asInput: [MOVE, { bytes: area, note: "start an input" }, ...isClosed ? [] : close],
    asProtected: starts.has(start) ? [MOVE, { bytes: PROTECT, note: "protect it" }] : [],
    // How the fields are asked for depends on whether an input has the first cell.
    isFixed: start === 0 || starts.size < layout.slots.length,
  };
}

function gapsOf({ dialect, page }: Plan): GapCoding {
  return {
    columns: page.cols,
    coordinates: ANSI_COORDINATES,
    looks: [
      byVideo("video", (look) => sgrOf(dialect.shown(look))),
      byVideo("private if hidden", (look) => look & INVISIBLE ? ">" : ""),
      byVideo("conceal if hidden", (look) => look & INVISIBLE ? `;${AREA.concealed}` : ""),
    ],
  };
}

function messageScript(plan: Plan): MessageScript {
  const { cell, width } = plan.message;
  const before = new Writer(plan).add(USE_ALTERNATE).moveTo(cell).setLook(PLAIN)
    .write(" ".repeat(width), { note: "blank the last message" }).moveTo(cell).pieces;
  return { before, after: [USE_PRIMARY], width };
}
