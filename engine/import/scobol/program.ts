/** What a program says outside its screens that bears on them: mnemonics, first values and keys. */
import type { Problem } from "../../form/problem.ts";
import { atLiteral, type Literal, literal } from "../../cobol/literals.ts";
import type { Note } from "../../cobol/notes.ts";
import { isName, type Sentence, type Token, Words } from "../../cobol/sentences.ts";

export interface Accept {
  readonly line: number;
  /** The screens, groups and fields that it reads. */
  readonly names: readonly string[];
  readonly keys: readonly { readonly name: string; readonly escapes: boolean }[];
}

export interface Program {
  /** The system names that each mnemonic stands for. */
  readonly mnemonics: Map<string, string[]>;
  /** By data name. Undefined where two items have the name. */
  readonly values: Map<string, Literal | undefined>;
  /** The entries of each screen, from its 01. */
  readonly screens: Sentence[][];
  readonly accepts: Accept[];
  readonly problems: Problem[];
}

type Part = "environment" | "data" | "screens" | "procedure" | "other";

const PARTS: Readonly<Record<string, Part>> = {
  "IDENTIFICATION DIVISION": "other",
  "ENVIRONMENT DIVISION": "environment",
  "SPECIAL-NAMES": "environment",
  "DATA DIVISION": "data",
  "WORKING-STORAGE SECTION": "data",
  "LINKAGE SECTION": "data",
  "SCREEN SECTION": "screens",
  "MESSAGE SECTION": "other",
  "PROCEDURE DIVISION": "procedure",
};

/** A copy library's text has no headers, so a screen's own clauses must tell it too. */
const SCREEN_WORDS = ["BASE", "OVERLAY", "SIZE", "AT"];
/** What may follow UNTIL or ESCAPE that is no key. */
const CONDITION_WORDS = ["ON", "INPUT", "ABORT", "TIMEOUT", "(", ")"];
const LAST_FUNCTION_KEY = 24;

export function readProgram(sentences: readonly Sentence[]): Program {
  const program: Program = {
    mnemonics: new Map(),
    values: new Map(),
    screens: [],
    accepts: [],
    problems: [],
  };
  let part: Part = "other";
  let opens = true;
  sentences.forEach((sentence, index) => {
    const { tokens, notes } = sentence;
    const header = PARTS[tokens.slice(0, 2).map(({ text }) => text).join(" ")];
    if (header || tokens.length === 0) {
      if (part === "screens") keepNotes(program, notes);
      [part, opens] = [header ?? part, true];
      return;
    }
    const isRecord = levelOf(sentence) === 1;
    if (describesScreen(sentence) || (isRecord && describesScreen(sentences[index + 1]))) {
      if (part !== "procedure") part = "screens";
    }
    if (part === "environment") readMnemonics(program, tokens);
    else if (part === "data") readValue(program, tokens);
    else if (part === "procedure") readAccepts(program, tokens);
    else if (part === "screens" && tokens[0].text === "COPY") reportCopy(program, tokens);
    else if (part === "screens") {
      if (opens || isRecord) program.screens.push([]);
      program.screens.at(-1)!.push(sentence);
      opens = false;
    }
  });
  return program;
}

export function levelOf({ tokens }: Sentence): number {
  return /^\d\d?$/.test(tokens[0]?.text ?? "") ? Number(tokens[0].text) : NaN;
}

function describesScreen(sentence: Sentence | undefined): boolean {
  return !!sentence && levelOf(sentence) > 0 &&
    sentence.tokens.slice(2).some(({ kind, text }) =>
      kind === "word" && SCREEN_WORDS.includes(text)
    );
}

/** Notes after a screen's last entry are still that screen's. */
function keepNotes({ screens }: Program, notes: readonly Note[]): void {
  screens.at(-1)?.push({ tokens: [], notes, isWhole: true });
}

function reportCopy({ problems }: Program, [{ line }]: readonly Token[]): void {
  const fix = "import the library too, or put its text here";
  problems.push({ severity: "warning", line, message: "COPY is not followed", fix });
}

/** `NAME IS SYSTEM-NAME`, or `NAME IS (ONE, ANOTHER)`. */
function readMnemonics({ mnemonics }: Program, tokens: readonly Token[]): void {
  const texts = tokens.map(({ text }) => text);
  for (let at = 1; at < texts.length - 1; at++) {
    if (texts[at] !== "IS") continue;
    const name = texts[at - 1];
    const names: string[] = [];
    if (texts[++at] !== "(") names.push(texts[at]);
    else while (++at < texts.length && texts[at] !== ")") names.push(texts[at]);
    mnemonics.set(name, names);
  }
}

function readValue({ values }: Program, tokens: readonly Token[]): void {
  const name = tokens[1]?.text ?? "";
  const at = tokens.findIndex(({ kind, text }) => kind === "word" && text === "VALUE");
  const words = new Words(at < 0 ? [] : tokens.slice(at + 1));
  words.accept("IS");
  const isWhole = atLiteral(words) && (words.word !== "ALL" || tokens.at(-1)!.kind === "literal");
  values.set(name, isWhole && !values.has(name) ? literal(words) : undefined);
}

function readAccepts({ accepts, mnemonics }: Program, tokens: readonly Token[]): void {
  const words = new Words(tokens.filter(({ kind }) => kind === "word"));
  while (words.next) {
    const { text, line } = words.take();
    if (text !== "ACCEPT") continue;
    const names: string[] = [];
    while (words.next && !["UNTIL", "ESCAPE", "ACCEPT"].includes(words.word)) {
      names.push(words.take().text);
    }
    const keys: Accept["keys"][number][] = [];
    for (let phrase; (phrase = words.accept("UNTIL", "ESCAPE"));) {
      const escapes = phrase === "ESCAPE";
      for (const name of conditions(words, mnemonics)) keys.push({ name, escapes });
    }
    accepts.push({ line, names, keys });
  }
}

/** The system names of the keys in a list, which ends at the first word that is none. */
function conditions(words: Words, mnemonics: Program["mnemonics"]): string[] {
  const names: string[] = [];
  const key = (): string | undefined => {
    const name = mnemonics.get(words.word)?.[0] ?? /^(S?F\d+)(-KEY)?$/.exec(words.word)?.[1];
    if (name) words.take();
    return name;
  };
  for (;;) {
    if (words.accept(...CONDITION_WORDS)) continue;
    const name = words.accept("THRU", "THROUGH") ? keysUpTo(names.at(-1), key()) : key();
    if (name !== undefined) names.push(...[name].flat());
    else if (words.next && !isName(words.word)) words.take();
    else return names;
  }
}

function keysUpTo(first = "", last = ""): string[] {
  const [[, prefix, from], [, , to]] = [first, last].map((name) =>
    /^(\D*)(\d\d?)$/.exec(name) ?? []
  );
  const length = Math.max(0, Math.min(Number(to), LAST_FUNCTION_KEY) - Number(from)) || 0;
  return Array.from({ length }, (_, i) => prefix + (Number(from) + i + 1));
}
