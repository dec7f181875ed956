/**
 * Turns the part of TAL that the export uses into JavaScript. It stands in for a compiler that is
 * not to be had, so it tests the generated logic and not that Tandem's compiler accepts it.
 */
import { Expressions } from "./expressions.ts";
import { MEMORY } from "./memory.ts";
import { jsName, type Layout, type Meaning, requireFree, Scope, type Type } from "./symbols.ts";
import { Tokens } from "./tokens.ts";

/** A system procedure: its parameters, whether it gives a value, and what it does. */
export interface SystemProcedure {
  readonly parameters: readonly (Type | undefined)[];
  readonly isFunction?: boolean;
  // deno-lint-ignore no-explicit-any
  run(...operands: any[]): number | void;
}

export interface System {
  readonly procedures: Readonly<Record<string, SystemProcedure>>;
  /** The condition code that the last call left: 0, or else an error's -1. */
  condition(): number;
}

const DATA = ["INT", "STRING", "STRUCT", "LITERAL"];
/** What TAL can address directly. An indirect array takes one word of it. */
const [MAX_GLOBAL_WORDS, MAX_LOCAL_WORDS] = [256, 127];

/** Runs the program's MAIN procedure. */
export function run(source: string, system: System): void {
  const scope = new Scope();
  for (const [name, { parameters, isFunction = false }] of Object.entries(system.procedures)) {
    scope.declare(name, { kind: "procedure", parameters, isFunction, isExtensible: true });
  }
  const given = {
    ...MEMORY,
    condition: system.condition,
    ...Object.fromEntries(
      Object.entries(system.procedures).map(([name, { run }]) => [jsName(name), run]),
    ),
  };
  const program = new Translator(new Tokens(source), scope).program();
  new Function(...Object.keys(given), `"use strict";\n${program}`)(...Object.values(given));
}

class Translator {
  readonly #read: Expressions;
  #words = 0;

  constructor(private readonly tokens: Tokens, private readonly scope: Scope) {
    this.#read = new Expressions(tokens, scope);
  }

  program(): string {
    let program = this.#declarations(MAX_GLOBAL_WORDS);
    while (this.tokens.peek()) program += this.#procedure();
    return program;
  }

  #procedure(): string {
    const { tokens } = this;
    const isFunction = !!tokens.take("INT");
    tokens.expect("PROC");
    const name = tokens.next();
    const names = tokens.take("(") ? tokens.closed(tokens.list(() => tokens.next()), ")") : [];
    const isMain = tokens.closed(tokens.take("MAIN"), ";");
    const locals = new Scope(this.scope);
    const inner = new Translator(tokens, locals);
    inner.#declarations(MAX_LOCAL_WORDS);
    const parameters = names.map((one) => locals.get(one)).map((meaning) =>
      meaning.kind === "pointer" ? meaning.type : undefined
    );
    this.scope.declare(name, { kind: "procedure", parameters, isFunction });
    tokens.expect("BEGIN");
    const body = inner.#declarations(MAX_LOCAL_WORDS) + tokens.closed(inner.#statements(), ";");
    return `function ${jsName(name)}(${names.map(jsName)}) {\n${body}}\n${
      isMain ? `${jsName(name)}();` : ""
    }`;
  }

  #declarations(room: number): string {
    const { tokens } = this;
    let declared = "";
    while (DATA.includes(tokens.peek()) && tokens.peek(1) !== "PROC") {
      const type = tokens.next();
      declared += tokens.closed(tokens.list(() => this.#declaration(type)), ";").join("");
    }
    if (this.#words > room) throw new Error(`${this.#words} words cannot be addressed directly`);
    return declared;
  }

  #declaration(keyword: string): string {
    const { tokens, scope } = this;
    const isIndirect = !!tokens.take(".");
    const name = tokens.next();
    const declared = (meaning: Meaning, value?: string): string => {
      scope.declare(name, meaning);
      this.#words += Number(meaning.kind === "simple" || meaning.kind === "pointer");
      return meaning.kind === "literal" ? "" : `let ${jsName(name)} = ${value};\n`;
    };
    if (keyword === "LITERAL") {
      tokens.expect("=");
      return declared({ kind: "literal", value: this.#read.constant() });
    }
    const referral = tokens.take("(") && tokens.closed(tokens.next(), ")");
    if (referral === "*") return declared({ kind: "template", type: this.#layout() });
    const type = referral ? (scope.get(referral) as { type: Type }).type : keyword as Type;
    const count = this.#bounds() ?? (keyword === "STRUCT" ? 1 : 0);
    if (!isIndirect) {
      if (type !== "INT" || count > 0) throw new Error(`${name} should be indirect`);
      return declared({ kind: "simple" }, tokens.take(":=") && this.#read.expression());
    }
    const size = count * (typeof type === "string" ? 1 : type.size);
    const value = tokens.take(":=")
      ? this.#read.constants()[0]
      : count
      ? `allocate(${size})`
      : undefined;
    return declared({ kind: "pointer", type }, value);
  }

  #bounds(): number | undefined {
    const { tokens } = this;
    if (!tokens.take("[")) return undefined;
    tokens.expect("0");
    tokens.expect(":");
    return tokens.closed(this.#read.constant(), "]") + 1;
  }

  /** From the semicolon after a structure's name to its END. */
  #layout(): Layout {
    const { tokens } = this;
    const layout: Layout = { size: 0, members: new Map() };
    tokens.expect(";");
    tokens.expect("BEGIN");
    while (!tokens.take("END")) {
      const keyword = tokens.next();
      const member = (): void => {
        const name = tokens.next();
        const count = this.#bounds() ?? 1;
        const type = keyword === "STRUCT" ? this.#layout() : keyword as Type;
        requireFree(name);
        if (layout.members.has(name)) throw new Error(`${name} is a member twice`);
        layout.members.set(name, { offset: layout.size, type });
        layout.size += count * (typeof type === "string" ? 1 : type.size);
      };
      tokens.closed(tokens.list(member), ";");
    }
    return layout;
  }

  /** Up to an END. */
  #statements(): string {
    let statements = "";
    while (!this.tokens.take("END")) statements += this.tokens.closed(this.#statement(), ";");
    return statements;
  }

  #statement(): string {
    const { tokens } = this;
    const read = this.#read;
    switch (tokens.take("BEGIN", "CALL", "RETURN", "IF", "WHILE", "FOR", "@")) {
      case "BEGIN":
        return `{\n${this.#statements()}}\n`;
      case "CALL":
        return `${read.call()};\n`;
      case "RETURN":
        return `return ${[";", "ELSE"].includes(tokens.peek()) ? "" : read.expression()};\n`;
      case "IF": {
        const test = tokens.take("=")
          ? "!condition()"
          : tokens.take("<")
          ? "condition()"
          : read.expression();
        const then = `if (${tokens.closed(test, "THEN")}) { ${this.#statement()} }`;
        return tokens.take("ELSE") ? `${then} else { ${this.#statement()} }\n` : `${then}\n`;
      }
      case "WHILE":
        return `while (${tokens.closed(read.expression(), "DO")}) ${this.#statement()}`;
      case "FOR": {
        const { value, assign } = tokens.closed(read.variable(), ":=");
        const start = assign(read.expression());
        const [relation, step] = tokens.next() === "TO" ? ["<=", "+"] : [">=", "-"];
        const test = `${value} ${relation} ${tokens.closed(read.expression(), "DO")}`;
        return `for (${start}; ${test}; ${assign(`${value} ${step} 1`)}) ${this.#statement()}`;
      }
      case "@": {
        const pointer = tokens.peek();
        const { type } = tokens.closed(tokens.closed(read.variable(), ":="), "@");
        const target = read.variable();
        if (type !== target.type) throw new Error(`${pointer} is given an address of another type`);
        return `${jsName(pointer)} = ${target.address};\n`;
      }
      default:
        return this.#assignment();
    }
  }

  #assignment(): string {
    const { tokens } = this;
    const read = this.#read;
    const target = read.variable();
    if (tokens.take(":=")) return `${target.assign(read.expression())};\n`;
    tokens.expect("':='");
    const source = tokens.peek() === "[" ? read.constants() : [
      tokens.closed(read.variable(), "FOR").address,
      tokens.closed(read.expression(), "BYTES"),
    ];
    const next = tokens.take("->") && tokens.take("@") ? `${jsName(tokens.next())} = ` : "";
    return `${next}move(${target.address}, ${source});\n`;
  }
}
