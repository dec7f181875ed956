/** What a TAL program's names mean. Each must be declared once, and before it is used. */

export interface Layout {
  size: number;
  readonly members: Map<string, { readonly offset: number; readonly type: Type }>;
}

export type Type = "INT" | "STRING" | Layout;

export type Meaning =
  | { readonly kind: "literal"; readonly value: number }
  /** An INT that is held directly. */
  | { readonly kind: "simple" }
  /** An array, a structure, a pointer or a reference parameter. */
  | { readonly kind: "pointer"; readonly type: Type }
  | { readonly kind: "template"; readonly type: Layout }
  /** A parameter's type is undefined where it is passed by value. */
  | {
    readonly kind: "procedure";
    readonly parameters: readonly (Type | undefined)[];
    readonly isFunction: boolean;
    /** A system procedure's later parameters may be left out. */
    readonly isExtensible?: boolean;
  };

const RESERVED = `and assert begin by call callable case code define do downto drop else end entry
  external fixed for forward goto if int interrupt label land literal lor main not of or otherwise
  priv proc real resident return rscan scan stack store string struct subproc then to unsigned until
  use variable while xor`.split(/\s+/);

export function requireFree(name: string): void {
  if (RESERVED.includes(name.toLowerCase())) throw new Error(`${name} is reserved`);
}

export class Scope {
  readonly #meanings = new Map<string, Meaning>();

  constructor(private readonly outer?: Scope) {}

  declare(name: string, meaning: Meaning): void {
    requireFree(name);
    if (this.#meanings.has(name.toLowerCase())) throw new Error(`${name} is declared twice`);
    this.#meanings.set(name.toLowerCase(), meaning);
  }

  get(name: string): Meaning {
    const meaning = this.#meanings.get(name.toLowerCase()) ?? this.outer?.get(name);
    if (!meaning) throw new Error(`${name} is not declared`);
    return meaning;
  }
}

/** The name in JavaScript, which none of that language's words can be. */
export function jsName(name: string): string {
  return `$${name.toLowerCase().replaceAll("^", "_")}`;
}
