/** Literals, paragraphs and whole files of COBOL. */
import { type ByteString, hex } from "../../text/bytes.ts";
import { GENERATED } from "../comments.ts";
import type { ExportedFile } from "../target.ts";
import { code, comment, LAST_COLUMN, quoted } from "./format.ts";

export type Lines = readonly string[];

/** Printable ASCII, or else any bytes: each short enough for a line, even with its quotes doubled. */
const LITERAL_PART = /[ !#-~]{23,44}|[ -~]{1,22}|[^ -~]{1,21}/g;

/** COBOL-85 has no way to join literals, so longer text is several. */
export function literalParts(bytes: ByteString): { literal: string; size: number }[] {
  return (bytes.match(LITERAL_PART) ?? []).map((part) => ({
    literal: /^[ -~]+$/.test(part) ? quoted(part) : hexLiteral(part),
    size: part.length,
  }));
}

export function hexLiteral(bytes: ByteString): string {
  return `X"${[...bytes].map((one) => hex(one.charCodeAt(0))).join("")}"`;
}

/** An entry of the data division, at the level that goes with its depth. */
export function dataEntry(depth: number, text: string): Lines {
  return code(depth, `${levelAt(depth)}  ${text}.`);
}

export function levelAt(depth: number): string {
  return String(Math.max(depth * 5, 1)).padStart(2, "0");
}

/** Ends the last statement with a period. */
export function paragraph(name: string, statements: Lines): Lines {
  const last = statements[statements.length - 1];
  const ending = last.length < LAST_COLUMN ? [`${last}.`] : [last, ...code(1, ".")];
  return [...code(0, `${name}.`), ...statements.slice(0, -1), ...ending];
}

export function programHeading(name: string): Lines {
  return [...code(0, "IDENTIFICATION DIVISION."), ...code(0, `PROGRAM-ID. ${name}.`)];
}

export function cobolFile(name: string, purpose: Lines, ...parts: readonly Lines[]): ExportedFile {
  const heading = [...purpose, GENERATED].flatMap((text) => comment(0, text));
  const body = [heading, ...parts].filter((part) => part.length > 0).map((part) => part.join("\n"));
  return { name, text: `${body.join("\n\n")}\n` };
}
