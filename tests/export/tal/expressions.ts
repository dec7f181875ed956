/** TAL's expressions as JavaScript, with the precedence of its reference manual. */
import { jsName, type Scope, type Type } from "./symbols.ts";
import type { Tokens } from "./tokens.ts";

/** A variable, with any indexes and members after its name. */
export interface Variable {
  readonly type: Type;
  readonly value: string;
  readonly address: string;
  assign(value: string): string;
}

const RELATIONS: Record<string, string> = {
  "=": "===",
  "<>": "!==",
  "<": "<",
  ">": ">",
  "<=": "<=",
  ">=": ">=",
};
const SUMS: Record<string, string> = { "+": "+", "-": "-", LAND: "&", LOR: "|", XOR: "^" };

export class Expressions {
  constructor(private readonly tokens: Tokens, private readonly scope: Scope) {}

  expression(): string {
    const { tokens } = this;
    if (!tokens.take("IF")) return this.#joined("OR", "||", () => this.#conjunction());
    const condition = tokens.closed(this.expression(), "THEN");
    const then = tokens.closed(this.expression(), "ELSE");
    return `(${condition} ? ${then} : ${this.expression()})`;
  }

  /** An expression of numbers and LITERALs, worked out now. */
  constant(): number {
    return new Function("int", `return ${this.expression()}`)((value: number) => value);
  }

  /** A string, or a list in brackets, as a pointer to its bytes and their count. */
  constants(): [pointer: string, count: number] {
    const { tokens } = this;
    const element = (): number[] =>
      tokens.peek().startsWith('"') ? bytesOf(tokens.next()) : [this.constant()];
    const bytes = tokens.take("[") ? tokens.closed(tokens.list(element), "]").flat() : element();
    return [`{ cells: [${bytes}], at: 0 }`, bytes.length];
  }

  variable(): Variable {
    const { tokens } = this;
    const name = tokens.next();
    const [meaning, base] = [this.scope.get(name), jsName(name)];
    if (meaning.kind === "simple") {
      const address = `refer(() => ${base}, (value) => ${base} = value)`;
      return { type: "INT", value: `defined(${base})`, address, assign: (to) => `${base} = ${to}` };
    }
    if (meaning.kind !== "pointer") throw new Error(`${name} is no variable`);
    let [type, offset] = [meaning.type, "0"];
    for (let selector; (selector = tokens.take("[", "."));) {
      if (selector === "[") {
        const size = typeof type === "string" ? 1 : type.size;
        offset += ` + ${size} * ${tokens.closed(this.expression(), "]")}`;
        continue;
      }
      const member = typeof type !== "string" && type.members.get(tokens.next());
      if (!member) throw new Error(`${name} has no member ${tokens.peek(-1)}`);
      [type, offset] = [member.type, `${offset} + ${member.offset}`];
    }
    return {
      type,
      value: `load(${base}, ${offset})`,
      address: `plus(${base}, ${offset})`,
      assign: (to) => `store(${base}, ${offset}, ${type === "STRING" ? "byte" : "int"}(${to}))`,
    };
  }

  call(): string {
    const { tokens } = this;
    const name = tokens.next();
    const procedure = this.scope.get(name);
    if (procedure.kind !== "procedure") throw new Error(`${name} is no procedure`);
    const types = [...procedure.parameters];
    const argument = (): string => {
      if (types.length === 0) throw new Error(`${name} is given too much`);
      const wanted = types.shift();
      if (!wanted) return this.expression();
      const { type, address } = this.variable();
      if (type !== wanted) throw new Error(`${name} is given a variable of another type`);
      return address;
    };
    const operands = tokens.take("(") ? tokens.closed(tokens.list(argument), ")") : [];
    if (types.length > 0 && !procedure.isExtensible) throw new Error(`${name} is given too little`);
    return `${jsName(name)}(${operands})`;
  }

  #joined(word: string, operator: string, operand: () => string): string {
    const operands = [operand()];
    while (this.tokens.take(word)) operands.push(operand());
    return operands.length > 1 ? truth(operands.join(` ${operator} `)) : operands[0];
  }

  #conjunction(): string {
    return this.#joined("AND", "&&", () => this.#relation());
  }

  #relation(): string {
    if (this.tokens.take("NOT")) return truth(`!${this.#relation()}`);
    const left = this.#sum();
    const operator = this.tokens.take(...Object.keys(RELATIONS));
    return operator ? truth(`${left} ${RELATIONS[operator]} ${this.#sum()}`) : left;
  }

  #sum(): string {
    let left = this.#product();
    for (let operator; (operator = this.tokens.take(...Object.keys(SUMS)));) {
      left = `int(${left} ${SUMS[operator]} ${this.#product()})`;
    }
    return left;
  }

  #product(): string {
    let left = this.#primary();
    for (let operator; (operator = this.tokens.take("*", "/"));) {
      left = `int(Math.trunc(${left} ${operator} ${this.#primary()}))`;
    }
    return left;
  }

  #primary(): string {
    const { tokens } = this;
    if (tokens.take("(")) return tokens.closed(this.expression(), ")");
    if (tokens.take("-")) return `(-${this.#primary()})`;
    if (tokens.take("@")) {
      const { address } = tokens.closed(tokens.closed(this.variable(), "'-'"), "@");
      return `between(${address}, ${this.variable().address})`;
    }
    if (/^"(.|"")"$/.test(tokens.peek())) return String(bytesOf(tokens.next())[0]);
    if (/^[%\d]/.test(tokens.peek())) return tokens.next().replace("%", "0o").replace("F", "");
    const meaning = this.scope.get(tokens.peek());
    if (meaning.kind === "literal") return tokens.next() && `(${meaning.value})`;
    if (meaning.kind !== "procedure") return this.variable().value;
    if (!meaning.isFunction) throw new Error(`${tokens.peek()} returns nothing`);
    return `defined(${this.call()})`;
  }
}

function truth(condition: string): string {
  return `(${condition} ? -1 : 0)`;
}

function bytesOf(string: string): number[] {
  return [...string.slice(1, -1).replaceAll('""', '"')].map((one) => one.charCodeAt(0));
}
