/** Erasing, inserting and repeating, at the selected page's buffer address. */
import type { Handler } from "../../../../screen/commands.ts";
import { BYTE } from "../../../../text/bytes.ts";
import { REPEAT } from "../../protocol.ts";
import { G1_BIT } from "../languages.ts";
import type { TandemTerminal } from "../terminal.ts";
import type { Range } from "../transmit.ts";
import {
  control,
  esc,
  extended,
  inMode,
  onModels,
  SERIES_6530,
  type TandemCommand,
  withExtendedRange,
  withRange,
} from "./declare.ts";

const NOT_FROM_PROTECTED = { note: "the 6520 and 6524 ignore it at a protected cell" };

function clear({ selected }: TandemTerminal, { start, end }: Range): void {
  selected.clear(start, end);
}

function mayErase({ is6530, selected }: TandemTerminal): boolean {
  return is6530 || selected.isOpen(selected.address);
}

function shiftText(by: 1 | -1): Handler<TandemTerminal> {
  return ({ selected }) => {
    if (selected.isOpen(selected.address)) selected.shiftText(selected.address, by);
  };
}

function repeat(terminal: TandemTerminal, char: number, count: number): void {
  const isNull = char === BYTE.NUL && terminal.selected.em3270;
  if (count < 0 || (char < BYTE.SP && !isNull)) terminal.report("invalid", "Nothing to repeat");
  else terminal.selected.repeat(char, count);
}

export const editingCommands: readonly TandemCommand[] = inMode("block", [
  esc("I", "CLR", "Clear to spaces", withRange(clear), { operands: 4 }),
  esc("J", "EOP", "Erase to end of page", (terminal) => {
    if (mayErase(terminal)) terminal.selected.eraseOpen(terminal.selected.address);
  }, NOT_FROM_PROTECTED),
  esc("K", "EOL", "Erase to end of line or field", (terminal) => {
    const { selected } = terminal;
    if (mayErase(terminal)) selected.erase(selected.address, selected.endAt(selected.address));
  }, NOT_FROM_PROTECTED),
  esc("L", "IL", "Insert line", ({ selected }) => selected.shiftLines(selected.address, 1)),
  esc("M", "DL", "Delete line", ({ selected }) => selected.shiftLines(selected.address, -1)),
  esc("O", "ICH", "Insert character", shiftText(1)),
  esc("P", "DCH", "Delete character", shiftText(-1)),
  esc("N", "DLE", "Disable local line editing", (terminal) => void (terminal.lineKeysSend = true)),

  ...onModels(SERIES_6530, [
    extended("I", "CLRX", "Clear to spaces, extended", withExtendedRange(clear)),
    control(BYTE.DC4, "LDC", "Repeat zeros or spaces", (terminal, [byte = 0]) => {
      const code = byte % G1_BIT;
      if (code >= REPEAT.spaces.base) repeat(terminal, BYTE.SP, code - REPEAT.spaces.base);
      else repeat(terminal, "0".charCodeAt(0), code - REPEAT.zeros.base);
    }, { operands: 1 }),
    control(BYTE.DC2, "EDC", "Repeat a character", (terminal, [count = 0, char = 0]) => {
      repeat(terminal, terminal.shifted(char), count % G1_BIT - REPEAT.any.base);
    }, { operands: 2 }),
  ]),
]);
