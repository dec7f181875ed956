/** The printer port, with the paging of Page Print and Local Copy (section 9). */
import { ASCII, type ByteString, toBytes } from "../../../text/bytes.ts";
import { printedAs } from "./cells.ts";
import type { XlTerminal } from "./terminal.ts";

/** By the two bits of the New-Line Character setting. */
const NEW_LINES = ["", ASCII.LF, ASCII.CR, ASCII.CR + ASCII.LF];

export class XlPrinter {
  localCopy = false;
  #linesOnPage = 0;
  /** How often the cursor's line has wrapped. Local Copy prints it whole. */
  #wraps = 0;

  constructor(private readonly terminal: XlTerminal) {}

  reset(): void {
    this.localCopy = false;
    this.#linesOnPage = this.#wraps = 0;
  }

  write(text: ByteString): void {
    if (text !== "") this.terminal.options.onPrint?.(toBytes(text));
  }

  printLine(line: ByteString): void {
    const { leftMargin, printedLines } = this.terminal.settings;
    this.write((" ".repeat(leftMargin) + line).trimEnd() + this.#newLine());
    if (++this.#linesOnPage >= printedLines && printedLines > 0) this.feedPage();
  }

  feedPage(): void {
    const { formFeed, totalLines } = this.terminal.settings;
    const linesLeft = Math.max(0, totalLines - this.#linesOnPage);
    this.write(formFeed ? ASCII.FF : this.#newLine().repeat(linesLeft));
    this.markTopOfPage();
  }

  markTopOfPage(): void {
    this.#linesOnPage = 0;
  }

  noteWrap(): void {
    if (this.localCopy) this.#wraps++;
  }

  /** A new-line control is about to take the cursor from its line. */
  noteNewLine(): void {
    if (!this.localCopy) return;
    const { line, reach, memory: { grid, cols } } = this.terminal;
    const start = Math.max(reach.start, line.start - this.#wraps * cols);
    this.printLine(Array.from(grid.chars.subarray(start, line.end), printedAs).join(""));
    this.#wraps = 0;
  }

  /** The line that FF ended may have filled the page, which is then fed already. */
  noteFormFeed(): void {
    if (this.localCopy && this.#linesOnPage > 0) this.feedPage();
  }

  #newLine(): ByteString {
    const { printerNewLine, newLinePads } = this.terminal.settings;
    return NEW_LINES[printerNewLine] + ASCII.NUL.repeat(newLinePads);
  }
}
