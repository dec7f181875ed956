/** The clauses of a data description. DDL has most of COBOL's, and adds what a screen needs. */
import { type DataPicture, readDataPicture } from "../../cobol/data_picture.ts";
import { atLiteral, type Choice, choices, type Literal, literal } from "../../cobol/literals.ts";
import { Fault, isName, type Words } from "../../cobol/sentences.ts";
import { quote } from "../../form/problem.ts";
import { MAX_SIDE } from "../../form/schema.ts";
import type { DataItem, DataType } from "./data_item.ts";

/** What earlier statements declared, by name in upper case. */
export interface Dictionary {
  readonly constants: Map<string, Literal>;
  /** Gives the item that a DEF describes, and counts it as a part of another. */
  use(name: string): DataItem | undefined;
}

type Clause = (words: Words, item: DataItem, dictionary: Dictionary) => void;

const MAX_COUNT = 999_999_999;
const BYTE_BITS = 8;
/** They mark a literal as hexadecimal, national, double-byte or ended by a zero. */
const LITERAL_PREFIXES = ["X", "N", "G", "Z"];
/** Low values, high values, or EBCDIC's spaces. */
const BLANK_BYTES = /^(?:00|FF|40)+$/i;

const binary = (bits: number, isSigned = true, decimals = 0): DataType => (
  { kind: "binary", bits, decimals, isSigned }
);
const text = (length: number): DataType => ({ kind: "text", length, isAlphabetic: false });

/** Usages that stand in place of a picture. */
const BINARY_USAGES: Readonly<Record<string, number>> = {
  "BINARY-CHAR": 8,
  "BINARY-SHORT": 16,
  "BINARY-LONG": 32,
  "BINARY-DOUBLE": 64,
  "NATIVE-2": 16,
  "NATIVE-4": 32,
  "NATIVE-8": 64,
};

/** Words that say how an item is stored, which its field need not know. */
const STORAGE =
  /^(?:IS|USAGE|COMP(?:UTATIONAL)?(?:-[3-6NX])?|BINARY|PACKED-DECIMAL|DISPLAY-1|NATIONAL|INDEX|(?:\w+-)?POINTER|SIGN|LEADING|TRAILING|SEPARATE|CHARACTER|SYNC|SYNCHRONIZED|LEFT|RIGHT|BLANK|WHEN|ZERO(?:E?S)?|EXTERNAL|GLOBAL|VOLATILE|BEGIN|NOT|SQLNULLABLE|DUPLICATES|ALLOWED|SIGNED)$/;

const skipOperand: Clause = (words) => void words.take();
const skipNames = (words: Words): void => {
  while (words.next && (words.word === "IS" || !isClause(words.word))) words.take();
};

const CLAUSES: Readonly<Record<string, Clause>> = {
  PIC: readPicture,
  PICTURE: readPicture,
  TYPE: readType,
  OCCURS: readOccurs,
  VALUE: readValue,
  VALUES: readValue,
  NOVALUE: (_, item) => item.value = undefined,
  REDEFINES: (words, item) => item.redefines = words.name("the name of an item"),
  JUST: (_, item) => item.justified = true,
  JUSTIFIED: (_, item) => item.justified = true,
  UPSHIFT: (_, item) => item.upshift = true,
  // A slash starts another line of a report's heading.
  HEADING: (words, item, dictionary) =>
    item.heading = readTexts(words, dictionary)[0].slice(0, MAX_SIDE).replace(/ *\/ */g, " ")
      .trim(),
  HELP: (words, item, dictionary) => item.help = readTexts(words, dictionary).join(" "),
  MUST(words, item, dictionary): void {
    words.expect("BE");
    item.mustBe = readChoices(words, item, dictionary);
  },
  "EDIT-PIC": (words, item) => item.editPicture = pictureIn(words, words.take("a picture").text),
  "COMP-1": (_, item) => item.type = { kind: "float" },
  "COMP-2": (_, item) => item.type = { kind: "float" },
  ...Object.fromEntries(
    Object.entries(BINARY_USAGES).map(([usage, bits]): [string, Clause] => [
      usage,
      (words, item) => item.type = binary(bits, !words.accept("UNSIGNED")),
    ]),
  ),
  DISPLAY: (words) => void (words.next?.kind === "literal" && words.take()),
  AS: skipOperand,
  KEYTAG: skipOperand,
  LN: skipOperand,
  NULL: skipOperand,
  "SPI-NULL": skipOperand,
  TACL: skipOperand,
  DEPENDING: skipNames,
  ASCENDING: skipNames,
  DESCENDING: skipNames,
  INDEXED: skipNames,
};

export function isClause(word: string): boolean {
  return Object.hasOwn(CLAUSES, word) || STORAGE.test(word);
}

/** Throws a `Fault` at the first clause that cannot be read. The item keeps those before it. */
export function readClauses(words: Words, item: DataItem, dictionary: Dictionary): void {
  while (words.next) {
    if (!isClause(words.word)) throw words.fault("a clause");
    const { text } = words.take();
    if (text === "COMP-X" && item.type?.kind === "text") {
      item.type = binary(item.type.length * BYTE_BITS, false);
    }
    if (Object.hasOwn(CLAUSES, text)) CLAUSES[text](words, item, dictionary);
  }
}

function readPicture(words: Words, item: DataItem, { constants }: Dictionary): void {
  words.accept("IS");
  const source = words.take("a picture").text
    .replace(/(?<=\()[^()]+(?=\))/g, (count) => constants.get(count)?.text ?? count);
  item.type = pictureIn(words, source);
}

function pictureIn({ line }: Words, source: string): DataPicture {
  const picture = readDataPicture(source);
  if (!picture) throw new Fault(line, `${quote(source)} is no picture that a field can have`);
  return picture;
}

function readType(words: Words, item: DataItem, dictionary: Dictionary): void {
  const name = words.accept("*") ? item.name.toUpperCase() : undefined;
  const type = name === undefined ? builtInType(words, dictionary) : undefined;
  if (type) return void (item.type = type);
  const { line } = words;
  const wanted = name ?? words.name("a type");
  const definition = dictionary.use(wanted);
  if (!definition) {
    throw new Fault(
      line,
      `${quote(wanted, 40)} is not defined in this file`,
      "put its DEF before it",
    );
  }
  // The item's own clauses, before this one or after it, win over those of the definition.
  Object.assign(item, { ...definition, ...item }, {
    members: [...definition.members],
    conditions: [...definition.conditions],
  });
}

/** The lengths of SQL's times, as they are written. */
const SQL_TIMES: Readonly<Record<string, number>> = {
  TIME: 8,
  TIMESTAMP: 26,
  DATETIME: 26,
  INTERVAL: 26,
};

function builtInType(words: Words, dictionary: Dictionary): DataType | undefined {
  const count = (otherwise: number): number =>
    words.atInteger ? words.integer("a size", 0, 64) : otherwise;
  switch (
    words.accept("CHARACTER", "BINARY", "BIT", "FLOAT", "COMPLEX", "LOGICAL", "ENUM", "SQL")
  ) {
    case "CHARACTER":
      return text(readCount(words, dictionary));
    case "BINARY":
    case "BIT": {
      const [bits, decimals] = [count(16), count(0)];
      const type = binary(bits, !words.accept("UNSIGNED"), decimals);
      if (words.accept("ENUM")) words.take();
      return type;
    }
    case "FLOAT":
    case "COMPLEX":
      count(0);
      return { kind: "float" };
    case "LOGICAL":
      count(0);
      return binary(1, false);
    case "ENUM":
      return binary(16);
    case "SQL": {
      const name = words.expect("VARCHAR", "DATE", ...Object.keys(SQL_TIMES));
      if (name === "VARCHAR") return text(readCount(words, dictionary));
      skipNames(words);
      return name === "DATE" ? { kind: "date" } : text(SQL_TIMES[name]);
    }
  }
}

function readOccurs(words: Words, item: DataItem, dictionary: Dictionary): void {
  item.occurs = readCount(words, dictionary);
  if (words.accept("TO")) item.occurs = readCount(words, dictionary);
  words.accept("TIMES");
}

function readCount(words: Words, { constants }: Dictionary): number {
  const constant = Number(constants.get(words.word)?.text);
  if (!Number.isInteger(constant) || constant < 0) return words.integer("a count", 0, MAX_COUNT);
  words.take();
  return constant;
}

/** Only a value that can be typed is worth having as a field's first. */
function readValue(words: Words, item: DataItem, dictionary: Dictionary): void {
  words.accept("IS", "ARE");
  if (atValue(words, item, dictionary)) item.value = readLiteral(words, item, dictionary);
  else skipNames(words);
  if (words.word === "NULL") words.take();
}

function readTexts(words: Words, { constants }: Dictionary): string[] {
  const texts: string[] = [];
  while (words.next?.kind === "literal" || constants.has(words.word)) {
    const { kind, text } = words.take();
    texts.push(kind === "literal" ? text : constants.get(text)!.text);
  }
  if (texts.length === 0) throw words.fault("a text in quotes");
  return texts;
}

export function readChoices(
  words: Words,
  item: DataItem,
  dictionary: Dictionary,
): Choice<Literal>[] {
  return choices(
    words,
    () => readLiteral(words, item, dictionary),
    () => atValue(words, item, dictionary),
  );
}

/** A constant, or in DDL one of the item's own enumeration. */
function namedValue(name: string, item: DataItem, { constants }: Dictionary): Literal | undefined {
  if (!isName(name)) return undefined;
  return constants.get(name) ??
    item.conditions.find((one) => one.name.toUpperCase() === name)?.values[0][0];
}

function atValue(words: Words, item: DataItem, dictionary: Dictionary): boolean {
  return atLiteral(words) || LITERAL_PREFIXES.includes(words.word) ||
    namedValue(words.word, item, dictionary) !== undefined;
}

function readLiteral(words: Words, item: DataItem, dictionary: Dictionary): Literal {
  const named = namedValue(words.word, item, dictionary);
  if (named) {
    words.take();
    return named;
  }
  const { line } = words;
  const isHex = words.accept(...LITERAL_PREFIXES) === "X";
  const value = literal(words);
  if (!isHex) return value;
  if (BLANK_BYTES.test(value.text)) return { text: " ", fills: true };
  throw new Fault(line, `the bytes ${quote(value.text, 40)} depend on the host's code page`);
}
