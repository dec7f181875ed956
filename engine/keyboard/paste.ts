import { layOut, offsetOf } from "../form/layout.ts";
import type { Emulator, InputArea } from "../screen/emulator.ts";
import { PASTE_MARKS } from "../terminals/character_mode.ts";
import type { Model } from "../terminals/model.ts";
import { cellsOf, fitText } from "../text/cells.ts";

/** The part of a terminal that the operator touches. */
export type Keyboard = Pick<Emulator, "keys" | "type" | "press">;

export interface PasteTarget extends Keyboard {
  readonly emulator: Pick<Emulator, "snapshot" | "inputAreas">;
}

/** More than any screen holds, and few enough keystrokes that a host can take them at once. */
const MAX_PASTE = 10_000;
const MAX_NAMED = 5;
const BLANK = layOut({ name: "blank", items: [] });

/**
 * Types text into the fields, going to the next at each tab or line end. It never sends the form.
 * Returns what the operator should be told, if anything.
 */
export function paste(target: PasteTarget, text: string, { driver }: Model): string | undefined {
  if (text.length > MAX_PASTE) {
    return `Nothing was pasted: ${text.length} characters are more than the limit of ${MAX_PASTE}.`;
  }
  const cells = text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").split(/[\t\n]/);
  const fitted = cells.map((cell) => fitText(cell, driver.carries));
  const hostEdits = driver.mode(BLANK).editing === "host";
  const complaint = hostEdits ? pasteMarked(target, fitted) : pasteIntoAreas(target, fitted);
  return complaint ?? noteOfStandIns(cells, fitted);
}

/** The marks tell the host that this is a paste, and it then keeps each cell to its field. */
function pasteMarked(target: Keyboard, cells: readonly string[]): undefined {
  const mark = (code: string): void => {
    target.press("Escape");
    target.type(code.slice(1));
  };
  mark(PASTE_MARKS.start);
  cells.forEach((cell, i) => {
    if (i > 0) target.press("Tab");
    target.type(cell);
  });
  mark(PASTE_MARKS.end);
}

/** A block terminal moves on from a full field by itself, so the cursor is watched. */
function pasteIntoAreas(target: PasteTarget, cells: readonly string[]): string | undefined {
  let last: ReturnType<typeof cursorArea>;
  for (const [i, cell] of cells.entries()) {
    const hasMovedOn = last && (cursorArea(target)?.start ?? last.start) !== last.start;
    if (i > 0 && !hasMovedOn) target.press("Tab");
    const area = cursorArea(target);
    if (area && last && area.start <= last.start) {
      return `Pasting stopped at cell ${i + 1}: there are no more fields.`;
    }
    if (area && cell.length > area.room) {
      return `Pasting stopped at cell ${i + 1}: it has ${cell.length} characters, ` +
        `and the field has room for ${area.room}.`;
    }
    target.type(cell);
    last = area;
  }
}

/** Where the input that holds the cursor starts, and how many of its cells are still ahead. */
function cursorArea({ emulator }: PasteTarget): { start: number; room: number } | undefined {
  const { cursor, cols } = emulator.snapshot();
  const at = offsetOf(cursor, cols);
  const endOf = (area: InputArea): number => offsetOf(area, cols) + area.length;
  const area = emulator.inputAreas().find((one) => offsetOf(one, cols) <= at && at < endOf(one));
  return area && { start: offsetOf(area, cols), room: endOf(area) - at };
}

function noteOfStandIns(cells: readonly string[], fitted: readonly string[]): string | undefined {
  const given = cells.flatMap(cellsOf);
  const standIns = new Set([...fitted.join("")].filter((one, i) => one !== given[i]));
  if (standIns.size === 0) return undefined;
  const names = [...standIns].slice(0, MAX_NAMED).map((one) => one === " " ? "a space" : one);
  return `This terminal lacks some of the pasted characters. In their place it got: ${
    names.join(" ")
  }`;
}
