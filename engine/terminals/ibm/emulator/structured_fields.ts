/** The structured fields that may follow Write Structured Field. The terminal has one partition. */
import { hex } from "../../../text/bytes.ts";
import { AID, COMMAND, DEFAULT_SCREEN, QUERY, STRUCTURED_FIELD, WCC } from "../protocol.ts";
import { type Complaint, declare, type Declared } from "./declare.ts";
import { answerQuery } from "./query_replies.ts";
import { readBuffer, readModified, readModifiedAll } from "./reads.ts";
import { type DisplayStation, REPLY_MODE } from "./terminal.ts";

/** `obey` takes a record that a field has wrapped. */
type Handler = (
  terminal: DisplayStation,
  operands: readonly number[],
  obey: (record: readonly number[]) => void,
) => Complaint;

const ONLY_PARTITION = 0x00;
const ALTERNATE_SIZE = 0x80;
/** A query list's first byte asks for the listed replies, for those and a plain query's, or for all. */
const LISTED_ONLY = 0x00;

const READS = new Map<number, typeof readBuffer>([
  [COMMAND.readBuffer, readBuffer],
  [COMMAND.readModified, readModified],
  [COMMAND.readModifiedAll, readModifiedAll],
]);

export const STRUCTURED_FIELDS: readonly Declared<Handler>[] = [
  declare(STRUCTURED_FIELD.readPartition, "RP", "Read partition", readPartition, {
    operands: "partition type",
    note: "a query, a query list, or one of the three reads",
  }),
  declare<Handler>(STRUCTURED_FIELD.eraseReset, "ER", "Erase/reset", (terminal, [flags]) => {
    terminal.erase(flags & ALTERNATE_SIZE ? terminal.alternate : DEFAULT_SCREEN);
    terminal.awaitsWrite = false;
  }, { operands: "size" }),
  declare(STRUCTURED_FIELD.setReplyMode, "SRM", "Set reply mode", inPartition(setReplyMode), {
    operands: "partition mode types",
  }),
  declare(STRUCTURED_FIELD.outbound3270, "3270DS", "Outbound 3270DS", inPartition(outbound), {
    operands: "partition command …",
  }),
];

function inPartition(run: Handler): Handler {
  return (terminal, [partition, ...rest], obey) =>
    partition === ONLY_PARTITION ? run(terminal, rest, obey) : "there is no such partition";
}

function readPartition(terminal: DisplayStation, operands: readonly number[]): Complaint {
  const [partition, type, request, ...listed] = operands;
  const read = READS.get(type);
  if (read && partition === ONLY_PARTITION) return read(terminal, AID.readPartition);
  if (partition !== QUERY.partition || (type !== QUERY.plain && type !== QUERY.list)) {
    return "it is neither a query nor a read of partition 0";
  }
  answerQuery(terminal, type === QUERY.list && request === LISTED_ONLY ? listed : undefined);
}

function setReplyMode(terminal: DisplayStation, [mode, ...types]: readonly number[]): Complaint {
  if (!Object.values<number>(REPLY_MODE).includes(mode)) return "there is no such reply mode";
  terminal.replyMode = mode;
  terminal.replyAttributes = types;
}

/** In here, the commands that erase leave the screen's size as it is. */
function outbound(...[terminal, [command = 0, ...rest], obey]: Parameters<Handler>): Complaint {
  if (command === COMMAND.eraseWrite || command === COMMAND.eraseWriteAlternate) {
    terminal.erase();
    if (rest[0] & WCC.reset) terminal.replyMode = REPLY_MODE.field;
    return obey([COMMAND.write, ...rest]);
  }
  if (command !== COMMAND.write && command !== COMMAND.eraseAllUnprotected) {
    return `${hex(command)} is no write command`;
  }
  obey([command, ...rest]);
}
