/** Builds an item's tree from its entries, each of which starts with a level number. */
import { atLiteral } from "../../cobol/literals.ts";
import { Fault, isName, type Token, Words } from "../../cobol/sentences.ts";
import { quote } from "../../form/problem.ts";
import { MAX_NAME } from "../../form/schema.ts";
import type { Warn } from "../importer.ts";
import { type Dictionary, isClause, readChoices, readClauses } from "./clauses.ts";
import type { DataItem } from "./data_item.ts";

const LAST_MEMBER_LEVEL = 49;
const CONDITION = 88, ENUMERATION = 89;
const AFTER_NUMBER = ["TO", "TIMES", "THRU", "THROUGH", "UNSIGNED"];

export function levelOf([first]: readonly Token[]): number | undefined {
  return first?.kind === "word" && /^\d\d?$/.test(first.text) ? Number(first.text) : undefined;
}

/** A sentence's entries, of which it has several only if a period was left out. */
export function entriesIn(tokens: readonly Token[]): Token[][] {
  const entries: Token[][] = [];
  tokens.forEach((token, at) => {
    const isFirstOnLine = token.line !== tokens[at - 1]?.line;
    if (at === 0 || (isFirstOnLine && startsEntry(tokens.slice(at, at + 2)))) entries.push([]);
    entries.at(-1)!.push(token);
  });
  return entries;
}

/** A level and a name, as against a count or a value that ran on from the line before. */
function startsEntry(pair: readonly Token[]): boolean {
  const rest = new Words(pair.slice(1));
  return levelOf(pair) !== undefined && rest.line === pair[0].line && isName(rest.word) &&
    !isClause(rest.word) && !atLiteral(rest) && !AFTER_NUMBER.includes(rest.word);
}

export function emptyItem(name: string, line: number): DataItem {
  return { line, name, members: [], conditions: [] };
}

/** Reads an item's name, if it has one, and its clauses. What cannot be read is reported. */
export function readItem(words: Words, dictionary: Dictionary, warn: Warn): DataItem {
  const { line } = words;
  const isNamed = words.word !== "" && !isClause(words.word) && !words.accept("FILLER");
  const item = emptyItem(isNamed ? words.take().spelling.slice(0, MAX_NAME) : "", line);
  attempt(warn, `the rest of ${quote(item.name || "FILLER", 40)}`, () => {
    readClauses(words, item, dictionary);
  });
  return item;
}

/** Returns whether all was read. */
function attempt(warn: Warn, what: string, read: () => void): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    warn(error.line, `${what} is left out: ${error.message}`, error.fix);
    return false;
  }
}

export class EntryReader {
  /** The groups that the next entry may belong to, from the outermost. */
  readonly #open: { level: number; item: DataItem }[];

  constructor(
    root: DataItem,
    private readonly dictionary: Dictionary,
    private readonly warn: Warn,
  ) {
    this.#open = [{ level: -1, item: root }];
  }

  /** An entry of another level, such as 66, names bytes that other items have named already. */
  read(level: number, tokens: readonly Token[]): void {
    const words = new Words(tokens.slice(1));
    if (level <= LAST_MEMBER_LEVEL) this.#readMember(level, words);
    else if (level === CONDITION || level === ENUMERATION) this.#readCondition(level, words);
  }

  #readMember(level: number, words: Words): void {
    while (this.#open.at(-1)!.level >= level) this.#open.pop();
    const item = readItem(words, this.dictionary, this.warn);
    this.#open.at(-1)!.item.members.push(item);
    this.#open.push({ level, item });
  }

  #readCondition(level: number, words: Words): void {
    const { item } = this.#open.at(-1)!;
    const isRead = attempt(this.warn, `the list of values of ${quote(item.name, 40)}`, () => {
      const name = words.take("a name").spelling;
      // An enumeration with no VALUE counts on from the one before it.
      const next = Number(item.conditions.at(-1)?.values[0][0].text ?? -1) + 1;
      const isCounted = level === ENUMERATION && words.word !== "VALUE";
      if (!isCounted) words.expect("VALUE", "VALUES");
      words.accept("IS", "ARE");
      const values = isCounted
        ? [[{ text: String(next), isNumber: true }] as const]
        : readChoices(words, item, this.dictionary);
      const heading = words.accept("AS") && words.take("a text").spelling;
      item.conditions.push({ name, heading, values });
      if (words.accept("WHEN", "FALSE")) {
        while (words.accept("SET", "TO", "FALSE", "IS"));
        const values = readChoices(words, item, this.dictionary);
        item.conditions.push({ name: `NOT-${name}`, values });
      }
    });
    if (!isRead) item.lacksCondition = true;
  }
}
