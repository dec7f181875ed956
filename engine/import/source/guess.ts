/** Decides on one encoding for a whole file that does not say which it has. */
import { BYTE } from "../../text/bytes.ts";
import { decodeText } from "../../text/decode.ts";
import { EBCDIC_PAGES, EBCDIC_SPACE, ebcdicPage } from "../../text/ebcdic.ts";
import { decodeAs, endsLinesAsEbcdic } from "./encodings.ts";

export interface Decoded {
  readonly text: string;
  /** The encoding that was chosen, and a character that would be another if the choice is wrong. */
  readonly guess?: { readonly encoding: string; readonly doubt: string };
}

const FIRST_EBCDIC_LETTER = 0x81;
/** In order of likelihood, which settles a tie. */
const ASCII_PAGES = ["windows-1252", "cp437", "cp850", "windows-1251"];
const LIKELY_EBCDIC_PAGES = ["cp037", "cp1047", "cp500"];

/** What text has when it is read in its own encoding, and seldom has when read in another. */
const SIGNS_OF_SENSE: readonly RegExp[] = [
  /[─═](?=[─-╬])|(?<=[─═])[─-╬]|(?<!\S)[│║]|[░▒▓█](?=[░▒▓█])/g, // lines that join
  /(?<=[a-z])[ß-öø-ÿ]|[ß-öø-ÿ](?=[a-z])/g, // a small letter among others
  /(?<![a-z])[À-ÖØ-Þ](?=[A-Za-z])|(?<=[A-Z])[À-ÖØ-Þ]/g, // a capital where one may stand
  /([А-я])(?!\1)(?=[а-я]{2})|([А-Я])(?!\2)(?=[А-Я]{2})/g, // a Russian word
  /(?<=\p{L})’|[“«](?=\w)|(?<=\p{L})[”»]|[£€](?= ?[\d_])|\u00a0/gu, // punctuation in its place
  /\[(?=[^[\n]{0,255}\])|(?<=\[[^\]\n]{0,255})\]/g, // brackets in pairs
  /^\|.{0,255}\|$|^!.{0,255}[^!\n]$/gm, // the sides of a box, or a comment of DDL
];

export function decodeByGuess(bytes: Uint8Array): Decoded {
  if (isEbcdic(bytes)) return guessEbcdic(bytes);
  if (isUnicode(bytes)) return { text: decodeText(bytes) };
  const pages = endsLinesAsEbcdic(bytes) ? ASCII_PAGES.slice(0, 1) : ASCII_PAGES;
  const { encoding, text } = likeliest([
    ...pages.map((page) => readingOf(bytes, page)),
    // A few bytes that were pasted in from elsewhere do not outweigh the rest of a file.
    { encoding: "utf-8", text: decodeText(bytes) },
  ]);
  const doubt = /[^\0-\x7f]/u.exec(text)?.[0];
  return { text, guess: doubt === undefined ? undefined : { encoding, doubt } };
}

interface Reading {
  readonly encoding: string;
  readonly text: string;
}

function readingOf(bytes: Uint8Array, encoding: string): Reading {
  return { encoding, text: decodeAs(bytes, encoding) };
}

function likeliest(readings: readonly Reading[]): Reading {
  const scores = readings.map(({ text }) =>
    SIGNS_OF_SENSE.reduce((sum, sign) => sum + (text.match(sign)?.length ?? 0), 0)
  );
  return readings[scores.indexOf(Math.max(...scores))];
}

/** UTF-16, which has a mark or many zeros, or else sound UTF-8. */
function isUnicode(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 2);
  if (start.includes(BYTE.NUL) || start[0] + start[1] === 0xfe + 0xff) return true;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Source text is largely spaces and letters, and EBCDIC has both where ASCII has neither. */
function isEbcdic(bytes: Uint8Array): boolean {
  let [spaces, asciiSpaces, letters] = [0, 0, 0];
  for (const byte of bytes) {
    if (byte === EBCDIC_SPACE) spaces++;
    else if (byte === BYTE.SP) asciiSpaces++;
    else if (byte >= FIRST_EBCDIC_LETTER) letters++;
  }
  return letters > 0 && spaces > bytes.length / 20 && spaces > 20 * asciiSpaces;
}

/** Most characters are the same in every page, and a file that has no others leaves no doubt. */
function guessEbcdic(bytes: Uint8Array): Decoded {
  const { encoding, text } = likeliest(LIKELY_EBCDIC_PAGES.map((page) => readingOf(bytes, page)));
  const [chosen, ...pages] = [encoding, ...EBCDIC_PAGES].map((page) => ebcdicPage(page));
  const byte = [...new Set(bytes)].find((byte) =>
    pages.some((page) => page.charOf(byte) !== chosen.charOf(byte))
  );
  return { text, guess: byte ? { encoding, doubt: chosen.charOf(byte)! } : undefined };
}
