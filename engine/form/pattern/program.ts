/**
 * A JavaScript regular expression as a graph of steps. The matcher walks it, and so does the maker
 * of tables for exported code. Neither hands a whole expression to the engine, which backtracks.
 */
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";

/** Counts of repeats, and the ends of the groups that a backreference reads. Unset is -1. */
export type Registers = readonly number[];
export const UNSET = -1;

/** `1` reads to the right; `-1` to the left, as a lookbehind does. */
type Direction = 1 | -1;

export type Step = { readonly id: number } & Action;

type Action =
  | { kind: "character"; takes: RegExp; direction: Direction; next: Step }
  | { kind: "choice"; ways: Step[] }
  | { kind: "repeat"; counter: number; quantifier: AST.Quantifier; body: Step; next: Step }
  | { kind: "boundary"; holds: (before?: string, after?: string) => boolean; next: Step }
  | { kind: "look"; body: Step; negate: boolean; next: Step }
  | { kind: "mark"; register: number; next: Step }
  | { kind: "forget"; registers: number[]; next: Step }
  | { kind: "reference"; groups: number[]; ignoresCase: boolean; direction: Direction; next: Step }
  | { kind: "end" };

export interface Program {
  readonly start: Step;
  /** As they are at the start. */
  readonly registers: Registers;
  readonly steps: readonly Step[];
}

interface Mode {
  readonly direction: Direction;
  /** Those that a group such as `(?i:…)` has set. */
  readonly flags: string;
}

const LINE_END = /[\n\r\u2028\u2029]/;

export function isWordCharacter(character = ""): boolean {
  return /\w/.test(character);
}

/** The program ends only at the end of the text. Throws a SyntaxError for a faulty pattern. */
export function compilePattern(source: string): Program {
  return new PatternCompiler(new RegExpParser().parsePattern(source)).program;
}

class PatternCompiler {
  readonly program: Program;
  readonly #steps: Step[] = [];
  readonly #registers: number[] = [];
  /** The first of two registers, for each group that a backreference reads. */
  readonly #groups = new Map<AST.CapturingGroup, number>();
  readonly #characterTests = new Map<string, RegExp>();

  constructor(pattern: AST.Pattern) {
    visitRegExpAST(pattern, {
      onCapturingGroupEnter: (group) => {
        if (group.references.length === 0) return;
        this.#groups.set(group, this.#registers.push(UNSET, UNSET) - 2);
      },
    });
    const next = this.#add({ kind: "end" });
    const atEnd = this.#add({ kind: "boundary", holds: (_, after) => after === undefined, next });
    const start = this.#choice(pattern, atEnd, { direction: 1, flags: "" });
    this.program = { start, registers: this.#registers, steps: this.#steps };
  }

  #add<A extends Action>(action: A): A & Step {
    const step = Object.assign(action, { id: this.#steps.length }) as A & Step;
    this.#steps.push(step);
    return step;
  }

  #choice({ alternatives }: { alternatives: AST.Alternative[] }, next: Step, mode: Mode): Step {
    const ways = alternatives.map(({ elements }) =>
      (mode.direction === 1 ? elements.toReversed() : elements)
        .reduce((rest: Step, element) => this.#element(element, rest, mode), next)
    );
    return ways.length === 1 ? ways[0] : this.#add({ kind: "choice", ways });
  }

  #element(node: AST.Element, next: Step, mode: Mode): Step {
    const { direction, flags } = mode;
    switch (node.type) {
      case "Assertion":
        return this.#assertion(node, next, mode);
      case "Quantifier":
        return this.#repeat(node, next, mode);
      case "Group":
        return this.#choice(node, next, { direction, flags: modified(flags, node.modifiers) });
      case "CapturingGroup":
        return this.#capture(node, next, mode);
      case "Backreference": {
        const groups = [node.resolved].flat().map((group) => this.#groups.get(group)!);
        const ignoresCase = flags.includes("i");
        return this.#add({ kind: "reference", groups, ignoresCase, direction, next });
      }
      default:
        return this.#add({ kind: "character", takes: this.#test(node, flags), direction, next });
    }
  }

  /** The engine judges single characters, where it has nothing to backtrack over. */
  #test(node: AST.Element, flags: string): RegExp {
    const source = node.type === "Character"
      ? `\\u${node.value.toString(16).padStart(4, "0")}`
      : node.raw;
    const key = `${flags}/${source}`;
    if (!this.#characterTests.has(key)) this.#characterTests.set(key, new RegExp(source, flags));
    return this.#characterTests.get(key)!;
  }

  #assertion(node: AST.Assertion, next: Step, { flags }: Mode): Step {
    if (node.kind === "lookahead" || node.kind === "lookbehind") {
      const direction = node.kind === "lookahead" ? 1 : -1;
      const body = this.#choice(node, this.#add({ kind: "end" }), { direction, flags });
      return this.#add({ kind: "look", body, negate: node.negate, next });
    }
    const holds = (before?: string, after?: string): boolean => {
      if (node.kind === "word") {
        return (isWordCharacter(before) !== isWordCharacter(after)) !== node.negate;
      }
      const beyond = node.kind === "start" ? before : after;
      return beyond === undefined || (flags.includes("m") && LINE_END.test(beyond));
    };
    return this.#add({ kind: "boundary", holds, next });
  }

  #repeat(quantifier: AST.Quantifier, next: Step, mode: Mode): Step {
    const counter = this.#registers.push(0) - 1;
    const repeat = this.#add({ kind: "repeat", counter, quantifier, body: next, next });
    repeat.body = this.#element(quantifier.element, repeat, mode);
    // Each round starts with the groups inside it unset.
    const registers = [...this.#groups]
      .filter(([{ start }]) => start >= quantifier.start && start < quantifier.end)
      .flatMap(([, first]) => [first, first + 1]);
    if (registers.length > 0) {
      repeat.body = this.#add({ kind: "forget", registers, next: repeat.body });
    }
    return repeat;
  }

  #capture(group: AST.CapturingGroup, next: Step, mode: Mode): Step {
    const first = this.#groups.get(group);
    if (first === undefined) return this.#choice(group, next, mode);
    const body = this.#choice(group, this.#add({ kind: "mark", register: first + 1, next }), mode);
    return this.#add({ kind: "mark", register: first, next: body });
  }
}

function modified(flags: string, modifiers: AST.Modifiers | null): string {
  if (!modifiers) return flags;
  return [...new Set(flags + modifiers.add.raw)]
    .filter((flag) => !modifiers.remove?.raw.includes(flag)).join("");
}

/** A place in the program. */
export interface Thread {
  readonly step: Step;
  readonly registers: Registers;
}

export function keyOf({ step, registers }: Thread): string {
  return `${step.id} ${registers}`;
}

/** The ways on from a repeat, the preferred one first, in a text of `longest` characters at most. */
export function waysOfRepeat(
  { counter, quantifier: { min, max, greedy }, body, next }: Extract<Step, { kind: "repeat" }>,
  registers: Registers,
  longest: number,
): Thread[] {
  const count = registers[counter];
  // Where no text could reach the greatest count, rounds past the least need no counting.
  const counted = max - min >= longest ? Math.min(count + 1, min) : count + 1;
  const again = count < max ? [{ step: body, registers: registers.with(counter, counted) }] : [];
  const leave = count >= min ? [{ step: next, registers: registers.with(counter, 0) }] : [];
  return greedy ? [...again, ...leave] : [...leave, ...again];
}
