import { ASCII } from "../text/bytes.ts";
import { fitText, isAscii, type Repertoire } from "../text/cells.ts";

const { CR, LF, FF, HT } = ASCII;
const TAB_WIDTH = 8;

/**
 * Text as a printer takes it: lines that end in CR LF, form feeds, and no other control code, so
 * that nothing in it can end the printing and reach the screen.
 */
export function printout(text: string, has: Repertoire = isAscii): string {
  const pages = text.split(FF).map((page) => {
    const lines = page.split(/\r\n?|\n/);
    if (lines.at(-1) === "") lines.pop();
    return lines.map((line) => withoutTabs(line, has) + CR + LF).join("");
  });
  return pages.join(FF);
}

function withoutTabs(line: string, has: Repertoire): string {
  return line.split(HT).map((part) => fitText(part, has))
    .reduce((done, part) => done + " ".repeat(TAB_WIDTH - done.length % TAB_WIDTH) + part);
}
