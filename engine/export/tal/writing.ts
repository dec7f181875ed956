/** Statements that fill the write buffer and send it, never with more than a write may hold. */
import type { Piece, Pieces } from "../../terminals/pieces.ts";
import { writesOf } from "../../terminals/writes.ts";
import { withStream } from "./syntax.ts";

/** A stretch whose bytes are known only at run time. `bytes` is as long as it can be. */
export interface Computed extends Piece {
  readonly statements: readonly string[];
}

export function computed(most: number, statements: readonly string[]): Computed {
  return { bytes: " ".repeat(most), note: "", statements };
}

export function append(stream: Pieces): string[] {
  return stream.length === 0 ? [] : withStream("bf^next ':=' ", stream, " -> @bf^next;");
}

export function sending(parts: readonly (Piece | Computed)[], maxWrite: number): string[] {
  return writesOf(parts, maxWrite).flatMap((write) => {
    const lines: string[] = [];
    let constants: Piece[] = [];
    for (const part of write as (Piece | Computed)[]) {
      if ("statements" in part) {
        lines.push(...append(constants), ...part.statements);
        constants = [];
      } else constants.push(part);
    }
    return [...lines, ...append(constants), "CALL bf^write;"];
  });
}
