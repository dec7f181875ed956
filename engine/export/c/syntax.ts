/** C89's literals, comments and lists, safe for any text. */
import type { Pieces } from "../../terminals/pieces.ts";
import { cutPieces } from "../../terminals/writes.ts";
import { BYTE, type ByteString, fromBytes, nameOfByte } from "../../text/bytes.ts";
import { GENERATED, plainText, wrapText } from "../comments.ts";
import type { ExportedFile } from "../target.ts";

const LINE_WIDTH = 100;
const INDENT = "    ";
/** The characters of a literal in one line, which leaves room for its indent and its macro. */
const LITERAL_WIDTH = 72;
/** The most bytes that C89 promises a string. */
export const LONGEST_STRING = 509;
/** Where the comments of a script line up, if its code lets them. */
const COMMENT_COLUMN = 44;

export type Lines = readonly string[];
/** An expression, cut where a line may end. */
export type Words = readonly string[];
/** The macros that stand for some bytes, beside those of the control codes. */
export type ByteNames = ReadonlyMap<ByteString, string>;

export function indent(lines: Lines): string[] {
  return lines.map((line) => line && INDENT + line);
}

/** Always three digits, so that a digit after it is not taken in. */
export function octal(byte: number): string {
  return `\\${byte.toString(8).padStart(3, "0")}`;
}

export function utf8(text: string): ByteString {
  return fromBytes(new TextEncoder().encode(text));
}

/** Adjacent strings, with each control code by its name: `ESC "[4;11H"`. */
export function literal(bytes: ByteString, names?: ByteNames): string[] {
  const words: string[] = [];
  let text = "";
  const endText = (): void => {
    if (text) words.push(`"${text}"`);
    text = "";
  };
  for (const character of bytes) {
    const byte = character.charCodeAt(0);
    const isControl = byte < BYTE.SP || byte === BYTE.DEL;
    const name = isControl ? nameOfByte(byte) : names?.get(character);
    if (name || text.length >= LITERAL_WIDTH) endText();
    if (name) words.push(name);
    else if (byte > BYTE.DEL) text += octal(byte);
    // Two question marks would start a trigraph.
    else if (character === "?" && text.endsWith("?")) text += "\\?";
    else text += character === '"' || character === "\\" ? `\\${character}` : character;
  }
  endText();
  return words.length > 0 ? words : ['""'];
}

/** Items with commas between them, on as few lines as fit inside a block. */
export function listed(
  before: string,
  items: readonly (string | Words)[],
  after: string,
): string[] {
  const words = items.flatMap((item, i) => {
    const parts = [item].flat();
    return parts.with(-1, parts.at(-1) + (i < items.length - 1 ? "," : after));
  });
  const [first, ...rest] = fill(words.with(0, before + words[0]), LINE_WIDTH - 2 * INDENT.length);
  return [first, ...before ? indent(rest) : rest];
}

function fill(words: Words, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/** Text that can neither end its comment, open another, nor hold a trigraph. */
function defused(text: string): string {
  return plainText(text).replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ");
}

export function comment(...paragraphs: Lines): string[] {
  const lines = paragraphs.flatMap((text) => wrapText(defused(text), LINE_WIDTH - 10));
  // A backslash would join the next line to its own.
  const block = lines.map((line) => ` * ${line.replace(/\\$/, "\\ .")}`);
  return lines.length > 1 ? ["/*", ...block, " */"] : lines.map((line) => `/* ${line} */`);
}

/** Puts a note beside one line of code where it fits, and else above. */
export function noted(code: Lines, note: string, column = COMMENT_COLUMN): string[] {
  const remark = comment(note);
  const room = LINE_WIDTH - INDENT.length - (remark[0]?.length ?? 0) - 1;
  const fits = code.length === 1 && remark.length === 1 && code[0].length <= room;
  return fits
    ? [`${code[0].padEnd(Math.min(column - 1, room))} ${remark[0]}`]
    : [...remark, ...code];
}

export function block(opening: string, body: Lines, closing = "};"): string[] {
  return [`${opening}{`, ...indent(body), closing];
}

/** The definition of a `bf_piece` array. */
export function script(name: string, pieces: Pieces, names?: ByteNames): string[] {
  const members = cutPieces(pieces, LONGEST_STRING).flatMap(({ bytes, note, alone, pause }) => [
    ...noted(listed(alone ? "BF_ALONE(" : "BF_SEND(", [literal(bytes, names)], "),"), note),
    ...pause ? [`BF_PAUSE(${pause}),`] : [],
  ]);
  return block(`static const bf_piece ${name}[] = `, [...members, "BF_END"]);
}

/** Joins paragraphs of code, leaving out the empty ones. */
export function paragraphs(...all: readonly Lines[]): string {
  return all.filter((lines) => lines.length > 0).map((lines) => `\n${lines.join("\n")}\n`).join("");
}

/** `body` starts with a blank line. A header gets its guard. */
export function cFile(name: string, purpose: Lines, body: string): ExportedFile {
  const heading = comment(...purpose, GENERATED).join("\n");
  if (!name.endsWith(".h")) return { name, text: `${heading}\n${body}` };
  const guard = name.toUpperCase().replace(".", "_");
  return { name, text: `${heading}\n\n#ifndef ${guard}\n#define ${guard}\n${body}\n#endif\n` };
}
