/** Which PC key presses which key of a terminal. */
import { PAGING_KEYS } from "../form/schema.ts";
import type { Model } from "../terminals/model.ts";

/** A PC key with its modifiers, in the order of `chordOf`: `Ctrl+Shift+F2`, `Alt+1`. */
export type Chord = string;

/** From chords to the names that `Emulator.press` takes. */
export type KeyMap = ReadonlyMap<Chord, string>;

/** What a user changed. Null unbinds a chord. */
export type KeyMapChanges = Readonly<Record<Chord, string | null>>;

interface Modifiers {
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  readonly shift?: boolean;
}

const PC_MODIFIERS = ["Ctrl", "Alt", "Shift"];
const ON_EVERY_PC =
  /^(?:F(?:\d|1[0-2])|Tab|Backspace|Delete|Escape|Up|Down|Left|Right|Home|End|Page(?:Up|Down)|.)$/;

/** Terminal keys that a PC has under another name. */
const PC_NAMES: Readonly<Record<string, Chord>> = {
  BackTab: "Shift+Tab",
  Return: "Enter",
  InsertChar: "Insert",
  DeleteChar: "Delete",
  PrevPage: "PageUp",
  NextPage: "PageDown",
  RollUp: "Alt+Up",
  RollDown: "Alt+Down",
};

/** Enter itself is Return, which on a block terminal only moves the cursor. */
const SEND_CHORDS: readonly Chord[] = ["Ctrl+Enter", "Alt+Enter", "NumpadEnter"];

/** The row of digits stands in for function keys that the browser takes or the PC lacks. */
const DIGIT_ROW = "1234567890";

export function chordOf(name: string, { ctrl, alt, shift }: Modifiers): Chord {
  return `${ctrl ? "Ctrl+" : ""}${alt ? "Alt+" : ""}${shift ? "Shift+" : ""}${name}`;
}

/** Takes a key's name apart. A terminal may have modifiers of its own: `Zoom+Up`, `Ctrl+Keypad+`. */
export function splitKey(key: string): { name: string; modifiers: string[] } {
  const modifiers = key.split(/\+(?=.)/);
  return { name: modifiers.pop()!, modifiers };
}

/** The terminal's name for a key that a form names. */
export function terminalKey(model: Model, formKey: string): string {
  return model.keyNames?.[formKey] ?? formKey;
}

/** The terminal's own name for a key, which may be given as `PageUp` or `PageDown` on any model. */
export function ownOrPagingKey(model: Model, key: string): string {
  return PAGING_KEYS.includes(key) ? terminalKey(model, key) : key;
}

/** The map for a terminal with these keys. Changes that name any other key are left out. */
export function keyMapOf(
  model: Model,
  keys: readonly string[],
  changes: KeyMapChanges = {},
): KeyMap {
  const map = new Map<Chord, string>();
  const known = new Set(keys);
  const bind = (chord: Chord | undefined, key: string): void => {
    if (chord && known.has(key)) map.set(chord, key);
  };
  const sendKey = terminalKey(model, "Enter");

  // Later bindings win: a key's own name, then the name that a PC has for it.
  for (const [formKey, key] of Object.entries(model.keyNames ?? {})) bind(formKey, key);
  bind("Enter", sendKey);
  for (const key of keys) {
    const { name } = splitKey(key);
    if (ON_EVERY_PC.test(name)) bind(chordFor(key, name), key);
  }
  for (const key of keys) {
    const pcKey = PC_NAMES[splitKey(key).name];
    if (pcKey) bind(chordFor(key, pcKey), key);
  }
  for (const [chord, key] of Object.entries(model.pcKeys ?? {})) bind(chord, key);
  for (const chord of SEND_CHORDS) bind(chord, sendKey);
  [...DIGIT_ROW].forEach((digit, i) => {
    bind(`Alt+${digit}`, `F${i + 1}`);
    bind(`Alt+Shift+${digit}`, `F${DIGIT_ROW.length + i + 1}`);
  });

  for (const [chord, key] of Object.entries(changes)) {
    if (key === null) map.delete(chord);
    else bind(chord, key);
  }
  return map;
}

/** The key that a chord presses. A typist may still be holding Shift at Backspace or Return. */
export function keyFor(map: KeyMap, chord: Chord): string | undefined {
  return map.get(chord) ?? map.get(chord.replace(/^Shift\+(?=Backspace|Enter)/, ""));
}

export function chordsFor(map: KeyMap, key: string): Chord[] {
  return [...map].filter(([, bound]) => bound === key).map(([chord]) => chord);
}

/** The chord for a key on a PC that calls it `pcKey`, if the PC has its modifiers to spare. */
function chordFor(key: string, pcKey: Chord): Chord | undefined {
  const pc = splitKey(pcKey);
  const modifiers = [...splitKey(key).modifiers, ...pc.modifiers];
  const held = PC_MODIFIERS.filter((modifier) => modifiers.includes(modifier));
  const name = pc.name.length === 1 ? pc.name.toUpperCase() : pc.name;
  return held.length === modifiers.length ? [...held, name].join("+") : undefined;
}
