/** What both directions of CICS Basic Mapping Support know: its words, and the assembler's columns. */
import type { Color, Video } from "../look.ts";

/** Columns, from 0: of the mark that continues a statement, and where the next line takes it up. */
export const MARK_COLUMN = 71;
export const RESUME_COLUMN = 15;

/** Of two words for one colour, the first is IBM's. */
export const COLORS: Readonly<Record<string, Color | undefined>> = {
  DEFAULT: undefined,
  BLUE: "blue",
  RED: "red",
  PINK: "magenta",
  GREEN: "green",
  TURQUOISE: "cyan",
  YELLOW: "yellow",
  NEUTRAL: "white",
  WHITE: "white",
};

/** A field has one. Where a form asks for several, the first of these is kept. */
export const HIGHLIGHTS: Readonly<Record<string, Video | undefined>> = {
  OFF: undefined,
  REVERSE: "reverse",
  UNDERLINE: "underline",
  BLINK: "blink",
};
