import { isAscii, isLatin1, type Repertoire } from "../../text/cells.ts";

/** How the two models differ. */
export interface Profile {
  readonly name: "VT100" | "VT220";
  /** Whether text has eight bits, in DEC's Multinational Character Set. Only a VT220's can. */
  readonly eightBit: boolean;
}

const LATIN_1_CODES = "¨×Ý÷ý";
const OWN_CHARACTERS = "¤ŒŸœÿ";
const UNASSIGNED = "\u00a0¤¦¬\u00ad®¯´¸¾ÐÞðþÿ";

/** What a byte from 0xA0 on shows. The set is Latin-1 but for five characters and some gaps. */
export function multinational(byte: number): string | undefined {
  const latin = String.fromCharCode(byte);
  if (LATIN_1_CODES.includes(latin)) return OWN_CHARACTERS[LATIN_1_CODES.indexOf(latin)];
  return UNASSIGNED.includes(latin) ? undefined : latin;
}

/** Eight-bit text keeps to what DEC's set shares with Latin-1, which PC emulators show instead. */
export function repertoireOf({ eightBit }: Profile): Repertoire {
  return eightBit ? (one) => isLatin1(one) && multinational(one.charCodeAt(0)) === one : isAscii;
}

/** The numbers of the VT220's F6 to F20 in `ESC [ n ~`. Help is F15, and Do is F16. */
export const KEY_NUMBERS = [17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];
export const FIRST_NUMBERED_KEY = 6;
/** The finals of PF1 to PF4, which stand for F1 to F4. */
export const PF_FINALS = "PQRS";

/** The function keys that it lacks, which are typed as Escape and a digit. */
export function escapedKeys({ name }: Profile): number[] {
  return name === "VT100" ? [5, 6, 7, 8, 9, 10] : [5];
}
