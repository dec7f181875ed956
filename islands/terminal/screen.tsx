/** The glass of a terminal: a snapshot as rows of text, as large as its box allows. */
import { Component, type ComponentChildren, type VNode } from "preact";
import { PLAIN, videoOf } from "../../engine/look.ts";
import type { Run, ScreenRow, Snapshot } from "../../engine/screen/emulator.ts";
import { type Stretch, stretchesOf } from "../../engine/screen/render/mosaic.ts";
import { type Appearance, inkOf, PHOSPHORS } from "../../engine/screen/render/palette.ts";
import { shownRuns } from "../../engine/screen/render/shown.ts";

interface ScreenProps {
  readonly snapshot: Snapshot;
  readonly appearance: Appearance;
  /** Goes where the cursor is. */
  readonly children: ComponentChildren;
}

export function Screen({ snapshot, appearance, children }: ScreenProps): VNode {
  const { cols, lines, footer, cursor } = snapshot;
  const { phosphor } = appearance;
  const rowOf = (line: ScreenRow, row: number): VNode => (
    <Row key={row} line={line} cols={cols} phosphor={phosphor} />
  );
  const stretch = lines[cursor.row - 1]?.scale ? 2 : 1;
  const place = {
    top: `calc(${cursor.row - 1} * var(--row))`,
    left: `${Math.min((cursor.col - 1) * stretch, cols - stretch)}ch`,
    width: `${stretch}ch`,
  };
  return (
    <div class="screen">
      <div class="screen-lines">{lines.map(rowOf)}</div>
      <div class="screen-footer">{footer.map(rowOf)}</div>
      <div class="screen-caret" style={place}>
        {cursor.visible && (
          // A new element restarts the blink, so that a moving cursor stays lit.
          <div key={`${cursor.row},${cursor.col}`} class={`screen-cursor ${appearance.cursor}`} />
        )}
        {children}
      </div>
    </div>
  );
}

/** What the style sheet needs to know to size and colour a screen, set on an element around it. */
export function screenStyle(snapshot: Snapshot, { phosphor }: Appearance): Record<string, string> {
  return {
    "--cols": `${snapshot.cols}`,
    "--rows": `${snapshot.lines.length + snapshot.footer.length}`,
    "--glass": PHOSPHORS[phosphor].glass,
    "--phosphor": PHOSPHORS[phosphor].normal,
  };
}

interface RowProps {
  readonly line: ScreenRow;
  readonly cols: number;
  readonly phosphor: Appearance["phosphor"];
}

/** Most changes touch a row or two, and the browser lays out only those again. */
class Row extends Component<RowProps> {
  override shouldComponentUpdate(next: RowProps): boolean {
    return next.phosphor !== this.props.phosphor || !isSameLine(next.line, this.props.line);
  }

  override render({ line, cols, phosphor }: RowProps): VNode {
    const runs = shownRuns(line, cols).map((run) => drawRun(run, phosphor));
    return (
      <div class="screen-row">
        {line.scale ? <div class={`screen-scaled ${line.scale}`}>{runs}</div> : runs}
      </div>
    );
  }
}

function drawRun({ text, look, length }: Run, phosphor: Appearance["phosphor"]): ComponentChildren {
  const content = stretchesOf(text).map(drawStretch);
  if (look === PLAIN) return content;
  const ink = inkOf(look, phosphor);
  return (
    <span
      class={videoOf(look).join(" ")}
      style={{ width: `${length}ch`, color: ink.text, backgroundColor: ink.ground }}
    >
      {content}
    </span>
  );
}

function drawStretch({ text, length, tiles }: Stretch): ComponentChildren {
  if (!tiles) return text;
  return (
    <span class="mosaic" style={{ width: `${length}ch` }}>
      {text}
      {tiles.map(([x, y, width, height], i) => (
        <i
          key={i}
          style={{ left: edge(x), top: edge(y), width: side(width), height: side(height) }}
        />
      ))}
    </span>
  );
}

/** However small the screen, a thin line keeps one pixel within its cell. */
const edge = (fraction: number): string => `min(${100 * fraction}%, 100% - 1px)`;
const side = (fraction: number): string => `max(${100 * fraction}%, 1px)`;

function isSameLine(a: ScreenRow, b: ScreenRow): boolean {
  return a.scale === b.scale && a.runs.length === b.runs.length &&
    a.runs.every((run, i) => run.look === b.runs[i].look && run.text === b.runs[i].text);
}
