/** Literals and figurative constants, alone and in lists. */
import type { Words } from "./sentences.ts";

export interface Literal {
  readonly text: string;
  readonly isNumber?: boolean;
  /** A figurative constant, which repeats to fill its field. */
  readonly fills?: boolean;
}

/** One value, or two with THRU between them. */
export type Choice<T> = readonly [first: T, last?: T];

const FIGURATIVES: Readonly<Record<string, string>> = {
  "SPACE": " ",
  "ZERO": "0",
  "ZEROE": "0",
  "QUOTE": '"',
  "LOW-VALUE": " ",
  "HIGH-VALUE": " ",
};
const NUMBER = /^[+-]?\d*\.?\d+$/;

function figurative(word: string): string | undefined {
  return FIGURATIVES[word.replace(/S$/, "")];
}

export function atLiteral({ next, word }: Words): boolean {
  return next?.kind === "literal" || NUMBER.test(word) || word === "ALL" ||
    figurative(word) !== undefined;
}

export function literal(words: Words): Literal {
  const all = words.accept("ALL") !== undefined;
  if (!atLiteral(words)) throw words.fault("a literal");
  const { kind, text } = words.take();
  if (kind === "literal") return { text, fills: all };
  return NUMBER.test(text)
    ? { text, isNumber: true }
    : { text: figurative(text) ?? " ", fills: true };
}

/** A list such as `1, 3 THRU 5`, as MUST BE and level 88 have. */
export function choices<T>(words: Words, read: () => T, hasMore: () => boolean): Choice<T>[] {
  const list: Choice<T>[] = [];
  do list.push([read(), words.accept("THRU", "THROUGH") ? read() : undefined]); while (hasMore());
  return list;
}
