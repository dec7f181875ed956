/** What every emulator offers. It is the terminal of its manual, and knows nothing of forms. */
import type { Look } from "../look.ts";
import type { ByteString } from "../text/bytes.ts";

export interface Emulator {
  /** Takes what the host sends. A sequence may be split anywhere. Never throws. */
  write(bytes: Uint8Array): void;
  /** The operator types printable characters. One that the keyboard lacks rings the bell. */
  type(text: string): void;
  /** The operator presses one of `keys`. Any other name throws an `InputError`. */
  press(key: string): void;
  /** Every key name that `press` takes, with its modifiers: `Tab`, `Shift+F1`. */
  readonly keys: readonly string[];
  snapshot(): Snapshot;
  /** The stretches of the display that the terminal itself lets the operator type in. */
  inputAreas(): InputArea[];
  /** The cells of the display that hold an attribute, on a terminal that spends cells on them. */
  attributeCells?(): { readonly row: number; readonly col: number }[];
}

/**
 * What carries the bytes. It matters to a terminal with a line protocol: `serial` is its manual's,
 * and `telnet` what its clients speak once telnet's own commands are taken out.
 */
export type LineKind = "serial" | "telnet";

export interface EmulatorOptions {
  /** Without a line, bytes are the text that a host's program writes and reads, unframed. */
  readonly line?: LineKind;
  /** Starts a terminal that its line switches between modes as if just switched to block mode. */
  readonly mode?: "block";
  /** The window of a terminal that has no fixed size. */
  readonly size?: { readonly rows: number; readonly cols: number };
  /** Bytes for the host. */
  readonly onSend?: (bytes: Uint8Array) => void;
  readonly onBell?: () => void;
  /** The operator pressed Break, which a line signals apart from its bytes. */
  readonly onBreak?: () => void;
  /** Bytes for the printer. */
  readonly onPrint?: (bytes: Uint8Array) => void;
  readonly onReport?: (report: Report) => void;
  /** Hears each command and run of text, in order; together they are every byte written. */
  readonly onTrace?: (trace: Trace) => void;
}

/** A sequence that was consumed and not obeyed. */
export interface Report {
  readonly kind: "unknown" | "refused" | "invalid";
  readonly bytes: ByteString;
  readonly message: string;
}

export interface Trace {
  readonly bytes: ByteString;
  /** `CUP`; empty for text. */
  readonly mnemonic: string;
  /** `Cursor position` */
  readonly title: string;
  /** What a run of text says, where its bytes are not ASCII. */
  readonly text?: string;
}

/** What the operator sees. Invisible text and attribute cells are spaces. */
export interface Snapshot {
  readonly rows: number;
  readonly cols: number;
  /** The main display. */
  readonly lines: readonly ScreenRow[];
  /** The status and label lines under it. */
  readonly footer: readonly ScreenRow[];
  /** From 1. */
  readonly cursor: { readonly row: number; readonly col: number; readonly visible: boolean };
  readonly locked: boolean;
  /** The text of the status, message or error line now showing. */
  readonly message: string;
}

export interface ScreenRow {
  /** They cover the row from edge to edge, one code point a cell. */
  readonly runs: readonly Run[];
  /** Characters drawn at twice the size, of which the first half of the row shows. */
  readonly scale?: "wide" | "top" | "bottom";
}

export interface Run {
  readonly col: number;
  readonly length: number;
  readonly text: string;
  readonly look: Look;
}

/** Rows and columns are the display's, from 1. An area may run on into the next rows. */
export interface InputArea {
  readonly row: number;
  readonly col: number;
  readonly length: number;
  readonly look: Look;
  /** Every character that the terminal lets in, or undefined for any. */
  readonly accepts?: string;
  readonly mustEnter?: boolean;
  readonly mustFill?: boolean;
  readonly rightJustify?: boolean;
  readonly upshift?: boolean;
  readonly autoTab?: boolean;
  readonly modified?: boolean;
}
