/** What `--main` adds in any language. */
import { wrapText } from "./comments.ts";

export const MAIN_PURPOSE =
  "Asks a form once on standard input and output. The answer goes to standard error.";

/** What stands before the `=` in a line of the answer. */
export function reportedName(name: string): string {
  return name.replace(/\p{Cc}/gu, " ");
}

const LIST_WIDTH = 80;

/** A Makefile's variable that holds a list. */
export function makeVariable(name: string, words: readonly string[]): string {
  return `${name} = ${wrapText(words.join(" "), LIST_WIDTH).join(" \\\n\t")}`;
}
