/** The support files that hold a model's own data: its limits, its modes and its keyboards. */
import { KEY_NAMES } from "../../../form/schema.ts";
import type { Conversation, Framing, KeyCode } from "../../../terminals/conversation.ts";
import { type ByteString, hex, spell } from "../../../text/bytes.ts";
import { keyLimit, type Plan, replyLimit } from "../../plan.ts";
import { keyConstant } from "./naming.ts";
import {
  block,
  bytesMember,
  comment,
  INDENT,
  type Lines,
  noted,
  octal,
  paragraphs,
  scriptMember,
  withLiteral,
  wrapList,
} from "./syntax.ts";

/** The most bytes that a character of each encoding's repertoire takes in UTF-8. */
const CHARACTER_SIZE = { "ascii": 1, "latin-1": 2, "utf-8": 3 };

function define(name: string, value: string | number, note: string): Lines {
  return noted([`#define ${name} ${value}`], note, 36);
}

export function modelHeader(plan: Plan): string {
  const { forms, model, encoding, framing } = plan;
  const most = (sizes: number[]): number => sizes.reduce((a, b) => Math.max(a, b), 1);
  const layouts = forms.map(({ layout }) => layout);
  const cells = most(layouts.map(({ rows, cols }) => rows * cols));
  const field = most(layouts.flatMap(({ slots }) => slots.map(({ length }) => length)));
  const keys = wrapList([...KEY_NAMES.map(keyConstant), "BF_KEY_OTHER"], INDENT);
  const size = CHARACTER_SIZE[encoding];
  return paragraphs(
    [
      ...define("BF_SEVEN_BITS", Number(encoding === "ascii"), "whether the eighth bit is parity"),
      ...define("BF_FLOW_CONTROL", Number(model.line.flowControl), "whether XON and XOFF are that"),
      ...define("BF_CAN_INTERRUPT", Number(!plan.hasBlocks), "whether no reply holds Ctrl-C"),
      ...define("BF_MAX_WRITE", plan.maxWrite, "bytes"),
      ...define("BF_MAX_KEY", keyLimit(plan), "bytes"),
      ...plan.hasBlocks ? define("BF_MAX_REPLY", replyLimit(plan), "bytes") : [],
      ...define("BF_MAX_MESSAGE", plan.messageSize, "characters"),
      ...define("BF_MAX_FIELD", field, "characters"),
      ...define("BF_MAX_CELLS", cells, "in the largest form"),
      ...define("BF_MAX_SLOTS", most(layouts.map(({ slots }) => slots.length)), "in any one form"),
    ],
    [
      ...comment("The bytes that a string of this many characters needs."),
      `#define BF_TEXT_SIZE(length) (${size > 1 ? `${size} * ` : ""}(length) + 1)`,
    ],
    framing ? framingConstants(framing) : [],
    [...comment("The keys that a form can name, and any other."), "enum bf_key {", ...keys, "};"],
  );
}

function framingConstants(framing: Framing): Lines {
  const byte = (name: string, bytes: ByteString): Lines =>
    define(name, `0x${hex(bytes.charCodeAt(0))}`, spell(bytes));
  const text = (name: string, bytes: ByteString): Lines =>
    define(name, `"${bytes.replace(/\W/g, (one) => octal(one.charCodeAt(0)))}"`, "a header block");
  return [
    ...comment("The protocol of a serial line."),
    ...byte("BF_TEXT_START", framing.textStart),
    ...byte("BF_HEADER_START", framing.headerStart),
    ...byte("BF_BLOCK_END", framing.end),
    ...byte("BF_ACK", framing.ack),
    ...byte("BF_NAK", framing.nak),
    ...text("BF_BLOCK_MODE", framing.blockMode),
    ...text("BF_CONVERSATIONAL_MODE", framing.conversationalMode),
  ];
}

/** A program in another language sets the modes itself, and needs only the editor's keyboards. */
export function modelSource(plan: Plan, serves: "conversation" | "editor"): string {
  const isWhole = serves === "conversation";
  const modes = plan.modes.flatMap(({ enter, leave }) =>
    block("", [...scriptMember("enter", enter), ...scriptMember("leave", leave)], "},")
  );
  const keyboards = plan.keyboards.flatMap((input) =>
    block("", isWhole || input.kind === "keystrokes" ? keyboard(input) : [".input = NULL,"], "},")
  );
  return paragraphs(
    ['#include "bf_form.h"'],
    isWhole ? block("const bf_mode bf_modes[] = ", modes) : [],
    block("const bf_keyboard bf_keyboards[] = ", keyboards),
  );
}

function keyboard(input: Conversation["input"]): Lines {
  const keys = codeTable("keys", input.keys.flatMap(keyEntry));
  if (input.kind === "block") {
    return [".input = bf_read_block,", ...keys, `.trailer = ${input.keyTrailer},`];
  }
  const edits = input.editKeys.flatMap(({ action, bytes }) =>
    codeEntry(bytes, `BF_EDIT_${action.toUpperCase()}`)
  );
  return [
    ".input = bf_edit,",
    ...keys,
    ...codeTable("edit_keys", edits),
    ...bytesMember("before_row", input.move.lead),
    ...bytesMember("before_column", input.move.between),
    ...bytesMember("after_column", input.move.tail),
    ...bytesMember("bell", input.bell),
  ];
}

function keyEntry({ key, bytes }: KeyCode): Lines {
  if (KEY_NAMES.includes(key)) return codeEntry(bytes, keyConstant(key));
  return noted(codeEntry(bytes, "BF_KEY_OTHER"), key);
}

function codeEntry(bytes: ByteString, meaning: string): Lines {
  return withLiteral("{BF_BYTES(", bytes, `), ${meaning}},`);
}

function codeTable(name: string, entries: Lines): Lines {
  return block(`.${name} = (const bf_code[])`, [...entries, "BF_NO_MORE,"], "},");
}
