/** Ten times the items, or the stream, against the time and memory that they take. */
import { readForm } from "../engine/form/read.ts";
import type { Form, Item } from "../engine/form/schema.ts";
import { writeForm } from "../engine/form/write.ts";
import type { Emulator } from "../engine/screen/emulator.ts";
import { compile } from "../engine/session/compile.ts";
import type { Model } from "../engine/terminals/model.ts";
import { FAMILIES } from "../engine/terminals/registry.ts";
import { bytesOf } from "../engine/terminals/pieces.ts";
import type { Figure } from "./figure.ts";
import { fastest, ratioFigure } from "./timing.ts";

/** The `bench` task exposes it. */
declare const gc: () => void;

const PER_ROW = 13;
/** Enough of a thing that its size stands out from the heap's own movement. */
const COPIES = 50;

export default function (): Promise<Figure[]> {
  const models = FAMILIES.map(({ models }) => models.at(-1)!);
  return Promise.resolve([
    ratioFigure("Reading and checking 4,000 items, to 400", ...bothSizes(400, readingTime)),
    ...models.flatMap((model) => [
      ratioFigure(
        `Memory for 280 items, to 28: ${model.id}`,
        ...bothSizes(28, (count) => heldBy(() => compiled(model, formOf(count, PER_ROW)))),
        "KB",
      ),
      ratioFigure(
        `Memory after 200 paints, to 20: ${model.id}`,
        ...bothSizes(20, (count) => heldBy(painting(model, count))),
        "KB",
      ),
      ratioFigure(
        `Compiling 280 items, to 28: ${model.id}`,
        ...bothSizes(28, (count) => compilingTime(model, count)),
      ),
      ratioFigure(
        `Emulating 2,000 paints, to 200: ${model.id}`,
        ...bothSizes(200, (count) => fastest(painting(model, count), 5)),
      ),
    ]),
  ]);
}

function bothSizes(small: number, time: (count: number) => number): [large: number, small: number] {
  return [time(10 * small), time(small)];
}

function formOf(count: number, perRow: number, size?: Form["size"]): Form {
  const items = Array.from({ length: count }, (_, i): Item => {
    const place = { row: Math.floor(i / perRow) + 1, col: i % perRow * 6 + 2 };
    return i % 2 === 0
      ? { kind: "text", ...place, text: "Name" }
      : { kind: "field", name: `f${i}`, ...place, length: 4, video: ["underline"] };
  });
  return { name: "many", size, items };
}

function readingTime(count: number): number {
  const file = writeForm(formOf(count, 40, { rows: count / 40, cols: 255 }));
  return fastest(() => readForm(file));
}

let serial = 0;

/** Under a new name each time, so that no cache answers. */
function compiled(model: Model, form: Form): unknown {
  const renamed = { ...form, name: `form${serial++}` };
  return [renamed, compile(renamed, model)];
}

function compilingTime(model: Model, count: number): number {
  const form = formOf(count, PER_ROW);
  return fastest(() => compiled(model, form));
}

function painting(model: Model, paints: number): () => Emulator {
  const bytes = bytesOf(compile(formOf(100, PER_ROW), model));
  return () => {
    const emulator = model.emulate({ mode: "block" });
    for (let i = 0; i < paints; i++) emulator.write(bytes);
    return emulator;
  };
}

/** The kilobytes that letting go of one result frees. */
function heldBy(make: () => unknown): number {
  const used = (): number => {
    // The second collection finishes freeing what the first found.
    for (let i = 0; i < 2; i++) gc();
    const { heapUsed, external } = Deno.memoryUsage();
    return heapUsed + external;
  };
  const results = Array.from({ length: COPIES }, make);
  const before = used();
  results.length = 0;
  return (before - used()) / COPIES / 1024;
}
