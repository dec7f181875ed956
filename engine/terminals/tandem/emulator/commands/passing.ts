/** Fill and the two shifts may stand inside a sequence, and are no part of it. */
import type { Params } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { BYTE } from "../../../../text/bytes.ts";
import type { TandemTerminal } from "../terminal.ts";
import type { TandemCommand } from "./declare.ts";

/** Obeys the byte if it is one of these. On a 3270 page a null is data. */
export function actsInPassing(terminal: TandemTerminal, byte: number): boolean {
  const isShift = terminal.is6530 && (byte === BYTE.SO || byte === BYTE.SI);
  if (isShift) terminal.shiftedOut = byte === BYTE.SO;
  return isShift || (byte === BYTE.NUL && !terminal.selected.em3270);
}

/** The command, with such bytes taken out of its operands. */
export function withOperandsSifted(command: TandemCommand): TandemCommand {
  if (command.operands === 0) return command;
  return {
    ...command,
    run: (terminal, params, marked) => {
      if (!hasControl(params)) return command.run(terminal, params, marked);
      const operands = params.filter((byte = 0) => !actsInPassing(terminal, byte));
      if (operands.length === command.operands) return command.run(terminal, operands, marked);
      return readOperands(terminal, command, operands);
    },
  };
}

function hasControl(operands: Params): boolean {
  for (let i = 0; i < operands.length; i++) if (operands[i]! < BYTE.SP) return true;
  return false;
}

function readOperands(
  terminal: TandemTerminal,
  command: TandemCommand,
  operands: (number | undefined)[],
): Reader {
  let rest: Reader | void;
  return (byte) => {
    if (rest) return rest(byte);
    if (actsInPassing(terminal, byte) || operands.push(byte) < command.operands) return "more";
    rest = command.run(terminal, operands, 0);
    return rest ? "more" : "done";
  };
}
