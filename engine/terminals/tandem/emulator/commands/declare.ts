/** Declaring commands: which modes and models have one, and the operands that many share. */
import {
  type Command,
  commandsFor,
  type Declarers,
  type Params,
} from "../../../../screen/commands.ts";
import { type Reader, readUntil } from "../../../../screen/readers.ts";
import { BYTE, type ByteString } from "../../../../text/bytes.ts";
import type { ModelName } from "../../profiles.ts";
import { BIAS, COLS, type Mode, ROWS } from "../../protocol.ts";
import type { TandemTerminal } from "../terminal.ts";
import type { Range } from "../transmit.ts";
import { actsInPassing } from "./passing.ts";

export interface TandemCommand extends Command<TandemTerminal> {
  /** Where either is absent, all have it. */
  readonly mode?: Mode;
  readonly models?: readonly ModelName[];
}

const declarers = commandsFor<TandemTerminal>();
export const { control, esc }: Declarers<TandemTerminal> = declarers;

/** `ESC -`, decimal parameters, then `final`. It takes the place that control sequences have. */
export const extended: Declarers<TandemTerminal>["csi"] = (final, mnemonic, title, run, options) =>
  declarers.csi(final, mnemonic, title, run, { syntax: `ESC - … ${final}`, ...options });

export const SERIES_6520: readonly ModelName[] = ["6520", "6524"];
export const SERIES_6530: readonly ModelName[] = ["6530", "TS530"];
/** The 6530 is the PC program, and the others are terminals. */
export const HARDWARE: readonly ModelName[] = [...SERIES_6520, "TS530"];

export function inMode(mode: Mode, commands: readonly TandemCommand[]): TandemCommand[] {
  return commands.map((command) => noted({ ...command, mode }, `${mode} mode`));
}

export function onModels(
  models: readonly ModelName[],
  commands: readonly TandemCommand[],
): TandemCommand[] {
  return commands.map((command) => noted({ ...command, models }, models.join(", ")));
}

function noted(command: TandemCommand, scope: string): TandemCommand {
  return { ...command, note: command.note ? `${scope}; ${command.note}` : scope };
}

/** The cell at a row byte and a column byte. One that is off the page is a command error. */
export function cellAt(terminal: TandemTerminal, rowByte = 0, colByte = 0): number | undefined {
  const row = rowByte - BIAS;
  const col = colByte - BIAS;
  if (row >= 0 && row < ROWS && col >= 0 && col < COLS) {
    // A page of 40 columns takes the usual addresses, so that the usual read still gets its answer.
    return row * terminal.pageCols + Math.min(col, terminal.pageCols - 1);
  }
  terminal.report("invalid", "Address off the page");
  return undefined;
}

/** The cell at a decimal row and column, each of which stops at the page's edge. */
export function extendedCellAt(terminal: TandemTerminal, row = 1, col = 1): number {
  const within = (number: number, most: number): number => Math.min(Math.max(number, 1), most) - 1;
  return within(row, ROWS) * terminal.pageCols + within(col, terminal.pageCols);
}

type RangeHandler = (terminal: TandemTerminal, range: Range) => void;

/** A handler for four address bytes, which name a range's first and last cells. */
export function withRange(then: RangeHandler): (terminal: TandemTerminal, params: Params) => void {
  return (terminal, [firstRow, firstCol, lastRow, lastCol]) => {
    const start = cellAt(terminal, firstRow, firstCol);
    const last = start === undefined ? undefined : cellAt(terminal, lastRow, lastCol);
    if (start !== undefined && last !== undefined) then(terminal, { start, end: last + 1 });
  };
}

export function withExtendedRange(
  then: RangeHandler,
): (terminal: TandemTerminal, params: Params) => void {
  return (terminal, [firstRow, firstCol, lastRow = Infinity, lastCol = Infinity]) => {
    const start = extendedCellAt(terminal, firstRow, firstCol);
    then(terminal, { start, end: extendedCellAt(terminal, lastRow, lastCol) + 1 });
  };
}

export function readLine(then: (text: ByteString) => void): Reader {
  return readUntil((byte) => byte === BYTE.CR ? "done" : "more", then);
}

/** Takes `count` bytes, each as two hex digits. Anything but a digit or a space cuts it short. */
export function readHex(
  terminal: TandemTerminal,
  count: number,
  then: (bytes: number[]) => void,
): Reader | undefined {
  if (count <= 0) return void terminal.report("invalid", "Empty range");
  let digits = "";
  return (byte) => {
    const digit = String.fromCharCode(byte);
    if (digit === " " || actsInPassing(terminal, byte)) return "more";
    if (!/[\da-f]/i.test(digit)) {
      terminal.report("invalid", "Not a hex digit");
      return "before";
    }
    digits += digit;
    if (digits.length < 2 * count) return "more";
    then(digits.match(/../g)!.map((pair) => parseInt(pair, 16)));
    return "done";
  };
}

/** A parameter from 1 to `most`; any other value gives way to the fallback. */
export function ranged(value: number | undefined, most: number, fallback: number): number {
  return value !== undefined && value >= 1 && value <= most ? value : fallback;
}
