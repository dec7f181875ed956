/** Turns the bytes from a keyboard into keystrokes, however the line has split them. */
import { memoized } from "../../memoized.ts";
import {
  ESCAPE_DIGITS,
  type Keyboard,
  PASTE_MARKS,
  STATUS,
} from "../../terminals/character_mode.ts";
import type { EditAction } from "../../terminals/conversation.ts";
import {
  ASCII,
  type ByteString,
  fromBytes,
  toBytes,
  toUtf8,
  withSevenBitControls,
} from "../../text/bytes.ts";

export type Keystroke =
  & { readonly bytes: ByteString; readonly pasted?: boolean }
  & (
    | { readonly kind: "text"; readonly text: string }
    | { readonly kind: "edit"; readonly action: EditAction }
    | { readonly kind: "key"; readonly names: readonly string[] }
    | { readonly kind: "unknown" }
  );

/** A scanner's bytes follow each other faster than this, and nobody heeds a bell so soon. */
export const BURST_GAP_MS = 100;
/** A code that takes longer may be the Escape key and then text, so it is not trusted as a key. */
const CODE_MS = 1000;
/** Escape and a digit are two keys, which a person has to find. */
const ESCAPE_DIGIT_MS = 3000;
/** No key's code is longer. The rest of an overlong sequence is dropped as it comes. */
const MAX_PENDING = 32;

const TEXT = /[ -~\x80-\xff]+/y;
const UNFINISHED_CHARACTER = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;
/** What follows ESC in a control sequence or a single shift, and its end if that has come. */
const SEQUENCE = /(?:\[\[|\[\d+(?=\$)|\[[0-?]*[ -/]*|[NO][\d;]*)([@-~$])?/y;
/** Nobody types the bytes of UTF-8's punctuation as keys with parity: they were pasted. */
const PUNCTUATION_OR_PARITY = /\xe2\x80[\x80-\xbf]|[\x80-\xff]/g;
const SEVEN_BITS = 0x7f;

const utf8 = new TextDecoder();

const DIGIT_KEYS = new Map<ByteString, Keystroke>(
  ESCAPE_DIGITS.map(({ key, bytes }) => [bytes, { kind: "key", names: [key], bytes }]),
);

/** A keyboard's codes, indexed once for every session. */
const codesOf = memoized(({ keys, editKeys }: Keyboard) => {
  const keystrokes = new Map(DIGIT_KEYS);
  for (const bytes of [...Object.values(PASTE_MARKS), STATUS.answer]) {
    keystrokes.set(bytes, ignored(bytes));
  }
  for (const [bytes, rivals] of Map.groupBy(keys, ({ bytes }) => bytes)) {
    keystrokes.set(bytes, { kind: "key", names: rivals.map(({ key }) => key), bytes });
  }
  for (const { action, bytes } of editKeys) keystrokes.set(bytes, { kind: "edit", action, bytes });
  const prefixes = new Set<ByteString>();
  for (const bytes of keystrokes.keys()) {
    for (let length = 1; length < bytes.length; length++) prefixes.add(bytes.slice(0, length));
  }
  return { keystrokes, prefixes };
});

/** It needs no timer: an unfinished code or paste waits for its end, however long that takes. */
export class KeyDecoder {
  readonly #codes: ReturnType<typeof codesOf>;
  /** The start of a key whose end has not come. */
  #pending: ByteString = "";
  #pendingSince = 0;
  #afterReturn = false;
  #pasting = false;
  #lastHeard = -Infinity;

  constructor(private readonly keyboard: Keyboard) {
    this.#codes = codesOf(keyboard);
  }

  /** Takes the next bytes to come after a pause, whatever the clock says. */
  pause(): void {
    this.#lastHeard = -Infinity;
  }

  /** For how many milliseconds nothing has come. A clock that was set back counts as silence. */
  silence(now: number): number {
    return Math.abs(now - this.#lastHeard);
  }

  /** `now` is in milliseconds. A `"pause"` ends a burst: the operator may have seen the screen. */
  decode(bytes: Uint8Array, now: number): (Keystroke | "pause")[] {
    const received = this.#normalized(fromBytes(bytes));
    const paused = this.silence(now) >= BURST_GAP_MS;
    this.#lastHeard = now;
    if (paused && this.#rescuesFromPaste(received)) return [{ kind: "unknown", bytes: received }];

    const input = this.#pending + received;
    const keystrokes: Keystroke[] = [];
    let at = 0;
    for (let keystroke; at < input.length && (keystroke = this.#next(input, at));) {
      const isSplit = at === 0 && this.#pending !== "";
      if (isSplit) keystroke = rejoined(keystroke, paused, now - this.#pendingSince);
      at += keystroke.bytes.length;
      keystrokes.push(keystroke);
    }
    // A pause within a code or a paste is the line's doing, and not the operator's.
    const isBetweenKeys = this.#pending === "" || keystrokes[0]?.bytes === ASCII.ESC;
    const pause = paused && isBetweenKeys && !this.#pasting ? ["pause" as const] : [];
    if (at > 0 || this.#pending === "") this.#pendingSince = now;
    this.#pending = input.slice(at, at + MAX_PENDING);
    return [...pause, ...keystrokes.map((keystroke) => this.#inContext(keystroke))];
  }

  /** Gives text in UTF-8 and codes in 7 bits, whatever the line carries. */
  #normalized(bytes: ByteString): ByteString {
    if (this.keyboard.encoding === "utf-8") return bytes;
    if (this.keyboard.encoding === "latin-1") return toUtf8(withSevenBitControls(bytes));
    return bytes.replace(
      PUNCTUATION_OR_PARITY,
      (match) => match.length > 1 ? match : String.fromCharCode(match.charCodeAt(0) & SEVEN_BITS),
    );
  }

  /** A function key that comes by itself ends a paste whose own end was lost. */
  #rescuesFromPaste(bytes: ByteString): boolean {
    const isKey = bytes.length > 1 && this.#codes.keystrokes.get(bytes)?.kind === "key";
    if (!this.#pasting || !isKey) return false;
    this.#pasting = false;
    this.#pending = "";
    return true;
  }

  /** Undefined if the input ends before the keystroke does. */
  #next(input: ByteString, at: number): Keystroke | undefined {
    TEXT.lastIndex = at;
    const text = TEXT.exec(input)?.[0];
    if (text) return textOf(text, at + text.length === input.length);
    for (let end = at + 1;; end++) {
      const code = input.slice(at, end);
      const known = this.#codes.keystrokes.get(code);
      if (known) return known;
      if (!this.#codes.prefixes.has(code)) return strayAt(input, at);
      if (end === input.length) return undefined;
    }
  }

  #inContext(keystroke: Keystroke): Keystroke {
    const { bytes } = keystroke;
    const endsReturn = this.#afterReturn && (bytes === ASCII.LF || bytes === ASCII.NUL);
    this.#afterReturn = bytes === ASCII.CR || (endsReturn && bytes === ASCII.NUL);
    if (endsReturn) return ignored(bytes);
    const { start, end } = PASTE_MARKS;
    if (bytes === start || bytes === end) this.#pasting = bytes === start;
    return this.#pasting ? asPasted(keystroke) : keystroke;
  }
}

/** What a keystroke means, given that its bytes came in several reads over `elapsed` milliseconds. */
function rejoined(keystroke: Keystroke, paused: boolean, elapsed: number): Keystroke {
  const { bytes } = keystroke;
  // Some terminals have a key that sends ESC and a digit, but it sends them with no pause.
  const digitKey = paused ? DIGIT_KEYS.get(bytes) : undefined;
  const meant = digitKey ?? keystroke;
  const isLate = meant.kind === "key" && elapsed > (digitKey ? ESCAPE_DIGIT_MS : CODE_MS);
  return isLate ? { kind: "unknown", bytes } : meant;
}

function textOf(run: ByteString, mayGoOn: boolean): Keystroke | undefined {
  const bytes = mayGoOn ? run.replace(UNFINISHED_CHARACTER, "") : run;
  return bytes ? { kind: "text", text: utf8.decode(toBytes(bytes)), bytes } : undefined;
}

/** A control code or a sequence that is none of the keyboard's. */
function strayAt(input: ByteString, at: number): Keystroke | undefined {
  if (input[at] !== ASCII.ESC) return { kind: "unknown", bytes: input[at] };
  SEQUENCE.lastIndex = at + 1;
  const [body, final] = SEQUENCE.exec(input) ?? [];
  if (!body) return ignored(ASCII.ESC);
  if (!final && SEQUENCE.lastIndex === input.length) return undefined;
  return { kind: "unknown", bytes: ASCII.ESC + body };
}

/** A paste is data: its tabs and line ends go to the next field, and nothing in it ends the entry. */
function asPasted(keystroke: Keystroke): Keystroke {
  const { bytes } = keystroke;
  if (keystroke.kind === "text") return { ...keystroke, pasted: true };
  const separates = bytes === ASCII.HT || bytes === ASCII.CR || bytes === ASCII.LF;
  return separates ? { kind: "edit", action: "next", bytes, pasted: true } : ignored(bytes);
}

function ignored(bytes: ByteString): Keystroke {
  return { kind: "edit", action: "ignore", bytes };
}
