/** A pattern as a table of states, which exported code follows with one look-up a character. */
import {
  compilePattern,
  isWordCharacter,
  keyOf,
  type Program,
  type Thread,
  waysOfRepeat,
} from "./program.ts";

export interface PatternTable {
  /** Characters that the pattern treats alike. Each of the alphabet is in one class. */
  readonly classes: readonly string[];
  /** The first is the start. */
  readonly states: readonly PatternState[];
}

export interface PatternState {
  /** Whether a value may end here. */
  readonly accepts: boolean;
  /** By class: the index of the next state, or undefined if the value cannot match. */
  readonly next: readonly (number | undefined)[];
}

/** So that a state's number, with one to spare for failure, fits in a byte. */
const MAX_STATES = 254;
const MAX_WORK = 500_000;
const TOO_LARGE = "is too intricate for a table";

/**
 * The table for values of at most `longest` characters of `alphabet`. If there can be none, it
 * gives the reason, which follows "the pattern".
 */
export function patternTable(
  source: string,
  alphabet: string,
  longest: number,
): PatternTable | string {
  const program = compilePattern(source);
  if (program.steps.some(({ kind }) => kind === "look")) return "looks ahead or behind";
  if (program.steps.some(({ kind }) => kind === "reference")) return "refers back to a group";
  if (program.steps.length * alphabet.length > 20 * MAX_WORK) return TOO_LARGE;
  return new TableMaker(program, longest).make(classesOf(program, alphabet)) ?? TOO_LARGE;
}

function classesOf({ steps }: Program, alphabet: string): string[] {
  const tests = [
    ...new Set(steps.flatMap((step) => step.kind === "character" ? [step.takes] : [])),
  ];
  const heedsWords = mindsWords({ steps });
  const traitsOf = (character: string): string =>
    [heedsWords && isWordCharacter(character), ...tests.map((test) => test.test(character))].join();
  return [...Map.groupBy(alphabet, traitsOf).values()].map((members) => members.join(""));
}

function mindsWords({ steps }: Pick<Program, "steps">): boolean {
  return steps.some((step) =>
    step.kind === "boundary" && step.holds("a", "a") !== step.holds("a", " ")
  );
}

/** Where the program may be after some characters, and the last of those. */
interface Position {
  readonly threads: readonly Thread[];
  readonly before: string | undefined;
}

class TableMaker {
  readonly #positions: Position[];
  readonly #indexes = new Map<string, number>();
  readonly #heedsWords: boolean;
  #work = 0;

  constructor(program: Program, private readonly longest: number) {
    const threads = [{ step: program.start, registers: program.registers }];
    this.#positions = [{ threads, before: undefined }];
    this.#heedsWords = mindsWords(program);
  }

  make(classes: readonly string[]): PatternTable | undefined {
    const states: PatternState[] = [];
    // The list grows as new positions are reached.
    for (const position of this.#positions) {
      states.push({
        accepts: this.#spread(position, undefined).some(({ step }) => step.kind === "end"),
        next: classes.map(([character]) => this.#follow(position, character)),
      });
      if (this.#positions.length > MAX_STATES || this.#work > MAX_WORK) return undefined;
    }
    return { classes, states };
  }

  #follow(position: Position, character: string): number | undefined {
    const threads = this.#spread(position, character).flatMap(({ step, registers }) =>
      step.kind === "character" && step.takes.test(character)
        ? [{ step: step.next, registers }]
        : []
    );
    if (threads.length === 0) return undefined;
    const key = [
      this.#heedsWords && isWordCharacter(character),
      ...new Set(threads.map(keyOf).sort()),
    ].join(";");
    if (!this.#indexes.has(key)) {
      this.#indexes.set(key, this.#positions.push({ threads, before: character }) - 1);
    }
    return this.#indexes.get(key);
  }

  /** Every thread that can be reached without reading the character `after`. */
  #spread({ threads, before }: Position, after: string | undefined): Thread[] {
    const reached = new Map(threads.map((thread) => [keyOf(thread), thread]));
    const reach = (thread: Thread): void => void reached.set(keyOf(thread), thread);
    for (const { step, registers } of reached.values()) {
      if ((this.#work += 1 + registers.length / 8) > MAX_WORK) break;
      if (step.kind === "choice") step.ways.forEach((way) => reach({ step: way, registers }));
      if (step.kind === "repeat") waysOfRepeat(step, registers, this.longest).forEach(reach);
      if (step.kind === "boundary" && step.holds(before, after)) {
        reach({ step: step.next, registers });
      }
    }
    return [...reached.values()];
  }
}
