import type { Layout } from "../../../form/layout.ts";
import type { FormKey, Size } from "../../../form/schema.ts";
import type { Look } from "../../../look.ts";
import { memoized } from "../../../memoized.ts";
import { type ByteString, toUtf8 } from "../../../text/bytes.ts";
import { isAscii, type Repertoire } from "../../../text/cells.ts";
import type { Keyboard } from "../../character_mode.ts";
import type { Medium } from "../../picture.ts";
import type { Pieces } from "../../pieces.ts";

/**
 * What sets one ANSI terminal apart, for a host that edits its fields. Every one of them has CR,
 * LF, a backspace that does not erase, CUP, CUU, CUD, CUF, CUB, ED, EL and SGR.
 */
export interface AnsiDialect {
  readonly keyboard: Keyboard;

  /** The screen to set up for a form. Rows below the form take the message. */
  screenFor(layout: Layout): Size;
  /**
   * Sets the size and each mode: remote echo, replace mode, wrapping on, ASCII in G0 and shifted
   * in, `lineSet` in G1, and no scrolling when the last cell is written. It may be sent again.
   */
  enter(screen: Size): Pieces;
  /** Undoes `enter`. The rendition is plain by then, the cursor visible and G0 shifted in. */
  leave(screen: Size): Pieces;
  /** For a terminal in a window, whose size is the user's: asks for one when the line tells none. */
  askForWindow?(size: Size): Pieces;

  /** The nearest look that the terminal has. */
  shown(look: Look): Look;
  /** Whether SGR adds to the rendition in force, or replaces it. */
  readonly rendition: "adds" | "replaces";
  /** The characters of its text. Default: ASCII. */
  readonly carries?: Repertoire;
  /** The characters that G1 draws, each with its code. */
  readonly lineSet: Readonly<Record<string, ByteString>>;

  /** Whether the cursor leaves the last column at once, or waits for the next character. */
  readonly wrap: "immediate" | "delayed";
  /** Moves down a row in the same column. Not LF, to which a tty adds a CR. */
  readonly down?: ByteString;
  /** It has CHA. */
  readonly addressesColumns?: boolean;
  /** The distance between tab stops, if nobody can change them. */
  readonly tabWidth?: number;
  /** The largest count of REP, if it has that. */
  readonly maxRepeat?: number;
  /** It has private mode 25, which hides the cursor on a form without input. */
  readonly hidesCursor?: boolean;

  /** A line apart for messages. `open` goes there and erases it; `close` comes back. */
  readonly statusLine?: { readonly open: Pieces; readonly close: Pieces };
  /** Loads the terminal's key labels, given those that it holds, if they are known. */
  keyLabels?(keys: readonly FormKey[], held?: readonly FormKey[]): Pieces;
  /** The keys' labels are to be listed on a row that the form leaves free. */
  readonly drawsLegend?: boolean;
  /** What the legend calls a form's keys, where the keyboard has no key of that name. */
  readonly keyNames?: Readonly<Record<string, string>>;
  /** It has Media Copy, which passes text to a printer. */
  readonly prints?: boolean;
}

/** The characters that a field can hold: those that the keyboard can send. */
export function carriedBy({ carries = isAscii }: AnsiDialect): Repertoire {
  return carries;
}

/** Text that the terminal `carries`, as bytes. */
export function encode({ keyboard }: AnsiDialect, text: string): ByteString {
  return keyboard.encoding === "utf-8" ? toUtf8(text) : text;
}

/** The characters that the screen can show. */
export function shownBy(dialect: AnsiDialect): Repertoire {
  const carries = carriedBy(dialect);
  return (character) => carries(character) || character in dialect.lineSet;
}

export const mediumOf: (dialect: AnsiDialect) => Medium = memoized((dialect) => ({
  shows: shownBy(dialect),
  shown: dialect.shown,
}));

/** Pairs each of the `glyphs` with the code that draws it. */
export function lineSet(glyphs: string, codes: ByteString): AnsiDialect["lineSet"] {
  return Object.fromEntries([...glyphs].map((glyph, i) => [glyph, codes[i]]));
}

/** The frame characters in the VT100's special graphics. */
export const VT100_FRAMES: AnsiDialect["lineSet"] = lineSet("┘┐┌└┼─├┤┴┬│", "jklmnqtuvwx");
