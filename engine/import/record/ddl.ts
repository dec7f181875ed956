/** The definitions and records of a schema in Tandem's Data Definition Language. */
import { sentencesOf, type Token, Words } from "../../cobol/sentences.ts";
import type { SourceLine } from "../../cobol/source.ts";
import { quote } from "../../form/problem.ts";
import type { Importer, Warn } from "../importer.ts";
import type { Dictionary } from "./clauses.ts";
import type { DataItem } from "./data_item.ts";
import { emptyItem, entriesIn, EntryReader, levelOf, readItem } from "./entries.ts";
import { importRecords } from "./forms.ts";

const STATEMENT =
  /^[ \t]*(?:DEF|DEFINITION|RECORD)[ \t]+[A-Z][\w-]*(?:[ \t]*\.(?:\s|$)|\s+(?:PIC|PICTURE|TYPE|HEADING|HELP)\s)/im;
/** A screen may say `Record no.` too, but it gives nothing a type. */
const TYPED =
  /\b(?:\d\d?|DEF|DEFINITION)\s+[\w-]{1,64}\s[^._]{0,200}?\b(?:PIC(?:TURE)?\s+["SXA9]|TYPE\s+[A-Z*])|\bDEF IS\s/i;
/** Statements that say nothing of a record's items. */
const HOUSEKEEPING = /^(?:DELETE|END|EXIT|FILE|KEY|OUTPUT|SEQUENCE|SHOW|TOKEN-\w+)$/;
/** A comment runs to the next exclamation mark, or to the line's end. */
const TEXT_OR_COMMENT = /("[^"]*")|![^!]*!?/g;
const OCTAL = /%([0-7]+)/g;

export const ddlImporter: Importer = {
  title: "Tandem DDL",
  recognizes: (text) => STATEMENT.test(text) && TYPED.test(text),
  read: (text, name) => importRecords((warn) => new SchemaReader(warn).recordsOf(text, name)),
};

class SchemaReader implements Dictionary {
  readonly constants: Dictionary["constants"] = new Map();
  readonly #definitions = new Map<string, DataItem>();
  /** What no other definition has as a part. */
  readonly #outermost = new Set<DataItem>();
  #open?: { item: DataItem; entries: EntryReader };

  constructor(private readonly warn: Warn) {}

  recordsOf(text: string, fileName: string): DataItem[] {
    for (const { tokens } of sentencesOf(linesOf(text))) {
      // END needs no period.
      const isEnded = tokens[0]?.text === "END";
      if (isEnded) this.#open = undefined;
      for (const entry of entriesIn(tokens.slice(Number(isEnded)))) this.#read(entry);
    }
    const groups = [...this.#outermost].filter(({ members }) => members.length > 0);
    return groups.length > 0
      ? groups
      : [{ ...emptyItem(fileName, 1), members: [...this.#outermost] }];
  }

  use(name: string): DataItem | undefined {
    const definition = this.#definitions.get(name);
    if (!definition || definition === this.#open?.item) return undefined;
    this.#outermost.delete(definition);
    return definition;
  }

  #read(tokens: readonly Token[]): void {
    const level = levelOf(tokens);
    if (level !== undefined) return this.#open?.entries.read(level, tokens);
    const words = new Words(tokens);
    const keyword = words.accept("DEF", "DEFINITION", "RECORD", "CONSTANT");
    if (!keyword) {
      if (HOUSEKEEPING.test(words.word)) return;
      return this.warn(words.line, `${quote(tokens[0].text)} starts no statement, and is left out`);
    }
    if (words.accept("IS")) return this.#takeMembersOf(words);
    this.#open = undefined;
    const item = readItem(words, this, this.warn);
    const name = item.name.toUpperCase();
    if (keyword === "CONSTANT") return void (item.value && this.constants.set(name, item.value));
    this.#definitions.set(name, item);
    this.#outermost.add(item);
    this.#open = { item, entries: new EntryReader(item, this, this.warn) };
  }

  /** `DEF IS NAME`, in a RECORD. */
  #takeMembersOf({ word, line }: Words): void {
    const definition = this.use(word);
    if (!definition) return this.warn(line, `${quote(word, 40)} is not defined in this file`);
    this.#open?.item.members.push(
      ...definition.members.length > 0 ? definition.members : [definition],
    );
  }
}

/** Without comments and the compiler's commands. */
function linesOf(text: string): SourceLine[] {
  return text.split("\n").flatMap((line, index) => {
    if (/^(?:\*|\s*\?)/.test(line)) return [];
    const code = line.replace(TEXT_OR_COMMENT, (_, quoted = " ") => quoted);
    const text = code.includes('"')
      ? code
      : code.replace(OCTAL, (_, digits) => `${parseInt(digits, 8)}`);
    return [{ line: index + 1, text, isComment: false }];
  });
}
