/** The commands, one of which starts each record from the host. */
import { hex } from "../../../text/bytes.ts";
import { COMMAND, DEFAULT_SCREEN } from "../protocol.ts";
import { declare, type Declared } from "./declare.ts";
import { readBuffer, readModified, readModifiedAll } from "./reads.ts";
import type { DisplayStation } from "./terminal.ts";

type Handler = (terminal: DisplayStation) => void;

export interface RecordCommand extends Declared<Handler> {
  /** The code that a channel-attached controller has for it, which hosts send over telnet too. */
  readonly channelCode: number;
  /** What the rest of its record holds. */
  readonly rest?: "write" | "erasingWrite" | "structuredFields";
}

function command(
  [code, channelCode]: readonly [number, number],
  mnemonic: string,
  title: string,
  run: Handler,
  rest?: RecordCommand["rest"],
): RecordCommand {
  const codes = [...new Set([code, channelCode])].map(hex).join(" or ");
  const operands = rest === undefined
    ? ""
    : rest === "structuredFields"
    ? " fields"
    : " WCC orders";
  return { ...declare(code, mnemonic, title, run), syntax: codes + operands, channelCode, rest };
}

const NO_OPERATION = 0x03;
const nothing: Handler = () => {};

export const RECORD_COMMANDS: readonly RecordCommand[] = [
  command([COMMAND.write, 0x01], "W", "Write", nothing, "write"),
  command([COMMAND.eraseWrite, 0x05], "EW", "Erase/write", (terminal) => {
    terminal.erase(DEFAULT_SCREEN);
  }, "erasingWrite"),
  command([COMMAND.eraseWriteAlternate, 0x0d], "EWA", "Erase/write alternate", (terminal) => {
    terminal.erase(terminal.alternate);
  }, "erasingWrite"),
  command([COMMAND.eraseAllUnprotected, 0x0f], "EAU", "Erase all unprotected", (terminal) => {
    terminal.eraseInput();
    terminal.restoreKeyboard();
  }),
  command([COMMAND.readBuffer, 0x02], "RB", "Read buffer", readBuffer),
  command([COMMAND.readModified, 0x06], "RM", "Read modified", readModified),
  command([COMMAND.readModifiedAll, 0x0e], "RMA", "Read modified all", readModifiedAll),
  command(
    [COMMAND.writeStructuredField, 0x11],
    "WSF",
    "Write structured field",
    nothing,
    "structuredFields",
  ),
  command([NO_OPERATION, NO_OPERATION], "NOP", "No operation", nothing),
];
