/** Video attributes, fields and the tables that fields refer to. */
import { PLAIN } from "../../../../look.ts";
import type { Params } from "../../../../screen/commands.ts";
import { readCount, type Reader } from "../../../../screen/readers.ts";
import { BYTE, type ByteString, toBytes } from "../../../../text/bytes.ts";
import {
  BACKGROUND,
  BIAS,
  DATA,
  EXTENDED,
  FIXED_FIELDS,
  FIXED_TABLE_BASE,
  FOREGROUND,
  REGISTER_COLORS,
  TYPED_CHARACTERS,
} from "../../protocol.ts";
import { colorsOf } from "../display.ts";
import { type TandemTerminal, VARIABLE_FIELDS } from "../terminal.ts";
import {
  cellAt,
  control,
  esc,
  extended,
  inMode,
  onModels,
  ranged,
  readHex,
  SERIES_6530,
  type TandemCommand,
} from "./declare.ts";
import { resumeMessage, videoOf } from "./message.ts";

const ENTRY_BYTES = 3;
const DEFAULT_FOREGROUND = REGISTER_COLORS.indexOf("red");

/** `attributes` are the video, data and extended bytes; `pairs` are for a colour field alone. */
function startField(
  terminal: TandemTerminal,
  attributes: ArrayLike<Params[0]>,
  pairs?: string,
): void {
  const page = terminal.selected;
  const at = page.address;
  const hasColors = pairs !== undefined && terminal.profile.hasColor;
  page.setAttribute(at, attributes[0] ?? BIAS, hasColors ? colorsIn(pairs) : PLAIN);
  page.advance();
  if (!page.protect) return;
  const data = attributes[1] ?? DATA.base;
  const field = { at, data, extended: attributes[2] ?? EXTENDED.base, pairs: pairs ?? "" };
  page.define(field);
  if (terminal.is6530 && page.fieldAt(page.cursor) === field) page.unchecked = true;
  page.settleCursor();
}

function colorsIn(pairs: ByteString): number {
  const registers = new Map<string, number>();
  for (let i = 0; i < pairs.length; i += 2) {
    const register = pairs.charCodeAt(i + 1) - BIAS;
    if (register >= 0 && register < 2 * REGISTER_COLORS.length) registers.set(pairs[i], register);
  }
  return colorsOf(registers.get(FOREGROUND) ?? DEFAULT_FOREGROUND, registers.get(BACKGROUND) ?? 0);
}

function startColorField(terminal: TandemTerminal, params: Params): Reader | void {
  const [video, data, extended, high = 0, low = 0] = params;
  const count = Number(`0x${String.fromCharCode(high, low)}`);
  if (Number.isNaN(count)) return terminal.report("invalid", "Not a count of pairs");
  return readCount(2 * count, (pairs) => startField(terminal, [video, data, extended], pairs));
}

function startTableField(terminal: TandemTerminal, [row, col, choice = 0]: Params): void {
  const entry = FIXED_FIELDS[choice - FIXED_TABLE_BASE] ?? terminal.variableFields[choice - BIAS];
  if (!entry) return terminal.report("invalid", "No such field definition");
  const cell = cellAt(terminal, row, col);
  if (cell === undefined) return;
  terminal.selected.address = cell;
  startField(terminal, toBytes(entry));
}

function defineVariableFields(terminal: TandemTerminal, [reset, from, to]: Params): Reader | void {
  if (reset === 1) return void (terminal.variableFields = VARIABLE_FIELDS);
  const { length } = VARIABLE_FIELDS;
  const first = ranged(from, length, 1) - 1;
  return readCount((ranged(to, length, length) - first) * ENTRY_BYTES, (text) => {
    const entries = text.match(/.../gs) ?? [];
    terminal.variableFields = terminal.variableFields.toSpliced(first, entries.length, ...entries);
  });
}

/** Reads the data type table's entries from `first` to `last`, counted from 1. */
function defineDataTypes(
  terminal: TandemTerminal,
  first: number,
  last: number,
): Reader | undefined {
  return readHex(terminal, last - first + 1, (entries) => {
    terminal.dataTypes = terminal.dataTypes.toSpliced(first - 1, entries.length, ...entries);
  });
}

export const fieldCommands: readonly TandemCommand[] = inMode("block", [
  esc("W", "PROT", "Enter protect submode", (terminal) => terminal.enterSubmode(true)),
  esc("X", "NPROT", "Exit protect submode", (terminal) => terminal.enterSubmode(false)),
  control(BYTE.GS, "SF", "Start field", (terminal, params) => startField(terminal, params), {
    operands: 2,
  }),
  esc("[", "SFE", "Start field, extended", (terminal, params) => startField(terminal, params), {
    operands: 3,
  }),
  esc("6", "SVA", "Set video attribute", (terminal, [byte]) => {
    if (terminal.messagePaused) return resumeMessage(terminal, byte);
    terminal.selected.setAttribute(terminal.selected.address, videoOf(terminal, byte));
    terminal.selected.advance();
  }, { operands: 1 }),
  esc("7", "SVP", "Set video prior condition", (terminal, [byte]) => {
    terminal.selected.priorVideo = videoOf(terminal, byte);
  }, { operands: 1 }),
  esc(">", "RMDT", "Reset modified data tags", ({ selected }) => {
    for (const field of selected.fields) {
      if (!(field.data & DATA.protected)) field.data &= ~DATA.modified;
    }
  }),
  esc("r", "DTT", "Define data type table", (terminal) => {
    return defineDataTypes(terminal, 1, TYPED_CHARACTERS.length);
  }, { syntax: "ESC r …" }),

  ...onModels(SERIES_6530, [
    control(BYTE.FS, "DFA", "Define field from a table", startTableField, { operands: 3 }),
    extended("s", "DVT", "Define variable field table", defineVariableFields),
    esc("`", "SFC", "Start enhanced colour field", startColorField, {
      operands: 5,
      note: "the TS530 drops the colours",
    }),
    extended("m", "EM3270", "Set EM3270 or PFKey mode", (terminal, [choice = 0]) => {
      if (!terminal.protect || choice > 3) return terminal.report("invalid", "No such mode here");
      if (choice < 2) terminal.selected.em3270 = choice === 1;
      else terminal.pfKeys = choice === 2;
      terminal.selected.settleCursor();
    }),
  ]),

  ...onModels(["TS530"], [
    extended("r", "DTTX", "Define data type table, extended", (terminal, [first = 1, last]) => {
      const { length } = terminal.dataTypes;
      return defineDataTypes(terminal, ranged(first, length, length), ranged(last, length, length));
    }),
  ]),
]);
