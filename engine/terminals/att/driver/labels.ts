/** Loads a form's key labels into the Sys keys. The User keys are the operator's, and stay so. */
import type { FormKey } from "../../../form/schema.ts";
import { CSI } from "../../../text/bytes.ts";
import { fitText, isAscii } from "../../../text/cells.ts";
import type { Piece, Pieces } from "../../pieces.ts";
import { LABELLED_KEYS } from "./keyboard.ts";

const ROW = 8;

/** Two rows of eight: the key's name over a short label, or a long label broken between words. */
function padOf(key: string, keys: readonly FormKey[]): string {
  const used = keys.find((one) => one.key === key);
  if (!used) return " ".repeat(2 * ROW);
  const text = fitText(used.label ?? "", isAscii).trim();
  return (text.length <= ROW ? [key, text] : rowsOf(text)).map(centred).join("");
}

function rowsOf(text: string): [string, string] {
  const space = text.lastIndexOf(" ", ROW);
  const breaks = space > 0 && (text.length - space - 1 <= ROW || text.length > 2 * ROW);
  return breaks
    ? [text.slice(0, space), text.slice(space + 1)]
    : [text.slice(0, ROW), text.slice(ROW)];
}

function centred(word: string): string {
  return word.padStart((ROW + word.length) >> 1).padEnd(ROW).slice(0, ROW);
}

/** The first time, each key gets its string too, since another host may have changed it. */
export function keyLabels(keys: readonly FormKey[], held?: readonly FormKey[]): Pieces {
  return LABELLED_KEYS.flatMap(({ key, bytes }, index): Piece[] => {
    const pad = padOf(key, keys);
    if (!held) {
      const load = `${CSI}${index + 1};${bytes.length}q${pad}${bytes}`;
      return [{ bytes: load, note: `load the label and the code of ${key}`, setup: true }];
    }
    if (pad === padOf(key, held)) return [];
    return [{ bytes: `${CSI}${index + 1}q${pad}`, note: `load the label of ${key}` }];
  });
}
