/**
 * A driver's conversation as data. An exporter renders it, and so needs to know no terminal:
 *
 *     enter
 *     paint
 *     repeat until the values are valid:
 *       beforeValues
 *       for each slot: asInput or asProtected, if it was painted or restyled since the last round
 *       for each slot: beforeValue, and the value padded to its length
 *       afterValues
 *       message.before, the message, message.after
 *       focus, for the cursor's slot
 *       unlock
 *       input: a key, `read` and its reply; or keystrokes up to a function key
 *     leave
 */
import type { ByteString } from "../text/bytes.ts";
import type { GapCoding, Template } from "./gaps.ts";
import type { Pieces } from "./pieces.ts";

export interface Conversation {
  /** Sets the terminal's modes. It is the same for every form of one size and `input.kind`. */
  readonly enter: Pieces;
  /** Replaces whatever is on the screen with the form's fixed text. */
  readonly paint: Pieces;
  /** Works after `paint` and after a round of input alike, even a key that was not read. */
  readonly beforeValues: Pieces;
  /** By slot. */
  readonly slots: readonly SlotScript[];
  /** The value follows it in one run, even if that crosses rows. */
  readonly beforeValue: Template;
  readonly afterValues: Pieces;
  /** Puts the cursor on an input's first cell, ready for typing. */
  readonly focus: Template;
  /** What an addressed reply has before a slot's data. Empty for any other input. */
  readonly replyAddress: Template;
  readonly gaps: GapCoding;
  /** Whether the terminal can hide an invisible value. Where not, spaces are sent in its place. */
  readonly hides: { readonly inputs: boolean; readonly protected: boolean };
  readonly message: MessageScript;
  readonly unlock: Pieces;
  readonly input: BlockInput | KeystrokeInput;
  readonly leave: Pieces;
  /** For a terminal whose line has a protocol. A host's operating system may do this itself. */
  readonly framing?: Framing;
}

/** Tells the terminal of a slot. Either template may follow the other, or itself. */
export interface SlotScript {
  readonly asInput: Template;
  readonly asProtected: Template;
  /** The terminal has no room for another style, so only the form's own will do. */
  readonly isFixed: boolean;
}

export interface MessageScript {
  /** Together they replace the last message; the text between them needs no padding. */
  readonly before: Pieces;
  readonly after: Pieces;
  readonly width: number;
  /** What shows when there is no message and no key legend: part of the form, if it covers one. */
  readonly clear?: Pieces;
  /** It hides part of the form, so it lasts only until the next key. Keystroke input only. */
  readonly covers?: boolean;
}

export interface KeyCode {
  /** A form's name for it (`F1`, `Enter`), or the terminal's for one that no form can name. */
  readonly key: string;
  readonly bytes: ByteString;
}

export interface BlockInput {
  readonly kind: "block";
  /** Every key that reaches the host, the form's or not. None is a prefix of another. */
  readonly keys: readonly KeyCode[];
  /** How many bytes follow a key's code in its report. */
  readonly keyTrailer: number;
  /** Locks the keyboard, if the key did not, and asks for the fields. */
  readonly read: Pieces;
  readonly reply: ReplyGrammar;
  /** Where the cursor was at the key. Its answer ends with `GapCoding.coordinates`. */
  readonly cursor?: CursorReport;
}

export interface CursorReport {
  /** Sent after `read`; its answer follows the reply. Without it, the key's trailer is the answer. */
  readonly request?: { readonly stream: Pieces; readonly end: ByteString };
  /** The form's row and column in an answer; undefined for a malformed one. */
  decode(answer: ByteString): { row: number; col: number } | undefined;
}

/** Field data is printable, and no longer than its slot. It may lack its trailing spaces. */
export type ReplyGrammar = AddressedReply | OrderedReply;

interface Reply {
  /** Both are empty where the framing marks the reply's ends. `end` occurs nowhere else in it. */
  readonly start: ByteString;
  readonly end: ByteString;
  /** Sequences that may stand anywhere between the two, and mean nothing. Each starts with a control. */
  readonly filler: readonly ByteString[];
}

/** `start`, then an address and data for some of the slots, then `end`. The rest are unchanged. */
export interface AddressedReply extends Reply {
  readonly kind: "addressed";
  /** By slot; undefined for a protected one. Each starts with a control. */
  readonly addresses: readonly (ByteString | undefined)[];
}

/** `start`, then data for each entry of `order` with `separator` between them, then `end`. */
export interface OrderedReply extends Reply {
  readonly kind: "ordered";
  /** One control byte. */
  readonly separator: ByteString;
  /** Slot indexes; undefined for data that is no input's, and is dropped. */
  readonly order: readonly (number | undefined)[];
}

export type EditAction =
  | "next"
  | "previous"
  | "left"
  | "right"
  | "up"
  | "down"
  | "home"
  | "end"
  | "backspace"
  | "delete"
  | "insert"
  | "erase"
  | "redraw"
  | "ignore";

export interface KeystrokeInput {
  readonly kind: "keystrokes";
  /** The keys that may end an entry, the form's or not. One key may have several codes. */
  readonly keys: readonly KeyCode[];
  readonly editKeys: readonly { readonly action: EditAction; readonly bytes: ByteString }[];
  /** Moves the cursor: `lead`, the row in decimal, `between`, the column, `tail`. */
  readonly move: {
    readonly lead: ByteString;
    readonly between: ByteString;
    readonly tail: ByteString;
  };
  readonly bell: ByteString;
}

/**
 * Blocks on a serial line: a start byte, at most `maxBlock` bytes, `end`, and the exclusive or of
 * all after the start byte. The receiver answers each with `ack`, or with `nak` to have it again.
 */
export interface Framing {
  /** Starts a block of text, either way. */
  readonly textStart: ByteString;
  /** Starts a key's report, and a mode switch. */
  readonly headerStart: ByteString;
  readonly end: ByteString;
  readonly ack: ByteString;
  readonly nak: ByteString;
  /** The limit on what the host writes at once. A reply comes as one block of any length. */
  readonly maxBlock: number;
  /** Starts the command that says where text goes. A block that starts so may safely come twice. */
  readonly writeAt: ByteString;
  /** The contents of the header blocks that switch to block mode and back. */
  readonly blockMode: ByteString;
  readonly conversationalMode: ByteString;
}
