import { InputError } from "../engine/errors.ts";
import { quote } from "../engine/form/problem.ts";
import { suggest } from "../engine/text/suggest.ts";

/** Programs run without a type check, so a misspelt name would otherwise pass in silence. */
export function checkNames(
  owner: string,
  what: string,
  names: readonly string[],
  known: readonly string[],
): void {
  const wrong = names.find((name) => !known.includes(name));
  if (wrong === undefined) return;
  throw new InputError(`${owner} has no ${what} ${quote(wrong)}; ${suggest(wrong, known)}`);
}
