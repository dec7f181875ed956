import type { Pieces } from "../../terminals/pieces.ts";
import type { ByteString } from "../../text/bytes.ts";
import { Names } from "../names.ts";
import {
  block,
  type ByteNames,
  type Lines,
  listed,
  literal,
  LONGEST_STRING,
  octal,
  script,
  utf8,
  type Words,
} from "./syntax.ts";

/** C89 tells no more of a name apart. */
const MAX_NAME = 31;

/** The static definitions of one file, each made once. C89 cannot nest them in an initializer. */
export class Definitions {
  readonly paragraphs: Lines[] = [];
  readonly #names: Names;
  readonly #known = new Map<string, string>();

  constructor(reserved: readonly string[] = []) {
    this.#names = new Names({ separator: "_", letterCase: "lower", maxLength: MAX_NAME, reserved });
  }

  /** Gives the definition's name, which is made of `words` unless an equal one came first. */
  add(words: string, define: (name: string) => Lines): string {
    const identity = define("").join("\n");
    if (!this.#known.has(identity)) {
      const name = this.#names.take(words);
      this.#known.set(identity, name);
      this.paragraphs.push(define(name));
    }
    return this.#known.get(identity)!;
  }

  /** `NULL` for an empty one. */
  script(words: string, pieces: Pieces, gaps?: ByteNames): string {
    return pieces.length > 0 ? this.add(words, (name) => script(name, pieces, gaps)) : "NULL";
  }

  array(type: string, words: string, members: Lines): string {
    return this.add(words, (name) => block(`static const ${type} ${name}[] = `, members));
  }

  /** Gives its address. */
  struct(type: string, words: string, members: Lines): string {
    return `&${this.add(words, (name) => block(`static const ${type} ${name} = `, members))}`;
  }

  /** A literal; or the name of an array, for a text that is too long for one. */
  string(text: string): Words {
    const bytes: ByteString = utf8(text);
    if (bytes.length <= LONGEST_STRING) return literal(bytes);
    const characters = [...bytes].map((byte) => `'${octal(byte.charCodeAt(0))}'`);
    return [this.array("char", "long text", listed("", [...characters, "0"], ""))];
  }
}
