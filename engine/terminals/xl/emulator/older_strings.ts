/**
 * The key strings of the terminals before the XL, which section 12 says that it still takes. The
 * manual does not give their format; terminfo's `aaa` and the Rand editor's key tables show it.
 */
import { KEY, LEVEL, ROUTE, STRING } from "../codes.ts";
import { KEYPAD } from "./key_table.ts";

export const OLDER_STRING = "`";

/** A backquote, the key's letter, `x` if it repeats, its route's letter, and its text. */
const DEFINITION = /`(.)x?([yz]?)((?:~.|[^`])*)/gs;
const ROUTES: Readonly<Record<string, number>> = { y: ROUTE.display, z: ROUTE.host };
/** The older terminal's spelling of a local function, such as Setup, with which keys are put back. */
const LOCAL_FUNCTION = /^~\[\{.\}$/;
const OLDER_FUNCTION_KEYS = 12;

type Target = readonly [key: number, level: number];

const plain = (key: number): Target => [key, LEVEL.plain];
const shifted = (key: number): Target => [key, LEVEL.shift];
const both = (key: number): Target[] => [plain(key), shifted(key)];
/** Its Move Up and Move Down keys are the XL's arrows with Scroll held. */
const scrolling = (
  key: number,
): Target[] => [[key, LEVEL.scroll], [key, LEVEL.scroll + LEVEL.shift]];
const functionKeys = Array.from({ length: OLDER_FUNCTION_KEYS }, (_, i) => KEY.F1 + i);

const FIRST_LETTER = "%".charCodeAt(0);
/** In the order of their letters. */
const KEYS: readonly Target[] = [
  ...[KEY.Send, KEY.Reset, KEY.SetUp].map(plain),
  ...both(KEY.Break),
  ...[KEY.Pause, KEY.Return].map(plain),
  ...[KEY.Up, KEY.Down].flatMap(scrolling),
  ...[..."0123456789"].map((digit) => shifted(KEYPAD[digit])),
  ...[KEYPAD["."], KEY.KeypadTab, KEY.Enter].map(plain),
  shifted(KEY.KeypadTab),
  ...both(KEY.Erase),
  plain(KEY.Edit),
  ...[KEY.DeleteChar, KEY.InsertChar, KEY.Print].flatMap(both),
  [KEYPAD["7"], LEVEL.control + LEVEL.shift],
  ...functionKeys.map(plain),
  ...functionKeys.map(shifted),
];
const TARGETS: ReadonlyMap<string, Target> = new Map([
  ["!", plain(STRING.trailer)],
  ["#", plain(STRING.ENQ)],
  ...KEYS.map((target, i) => [String.fromCharCode(FIRST_LETTER + i), target] as const),
]);

/** The same definitions as what follows `DCS >`. A letter that names nothing is left out. */
export function inXlFormat(older: string): string {
  let definitions = "";
  for (const [, letter, route, text] of older.matchAll(DEFINITION)) {
    const target = TARGETS.get(letter);
    if (!target) continue;
    const [key, level] = target;
    definitions += `|${key};${level};${ROUTES[route] ?? ROUTE.bySrm}|${inXlSpelling(text)}`;
  }
  return definitions;
}

/** A bar ends a string on the XL, so one that no tilde escapes yet is given one. */
function inXlSpelling(text: string): string {
  if (LOCAL_FUNCTION.test(text)) return "";
  return text.includes("|") ? text.replace(/~.|\|/gs, (one) => one === "|" ? "~|" : one) : text;
}
