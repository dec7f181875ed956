import xterm from "@xterm/headless";
import assert from "node:assert/strict";
import { BOLD, PLAIN, REVERSE, withColor } from "../../engine/look.ts";
import type { ScreenRow, Snapshot } from "../../engine/screen/emulator.ts";
import { ansiLine, renderAnsi } from "../../engine/screen/render/ansi.ts";
import { stretchesOf } from "../../engine/screen/render/mosaic.ts";
import { renderSvg } from "../../engine/screen/render/svg.ts";
import { renderText } from "../../engine/screen/render/text.ts";
import { lineOf } from "../../engine/screen/snapshot.ts";

const COLS = 10;
const APPEARANCE = { phosphor: "green", cursor: "block" } as const;

function screen(...lines: ScreenRow[]): Snapshot {
  const cursor = { row: 1, col: 1, visible: true };
  const footer = [lineOf("BLOCK", COLS)];
  return { rows: lines.length, cols: COLS, lines, footer, cursor, locked: false, message: "" };
}

Deno.test("text has a line a row, then the status line, without padding", () => {
  assert.equal(renderText(screen(lineOf(" a", COLS), lineOf("", COLS))), " a\n\nBLOCK\n");
});

Deno.test("a double-width row shows its first half", () => {
  const wide = screen({ ...lineOf("0123456789", COLS), scale: "wide" });
  assert.equal(renderText(wide), "01234\nBLOCK\n");
  assert.doesNotMatch(renderSvg(wide, APPEARANCE), /56789/);
});

Deno.test("a row is cut to a narrower window", () => {
  assert.equal(ansiLine(lineOf("0123456789", COLS), 4), "0123");
});

Deno.test("a real terminal shows the ANSI rendering with its video and colour", async () => {
  const runs = [
    { col: 1, length: 2, text: "ab", look: withColor(BOLD, "red") },
    { col: 3, length: 1, text: "c", look: PLAIN },
    { col: 4, length: 7, text: "       ", look: REVERSE },
  ];
  const terminal = new xterm.Terminal({ convertEol: true, allowProposedApi: true });
  await new Promise<void>((resolve) => terminal.write(renderAnsi(screen({ runs })), resolve));
  const cell = (row: number, col: number) => terminal.buffer.active.getLine(row)!.getCell(col)!;
  assert.ok(cell(0, 0).isBold() && cell(0, 0).getFgColor() === 1);
  assert.ok(cell(0, 2).isAttributeDefault() && cell(0, 2).getChars() === "c");
  assert.ok(cell(0, 9).isInverse());
  assert.ok(cell(1, 0).isAttributeDefault());
  terminal.dispose();
});

Deno.test("what a host put in a cell is never markup or a command", () => {
  const hostile = screen(lineOf("<a>&\u009b2J", COLS));
  assert.match(renderSvg(hostile, APPEARANCE), />&lt;a&gt;&amp; 2J</);
  assert.equal(renderAnsi(hostile), "<a>& 2J\nBLOCK\n");
});

Deno.test("SVG draws frames as strokes, and keeps text in its columns", () => {
  const svg = renderSvg(screen(lineOf("┌─  ab", COLS)), APPEARANCE);
  assert.doesNotMatch(svg, /[┌─]/);
  assert.match(svg, /<path d="M5 10v10M5 10h5M15 10h-5M15 10h5"/);
  assert.match(svg, /<text x="40" [^>]*textLength="20"[^>]*>ab</);
});

Deno.test("block graphics are tiles, whatever the font has", () => {
  const [text, edge, sextant] = stretchesOf("a▁▁▁\u{1fb14}");
  assert.deepEqual([text.tiles, edge.length, edge.tiles?.length], [undefined, 3, 1]);
  // Unicode calls it BLOCK SEXTANT-235, and it is the first after a gap.
  assert.deepEqual(sextant.tiles?.map(([x, y]) => [2 * x, 3 * y]), [[1, 0], [0, 1], [0, 2]]);
  assert.doesNotMatch(renderSvg(screen(lineOf("▁▕", COLS)), APPEARANCE), /[▁▕]/);
});
