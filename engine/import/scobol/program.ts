/** What a program says outside its screens that bears on them: mnemonics, first values and keys. */
import { atLiteral, type Literal, literal } from "../../cobol/literals.ts";
import type { Note } from "../../cobol/notes.ts";
import {
  hasDecimalComma,
  isName,
  type Sentence,
  sentencesOf,
  type Token,
  Words,
} from "../../cobol/sentences.ts";
import type { SourceLine } from "../../cobol/source.ts";

export interface Accept {
  readonly line: number;
  /** The screens, groups and fields that it reads. */
  readonly names: readonly string[];
  readonly keys: readonly { readonly name: string; readonly escapes: boolean }[];
  /** In seconds. */
  readonly timeout?: number;
}

export interface DataItem {
  readonly picture?: string;
  readonly value?: Literal;
}

export interface Program {
  /** The system names that each mnemonic stands for. */
  readonly mnemonics: Map<string, string[]>;
  /** By data name. Undefined where two items have the name. */
  readonly items: Map<string, DataItem | undefined>;
  /** The entries of each screen, from its 01. */
  readonly screens: Sentence[][];
  readonly accepts: Accept[];
  /** The screens, groups and fields whose values a DISPLAY sends, and those that one empties. */
  readonly displayed: Set<string>;
  readonly blanked: Set<string>;
  /** The area that a DISPLAY OVERLAY puts each overlay screen in. */
  readonly overlays: Map<string, string>;
  readonly decimalComma: boolean;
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
const CONDITION_WORDS = ["ON", "INPUT", "ABORT", "(", ")"];
/** SPECIAL-NAMES may be in another file. */
const USUAL_KEY = /^(S?F\d+|NEXT-PAGE|PREV-PAGE)(-KEY)?$/;
/** What may end a DISPLAY within a sentence, and name a screen itself. */
const USUAL_VERBS = ["ACCEPT", "DISPLAY", "TURN", "RESET"];
const MAX_OPERANDS = 100;
const LAST_FUNCTION_KEY = 24;

export function readProgram(lines: readonly SourceLine[]): Program {
  const sentences = sentencesOf(lines);
  const program: Program = {
    mnemonics: new Map(),
    items: new Map(),
    screens: [],
    accepts: [],
    displayed: new Set(),
    blanked: new Set(),
    overlays: new Map(),
    decimalComma: hasDecimalComma(lines),
  };
  let part: Part = "other";
  let opens = true;
  sentences.forEach((sentence, index) => {
    const { tokens, notes, section } = sentence;
    if (section !== sentences[index - 1]?.section) [part, opens] = ["data", true];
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
    else if (part === "data") readItem(program, tokens);
    else if (part === "procedure") readStatements(program, tokens);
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

function readItem({ items }: Program, tokens: readonly Token[]): void {
  const name = tokens[1]?.text ?? "";
  const after = (...keywords: string[]): Words => {
    const at = tokens.findIndex(({ kind, text }) => kind === "word" && keywords.includes(text));
    const words = new Words(at < 0 ? [] : tokens.slice(at + 1));
    words.accept("IS");
    return words;
  };
  const words = after("VALUE");
  const isWhole = atLiteral(words) && (words.word !== "ALL" || tokens.at(-1)!.kind === "literal");
  const item = {
    picture: after("PIC", "PICTURE").word || undefined,
    value: isWhole ? literal(words) : undefined,
  };
  items.set(name, items.has(name) ? undefined : item);
}

function readStatements(program: Program, tokens: readonly Token[]): void {
  tokens.forEach(({ kind, text }, at) => {
    if (kind !== "word" || text !== "DISPLAY") return;
    const operands = tokens.slice(at + 1, at + 1 + MAX_OPERANDS).map(({ text }) => text.trim());
    const end = operands.findIndex((word) => USUAL_VERBS.includes(word));
    readDisplay(program, end < 0 ? operands : operands.slice(0, end));
  });
  readAccepts(program, tokens);
}

function readDisplay({ overlays, blanked, displayed }: Program, operands: readonly string[]): void {
  const [first, second, third, fourth] = operands.filter((word) => word !== "DYNAMIC");
  if (first === "OVERLAY" && third === "AT") overlays.set(second, fourth);
  if (/^(SPACES?)?$/.test(first) && second === "IN") return void blanked.add(third);
  const sendsValues = !["BASE", "OVERLAY"].includes(first) || operands.includes("DYNAMIC");
  if (sendsValues) operands.forEach((name) => displayed.add(name));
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
    let timeout: number | undefined;
    for (let phrase; (phrase = words.accept("UNTIL", "ESCAPE"));) {
      const escapes = phrase === "ESCAPE";
      do {
        if (words.atInteger) timeout = Number(words.take().text);
        for (const name of conditions(words, mnemonics)) keys.push({ name, escapes });
      } while (words.accept("TIMEOUT"));
    }
    accepts.push({ line, names, keys, timeout });
  }
}

/** The system names of the keys in a list, which ends at the first word that is none. */
function conditions(words: Words, mnemonics: Program["mnemonics"]): string[] {
  const names: string[] = [];
  const key = (): string | undefined => {
    const name = mnemonics.get(words.word)?.[0] ?? USUAL_KEY.exec(words.word)?.[1];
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
