import type { Piece, Pieces } from "./pieces.ts";

/** Cuts any piece that is longer than `most`. Only text is ever that long. */
export function cutPieces(stream: Pieces, most: number): Piece[] {
  return stream.flatMap((piece) => {
    const parts: Piece[] = [];
    let { bytes, note } = piece;
    for (; bytes.length > most; bytes = bytes.slice(most), note = "continued") {
      parts.push({ ...piece, bytes: bytes.slice(0, most), note, pause: undefined });
    }
    return [...parts, { ...piece, bytes, note }];
  });
}

/** Groups a stream into writes of at most `most` bytes, split between commands and at pauses. */
export function writesOf(stream: Pieces, most: number): Pieces[] {
  const writes: Piece[][] = [];
  let room = -1;
  for (const piece of cutPieces(stream, most)) {
    if (piece.alone || piece.bytes.length > room) {
      writes.push([]);
      room = most;
    }
    writes[writes.length - 1].push(piece);
    room = piece.alone || piece.pause ? -1 : room - piece.bytes.length;
  }
  return writes;
}
