import { type ByteString, toBytes } from "../text/bytes.ts";

/** One command or one run of text, with the reason for it. */
export interface Piece {
  readonly bytes: ByteString;
  /** What it does here, for listings and for comments in exported code: `move to row 4, column 11`. */
  readonly note: string;
  /** The index of the form's item that caused it. */
  readonly item?: number;
  /** It holds an invisible field's value, which no listing, log or page may show. */
  readonly secret?: boolean;
  /** It sets a mode that every form needs, and so counts as set-up, not as painting. */
  readonly setup?: boolean;
  /** It must be the whole of a write, where the line has writes. */
  readonly alone?: boolean;
  /** Milliseconds of silence that the manual asks for after it, which a serial line gives. */
  readonly pause?: number;
}

/** Bytes for a terminal or from one, in order, each with its reason. */
export type Pieces = readonly Piece[];

export function byteStringOf(pieces: Pieces): ByteString {
  let text = "";
  for (const piece of pieces) text += piece.bytes;
  return text;
}

export function bytesOf(pieces: Pieces): Uint8Array<ArrayBuffer> {
  return toBytes(byteStringOf(pieces));
}

export function lengthOf(pieces: Pieces): number {
  return pieces.reduce((sum, piece) => sum + piece.bytes.length, 0);
}

/** The cheapest of several ways to do one thing; the first, in a tie. */
export function shortest(...ways: readonly [Pieces, ...(Pieces | undefined)[]]): Pieces {
  let best = ways[0];
  for (const way of ways) if (way && lengthOf(way) < lengthOf(best)) best = way;
  return best;
}

/** The same, for two ways that leave the terminal in different states. */
export function cheapest<Way extends { readonly pieces: Pieces }>(one: Way, other: Way): Way {
  return lengthOf(other.pieces) < lengthOf(one.pieces) ? other : one;
}
