import { ASCII } from "../text/bytes.ts";
import { fitText, isAscii } from "../text/cells.ts";
import type { Model } from "./model.ts";
import type { Pieces } from "./pieces.ts";

const NEW_LINE = ASCII.CR + ASCII.LF;

/** One line for the operator of a terminal that is showing no form: a farewell, or a refusal. */
export function lastWordsFor({ driver }: Model, text: string): Pieces {
  return driver.lastWords?.(fitText(text, driver.carries)) ??
    [{ bytes: NEW_LINE + fitText(text, isAscii) + NEW_LINE, note: "last words" }];
}
