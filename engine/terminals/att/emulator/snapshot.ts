/** The 27 lines as the operator sees them. */
import { BLINK, DIM, INVISIBLE, type Look, PLAIN, REVERSE, UNDERLINE } from "../../../look.ts";
import type { ScreenRow, Snapshot } from "../../../screen/emulator.ts";
import { Grid, lineFrom } from "../../../screen/grid.ts";
import { lineOf, textOf } from "../../../screen/snapshot.ts";
import type { ByteString } from "../../../text/bytes.ts";
import { label, LABEL_WIDTH } from "./function_keys.ts";
import { type Att610, pictureOf, ROWS, STATUS_ROW } from "./terminal.ts";

const SELF_TEST_PASSED = "610 OK";

/** From 0. The indicators stand in the gaps after F3 and F5. */
const LABEL_COLUMNS = [0, 9, 18, 31, 40, 53, 62, 71];
const AFTER_F3 = 27, AFTER_F5 = 49;

/** Writes text in which control codes show as their pictures. */
export function inscribe(
  grid: Grid,
  row: number,
  col: number,
  text: ByteString,
  look = PLAIN,
): void {
  for (let i = 0; i < text.length; i++) {
    grid.set(row * grid.cols + col + i, pictureOf(text.charCodeAt(i)), look);
  }
}

/** The two lines of labels. Those that `labels` lacks are blank pads. */
export function labelGrid(labels: readonly string[], cols: number): Grid {
  const grid = new Grid(2, cols);
  LABEL_COLUMNS.forEach((col, key) => {
    const text = labels[key] ?? label("");
    inscribe(grid, 0, col, text.slice(0, LABEL_WIDTH), DIM | REVERSE);
    inscribe(grid, 1, col, text.slice(LABEL_WIDTH), DIM | REVERSE);
  });
  return grid;
}

function labelsOf({ labelSet, printer, userKeys, systemKeys }: Att610): string[] {
  if (labelSet === "print") {
    return [label(printer.onLine ? "PRINT*" : "PRINT", "ON-LINE"), label("STOP", "PRINT")];
  }
  return (labelSet === "user" ? userKeys : systemKeys).map((key) => key.label);
}

function labelLines(terminal: Att610): Grid {
  const { cols, printer, settings } = terminal;
  const grid = settings.labels === "on" ? labelGrid(labelsOf(terminal), cols) : new Grid(2, cols);
  inscribe(grid, 0, AFTER_F3, printer.mediaCopy ? "mc" : printer.onLine ? "pol" : "");
  inscribe(grid, 1, AFTER_F3, "on", UNDERLINE);
  inscribe(grid, 1, AFTER_F5, terminal.inserting ? "ins" : "");
  return grid;
}

export function snapshotOf(terminal: Att610): Snapshot {
  const { grid, cols, blanked, scales } = terminal;
  const inverted = terminal.settings.reverseVideo === "yes" ? REVERSE : PLAIN;
  const seen = (look: Look): Look => (look & INVISIBLE ? look & ~BLINK : look) ^ inverted;
  const lineAt = ({ chars, looks }: Grid, row: number, scale?: ScreenRow["scale"]): ScreenRow => {
    if (blanked) return lineOf("", cols);
    const line = lineFrom(cols, (i) => chars[row * cols + i], (i) => seen(looks[row * cols + i]));
    return scale ? { ...line, scale } : line;
  };
  const labels = labelLines(terminal);
  const status = terminal.selfTested
    ? lineOf(SELF_TEST_PASSED, cols)
    : lineAt(grid, STATUS_ROW, scales[STATUS_ROW]);
  return {
    rows: ROWS,
    cols,
    lines: Array.from({ length: ROWS }, (_, row) => lineAt(grid, row, scales[row])),
    footer: [status, lineAt(labels, 0), lineAt(labels, 1)],
    cursor: {
      row: terminal.row + 1,
      col: terminal.col + 1,
      visible: terminal.cursorVisible && !blanked,
    },
    locked: false,
    message: textOf(status).trimEnd(),
  };
}
