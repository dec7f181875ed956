/** Imports a captured stream by playing it to the model's emulator. */
import type { Problem } from "../form/problem.ts";
import type { EmulatorOptions } from "../screen/emulator.ts";
import { screenOf } from "../screen/snapshot.ts";
import type { Model } from "../terminals/model.ts";
import type { Imported } from "./importer.ts";
import { inputAreasOf, liftForm } from "./lift.ts";

/** A capture may be the text that a program wrote, or all that crossed the line. */
const SET_UPS: readonly EmulatorOptions[] = [{ mode: "block" }, {}, { line: "serial" }, {
  line: "telnet",
}];

/** Two minutes of a full line at 9600 baud; the screen is looked at after each of its commands. */
const MAX_STREAM_BYTES = 128 * 1024;
const MAX_REPORTS = 20;
/** Fewer characters than this are no screen worth keeping when they go. */
const MIN_INK = 5;

interface Playing {
  readonly setUp: EmulatorOptions;
  /** The offset after each command; or after each record, where a screen is written as one. */
  readonly ends: number[];
  readonly problems: Problem[];
  readonly areas: number;
}

/** Gives the last screen, and each earlier one with fields that the stream replaced. */
export function importStream(bytes: Uint8Array, model: Model, name: string): Imported {
  if (bytes.length > MAX_STREAM_BYTES) {
    const message = `the capture is larger than the limit of ${MAX_STREAM_BYTES / 1024} KB`;
    return {
      forms: [],
      problems: [{ severity: "error", message, fix: "cut it to the screens that you want" }],
    };
  }
  const [{ setUp, ends, problems }] = SET_UPS.map((setUp) => play(bytes, model, setUp))
    .sort((a, b) =>
      Math.sign(b.areas) - Math.sign(a.areas) || a.problems.length - b.problems.length
    );

  const emulator = model.emulate(setUp);
  const screens: Imported[] = [];
  const seen = new Set<string>();
  const stops = [...endsOfScreens(bytes, ends, model, setUp), bytes.length];
  stops.forEach((stop, index) => {
    emulator.write(bytes.subarray(stops[index - 1] ?? 0, stop));
    const isWanted = inputAreasOf(emulator, model).length > 0 ||
      (screens.length === 0 && stop === bytes.length);
    if (!isWanted) return;
    const screen = liftForm(
      emulator,
      model,
      screens.length === 0 ? name : `${name}-${screens.length + 1}`,
    );
    const key = JSON.stringify(
      screen.forms[0]?.items,
      (key, value) => key === "initial" ? undefined : value,
    );
    if (!seen.has(key)) screens.push(screen);
    seen.add(key);
  });

  const more = problems.length - MAX_REPORTS;
  if (more > 0) {
    problems.splice(MAX_REPORTS, more, {
      severity: "warning",
      message: `and ${more} more such sequences`,
      fix: "check the model",
    });
  }
  return {
    forms: screens.flatMap(({ forms }) => forms),
    problems: [...problems, ...screens.flatMap(({ problems }) => problems)],
  };
}

function play(bytes: Uint8Array, model: Model, setUp: EmulatorOptions): Playing {
  const ends: number[] = [];
  const problems: Problem[] = [];
  let offset = 0;
  const emulator = model.emulate({
    ...setUp,
    onTrace({ mnemonic }): void {
      if (model.line.records ? mnemonic === "EOR" : mnemonic) ends.push(offset + 1);
    },
    onReport: ({ message }) =>
      problems.push({ severity: "warning", message: `at byte ${offset + 1}: ${message}` }),
  });
  for (; offset < bytes.length; offset++) emulator.write(bytes.subarray(offset, offset + 1));
  return { setUp, ends, problems, areas: inputAreasOf(emulator, model).length };
}

/** Where a screen was last whole: before a command that locked it, or took most of it away. */
function endsOfScreens(
  bytes: Uint8Array,
  ends: readonly number[],
  model: Model,
  setUp: EmulatorOptions,
): number[] {
  const emulator = model.emulate(setUp);
  const found: number[] = [];
  let before = { text: "", locked: true };
  ends.forEach((end, index) => {
    const start = ends[index - 1] ?? 0;
    emulator.write(bytes.subarray(start, end));
    const snapshot = emulator.snapshot();
    const after = { text: screenOf(snapshot).join(""), locked: snapshot.locked };
    if ((after.locked && !before.locked) || isMostlyGone(before.text, after.text)) {
      found.push(model.line.records ? start : end - 1);
    }
    before = after;
  });
  return found;
}

function isMostlyGone(before: string, after: string): boolean {
  if (before === after) return false;
  let [ink, gone] = [0, 0];
  for (let i = 0; i < before.length; i++) {
    if (before[i] === " ") continue;
    ink++;
    if (before[i] !== after[i]) gone++;
  }
  return ink >= MIN_INK && gone > ink * 0.75;
}
