import { MAX_NAME } from "../form/schema.ts";

/** Hands out names, and numbers those that are in use: `town`, `town_2`, `town_3`. */
export class UniqueNames {
  /** By name in lower case, since COBOL and some file systems ignore case: its last number. */
  readonly #lastNumbers = new Map<string, number>();

  constructor(private readonly separator: string, taken: readonly string[] = []) {
    for (const name of taken) this.#lastNumbers.set(name.toLowerCase(), 1);
  }

  claim(wanted: string): string {
    let [name, number] = [wanted, this.#lastNumbers.get(wanted.toLowerCase()) ?? 1];
    while (this.#lastNumbers.has(name.toLowerCase())) {
      const suffix = this.separator + ++number;
      name = wanted.slice(0, MAX_NAME - suffix.length) + suffix;
    }
    this.#lastNumbers.set(name.toLowerCase(), 1).set(wanted.toLowerCase(), number);
    return name;
  }
}
