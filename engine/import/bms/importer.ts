/** CICS Basic Mapping Support: each map of a mapset becomes a form. */
import { quote } from "../../form/problem.ts";
import type { Form } from "../../form/schema.ts";
import {
  type Imported,
  type Importer,
  type ImportProblem,
  MAX_SCREENS,
  type Warn,
} from "../importer.ts";
import { keysFromLegend } from "../legend_keys.ts";
import { paint } from "./buffer.ts";
import { itemsOf } from "./items.ts";
import { HOUSEKEEPING, MapDefinition, MAX_FIELDS, nameOf } from "./map.ts";
import { Operands } from "./operands.ts";
import { type Statement, statementsOf } from "./statements.ts";
import { type Defaults, readDefaults } from "./traits.ts";

const MACRO = /^(?!\.?\*)\S*[ \t]+(?:\S+[ \t]+)?DFHM(?:SD|DI|DF)[ \t]+[A-Z]+=/im;
const MAPSET = "DFHMSD", MAP = "DFHMDI", FIELD = "DFHMDF";
/** Statements that put nothing on a screen. */
// deno-fmt-ignore
const HARMLESS = new Set([
  "AMODE", "ANOP", "CSECT", "EJECT", "END", "EQU", "ISEQ", "POP", "PRINT", "PUNCH", "PUSH", "RMODE",
  "SPACE", "TITLE",
]);

/** Each is far past any real mapset, and keeps a file that is none from taking minutes. */
const MAX_LINES = 100_000;
const MAX_FIELDS_IN_FILE = 100_000;
const MAX_LINE_LENGTH = 1000;

export const bmsImporter: Importer = {
  title: "a CICS BMS map",
  recognizes: (text) => MACRO.test(text),
  read: (text, name) => new MapsetReader(name).read(text),
};

class MapsetReader {
  readonly #forms: Form[] = [];
  readonly #problems: ImportProblem[] = [];
  #defaults: Defaults = {};
  /** The name of the map that is being read. */
  #screen?: string;
  #maps = 0;
  #fields = 0;

  constructor(private readonly fileName: string) {}

  read(text: string): Imported {
    const lines = text.split("\n", MAX_LINES + 1);
    const overlong = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
    if (overlong >= 0) {
      this.#fail(overlong + 1, `the line has more than ${MAX_LINE_LENGTH} characters`, "break it");
    } else if (lines.length > MAX_LINES) {
      this.#fail(lines.length, `the file has more than ${MAX_LINES} lines`, "split it");
    } else {
      this.#readSections(this.#sectionsOf(lines));
    }
    return { forms: this.#forms, problems: this.#problems.sort((a, b) => a.line! - b.line!) };
  }

  #readSections(sections: readonly Statement[][]): void {
    for (const [head, ...fields] of sections) {
      if (head.operation === MAP) this.#maps++;
      if (this.#maps > MAX_SCREENS || this.#fields > MAX_FIELDS_IN_FILE) {
        const limits = `${MAX_SCREENS} maps or ${MAX_FIELDS_IN_FILE} fields`;
        return this.#fail(head.line, `the file has more than ${limits}`, "split it here");
      }
      if (head.operation === MAP) this.#readMap(head, fields);
      else this.#readMapset(head);
      this.#screen = undefined;
    }
    if (this.#maps === 0) this.#fail(1, "the file has no map", `begin each with a ${MAP}`);
  }

  /** Each mapset's or map's statement, with the fields that follow it. */
  #sectionsOf(lines: readonly string[]): Statement[][] {
    const sections: Statement[][] = [];
    for (const statement of statementsOf(lines)) {
      const { operation, line } = statement;
      if (operation === FIELD) {
        if (sections.at(-1)?.[0].operation !== MAP) {
          this.#warn(line, `no ${MAP} stands before the field, so it starts a map of 24 by 80`);
          sections.push([{ line, label: "", operation: MAP, operands: [], faults: [] }]);
        }
        sections.at(-1)!.push(statement);
      } else if (operation === MAPSET || operation === MAP) {
        sections.push([statement]);
      } else if (!HARMLESS.has(operation)) {
        this.#warn(line, `the statement ${quote(operation)} is no BMS macro, and is left out`);
      }
    }
    return sections;
  }

  #readMapset(statement: Statement): void {
    const operands = new Operands(statement, this.#warn);
    this.#defaults = readDefaults(operands, {});
    operands.reportRest(HOUSEKEEPING);
  }

  #readMap(head: Statement, fields: readonly Statement[]): void {
    const name = nameOf(head.label) ||
      (this.#maps === 1 ? this.fileName : `${this.fileName}-${this.#maps}`);
    this.#screen = name;
    const map = new MapDefinition(head, this.#defaults, this.#warn);
    for (const field of fields) map.add(field);
    this.#fields += map.fields.length;
    if (map.fields.length > MAX_FIELDS) {
      return this.#fail(
        head.line,
        `map ${quote(name)} has more than ${MAX_FIELDS} fields`,
        "split it",
      );
    }
    const items = itemsOf(paint(map.fields, map.screen, this.#warn), map.screen, this.#warn);
    this.#forms.push({ name, size: map.screen, keys: keysFromLegend(items), items });
  }

  readonly #warn: Warn = (line, message, fix) => {
    this.#problems.push({ severity: "warning", line, message, fix, screen: this.#screen });
  };

  #fail(line: number, message: string, fix: string): void {
    this.#problems.push({ severity: "error", line, message, fix });
  }
}
