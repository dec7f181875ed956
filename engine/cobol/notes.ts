/**
 * Comments that carry what SCREEN COBOL cannot say, so that an exported form comes back the same.
 * A note is a JSON object of properties for the entry after it, where null removes one.
 */
import type { SourceLine } from "./source.ts";

export interface Note {
  readonly line: number;
  json: string;
}

/** With `entries`, a note stands for that many entries: it is the item that they draw, or nothing. */
export type NoteData = Readonly<Record<string, unknown>> & { readonly entries?: number };

const OPENING = "blockform: ";
const FURTHER = "blockform+ ";
const NOTE_LINE = /^ *blockform([:+]) (.*)/;
/** Leaves room, within column 72, for a space to be escaped at each end. */
const WIDTH = 38;
/** A line ends after the first character of one of these, if it can. */
const BREAKS = [',"', ",{"];

/** The text of the comment lines. */
export function writeNote(data: NoteData): string[] {
  let rest = JSON.stringify(data).replace(/[^ -~]/g, escaped);
  const lines: string[] = [];
  while (rest !== "") {
    const afterComma = Math.max(...BREAKS.map((one) => rest.lastIndexOf(one, WIDTH - 1))) + 1;
    const length = rest.length > WIDTH && afterComma > 0 ? afterComma : WIDTH;
    const text = rest.slice(0, length).replace(/^ | $/g, escaped);
    lines.push((lines.length === 0 ? OPENING : FURTHER) + text);
    rest = rest.slice(length);
  }
  return lines;
}

function escaped(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Adds a comment to the notes so far, if it is part of one. */
export function gatherNote(notes: Note[], { line, text }: SourceLine): void {
  const [, mark, json] = NOTE_LINE.exec(text) ?? [];
  if (mark === ":") notes.push({ line, json: json.trim() });
  else if (mark && notes.length > 0) notes[notes.length - 1].json += json.trim();
}

export function readNote({ json }: Note): NoteData | undefined {
  try {
    const data = JSON.parse(json);
    return typeof data === "object" && data !== null ? data : undefined;
  } catch {
    return undefined;
  }
}

export function withNote(base: object, data: NoteData): object {
  return Object.fromEntries(
    Object.entries({ ...base, ...data }).filter(([, value]) => value !== null),
  );
}
