import type { Handler } from "../../../../screen/commands.ts";
import type { Reader } from "../../../../screen/readers.ts";
import { BYTE } from "../../../../text/bytes.ts";
import {
  duplicate,
  eraseUnprotected,
  programTab,
  selectAtCursor,
  setAttribute,
  spanToAddress,
  writeAtPointer,
} from "../dsc.ts";
import type { Dsc, Pt250Terminal } from "../terminal.ts";
import { expand } from "./cursor.ts";
import { csi, esc, ignore, OUT_OF_RANGE, TO_HOST } from "./declare.ts";

const KEY = { needs: ["dscMode", "onDisplay"] } as const;
const HOST = { needs: ["dscMode", "fromHost", "onDisplay"] } as const;
const ORDER = { needs: ["dscMode", "dscStream", "fromHost", "onDisplay"] } as const;
const LAST_ATTRIBUTE = 0b111111;

/** A command whose two arguments are a row and a column. */
function addressed(
  act: (terminal: Pt250Terminal, dsc: Dsc, cell: number) => Reader | void,
): Handler<Pt250Terminal> {
  return (terminal, [row = 0, col = 0]) => {
    const { rows, cols } = terminal.memory;
    if (row < 1 || row > rows || col < 1 || col > cols) return terminal.reject(OUT_OF_RANGE);
    terminal.dsc!.owesNulls = false;
    return act(terminal, terminal.dsc!, (row - 1) * cols + col - 1);
  };
}

const movePointer = addressed((_, dsc, cell) => void (dsc.pointer = cell));

const eraseToAddress = addressed((terminal, dsc, stop) => {
  eraseUnprotected(terminal, spanToAddress(terminal, dsc, stop));
  dsc.pointer = stop;
});

const repeatToAddress = addressed((terminal, dsc, stop) => (byte) => {
  // A key may have reset the terminal while the character was on its way.
  if (terminal.dsc !== dsc) return "before";
  if (byte !== BYTE.NUL && (byte < BYTE.SP || byte === BYTE.DEL)) {
    terminal.reject("has no character to repeat");
    return "before";
  }
  const char = byte === BYTE.NUL ? byte : byte | terminal.pen.set;
  const { start, end } = spanToAddress(terminal, dsc, stop);
  for (let cell = start; cell < end; cell++) writeAtPointer(terminal, char);
  return "done";
});

export const dscCommands = [
  esc("$4", "SDD", "Start DSC data", ({ dsc }) => {
    dsc!.inStream = dsc!.announces = true;
  }, HOST),
  esc("$5", "EDD", "End DSC data", ({ dsc }) => {
    dsc!.inStream = false;
    dsc!.veiled = undefined;
  }, ORDER),
  csi("s", "MMP", "Move memory pointer", movePointer, { ...HOST, most: 2 }),
  esc("8", "SA", "Set attribute", (terminal, [byte]) => {
    const attribute = expand(byte);
    if (attribute < 0 || attribute > LAST_ATTRIBUTE) terminal.reject(OUT_OF_RANGE);
    else setAttribute(terminal, attribute);
  }, { ...ORDER, operands: 1 }),
  esc("$N", "INC", "Insert cursor", ({ cursor, dsc }) => cursor.moveToCell(dsc!.pointer), ORDER),
  csi("z", "PT", "Program tab", (terminal, [withNulls = 0]) => {
    if (withNulls > 1) terminal.reject(OUT_OF_RANGE);
    else programTab(terminal, terminal.dsc!, withNulls === 1);
  }, ORDER),
  csi("w", "RPA", "Repeat to address", repeatToAddress, { ...ORDER, most: 2 }),
  csi("x", "EUA", "Erase unprotected to address", eraseToAddress, { ...ORDER, most: 2 }),
  csi("Y", "SRN", "Set row number", (terminal, [rows = 0]) => {
    if (rows < 1 || rows > terminal.size.rows) terminal.reject(OUT_OF_RANGE);
    else terminal.format(terminal.size, rows);
  }, KEY),
  esc("$d", "DUP", "DSC DUP function", duplicate, {
    ...KEY,
    note: "The mark shows as `*` and is sent as FS; the manual gives it no code.",
  }),
  esc("$e", "CSF", "Cursor select functionality", selectAtCursor, KEY),
  esc("$f", "CUS", "Cursor select", ignore, TO_HOST),
  esc("$c", "HNFM", "Host notification of format modification", ignore, TO_HOST),
];
