/** A screen as a picture that needs no font, style sheet or script beside it. */
import { BLINK, BOLD, STRIKE, UNDERLINE } from "../../look.ts";
import type { Run, ScreenRow, Snapshot } from "../emulator.ts";
import { stretchesOf, type Tile } from "./mosaic.ts";
import { type Appearance, inkOf, PHOSPHORS } from "./palette.ts";
import { linesOf, shownRuns } from "./shown.ts";

const CELL = { width: 10, height: 20, baseline: 15, underline: 18, strike: 10 };
const MARGIN = 16;
const FONT = `font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="16.6"`;
const BLINKING =
  `<animate attributeName="opacity" values="1;0.2" dur="1s" calcMode="discrete" repeatCount="indefinite"/>`;

/** Frames are drawn as strokes, which join whatever font the viewer has. From the cell's middle. */
const ARMS = [
  { glyphs: "│└┘├┤┴┼", stroke: `v${-CELL.height / 2}` },
  { glyphs: "│┌┐├┤┬┼", stroke: `v${CELL.height / 2}` },
  { glyphs: "─┐┘┤┬┴┼", stroke: `h${-CELL.width / 2}` },
  { glyphs: "─┌└├┬┴┼", stroke: `h${CELL.width / 2}` },
];
/** Words with single spaces between them, which no viewer collapses. */
const PHRASE = /[^ ─│┌┐└┘├┤┬┴┼]+(?: [^ ─│┌┐└┘├┤┬┴┼]+)*/gu;

export function renderSvg(snapshot: Snapshot, appearance: Appearance): string {
  const lines = linesOf(snapshot);
  const width = snapshot.cols * CELL.width + 2 * MARGIN;
  const height = lines.length * CELL.height + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${FONT}>`,
    `<rect width="${width}" height="${height}" rx="10" fill="${
      PHOSPHORS[appearance.phosphor].glass
    }"/>`,
    ...lines.map((line, row) => drawLine(line, row, snapshot.cols, appearance)),
    drawCursor(snapshot, appearance),
    "</svg>\n",
  ].filter(Boolean).join("\n");
}

function drawLine(line: ScreenRow, row: number, cols: number, appearance: Appearance): string {
  const runs = shownRuns(line, cols).map((run) => drawRun(run, appearance)).join("");
  if (runs === "") return "";
  const y = MARGIN + row * CELL.height;
  if (!line.scale) return `<g transform="translate(${MARGIN} ${y})">${runs}</g>`;
  // A nested picture stretches the part of the row that its view box names, and clips the rest.
  const width = cols * CELL.width;
  const top = line.scale === "bottom" ? CELL.height / 2 : 0;
  const view = `0 ${top} ${width / 2} ${line.scale === "wide" ? CELL.height : CELL.height / 2}`;
  return `<svg x="${MARGIN}" y="${y}" width="${width}" height="${CELL.height}" viewBox="${view}" preserveAspectRatio="none">${runs}</svg>`;
}

function drawRun(run: Run, { phosphor }: Appearance): string {
  const { text, ground } = inkOf(run.look, phosphor);
  const band = (y: number, height: number, fill: string): string =>
    `<rect x="${leftOf(run.col)}" y="${y}" width="${
      run.length * CELL.width
    }" height="${height}" fill="${fill}" shape-rendering="crispEdges"/>`;
  const marks = drawMarks(run, text);
  return (ground ? band(0, CELL.height, ground) : "") +
    (run.look & BLINK && marks ? `<g>${BLINKING}${marks}</g>` : marks) +
    (run.look & UNDERLINE ? band(CELL.underline, 1, text) : "") +
    (run.look & STRIKE ? band(CELL.strike, 1, text) : "");
}

function drawMarks(run: Run, color: string): string {
  let { col } = run;
  return stretchesOf(run.text).map(({ text, length, tiles }) => {
    const part = { col, text, length, look: run.look };
    col += length;
    return tiles
      ? drawTiles(part, tiles, color)
      : drawPhrases(part, color) + drawFrames(part, color);
  }).join("");
}

function drawTiles({ col, length }: Run, tiles: readonly Tile[], fill: string): string {
  const across = (fraction: number): number => Math.round(fraction * length * CELL.width);
  const down = (fraction: number): number => Math.round(fraction * CELL.height);
  const path = tiles.map(([x, y, width, height]) => {
    const [left, right] = [x, x + width].map((edge) => leftOf(col) + across(edge));
    return `M${left} ${down(y)}H${right}V${down(y + height)}H${left}z`;
  });
  return `<path d="${path.join("")}" fill="${fill}" shape-rendering="crispEdges"/>`;
}

function drawPhrases({ col, text, look }: Run, fill: string): string {
  const weight = look & BOLD ? ` font-weight="bold"` : "";
  return [...text.matchAll(PHRASE)].map(({ 0: phrase, index }) => {
    const x = leftOf(col + [...text.slice(0, index)].length);
    const width = [...phrase].length * CELL.width;
    return `<text x="${x}" y="${CELL.baseline}" textLength="${width}" fill="${fill}"${weight}>${
      escapeXml(phrase)
    }</text>`;
  }).join("");
}

function drawFrames({ col, text }: Run, stroke: string): string {
  const path = [...text].flatMap((glyph, i) =>
    ARMS.filter((arm) => arm.glyphs.includes(glyph))
      .map((arm) => `M${leftOf(col + i) + CELL.width / 2} ${CELL.height / 2}${arm.stroke}`)
  ).join("");
  return path &&
    `<path d="${path}" stroke="${stroke}" stroke-linecap="square" shape-rendering="crispEdges"/>`;
}

function drawCursor({ cursor, lines }: Snapshot, appearance: Appearance): string {
  if (!cursor.visible) return "";
  const stretch = lines[cursor.row - 1]?.scale ? 2 : 1;
  const height = appearance.cursor === "block" ? CELL.height : 3;
  const x = MARGIN + leftOf(cursor.col) * stretch;
  const y = MARGIN + cursor.row * CELL.height - height;
  return `<rect x="${x}" y="${y}" width="${CELL.width * stretch}" height="${height}" fill="${
    PHOSPHORS[appearance.phosphor].normal
  }" opacity="0.6"/>`;
}

function leftOf(col: number): number {
  return (col - 1) * CELL.width;
}

function escapeXml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;")
    .replace(/[\ufffe\uffff\p{Cs}]/gu, "\ufffd");
}
