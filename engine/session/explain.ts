/** A stream explained from both ends: the emulator names each command, the driver says why. */
import type { Trace } from "../screen/emulator.ts";
import type { Model } from "../terminals/model.ts";
import { bytesOf, type Piece, type Pieces } from "../terminals/pieces.ts";
import { hex, spell, toBytes } from "../text/bytes.ts";

/** One command or run of text. A secret one's bytes are for the emulator, never for display. */
export interface Explained extends Trace, Pick<Piece, "note" | "item" | "secret" | "setup"> {}

/** `earlier` is what the terminal has had already, which may have changed what bytes mean. */
export function explain(model: Model, stream: Pieces, earlier: Pieces = []): Explained[] {
  let traces: Trace[] = [];
  const emulator = model.emulate({ mode: "block", onTrace: (trace) => traces.push(trace) });
  emulator.write(bytesOf(earlier));
  const rows: Explained[] = [];
  /** The pieces of the command under way. */
  let pieces: Piece[] = [];
  for (const piece of stream) {
    traces = [];
    pieces.push(piece);
    emulator.write(toBytes(piece.bytes));
    if (traces.length === 0) continue;
    const about = merged(pieces);
    rows.push(...traces.map((trace) => ({ ...trace, ...about })));
    pieces = [];
  }
  const rest = pieces.map(({ bytes }) => bytes).join("");
  return rest ? [...rows, { bytes: rest, mnemonic: "", title: "", ...merged(pieces) }] : rows;
}

/** Text in quotes, and anything else as the terminal's manual prints it. */
export function spellingOf(
  { bytes, mnemonic, text }: Omit<Trace, "title">,
  { line }: Model,
): string {
  if (text !== undefined) return `"${text}"`;
  if (line.encoding === "ebcdic") return Array.from(toBytes(bytes), hex).join(" ");
  return mnemonic === "" && /^[ -~]*$/.test(bytes) ? `"${bytes}"` : spell(bytes);
}

function merged(pieces: readonly Piece[]): Omit<Explained, keyof Trace> {
  return {
    note: [...new Set(pieces.map(({ note }) => note))].join("; "),
    item: pieces.find(({ item }) => item !== undefined)?.item,
    secret: pieces.some(({ secret }) => secret),
    setup: pieces.every(({ setup }) => setup),
  };
}
