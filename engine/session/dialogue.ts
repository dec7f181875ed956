/** The seam between a session, which deals in values, and the two ways of editing fields. */
import type { Layout, Slot } from "../form/layout.ts";
import type { Size } from "../form/schema.ts";
import type { Pieces } from "../terminals/pieces.ts";
import type { View } from "../terminals/view.ts";
import type { Messages } from "./messages.ts";

export interface FormView extends View {
  /** The layout without the mark on a faulty field, for when the operator has struck a key. */
  readonly unmarked: Layout;
}

/** What the operator left on the form, and the key that ended it. Nothing in it is checked yet. */
export interface Entry {
  /** It may be a key that the form does not use. */
  readonly key: string;
  /** By slot. A protected slot has the text that was shown. */
  readonly texts: readonly string[];
  /** The slot that the cursor was in. */
  readonly cursor: Slot | undefined;
}

export interface DialogueOptions {
  /** Without a line, bytes are unframed. */
  readonly line?: "serial" | "telnet";
  /** Bytes take no time on the line, so no key can be on its way while the host paints. */
  readonly isInstant?: boolean;
  readonly messages?: Messages;
}

export interface DialogueEnds {
  send(stream: Pieces): void;
  /** Once for each `show` that invited input. */
  entered(entry: Entry): void;
  /** The cursor has left a field. Only a host that edits can tell. The texts are by slot. */
  fieldLeft?(texts: readonly string[]): void;
  /** The terminal sent something that cannot be believed. The reason holds no field data. */
  garbled(reason: string): void;
  /** Hears what the terminal sent, explained. Undefined when nobody is watching the wire. */
  readonly heard?: (stream: Pieces) => void;
}

export interface Dialogue {
  /** Shows a view, sending only what changed; then lets the operator type, or keeps them waiting. */
  show(view: FormView, input: "open" | "closed"): void;
  /** Rewrites these slots and the message of the view on show, without disturbing the operator. */
  update(view: FormView, slots: readonly Slot[]): void;
  /** Sends what is meant for the printer. It is never called while `isEntering`. */
  print(pieces: Pieces): void;
  receive(bytes: Uint8Array): void;
  /** Drops the keys that were struck ahead, and the rest of their burst. A `show` follows. */
  dropTypeAhead?(): void;
  /** Paints all of the screen again. Only a host that edits can, as it knows what was typed. */
  redraw?(): void;
  /** Ends the burst under way, as a pause would. Scripts call it between two acts. */
  pause?(): void;
  /** The terminal's window has a new size. */
  resize?(size: Size): void;
  /** Stops taking input until the next `show`, and drops any reply under way. */
  abandon(): void;
  /** Forgets what the screen holds, so that the next `show` paints all of it. */
  forget(): void;
  /** Whether the terminal owes an answer that it gives by itself, such as a reply to a read. */
  readonly busy: boolean;
  /** Whether the operator has ended the entry, and its fields are still on their way. */
  readonly isEntering: boolean;
  /** Puts the terminal back. */
  close(): void;
}
