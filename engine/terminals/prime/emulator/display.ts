/** The terminal as the operator sees it. */
import type { InputArea, ScreenRow, Snapshot } from "../../../screen/emulator.ts";
import { type Grid, lineFrom } from "../../../screen/grid.ts";
import { lineOf, textOf } from "../../../screen/snapshot.ts";
import { BYTE } from "../../../text/bytes.ts";
import { acceptedBy, MODIFIED, MUST_ENTER, MUST_FILL, RIGHT_JUSTIFY } from "./attributes.ts";
import { glyphOf } from "./characters.ts";
import { fieldsOf } from "./fields.ts";
import { NO_STATUS_LINE } from "./modes.ts";
import { BOTTOM_LINE_LOOK } from "./system_line.ts";
import type { Pt250Terminal } from "./terminal.ts";

export const MESSAGE_WIDTH = 12;

export function snapshotOf(terminal: Pt250Terminal): Snapshot {
  const { size, status, cursor } = terminal;
  const window = cursor.window();
  const blank = lineOf("", size.cols);
  const lines = Array.from(
    { length: size.lines },
    (_, line) =>
      status.blanked || line >= window.length
        ? blank
        : rowOf(terminal, terminal.memory, window[line], terminal.dsc?.veiled),
  );
  const bottom = status.blanked ? undefined : bottomLine(terminal);
  const hasFooter = size !== NO_STATUS_LINE;
  if (bottom && !hasFooter) lines[lines.length - 1] = bottom;
  return {
    rows: size.lines,
    cols: size.cols,
    lines,
    footer: hasFooter ? [bottom ?? blank] : [],
    cursor: cursorOf(terminal),
    locked: status.hardLock || status.softLock,
    message: bottom ? textOf(bottom).trim() : "",
  };
}

function cursorOf({ size, status, cursor, systemLine }: Pt250Terminal): Snapshot["cursor"] {
  const visible = !status.cursorHidden && !status.blanked;
  if (systemLine.holdsCursor) {
    const row = size === NO_STATUS_LINE ? size.lines : size.lines + 1;
    return { row, col: systemLine.col + 1, visible };
  }
  const row = cursor.window().indexOf(cursor.row) + 1;
  return { row: row || size.lines, col: cursor.col + 1, visible: visible && row > 0 };
}

function rowOf(
  { modes }: Pt250Terminal,
  grid: Grid,
  row: number,
  veiled?: ReadonlySet<number>,
): ScreenRow {
  const start = row * grid.cols;
  const glyphAt = (cell: number): number =>
    veiled?.has(cell) ? BYTE.SP : glyphOf(grid.chars[cell], modes.dosMerge);
  return lineFrom(grid.cols, (i) => glyphAt(start + i), (i) => grid.looks[start + i]);
}

function bottomLine(terminal: Pt250Terminal): ScreenRow | undefined {
  const { systemLine, status, size } = terminal;
  // In DSC mode a soft lock is the usual wait for the host, whose status the system line gives.
  const interrupted = status.fault !== "" || (status.softLock && !terminal.dsc);
  if (systemLine.shown && !interrupted) return rowOf(terminal, systemLine, 0);
  if (size === NO_STATUS_LINE) return undefined;
  return lineOf(statusText(terminal), size.cols, BOTTOM_LINE_LOOK);
}

/** The manual names the last three boxes and the sixth. The others are a guess. */
function statusText({ modes, pen, status, size }: Pt250Terminal): string {
  const lock = status.hardLock ? "KEYBD LOCK" : status.softLock ? "SOFT LOCK" : "";
  const boxes = [
    "ONLINE",
    modes.block ? "BLOCK" : "CHAR ",
    modes.sendLine ? "LINE" : "PAGE",
    modes.insert ? "INSERT" : "      ",
    modes.functionKeypad ? "   " : "NUM",
    pen.shiftedOut ? "G1" : "G0",
    modes.dsc ? "DSC MODE" : "        ",
    lock,
  ];
  return ` ${boxes.join("  ")}`.padEnd(size.cols - MESSAGE_WIDTH) +
    (status.fault || status.message);
}

export function inputAreasOf(terminal: Pt250Terminal): InputArea[] {
  const { memory, modes } = terminal;
  if (!modes.block || !modes.logicalAttributes) return [];
  const window = terminal.cursor.window();
  return fieldsOf(terminal).flatMap(({ rules, ...span }) =>
    memory.unwrapped(span).map(({ start, end }) => ({
      row: window.indexOf(Math.floor(start / memory.cols)) + 1,
      col: start % memory.cols + 1,
      length: Math.min(end, memory.rowSpan(Math.max(...window)).end) - start,
      look: memory.looks[start],
      accepts: acceptedBy(rules),
      mustEnter: Boolean(rules & MUST_ENTER),
      mustFill: Boolean(rules & MUST_FILL),
      rightJustify: Boolean(rules & RIGHT_JUSTIFY),
      modified: Boolean(rules & MODIFIED),
    }))
  ).filter(({ row }) => row > 0).sort((a, b) => a.row - b.row || a.col - b.col);
}
