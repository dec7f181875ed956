/** The conversation of a host-edited form as data. No part relies on where another left the pen. */
import type { Layout, Place } from "../../../form/layout.ts";
import { BOLD, colorOf, PLAIN, REVERSE } from "../../../look.ts";
import { ASCII, BYTE } from "../../../text/bytes.ts";
import { ESCAPE_DIGITS, type Keyboard } from "../../character_mode.ts";
import type { Conversation, KeyCode, MessageScript } from "../../conversation.ts";
import {
  ANSI_COORDINATES,
  byColor,
  byVideo,
  FIRST_CELL,
  type GapCoding,
  lookGap,
} from "../../gaps.ts";
import { keysFor } from "../../paging.ts";
import { roomOn } from "./captions.ts";
import { type AnsiDialect, mediumOf } from "./dialect.ts";
import { cursorVisibility, painted, setUp, tearDown } from "./painter.ts";
import { AnsiPen, type Paper } from "./pen.ts";
import { Band, bandOf, type Picture } from "../../picture.ts";
import { ADDRESS, rendition } from "./sequences.ts";
import { strokesBetween } from "../../strokes.ts";

const [VIDEO, COLOR] = [0, 1].map(lookGap);
const MOVE = { bytes: ADDRESS.lead + FIRST_CELL + ADDRESS.tail, note: "move to the field" };

export function ansiConversation(dialect: AnsiDialect, layout: Layout): Conversation {
  const screen = dialect.screenFor(layout);
  const paper = { dialect, screen, plain: false };
  const { legend } = roomOn(layout, dialect, screen);
  const picture = { layout, texts: [], captions: legend };
  const hasInput = layout.slots.some((slot) => !slot.protected);
  return {
    enter: setUp(dialect, layout),
    paint: painted(paper, { ...picture, layout: { ...layout, slots: [] } })
      .shift(false).setLook(PLAIN)
      .add(dialect.keyLabels?.(layout.keys) ?? [])
      .add(dialect.hidesCursor ? cursorVisibility(hasInput) : []).pieces,
    beforeValues: [],
    slots: layout.slots.map(() => ({ asInput: [], asProtected: [], isFixed: false })),
    beforeValue: [MOVE, { bytes: VIDEO + COLOR, note: "the field's look from here on" }],
    afterValues: [],
    focus: [MOVE],
    replyAddress: [],
    gaps: gapsOf(paper),
    hides: { inputs: false, protected: false },
    message: messageScript(paper, picture),
    unlock: [],
    input: {
      kind: "keystrokes",
      keys: keysFor(layout, withEscapeDigits(dialect.keyboard)),
      editKeys: dialect.keyboard.editKeys,
      move: ADDRESS,
      bell: ASCII.BEL,
    },
    leave: tearDown(dialect, screen),
  };
}

function gapsOf({ dialect, screen }: Paper): GapCoding {
  return {
    columns: screen.cols,
    coordinates: ANSI_COORDINATES,
    looks: [
      byVideo("video", (look) => rendition(dialect, undefined, dialect.shown(look))),
      byColor(
        "color",
        (look) => colorOf(dialect.shown(look)) ? rendition(dialect, PLAIN, look) : "",
      ),
    ],
  };
}

function messageScript(paper: Paper, picture: Picture): MessageScript {
  const { dialect, screen } = paper;
  if (dialect.statusLine) {
    const { open, close } = dialect.statusLine;
    const before = new AnsiPen(paper).setLook(PLAIN).add(open).pieces;
    return { before, after: close, width: screen.cols };
  }
  const { message: place, covers, legend } = roomOn(picture.layout, dialect, screen);
  const width = screen.cols - place.col + (dialect.wrap === "immediate" ? 0 : 1);
  // On a row that they share, the message takes the legend's place.
  const bare = { ...picture, captions: legend.filter(({ row }) => row !== place.row) };
  const before = covers
    ? barAcross(paper, place, width)
    : rowRestored(paper, bare, place.row).moveTo(place).setLook(dialect.shown(BOLD));
  return {
    before: before.pieces,
    after: new AnsiPen(paper).setLook(PLAIN).pieces,
    width,
    clear: rowRestored(paper, picture, place.row).pieces,
    covers,
  };
}

function barAcross(paper: Paper, place: Place, width: number): AnsiPen {
  const bar = new AnsiPen(paper).moveTo(place).setLook(paper.dialect.shown(REVERSE)).pieces;
  return new AnsiPen(paper).add([...bar, { bytes: " ".repeat(width), note: "cover the row" }])
    .moveTo(place);
}

/** Rewrites all of a row but its fields, whose values have just been sent. */
function rowRestored(paper: Paper, picture: Picture, row: number): AnsiPen {
  const { dialect, screen } = paper;
  const rows = { first: row, last: row };
  const unknown = new Band(screen, rows, BYTE.NUL);
  const { items } = picture.layout.form;
  return strokesBetween(unknown, bandOf(picture, mediumOf(dialect), screen, rows), false)
    .filter(({ source: { item } }) => item === undefined || items[item].kind !== "field")
    .reduce((pen, stroke) => pen.draw(stroke), new AnsiPen(paper)).shift(false);
}

/** Escape and a digit is a function key, unless the keyboard has a use for that code. */
function withEscapeDigits({ keys, editKeys }: Keyboard): KeyCode[] {
  const isFree = ({ bytes }: KeyCode): boolean =>
    ![...keys, ...editKeys].some((taken) => taken.bytes.startsWith(bytes));
  return [...keys, ...ESCAPE_DIGITS.filter(isFree)];
}
