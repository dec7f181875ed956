import type { Problem } from "../form/problem.ts";
import type { Form } from "../form/schema.ts";

/** A text format that screens are written in. */
export interface Importer {
  readonly title: string;
  /** Whether the text is in this format, however faulty. Lines end in a line feed. */
  recognizes(text: string): boolean;
  /** `name` is for a screen that has none of its own. Never throws. */
  read(text: string, name: string): Imported;
}

export interface Imported {
  /** Each passes `checkForm`, once any includes that it names are linked. */
  readonly forms: readonly Form[];
  /** With the source's line. An error lost a screen; a warning says what a form could not keep. */
  readonly problems: readonly ImportProblem[];
}

export interface ImportProblem extends Problem {
  /** The name of the form that it is about, if it is about one. */
  readonly screen?: string;
}

/** Reports something at a line of the source that a form could not keep. */
export type Warn = (line: number, message: string, fix?: string) => void;

export function about(screen: string | undefined, problems: readonly Problem[]): ImportProblem[] {
  return problems.map((problem) => ({ ...problem, screen }));
}

/** More than any one file of a real application holds, and few enough to import at once. */
export const MAX_SCREENS = 1000;

/** An error that leaves nothing to import. */
export function refusal(line: number, message: string, fix: string): Imported {
  return { forms: [], problems: [{ severity: "error", line, message, fix }] };
}
