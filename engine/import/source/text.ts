/** A source file's bytes as lines of text, whatever their encoding and line ends. */
import { type Problem, quote } from "../../form/problem.ts";
import { cleanText } from "../../text/decode.ts";
import { decodeAs } from "./encodings.ts";
import { decodeByGuess, type Decoded } from "./guess.ts";
import { withFixedRecordsAsLines, withVariableRecordsAsLines } from "./records.ts";

export interface SourceText {
  /** Its lines end in a line feed. */
  readonly text: string;
  /** Says that the encoding may be the wrong one. */
  readonly warning?: Problem;
}

const UNREADABLE = "\ufffd";

export function sourceText(file: Uint8Array, encoding?: string): SourceText {
  const bytes = withVariableRecordsAsLines(file);
  const decoded: Decoded = encoding ? { text: decodeAs(bytes, encoding) } : decodeByGuess(bytes);
  const text = withFixedRecordsAsLines(cleanText(decoded.text));
  const warning = (character: string, message: string, fix: string): Problem => (
    { severity: "warning", line: lineAt(text, text.indexOf(character)), message, fix }
  );
  if (decoded.guess) {
    const { encoding, doubt } = decoded.guess;
    const message = `the encoding is guessed to be ${encoding}, which gives ${quote(doubt)} here`;
    return { text, warning: warning(doubt, message, "if that is wrong, name it with --encoding") };
  }
  if (encoding && text.includes(UNREADABLE)) {
    const message = `some bytes are no characters in ${encoding}`;
    return { text, warning: warning(UNREADABLE, message, "check --encoding") };
  }
  return { text };
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}
