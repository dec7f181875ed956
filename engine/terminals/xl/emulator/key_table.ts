/** The keyboard: each key's name and number (section 12, table 1), and its default strings. */
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import { FUNCTION_KEYS, KEY, LEVEL, ROUTE, STRING } from "../codes.ts";

const { ESC, CR, LF, BS, HT, DEL } = ASCII;

export interface KeyString {
  readonly text: ByteString;
  readonly route: number;
}

/** A key, and what is held down with it. */
export interface Stroke {
  readonly key: number;
  readonly level: number;
  /** The key that is held as a further shift, whose level is programmable. */
  readonly shifter?: number;
  /** It is on the Control keypad, whose Shift zKPCM inverts. */
  readonly invertible?: boolean;
  /** What a character key gives, since its first four levels are not programmable. */
  readonly character?: ByteString;
}

// deno-fmt-ignore
export const KEYPAD: Readonly<Record<string, number>> = {
  "0": 100, "00": 102, ".": 103, ",": 105, "1": 106, "2": 107, "3": 108, "4": 111, "5": 112,
  "6": 113, "+": 114, "7": 116, "8": 117, "9": 118, "-": 119,
};

/** The rows of character keys, by the number of the first in each. */
const CHARACTER_ROWS = {
  22: "zxcvbnm,./",
  42: "asdfghjkl;'",
  61: "qwertyuiop[]",
  81: "1234567890-=`\\",
};
const CHARACTER_KEYS = Object.entries(CHARACTER_ROWS).flatMap(([first, row]) =>
  [...row].map((character, i) => ({ character, key: Number(first) + i }))
);
const SPACE_BAR = 6;
/** The two Shifts, Caps Lock and Ctrl. */
const FIXED_SHIFTS = [21, 32, 40, 41];
const CONTROL_BITS = 0x1f;

const { Scroll, Zoom, Up, Down, Left, Right, Home, ...PLAIN_KEYS } = KEY;
const CURSOR_KEYS = { Up, Down, Left, Right, Home };
const USER_SHIFTS = ["S1", "S2", "S3", "S4", "S5", "S6"] as const;
const F_KEYS = Array.from({ length: FUNCTION_KEYS }, (_, i) => [`F${i + 1}`, KEY.F1 + i] as const);
const MODIFIERS = ["", "Shift+", "Ctrl+", "Ctrl+Shift+"];

/** Every number that DCS takes, in order. */
export const STRING_NUMBERS: readonly number[] = [
  ...new Set([
    ...[KEY, KEYPAD, STRING].flatMap((numbers) => Object.values(numbers)),
    ...CHARACTER_KEYS.map(({ key }) => key),
    ...F_KEYS.map(([, key]) => key),
    ...FIXED_SHIFTS,
    SPACE_BAR,
  ]),
].sort((a, b) => a - b);

/** The keys whose first four levels are not programmable. */
export const FIXED_KEYS: ReadonlySet<number> = new Set([
  SPACE_BAR,
  ...CHARACTER_KEYS.map(({ key }) => key),
]);

function* namedStrokes(): Generator<[string, Stroke]> {
  for (const [level, modifier] of MODIFIERS.entries()) {
    for (const [name, key] of [...Object.entries(PLAIN_KEYS), ...F_KEYS]) {
      yield [modifier + name, {
        key,
        level,
        invertible: key === KEY.Enter || key === KEY.KeypadTab,
      }];
    }
    // The keypad's other names mean its digits or its control functions, whatever zKPCM says.
    for (const [name, key] of Object.entries(KEYPAD)) {
      yield [`${modifier}Keypad${name}`, { key, level }];
    }
    for (const [name, key] of Object.entries(CURSOR_KEYS)) {
      yield [modifier + name, { key, level: level || LEVEL.shift }];
    }
  }
  yield ["BackTab", { key: KEY.Tab, level: LEVEL.shift }];
  for (const character of "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_") {
    const code = String.fromCharCode(character.charCodeAt(0) & CONTROL_BITS);
    yield [`Ctrl+${character}`, { key: SPACE_BAR, level: LEVEL.control, character: code }];
  }
}

function* shiftedStrokes(): Generator<[string, Stroke]> {
  for (const [name, key] of Object.entries({ Up, Down, Left, Right })) {
    yield [`Zoom+${name}`, { key, level: 0, shifter: Zoom }];
    yield [`Scroll+${name}`, { key, level: 0, shifter: Scroll }];
    yield [`Shift+Scroll+${name}`, { key, level: LEVEL.shift, shifter: Scroll }];
  }
  for (const shift of USER_SHIFTS) {
    const held = { level: 0, shifter: KEY[shift] };
    for (const [name, key] of F_KEYS) yield [`${shift}+${name}`, { ...held, key }];
    for (const one of CHARACTER_KEYS) yield [`${shift}+${one.character}`, { ...held, ...one }];
  }
}

export const STROKES: ReadonlyMap<string, Stroke> = new Map([
  ...namedStrokes(),
  ...shiftedStrokes(),
]);

export const DEFAULT_SHIFTS: ReadonlyMap<number, number> = new Map([
  [KEY.S1, LEVEL.meta],
  [Scroll, LEVEL.scroll],
  [Zoom, LEVEL.zoom],
]);

const keyed = (text: ByteString): KeyString => ({ text, route: ROUTE.bySrm });
const local = (final: string): KeyString => ({ text: ESC + final, route: ROUTE.display });

/** A cursor key's digit, its move, and what it does with Zoom, Scroll and Shift+Scroll. */
function arrow(digit: string, move: string, ...finals: string[]): Record<number, KeyString> {
  const window = finals.map((final, i) => [LEVEL.zoom + i, local(final)]);
  return { 0: keyed(digit), 1: keyed(CSI + move), ...Object.fromEntries(window) };
}

/** By key, then by level (section 12, table 2). */
export const DEFAULT_STRINGS: Readonly<Record<number, Readonly<Record<number, KeyString>>>> = {
  ...Object.fromEntries(Object.entries(KEYPAD).map(([text, key]) => [key, [keyed(text)]])),
  [KEY.Pause]: ["g", "h", "j", "m"].map(local),
  [KEY.Return]: [CR, CR].map(keyed),
  [KEY.Backspace]: [BS, BS].map(keyed),
  [KEY.Tab]: [HT, `${CSI}Z`].map(keyed),
  [KEY.LineFeed]: [LF, LF].map(keyed),
  [KEY.Del]: [DEL, DEL].map(keyed),
  [KEY.Escape]: [ESC, CSI].map(keyed),
  [KEY.Break]: ["e", "f"].map(local),
  [KEY.Enter]: [CR, CR].map(keyed),
  [KEY.KeypadTab]: [HT, HT].map(keyed),
  [Up]: arrow("8", "A", "n", "[T", "i"),
  [Down]: arrow("2", "B", "o", "[S", "J"),
  [Right]: arrow("6", "C", "p", "s", "w"),
  [Left]: arrow("4", "D", "q", "r", "t"),
  [Home]: arrow("5", "H"),
  [KEY.Reset]: [`${ESC}c`, `${ESC}c`].map(keyed),
  [KEY.SetUp]: ["d", "d"].map(local),
  [KEY.Erase]: [`${CSI}K`, `${CSI}J`].map(keyed),
  [KEY.Edit]: [keyed(`${ESC}6`)],
  [KEY.DeleteChar]: [`${CSI}P`, `${CSI}M`].map(keyed),
  [KEY.InsertChar]: [`${CSI}@`, `${CSI}L`].map(keyed),
  [KEY.Print]: [keyed(`${CSI}i`), local("k")],
};
