/** The part of a subprogram that shows the values on a block terminal, and reads them back. */
import { nameOfSlot } from "../../form/layout.ts";
import type { BlockInput, ReplyGrammar } from "../../terminals/conversation.ts";
import type { ByteString } from "../../text/bytes.ts";
import type { Lines } from "./old_c/syntax.ts";
import { plainText } from "../comments.ts";
import { messageText, type Plan } from "../plan.ts";
import { evaluate } from "./checks.ts";
import { KEY_SIZE } from "./copybook.ts";
import { code, comment } from "./format.ts";
import type { NamedForm } from "./naming.ts";
import { constant, filler, literal, paragraph, type Scripts } from "./syntax.ts";

export interface Part {
  readonly data: readonly Lines[];
  /** They include `BF-TAKE-ENTRY`, or copy it in. */
  readonly paragraphs: readonly Lines[];
}

/** The digits of a code's length. */
const LENGTH_DIGITS = 3;

export function blockPart(plan: Plan, named: NamedForm, input: BlockInput, scripts: Scripts): Part {
  const { unlock } = named.conversation;
  return {
    data: tablesOf(named, input),
    paragraphs: [
      showValues(named, scripts),
      showMessage(plan, named, scripts),
      placeCursor(named, scripts),
      paragraph("BF-UNLOCK-KEYBOARD", scripts.send(1, "BF-UNLOCK", unlock)),
      requestReply(plan, input, scripts),
      [...code(0, 'COPY "bf-block.cpy".'), ...code(0, `COPY "bf-${input.reply.kind}.cpy".`)],
    ],
  };
}

function showValues({ layout, conversation }: NamedForm, scripts: Scripts): Lines {
  const { beforeValues, slots, afterValues } = conversation;
  return paragraph("BF-SHOW-VALUES", [
    ...scripts.send(1, "BF-BEFORE-VALUES", beforeValues),
    ...layout.slots.flatMap((slot) => [
      ...comment(1, nameOfSlot(slot)),
      ...code(1, `MOVE ${slot.index + 1} TO BF-SLOT`),
      ...scripts.send(1, `BF-BEFORE-${slot.index + 1}`, slots[slot.index].before),
      ...code(1, `PERFORM BF-SEND-${slots[slot.index].withheld ? "SPACES" : "VALUE"}`),
      ...scripts.send(1, `BF-AFTER-${slot.index + 1}`, slots[slot.index].after),
    ]),
    ...scripts.send(1, "BF-AFTER-VALUES", afterValues),
  ]);
}

function showMessage(plan: Plan, named: NamedForm, scripts: Scripts): Lines {
  const { before, after, clear } = named.conversation.message;
  const legend = messageText(plan, named.legend);
  const ifEmpty = legend
    ? code(2, `MOVE ${literal(legend)} TO BF-MESSAGE`)
    : clear && [...scripts.send(2, "BF-NO-MESSAGE", clear), ...code(2, "EXIT PARAGRAPH")];
  return paragraph("BF-SHOW-MESSAGE", [
    ...ifEmpty ? [...code(1, "IF BF-MESSAGE = SPACES"), ...ifEmpty, ...code(1, "END-IF")] : [],
    ...scripts.send(1, "BF-BEFORE-MESSAGE", before),
    ...code(1, "PERFORM BF-SEND-MESSAGE"),
    ...scripts.send(1, "BF-AFTER-MESSAGE", after),
  ]);
}

function placeCursor({ conversation }: NamedForm, scripts: Scripts): Lines {
  const cases = conversation.slots.flatMap(({ focus }, i) => {
    const statements = scripts.send(3, `BF-FOCUS-${i + 1}`, focus);
    return statements.length > 0 ? [...code(2, `WHEN ${i + 1}`), ...statements] : [];
  });
  return paragraph("BF-PLACE-CURSOR", evaluate("BF-CURSOR", cases));
}

/** On a line of records, the request's last command goes out in the same call that reads. */
function requestReply({ framing }: Plan, { read }: BlockInput, scripts: Scripts): Lines {
  if (!framing) return paragraph("BF-REQUEST-REPLY", scripts.send(1, "BF-REQUEST", read));
  const first = scripts.send(1, "BF-BEFORE-REQUEST", read.slice(0, -1));
  const last = scripts.declare("BF-REQUEST", read.slice(-1));
  return paragraph("BF-REQUEST-REPLY", [
    ...first,
    ...code(1, `MOVE ${last} TO BF-REPLY`),
    ...code(1, `MOVE LENGTH OF ${last} TO BF-REPLY-SIZE`),
  ]);
}

function counted(bytes: ByteString): string {
  const length = `"${String(bytes.length).padStart(LENGTH_DIGITS, "0")}"`;
  return bytes ? `${length} & ${literal(bytes)}` : length;
}

function codeEntry(bytes: ByteString): Lines {
  return code(1, `05  FILLER PIC X(BF-CODE-SIZE) VALUE ${counted(bytes)}.`);
}

/** A spare last entry keeps a table from having none, which COBOL does not allow. */
function codeTable(name: string, about: string, entries: Lines): Lines {
  return [
    ...comment(0, about),
    ...code(0, `01  ${name}-LIST.`),
    ...entries,
    ...codeEntry(""),
    ...code(0, `01  FILLER REDEFINES ${name}-LIST.`),
  ];
}

function tablesOf(named: NamedForm, { keys, keyTrailer, reply }: BlockInput): Lines[] {
  const addresses = reply.kind === "addressed" ? reply.addresses : [];
  const longest = [...keys.map(({ bytes }) => bytes), ...reply.filler, ...addresses]
    .reduce((most, bytes = "") => Math.max(most, bytes.length), (reply.start + reply.end).length);
  const keyEntries = keys.flatMap(({ key, bytes }) => [
    ...codeEntry(bytes),
    ...filler(1, plainText(key).slice(0, KEY_SIZE), KEY_SIZE),
  ]);
  return [[
    ...comment(0, `A code is ${LENGTH_DIGITS} digits of length, and then its bytes.`),
    ...constant("BF-CODE-SIZE", LENGTH_DIGITS + Math.max(longest, 1)),
    ...constant("BF-REPLY-START", counted(reply.start)),
    ...constant("BF-REPLY-END", counted(reply.end)),
    ...constant("BF-KEY-TRAILER", keyTrailer),
    ...code(0, 'COPY "bf-block-data.cpy".'),
  ], [
    ...codeTable("BF-KEYS", "What each key sends, and its name.", keyEntries),
    ...code(1, `05  FILLER OCCURS ${keys.length}.`),
    ...code(2, "10  BF-KEY-CODE PIC X(BF-CODE-SIZE)."),
    ...code(2, `10  BF-KEY-NAME PIC X(${KEY_SIZE}).`),
    ...constant("BF-KEY-COUNT", keys.length),
  ], [
    ...codeTable("BF-FILLER", "What means nothing in a reply.", reply.filler.flatMap(codeEntry)),
    ...code(1, `05  BF-FILLER PIC X(BF-CODE-SIZE) OCCURS ${reply.filler.length + 1}.`),
    ...constant("BF-FILLER-COUNT", reply.filler.length),
  ], grammarTable(named, reply)];
}

function grammarTable({ layout: { slots } }: NamedForm, reply: ReplyGrammar): Lines {
  if (reply.kind === "addressed") {
    const entries = slots.flatMap((slot) => [
      ...comment(1, nameOfSlot(slot)),
      ...codeEntry(reply.addresses[slot.index] ?? ""),
    ]);
    return [
      ...codeTable("BF-ADDRESS", "What precedes each slot's data in a reply.", entries),
      ...code(1, `05  BF-ADDRESS PIC X(BF-CODE-SIZE) OCCURS ${slots.length + 1}.`),
    ];
  }
  const numbers = [...reply.order, undefined].map((index = -1) => index + 1);
  return [
    ...comment(0, "The slot of each run of data in a reply, or zero for none."),
    ...code(0, "01  BF-ORDER-LIST."),
    ...numbers.flatMap((number) => code(1, `05  FILLER PIC 9(5) VALUE ${number}.`)),
    ...code(0, "01  FILLER REDEFINES BF-ORDER-LIST."),
    ...code(1, `05  BF-ORDER PIC 9(5) OCCURS ${numbers.length}.`),
    ...constant("BF-ORDER-COUNT", reply.order.length),
    ...constant("BF-SEPARATOR", counted(reply.separator)),
  ];
}
