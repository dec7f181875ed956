import type { Terminal } from "../session/terminal.ts";
import { widthOf } from "../text/cells.ts";
import type { DialogOptions } from "./dialog_frame.ts";
import { pagedList } from "./list.ts";

export interface MenuOptions<Choice extends string, Result = never> extends DialogOptions<Result> {
  readonly title: string;
  /** Each choice's label, in the order shown. */
  readonly choices: Readonly<Record<Choice, string>>;
  /** The label of F4. Default: Back. */
  readonly cancel?: string;
}

/** Gives the choice whose number the operator enters, or undefined after F4. */
export function menu<Choice extends string, const Result = never>(
  terminal: Terminal,
  { choices, ...options }: MenuOptions<Choice, Result>,
): Promise<Choice | NoInfer<Result> | undefined> {
  const rows = Object.keys(choices) as Choice[];
  const width = Math.max(1, ...rows.map((choice) => widthOf(String(choices[choice]))));
  return pagedList(terminal, {
    ...options,
    rows,
    columns: [{ title: "", width, text: (choice) => choices[choice] }],
  });
}
