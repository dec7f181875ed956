import { messageOf } from "../../errors.ts";

/** Reading a pattern takes a few frames of the stack for each group within a group. */
const MAX_DEPTH = 200;

/** Why a pattern cannot be used, if it cannot. This only reads it, and never runs it. */
export function patternFault(source: string): string | undefined {
  let [depth, isInClass] = [0, false];
  for (const [token] of source.matchAll(/\\.|[()[\]]/gs)) {
    if (token === "[" || token === "]") isInClass = token === "[";
    else if (!isInClass) depth += Number(token === "(") - Number(token === ")");
    if (depth > MAX_DEPTH) return `more than ${MAX_DEPTH} groups within each other`;
  }
  try {
    return void new RegExp(source);
  } catch (error) {
    return messageOf(error).split(": ").at(-1)!.toLowerCase();
  }
}
