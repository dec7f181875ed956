/**
 * Matches a pattern without ever trying the same thing twice, so that the work grows with the
 * pattern's size times the value's length. Only a backreference or a vast count can need more.
 */
import {
  compilePattern,
  keyOf,
  type Program,
  type Registers,
  type Thread,
  UNSET,
  waysOfRepeat,
} from "./program.ts";

/** About a tenth of a second. A value that needs more is refused, since it is not known to match. */
const MAX_WORK = 200_000;
/** A step costs one more unit of work for each of this many registers that it copies. */
const REGISTERS_A_UNIT = 8;
/** An application that makes patterns as it goes must not fill the memory with them. */
const MAX_REMEMBERED = 256;

const programs = new Map<string, Program>();

export function matchesWhole(source: string, value: string): boolean {
  if (!programs.has(source)) {
    if (programs.size >= MAX_REMEMBERED) programs.clear();
    programs.set(source, compilePattern(source));
  }
  const { start, registers } = programs.get(source)!;
  const search = new PatternSearch(value);
  return search.from({ step: start, registers, at: 0 }) !== undefined && !search.isExhausted;
}

interface Attempt extends Thread {
  readonly at: number;
}

class PatternSearch {
  #work = 0;

  constructor(private readonly text: string) {}

  get isExhausted(): boolean {
    return this.#work > MAX_WORK;
  }

  /** The registers at the end of the match that JavaScript would prefer, if there is one. */
  from(first: Attempt): Registers | undefined {
    const tried = new Set<string>();
    const pending = [first];
    for (let attempt; (attempt = pending.pop()) && !this.isExhausted;) {
      if (attempt.step.kind === "end") return attempt.registers;
      this.#work += 1 + attempt.registers.length / REGISTERS_A_UNIT;
      // Ways part only at these, so only there can one come round again or be tried twice.
      const forks = attempt.step.kind === "repeat" || attempt.step.kind === "choice";
      if (forks && tried.size === tried.add(`${attempt.at} ${keyOf(attempt)}`).size) continue;
      for (const way of this.#waysOn(attempt).reverse()) pending.push(way);
    }
    return undefined;
  }

  #waysOn({ step, registers, at }: Attempt): Attempt[] {
    const { text } = this;
    if (step.kind === "end") return [];
    if (step.kind === "choice") return step.ways.map((way) => ({ step: way, registers, at }));
    const onward = { step: step.next, registers, at };
    switch (step.kind) {
      case "character": {
        const character = text[step.direction === 1 ? at : at - 1];
        return character && step.takes.test(character)
          ? [{ ...onward, at: at + step.direction }]
          : [];
      }
      case "repeat":
        return waysOfRepeat(step, registers, text.length).map((way) => ({ ...way, at }));
      case "boundary":
        return step.holds(text[at - 1], text[at]) ? [onward] : [];
      case "look": {
        const found = this.from({ step: step.body, registers, at });
        return !found === step.negate ? [{ ...onward, registers: found ?? registers }] : [];
      }
      case "mark":
        return [{ ...onward, registers: registers.with(step.register, at) }];
      case "forget": {
        const kept = registers.map((held, index) => step.registers.includes(index) ? UNSET : held);
        return [{ ...onward, registers: kept }];
      }
      case "reference": {
        const ends = step.groups.map((first) => registers.slice(first, first + 2))
          .find((pair) => !pair.includes(UNSET)) ?? [0, 0];
        const wanted = text.substring(ends[0], ends[1]);
        const end = at + wanted.length * step.direction;
        const [a, b] = [wanted, text.substring(at, end)];
        const isSame = step.ignoresCase ? a.toUpperCase() === b.toUpperCase() : a === b;
        return isSame ? [{ ...onward, at: end }] : [];
      }
    }
  }
}
