import { DIM } from "../../../../look.ts";
import type { Handler } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { BYTE, CSI } from "../../../../text/bytes.ts";
import { argumentAt, prime } from "../arguments.ts";
import { codeOf } from "../characters.ts";
import { lineFeed } from "../editing.ts";
import type { Pt250Terminal } from "../terminal.ts";
import { blockData, codeAt, pageDump, printout, screenTransfer } from "../transmit.ts";
import { csi, esc, OUT_OF_RANGE } from "./declare.ts";

const END_OF_COPY = `${CSI}4i`;

const COPIES = new Map<number, (terminal: Pt250Terminal) => Reader | void>([
  [0, (terminal) => terminal.sendToPrinter(printout(terminal, false))],
  [4, (terminal) => terminal.copyToPrinter(false)],
  [5, copyTransparently],
  [prime(0), (terminal) => terminal.sendToPrinter(printout(terminal, true))],
  [prime(1), (terminal) => terminal.sendToPrinter(screenTransfer(terminal))],
  [prime(2), (terminal) => terminal.sendToPrinter(pageDump(terminal))],
  [prime(3), (terminal) => terminal.copyToPrinter(true)],
]);

/** Passes every byte on, holding back only what may be the start of the command that ends it. */
function copyTransparently(terminal: Pt250Terminal): Reader {
  let held = "";
  return (byte) => {
    held += String.fromCharCode(byte);
    if (held === END_OF_COPY) {
      terminal.copyToPrinter(false);
      return "done";
    }
    if (!END_OF_COPY.startsWith(held)) {
      const passed = byte === BYTE.ESC ? held.length - 1 : held.length;
      terminal.sendToPrinter(held.slice(0, passed));
      held = held.slice(passed);
    }
    return "more";
  };
}

const sendBlock: Handler<Pt250Terminal> = (terminal) => {
  terminal.send(blockData(terminal));
  if (!terminal.modes.sendLine) return;
  terminal.cursor.moveToColumn(0);
  if (terminal.modes.autoLineFeed) lineFeed(terminal);
};

const readCursorCharacter: Handler<Pt250Terminal> = (terminal) => {
  const { systemLine, cursor } = terminal;
  if (terminal.modes.nonErasable) return eraseBrightCharacters(terminal);
  if (!systemLine.holdsCursor) return terminal.send(codeAt(terminal, cursor.cell));
  terminal.send(String.fromCharCode(codeOf(systemLine.chars[systemLine.col])));
};

function eraseBrightCharacters({ memory: { chars, looks }, cursor }: Pt250Terminal): void {
  for (const { start, end } of cursor.freeSpans()) {
    for (let cell = start; cell < end; cell++) if (!(looks[cell] & DIM)) chars[cell] = BYTE.SP;
  }
}

export const transmissionCommands = [
  esc("5", "SBD", "Send block data", sendBlock, { needs: ["blockMode"] }),
  esc("6", "DBD", "Dump block data", (t) => t.send(pageDump(t)), { needs: ["blockMode"] }),
  esc(";", "RCC", "Read cursor character", readCursorCharacter, {
    note: "Under mode `>23` it erases all that is not dim.",
  }),
  csi("i", "MC", "Media copy", (terminal, params, marked) => {
    const copy = COPIES.get(argumentAt(params, marked, 0));
    return copy ? copy(terminal) : terminal.reject(OUT_OF_RANGE);
  }),
];
