/** What the terminal sends: its keys, and its fields in the format with addresses. */
import { approximated, impossible, native, type Support } from "../../../form/features.ts";
import type { Layout, Place } from "../../../form/layout.ts";
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import type { BlockInput, KeyCode } from "../../conversation.ts";
import { keysFor, PAGING_STAND_INS, pagingCodes } from "../../paging.ts";
import {
  FUNCTION_KEYS,
  MENU_KEYS,
  SET_PAGE_DUMP,
  SET_TRANSMIT_STATE,
  SPARE_KEYS,
} from "../key_codes.ts";
import { ASK_CURSOR, G0_STANDARD, G1_ALTERNATE, LOCK, SEND_BLOCK } from "./sequences.ts";

const F_KEYS = 10;
const PF_KEYS = 12;
const PF_NUMBERS = Array.from({ length: PF_KEYS }, (_, index) => index + 1);

/** A form's name for each PF key. Shifted, they go on from 13 as a 3270's do. */
const FORM_KEYS: ReadonlyMap<string, string> = new Map(
  PF_NUMBERS.flatMap((n) => [[`PF${n}`, `F${n}`], [`Shift+PF${n}`, `F${n + PF_KEYS}`]]),
);

/** What the operator presses for those of a form's keys that the F row lacks. */
export const KEY_NAMES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    [...FORM_KEYS].filter(([, key]) => !FUNCTION_KEYS.has(key)).map(([own, key]) => [key, own]),
  ),
  // In block mode its own paging keys only move the window.
  ...PAGING_STAND_INS,
};

export function keySupport(key: string): Support {
  if (key === "Enter" || FUNCTION_KEYS.has(key)) return native();
  const own = KEY_NAMES[key];
  if (!own) return impossible(`use Shift+F1 to Shift+F${F_KEYS}, or F1 to F${2 * PF_KEYS}`);
  return own.startsWith("Shift") ? approximated(`pressed as ${own}`) : native(`pressed as ${own}`);
}

const KEY_BY_CODE = new Map<ByteString, string>([
  [SET_TRANSMIT_STATE, "Enter"],
  [SET_PAGE_DUMP, "Shift+Enter"],
  ...[...FUNCTION_KEYS, ...MENU_KEYS, ...SPARE_KEYS]
    .map(([key, code]): [ByteString, string] => [code, FORM_KEYS.get(key) ?? key]),
]);

const KEYS: readonly KeyCode[] = [...KEY_BY_CODE].map(([bytes, key]) => ({ key, bytes }));

/** The names of the character sets, which are the same in every reply. */
const FILLER = [G0_STANDARD, G1_ALTERNATE, ASCII.SI, `${CSI}0m`];

function decodePosition(answer: ByteString): Place | undefined {
  const numbers = /^\[(\d{1,3});(\d{1,3})R?$/.exec(answer.slice(1));
  if (!numbers || answer[0] !== ASCII.ESC) return undefined;
  return { row: Number(numbers[1]), col: Number(numbers[2]) };
}

const inputs = new WeakMap<Layout, BlockInput>();

export function inputOf(layout: Layout): BlockInput {
  const input = inputs.get(layout) ?? {
    kind: "block",
    keys: keysFor(layout, [...KEYS, ...pagingCodes(KEYS)]),
    keyTrailer: 0,
    read: [LOCK, SEND_BLOCK],
    reply: {
      kind: "addressed",
      start: ASCII.STX,
      end: ASCII.ETX,
      filler: FILLER,
      addresses: layout.slots.map((slot) =>
        slot.protected ? undefined : `${CSI}${slot.row};${slot.col}R`
      ),
    },
    cursor: { request: { stream: [ASK_CURSOR], end: "R" }, decode: decodePosition },
  };
  inputs.set(layout, input);
  return input;
}
