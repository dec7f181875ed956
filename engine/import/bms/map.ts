/** One DFHMDI and its DFHMDF statements, as fields at their places on the screen. */
import { quote } from "../../form/problem.ts";
import { trimPadding } from "../../form/field_text.ts";
import { DEFAULT_SIZE, MAX_NAME, MAX_SIDE, type Size } from "../../form/schema.ts";
import { cellsOf, hasControl } from "../../text/cells.ts";
import type { Warn } from "../importer.ts";
import { decodeAs } from "../source/encodings.ts";
import { Operands } from "./operands.ts";
import type { Statement } from "./statements.ts";
import { type Defaults, readDefaults, readTraits, type Traits } from "./traits.ts";

/** The largest 3270 screen has room for fewer. */
export const MAX_FIELDS = 2000;

/** Operands of a mapset or a map that are about the program or the device, not the screen. */
// deno-fmt-ignore
export const HOUSEKEEPING: ReadonlySet<string> = new Set([
  "BASE", "CTRL", "CURSLOC", "DATA", "DSATTS", "DSECT", "EXTATT", "FIELDS", "FLDSEP", "FOLD",
  "HEADER", "HTAB", "LANG", "LDC", "MAPATTS", "MODE", "OBFMT", "STORAGE", "SUFFIX", "TERM",
  "TIOAPFX", "TRAILER", "TRIGRAPH", "TYPE", "VTAB",
]);

/** One DFHMDF, or one of its occurrences. */
export interface MapField {
  readonly line: number;
  /** Empty for a field that the program cannot reach. */
  readonly name: string;
  /** The cell of its attribute, from 0 across the screen. Its text starts one later. */
  readonly position: number;
  readonly length: number;
  /** A character a cell, no longer than `length`. */
  readonly initial: readonly string[];
  readonly traits: Traits;
  /** It is a later part of a group, and so has no attribute of its own. */
  readonly continuesGroup: boolean;
  /** Which of its OCCURS it is, from 0. */
  readonly occurrence?: { readonly index: number; readonly count: number };
}

export class MapDefinition {
  readonly screen: Size;
  readonly fields: MapField[] = [];
  readonly #size: Size;
  /** Its top left corner on the screen, from 0. */
  readonly #origin: Size;
  readonly #defaults: Defaults;
  #group?: { name: string; traits: Traits };

  constructor(statement: Statement, mapset: Defaults, private readonly warn: Warn) {
    const operands = new Operands(statement, warn);
    const origin = { rows: offsetIn(operands, "LINE"), cols: offsetIn(operands, "COLUMN") };
    const size = sizeIn(operands, origin);
    this.#origin = origin;
    this.#size = size;
    this.screen = {
      rows: Math.max(DEFAULT_SIZE.rows, origin.rows + size.rows),
      cols: Math.max(DEFAULT_SIZE.cols, origin.cols + size.cols),
    };
    this.#defaults = readDefaults(operands, mapset);
    // These put a map at the top left, where it is without them.
    operands.knownWords("JUSTIFY", ["LEFT", "FIRST"]);
    operands.reportRest(HOUSEKEEPING);
  }

  add(statement: Statement): void {
    const operands = new Operands(statement, this.warn);
    const { line, label } = statement;
    const position = this.#positionOf(operands);
    if (position === undefined) return;
    const initial = initialOf(operands) ?? [];
    const { traits, continuesGroup } = this.#traitsOf(operands);
    const length = operands.number("LENGTH") ?? traits.pictures.width ?? initial.length;
    reportOverrun(operands, initial.slice(length));
    const field = {
      line,
      name: nameOf(label),
      position,
      length,
      initial: initial.slice(0, length),
      traits,
      continuesGroup,
    };
    this.#addOccurrences(field, operands);
    operands.reportRest();
  }

  #addOccurrences(field: MapField, operands: Operands): void {
    const step = field.length + 1;
    const wanted = operands.number("OCCURS") || 1;
    const room = Math.ceil((this.screen.rows * this.screen.cols - field.position) / step);
    if (wanted > room) operands.report("OCCURS", `runs off the screen, which holds ${room}`);
    const count = Math.min(wanted, room);
    for (let index = 0; index < count && this.fields.length <= MAX_FIELDS; index++) {
      const occurrence = count > 1 ? { index, count } : undefined;
      this.fields.push({ ...field, position: field.position + index * step, occurrence });
    }
  }

  /** Undefined for a field that has no place on the screen, which is reported. */
  #positionOf(operands: Operands): number | undefined {
    const last = this.fields.at(-1);
    const next = last ? last.position + last.length + 1 : this.#cellAt([0]);
    const given = operands.numbers("POS", [1, 2], "(2,10)");
    const position = given ? this.#cellAt(given) : operands.has("POS") ? undefined : next;
    if (position !== undefined && position < this.screen.rows * this.screen.cols) return position;
    const { line, label } = operands.statement;
    const what = label ? `field ${quote(label)}` : "the field";
    this.warn(line, `${what} has no place on the screen, and is left out`, "correct POS or SIZE");
  }

  /** The screen's cell for a row and column of the map, or for an offset into it. */
  #cellAt([first, col]: readonly number[]): number | undefined {
    const { cols } = this.#size;
    const [row, column] = col === undefined
      ? [Math.floor(first / cols), first % cols]
      : [first - 1, Math.max(col - 1, 0)];
    const { screen } = this;
    if (row < 0 || this.#origin.cols + column >= screen.cols) return undefined;
    const cell = (this.#origin.rows + row) * screen.cols + this.#origin.cols + column;
    // Column 0 is the end of the row above, which is how a map gets text into column 1.
    return col === 0 ? (cell || screen.rows * screen.cols) - 1 : cell;
  }

  /** The first field of a group gives the attribute for all of it. */
  #traitsOf(operands: Operands): Pick<MapField, "traits" | "continuesGroup"> {
    const own = readTraits(operands, this.#defaults);
    const name = operands.words("GRPNAME")?.[0];
    if (name === undefined || name !== this.#group?.name) {
      this.#group = name === undefined ? undefined : { name, traits: own };
      return { traits: own, continuesGroup: false };
    }
    const { look, rules } = this.#group.traits;
    const { type = rules.type, justify = rules.justify } = own.rules;
    const traits = { ...own, look, rules: { ...rules, type, justify }, hasCursor: false };
    return { traits, continuesGroup: true };
  }
}

function reportOverrun(operands: Operands, excess: readonly string[]): void {
  const lost = trimPadding(excess.join(""));
  if (lost === "") return;
  operands.warn(
    operands.lineOf(operands.has("INITIAL") ? "INITIAL" : "XINIT"),
    `the initial text is longer than LENGTH, and loses ${quote(lost)}`,
  );
}

export function nameOf(label: string): string {
  return printable(label).replaceAll(" ", "_").slice(0, MAX_NAME).toWellFormed();
}

/** NEXT and SAME place a map by those sent before it, and a form is alone on its screen. */
function offsetIn(operands: Operands, keyword: string): number {
  const [word = "NEXT"] = operands.words(keyword) ?? [];
  if (word === "NEXT" || word === "SAME") return 0;
  const offset = Math.max((operands.number(keyword) ?? 1) - 1, 0);
  if (offset < MAX_SIDE) return offset;
  operands.report(keyword, "is past the edge of any screen, and is left out");
  return 0;
}

/** Without a size that it can have, a map takes the rest of the usual screen. */
function sizeIn(operands: Operands, origin: Size): Size {
  const [rows, cols] = operands.numbers("SIZE", [2], "(24,80)") ?? [];
  const fits = (side: number, offset: number): boolean => side >= 1 && offset + side <= MAX_SIDE;
  if (fits(rows, origin.rows) && fits(cols, origin.cols)) return { rows, cols };
  if (rows !== undefined) operands.report("SIZE", "fits no screen, and is left out");
  return {
    rows: Math.max(1, DEFAULT_SIZE.rows - origin.rows),
    cols: Math.max(1, DEFAULT_SIZE.cols - origin.cols),
  };
}

function initialOf(operands: Operands): string[] | undefined {
  const text = operands.text("INITIAL") ?? hexadecimalText(operands);
  return text === undefined ? undefined : cellsOf(printable(text));
}

function hexadecimalText(operands: Operands): string | undefined {
  const digits = operands.words("XINIT")?.join().replaceAll("'", "");
  if (digits === undefined) return undefined;
  if (digits.length % 2 !== 0 || /[^\dA-F]/.test(digits)) {
    operands.report("XINIT", "cannot be read", "write pairs of hexadecimal digits");
    return undefined;
  }
  return decodeAs(
    Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16)),
    "cp037",
  );
}

/** A 3270 shows a control code as a blank. */
function printable(text: string): string {
  return hasControl(text) ? [...text].map((one) => hasControl(one) ? " " : one).join("") : text;
}
