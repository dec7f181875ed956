/** COBOL's two reference formats, ANSI and Tandem, reduced to lines of program text. */
import { CARD_WIDTH, columnsOf } from "../text/columns.ts";

export interface SourceLine {
  /** From 1. A continued line has its first. */
  readonly line: number;
  readonly text: string;
  readonly isComment: boolean;
  /** The name of the copy library's section that starts here. The line is then an empty comment. */
  readonly section?: string;
}

type Format = "ansi" | "tandem";

const SEQUENCE_AREA = 6;
const MARGIN_R = 72;

/** What starts in area A, which is column 8 in the ANSI format and 2 in the Tandem one. */
const HEADER = String.raw`(?:[A-Z-]+ +(?:DIVISION|SECTION)\b|0?1 +[A-Z])`;
const ANSI_HEADER = new RegExp(String.raw`^(?: {6}|[^ *\/?].{5}| +\d+(?<=^.{6})) +${HEADER}`, "i");
/** One in column 7 is a slip that either format may have, so it decides nothing. */
const TANDEM_HEADER = new RegExp(`^ {0,5}${HEADER}`, "i");
const NUMBERED = /^\d{6}/;
const SECTION_COMMAND = /^\? *SECTION +([\w-]+)/i;
const FORMAT_COMMAND = /^(?:.{6})?\?(?:.*[ ,])?(ANSI|TANDEM)\b/i;

export function sourceLines(text: string): SourceLine[] {
  const rows = text.split("\n").map((row) =>
    (row.includes("\t") ? columnsOf(row).join("") : row).trimEnd()
  );
  const hasMargin = keepsMargin(rows);
  const lines: { line: number; parts: string[]; isComment: boolean; section?: string }[] = [];
  let format = formatOf(rows);
  let open: string[] | undefined;
  rows.forEach((row, index) => {
    const section = SECTION_COMMAND.exec(row)?.[1].toUpperCase();
    if (section) lines.push({ line: index + 1, parts: [], isComment: true, section });
    const command = FORMAT_COMMAND.exec(row)?.[1];
    if (command) return void (format = command.toLowerCase() as Format);
    const isCard = format === "ansi" && !/^[*/?]/.test(row);
    const body = isCard ? cardText(row, hasMargin) : row;
    if (body.trim() === "" || /^(\?|D )/i.test(body)) return;
    if (body[0] === "-" && open) return continueLine(open, body.slice(1).trimStart());
    const isComment = body[0] === "*" || body[0] === "/";
    const parts = [isComment ? body.slice(1) : body];
    lines.push({ line: index + 1, parts, isComment });
    if (!isComment) open = parts;
  });
  return lines.map(({ parts, ...rest }) => ({ ...rest, text: parts.join("") }));
}

function formatOf(rows: readonly string[]): Format {
  for (const row of rows) {
    if (NUMBERED.test(row) || ANSI_HEADER.test(row)) return "ansi";
    if (TANDEM_HEADER.test(row)) return "tandem";
  }
  // A copybook may have neither a header nor a comment, but only entries in area B.
  const isIndented = rows.every((row) => /^(?: {7}|$)/.test(row));
  return isIndented || rows.some((row) => /^ {6}[*/-]/.test(row)) ? "ansi" : "tandem";
}

/** Text that is only indented like a card may run on past column 72, where a card has its label. */
function keepsMargin(rows: readonly string[]): boolean {
  if (rows.some((row) => NUMBERED.test(row))) return true;
  const hasLabels = rows.filter((row) => row.length > MARGIN_R).length > rows.length / 2;
  return !rows.some((row, index) => {
    if (row.length <= MARGIN_R || /^(.{6})?[*/]/.test(row)) return false;
    if (row.length > CARD_WIDTH) return true;
    if (rows[index + 1]?.[SEQUENCE_AREA] === "-") return false;
    const isCutShort = row.length < CARD_WIDTH && !row.slice(0, MARGIN_R).trimEnd().endsWith(".");
    return /[".]/.test(row.slice(MARGIN_R)) || (isCutShort && !hasLabels);
  });
}

/** A card is padded, since a continued literal takes in every column up to the margin. */
function cardText(row: string, hasMargin: boolean): string {
  return (hasMargin ? row.slice(0, MARGIN_R) : row).padEnd(MARGIN_R).slice(SEQUENCE_AREA);
}

/** A literal goes on after the next line's opening quote, and a word at its first character. */
function continueLine(parts: string[], more: string): void {
  if (/^["']/.test(more)) parts.push(more.slice(1));
  else parts.push(parts.pop()!.trimEnd(), more);
}
