/** The orders that stand among the text of a write. */
import { GRAPHIC_SET } from "../graphics.ts";
import {
  ATTRIBUTE,
  decodeAddress,
  DEFAULT_VALUE,
  FIELD,
  FORMAT_CONTROL,
  ORDER,
} from "../protocol.ts";
import { type Cell, characterCell, DEFAULT_STYLE, NULL_CELL, type Style } from "./buffer.ts";
import { type Complaint, declare, type Declared, type Details } from "./declare.ts";
import type { Writing } from "./writing.ts";

type Operands = readonly number[];
type Handler = (writing: Writing, operands: Operands) => Complaint;

export interface Order extends Declared<Handler> {
  /** How many bytes follow its code, as far as those that have come can tell. */
  readonly length: number | ((operands: Operands) => number);
}

function order(
  code: number,
  mnemonic: string,
  title: string,
  length: Order["length"],
  run: Handler,
  details?: Details,
): Order {
  return { ...declare(code, mnemonic, title, run, details), length };
}

const countedPairs = ([count = 0]: Operands): number => 1 + 2 * count;
const addressAndCharacter = (operands: Operands): number =>
  operands[2] === ORDER.graphicEscape ? 4 : 3;

const NEW_FIELD: Cell = { kind: "attribute", code: 0, style: DEFAULT_STYLE };

const PAIRS: Details = {
  operands: "count pairs",
  note: "validation, outlining and transparency, which a 3278 and a 3279 lack, are ignored",
};

export const ORDERS: readonly Order[] = [
  order(ORDER.startField, "SF", "Start field", 1, (writing, [bits]) => {
    writing.put({ kind: "attribute", code: bits & FIELD.all, style: DEFAULT_STYLE });
  }, { operands: "attribute" }),
  order(ORDER.startFieldExtended, "SFE", "Start field extended", countedPairs, (writing, pairs) => {
    writing.put(withPairs(writing, NEW_FIELD, pairs));
  }, PAIRS),
  order(ORDER.modifyField, "MF", "Modify field", countedPairs, (writing, pairs) => {
    const { buffer, address } = writing;
    if (buffer.isAttribute(address)) writing.put(withPairs(writing, buffer.cells[address], pairs));
  }, { operands: PAIRS.operands, note: "does nothing where there is no field attribute" }),
  order(ORDER.setAttribute, "SA", "Set attribute", 2, (writing, [type, value]) => {
    writing.style = type === ATTRIBUTE.all
      ? DEFAULT_STYLE
      : restyled(writing, writing.style, type, value);
  }, { operands: "type value" }),
  order(ORDER.setBufferAddress, "SBA", "Set buffer address", 2, setBufferAddress, {
    operands: "address",
  }),
  order(ORDER.insertCursor, "IC", "Insert cursor", 0, ({ terminal, address }) => {
    terminal.cursor = address;
  }),
  order(ORDER.programTab, "PT", "Program tab", 0, programTab),
  order(ORDER.repeatToAddress, "RA", "Repeat to address", addressAndCharacter, toAddress(repeat), {
    operands: "address character",
  }),
  order(
    ORDER.eraseUnprotectedToAddress,
    "EUA",
    "Erase unprotected to address",
    2,
    toAddress(eraseUnprotected),
    { operands: "address" },
  ),
  order(ORDER.graphicEscape, "GE", "Graphic escape", 1, (writing, [code]) => {
    writing.put(escapedCell(code, writing.style));
    writing.tabErases = "afterText";
  }, { operands: "character", state: "partial", note: "APL's underlined letters show as spaces" }),
];

function formatControl(code: number, mnemonic: string, title: string, note?: string): Order {
  return order(code, mnemonic, title, 0, (writing) => {
    writing.put(characterCell(code, writing.style));
    if (code === FORMAT_CONTROL.null) writing.tabErases = "afterText";
  }, { note });
}

const FOR_PRINTERS = "shows as a space";

export const FORMAT_CONTROLS: readonly Order[] = [
  formatControl(FORMAT_CONTROL.null, "NUL", "Null", "shows as a space, and is not sent back"),
  formatControl(FORMAT_CONTROL.duplicate, "DUP", "Duplicate", "shows as *"),
  formatControl(FORMAT_CONTROL.fieldMark, "FM", "Field mark", "shows as ;"),
  formatControl(FORMAT_CONTROL.substitute, "SUB", "Substitute", "shows as ■"),
  formatControl(FORMAT_CONTROL.eightOnes, "EO", "Eight ones", "shows as ●"),
  formatControl(FORMAT_CONTROL.formFeed, "FF", "Form feed", FOR_PRINTERS),
  formatControl(FORMAT_CONTROL.carriageReturn, "CR", "Carriage return", FOR_PRINTERS),
  formatControl(FORMAT_CONTROL.newLine, "NL", "New line", FOR_PRINTERS),
  formatControl(FORMAT_CONTROL.endOfMedium, "EM", "End of medium", FOR_PRINTERS),
];

/** An order that starts with an address, does its work up to there, and leaves the write there. */
function toAddress(work: (writing: Writing, stop: number, operands: Operands) => void): Handler {
  return (writing, operands) => {
    const stop = decodeAddress(operands[0], operands[1]);
    if (stop >= writing.buffer.size) return `the address ${stop} is off the screen`;
    work(writing, stop, operands);
    writing.address = stop;
  };
}

const moveToAddress = toAddress(() => {});

function setBufferAddress(writing: Writing, operands: Operands): Complaint {
  writing.adoptScreenEndingAt(decodeAddress(operands[0], operands[1]));
  return moveToAddress(writing, operands);
}

function repeat(writing: Writing, stop: number, [, , code, escaped]: Operands): void {
  const { style } = writing;
  const cell = escaped === undefined ? characterCell(code, style) : escapedCell(escaped, style);
  do writing.put(cell); while (writing.address !== stop);
}

function eraseUnprotected({ buffer, address }: Writing, stop: number): void {
  let field = buffer.fieldAt(address);
  for (const at of buffer.range(address, stop)) {
    if (buffer.isAttribute(at)) field = at;
    else if (!buffer.has(field, FIELD.protected)) buffer.cells[at] = NULL_CELL;
  }
}

/** The search ends at the last cell. A second tab then goes on from the first, and erases as it did. */
function programTab(writing: Writing): void {
  const { buffer, address, tabErases } = writing;
  if (buffer.isAttribute(address) && !buffer.has(address, FIELD.protected)) {
    writing.address = buffer.step(address);
    writing.tabErases = "no";
    return;
  }
  const found = buffer.inputFrom(address);
  writing.address = found < address ? 0 : found;
  if (tabErases === "no") return;
  const passed = buffer.step(writing.address, -address);
  buffer.erase(buffer.restOfField(address).slice(0, passed));
  writing.tabErases = writing.address === 0 || tabErases === "afterWrap" ? "afterWrap" : "no";
}

function escapedCell(code: number, style: Style): Cell {
  return { kind: "escaped", code, style: { ...style, characterSet: DEFAULT_VALUE } };
}

function withPairs(writing: Writing, field: Cell, pairs: Operands): Cell {
  let { code, style } = field;
  for (let at = 1; at < pairs.length; at += 2) {
    if (pairs[at] === ATTRIBUTE.field) code = pairs[at + 1] & FIELD.all;
    else style = restyled(writing, style, pairs[at], pairs[at + 1]);
  }
  return { kind: "attribute", code, style };
}

function restyled({ terminal }: Writing, style: Style, type: number, value: number): Style {
  const { hasColor } = terminal.profile;
  if (type === ATTRIBUTE.highlighting) return { ...style, highlighting: value };
  if (type === ATTRIBUTE.foreground && hasColor) return { ...style, foreground: value };
  if (type === ATTRIBUTE.background && hasColor) return { ...style, background: value };
  if (type !== ATTRIBUTE.characterSet) return style;
  return { ...style, characterSet: value === GRAPHIC_SET ? value : DEFAULT_VALUE };
}
