/** Program text as sentences of words and literals. */
import { quote } from "../form/problem.ts";
import { MAX_NAME } from "../form/schema.ts";
import { gatherNote, type Note } from "./notes.ts";
import type { SourceLine } from "./source.ts";

export interface Token {
  /** `unclosed` is a literal that lacks its last quote. */
  readonly kind: "word" | "literal" | "unclosed";
  /** A word is in upper case. */
  readonly text: string;
  /** The text in the letter case of the source. */
  readonly spelling: string;
  readonly line: number;
}

export interface Sentence {
  readonly tokens: readonly Token[];
  /** Those that stand before it. */
  readonly notes: readonly Note[];
  /** Only the last sentence of a file that was cut short lacks its period. */
  readonly isWhole: boolean;
  /** The section of a copy library that it is in. */
  readonly section?: string;
}

/** A fault in the source, which loses the screen that it is in. */
export class Fault extends Error {
  constructor(readonly line: number, message: string, readonly fix?: string) {
    super(message);
  }
}

const CHUNK = /"((?:[^"]|"")*)("?)|'((?:[^']|'')*)'|[^\s"']+/g;
/** Compilers let a name have national letters, and on IBM's hosts `#`, `@` and `$` too. */
const NAME = String.raw`[\p{L}\w\-][\p{L}\w#@$\-]*`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const WORD = new RegExp(String.raw`[+-]?\d*\.\d+|[+-]?\d+(?![\p{L}\w\-])|${NAME}|[^,;]`, "gu");
const WORD_WITH_DECIMAL_COMMA = new RegExp(String.raw`[+-]?\d+,\d+|${WORD.source}`, "gu");
const DECIMAL_COMMA = /^[^"]*\bDECIMAL-POINT +(IS +)?COMMA\b/i;
const PICTURE_WORDS = ["PIC", "PICTURE"];

export function sentencesOf(lines: readonly SourceLine[]): Sentence[] {
  const sentences: Sentence[] = [];
  let tokens: Token[] = [];
  let notes: Note[] = [];
  let section: string | undefined;
  const end = (isWhole: boolean): void => {
    if (tokens.length === 0) return;
    sentences.push({ tokens, notes, isWhole, section });
    [tokens, notes] = [[], []];
  };
  const endText = (): void => {
    end(false);
    if (notes.length > 0) sentences.push({ tokens: [], notes, isWhole: true, section });
    notes = [];
  };
  const word = hasDecimalComma(lines) ? WORD_WITH_DECIMAL_COMMA : WORD;
  for (const source of lines) {
    if (source.section) {
      endText();
      section = source.section;
    } else if (source.isComment) {
      gatherNote(notes, source);
    } else {
      for (const chunk of source.text.matchAll(CHUNK)) {
        if (addTokens(tokens, chunk, word, source.line)) end(true);
      }
    }
  }
  endText();
  return sentences;
}

export function hasDecimalComma(lines: readonly SourceLine[]): boolean {
  return lines.some(({ text, isComment }) => !isComment && DECIMAL_COMMA.test(text));
}

/** Returns whether the chunk ends its sentence. */
function addTokens(tokens: Token[], chunk: RegExpExecArray, word: RegExp, line: number): boolean {
  const [whole, doubleQuoted, closing, singleQuoted] = chunk;
  if (doubleQuoted !== undefined || singleQuoted !== undefined) {
    const text = doubleQuoted?.replaceAll('""', '"') ?? singleQuoted.replaceAll("''", "'");
    tokens.push({ kind: closing === "" ? "unclosed" : "literal", text, spelling: text, line });
    return closing === "";
  }
  const text = whole.replace(/[.,;]$/, "");
  const words = expectsPicture(tokens)
    ? [text]
    : text.match(word)?.map((one) => one.replace(",", ".")) ?? [];
  for (const spelling of words) {
    tokens.push({ kind: "word", text: spelling.toUpperCase(), spelling, line });
  }
  return whole.endsWith(".");
}

function expectsPicture(tokens: readonly Token[]): boolean {
  const last = tokens.at(tokens.at(-1)?.text === "IS" ? -2 : -1);
  return last?.kind === "word" && PICTURE_WORDS.includes(last.text);
}

/** Reads one sentence from left to right. */
export class Words {
  #at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  get next(): Token | undefined {
    return this.tokens[this.#at];
  }

  /** The next token's text if it is a word, or else empty. */
  get word(): string {
    return this.next?.kind === "word" ? this.next.text : "";
  }

  get line(): number {
    return (this.next ?? this.tokens.at(-1))?.line ?? 1;
  }

  take(what = "more"): Token {
    if (!this.next || this.next.kind === "unclosed") throw this.fault(what);
    return this.tokens[this.#at++];
  }

  /** Takes the next word if it is one of these. */
  accept(...words: string[]): string | undefined {
    return words.includes(this.word) ? this.take().text : undefined;
  }

  expect(...words: string[]): string {
    const word = this.accept(...words);
    if (word === undefined) throw this.fault(words.join(" or "));
    return word;
  }

  get atInteger(): boolean {
    return /^\d+$/.test(this.word);
  }

  integer(what: string, least: number, most: number): number {
    const value = this.atInteger ? Number(this.word) : NaN;
    if (!(value >= least && value <= most)) throw this.fault(`${what} from ${least} to ${most}`);
    this.take();
    return value;
  }

  /** A data name, without its qualifiers and subscripts. */
  name(what: string): string {
    if (!isName(this.word)) throw this.fault(what);
    const { text } = this.take();
    while (this.accept("OF", "IN")) this.take("a name");
    if (this.accept("(")) { while (!this.accept(")")) this.take("a closing parenthesis"); }
    return text;
  }

  fault(expected: string): Fault {
    const { next, line } = this;
    if (next?.kind === "unclosed") {
      return new Fault(
        line,
        "a literal has no closing quote",
        "close it, or continue it with a hyphen",
      );
    }
    return new Fault(
      line,
      `expected ${expected}, but found ${next ? quote(next.text) : "the entry's end"}`,
    );
  }
}

export function isName(word: string): boolean {
  return word.length <= MAX_NAME && WHOLE_NAME.test(word) && /\p{Lu}|\p{Lo}/u.test(word);
}
