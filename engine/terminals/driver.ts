/** The host's side of a terminal: forms to bytes, replies to values. It knows nothing of emulators. */
import type { FeatureTable, Support } from "../form/features.ts";
import type { Layout, Place, Slot } from "../form/layout.ts";
import type { Problem } from "../form/problem.ts";
import type { Size } from "../form/schema.ts";
import type { ByteString } from "../text/bytes.ts";
import type { Repertoire } from "../text/cells.ts";
import type { CharacterMode } from "./character_mode.ts";
import type { BlockInput, Conversation } from "./conversation.ts";
import type { Pieces } from "./pieces.ts";
import type { FieldData } from "./reply.ts";
import type { Held, View } from "./view.ts";

export interface Driver {
  /** The model's table; or, given a layout, the table that holds for that form. */
  features(layout?: Layout): FeatureTable;
  /** How the model gives one of the keys that a form can name. */
  keySupport(key: string): Support;
  /** The characters that labels can hold. */
  readonly shows: Repertoire;
  /** The characters that values and messages can hold, and that come back unchanged. */
  readonly carries: Repertoire;
  /** How many characters of a message show. */
  readonly messageWidth: number;
  /** The screens that it can set up, the usual one first. A form must fit one of them. */
  readonly sizes: readonly Size[];
  /** The largest of them, where the terminal's type has told which screens it has. */
  readonly reportedSize?: Size;
  /** The terminal's own window is the screen, where the line tells its size. */
  readonly followsWindow?: boolean;
  /** What the tables above do not tell: no room for an attribute, too many fields. */
  check(layout: Layout): Problem[];
  /** The cells that the terminal spends on attributes. */
  attributeCells(layout: Layout): Place[];
  /** Who edits this form's fields. Equal modes are the same object. */
  mode(layout: Layout): BlockMode | CharacterMode;
  /** The whole conversation as data, for exporters. Without it, only `hostLanguages` serve. */
  conversation?(layout: Layout): Conversation;
  /** Sends any text to the terminal's printer, and changes nothing else. Absent without one. */
  print?(text: string): Pieces;
  /** A line of text to leave on a terminal that does not show plain ASCII. */
  lastWords?(text: string): Pieces;
}

/** The screen size that the terminal has reported, or else the default size of a form. */
export function screenSizeOf({ followsWindow, reportedSize, sizes }: Driver, window?: Size): Size {
  if (followsWindow && window && window.rows > 0 && window.cols > 0) return window;
  return reportedSize ?? sizes[0];
}

export interface DriverOptions {
  /** Leaves out every trick that saves bytes. The short stream is tested against this one. */
  readonly plain?: boolean;
  /** Allows compression commands that early terminals of the model may lack. */
  readonly compress?: boolean;
  /** The terminal's window, where the line tells it. */
  readonly size?: Size;
  /** What carries a block terminal's bytes, where that is known. */
  readonly line?: "serial" | "telnet";
  /** What the terminal calls itself, which tells what its keys send. */
  readonly terminalType?: string;
}

/** The terminal edits the fields, and sends them when asked. */
export interface BlockMode {
  readonly editing: "terminal";
  /** A painter for a terminal in an unknown state. */
  painter(options: DriverOptions): Painter;
  /** How keys and replies look. The session reads them by this, as exported code does. */
  input(layout: Layout): BlockInput | RecordInput;
  /** The operator can wipe the screen with a key, even while the host awaits none. */
  readonly hasClearKey?: boolean;
  /** Break changes nothing in the terminal, so a repaint would only lose what was typed. */
  readonly breakIsHarmless?: boolean;
  /** For a terminal whose line has a protocol of its own. */
  link?(line: "serial" | "telnet", ends: LinkEnds): Link;
  /** For a terminal that may lack something that this mode uses. It needs a `link`. */
  readonly inquiry?: Inquiry;
}

/** A question that the host asks once, before the first form that depends on the answer. */
export interface Inquiry {
  mattersTo(layout: Layout): boolean;
  readonly question: Pieces;
  /** Whether a record says yes; undefined if it is no answer at all. */
  answerIn(record: ByteString): boolean | undefined;
  /** The mode for a terminal that says no, or nothing. */
  readonly otherwise: Pick<BlockMode, "painter">;
}

/** The input of a terminal that sends each key together with its data, as one record. */
export interface RecordInput {
  readonly kind: "record";
  /** The length of the record at the start of these bytes, or 0 while it is not whole. */
  lengthOf(pending: ByteString): number;
  /** Throws a `GarbledReply` at a record that does not fit the form. */
  decode(record: ByteString, view: View): KeyRecord | { readonly followUp: Pieces };
  /** Sent after `unlock`. Its answer arrives after the record of every key struck before it. */
  readonly probe: Pieces;
  answersProbe(record: ByteString): boolean;
}

/** A key with its data. For a key that came without, `followUp` asks for a record that has both. */
export interface KeyRecord {
  readonly key: string;
  /** The slots that the record mentions, in its order. The rest are unchanged. */
  readonly fields: ReadonlyMap<Slot, FieldData>;
  readonly cursor?: Place;
  /** The key wiped the screen, so the next `show` must paint all of it. */
  readonly erasesScreen?: boolean;
}

/** Writes to one terminal, and remembers what that holds so as to send only what changes. */
export interface Painter {
  /**
   * Takes the terminal to the view, whether its keyboard was locked or not, and leaves it locked.
   * The first call sets each mode that the driver relies on.
   */
  show(view: View): Pieces;
  /** Follows `show`: lets the operator type. */
  unlock(): Pieces;
  /**
   * Rewrites these slots' texts, and the message if it changed, while the operator types. Leaves
   * the lock and the other fields alone, and the cursor too as far as the terminal allows.
   */
  update(view: View, slots: readonly Slot[]): Pieces;
  /** Tells it what the form on show holds now that the operator has had it. */
  typed(texts: Held["texts"]): void;
  /** Puts the terminal back as a user of its command line would want it. */
  leave(): Pieces;
}

/** Frames what the host writes, and takes the frames off what the terminal sends. */
export interface Link {
  /** Switches the terminal to block mode. */
  open(): void;
  send(stream: Pieces): void;
  /** Sends, and tells the terminal that the host now waits for a key, on a line that needs that. */
  sendAndAwaitKey(stream: Pieces): void;
  receive(bytes: Uint8Array): void;
  /** Whether it waits for an acknowledgement, with more to send perhaps. */
  readonly busy: boolean;
  /** Switches the terminal back, after all that was sent. */
  close(): void;
}

export interface LinkEnds {
  /** Bytes for the line. */
  write(stream: Pieces): void;
  /** One whole record from the terminal: a key's report, or the reply to a read. */
  deliver(record: ByteString, kind: "key" | "reply"): void;
  /** A record was too long or damaged, or the terminal gave up on one. */
  fault(reason: string): void;
}
