/** What the terminal tells a host that asks what it is. */
import type { CommandInfo } from "../../../screen/commands.ts";
import { hex } from "../../../text/bytes.ts";
import { GRAPHIC_SET } from "../graphics.ts";
import {
  AID,
  COLOR_CODES,
  DEFAULT_SCREEN,
  DEFAULT_VALUE,
  HIGHLIGHTS,
  NO_HIGHLIGHT,
  QUERY_REPLY,
  STRUCTURED_FIELD,
} from "../protocol.ts";
import { declare, type Declared } from "./declare.ts";
import { type DisplayStation, REPLY_MODE } from "./terminal.ts";

type Contents = (terminal: DisplayStation) => number[];

const NO_FLAGS = 0x00;
const GREEN = 0xf4;

/** A 3279's character cell in dots, and the millimetres between dots as two fractions. */
const CELL_DOTS = [9, 12];
const DOT_PITCH = [10, 741, 2, 111];
const MILLIMETRES = 0x01;
const ADDRESSES_OF_12_OR_14_BITS = 0x01;

const HAS_GRAPHIC_ESCAPE_AND_IDS = 0x82;
const NO_LOADABLE_SETS = [0, 0, 0, 0];
const SET_DESCRIPTOR_LENGTH = 7;
/** IBM's numbers for repertoires, and for the code page of the second set. */
const [LATIN_1, LATIN_1_WITH_EURO, APL, APL_PAGE] = [697, 695, 963, 310];

/** The length and the identifier of the parameter that gives both screens' sizes. */
const SCREEN_SIZES = [11, 0x01];

function reply(code: number, title: string, contents: Contents): Declared<Contents> {
  const syntax = `${hex(STRUCTURED_FIELD.queryReply)} ${hex(code)}`;
  return { ...declare(code, "", title, contents), syntax };
}

const REPLIES: readonly Declared<Contents>[] = [
  reply(QUERY_REPLY.summary, "Summary", () => REPLIES.map(({ code }) => code)),
  reply(QUERY_REPLY.usableArea, "Usable area", ({ alternate: { rows, cols } }) => [
    ADDRESSES_OF_12_OR_14_BITS,
    NO_FLAGS,
    ...words(cols, rows),
    MILLIMETRES,
    ...words(...DOT_PITCH),
    ...CELL_DOTS,
    ...words(rows * cols),
  ]),
  reply(QUERY_REPLY.characterSets, "Character sets", ({ profile: { page, codePage } }) => [
    ...[HAS_GRAPHIC_ESCAPE_AND_IDS, NO_FLAGS, ...CELL_DOTS, ...NO_LOADABLE_SETS],
    SET_DESCRIPTOR_LENGTH,
    ...[0, NO_FLAGS, DEFAULT_VALUE],
    ...words(page.byteOf("€") ? LATIN_1_WITH_EURO : LATIN_1, Number(codePage.slice("cp".length))),
    ...[1, NO_FLAGS, GRAPHIC_SET],
    ...words(APL, APL_PAGE),
  ]),
  reply(QUERY_REPLY.color, "Color", ({ profile: { hasColor } }) => [
    NO_FLAGS,
    ...pairs(GREEN, [...COLOR_CODES.keys()], hasColor),
  ]),
  reply(QUERY_REPLY.highlighting, "Highlighting", () => {
    return pairs(NO_HIGHLIGHT, [...HIGHLIGHTS.keys()].sort(), true);
  }),
  reply(QUERY_REPLY.replyModes, "Reply modes", () => Object.values(REPLY_MODE)),
  reply(QUERY_REPLY.implicitPartition, "Implicit partition", ({ alternate }) => [
    ...[NO_FLAGS, NO_FLAGS, ...SCREEN_SIZES, NO_FLAGS],
    ...words(DEFAULT_SCREEN.cols, DEFAULT_SCREEN.rows, alternate.cols, alternate.rows),
  ]),
];

const NULL_REPLY = reply(QUERY_REPLY.null, "Null, for a list of none of these", () => []);

export const QUERY_REPLIES: readonly CommandInfo[] = [...REPLIES, NULL_REPLY];

/** Sends the replies that are listed, or all of them. */
export function answerQuery(terminal: DisplayStation, listed?: readonly number[]): void {
  const wanted = REPLIES.filter(({ code }) => listed?.includes(code) ?? true);
  const fields = (wanted.length > 0 ? wanted : [NULL_REPLY]).flatMap(({ code, run }) => {
    const body = [STRUCTURED_FIELD.queryReply, code, ...run(terminal)];
    return [...words(body.length + 2), ...body];
  });
  terminal.awaitsWrite = true;
  terminal.send([AID.structuredField, ...fields]);
}

function words(...numbers: number[]): number[] {
  return numbers.flatMap((number) => [number >> 8, number & 0xff]);
}

/** A count, and then each value that the terminal takes with the one that it shows for it. */
function pairs(usual: number, values: readonly number[], areShown: boolean): number[] {
  const others = values.flatMap((value) => [value, areShown ? value : DEFAULT_VALUE]);
  return [values.length + 1, DEFAULT_VALUE, usual, ...others];
}
