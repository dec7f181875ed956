/** TAL source as tokens. It refuses what the language's reference manual says a compiler would. */

const MAX_LINE = 132;
const MAX_IDENTIFIER = 31;
const MAX_STRING = 127;
const TOKEN = /--.*|"(?:[^"]|"")*"|'(?::=|-)'|:=|->|<>|<=|>=|%[0-7]+|\d+F?|[$a-z][\w^]*|\S/gi;

/** A file's sections, with those that it sources from `files` in place. */
export function expand(files: ReadonlyMap<string, string>, file: string, section?: string): string {
  let current: string | undefined;
  return files.get(`${file}.tal`)!.split("\n").flatMap((line) => {
    if (line.length > MAX_LINE || /[^ -~]/.test(line)) throw new Error(`bad line: ${line}`);
    current = /^\?SECTION (\w+)$/.exec(line)?.[1] ?? current;
    if (current !== section) return [];
    const source = /^\?SOURCE ([a-z][a-z\d]{0,7})\((\w+)\)$/.exec(line);
    return source ? expand(files, source[1], source[2]) : line.startsWith("?") ? [] : line;
  }).join("\n");
}

export class Tokens {
  readonly #tokens: string[];
  #at = 0;

  constructor(source: string) {
    this.#tokens = source.split("\n").flatMap((line) => line.match(TOKEN) ?? [])
      .filter((token) => !token.startsWith("--"));
    const overlong = this.#tokens.find((token) =>
      token.length > (token.startsWith('"') ? MAX_STRING : MAX_IDENTIFIER)
    );
    if (overlong) throw new Error(`${overlong} is too long`);
  }

  peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead] ?? "";
  }

  next(): string {
    return this.#tokens[this.#at++];
  }

  /** Takes the next token if it is one of these. */
  take(...wanted: string[]): string | undefined {
    return wanted.includes(this.peek()) ? this.next() : undefined;
  }

  expect(wanted: string): void {
    if (this.take(wanted)) return;
    throw new Error(`expected ${wanted} in ${this.#tokens.slice(this.#at - 8, this.#at + 3)}`);
  }

  /** Gives what has just been read, once the token that must follow it is taken. */
  closed<T>(read: T, closer: string): T {
    this.expect(closer);
    return read;
  }

  /** Items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }
}
