/** The clauses of one entry of the Screen Section. */
import { MAX_SIDE } from "../../form/schema.ts";
import { atLiteral, type Choice, choices, type Literal, literal } from "../literals.ts";
import { Fault, isName, type Words } from "../sentences.ts";

/** From the screen's corner, from where the last field ended (`*`), or from the group's home (`@`). */
export interface Coordinate {
  readonly from: "screen" | "*" | "@";
  readonly offset: number;
}

export interface Occurs {
  readonly lines?: { readonly count: number; readonly skipped: number };
  /** Each step is from one's start to the next one's, or with `skips` from one's end. */
  readonly columns?: { readonly count: number; readonly skips: boolean; readonly steps: number[] };
  /** The data item after DEPENDING ON. */
  readonly counter?: string;
}

export interface Clauses {
  at?: readonly [line: Coordinate, column: Coordinate];
  size?: { readonly rows: number; readonly cols: number };
  picture?: string;
  value?: Literal;
  from?: string;
  to?: string;
  mustBe?: readonly Choice<Literal>[];
  lengths?: readonly Choice<number>[];
  fill?: string;
  upshift?: "INPUT" | "OUTPUT";
  whenFull?: "TAB" | "LOCK";
  occurs?: Occurs;
  redefines?: string;
  isArea?: boolean;
  isOverlay?: boolean;
  isAdvisory?: boolean;
  /** Words that SPECIAL-NAMES should explain. */
  mnemonics: string[];
  /** The clauses that mean nothing to a form. */
  dropped: string[];
  /** Likewise, but an export can write these again, since they name nothing else. */
  kept: string[];
}

const MAX_CONVERSION = 32767;

type Reader = (words: Words, clauses: Clauses, keyword: string) => void;

/** Reads a clause that has no place in a form, by reading what follows its keyword. */
function dropping(read?: (words: Words) => unknown, title?: string): Reader {
  return (words, { dropped }, keyword) => {
    read?.(words);
    dropped.push(title ?? keyword);
  };
}

function byDataItem(words: Words): void {
  words.accept("BY");
  words.name("a data name");
}

const READERS: Readonly<Record<string, Reader>> = {
  AT(words, clauses) {
    if (clauses.at) {
      throw new Fault(words.line, "the entry has AT twice", "end the one before it with a period");
    }
    clauses.at = [coordinate(words, "a line"), coordinate(words, "a column")];
  },
  SIZE(words, clauses) {
    const rows = words.integer("a number of lines", 1, MAX_SIDE);
    clauses.size = { rows, cols: words.integer("a number of columns", 1, MAX_SIDE) };
  },
  PIC: picture,
  PICTURE: picture,
  VALUE(words, clauses) {
    words.accept("IS");
    clauses.value = literal(words);
  },
  FROM: (words, clauses) => void (clauses.from = words.name("a data name after FROM")),
  TO: (words, clauses) => void (clauses.to = words.name("a data name after TO")),
  USING: (words, clauses) =>
    void (clauses.from = clauses.to = words.name("a data name after USING")),
  MUST(words, clauses) {
    words.accept("BE");
    clauses.mustBe = choices(words, () => literal(words), () => atLiteral(words));
  },
  LENGTH(words, clauses) {
    if (words.accept("MUST")) words.accept("BE");
    clauses.lengths = choices(
      words,
      () => words.integer("a length", 0, MAX_SIDE),
      () => words.atInteger,
    );
  },
  UPSHIFT(words, clauses) {
    const way = words.accept("INPUT", "OUTPUT", "I-O", "INPUT-OUTPUT");
    clauses.upshift = way === "OUTPUT" ? "OUTPUT" : "INPUT";
  },
  WHEN(words, clauses) {
    const event = words.expect("FULL", "ABSENT", "BLANK");
    if (event === "FULL") whenFull(words, clauses);
    else clauses.kept.push(`WHEN ${event} ${words.expect("CLEAR", "SKIP")}`);
  },
  FULL: whenFull,
  OCCURS: occurs,
  REDEFINES: (words, clauses) => void (clauses.redefines = words.name("a field's name")),
  AREA: (_, clauses) => void (clauses.isArea = true),
  ADVISORY: (_, clauses) => void (clauses.isAdvisory = true),
  BASE: () => {},
  OVERLAY: (_, clauses) => void (clauses.isOverlay = true),
  FILL: (words, clauses) => void (clauses.fill = literal(words).text.charAt(0) || " "),
  PROMPT: dropping((words) => words.name("a field's name")),
  SHADOWED: dropping(byDataItem),
  CONTROLLED: dropping(byDataItem),
  CONVERT: dropping((words) => words.accept("BLANKS"), "CONVERT BLANKS"),
  USER(words, { kept }) {
    words.accept("CONVERSION");
    kept.push(`USER CONVERSION ${words.integer("a conversion's number", 0, MAX_CONVERSION)}`);
  },
  RECEIVE: dropping((words) => {
    while (words.accept("FROM", "ALTERNATE", "OR", "TERMINAL"));
  }),
  ...Object.fromEntries(
    ["ABORT-INPUT", "END-OF-INPUT", "FIELD-SEPARATOR", "GROUP-SEPARATOR", "RESTART-INPUT"]
      .map((keyword) => [
        keyword,
        dropping((words) => {
          while (atLiteral(words) || words.word === "OFF") words.take();
        }),
      ]),
  ),
};

export function isKeyword(word: string): boolean {
  return Object.hasOwn(READERS, word);
}

/** Reads the rest of an entry, after its level and name. */
export function readClauses(words: Words): Clauses {
  const clauses: Clauses = { mnemonics: [], dropped: [], kept: [] };
  // A group may give its home position without the AT.
  if (words.atInteger) READERS.AT(words, clauses, "AT");
  while (words.next) {
    if (!isName(words.word)) throw words.fault("a clause, or a period");
    const { text } = words.take();
    if (isKeyword(text)) READERS[text](words, clauses, text);
    else clauses.mnemonics.push(text);
  }
  return clauses;
}

function coordinate(words: Words, what: string): Coordinate {
  const from = words.accept("*", "@") as "*" | "@" | undefined;
  if (!from) return { from: "screen", offset: words.integer(what, 1, MAX_SIDE) };
  if (/^[+-]\d+$/.test(words.word)) return { from, offset: Number(words.take().text) };
  const sign = words.accept("+", "-");
  return { from, offset: sign ? Number(sign + words.integer("an offset", 0, MAX_SIDE)) : 0 };
}

function picture(words: Words, clauses: Clauses): void {
  words.accept("IS");
  clauses.picture = words.take("a picture").text;
}

function whenFull(words: Words, clauses: Clauses): void {
  clauses.whenFull = words.expect("TAB", "LOCK") as "TAB" | "LOCK";
}

function occurs(words: Words, clauses: Clauses): void {
  const count = (): number => words.integer("a count", 1, MAX_SIDE);
  let lines: Occurs["lines"];
  let columns: Occurs["columns"];
  if (words.atInteger) lines = { count: count(), skipped: 0 };
  words.accept("TIMES");
  for (let phrase; (phrase = words.accept("ON", "IN"));) {
    if (phrase === "IN") columns = columnsPhrase(words, count());
    else lines = linesPhrase(words, count());
  }
  if (!lines && !columns) throw words.fault("ON or IN after OCCURS");
  clauses.occurs = { lines, columns };
  if (!words.accept("DEPENDING")) return;
  words.accept("ON");
  clauses.occurs = { lines, columns, counter: words.name("a data name") };
}

function linesPhrase(words: Words, count: number): Occurs["lines"] {
  words.expect("LINES", "LINE");
  return { count, skipped: words.accept("SKIPPING") ? words.integer("a count", 0, MAX_SIDE) : 0 };
}

function columnsPhrase(words: Words, count: number): Occurs["columns"] {
  words.expect("COLUMNS", "COLUMN");
  const skips = words.expect("OFFSET", "SKIPPING") === "SKIPPING";
  const steps: number[] = [];
  do steps.push(words.integer("a number of columns", 0, MAX_SIDE)); while (words.atInteger);
  return { count, skips, steps };
}
