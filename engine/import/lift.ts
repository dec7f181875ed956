/** Lifts a form from an emulator's screen: its text, frames, video and input areas. */
import { offsetOf, placeOf } from "../form/layout.ts";
import { type Problem, quote } from "../form/problem.ts";
import { trimPadding } from "../form/field_text.ts";
import {
  DEFAULT_SIZE,
  type FieldItem,
  type FormKey,
  type Item,
  KEY_NAMES,
} from "../form/schema.ts";
import { backgroundOf, INVISIBLE, PLAIN, REVERSE, STRIKE, UNDERLINE } from "../look.ts";
import type { Emulator, InputArea, Snapshot } from "../screen/emulator.ts";
import { textOf } from "../screen/snapshot.ts";
import { screenFor } from "../terminals/check.ts";
import type { Model } from "../terminals/model.ts";
import { probe } from "./probe.ts";
import { type Cell, type Cells, styleOf } from "./screen_cells.ts";
import { takeBoxes } from "./screen_frames.ts";
import type { Imported } from "./importer.ts";
import { guessInputAreas, typeOfArea } from "./input_areas.ts";
import { nameFields } from "./naming.ts";

/** The video that shows on a blank cell. */
const SHOWS_ON_BLANK = REVERSE | UNDERLINE | STRIKE;

export function liftForm(emulator: Emulator, model: Model, name: string): Imported {
  const snapshot = withoutMessageRow(emulator, model);
  const { rows, cols } = snapshot;
  const cells: Cells = cellsOf(snapshot);
  for (const place of emulator.attributeCells?.() ?? []) cells[offsetOf(place, cols)] = undefined;

  const fields = inputAreasOf(emulator, model).map((area) => takeField(area, cells, cols, model));
  const items = [...takeBoxes(cells, cols, model), ...fields, ...takeTexts(cells, cols)]
    .sort((a, b) => a.row - b.row || a.col - b.col);
  if (items.length === 0) {
    const message = `the screen of ${model.id} is empty`;
    return { forms: [], problems: [{ severity: "error", message, fix: "check the model" }] };
  }
  const keys = keysOf(snapshot.message, model);
  const form = { name, size: { rows, cols }, keys, items: nameFields(items) };
  return { forms: [form], problems: lossesOf(snapshot, !keys && isFromHost(snapshot, model)) };
}

/** A terminal that edits no fields has none to tell of, so they are guessed from their look. */
export function inputAreasOf(emulator: Emulator, model: Model): InputArea[] {
  const snapshot = emulator.snapshot();
  const areas = emulator.inputAreas().filter(({ length }) =>
    length < snapshot.rows * snapshot.cols
  );
  return areas.length > 0 ? areas : guessInputAreas(snapshot, model);
}

/** A driver may add a row to the screen for its messages, which is then no row of the form. */
function withoutMessageRow(emulator: Emulator, model: Model): Snapshot {
  const snapshot = emulator.snapshot();
  const { rows, cols, lines } = snapshot;
  const last = textOf(lines[rows - 1]).trim();
  const isFree = (last === "" || keysOf(last, model)) &&
    emulator.inputAreas().every((area) => offsetOf(area, cols) + area.length <= (rows - 1) * cols);
  const blank = { name: "blank", size: { rows, cols }, items: [] };
  if (!isFree || rows <= DEFAULT_SIZE.rows || !screenFor(blank, model.driver)) return snapshot;
  if (probe(model, blank).snapshot().rows === rows) return snapshot;
  return { ...snapshot, rows: rows - 1, lines: lines.slice(0, -1), message: last };
}

function cellsOf({ lines }: Snapshot): Cell[] {
  const cells = lines.flatMap(({ runs }) =>
    runs.flatMap(({ text, look }) => [...text].map((char) => ({ char, look })))
  );
  // A look that most blank cells have, and that does not show on them, is the screen's and no item's.
  const blanks = Map.groupBy(cells.filter(({ char }) => char === " "), ({ look }) => look);
  const [ground] = [...blanks].find(([, some]) => some.length > cells.length / 3) ?? [PLAIN];
  if (ground & SHOWS_ON_BLANK) return cells;
  const isInPhrase = (i: number): boolean =>
    [cells[i - 1], cells[i + 1]].every((next) => next?.look === ground && next.char !== " ");
  return cells.map((cell, i) =>
    cell.char === " " && cell.look === ground && !isInPhrase(i) ? { char: " ", look: PLAIN } : cell
  );
}

function takeField(area: InputArea, cells: Cells, cols: number, model: Model): FieldItem {
  const start = offsetOf(area, cols);
  const length = Math.min(area.length, cells.length - start);
  const text = cells.slice(start, start + length).map((cell) => cell?.char ?? " ").join("");
  cells.fill(undefined, start, start + length);
  return {
    kind: "field",
    name: "",
    row: area.row,
    col: area.col,
    length,
    ...typeOfArea(area, model),
    required: area.mustEnter,
    mustFill: area.mustFill,
    upshift: area.upshift,
    justify: area.rightJustify ? "right" : undefined,
    autoTab: area.autoTab,
    alwaysSend: area.modified,
    initial: area.rightJustify ? text.trim() : trimPadding(text),
    ...styleOf(area.look),
  };
}

function takeTexts(cells: Cells, cols: number): Item[] {
  const items: Item[] = [];
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    const look = cells[start]?.look;
    if (look === undefined) continue;
    while (end % cols !== 0 && cells[end]?.look === look) end++;
    const text = cells.slice(start, end).map((cell) => cell!.char).join("");
    const { row, col } = placeOf(start, cols);
    if (look === PLAIN) {
      for (const { 0: phrase, index } of text.matchAll(/[^ ]+(?: [^ ]+)*/g)) {
        items.push({ kind: "text", row, col: col + index, text: phrase });
      }
    } else if (text.trim() === "") {
      items.push({
        kind: "field",
        name: "",
        row,
        col,
        length: end - start,
        protected: true,
        ...styleOf(look),
      });
    } else {
      items.push({ kind: "text", row, col, text, ...styleOf(look) });
    }
  }
  return items;
}

/** The keys of a message that is a legend: `F1=Save  F4=Cancel`. */
function keysOf(message: string, { keyNames = {} }: Model): FormKey[] | undefined {
  const keys = message.trim().split(/ {2,}/).map((entry) => {
    const [, name, label] = /^([^ =]+)=(.+)$/.exec(entry) ?? [];
    return { key: Object.keys(keyNames).find((key) => keyNames[key] === name) ?? name, label };
  });
  const names = new Set(keys.map(({ key }) => key).filter((key) => KEY_NAMES.includes(key)));
  return names.size === keys.length ? keys : undefined;
}

/** Whether the status line says more than the terminal does of itself, in or out of a form. */
function isFromHost({ message }: Snapshot, model: Model): boolean {
  const idle = [model.emulate(), probe(model, { name: "blank", items: [] })];
  return message.trim() !== "" && idle.every((one) => one.snapshot().message !== message);
}

function lossesOf({ lines, message }: Snapshot, losesMessage: boolean): Problem[] {
  const losses = lines.flatMap(({ runs, scale }, index) =>
    [
      scale && "is in double size, which a form cannot have",
      runs.some(({ look }) => backgroundOf(look)) &&
      "has a background colour, which a form cannot have",
      runs.some(({ look }) => look & INVISIBLE) && "has invisible cells, whose text is not kept",
    ].flatMap((loss) => loss ? [`row ${index + 1} ${loss}`] : [])
  );
  if (losesMessage) {
    losses.push(`the status line, ${quote(message.trim(), 80)}, is no part of a form`);
  }
  return losses.map((message) => ({ severity: "warning", message }));
}
