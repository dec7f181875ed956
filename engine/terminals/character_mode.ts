/** The seam between the host's field editor and a terminal that does no editing of its own. */
import type { Layout, Place } from "../form/layout.ts";
import type { Size } from "../form/schema.ts";
import { ASCII, CSI } from "../text/bytes.ts";
import type { Repertoire } from "../text/cells.ts";
import type { KeyCode, KeystrokeInput } from "./conversation.ts";
import type { DriverOptions } from "./driver.ts";
import type { Encoding } from "./model.ts";
import type { Pieces } from "./pieces.ts";

/** The terminal sends each key as it is struck, and the host edits the fields. */
export interface CharacterMode {
  readonly editing: "host";
  readonly keyboard: Keyboard;
  /** The characters that a field can hold. */
  readonly carries: Repertoire;
  /** A painter for a terminal in an unknown state. */
  painter(options: DriverOptions): ScenePainter;
}

/**
 * What the keys send. No code is a prefix of another. Where `keys` gives one code to several keys,
 * it means the first of them that the form uses.
 */
export interface Keyboard extends Pick<KeystrokeInput, "keys" | "editKeys"> {
  readonly encoding: Exclude<Encoding, "ebcdic">;
  /** The terminal answers the request in `STATUS`, in turn with its keys. */
  readonly reportsStatus?: boolean;
  /** The keyboard of a terminal that calls itself by this type, if its codes differ. */
  ofType?(terminalType: string): Keyboard | undefined;
}

/** Escape and then a digit is F1 to F10 on every keyboard, since many lack some of those keys. */
export const ESCAPE_DIGITS: readonly KeyCode[] = [..."1234567890"]
  .map((digit, i) => ({ key: `F${i + 1}`, bytes: ASCII.ESC + digit }));

/** DSR: a request for the terminal's status, and the answer that all is well. */
export const STATUS = { request: `${CSI}5n`, answer: `${CSI}0n` } as const;

/** What today's terminals, and the browser's, put around pasted text. */
export const PASTE_MARKS = { start: `${CSI}200~`, end: `${CSI}201~` } as const;

/** What the operator is to see at one moment of the editing. */
export interface Scene {
  readonly layout: Layout;
  /** By slot. An invisible slot's text is never sent: not every terminal can hide it. */
  readonly texts: readonly string[];
  readonly message: string;
  /** The message is news, and may cover part of a form that leaves no room for it. */
  readonly urgent: boolean;
  /** Undefined if the form has no input. */
  readonly cursor: Place | undefined;
}

/** Writes to one terminal, and remembers what that shows so as to send only what changes. */
export interface ScenePainter {
  /** The first call sets each mode that the driver relies on. */
  paint(scene: Scene): Pieces;
  readonly bell: Pieces;
  /** Doubts the terminal, so that the next `paint` sets its modes and paints everything. */
  forget(): void;
  /** Tells it the window's new size. A terminal that has no window takes no notice. */
  resize(window: Size): void;
  /** Puts the terminal back as a user of its command line would want it. */
  leave(): Pieces;
}
