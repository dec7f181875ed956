/** What `--main` adds in any language. */
import { nameOfSlot, type Slot } from "../form/layout.ts";

export const MAIN_PURPOSE =
  "Asks a form once on standard input and output. The answer goes to standard error.";

/** What stands before the `=` in a line of the answer. */
export function reportedName(slot: Slot | string): string {
  return (typeof slot === "string" ? slot : nameOfSlot(slot)).replace(/\p{Cc}/gu, " ");
}
