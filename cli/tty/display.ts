/** Draws an emulator's screen in the user's own terminal, sending only the rows that changed. */
import type { Size } from "../../engine/form/schema.ts";
import type { Snapshot } from "../../engine/screen/emulator.ts";
import { ansiLine } from "../../engine/screen/render/ansi.ts";
import { linesOf } from "../../engine/screen/render/shown.ts";
import { lineOf } from "../../engine/screen/snapshot.ts";
import { REVERSE } from "../../engine/look.ts";
import { ASCII, CSI } from "../../engine/text/bytes.ts";

const ALTERNATE_SCREEN = { on: `${CSI}?1049h`, off: `${CSI}?1049l` };
const AUTOWRAP = { on: `${CSI}?7h`, off: `${CSI}?7l` };
const CURSOR = { on: `${CSI}?25h`, off: `${CSI}?25l` };
const PLAIN_RENDITION = `${CSI}0m`;
const ERASE_DISPLAY = `${CSI}2J`;
const ERASE_LINE = `${CSI}2K`;
const SINGLE_WIDTH = `${ASCII.ESC}#5`;

export const ENTER = ALTERNATE_SCREEN.on + AUTOWRAP.off;
export const LEAVE = PLAIN_RENDITION + AUTOWRAP.on + CURSOR.on + ALTERNATE_SCREEN.off;

export class Display {
  #rows: string[] = [];
  #window?: Size;
  #top = 0;

  /** The text that brings the window up to date. `note` takes the last row that is free. */
  draw(snapshot: Snapshot, window: Size, note: string | undefined): string {
    const isResized = window.rows !== this.#window?.rows || window.cols !== this.#window.cols;
    const old = isResized ? [] : this.#rows;
    this.#window = window;
    this.#rows = this.#rowsOf(snapshot, window);
    if (note !== undefined) {
      const line = ansiLine(lineOf(note, window.cols, REVERSE), window.cols);
      // If no row is free, the index is -1, and so the note covers the last.
      this.#rows.splice(this.#rows.lastIndexOf(""), 1, line);
    }

    const changes = this.#rows.map((row, i) =>
      row === (old[i] ?? "") ? "" : moveTo(i + 1, 1) + SINGLE_WIDTH + ERASE_LINE + row
    );
    const { row, col, visible } = snapshot.cursor;
    return CURSOR.off + (isResized ? ERASE_DISPLAY : "") + changes.join("") +
      moveTo(row - this.#top, col) + (visible ? CURSOR.on : "");
  }

  /** A window that is too short follows the cursor, and gives its last row to any message. */
  #rowsOf(snapshot: Snapshot, window: Size): string[] {
    const lines = linesOf(snapshot);
    const showsMessage = lines.length > window.rows && snapshot.message.trim() !== "";
    const height = showsMessage ? window.rows - 1 : window.rows;
    const row = snapshot.cursor.row - 1;
    const lastTop = Math.max(0, lines.length - height);
    this.#top = Math.max(Math.min(this.#top, row, lastTop), row - height + 1);

    const shown = lines.slice(this.#top, this.#top + height);
    if (showsMessage) shown.push(lineOf(snapshot.message, snapshot.cols));
    return Array.from(
      { length: window.rows },
      (_, i) => shown[i] ? ansiLine(shown[i], Math.min(snapshot.cols, window.cols)) : "",
    );
  }
}

function moveTo(row: number, col: number): string {
  return `${CSI}${row};${col}H`;
}
