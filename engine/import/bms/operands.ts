/** Reads a macro's operands by type. One that cannot be read is reported, and counts as absent. */
import { quote } from "../../form/problem.ts";
import type { Warn } from "../importer.ts";
import type { Operand, Statement } from "./statements.ts";

const MAX_SPELLED = 40;

/** Operands that say what holds without them. */
const DEFAULTS = new Set(["CASE=MIXED", "OUTLINE=OFF", "PS=BASE", "SOSI=NO", "TRANSP=YES"]);

export class Operands {
  readonly #all = new Map<string, Operand>();
  readonly #unread: Set<Operand>;

  constructor(readonly statement: Statement, readonly warn: Warn) {
    const { faults, operands } = statement;
    for (const { line, message, fix } of faults) warn(line, message, fix);
    for (const operand of operands) this.#all.set(operand.keyword, operand);
    this.#unread = new Set(operands);
  }

  has(keyword: string): boolean {
    return this.#all.has(keyword);
  }

  /** `(ASKIP,BRT)` or `BRT`, in upper case. */
  words(keyword: string): string[] | undefined {
    return this.#read(keyword)?.replace(/^\(|\)+$/g, "").toUpperCase().split(",")
      .filter((word) => word !== "");
  }

  /** The words that a form can express. The others are reported. */
  knownWords(keyword: string, known: readonly string[]): string[] | undefined {
    const words = this.words(keyword);
    for (const word of words?.filter((word) => !known.includes(word)) ?? []) {
      this.#reportUnlike(this.lineOf(keyword), `${quote(word)} in ${keyword}`);
    }
    return words?.filter((word) => known.includes(word));
  }

  /** `counts` says how many of them it may have. */
  numbers(keyword: string, counts: readonly number[], example: string): number[] | undefined {
    const words = this.words(keyword);
    if (!words) return undefined;
    if (counts.includes(words.length) && words.every((word) => /^\d{1,9}$/.test(word))) {
      return words.map(Number);
    }
    this.report(keyword, "cannot be read", `write it as ${keyword}=${example}`);
  }

  number(keyword: string): number | undefined {
    return this.numbers(keyword, [1], "8")?.[0];
  }

  /** A quoted text, in which a doubled quote or ampersand stands for one. */
  text(keyword: string): string | undefined {
    const value = this.#read(keyword);
    if (value === undefined || value === "") return undefined;
    const inner = /^'(.*)'$/s.exec(value)?.[1];
    if (inner !== undefined) return inner.replace(/(['&])\1/g, "$1");
    this.report(keyword, "is no quoted text", "quote it, and double each quote within it");
  }

  lineOf(keyword: string): number {
    return (this.#all.get(keyword) ?? this.statement).line;
  }

  /** `cause` follows the operand as it was written. */
  report(keyword: string, cause: string, fix?: string): void {
    const { value, line } = this.#all.get(keyword)!;
    this.warn(line, `${quote(`${keyword}=${value}`, MAX_SPELLED)} ${cause}`, fix);
  }

  /** Reports each operand that was not read, but for those that say nothing of the screen. */
  reportRest(harmless: ReadonlySet<string> = new Set()): void {
    for (const operand of this.#unread) {
      const { keyword, value, line } = operand;
      const last = this.#all.get(keyword)!;
      if (harmless.has(keyword) || DEFAULTS.has(`${keyword}=${value.toUpperCase()}`)) continue;
      if (!keyword) this.warn(line, `${quote(value)} is no operand, and is left out`);
      else if (last === operand) this.#reportUnlike(line, `the operand ${quote(keyword)}`);
      else if (last.value !== value) this.warn(line, `of two ${keyword} operands, the last holds`);
    }
  }

  #reportUnlike(line: number, what: string): void {
    this.warn(line, `${what} is left out, since a form has nothing like it`);
  }

  #read(keyword: string): string | undefined {
    const operand = this.#all.get(keyword);
    if (operand) this.#unread.delete(operand);
    return operand?.value;
  }
}
