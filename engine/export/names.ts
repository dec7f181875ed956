/** Identifiers made from users' names: legal in a language, not reserved in it, and never equal. */
import { fitText, isAscii } from "../text/cells.ts";

export interface NameStyle {
  /** What stands between words: `_`, `-`, `^`. */
  readonly separator: string;
  readonly letterCase: "lower" | "upper";
  readonly maxLength: number;
  /** In any letter case. */
  readonly reserved?: Iterable<string>;
}

/** Starts a name that would start with a digit, and stands for one with no letter or digit. */
const FILLER_WORD = "x";

/** The ASCII words of a name: `customerNº 2` has `customer`, `no` and `2`. */
export function wordsOf(name: string): string[] {
  const spaced = fitText(name, isAscii).replace(/([a-z0-9])([A-Z])/g, "$1 $2");
  return spaced.toLowerCase().match(/[a-z0-9]+/g) ?? [];
}

/** One scope of identifiers. The same calls in the same order give the same names. */
export class Names {
  readonly #style: NameStyle;
  readonly #taken: Set<string>;
  /** Where each stem's numbering stands, so that a thousand alike take no quadratic time. */
  readonly #lastNumber = new Map<string, number>();

  constructor(style: NameStyle) {
    this.#style = style;
    this.#taken = new Set(Array.from(style.reserved ?? [], (word) => word.toLowerCase()));
  }

  /** A new identifier from the words of `name`, shortened to fit and numbered if it is taken. */
  take(name: string, maxLength = this.#style.maxLength): string {
    const { separator, letterCase } = this.#style;
    const words = wordsOf(name);
    if (!/^[a-z]/.test(words[0] ?? "")) words.unshift(FILLER_WORD);
    const stem = this.#cut(words.join(separator), maxLength);

    let candidate = stem;
    let number = this.#lastNumber.get(stem) ?? 1;
    while (this.#taken.has(candidate)) {
      const suffix = `${separator}${++number}`;
      candidate = this.#cut(stem, maxLength - suffix.length) + suffix;
    }
    this.#lastNumber.set(stem, number);
    this.#taken.add(candidate);
    return letterCase === "upper" ? candidate.toUpperCase() : candidate;
  }

  #cut(name: string, length: number): string {
    const { separator } = this.#style;
    const cut = name.slice(0, length);
    return separator !== "" && cut.endsWith(separator) ? cut.slice(0, -1) : cut;
  }
}

/** Names of files on a Guardian volume: a letter, and then only letters and digits. */
export class GuardianNames {
  readonly #taken: Set<string>;

  constructor(private readonly maxLength: number, reserved: readonly string[] = []) {
    this.#taken = new Set(reserved);
  }

  /** `identifier` starts with a letter. */
  take(identifier: string): string {
    const stem = wordsOf(identifier).join("");
    for (let number = 1;; number++) {
      const suffix = number > 1 ? String(number) : "";
      const name = stem.slice(0, this.maxLength - suffix.length) + suffix;
      if (this.#taken.has(name)) continue;
      this.#taken.add(name);
      return name;
    }
  }
}
