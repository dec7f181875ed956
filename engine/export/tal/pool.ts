/** The statements that add entries to the support code's pool. Its declarations give the layout. */
import type { Pieces } from "../../terminals/pieces.ts";
import { ASCII, type ByteString } from "../../text/bytes.ts";
import { type ListPart, NEW_WRITE, withList } from "./syntax.ts";

/** The most bytes that one statement moves. The terminal manuals' examples move no more. */
const LONGEST_MOVE = 256;

/** A string of an entry: text, or commands with their notes. */
export type PoolString = ByteString | Pieces;

export class PoolWriter {
  readonly statements: string[] = [];
  /** How many bytes they add. */
  size = 0;

  /** `kind` is a LITERAL's name, less its prefix. A table of any bytes may follow the strings. */
  entry(
    kind: string,
    strings: readonly PoolString[] = [],
    table: readonly (number | string)[] = [],
  ): void {
    const parts: ListPart[] = [
      { elements: [`bf^${kind}`] },
      ...strings.flatMap((one) => [...partsOf(one), { bytes: ASCII.NUL }]),
      ...table.map((byte) => ({ elements: [String(byte)] })),
    ];
    const moves: ListPart[][] = [[]];
    let room = LONGEST_MOVE;
    for (const part of parts) {
      const length = "bytes" in part ? part.bytes.length : 1;
      if (length > room) {
        moves.push([]);
        room = LONGEST_MOVE;
      }
      moves.at(-1)!.push(part);
      room -= length;
      this.size += length;
    }
    this.statements.push(
      ...moves.flatMap((move) => withList("bf^add ':=' ", move, " -> @bf^add;")),
    );
  }
}

function partsOf(string: PoolString): ListPart[] {
  if (typeof string === "string") {
    return (string.match(new RegExp(`.{1,${LONGEST_MOVE}}`, "gs")) ?? []).map((bytes) => ({
      bytes,
    }));
  }
  return string.map(({ bytes, note, alone }) => (
    { bytes: alone ? NEW_WRITE + bytes + NEW_WRITE : bytes, note }
  ));
}
