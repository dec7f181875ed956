/** A form as a picture of any size, in a few elements, so that hundreds of them stay quick. */
import type { JSX } from "preact";
import { sizeOf } from "../../../engine/form/layout.ts";
import type { Form, Item, Size } from "../../../engine/form/schema.ts";
import { fitText } from "../../../engine/text/cells.ts";
import { type Rect, rectsOf } from "../editing/geometry.ts";
import { type IncludeLookup, partsOf } from "../editing/parts.ts";

/** A cell is one unit wide and this many high. */
const CELL_HEIGHT = 2;

interface Props {
  readonly form: Form;
  readonly lookup?: IncludeLookup;
  /** The items to pick out, by index. */
  readonly marked?: readonly number[];
}

export function Sketch({ form, lookup = () => undefined, marked = [] }: Props): JSX.Element {
  const size = sizeOf(form);
  const parts = form.items.map((item) => partsOf(item, lookup));
  const items = parts.flat();
  const cellsOf = (some: readonly Item[]): string =>
    some.flatMap((item) => rectsOf(item, size)).map((rect) => outline(rect, 0, 0.15)).join("");
  const frames = items.flatMap((item) => item.kind === "box" ? outline(item, 0.5, 1) : []);
  return (
    <svg class="sketch" viewBox={`0 0 ${size.cols} ${size.rows * CELL_HEIGHT}`} aria-hidden="true">
      <path class="frames" d={frames.join("")} />
      <path
        class="paper"
        d={cellsOf(items.filter((item) =>
          item.kind === "text"
        ))}
      />
      <path
        class="fields"
        d={cellsOf(items.filter((item) =>
          item.kind === "field"
        ))}
      />
      <path class="marked" d={cellsOf(marked.flatMap((index) => parts[index]))} />
      {linesOf(items, size).map((line, row) => (
        <text key={row} y={(row + 0.76) * CELL_HEIGHT} textLength={line.length}>{line}</text>
      ))}
    </svg>
  );
}

function outline({ row, col, rows, cols }: Rect, insetX: number, insetY: number): string {
  const [width, height] = [cols - 2 * insetX, rows * CELL_HEIGHT - 2 * insetY];
  return `M${col - 1 + insetX} ${(row - 1) * CELL_HEIGHT + insetY}h${width}v${height}h${-width}z`;
}

/** Only the rows that have text are in the array. */
function linesOf(items: readonly Item[], { rows, cols }: Size): string[] {
  const lines: string[] = [];
  for (const item of items) {
    if (item.kind !== "text" || item.row > rows) continue;
    const [line, text] = [(lines[item.row - 1] ?? "").padEnd(item.col - 1), fitText(item.text)];
    const written = line.slice(0, item.col - 1) + text + line.slice(item.col - 1 + text.length);
    lines[item.row - 1] = written.slice(0, cols);
  }
  return lines;
}
