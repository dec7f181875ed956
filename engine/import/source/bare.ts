/** A file's own text, without what a host, an editor or a web page added on its way here. */
import { ASCII } from "../../text/bytes.ts";
import { PAGE_BREAK, withoutBanners, withoutBannersOfDrawing } from "./banners.ts";
import { sourceInListing } from "./listings.ts";
import {
  type Columns,
  withoutCarriageControl,
  withoutIndent,
  withoutLineNumbers,
  withoutSequenceNumbers,
} from "./margins.ts";

/** No-break spaces, and the other spaces of typography. */
const ODD_SPACE = /[^\P{Zs} ]/gu;
/** What a pager or a highlighter colours code with. */
// deno-lint-ignore no-control-regex
const COLOR_CODE = /\x1b\[[\d;]*[mK]/g;
/** A literal whose quotes a word processor has curled. */
const CURLED = /(?<==|(?:VALUE|HEADING|HELP) {1,9})(?:[‘’](.{0,255})’|[“”](.{0,255})”)/gi;

/** Code keeps each line at its number, so that a problem can name it. */
export function bareText(text: string, columns: Columns): string {
  const spaced = text.replace(ODD_SPACE, " ");
  if (columns === "drawing") return bareDrawing(spaced.split("\n")).join("\n");
  const plain = spaced.replace(COLOR_CODE, "").replaceAll(ASCII.NUL, " ");
  return bareCode(plain.split("\n"), columns).join("\n");
}

function bareDrawing(lines: string[]): string[] {
  const rows = withoutCarriageControl(withoutBannersOfDrawing(lines), "drawing");
  return withoutSequenceNumbers(withoutLineNumbers(rows, "drawing"));
}

function bareCode(lines: string[], columns: Columns): string[] {
  const listed = sourceInListing(lines);
  if (listed) return listed;
  const own = withoutBanners(lines).map((line) => line.replaceAll(PAGE_BREAK, ""));
  const code = withoutLineNumbers(withoutCarriageControl(own, columns), columns);
  return withoutIndent(code, columns).map(straightened);
}

function straightened(line: string): string {
  if (/['"]/.test(line)) return line;
  return line.replace(CURLED, (_, single, double) => single ? `'${single}'` : `"${double ?? ""}"`);
}
