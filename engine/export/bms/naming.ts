/** The labels of a map. The copybook adds one letter to each, as CICS does. */
import type { Layout, Slot } from "../../form/layout.ts";
import { INVISIBLE } from "../../look.ts";
import { Names, type NameStyle } from "../names.ts";

/** Only letters and digits are legal in both the assembler and COBOL. */
const STYLE: NameStyle = { separator: "", letterCase: "upper", maxLength: 29 };
const MAX_MAP_NAME = 7;

/** The reserved words of COBOL that end in one of the letters that the copybook adds. */
const RESERVED_WORDS = `
  ALL ALPHABETIC ALPHANUMERIC ALSO AREA AUTOMATIC BEEP CALL CANCEL CBL CF CH COBOL COL COMMA COMP
  COMPUTATIONAL CONTROL DATA DETAIL DYNAMIC EC ECHO EGI EMI EO EOP EQUAL ESI EXEC EXTERNAL FINAL
  GLOBAL GO GROUP IF INITIAL INTO KANJI LABEL LENGTH MANUAL NATIONAL NO NULL NUMERIC OF OFF OPTIONAL
  PF PH PHYSICAL PIC REEL REMOVAL RF RH SEARCH SELF SEQUENTIAL SQL STOP SYMBOL SYMBOLIC SYNC
  TERMINAL THROUGH TIMESTAMP TO TOP TYPEDEF UNIVERSAL UNTIL UP WITH XML ZERO
`.trim().split(/\s+/);

const reservedBefore = (letters: string): string[] =>
  RESERVED_WORDS.filter((word) => letters.includes(word.at(-1)!)).map((word) => word.slice(0, -1));

export function mapNames(): Names {
  return new Names({ ...STYLE, maxLength: MAX_MAP_NAME, reserved: reservedBefore("IO") });
}

/** `occurs` says whether one DFHMDF stands for all the copies of a slot, which then share a label. */
export function labelsOf(
  layout: Layout,
  map: string,
  occurs: (slot: Slot) => boolean,
): Map<Slot, string> {
  const names = new Names({ ...STYLE, reserved: [map, ...reservedBefore("LFAIOCPHV")] });
  const slots = layout.slots.filter((slot) => !isUnlabelled(slot, layout));
  return new Map(
    slots.filter((slot) => slot.copy === 0 || !occurs(slot)).map((slot) => {
      const { name, repeat } = slot.field;
      if (!repeat || occurs(slot)) return [slot, names.take(name)];
      const number = String(slot.copy + 1).padStart(String(repeat.count).length, "0");
      const stem = name.replace(/[^\p{L}\d]/gu, "").slice(0, STYLE.maxLength - number.length);
      return [slot, names.take(stem + number)];
    }),
  );
}

/**
 * A map may have a hidden input of one cell with no label, only to hold the cursor. Import gives it
 * a name in small letters, among the labels in capitals, and it is no member of the copybook.
 */
export function isUnlabelled({ field, look, length }: Slot, { slots }: Layout): boolean {
  const isLabel = (name: string): boolean => name === name.toUpperCase();
  return length === 1 && (look & INVISIBLE) !== 0 && !field.protected && !isLabel(field.name) &&
    slots.filter((slot) => isLabel(slot.field.name)).length > slots.length / 2;
}
