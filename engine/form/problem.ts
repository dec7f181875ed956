import type { FormItem } from "./schema.ts";

/** Something wrong with a form, or worth knowing about it. */
export interface Problem {
  /** An error stops the form from running; a warning means that it will look or act differently. */
  readonly severity: "error" | "warning";
  /** The place and the cause: `field "qty" at 4,12 needs a free cell before it on tandem-6530`. */
  readonly message: string;
  /** The way out: `move it to column 13`. */
  readonly fix?: string;
  /** The index of the item at fault. */
  readonly item?: number;
  /** The fix as a change to that item's properties, where a machine can make it. */
  readonly edit?: ItemEdit;
  /** The fix as new columns for items, where it moves others than the one at fault. */
  readonly moves?: readonly Move[];
  readonly model?: string;
  readonly line?: number;
}

/** Properties to set. An undefined one is removed. */
export type ItemEdit = Readonly<Record<string, unknown>>;

export interface Move {
  readonly item: number;
  readonly col: number;
}

/** A way out, in words and, where a machine can take it, as a change. It never shortens a field. */
export type Remedy = Pick<Problem, "fix" | "edit" | "moves">;

const MAX_QUOTED = 24;

/** Quotes a user's text so that it is short, on one line and harmless to a terminal. */
export function quote(text: string, most = MAX_QUOTED): string {
  return JSON.stringify(text.length > most ? `${text.slice(0, most - 3)}...` : text)
    .replace(/[\p{Cc}\p{Cf}]/gu, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Names an item in a message: `field "qty" at 4,12`. */
export function describeItem(item: FormItem): string {
  const place = `at ${item.row},${item.col}`;
  if (item.kind === "box") return `box ${place}`;
  if (item.kind === "text") return `text ${quote(item.text)} ${place}`;
  const named = item.kind === "include" ? item.form : item;
  return `${item.kind} ${quote(typeof named === "string" ? named : named.name, 80)} ${place}`;
}

export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

export function formatProblem(file: string, problem: Problem): string {
  const place = problem.line === undefined ? file : `${file}:${problem.line}`;
  const prefix = isError(problem) ? "" : "warning: ";
  return `${place}: ${prefix}${problem.message}${problem.fix ? `; ${problem.fix}` : ""}`;
}

/** A problem before it is pinned on an item. It is an error unless it says otherwise. */
export interface Finding extends Remedy, Partial<Pick<Problem, "severity">> {
  /** Follows the item's name: `runs off the screen`. */
  readonly cause: string;
}

export function pinned(
  { cause, severity = "error", ...rest }: Finding,
  item: FormItem,
  index: number,
): Problem {
  return { severity, message: `${describeItem(item)} ${cause}`, item: index, ...rest };
}
