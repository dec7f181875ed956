/** Reading the selected page. */
import type { Field } from "../page.ts";
import type { TandemTerminal } from "../terminal.ts";
import {
  colorAttributesOf,
  cursorReport,
  type FieldFilter,
  isModified,
  isUnprotected,
  type Range,
  readAllLocations,
  readPage,
  wholeOf,
} from "../transmit.ts";
import {
  esc,
  extended,
  inMode,
  onModels,
  SERIES_6530,
  type TandemCommand,
  withExtendedRange,
  withRange,
} from "./declare.ts";

function reading(wanted: FieldFilter): (terminal: TandemTerminal, range: Range) => void {
  return (terminal, range) => {
    terminal.line.sendText(readPage(terminal, terminal.selected, range, wanted));
  };
}

const readUnprotected = reading(isUnprotected);
const readModified = reading(isModified);
const readAll = reading(() => true);

function readWithAttributes(terminal: TandemTerminal, range: Range): void {
  const { selected, enhancedColor } = terminal;
  const lead = (field: Field): string => enhancedColor ? colorAttributesOf(selected, field) : "";
  terminal.line.sendText(readPage(terminal, selected, range, isModified, lead));
}

export const readCommands: readonly TandemCommand[] = inMode("block", [
  esc(
    "<",
    "RB",
    "Read buffer",
    (terminal) => readUnprotected(terminal, wholeOf(terminal.selected)),
  ),
  esc("=", "RWA", "Read with address", withRange(readModified), { operands: 4 }),
  esc("a", "RCA", "Read cursor address", ({ line, selected, selectedNumber }) => {
    line.sendHeader(`_${cursorReport(selected, selectedNumber)}`);
  }),

  ...onModels(SERIES_6530, [
    extended("J", "RWAX", "Read with address, extended", withExtendedRange(readModified)),
    esc("]", "RAA", "Read with address all", withRange(readAll), { operands: 4 }),
    extended("K", "RAAX", "Read with address all, extended", withExtendedRange(readAll)),
    esc("Q", "RSA", "Read screen with all attributes", withRange(readWithAttributes), {
      operands: 4,
    }),
    extended("n", "RAL", "Read all locations", ({ line, selected }) => {
      line.sendText(readAllLocations(selected));
    }),
    extended("o", "RKL", "Read keyboard latch", ({ line, keyboardLatch }) => {
      line.sendHeader(`<${Number(keyboardLatch)}`);
    }),
  ]),
]);
