/** The records of a COBOL copybook, or of a program's Data Division. */
import { hasDecimalComma, sentencesOf, type Token, Words } from "../../cobol/sentences.ts";
import { type SourceLine, sourceLines } from "../../cobol/source.ts";
import { quote } from "../../form/problem.ts";
import type { Importer, Warn } from "../importer.ts";
import type { Dictionary } from "./clauses.ts";
import type { DataItem } from "./data_item.ts";
import { emptyItem, entriesIn, EntryReader, levelOf, readItem } from "./entries.ts";
import { importRecords } from "./forms.ts";

/** A level number, and before the entry's period a picture. */
const ENTRY =
  /^(?:.{6})? {0,80}\d\d?(?=\s)[^.]{0,160}?\s(?:PIC(?:TURE)?\s+(?:IS\s+)?[-+$*SVXANZ9][-+$*SVXANZPB\d(),./]*(?:\s|$)|COMP-[12]\b)/im;
const RECORD = 1, LONE_ITEM = 77, CONSTANT = 78;

/** Words for the compiler's listing, which need no period. */
const LISTING_WORDS = /^(?:EJECT|SKIP[123])$/;
/** Statements around the entries that describe no data. */
const HEADER = /^(?:[\w-]+ (?:DIVISION|SECTION)\b|[FS]D |EXEC |END-EXEC)/;
/** `:PREFIX:-NAME` and `(PREFIX)-NAME`, which a COPY would replace. */
const TAG = /:([\w-]+):(?=[\w-])|\(([\w-]+)\)(?=-[A-Z])/gi;
const INLINE_COMMENT = /\s\*>[^"']*$/;
/** A copybook cannot say DECIMAL-POINT IS COMMA, but `PIC ZZ9,99` or `9V9 VALUE 1,5` shows it. */
const SIGN_OF_DECIMAL_COMMA =
  /\bPIC(?:TURE)? +(?:IS +)?(?:[-+$*Z9.()\d]{1,40},99?(?:-|CR|DB)?\.?(?: |$)|[S9V()\d]{1,40} [^"']{0,40}VALUE +[-+]?\d+,\d)/i;
/** A comma or a period within a number or a picture. Literals match so as to be passed over. */
const LITERAL_OR_MARK = /"[^"]*"|'[^']*'|[.,](?=[-+$*Z\d])/gi;

export const copybookImporter: Importer = {
  title: "a COBOL copybook",
  recognizes: (text) => ENTRY.test(text),
  read(text, name) {
    const lines = codeOf(text);
    const decimalComma = hasDecimalComma(lines) ||
      lines.some(({ text }) => SIGN_OF_DECIMAL_COMMA.test(text));
    const plain = decimalComma ? lines.map(withDecimalPoints) : lines;
    const { forms, problems } = importRecords((warn) => recordsOf(plain, name, warn));
    return {
      forms: decimalComma ? forms.map((form) => ({ ...form, decimalComma })) : forms,
      problems,
    };
  },
};

function codeOf(text: string): SourceLine[] {
  return sourceLines(text).filter(({ isComment }) => !isComment).map((line) => (
    { ...line, text: line.text.replace(INLINE_COMMENT, "").replace(TAG, "$1$2") }
  ));
}

function withDecimalPoints(line: SourceLine): SourceLine {
  const text = line.text.replace(
    LITERAL_OR_MARK,
    (found) => found === "," ? "." : found === "." ? "," : found,
  );
  return { ...line, text };
}

function recordsOf(lines: readonly SourceLine[], fileName: string, warn: Warn): DataItem[] {
  const dictionary: Dictionary = { constants: new Map(), use: () => undefined };
  const file = emptyItem(fileName, 1);
  const reader = new EntryReader(file, dictionary, warn);
  const records = new Set<DataItem>();
  for (const tokens of dataDivisionOf(lines)) {
    const level = levelOf(tokens);
    if (level === undefined) {
      reportStatement(tokens, warn);
    } else if (level === CONSTANT) {
      const { name, value } = readItem(new Words(tokens.slice(1)), dictionary, warn);
      if (value) dictionary.constants.set(name.toUpperCase(), value);
    } else {
      reader.read(level === LONE_ITEM ? RECORD : level, tokens);
      if (level === RECORD) records.add(file.members.at(-1)!);
    }
  }
  // The members of a record that the file does not name, and lone items, make a record together.
  const isGroup = (item: DataItem): boolean => item.name !== "" && item.members.length > 0;
  const { own = [], loose = [] } = Object.groupBy(
    file.members,
    (item) => isGroup(item) && (records.has(item) || file.members.length === 1) ? "own" : "loose",
  );
  return [{ ...file, members: loose }, ...own];
}

function dataDivisionOf(lines: readonly SourceLine[]): Token[][] {
  const sentences = sentencesOf(lines).map(({ tokens }) => tokens);
  const indexOf = (header: string): number =>
    sentences.findIndex((sentence) => openingOf(sentence) === header);
  const ends = ["SCREEN SECTION", "REPORT SECTION", "PROCEDURE DIVISION"].map(indexOf);
  const end = Math.min(...ends.filter((index) => index >= 0));
  return sentences.slice(indexOf("DATA DIVISION") + 1, end)
    .map((tokens) =>
      tokens.filter(({ kind, text }) => kind !== "word" || !LISTING_WORDS.test(text))
    )
    .flatMap(entriesIn);
}

function openingOf(tokens: readonly Token[]): string {
  return tokens.slice(0, 2).map(({ text }) => text).join(" ");
}

function reportStatement(tokens: readonly Token[], warn: Warn): void {
  const [{ line, text }] = tokens;
  const opening = openingOf(tokens);
  if (text === "COPY") warn(line, `${quote(opening)} is not followed`, "put its text here");
  else if (!HEADER.test(opening)) warn(line, `${quote(opening)} starts no entry, and is left out`);
}
