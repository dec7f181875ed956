/** What `--main` adds in any language. */

export const MAIN_PURPOSE =
  "Asks a form once on standard input and output. The answer goes to standard error.";

/** What stands before the `=` in a line of the answer. */
export function reportedName(name: string): string {
  return name.replace(/\p{Cc}/gu, " ");
}
