/** C's literals, comments and lists, safe for any text. */
import type { Piece, Pieces } from "../../../terminals/pieces.ts";
import { BYTE, type ByteString, fromBytes, nameOfByte } from "../../../text/bytes.ts";
import { GENERATED, plainText, wrapText } from "../../comments.ts";
import { cutPieces } from "../../../terminals/writes.ts";

const LINE_WIDTH = 100;
export const INDENT = "    ";
/** The characters of a literal in one line, which leaves room for its indent and its macro. */
const LITERAL_WIDTH = 72;
/** Well within the 4095 bytes that C99 promises a string. */
const LONGEST_PIECE = 1024;
/** Where the comments of a script line up, if its code lets them. */
const COMMENT_COLUMN = 44;

export type Lines = readonly string[];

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
export function literal(bytes: ByteString): string[] {
  const words: string[] = [];
  let text = "";
  const endText = (): void => {
    if (text) words.push(`"${text}"`);
    text = "";
  };
  for (const character of bytes) {
    const byte = character.charCodeAt(0);
    const isControl = byte < BYTE.SP || byte === BYTE.DEL;
    if (isControl || text.length >= LITERAL_WIDTH) endText();
    if (isControl) words.push(nameOfByte(byte));
    else if (byte > BYTE.DEL) text += octal(byte);
    // Two question marks would start a trigraph.
    else if (character === "?" && text.endsWith("?")) text += "\\?";
    else text += character === '"' || character === "\\" ? `\\${character}` : character;
  }
  endText();
  return words.length > 0 ? fill(words, LITERAL_WIDTH + INDENT.length) : ['""'];
}

/** Code around a literal, whose later lines start under its first. */
export function withLiteral(before: string, bytes: ByteString, after: string): string[] {
  const lines = literal(bytes);
  return lines.map((line, i) =>
    (i === 0 ? before : " ".repeat(before.length)) + line + (i === lines.length - 1 ? after : "")
  );
}

function fill(words: Lines, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

/** The members of an initializer, as many to a line as fit. */
export function wrapList(members: Lines, margin: string): string[] {
  const lines = fill(members.map((member) => `${member},`), LINE_WIDTH - margin.length);
  return lines.map((line) => margin + line);
}

/** A call or a declaration, whose later arguments line up under its first. */
export function withArguments(before: string, members: string, after = ""): string[] {
  const lines = fill(`${members})${after}`.split(/(?<=,) /), LINE_WIDTH - before.length - 1);
  return lines.map((line, i) => (i === 0 ? `${before}(` : " ".repeat(before.length + 1)) + line);
}

/** Text that can neither end its comment, open another, nor hold a trigraph. */
function defused(text: string): string {
  return plainText(text).replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ");
}

export function comment(...paragraphs: Lines): string[] {
  const lines = paragraphs.flatMap((text) => wrapText(defused(text), LINE_WIDTH - 20));
  // A backslash would join the next line to its own.
  const block = lines.map((line) => ` * ${line.replace(/\\$/, "\\ .")}`);
  return lines.length > 1 ? ["/*", ...block, " */"] : lines.map((line) => `/* ${line} */`);
}

/** Puts a note beside one line of code where it fits, and else above. */
export function noted(code: Lines, note: string, column = COMMENT_COLUMN): string[] {
  const remark = comment(note);
  const beside = `${code[0].padEnd(column - 1)} ${remark[0]}`;
  const fits = code.length === 1 && remark.length === 1 && beside.length <= LINE_WIDTH - 12;
  return fits ? [beside] : [...remark, ...code];
}

export function block(opening: string, body: Lines, closing = "};"): string[] {
  return [`${opening}{`, ...indent(body), closing];
}

/** The members of a `bf_piece` array. */
export function pieces(stream: Pieces): string[] {
  return [...cutPieces(stream, LONGEST_PIECE).flatMap(piece), "BF_END,"];
}

function piece({ bytes, note, alone, pause }: Piece): string[] {
  const sent = noted(withLiteral(alone ? "BF_ALONE(" : "BF_SEND(", bytes, "),"), note);
  return pause ? [...sent, `BF_PAUSE(${pause}),`] : sent;
}

/** A member that points to a script; nothing for an empty one. */
export function scriptMember(name: string, stream: Pieces): string[] {
  return stream.length > 0 ? block(`.${name} = (const bf_piece[])`, pieces(stream), "},") : [];
}

/** A member that is a string; nothing for an empty one. */
export function textMember(name: string, text: string | undefined): string[] {
  return text ? withLiteral(`.${name} = `, utf8(text), ",") : [];
}

export function bytesMember(name: string, bytes: ByteString): string[] {
  return withLiteral(`.${name} = BF_BYTES(`, bytes, "),");
}

/** Joins paragraphs of code, leaving out the empty ones. */
export function paragraphs(...all: readonly Lines[]): string {
  return all.filter((lines) => lines.length > 0).map((lines) => `\n${lines.join("\n")}\n`).join("");
}

export interface File {
  readonly name: string;
  readonly text: string;
}

/** `body` starts with a blank line. A header gets its guard. */
export function cFile(name: string, purpose: Lines, body: string): File {
  const heading = comment(...purpose, GENERATED).join("\n");
  if (!name.endsWith(".h")) return { name, text: `${heading}\n${body}` };
  const guard = name.toUpperCase().replace(".", "_");
  return { name, text: `${heading}\n\n#ifndef ${guard}\n#define ${guard}\n${body}\n#endif\n` };
}
