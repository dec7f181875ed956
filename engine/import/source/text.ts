/** A source file's bytes as lines of text, whatever their encoding and line ends. */
import { type Problem, quote } from "../../form/problem.ts";
import { CARD_WIDTH } from "../../text/columns.ts";
import { cleanText } from "../../text/decode.ts";
import { decodeAs } from "./encodings.ts";
import { decodeByGuess, type Decoded } from "./guess.ts";

export interface SourceText {
  /** Its lines end in a line feed. */
  readonly text: string;
  /** Says that the encoding may be the wrong one. */
  readonly warning?: Problem;
}

/** Cards, and the lines of a listing with their carriage control. */
const RECORD_WIDTHS = [CARD_WIDTH, 133, 121, 132, CARD_WIDTH + 1];
const UNREADABLE = "\ufffd";

export function sourceText(bytes: Uint8Array, encoding?: string): SourceText {
  const decoded: Decoded = encoding ? { text: decodeAs(bytes, encoding) } : decodeByGuess(bytes);
  const text = withLineEnds(cleanText(decoded.text));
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

/** A data set's records have one width and no line ends. One that was cut short has cards. */
function withLineEnds(text: string): string {
  const records = text.replace(/\n$/, "");
  const isDataSet = records.length >= 2 * CARD_WIDTH && !records.includes("\n") &&
    !records.trimStart().startsWith("{");
  if (!isDataSet) return text;
  const width = RECORD_WIDTHS.find((width) => records.length % width === 0) ?? CARD_WIDTH;
  return records.replace(new RegExp(`.{1,${width}}`, "gsu"), "$&\n");
}
