/** Screen languages that are not read, known well enough to be refused by name. */

interface Foreign {
  readonly title: string;
  /** The text has all of these. */
  readonly signs: readonly RegExp[];
  /** And not this. */
  readonly unless?: RegExp;
}

const SCREEN_SECTION = /\bSCREEN\s+SECTION\s*\./i;
/** SCREEN COBOL places a field with AT, and starts a screen with BASE or OVERLAY. */
const PATHWAY_CLAUSE =
  /\sAT\s+(?:[*@]|\d{1,3}(?:\s*,\s*|\s+)[\d*@])|\b0?1\s+[\w-]{1,64}\s+(?:BASE|OVERLAY)\b/i;

/** An entry that standard COBOL places, as its level number and what follows up to a period. */
const PLACED_ENTRY =
  /^(?:\d{6})? {0,80}\d\d?(?=\s)[^.]{0,200}?\s(?:(?:LINE|COL|COLUMN)\s+(?:NUMBER\s+)?(?:IS\s+)?(?:[\d+]|PLUS\b)|BLANK\s+SCREEN)/im;
const CONTENT_CLAUSE =
  /\s(?:PIC(?:TURE)?\s+(?:IS\s+)?[X9ZAS$+-][(\s.X9Z$]|VALUE\s+(?:IS\s+)?["'])/i;

const FOREIGN: readonly Foreign[] = [
  { title: "an ISPF panel", signs: [/^ ?\)(?:ATTR|BODY|PANEL|AREA|CCSID)(?:\s|$)/im] },
  { title: "an ISPF panel in Dialog Tag Language", signs: [/<!DOCTYPE DM\b|<:?PANEL\s+NAME=/i] },
  {
    title: "an IMS MFS format",
    signs: [/^[\w@#$]* +(?:DFLD|MFLD) +\S/im, /^[\w@#$]* +(?:FMT|MSG|DEV|DIV|DPAGE|SEG)\b/im],
  },
  {
    title: "IBM i DDS",
    // A record format, a keyword of a display, or a constant after its line and position.
    signs: [
      /^.{5}A {10}R [A-Z@#$]|^.{5}[A ] {38}(?:DSPSIZ\(|C[AF]\d\d\b)|^.{5}A.{32}[ \d]{2}\d[ \d]{2}\d'/im,
    ],
  },
  {
    title: "an Informix form",
    signs: [/^[ \t]*(?:SCREEN|LAYOUT)\b[^{]{0,200}\{/im, /^[ \t]*(?:ATTRIBUTES|DATABASE)\b/im],
  },
  {
    title: "standard COBOL's Screen Section",
    signs: [PLACED_ENTRY, CONTENT_CLAUSE],
    unless: new RegExp(`${PATHWAY_CLAUSE.source}|REPORT\\s+SECTION`, "i"),
  },
  {
    title: "a Screen Section in which nothing has a place",
    signs: [SCREEN_SECTION],
    unless: new RegExp(`${PATHWAY_CLAUSE.source}|\\s(?:SIZE|COPY)\\s`, "i"),
  },
];

/** What the text is, if it is one of those languages. */
export function foreignTitleOf(text: string): string | undefined {
  return FOREIGN.find(({ signs, unless }) =>
    signs.every((sign) => sign.test(text)) && !unless?.test(text)
  )?.title;
}
