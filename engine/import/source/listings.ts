/** The source within the listings of IBM's assembler and COBOL compiler. */
import { CARD_WIDTH } from "../../text/columns.ts";

interface Listing {
  /** Matches a page's headings up to the column where the source starts. */
  readonly headings: RegExp;
  /** Matches what stands before the source, on a line that starts a statement of the file's own. */
  readonly statement: RegExp;
}

const LISTINGS: readonly Listing[] = [
  // A plus after the number marks a statement that a macro made.
  { headings: /^.{0,50}\bStmt (?= +Source Statement)/i, statement: /\d[ =]$/ },
  { headings: /^.{0,4}LineID +PL SL +(?=----\+-\*A)/, statement: /^.{0,4}\d{6}[C*]*[ \d]*$/ },
];

/** Every line but the source's own becomes empty. Undefined if the lines are no such listing. */
export function sourceInListing(lines: readonly string[]): string[] | undefined {
  const listing = LISTINGS.find(({ headings }) => lines.some((line) => headings.test(line)));
  if (!listing) return undefined;
  let start: number | undefined;
  let isInStatement = false;
  return lines.map((line) => {
    const headings = listing.headings.exec(line);
    if (headings || /^[1\f]/.test(line)) start = headings?.[0].length;
    if (headings || start === undefined) return "";
    const margin = line.slice(0, start).padEnd(start);
    // The assembler gives a continuation line no number.
    if (margin.slice(1).trim() !== "") isInStatement = listing.statement.test(margin);
    return isInStatement ? line.slice(start, start + CARD_WIDTH) : "";
  });
}
